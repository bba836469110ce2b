"""An edition's results, and the steps that lead to them."""

from dataclasses import dataclass
from functools import cached_property

from generator.judging.crosscheck.model import Pairing
from generator.judging.entries.model import Line
from generator.judging.judge import Judged, judge
from generator.judging.material import Material
from generator.judging.standing.parties import Parties
from generator.problems import Problem
from generator.rules.loading import Edition
from generator.scoring.model import ScoredEntry, ScoredLine
from generator.scoring.points import PointGiver
from generator.scoring.rankings import Ranking, apply_check_log_rule, rank
from generator.scoring.review.outcome import review
from generator.scoring.standings import Standing, standings_of
from generator.scoring.tables import Table, edition_tables


@dataclass(eq=False)
class Results:
    edition: Edition
    material: Material
    entries: dict[str, ScoredEntry]  # by base call
    standings: dict[str, list[Standing]]  # likewise, ranked or not
    rankings: list[Ranking]
    tables: list[Table]
    pairing: Pairing
    parties: Parties
    problems: list[Problem]
    stands_as_frozen: bool = False  # although the logs would now score otherwise

    @property
    def unranked(self) -> list[ScoredEntry]:
        return [entry for base, entry in self.entries.items() if not any(found.rank for found in self.standings[base])]

    def only_took_part(self, entry: ScoredEntry) -> bool:
        """Whether it gets the diploma that has no rank and no score."""
        has_one = any("diploma" in standing.awards for standing in self.standings[entry.base])
        took_part = entry.status != "disqualified" and len(entry.void_logs) < len(entry.logs)
        return self.edition.contest.awards.participation and took_part and not has_one

    @cached_property
    def scored(self) -> dict[Line, ScoredLine]:
        """For following a line to its partner's."""
        return {line.line: line for entry in self.entries.values() for line in entry.lines}


def score(edition: Edition, material: Material) -> Results:
    judged, of_judging = judge(edition, material)
    rules, parties, points = edition.rules, judged.roster.parties, PointGiver(edition)
    entries, standings = {}, {}
    for base in judged.entries:
        entry = _scored_entry(base, judged, points)
        entries[base], standings[base] = apply_check_log_rule(entry, standings_of(entry, rules, parties), rules)
    rankings = rank((standing for found in standings.values() for standing in found), rules)
    of_reading = (problem for reading in material.readings for problem in reading.problems)
    problems = review(edition, material, judged, entries, [*material.problems, *of_reading, *of_judging])
    problems.sort(key=lambda problem: (problem.file or "", problem.line or 0))
    tables = edition_tables(rankings, rules)
    return Results(edition, material, entries, standings, rankings, tables, judged.pairing, parties, problems)


def _scored_entry(base: str, judged: Judged, points: PointGiver) -> ScoredEntry:
    entry, found = judged.entries[base], judged.roster.classifications[base]
    return ScoredEntry(
        base=base,
        station=entry.station,
        logs=entry.logs,
        lines=points.give(judged.lines[base], found.check_logs),
        check_logs=found.check_logs,
        void_logs=entry.void_logs & entry.check_logs,  # a listener's can be ranked
        categories=found.categories,
        category=found.category,
        status=found.status,
        reasons=found.reasons,
        admitted=found.admitted,
        clock_errors=judged.clocks.errors.get(base, []),
    )
