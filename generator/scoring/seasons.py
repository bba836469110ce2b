"""A year's tables, from the results of its rounds."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from generator.rules.compiled import Rules
from generator.scoring.results import Results
from generator.scoring.standings import Division
from generator.scoring.tables import Share, Table, club_rows, shares_of, station_rows

CLUBS = "clubs"


class Season(NamedTuple):
    contest_id: str
    year: int
    rules: Rules  # those of its last round, so that a frozen year stays as it was
    rounds: list[Results]
    tables: list[Table]

    @property
    def id(self) -> str:
        return f"{self.contest_id}/{self.year}"


def season_of(rounds: Iterable[Results], current: Rules) -> Season | None:
    """`rounds` are one contest's in one year. `current` serves where their own rules have no season."""
    held = sorted(
        (results for results in rounds if results.edition.settings.status != "collecting"),
        key=lambda results: (results.edition.dates.start, results.edition.name),
    )
    rules = held[-1].edition.rules if held and held[-1].edition.rules.season else current
    if not held or not rules.season or not rules.contest.season:
        return None
    shares: dict[str, list[Share]] = defaultdict(list)
    divisions: dict[str, Division] = {}
    for results in held:
        for ranking in results.rankings:
            shares[ranking.id] += shares_of(ranking, rules.season, results.edition.name)
            divisions.setdefault(ranking.id, ranking.division)
    tables = [Table(name, "", divisions[name], station_rows(found, rules.season)) for name, found in shares.items()]
    if rules.contest.season.clubs:
        clubs = club_rows(row for table in tables for row in table.rows)
        tables.append(Table(CLUBS, "", Division("", "", ""), clubs, of_clubs=True))
    edition = held[0].edition
    return Season(edition.contest_id, edition.dates.start.year, rules, held, [t for t in tables if t.rows])
