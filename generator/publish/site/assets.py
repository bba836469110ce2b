"""Every file of the site that is not a page."""

import json
import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from xstatic.pkg import leaflet

from generator.publish.downloads import exports
from generator.publish.downloads.calendar_file import calendar_file
from generator.publish.downloads.forms import blank_form
from generator.publish.language.locales import Locale
from generator.publish.maps import markers
from generator.publish.maps.leaflet import setup_script
from generator.publish.views.model import EditionView, Site
from generator.publish.views.rulebook import Rulebook
from generator.scoring.model import ScoredEntry
from generator.scoring.standings import Standing


class Asset(NamedTuple):
    path: str
    content: Callable[[], bytes]


_NOT_COPIED = re.compile(r"^(pages|parts|locales)/|(^|/)(\.git\w*|\.DS_Store|Thumbs\.db|desktop\.ini|Icon\r)(/|$)")
_ONLY_FOR_LOG_CHECK = ("assets/check.js", "assets/check.css", "assets/check-worker.js")
MAP_SETUP = Asset("assets/map-setup.js", lambda: setup_script().encode())


def site_assets(site: Site) -> Iterator[Asset]:
    for name in ("leaflet.js", "leaflet.css"):
        yield Asset(f"assets/leaflet/{name}", (Path(leaflet.BASE_DIR) / name).read_bytes)
    for language in site.settings.languages:
        locale = site.locales[language]
        yield Asset(f"{language}/calls.js", partial(_search_index, site, locale))
        for contest in site.contests:
            yield Asset(contest.form_url(language), partial(blank_form, contest.source.rules, locale))
    for contest in site.contests:
        yield from _settings_files(f"data/{contest.url}", contest.rulebook)
        for season in contest.seasons:
            yield Asset(f"{season.data_url}{season.year}.json", partial(exports.season_as_json, season.season))
            yield Asset(f"{season.data_url}{season.year}.csv", partial(exports.season_as_csv, season.season))
    yield Asset("data/calendar.ics", partial(calendar_file, site))
    for view in site.editions:
        yield from _settings_files(view.data_url, view.rulebook)
        yield from _edition_assets(site, view)


def theme_files(site: Site) -> list[Asset]:
    """Every file of the theme and its overrides that is no template or catalogue. They win over all else."""
    found = {}
    for folder in reversed(site.theme_folders):
        for path in sorted(folder.rglob("*")):
            name = path.relative_to(folder).as_posix()
            is_unused = not site.log_check and name in _ONLY_FOR_LOG_CHECK
            if path.is_file() and not _NOT_COPIED.search(name) and not is_unused:
                found[name] = Asset(name, path.read_bytes)
    return list(found.values())


def _settings_files(url: str, rulebook: Rulebook) -> Iterator[Asset]:
    return (Asset(url + name, partial(bytes, data)) for name, data in rulebook.settings.items())


def _edition_assets(site: Site, view: EditionView) -> Iterator[Asset]:
    yield Asset(f"{view.data_url}results.json", partial(exports.results_json, view))
    yield Asset(f"{view.data_url}results.csv", partial(exports.results_csv, view))
    yield Asset(f"{view.data_url}results.xlsx", partial(exports.results_xlsx, view))
    for photo in (photo for album in view.albums.values() for photo in album.photos):
        yield Asset(photo.url, photo.path.read_bytes)
        yield Asset(photo.thumbnail_url, photo.thumbnail_path.read_bytes)
    if view.has_map:
        yield Asset(f"{view.data_url}map.js", partial(_map_data, view))
    for entry in view.results.entries.values() if view.is_open else ():
        for url, standing in view.diplomas_of(entry).items():
            yield Asset(url, partial(diploma_of, site, view, entry, standing))


def _map_data(view: EditionView) -> bytes:
    data = markers.map_data(view.results, view.shows_qsos) if view.is_open else markers.registrations_only(view.results)
    return markers.data_script(data).encode()


def diploma_of(site: Site, view: EditionView, entry: ScoredEntry, standing: Standing | None) -> bytes:
    from generator.publish.downloads.diplomas import diploma  # slow to import, and many contests give none

    return diploma(view, entry, standing, site.locales[view.contest.language].with_labels(view.rulebook.labels))


def _search_index(site: Site, locale: Locale) -> bytes:
    """For each station: its base call, its call, its latest report, and what that says."""
    rows = []
    for base, [(view, entry), *_] in site.stations.items():
        standing = view.best_standing(entry)
        rank = [locale.gettext("Rank {rank}", rank=standing.rank)] if standing and standing.rank else []
        summary = " · ".join([f"{locale.label(view.contest.name)} {locale.label(view.title)}", *rank])
        rows.append([base, entry.call, view.report_url(entry), summary])
    return f"var vettaCalls = {json.dumps(rows, separators=(',', ':'))};\n".encode()
