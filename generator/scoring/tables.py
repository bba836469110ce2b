"""Tables made from results: overlays, all bands together, clubs, and a year's rounds."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from generator.rules.compiled import OVERALL, Rules, TableRules
from generator.rules.formulas import Amount, exact
from generator.rules.settings import Text
from generator.scoring.rankings import Ranking
from generator.scoring.standings import Division, Standing, ranking_id


class Share(NamedTuple):
    """What one result adds to a row."""

    standing: Standing
    points: Amount
    round: str = ""  # the edition's name, in a year's table
    counts: bool = True


@dataclass(eq=False)
class Row:
    call: str  # or a club's name
    shares: list[Share]
    members: list["Row"]  # a club's
    rank: int = 0

    @property
    def score(self) -> Amount:
        own = sum(share.points for share in self.shares if share.counts)
        return exact(own + sum(member.score for member in self.members))


class Table(NamedTuple):
    id: str
    name: Text  # empty where the division names it
    division: Division
    rows: list[Row]
    of_clubs: bool = False
    where: str = ""  # its country or continent


def edition_tables(rankings: list[Ranking], rules: Rules) -> list[Table]:
    tables = []
    for name, table in rules.tables.items():
        settings = rules.contest.tables[name]
        groups: dict[tuple[Division, str], list[Share]] = defaultdict(list)
        for ranking in rankings:
            kept = [value if part in settings.per else "" for part, value in ranking.division._asdict().items()]
            for share in shares_of(ranking, table):
                place = share.standing.facts.station.place
                where = "/".join(getattr(place, part) or "–" for part in settings.per if part in place._fields)
                groups[Division(*kept[:3]), where].append(share)
        for (division, where), shares in groups.items():
            rows = station_rows(shares, table)
            rows = club_rows(rows) if settings.clubs else rows
            table_id = name if ranking_id(division, rules) == OVERALL else f"{name}/{ranking_id(division, rules)}"
            division = Division("", "", "") if table_id == name else division
            table_id += f"/{where}" if where else ""
            tables.append(Table(table_id, settings.name or name, division, rows, settings.clubs, where))
    return [table for table in tables if table.rows]


def shares_of(ranking: Ranking, table: TableRules, round_name: str = "") -> list[Share]:
    best = max(standing.score for standing in ranking.standings)
    shares: dict[str, Share] = {}
    for standing in ranking.standings:
        facts = replace(standing.facts, rank=standing.rank or 0, best_score=best, entrants=len(ranking.standings))
        if standing.score > 0 and table.when.evaluate(facts):
            shares.setdefault(standing.entry.base, Share(standing, exact(table.points.evaluate(facts)), round_name))
    return list(shares.values())


def station_rows(shares: Iterable[Share], table: TableRules) -> list[Row]:
    by_station = defaultdict(list)
    for share in shares:
        by_station[share.standing.entry.base].append(share)
    rows = []
    for found in (found for found in by_station.values() if len(found) >= table.at_least):
        best = sorted(range(len(found)), key=lambda at: -found[at].points)[: table.best]
        marked = [share._replace(counts=at in best) for at, share in enumerate(found)]
        rows.append(Row(found[-1].standing.call, marked, []))
    return _ranked(rows)


def club_rows(rows: Iterable[Row]) -> list[Row]:
    """A station belongs to the club that it named last."""
    clubs = defaultdict(list)
    for row in rows:
        named = [club for share in row.shares if (club := share.standing.facts.station.club)]
        if named:
            clubs[named[-1]].append(row)
    return _ranked([Row(club, [], sorted(members, key=lambda row: -row.score)) for club, members in clubs.items()])


def _ranked(rows: list[Row]) -> list[Row]:
    rows.sort(key=lambda row: (-row.score, row.call))
    place = 1
    for _, tied in groupby(rows, key=lambda row: row.score):
        sharing = list(tied)
        for row in sharing:
            row.rank = place
        place += len(sharing)
    return rows
