"""The one MkDocs plugin, which hands the pages and files to MkDocs."""

import logging
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import jinja2
from mkdocs.commands.build import build
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

from generator.problems import VettaError, say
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

    def is_documentation_page(self) -> bool:
        return False  # or MkDocs would render a club's Markdown file, and not copy it

    def copy_file(self, dirty: bool = False) -> None:
        path = Path(self.abs_dest_path)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(self.asset.content())


class SiteWriter(BasePlugin):  # type: ignore[type-arg, no-untyped-call]
    """Runs MkDocs on one part of the site at a time, so that parts can be written side by side."""

    def __init__(self, site: Site, work: Path, target: Path) -> None:
        """`work` is a folder for compiled templates."""
        self._site, self._mkdocs = site, MkDocsConfig()
        (work / "docs").mkdir(exist_ok=True)  # MkDocs wants one, although every page is generated
        theme = {"name": None, "custom_dir": str(site.theme_folders[-1])}
        folders = {"docs_dir": str(work / "docs"), "site_dir": str(target)}
        self._mkdocs.load_dict({"site_name": "Vetta", "theme": theme, "plugins": [], **folders})
        failures, _ = self._mkdocs.validate()
        if failures:
            raise VettaError(None, say("The site cannot be written here: {value}", value=failures[0][1]))
        self._mkdocs.theme.dirs = [str(folder) for folder in site.theme_folders]
        self._mkdocs.theme.static_templates.clear()  # MkDocs stamps its own sitemap with the day of the build
        self._mkdocs.plugins["vetta"] = self
        logging.getLogger("mkdocs").setLevel(logging.CRITICAL)
        self._theme = Theme(site, self._mkdocs.theme.get_env())
        self._theme.environment.bytecode_cache = jinja2.FileSystemBytecodeCache(str(work))
        # A page's languages follow each other, so they share one context.
        self._context: Callable[[Callable[[], Context]], Context] = lru_cache(maxsize=1)(lambda make: make())

    def write(self, pages: Sequence[SitePage] = (), assets: Sequence[Asset] = ()) -> None:
        self._pages, self._assets = pages, assets
        build(self._mkdocs, dirty=True)  # or it would first empty the folder

    def outer_files(self, pages: Sequence[SitePage]) -> list[Asset]:
        """The files that belong to no language, and the feeds."""
        languages = self._site.settings.languages
        outputs = [(languages[0], name, name) for name in ("index.html", "404.html", "sitemap.xml")]
        outputs += [(each, f"{each}/feed.xml", "feed.xml") for each in languages]
        shared = {"urls": [page.url for page in pages if page.template != "embed"], "speak": self._speak}

        def render(language: Language, template: str) -> bytes:
            found = self._theme.environment.get_template(f"pages/{template}")
            return found.render(self._theme.enter(language, "") | shared).encode()

        return [Asset(path, partial(render, language, template)) for language, path, template in outputs]

    def render(self, page: SitePage, language: Language) -> bytes:
        """One page as `write` would store it."""
        template = self._theme.environment.get_template(f"pages/{page.template}.html")
        return template.render(self._names(page, language)).encode(errors="xmlcharrefreplace")

    def _names(self, page: SitePage, language: Language) -> Context:
        return self._theme.enter(language, page.url, page.labels) | self._context(page.context)

    def _speak(self, language: Language) -> str:
        self._theme.enter(language, "")
        return ""

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        files = Files([])  # MkDocs would pick among the theme's files by rules of its own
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
        return self._names(page.source, page.language)
