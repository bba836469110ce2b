"""The facts about a station that formulas read as `own.…` and `worked.…`."""

from collections import Counter
from collections.abc import Mapping
from functools import cache, partial

from generator.judging.entries.model import Entry
from generator.judging.standing.areas import area_prefix, place
from generator.judging.standing.model import Party
from generator.judging.standing.phrases import longest_phrase
from generator.judging.standing.summits import SummitBook
from generator.problems import Problem, warning
from generator.radio.calls import base_call, is_portable, operating_prefix
from generator.radio.countries import NOWHERE, Countries
from generator.radio.locators import is_locator, is_place
from generator.readers.log import Station
from generator.rules.compiled import Rules
from generator.rules.formulas import exact
from generator.rules.settings import Label

CALL_SAYS_INSIDE = warning(
    "call_says_inside",
    "The call {call} belongs to {area}, but {locator} lies outside, and the locator counts. "
    "A decision can change that.",
)
CALL_SAYS_OUTSIDE = warning(
    "call_says_outside",
    "The call {call} does not belong to {area}, but {locator} lies inside, and the locator counts. "
    "A decision can change that.",
)

Placements = dict[tuple[str, str, str | None], bool]  # the manager's rulings, by area, base call and locator
_UNKNOWN = Station()


class Parties(dict[tuple[str, str, str, str], Party]):
    """By call, locator, reference and category. Each is worked out when it is first asked for."""

    def __init__(
        self,
        rules: Rules,
        entries: Mapping[str, Entry],
        registered: set[str],
        admitted: set[str],
        summits: SummitBook,
        placements: Placements,
        countries: Countries | None,
    ) -> None:
        self._rules, self._entries, self._registered, self._admitted = rules, entries, registered, admitted
        self.summits, self._placements = summits, placements
        self._countries, self._usually_sent = countries, cache(self._most_sent)
        self.is_site = is_place if rules.contest.exchange.locator_length == 4 else is_locator
        self.doubts: dict[Party, list[Problem]] = {}  # where a call and its locator contradict each other
        self._times_logged: Counter[str] = Counter()
        self.logs_naming: Counter[str] = Counter()
        for entry in entries.values():
            named = [line.base for line in entry.confirming]
            self._times_logged.update(named)
            self.logs_naming.update(set(named))

    def of_station(self, station: Station, category: str) -> Party:
        return self[station.call, station.locator, station.reference, category]

    def __missing__(self, key: tuple[str, str, str, str]) -> Party:
        return self.setdefault(key, self._describe(*key))

    def _most_sent(self, base: str, part: str) -> str:
        lines = self._entries[base].lines if base in self._entries else ()
        sent = Counter(line.sent[part].upper() for line in lines if part in line.sent)
        return sent.most_common(1)[0][0] if sent else ""

    def _describe(self, call: str, locator: str, reference: str, category: str) -> Party:
        base, prefix = base_call(call), operating_prefix(call)
        entry, finding = self._entries.get(base), self.summits.find(reference)
        station = entry.station if entry else _UNKNOWN
        party = Party(
            call=call,
            base=base,
            prefix=prefix,
            area_prefix="",
            portable=is_portable(call),
            locator=locator,
            square=locator[:4] if self.is_site(locator) else "",
            reference=finding.reference,
            summit=finding.counts,
            listed_summit=finding.listed,
            altitude=(finding.summit.altitude if finding.summit else None) or station.altitude or 0,
            power=exact(station.power or 0),
            weight=station.weight or 0,
            registered=base in self._registered,
            admitted=base in self._admitted,
            sent_log=entry is not None and len(entry.void_logs) < (len(entry.logs) or 1),
            category=category,
            club=station.club,
            place=self._countries.of(call) if self._countries else NOWHERE,
            sent=partial(self._usually_sent, base),
            times_logged=self._times_logged[base],
        )
        for name, area in self._rules.contest.areas.items():
            placing = place(area, prefix, locator)
            ruled = self._placements.get((name, base, locator), self._placements.get((name, base, None)))
            party.named[name] = placing.inside if ruled is None else ruled
            party.area_prefix = area_prefix(area, call, placing.by_call, bool(party.named[name])) or party.area_prefix
            if ruled is None and placing.by_call != placing.inside:
                kind = CALL_SAYS_INSIDE if placing.by_call else CALL_SAYS_OUTSIDE
                doubt = kind.at(None, call=call, locator=locator, area=Label(area.name or name))
                self.doubts.setdefault(party, []).append(doubt)
        for name, phrases in self._rules.contest.declared.items():
            party.named[name] = any(
                longest_phrase(log.station.section, phrases) for log in (entry.logs if entry else ())
            )
        for name, formula in self._rules.facts.items():
            party.named[name] = formula.evaluate(party)
        return party
