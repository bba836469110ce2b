"""Reading and scoring a whole repository for the site."""

from collections import ChainMap
from pathlib import Path

from generator.problems import Problem, VettaError, say
from generator.publish.language.locales import Locale
from generator.publish.media.albums import gather_albums
from generator.publish.views.model import ContestView, EditionView, Site
from generator.publish.views.rulebook import read_rulebook
from generator.publish.views.rules_text import rules_text
from generator.repository.editions import Repository
from generator.repository.files import bundled
from generator.rules.loading import ContestRules
from generator.rules.settings import LANGUAGES, validate
from generator.rules.site import SiteSettings
from generator.scoring.results import Results, score


def gather_contests(repository: Repository, only: str | None = None, base_url: str | None = None) -> Site:
    """The site without its editions."""
    table = repository.files.toml(repository.root / "content" / "site.toml")
    settings = validate(SiteSettings, "content/site.toml", table)
    if base_url:
        settings = validate(SiteSettings, "--base-url", {**table, "base_url": base_url})
    contest_ids = [repository.edition(only).contest_id] if only else repository.contest_ids()
    sources = [repository.contest(name) for name in contest_ids]
    books = [read_rulebook(repository.files, repository.content(source.id)) for source in sources]
    theme_folders, labels = _theme_folders(repository), ChainMap(*(dict(book.labels) for book in reversed(books)))
    locales = {language: Locale(language, theme_folders, dict(labels)) for language in LANGUAGES}
    contests = [
        ContestView(
            source,
            book,
            {language: rules_text(book.prose, source.rules, locales, language) for language in settings.languages},
            _example(repository, source),
        )
        for source, book in zip(sources, books, strict=True)
    ]
    return Site(settings, locales, contests, theme_folders)


def gather_edition(repository: Repository, results: Results, staging: Path) -> tuple[EditionView, list[Problem]]:
    """An edition as the site shows it, and its problems for the manager."""
    albums, of_media = gather_albums(repository, results, staging)
    problems, edition = [*results.problems, *of_media], results.edition
    overrides = [repository.folder(edition) / "edition.toml"] if edition.changes or edition.settings.remove else []
    book = read_rulebook(repository.files, repository.rules_folder(edition.id), *overrides)
    return EditionView(results, book, albums, problems), problems


def _theme_folders(repository: Repository) -> list[Path]:
    shipped, overrides = bundled("site_templates").resolve(), repository.root / "site_templates"
    if not overrides.is_dir() or overrides == shipped:
        return [shipped]
    for path in (overrides, *overrides.rglob("*")):
        if path.is_symlink():
            raise VettaError(
                repository.files.name(path), say("A link here could publish any file. Put the file itself here.")
            )
    return [overrides, shipped]


def _example(repository: Repository, contest: ContestRules) -> Results | None:
    """The worked example of the rules page: a tiny edition, scored like any other."""
    folder = repository.content(contest.id) / "example"
    if not folder.is_dir() or not repository.files.is_inside(folder):
        return None
    edition = repository.edition_in(folder, contest, "example")
    return score(edition, repository.material(edition, folder, shared_lists=False))
