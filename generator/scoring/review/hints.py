"""Hints for the manager. None changes a score; each comes with a decision to paste, where one applies."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from generator.judging.crosscheck.evidence import IDENTIFYING
from generator.judging.verdicts.part_names import part_name
from generator.problems import Problem, note
from generator.radio.calls import is_call
from generator.radio.minutes import DAY
from generator.scoring.model import ScoredEntry, ScoredLine
from generator.scoring.review.contradictions import spelling
from generator.scoring.review.offers import MISCOPY, striking

NEAR_KNOWN_CALL = note(
    "hint_near_call", "{call} is in no other log, and one character from {known}, which is in {count} logs."
)
ODD_ONE_OUT = note(
    "hint_odd_value", "{call} sent no log. Its {part} is “{value}” here, and “{usual}” in {count} other logs."
)
MISSING_LOG = note("hint_missing_log", "{call} is in {count} logs and sent none. It may be worth asking for it.")

WELL_KNOWN = 3  # logs
FREQUENT = 5  # logs, and at least a tenth of them


def find_hints(entries: Mapping[str, ScoredEntry], parts: Iterable[str]) -> list[Problem]:
    lines = [line for entry in entries.values() for line in entry.lines if line.log not in entry.void_logs]
    naming = Counter(base for base, _ in {(line.base, line.line.owner) for line in lines if is_call(line.qso.call)})
    lines = [line for line in lines if not line.judged.verdict.ruled]
    fixed_parts = [part for part in parts if part != "rst" and part not in IDENTIFYING]
    return [
        *_near_known_calls(lines, entries, naming),
        *(hint for part in fixed_parts for hint in _odd_values(lines, entries, part)),
        *(
            MISSING_LOG.at(None, call=base, count=count)
            for base, count in sorted(naming.items(), key=lambda item: (-item[1], item[0]))
            if base not in entries and count >= max(FREQUENT, len(entries) / 10)
        ),
    ]


def _with_a_gap(call: str) -> set[str]:
    """Two calls one character apart share one of these, so no call is compared with every other."""
    return {f"{call[:at]}?{call[at + skip :]}" for at in range(len(call) + 1) for skip in (0, 1)}


def _near_known_calls(
    lines: list[ScoredLine], entries: Mapping[str, ScoredEntry], naming: Counter[str]
) -> Iterator[Problem]:
    known = {}
    for count, base in sorted((count, base) for base, count in naming.items() if count >= WELL_KNOWN):
        known.update(dict.fromkeys(_with_a_gap(base), (count, base)))
    for line in lines:
        if line.verdict == "unique" and (near := [known[key] for key in _with_a_gap(line.base) if key in known]):
            count, base = max(near)
            hint = NEAR_KNOWN_CALL.at(line.log.file, line.qso.line, call=line.qso.call, known=base, count=count)
            yield hint._replace(decision=striking(line, entries[line.line.owner], MISCOPY, base))


def _odd_values(lines: list[ScoredLine], entries: Mapping[str, ScoredEntry], part: str) -> Iterator[Problem]:
    # By day as well, since a station may move during a season.
    seen: defaultdict[tuple[str, int], list[tuple[ScoredLine, str]]] = defaultdict(list)
    for line in lines:
        if line.verdict == "no_log" and line.base not in entries and part in line.qso.received:
            seen[line.base, (line.minute or 0) // DAY].append((line, spelling(part, line.qso.received[part])))
    for found in seen.values():
        votes = Counter(value for _, value in sorted({(line.line.owner, value) for line, value in found}))
        usual, count = votes.most_common(1)[0]
        for line, value in found:
            if value != usual and count >= 2 and count * 2 > votes.total():
                facts = {"call": line.qso.call, "part": part_name(part), "value": value, "usual": usual, "count": count}
                hint = ODD_ONE_OUT.at(line.log.file, line.qso.line, **facts)
                yield hint._replace(decision=striking(line, entries[line.line.owner], MISCOPY, usual))
