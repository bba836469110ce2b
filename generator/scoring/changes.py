"""What moved between two states of an edition's results."""

from collections.abc import Iterator
from typing import NamedTuple, NotRequired, TypedDict

from generator.problems import Message, joined, say, verbatim
from generator.radio.calls import base_call
from generator.scoring.documents import JSON_FORMAT, Place, rankings_json
from generator.scoring.results import Results


class Outcome(TypedDict):
    """What an edition decides. It is also the content of the frozen file."""

    format: int
    rankings: dict[str, list[Place]]
    statuses: dict[str, str]
    seal: NotRequired[str]


class Change(NamedTuple):
    ranking: str  # empty for a change of status
    call: str
    before: Message
    after: Message

    @property
    def in_full(self) -> Message:
        return Message(
            "{ranking}: {call}: {before} → {after}", self._asdict() | {"ranking": self.ranking or say("status")}
        )

    def __str__(self) -> str:
        return self.in_full.render()


_WORDS = {
    "ranked": say("ranked"), "checklog": say("checklog"), "ineligible": say("ineligible"),
    "disqualified": say("disqualified"), "no log": say("no log"), "diploma": say("diploma"), "plaque": say("plaque"),
}  # fmt: skip
NO_OUTCOME = Outcome(format=JSON_FORMAT, rankings={}, statuses={})


def outcome_of(results: Results) -> Outcome:
    statuses = {entry.call: str(entry.status) for entry in results.entries.values()}
    return Outcome(format=JSON_FORMAT, rankings=rankings_json(results), statuses=statuses)


def changes(before: Outcome, after: Outcome) -> Iterator[Change]:
    for ranking in dict.fromkeys([*after["rankings"], *before["rankings"]]):
        old, new = ({base_call(p["call"]): p for p in side["rankings"].get(ranking, ())} for side in (before, after))
        for base, place in (new | old | new).items():
            if _describe(old.get(base)) != _describe(new.get(base)):
                yield Change(ranking, place["call"], _describe(old.get(base)), _describe(new.get(base)))
    was, now = ({base_call(call): status for call, status in side["statuses"].items()} for side in (before, after))
    for base in sorted(was.keys() | now.keys()):
        pair = was.get(base, "no log"), now.get(base, "no log")
        # A ranked station that comes or goes already shows in its ranking.
        if pair[0] != pair[1] and set(pair) != {"ranked", "no log"}:
            yield Change("", base, *map(_word, pair))


def _word(name: str) -> Message:
    return _WORDS.get(name) or verbatim(name)


def _describe(place: Place | None) -> Message:
    if not place:
        return say("not ranked")
    figures = say("rank {rank}, score {score}", rank=place["rank"], score=place["score"])
    return joined([figures, *map(_word, place["awards"])], ", ")
