"""What the page loads besides the runtime: the engine, and a contest's rules and lists. Never a log."""

import hashlib
import importlib.resources
import json
from collections.abc import Iterator
from functools import lru_cache, partial
from pathlib import Path

import generator
from generator.publish.language.catalogues import compiled
from generator.publish.logcheck.archives import zipped
from generator.publish.site.assets import Asset
from generator.publish.views.model import ContestView, EditionView, Site
from generator.publish.views.rulebook import without_private_comments
from generator.readers.lists.model import Registration, SummitIndex
from generator.repository.editions import Repository
from generator.repository.kept_rules import summits_csv
from generator.repository.layout import COUNTRY_FILE
from generator.rules.schema import Summits
from generator.rules.settings import toml_text
from generator.scoring.documents import Cell, to_csv

_PACKAGE = Path(generator.__file__).parent
_NOT_IN_A_BROWSER = ("bundled/", "cli/", "manage/starter/", "publish/site/", "publish/media/")


def check_assets(site: Site, repository: Repository, runtime: Path) -> Iterator[Asset]:
    """The large files lie in a folder named by their content, so a browser may keep them for good."""
    engine, paths = _engine(tuple(_catalogues(site))), sorted(runtime.iterdir())
    version = hashlib.sha256(runtime.name.encode() + engine).hexdigest()[:12]
    yield from (Asset(f"assets/check/{version}/{path.name}", path.read_bytes) for path in paths)
    yield Asset(f"assets/check/{version}/engine.zip", partial(bytes, engine))
    listing = {
        "version": version,
        "sizes": {path.name: path.stat().st_size for path in paths} | {"engine.zip": len(engine)},
    }
    yield Asset("assets/check/files.json", json.dumps(listing).encode)
    for contest in site.contests:
        yield Asset(f"data/{contest.url}check.zip", partial(_rules, contest, repository))


@lru_cache(maxsize=1)
def _engine(catalogues: tuple[tuple[str, bytes], ...]) -> bytes:
    paths = {
        path.relative_to(_PACKAGE).as_posix(): path for path in (*_PACKAGE.rglob("*.py"), *_PACKAGE.glob("data/*"))
    }
    files = {
        f"generator/{name}": path.read_bytes() for name, path in paths.items() if not name.startswith(_NOT_IN_A_BROWSER)
    }
    return zipped(files | dict(catalogues))


def _catalogues(site: Site) -> Iterator[tuple[str, bytes]]:
    for language in site.settings.languages:
        found = (
            folder / part / f"{language}.po"
            for folder in site.theme_folders
            for part in ("locales", "locales/commands")
        )
        for number, path in enumerate(path for path in found if path.is_file()):
            yield f"catalogues/{language}-{number}.mo", compiled(path.read_bytes())


def _rules(contest: ContestView, repository: Repository) -> bytes:
    """A results repository without logs."""
    contest_id, summits = contest.source.id, contest.source.rules.contest.summits
    content = {
        "contest.toml": contest.rulebook.settings["contest.toml"],
        "labels.json": json.dumps(contest.rulebook.labels).encode(),
    }
    if shared := repository.list_in(repository.content(contest_id), "summits"):
        content["summits.csv"] = _summits(repository.summits_in(shared)[0], summits)
    if contest.source.rules.uses_countries:
        content[COUNTRY_FILE] = repository.country_file(f"{contest_id}/-")
    files = {f"content/{contest_id}/{name}": data for name, data in content.items()}
    for zone in {
        rules.contest.time_zone for rules in (contest.source.rules, *(view.rules for view in contest.editions))
    }:
        files |= (
            {f"zones/{zone}": importlib.resources.files("tzdata.zoneinfo").joinpath(zone).read_bytes()} if zone else {}
        )
    for view in contest.editions:
        if view.status in ("collecting", "provisional"):
            files |= {f"logs/{view.url}{name}": data for name, data in _edition(view, repository)}
    return zipped(files)


def _edition(view: EditionView, repository: Repository) -> Iterator[tuple[str, bytes]]:
    folder, material = repository.folder(view.edition), view.results.material
    settings = repository.files.read_needed(folder / "edition.toml") if (folder / "edition.toml").exists() else b""
    yield "edition.toml", without_private_comments(toml_text(settings)).encode()
    if material.summits is not None and repository.list_in(folder, "summits"):
        yield "summits.csv", _summits(material.summits, view.contest.summits)
    if material.registrations is not None:
        headings: list[Cell] = [
            "call",
            "registered_on",
            "mode",
            "site",
            "canton",
            "altitude_m",
            "locator",
            "north",
            "east",
        ]
        yield "registrations.csv", to_csv([headings, *map(_public, material.registrations.values())]).encode()


def _public(registration: Registration) -> list[Cell]:
    """Written anew from what was read, since the manager's own file can hold anything."""
    station, day = registration.station, registration.registered_on
    place = station.site, station.canton, station.altitude, station.locator
    return [
        station.call,
        day.isoformat() if day else None,
        registration.modes,
        *place,
        *(station.position or (None, None)),
    ]


def _summits(index: SummitIndex, rule: Summits) -> bytes:
    counting = {
        "",
        *(name.upper().strip("/") for name in rule.associations),
        *(r.upper().rpartition("/")[0] for r in rule.border),
    }
    return summits_csv(index, counting if rule.associations else None).encode()
