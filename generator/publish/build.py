"""From a repository to its website."""

import tempfile
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import jinja2

from generator.problems import Problem, VettaError
from generator.progress import Progress
from generator.publish.site.assets import MAP_SETUP, Asset, site_assets
from generator.publish.site.output import replacing
from generator.publish.site.pages import NEED_PANDAS, SitePage, site_pages
from generator.publish.site.plugin import SiteWriter
from generator.publish.site.workers import Job, run_all
from generator.publish.views.gather import gather_contests, gather_edition
from generator.repository.editions import Repository
from generator.repository.frozen import guard_final
from generator.repository.layout import from_root

Review = Callable[[list[Problem]], None]  # sees the problems before the site is written
_BATCH = 60  # pages; each run of MkDocs costs about as much as three


class Built(NamedTuple):
    editions: int
    pages: int


def build_site(root: Path, out: Path, review: Review, only: str | None = None, base_url: str | None = None) -> Built:
    """All or nothing: on any error, also one that `review` raises, the previous site stays as it was."""
    repository = Repository(root)
    with replacing(out.resolve(), repository.root) as target, tempfile.TemporaryDirectory() as staging:
        site, problems = gather_contests(repository, only, base_url), repository.misplaced_files()
        with Progress("Scoring") as progress:
            for edition_id in progress.track([only] if only else repository.edition_ids()):
                results = repository.results(edition_id, progress.track)
                found = [
                    *guard_final(repository.files, repository.folder(results.edition), results),
                    *gather_edition(site, repository, results, Path(staging)),
                ]
                problems += from_root(edition_id, found)
        review(problems)
        pages = list(site_pages(site))
        jobs = _jobs(SiteWriter(site, Path(staging), target), pages, list(site_assets(site)))
        with Progress("Writing", len(jobs)) as progress:
            for _ in run_all([partial(_blaming_overrides, job, site.theme_folders[:-1], repository) for job in jobs]):
                progress.advance()
    return Built(len(site.editions), len(pages) * len(site.settings.languages))


def _jobs(writer: SiteWriter, pages: list[SitePage], assets: list[Asset]) -> list[Job]:
    """What needs pandas or folium comes first, so that one worker imports them while the others write."""
    light = [page for page in pages if page.template not in NEED_PANDAS]
    return [
        partial(writer.write, [page for page in pages if page.template in NEED_PANDAS], [MAP_SETUP]),
        *(partial(writer.write, assets=assets[at : at + _BATCH * 2]) for at in range(0, len(assets), _BATCH * 2)),
        *(partial(writer.write, light[at : at + _BATCH]) for at in range(0, len(light), _BATCH)),
        partial(writer.write, copies=True),
        partial(writer.write_outer_files, pages),
    ]


def _blaming_overrides(job: Job, overrides: list[Path], repository: Repository) -> None:
    """A mistake in the repository's own templates is bad input; one in the shipped theme is a bug."""
    try:
        job()
    except jinja2.TemplateError as failure:
        for frame in reversed(traceback.extract_tb(failure.__traceback__)):
            if any(Path(frame.filename).is_relative_to(folder) for folder in overrides):
                text = f"{failure.message}. Correct the template, or delete it to use Vetta's own."
                raise VettaError(repository.files.name(Path(frame.filename)), text, frame.lineno) from failure
        raise
