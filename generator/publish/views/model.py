"""All that the site shows, gathered before anything is written."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from generator.problems import Problem
from generator.publish.language.locales import Locale, title_of
from generator.publish.language.slugs import slug
from generator.publish.media.albums import Album
from generator.publish.views.rulebook import Rulebook
from generator.publish.views.rules_text import RulesText
from generator.readers.log import Reading
from generator.rules.calendar import Dates
from generator.rules.decisions import Decision
from generator.rules.editions import dates_in
from generator.rules.loading import ContestRules
from generator.rules.settings import Language, Text
from generator.rules.site import SiteSettings
from generator.scoring.model import ScoredEntry
from generator.scoring.results import Results
from generator.scoring.seasons import Season, season_of
from generator.scoring.standings import Standing, ranking_id
from generator.scoring.tables import Row, Table

# The build may not look at the clock, so it lists years enough and the visitor's browser picks the next date.
_FIRST_YEAR, _YEARS_AHEAD = 2026, 10


class EditionView:
    def __init__(self, results: Results, rulebook: Rulebook, albums: dict[str, Album], problems: list[Problem]) -> None:
        edition = results.edition
        self.results, self.edition, self.rules, self.contest = results, edition, edition.rules, edition.contest
        self.rulebook = rulebook
        self.url, self.data_url = f"{edition.id}/", f"data/{edition.id}/"
        self.title: Text = edition.settings.title or title_of(edition.name)
        self.published = edition.published  # a ranking without logs
        self.status = "published" if edition.published else edition.settings.status
        self.simulated, self.dates = edition.settings.simulated, edition.dates
        self.is_open = self.status != "collecting"
        self.shows_qsos = self.is_open and self.contest.publish.qso_lists and not self.published
        self.has_own_rules = bool(edition.settings.remove) or any(
            not key.startswith("parameters.") for key in edition.changes
        )
        stations = [entry.station for entry in results.entries.values()]
        self.weighs = any(s.weight for s in stations) if self.published else self.contest.entries.max_weight is not None
        if not self.is_open:  # the logs stay unseen until then
            stations = [found.station for found in (results.material.registrations or {}).values()]
        is_placed = any(station.locator or station.position for station in stations)
        self.has_map = is_placed or (self.is_open and not self.published)
        self.albums = albums if self.is_open else {}
        self.rankings = results.rankings if self.is_open else []
        self.tables = results.tables if self.is_open else []
        self.ranking_sizes = {ranking.division: len(ranking.standings) for ranking in self.rankings}
        self.problems = [problem for problem in problems if self._is_public(problem)]

    def _is_public(self, problem: Problem) -> bool:
        # A problem with a line can quote a QSO.
        return self.shows_qsos or (self.is_open and (problem.line is None or problem.severity == "error"))

    def report_url(self, entry: ScoredEntry) -> str:
        return f"{self.url}station/{entry.base.lower()}/" if entry.logs else self.url

    def anchor(self, standing: Standing) -> str:
        return slug(ranking_id(standing.division, self.rules))

    def diploma_url(self, standing: Standing) -> str:
        return f"{self.data_url}diplomas/{standing.entry.base.lower()}-{self.anchor(standing)}.pdf"

    def participation_url(self, entry: ScoredEntry) -> str:
        return f"{self.data_url}diplomas/{entry.base.lower()}.pdf"

    def diplomas_of(self, entry: ScoredEntry) -> dict[str, Standing | None]:
        """By address."""
        if self.results.only_took_part(entry):
            return {self.participation_url(entry): None}
        return {self.diploma_url(s): s for s in self.results.standings[entry.base] if "diploma" in s.awards}

    def best_standing(self, entry: ScoredEntry) -> Standing | None:
        return max(self.results.standings[entry.base], key=lambda s: (s.rank is not None, s.score), default=None)

    def problems_of(self, entry: ScoredEntry) -> list[Problem]:
        return [problem for file in self.files_of(entry) for problem in self._problems_by_file.get(file, ())]

    def files_of(self, entry: ScoredEntry) -> list[str]:
        return sorted({log.file for log in entry.logs})

    def decisions_of(self, entry: ScoredEntry) -> list[Decision]:
        return [found for found in self.results.material.decisions if found.station == entry.base]

    @cached_property
    def _problems_by_file(self) -> dict[str | None, list[Problem]]:
        by_file = defaultdict(list)
        for problem in self.problems:
            by_file[problem.file].append(problem)
        return by_file

    @cached_property
    def unread(self) -> list[tuple[Reading, Problem]]:
        readings = self.results.material.readings
        return [
            (reading, problem) for reading in readings for problem in reading.problems if problem.severity == "error"
        ]


class SeasonView:
    def __init__(self, season: Season, editions: list[EditionView]) -> None:
        self.season, self.year, self.rules, self.tables = season, season.year, season.rules, season.tables
        self.url, self.data_url = f"{season.contest_id}/seasons/{season.year}/", f"data/{season.contest_id}/seasons/"
        views = {view.edition.name: view for view in editions}
        self.rounds = {results.edition.name: views[results.edition.name] for results in season.rounds}
        self.simulated = any(view.simulated for view in self.rounds.values())

    def rows_of(self, base: str) -> list[tuple[Table, Row]]:
        return self._rows.get(base, [])

    @cached_property
    def _rows(self) -> dict[str, list[tuple[Table, Row]]]:
        by_station = defaultdict(list)
        for table in self.tables:
            for row in () if table.of_clubs else table.rows:
                by_station[row.shares[0].standing.entry.base].append((table, row))
        return by_station


class Occasion(NamedTuple):
    contest: "ContestView"
    dates: Dates
    is_next: bool  # the first after the latest results, for a visitor without JavaScript


@dataclass(eq=False)
class ContestView:
    source: ContestRules
    rulebook: Rulebook
    texts: dict[Language, RulesText | None]
    example: Results | None
    editions: list[EditionView] = field(default_factory=list)  # the latest first

    @property
    def url(self) -> str:
        return f"{self.source.id}/"

    @property
    def simulated(self) -> bool:
        return any(edition.simulated for edition in self.editions)

    @property
    def latest(self) -> EditionView | None:
        return next((edition for edition in self.editions if edition.is_open), None)

    @cached_property
    def seasons(self) -> list[SeasonView]:
        """The latest first."""
        dated = (view for view in self.editions if view.dates.known_to)
        years = groupby(dated, key=lambda view: view.dates.start.year)
        found = (season_of((view.results for view in views), self.source.rules) for _, views in years)
        return [SeasonView(season, self.editions) for season in found if season]

    def planned(self, year: int) -> list[Dates]:
        """What the calendar rule gives, less the editions that have a folder."""
        by_month = dates_in(self.source.rules.contest, year)
        held = {edition.dates.start.month for edition in self.editions if edition.dates.start.year == year}
        return [] if held and len(by_month) == 1 else [dates for month, dates in by_month.items() if month not in held]

    def form_url(self, language: str) -> str:
        return f"data/{self.source.id}/{self.source.id}-form-{language}.xlsx"


@dataclass(eq=False)
class Site:
    settings: SiteSettings
    locales: dict[Language, Locale]
    contests: list[ContestView]
    theme_folders: list[Path]  # the repository's overrides first
    log_check: bool = False

    def checks_logs(self, contest: ContestView) -> bool:
        return self.log_check and f"{contest.url}check/" not in (edition.url for edition in contest.editions)

    def add(self, view: EditionView) -> None:
        contest = next(contest for contest in self.contests if contest.source.id == view.edition.contest_id)
        contest.editions.append(view)
        contest.editions.sort(key=lambda edition: (edition.dates.start, edition.url), reverse=True)

    @cached_property
    def editions(self) -> list[EditionView]:
        found = (edition for contest in self.contests for edition in contest.editions)
        return sorted(found, key=lambda edition: (edition.dates.end, edition.url), reverse=True)

    @cached_property
    def simulated(self) -> bool:
        return any(edition.simulated for edition in self.editions)

    @cached_property
    def latest_results(self) -> list[EditionView]:
        latest = [contest.latest for contest in self.contests]
        return [edition for edition in self.editions if edition in latest]

    @cached_property
    def stations(self) -> dict[str, list[tuple[EditionView, ScoredEntry]]]:
        """Each station's entries by base call, the latest first."""
        stations = defaultdict(list)
        for edition in self.editions:
            for base, entry in edition.results.entries.items() if edition.is_open else ():
                stations[base].append((edition, entry))
        return dict(sorted(stations.items()))

    @cached_property
    def years_ahead(self) -> range:
        first = max([_FIRST_YEAR, *(edition.dates.end.year for edition in self.editions if edition.is_open)])
        return range(first, first + _YEARS_AHEAD)

    @cached_property
    def occasions(self) -> list[Occasion]:
        """The coming dates of every contest, in order."""
        published = max((edition.dates.end for edition in self.editions if edition.is_open), default=None)
        occasions = []
        for contest in self.contests:
            planned = [dates for year in self.years_ahead for dates in contest.planned(year)]
            collecting = [edition.dates for edition in contest.editions if not edition.is_open]
            later = [dates for dates in planned if published is None or dates.end > published]
            coming = sorted([*collecting, *later], key=lambda dates: dates.start)
            occasions += [Occasion(contest, dates, dates is coming[0]) for dates in coming]
        return sorted(occasions, key=lambda occasion: occasion.dates.start)
