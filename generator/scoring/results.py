"""An edition's results, and the steps that lead to them."""

from dataclasses import dataclass

from generator.judging.entries.model import Entry
from generator.judging.judge import judge
from generator.judging.material import Material
from generator.judging.standing.parties import Parties
from generator.problems import Problem
from generator.rules.loading import Edition
from generator.scoring.points import PointGiver
from generator.scoring.rankings import Ranking, apply_check_log_rule, rank
from generator.scoring.standings import Standing, standings_of


@dataclass(eq=False)
class Results:
    edition: Edition
    material: Material
    entries: dict[str, Entry]  # by base call
    standings: dict[str, list[Standing]]  # likewise, ranked or not
    rankings: list[Ranking]
    parties: Parties
    problems: list[Problem]

    @property
    def unranked(self) -> list[Entry]:
        return [entry for base, entry in self.entries.items() if not any(found.rank for found in self.standings[base])]


def score(edition: Edition, material: Material) -> Results:
    entries, parties, problems = judge(edition, material)
    points, standings = PointGiver(edition), {}
    for base, entry in entries.items():
        points.give(entry.lines)
        standings[base] = standings_of(entry, edition.rules, parties)
        apply_check_log_rule(entry, standings[base], edition.rules)
    rankings = rank((standing for found in standings.values() for standing in found), edition.rules)
    problems.sort(key=lambda problem: (problem.file or "", problem.line or 0))
    return Results(edition, material, entries, standings, rankings, parties, problems)
