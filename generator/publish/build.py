"""From a repository to its website."""

import tempfile
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import jinja2

from generator.problems import Problem, VettaError
from generator.progress import Progress
from generator.publish.assets import site_assets
from generator.publish.gather import gather_contests, gather_edition
from generator.publish.output import replacing
from generator.publish.pages import site_pages
from generator.publish.plugin import run_mkdocs
from generator.repository import Repository, from_root
from generator.repository.frozen import guard_final

Review = Callable[[list[Problem]], None]  # sees the problems before the site is written


class Built(NamedTuple):
    editions: int
    pages: int


def build_site(root: Path, out: Path, review: Review, only: str | None = None, base_url: str | None = None) -> Built:
    """All or nothing: on any error, also one that `review` raises, the previous site stays as it was."""
    repository = Repository(root)
    with replacing(out.resolve(), repository.root) as target, tempfile.TemporaryDirectory() as staging:
        site, problems = gather_contests(repository, only, base_url), []
        with Progress("Scoring") as progress:
            for edition_id in progress.track([only] if only else repository.edition_ids()):
                results = repository.results(edition_id, progress.track)
                found = [*guard_final(repository, results), *gather_edition(site, repository, results, Path(staging))]
                problems += from_root(edition_id, found)
        review(problems)
        pages, assets = list(site_pages(site)), list(site_assets(site))
        page_count = len(pages) * len(site.settings.languages)
        with Progress("Writing", page_count + len(assets)) as progress:
            try:
                run_mkdocs(site, pages, assets, Path(staging), target, progress.advance)
            except jinja2.TemplateError as failure:
                raise _in_override(failure, site.theme_folders[:-1], repository) or failure from failure
    return Built(len(site.editions), page_count)


def _in_override(failure: jinja2.TemplateError, overrides: list[Path], repository: Repository) -> VettaError | None:
    """A mistake in the repository's own templates is bad input; one in the shipped theme is a bug."""
    for frame in reversed(traceback.extract_tb(failure.__traceback__)):
        if any(Path(frame.filename).is_relative_to(folder) for folder in overrides):
            fix = "Correct the template, or delete it to use Vetta's own."
            return VettaError(repository.files.name(Path(frame.filename)), f"{failure.message}. {fix}", frame.lineno)
    return None
