"""From a repository to its website."""

import tempfile
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

import jinja2

from generator.problems import Problem, VettaError, say, warning
from generator.progress import Progress
from generator.publish.logcheck.bundles import check_assets
from generator.publish.logcheck.runtime import fetch_runtime
from generator.publish.site.assets import MAP_SETUP, Asset, site_assets, theme_files
from generator.publish.site.output import replacing
from generator.publish.site.pages import NEED_PANDAS, SitePage, site_pages
from generator.publish.site.plugin import SiteWriter
from generator.publish.site.workers import Job, run_all
from generator.publish.views.gather import gather_contests, gather_edition
from generator.publish.views.model import EditionView, Site
from generator.repository.editions import Repository, Track
from generator.repository.frozen import guard_final
from generator.repository.layout import from_root

NEARLY_TOO_LARGE = warning(
    "nearly_too_large",
    "The site has {megabytes} MB, and GitHub Pages takes at most 1000. Use fewer languages or photos, or replace old "
    "editions’ logs with their ranking.csv.",
)
WARNING_MEGABYTES = 800

T = TypeVar("T")
Review = Callable[[list[Problem]], None]  # sees the problems before the site is written
_BATCH = 60  # pages; each run of MkDocs costs about as much as three


class Built(NamedTuple):
    editions: int
    pages: int
    problems: list[Problem]  # of the site as written


def build_site(
    root: Path, out: Path, review: Review, only: str | None = None, base_url: str | None = None, log_check: bool = False
) -> Built:
    """All or nothing: on any error, also one that `review` raises, the previous site stays as it was."""
    repository = Repository(root)
    with replacing(out.resolve(), repository.root) as target, tempfile.TemporaryDirectory() as work:
        site, problems = gather_contests(repository, only, base_url), repository.misplaced_files()
        site.log_check, runtime = log_check, fetch_runtime() if log_check else None
        with Progress() as progress:
            for edition_id in progress.track([only] if only else repository.edition_ids()):
                view, found = view_edition(repository, edition_id, Path(work, "photos"), progress.track)
                site.add(view)
                problems += found
        review(problems)
        pages, writer = list(site_pages(site)), SiteWriter(site, Path(work), target)
        jobs = _jobs(writer, pages, generated_assets(site, repository, runtime, writer, pages))
        with Progress(len(jobs)) as progress:
            for _ in run_all([partial(blaming_overrides, job, site, repository) for job in jobs]):
                progress.advance()
        writer.write(assets=theme_files(site))
        megabytes = sum(path.stat().st_size for path in target.rglob("*.*")) // 10**6
    too_large = [NEARLY_TOO_LARGE.at(None, megabytes=megabytes)] if megabytes >= WARNING_MEGABYTES else []
    return Built(len(site.editions), len(pages) * len(site.settings.languages), too_large)


def view_edition(
    repository: Repository, edition_id: str, staging: Path, track: Track = iter
) -> tuple[EditionView, list[Problem]]:
    results = repository.results(edition_id, track)
    unguarded = guard_final(repository.files, repository.folder(results.edition), results)
    view, found = gather_edition(repository, results, staging)
    return view, from_root(edition_id, [*unguarded, *found])


def generated_assets(
    site: Site, repository: Repository, runtime: Path | None, writer: SiteWriter, pages: list[SitePage]
) -> list[Asset]:
    """One list for the build and the preview, so that they cannot differ."""
    for_checking = check_assets(site, repository, runtime) if runtime else ()
    return [*site_assets(site), *writer.outer_files(pages), *for_checking]


def _jobs(writer: SiteWriter, pages: list[SitePage], assets: list[Asset]) -> list[Job]:
    """What needs pandas or folium comes first, so that one worker imports them while the others write."""
    light = [page for page in pages if page.template not in NEED_PANDAS]
    return [
        partial(writer.write, [page for page in pages if page.template in NEED_PANDAS], [MAP_SETUP]),
        *(partial(writer.write, assets=assets[at : at + _BATCH * 2]) for at in range(0, len(assets), _BATCH * 2)),
        *(partial(writer.write, light[at : at + _BATCH]) for at in range(0, len(light), _BATCH)),
    ]


def blaming_overrides(job: Callable[[], T], site: Site, repository: Repository) -> T:
    """A mistake in the repository's own templates is bad input; one in the shipped theme is a bug."""
    try:
        return job()
    except jinja2.TemplateError as failure:
        for frame in reversed(traceback.extract_tb(failure.__traceback__)):
            if any(Path(frame.filename).is_relative_to(folder) for folder in site.theme_folders[:-1]):
                text = say("{message}. Correct the template, or delete it to use Vetta's own.", message=failure.message)
                raise VettaError(repository.files.name(Path(frame.filename)), text, frame.lineno) from failure
        raise
