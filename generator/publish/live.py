"""A site that is never written: it scores only what changed, and makes each file when it is asked for."""

import os
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from generator.problems import Problem
from generator.publish.build import blaming_overrides, generated_assets, view_edition
from generator.publish.site.assets import MAP_SETUP, theme_files
from generator.publish.site.pages import site_pages
from generator.publish.site.plugin import SiteWriter
from generator.publish.views.gather import gather_contests
from generator.publish.views.model import EditionView, Site
from generator.repository.editions import Repository

Files = dict[str, Callable[[], bytes]]  # by path in the site
Stamps = list[tuple[str, int, int]]


def stamps(*folders: Path) -> Stamps:
    """They differ after any change below the folders."""
    paths = (
        f"{at}{os.sep}{name}" for folder in folders for at, inner, names in os.walk(folder) for name in inner + names
    )
    return sorted((path, (found := os.lstat(path)).st_mtime_ns, found.st_size) for path in paths)


class _Scored(NamedTuple):
    stamps: Stamps
    view: EditionView
    problems: list[Problem]
    staging: Path


class LiveSite:
    def __init__(self, root: Path, work: Path, only: str | None, runtime: Path | None = None) -> None:
        self._root, self._work, self._only, self._runtime = root, work, only, runtime
        self._bare: tuple[Stamps, Site] | None = None  # without editions
        self._scored: dict[str, _Scored] = {}

    def refresh(self) -> tuple[Files, list[Problem]]:
        repository, shared = Repository(self._root), stamps(self._root / "content", self._root / "site_templates")
        if not self._bare or self._bare[0] != shared:
            self._bare = shared, gather_contests(repository, self._only)
        bare, problems = self._bare[1], repository.misplaced_files()
        site = replace(
            bare, contests=[replace(contest, editions=[]) for contest in bare.contests], log_check=bool(self._runtime)
        )
        for edition_id in [self._only] if self._only else repository.edition_ids():
            scored = self._edition(repository, edition_id, shared)
            site.add(scored.view)
            problems += scored.problems
        return self._files(site, repository), problems

    def _edition(self, repository: Repository, edition_id: str, shared: Stamps) -> _Scored:
        # The theme has no bearing on a score.
        content = [stamp for stamp in shared if stamp[0].startswith(str(self._root / "content"))]
        now, before = content + stamps(repository.files.path("logs", edition_id)), self._scored.get(edition_id)
        if not before or before.stamps != now:
            staging = Path(tempfile.mkdtemp(dir=self._work))
            self._scored[edition_id] = _Scored(now, *view_edition(repository, edition_id, staging), staging)
            if before:
                shutil.rmtree(before.staging)
        return self._scored[edition_id]

    def _files(self, site: Site, repository: Repository) -> Files:
        pages, writer = list(site_pages(site)), SiteWriter(site, self._work, self._work / "unused")
        files: Files = {
            f"{language}/{page.url}index.html": partial(writer.render, page, language)
            for page in pages
            for language in site.settings.languages
        }
        files.update([MAP_SETUP, *generated_assets(site, repository, self._runtime, writer, pages), *theme_files(site)])
        return {path: partial(blaming_overrides, make, site, repository) for path, make in files.items()}
