"""The one MkDocs plugin, which hands the pages and files to MkDocs."""

import logging
from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from mkdocs.commands.build import build
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.utils import write_file

from generator.problems import VettaError
from generator.publish.site.assets import Asset
from generator.publish.site.pages import Context, SitePage
from generator.publish.site.templating import Theme
from generator.publish.views.model import Site
from generator.rules.settings import Language


class _TemplatePage(Page):
    """A page that is all template. MkDocs would set up a Markdown converter for each, which is most of its time."""

    source: SitePage
    language: Language

    def read_source(self, config: MkDocsConfig) -> None:
        self.markdown, self.meta = "", {"template": f"pages/{self.source.template}.html"}

    def render(self, config: MkDocsConfig, files: Files) -> None:
        self.content = ""


class _LateFile(File):
    """Made when it is written, so that a site's files are never all in memory."""

    asset: Asset

    def copy_file(self, dirty: bool = False) -> None:
        path = Path(self.abs_dest_path)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(self.asset.content())


class SiteWriter(BasePlugin):  # type: ignore[type-arg, no-untyped-call]
    """Runs MkDocs on one part of the site at a time, so that parts can be written side by side."""

    def __init__(self, site: Site, staging: Path, target: Path) -> None:
        """`staging` holds the files that only need copying."""
        self._site, self._mkdocs = site, MkDocsConfig()
        theme = {"name": None, "custom_dir": str(site.theme_folders[-1])}
        folders = {"docs_dir": str(staging), "site_dir": str(target)}
        self._mkdocs.load_dict({"site_name": "Vetta", "theme": theme, "plugins": [], **folders})
        failures, _ = self._mkdocs.validate()
        if failures:
            raise VettaError(None, f"The site cannot be written here: {failures[0][1]}")
        self._mkdocs.theme.dirs = [str(folder) for folder in site.theme_folders]
        self._mkdocs.theme.static_templates.clear()  # MkDocs stamps its own sitemap with the day of the build
        self._mkdocs.plugins["vetta"] = self
        logging.getLogger("mkdocs").setLevel(logging.CRITICAL)
        self._theme = Theme(site, self._mkdocs.theme.get_env())
        # A page's languages follow each other, so they share one context.
        self._context: Callable[[SitePage], Context] = lru_cache(maxsize=1)(lambda page: page.context())

    def write(self, pages: Sequence[SitePage] = (), assets: Sequence[Asset] = (), copies: bool = False) -> None:
        """With `copies`, also the theme's own files and the staged ones."""
        self._pages, self._assets, self._copies = pages, assets, copies
        build(self._mkdocs, dirty=True)  # or it would first empty the folder

    def write_outer_files(self, pages: Sequence[SitePage]) -> None:
        """The files that belong to no language, and the feeds."""
        languages = self._site.settings.languages
        outputs = [(languages[0], name, name) for name in ("index.html", "404.html", "sitemap.xml")]
        shared = {"urls": [page.url for page in pages], "speak": self._speak}
        for language, path, template in [*outputs, *((each, f"{each}/feed.xml", "feed.xml") for each in languages)]:
            text = self._theme.environment.get_template(f"pages/{template}").render(
                self._theme.enter(language, "") | shared
            )
            write_file(text.encode(), str(Path(self._mkdocs.site_dir, path)))

    def _speak(self, language: Language) -> str:
        self._theme.enter(language, "")
        return ""

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        files = Files([file for file in files if self._copies and not file.src_uri.startswith(("pages/", "parts/"))])
        unlisted = InclusionLevel.NOT_IN_NAV
        for asset in self._assets:
            late = _LateFile(asset.path, None, config.site_dir, True, dest_uri=asset.path, inclusion=unlisted)
            late.asset = asset
            files.append(late)
        for source in self._pages:
            for language in self._site.settings.languages:
                file = File.generated(config, f"{language}/{source.url}index.md", content="", inclusion=unlisted)
                page = _TemplatePage(None, file, config)
                page.source, page.language = source, language
                files.append(file)
        return files

    def on_env(self, env: jinja2.Environment, /, *, config: MkDocsConfig, files: Files) -> jinja2.Environment:
        return self._theme.environment  # the same for every part, so that each template is compiled once

    def on_page_context(self, context: Any, /, *, page: Page, config: MkDocsConfig, nav: Any) -> Any:
        assert isinstance(page, _TemplatePage)
        return self._theme.enter(page.language, page.source.url, page.source.labels) | self._context(page.source)
