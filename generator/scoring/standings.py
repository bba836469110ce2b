"""An entry's totals and score in each ranking that it belongs to."""

from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import NamedTuple

from generator.judging.entries.model import Entry, Line, Party
from generator.judging.standing.parties import Parties
from generator.rules.compiled import OVERALL, Rules, TotalRules
from generator.rules.formulas import Amount, exact


class Division(NamedTuple):
    """What one ranking covers; a part that the contest does not rank by is empty."""

    band: str
    mode: str
    category: str


@dataclass(eq=False)
class Standing:
    entry: Entry
    division: Division
    lines: list[Line]
    facts: SimpleNamespace  # what result formulas read
    counted: dict[str, list[str]]  # the values behind each total that counts different ones
    marks: list[str]  # the totals that the ranking marks
    claimed: Amount | None
    competing: bool  # False for the lines of a check log
    rank: int | None = None
    tie_broken_by: str | None = None
    awards: list[str] = field(default_factory=list)

    @property
    def score(self) -> Amount:
        score: Amount = self.facts.score
        return score

    def figure(self, name: str) -> Amount | None:
        """None where the station did not declare it, which formulas see as 0."""
        if name == "claimed":
            return self.claimed
        value: Amount = getattr(self.facts, name)
        return value or None if name in ("weight", "power", "altitude") else value


def ranking_id(division: Division, rules: Rules) -> str:
    parts = (getattr(division, name) for name in rules.contest.ranking.by)
    return "/".join(part for part in parts if part != OVERALL) or OVERALL


def standings_of(entry: Entry, rules: Rules, parties: Parties) -> list[Standing]:
    by_band, by_mode, by_category = (name in rules.contest.ranking.by for name in Division._fields)
    groups: dict[tuple[str, str, str, bool], list[Line]] = {}
    for line in entry.lines:
        key = line.band if by_band else "", line.mode if by_mode else "", line.category if by_category else ""
        groups.setdefault((*key, line.log not in entry.check_logs), []).append(line)
    if not entry.lines and not by_band and not by_mode:
        groups["", "", entry.category if by_category else "", len(entry.check_logs) < len(entry.logs)] = []
    modes = rules.contest.modes
    return [
        work_out(entry, Division(band, mode, category), lines, competing, rules, parties)
        for (band, mode, category, competing), lines in groups.items()
        if (not by_band or band in rules.bands)
        and (not by_mode or (mode and (not modes or mode in modes)))
        and (not by_category or category)
        and not (lines and all(line.log in entry.void_logs for line in lines))
    ]


def work_out(
    entry: Entry, division: Division, lines: list[Line], competing: bool, rules: Rules, parties: Parties
) -> Standing:
    scored = [line for line in lines if line.points > 0]
    own = parties.of_entry(entry, division.category or entry.category)
    if "locator" in rules.parts and scored and all(line.own.locator != own.locator for line in scored):
        own = scored[0].own
    facts = SimpleNamespace(**vars(own))
    facts.points = exact(sum(line.points for line in lines))
    facts.qsos, facts.km = len(scored), sum(line.km for line in scored)
    facts.best_km = max((line.km for line in scored), default=0)
    counted, marks = {}, []
    for name, total in rules.totals.items():
        if total.distinct:
            counted[name] = _different_values(total, scored, own)
        setattr(facts, name, len(counted[name]) if total.distinct else exact(_total(total, scored, facts)))
        if total.mark_when and total.mark_when.evaluate(facts):
            marks.append(name)
    facts.multiplier, facts.bonus = exact(rules.multiplier.evaluate(facts)), exact(rules.bonus.evaluate(facts))
    facts.score = exact(rules.score.evaluate(facts))
    return Standing(entry, division, lines, facts, counted, marks, _claimed(lines), competing)


def _total(total: TotalRules, scored: list[Line], facts: SimpleNamespace) -> Amount:
    if total.value:
        value: Amount = total.value.evaluate(facts)
        return value
    taken = list(filter(total.when.evaluate, scored))
    return sum(map(total.sum.evaluate, taken)) if total.sum else len(taken)


def _different_values(total: TotalRules, scored: list[Line], own: Party) -> list[str]:
    assert total.distinct
    taken = list(filter(total.when.evaluate, scored))
    groups = list(map(total.per.evaluate, taken)) if total.per else [""] * len(taken)
    values = set(zip(groups, map(total.distinct.evaluate, taken), strict=True))
    if total.always:
        values |= {(group, total.always.evaluate(own)) for group in set(groups) or {""}}
    return sorted(f"{group} {value}".strip() for group, value in values if value != "")


def _claimed(lines: list[Line]) -> Amount | None:
    """A claim is for a whole file, so it says nothing about a ranking that takes only a part of it."""
    logs = {line.log for line in lines}
    claims = [log.station.claimed_score for log in logs if log.station.claimed_score is not None]
    whole = sum(len(log.qsos) for log in logs) == len(lines)
    return exact(sum(claims)) if whole and claims and len(claims) == len(logs) else None
