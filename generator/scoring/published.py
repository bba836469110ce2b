"""Results that are given and not worked out: a ranking as published, or as it was frozen."""

from collections import defaultdict
from collections.abc import Iterable
from fnmatch import fnmatchcase
from itertools import product

from generator.judging.crosscheck.model import Pairing
from generator.judging.entries.model import Entry
from generator.judging.material import Material
from generator.judging.standing.categories import category_named
from generator.judging.standing.parties import Parties
from generator.judging.standing.summits import SummitBook
from generator.radio.calls import base_call
from generator.radio.modes import MODES
from generator.readers.lists.model import Published
from generator.readers.log import Station
from generator.readers.values.folding import fold, words
from generator.rules.compiled import OVERALL, Rules
from generator.rules.formulas import Amount, exact
from generator.rules.loading import Edition
from generator.scoring.model import ScoredEntry
from generator.scoring.rankings import Ranking
from generator.scoring.results import Results
from generator.scoring.standings import Division, ResultFacts, Standing, ranking_id
from generator.scoring.tables import edition_tables

_MEANS_NOTHING = words(
    "category categoria categorie kategorie cat section sezione ranking classifica classement rangliste"
)


def as_published(edition: Edition, material: Material) -> Results:
    rules, stations = edition.rules, _stations(material.published)
    stubs = {base: Entry(base, station, [], [], frozenset(), frozenset()) for base, station in stations.items()}
    parties = Parties(
        rules,
        stubs,
        set(stubs),
        set(),
        SummitBook(None, edition.contest.summits, edition.dates.last_day),
        {},
        material.countries,
    )
    entries = {base: entry_without_log(station) for base, station in stations.items()}
    divisions = {name: division_named(name, rules) for name in {row.ranking for row in material.published}}
    tables: dict[Division, list[Standing]] = defaultdict(list)
    standings: dict[str, list[Standing]] = {base: [] for base in entries}
    for row in material.published:
        entry, division = entries[base_call(row.station.call)], divisions[row.ranking]
        standing = given_standing(entry, row.station, division, exact(row.score), rules, parties)
        standing.rank, standing.facts.qsos = row.rank, row.qsos or 0
        tables[division].append(standing)
        standings[entry.base].append(standing)
    rankings = [Ranking(ranking_id(division, rules), division, _ranked(found)) for division, found in tables.items()]
    problems = list(material.problems)
    derived = edition_tables(rankings, rules)
    return Results(edition, material, entries, standings, rankings, derived, Pairing({}, {}), parties, problems)


def entry_without_log(station: Station) -> ScoredEntry:
    none = frozenset()  # type: ignore[var-annotated]
    return ScoredEntry(base_call(station.call), station, [], [], none, none, {}, "", "ranked", [], False, [])


def given_standing(
    entry: ScoredEntry, station: Station, division: Division, score: Amount, rules: Rules, parties: Parties
) -> Standing:
    facts = ResultFacts(parties.of_station(station, division.category), score, 0, 0, 0, score=score)
    facts.totals = dict.fromkeys(rules.totals, 0)
    return Standing(entry, division, [], facts, {}, [], None, True)


def _stations(rows: Iterable[Published]) -> dict[str, Station]:
    stations: dict[str, Station] = {}
    for row in rows:
        stations.setdefault(base_call(row.station.call), row.station)
    return dict(sorted(stations.items()))


def _ranked(standings: list[Standing]) -> list[Standing]:
    """A row without a rank shares that of an equal score above it, or takes the place that its score gives."""
    by_score: dict[Amount, int] = {}
    for standing in standings:
        rank = standing.rank or by_score.get(standing.score) or 1 + sum(s.score > standing.score for s in standings)
        standing.rank = standing.facts.rank = by_score[standing.score] = rank
    return sorted(standings, key=lambda standing: standing.facts.rank)


def division_named(name: str, rules: Rules) -> Division:
    """One of the contest's own rankings, if the name says that and no more."""
    by, said = rules.contest.ranking.by, [word for word in words(name) if word not in _MEANS_NOTHING]
    choices = {"band": rules.bands, "mode": MODES, "category": rules.categories}
    for band, mode, category in product(*(values if part in by else [""] for part, values in choices.items())):
        if list(words(ranking_id(Division(band, mode, category), rules))) == (said or [OVERALL]):
            return Division(band, mode, category)
    if category := category_named(name, rules) or "":
        settings = rules.categories[category].settings
        names = [settings.name] if isinstance(settings.name, str) else (settings.name or {}).values()
        patterns = [*words(" ".join([category, *names])), *fold(" ".join(settings.sections)).replace("|", " ").split()]
        if all(any(fnmatchcase(word, pattern) for pattern in patterns) for word in said):
            return Division("", "", category)
    for category, found in rules.categories.items():
        names = [found.settings.name] if isinstance(found.settings.name, str) else (found.settings.name or {}).values()
        if said in (list(words(text)) for text in names):
            return Division("", "", category)
    return Division("", "", "", name if said else OVERALL)
