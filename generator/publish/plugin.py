"""The one MkDocs plugin, which hands the pages and files to MkDocs, and the call that runs it."""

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

from generator.problems import VettaError
from generator.publish.assets import Asset
from generator.publish.model import Site
from generator.publish.pages import Context, SitePage
from generator.publish.templating import Theme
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
    done: Callable[[], None]

    def copy_file(self, dirty: bool = False) -> None:
        path = Path(self.abs_dest_path)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(self.asset.content())
        self.done()


class _VettaPlugin(BasePlugin):  # type: ignore[type-arg, no-untyped-call]
    def __init__(
        self, site: Site, pages: Sequence[SitePage], assets: Sequence[Asset], done: Callable[[], None]
    ) -> None:
        self._site, self._pages, self._assets, self._done = site, pages, assets, done
        # A page's languages follow each other, so they share one context.
        self._context: Callable[[SitePage], Context] = lru_cache(maxsize=1)(lambda page: page.context())

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        for file in [file for file in files if file.src_uri.startswith(("pages/", "parts/"))]:
            files.remove(file)
        for asset in self._assets:
            late = _LateFile(
                asset.path, None, config.site_dir, True, dest_uri=asset.path, inclusion=InclusionLevel.NOT_IN_NAV
            )
            late.asset, late.done = asset, self._done
            files.append(late)
        for source in self._pages:
            for language in self._site.settings.languages:
                path = f"{language}/{source.url}index.md"
                file = File.generated(config, path, content="", inclusion=InclusionLevel.NOT_IN_NAV)
                page = _TemplatePage(None, file, config)
                page.source, page.language = source, language
                files.append(file)
        return files

    def on_env(self, env: jinja2.Environment, /, *, config: MkDocsConfig, files: Files) -> jinja2.Environment:
        self._theme = Theme(self._site, env)
        return env

    def on_page_context(self, context: Any, /, *, page: Page, config: MkDocsConfig, nav: Any) -> Any:
        assert isinstance(page, _TemplatePage)
        self._done()
        return self._theme.enter(page.language, page.source.url) | self._context(page.source)

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        """The files that belong to no language, and the feeds."""
        languages = self._site.settings.languages
        outputs = [(languages[0], name, name) for name in ("index.html", "404.html", "sitemap.xml")]
        for language, path, template in [*outputs, *((each, f"{each}/feed.xml", "feed.xml") for each in languages)]:
            context = {
                **self._theme.enter(language, ""),
                "urls": [page.url for page in self._pages],
                "speak": self._speak,
            }
            text = self._theme.environment.get_template(f"pages/{template}").render(context)
            Path(config.site_dir, path).write_bytes(text.encode())

    def _speak(self, language: Language) -> str:
        self._theme.enter(language, "")
        return ""


def run_mkdocs(
    site: Site,
    pages: Sequence[SitePage],
    assets: Sequence[Asset],
    staging: Path,
    target: Path,
    done: Callable[[], None],
) -> None:
    """`staging` holds the files that only need copying."""
    config = MkDocsConfig()
    theme = {"name": None, "custom_dir": str(site.theme_folders[-1])}
    config.load_dict(
        {"site_name": "Vetta", "docs_dir": str(staging), "site_dir": str(target), "theme": theme, "plugins": []}
    )
    failures, _ = config.validate()
    if failures:
        raise VettaError(None, f"The site cannot be written here: {failures[0][1]}")
    config.theme.dirs = [str(folder) for folder in site.theme_folders]
    config.theme.static_templates.clear()  # MkDocs stamps its own sitemap with the day of the build
    config.plugins["vetta"] = _VettaPlugin(site, pages, assets, done)
    logging.getLogger("mkdocs").setLevel(logging.CRITICAL)
    build(config)
