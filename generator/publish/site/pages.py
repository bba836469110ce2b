"""Every page of the site, and what its template gets to see."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

from generator.problems import VettaError
from generator.publish.language.display_names import division_name
from generator.publish.language.locales import Labels
from generator.publish.language.slugs import slug
from generator.publish.maps.leaflet import TILE_LAYERS
from generator.publish.maps.markers import Places, placed_stations
from generator.publish.maps.reach import reach_of
from generator.publish.views.model import ContestView, EditionView, Site
from generator.publish.views.participants import participants, registered, weight_list
from generator.publish.views.report import Reporter
from generator.publish.views.rules_text import rules_text
from generator.radio.bands import BAND_ORDER, BANDS
from generator.scoring.model import ScoredEntry

Context = dict[str, object]
NEED_PANDAS = ("contest", "figures")  # these import it when they are written, since that takes long


class SitePage(NamedTuple):
    """One page in all languages. Its context is made only when it is written, and is the same in each."""

    url: str  # below the language's folder
    template: str
    context: Callable[[], Context]
    labels: Labels | None = None  # in place of the site's


def site_pages(site: Site) -> Iterator[SitePage]:
    yield SitePage("", "front", partial(dict, simulated=site.simulated))
    yield SitePage("station/", "stations", partial(dict, simulated=site.simulated))
    for contest in site.contests:
        yield SitePage(contest.url, "contest", partial(_contest, contest))
        yield SitePage(f"{contest.url}rules/", "rules", partial(_rules, contest))
        if site.checks_logs(contest):
            yield SitePage(f"{contest.url}check/", "check", partial(dict, series=contest, simulated=contest.simulated))
        for season in contest.seasons:
            yield SitePage(
                season.url, "season", partial(dict, series=contest, season=season, simulated=season.simulated)
            )
        for view in contest.editions:
            yield from _edition_pages(site, contest, view)
    for base in site.stations:
        yield SitePage(f"station/{base.lower()}/", "history", partial(_history, site, base))


def _history(site: Site, base: str) -> Context:
    entries = site.stations[base]
    seasons = [(each, *found) for contest in site.contests for each in contest.seasons for found in each.rows_of(base)]
    return {"base": base, "entries": entries, "seasons": seasons, "simulated": any(v.simulated for v, _ in entries)}


def _contest(contest: ContestView) -> Context:
    from generator.publish.views.records import records_of

    return {"series": contest, "simulated": contest.simulated, "records": records_of(contest)}


def _rules(contest: ContestView) -> Context:
    context: Context = {"series": contest, "simulated": contest.simulated, "example": None}
    standings = (
        [standing for ranking in contest.example.rankings for standing in ranking.standings] if contest.example else []
    )
    if contest.example and standings:
        standing, reporter = max(standings, key=lambda standing: len(standing.lines)), Reporter(contest.example)
        rows = [row for row in reporter.report(standing.entry).rows if row.line in standing.lines]
        context["example"] = {
            "standing": standing,
            "reporter": reporter,
            "rows": rows,
            "edition": contest.example.edition,
        }
    return context


def _edition_pages(site: Site, contest: ContestView, view: EditionView) -> Iterator[SitePage]:
    shared: Context = {"series": contest, "view": view, "simulated": view.simulated}

    def page(url: str, template: str, more: Callable[[], Context] = dict) -> SitePage:
        return SitePage(url, template, lambda: shared | more(), view.rulebook.labels)

    def listed() -> Context:
        return {"participants": participants(view.results)}

    if view.has_map:
        yield page(f"{view.url}map/", "map", partial(_map_choices, view))
    if not view.published:
        yield page(f"{view.url}rules/", "edition_rules", partial(_edition_rules, site, view))
        yield page(f"{view.url}logs/", "logs" if view.is_open else "collecting", listed)
    if not view.is_open:
        yield page(
            view.url,
            "registered" if view.results.material.registrations else "collecting",
            lambda: {"registered": registered(view.results)},
        )
        return
    yield page(view.url, "rankings")
    yield page(f"{view.url}embed/", "embed")
    if view.weighs:
        yield page(f"{view.url}weights/", "weights", lambda: {"weighed": weight_list(view.results)})
    if view.albums:
        yield page(f"{view.url}gallery/", "gallery")
    if not view.published:
        yield page(f"{view.url}figures/", "figures", partial(_figures, view))
        reporter, places = Reporter(view.results), cache(partial(placed_stations, view.results))
        for entry in (entry for entry in view.results.entries.values() if entry.logs):
            yield page(view.report_url(entry), "report", partial(_report, reporter, places, entry))


def _edition_rules(site: Site, view: EditionView) -> Context:
    try:
        prose, languages = view.rulebook.prose, site.settings.languages
        return {"texts": {each: rules_text(prose, view.rules, site.locales, each, view.dates) for each in languages}}
    except VettaError:  # the prose speaks of something that this edition has removed
        return {"texts": {}}


def _figures(view: EditionView) -> Context:
    from generator.publish.views.statistics import statistics_of

    return {"statistics": statistics_of(view.results)}


def _map_choices(view: EditionView) -> Context:
    lines = [line for entry in view.results.entries.values() for line in entry.lines if view.shows_qsos]
    bands = sorted({line.band for line in lines if line.band in view.rules.bands}, key=BAND_ORDER.__getitem__)
    return {
        "rankings": [(slug(found.id), division_name(found.division, view.rules)) for found in view.rankings],
        "bands": [(band, BANDS[band].label) for band in bands],
        "modes": [(mode, mode) for mode in sorted({line.mode for line in lines if line.mode})],
        "layers": [(name, name) for name in TILE_LAYERS],
    }


def _report(reporter: Reporter, places: Callable[[], Places], entry: ScoredEntry) -> Context:
    placed = bool(entry.station.position or entry.station.locator)
    reach = reach_of(entry, places())
    return {"entry": entry, "reach": reach, "reporter": reporter, "report": reporter.report(entry), "placed": placed}
