"""Matching the manager's decisions to stations and QSOs."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.judging.crosscheck.model import Pairing
from generator.judging.entries.model import Entries, Entry, Line
from generator.judging.standing.categories import in_single_band_categories, only_band
from generator.judging.standing.model import EntryStatus
from generator.judging.standing.parties import Placements
from generator.problems import Message, VettaError, say
from generator.radio.bands import tune
from generator.radio.calls import base_call, clean_call
from generator.radio.minutes import DAY, clock_time, start_of
from generator.rules.compiled import Rules
from generator.rules.decisions import Decision
from generator.rules.settings import Label, at_key, spelt_like, suggestion

_STATUSES: dict[str, EntryStatus] = {"disqualify": "disqualified", "checklog": "checklog"}


class Ruling(NamedTuple):
    verdict: str
    reason: Message


class _NoMatch(Exception):
    pass


class Rulings:
    """Decisions add up. A later one undoes an earlier one only where the two contradict each other."""

    def __init__(
        self, file: str, decisions: Sequence[Decision], entries: Entries, pairing: Pairing, rules: Rules
    ) -> None:
        self._entries, self._pairing, self._rules = entries, pairing, rules
        self.reclassified: dict[tuple[str, str | None], str] = {}
        self.placements: Placements = {}
        self.statuses: dict[str, EntryStatus] = {}
        self.admitted: set[str] = set()
        self.lines: dict[Line, Ruling] = {}
        for number, decision in enumerate(decisions, 1):
            try:
                self._apply(decision, base_call(clean_call(decision.call)))
            except _NoMatch as failure:
                raise VettaError(
                    file,
                    at_key(f"decision[{number}]", failure.args[0]),
                    code="bad_decision",
                ) from None

    def _apply(self, decision: Decision, base: str) -> None:
        if decision.action in ("inside", "outside"):
            self._place(decision, base)
            return
        if decision.action == "correct":
            return  # applied to the logs, before anything else
        entry = self._entries.get(base)
        if entry is None:
            raise _NoMatch(say("{call} sent no log. {fix}", call=decision.call, fix=suggestion(base, self._entries)))
        if decision.action == "reclassify":
            self._reclassify(decision, entry)
        elif decision.action == "strike":
            reason = say("Struck by the manager: {reason}", reason=Label(decision.reason))
            self.lines[_line_meant(decision, entry, self._pairing)] = Ruling("struck", reason)
        elif decision.action == "accept":
            reason = say("Accepted by the manager: {reason}", reason=Label(decision.reason))
            self.lines[_line_meant(decision, entry, self._pairing)] = Ruling("confirmed", reason)
        elif decision.action == "admit":
            self.admitted.add(base)
            self.statuses.pop(base, None)
        else:
            self.statuses[base] = _STATUSES[decision.action]

    def _reclassify(self, decision: Decision, entry: Entry) -> None:
        typed = decision.category or ""
        category, band = spelt_like(typed, self._rules.categories) or typed, tune(decision.band or "").band
        if category not in self._rules.categories:
            raise _NoMatch(
                say(
                    "“{category}” is not a category. {fix}",
                    category=category,
                    fix=suggestion(category, self._rules.categories),
                )
            )
        by_band = "band" in self._rules.contest.ranking.by or in_single_band_categories(entry, self._rules)
        if band and (not by_band or band not in map(only_band, entry.logs)):
            raise _NoMatch(
                say(
                    "{call} has no entry of its own on {band}. Remove the key “band”.",
                    call=decision.call,
                    band=decision.band,
                )
            )
        if band is None:
            self.reclassified = {key: old for key, old in self.reclassified.items() if key[0] != entry.base}
        self.reclassified[entry.base, band] = category

    def _place(self, decision: Decision, base: str) -> None:
        areas = list(self._rules.contest.areas)
        area = decision.area or (areas[0] if len(areas) == 1 else "")
        if area not in areas:
            raise _NoMatch(
                say("The key “area” must name one of the contest's areas. {fix}", fix=suggestion(area, areas))
            )
        lines = [line for entry in self._entries.values() for line in entry.lines]
        sites = {line.sent.get("locator", "") for line in lines if line.owner == base}
        sites |= {line.qso.received.get("locator", "") for line in lines if line.base == base}
        if not sites:
            raise _NoMatch(
                say(
                    "No log names {call}. {fix}",
                    call=decision.call,
                    fix=suggestion(base, {line.base for line in lines}),
                )
            )
        locator = decision.locator.upper() if decision.locator else None
        if locator and locator not in sites:
            raise _NoMatch(
                say(
                    "{call} never was in {locator}. {fix}",
                    call=decision.call,
                    locator=locator,
                    fix=suggestion(locator, sites),
                )
            )
        if locator is None:
            self.placements = {key: old for key, old in self.placements.items() if key[:2] != (area, base)}
        self.placements[area, base, locator] = decision.action == "inside"


def _line_meant(decision: Decision, entry: Entry, pairing: Pairing) -> Line:
    worked = base_call(clean_call(decision.worked or ""))
    lines = [line for line in entry.lines if line.base == worked]
    if not lines:
        raise _NoMatch(
            say(
                "{call} did not log {worked}. {fix}",
                call=entry.call,
                worked=worked,
                fix=suggestion(worked, {line.base for line in entry.lines}),
            )
        )
    meant = [line for line in lines if _fits(decision, line, pairing.band(line))]
    if len(meant) != 1:
        logged = "; ".join(_describe(line, pairing.band(line)) for line in (meant or lines)[:10])
        fix = say("Add time, date, band or line to choose one") if meant else say("Give the time as logged")
        raise _NoMatch(
            say(
                "{count} QSOs of {call} with {worked} match. {fix}: {logged}.",
                count=len(meant),
                call=entry.call,
                worked=worked,
                fix=fix,
                logged=logged,
            )
        )
    return meant[0]


def _fits(decision: Decision, line: Line, band: str) -> bool:
    minute, time, day = line.qso.minute, decision.time, decision.date
    return (
        (time is None or (minute is not None and minute % DAY == time.hour * 60 + time.minute))
        and (day is None or (minute is not None and minute - minute % DAY == start_of(day)))
        and (decision.band is None or tune(decision.band).band == band)
        and decision.line in (None, line.qso.line)
    )


def _describe(line: Line, band: str) -> str:
    time = "no time" if line.qso.minute is None else clock_time(line.qso.minute)
    return f"{time} {band} (line {line.qso.line} of {line.log.file})"
