"""Brings the theme's catalogues up to date with the code and the templates: python -m tools.messages"""

import re
from functools import cache
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_dir
from babel.messages.pofile import read_po, write_po

PROJECT = Path(__file__).parent.parent
LOCALES = PROJECT / "site_templates" / "locales"
TRANSLATED = ("it", "fr", "de")
FOLDERS = ("", "commands")
_KEYWORDS = {**DEFAULT_KEYWORDS, "say": None, "NN_": (1, 2), "error": (2,), "warning": (2,), "note": (2,)}
_METHODS = [("generator/**.py", "python"), ("site_templates/**.html", "jinja2"), ("site_templates/**.xml", "jinja2")]
# What no page and no letter says has a catalogue of its own, so that a build need not read it.
_COMMANDS = re.compile(
    r"generator/(cli/|manage/(?!mail/(letters|drafts))|rules/|scoring/review/hints|publish/(build|site/output|logcheck/runtime))"
)


@cache
def wanted_messages() -> dict[str, Catalog]:
    """By folder."""
    catalogues = {folder: Catalog() for folder in FOLDERS}
    found = list(extract_from_dir(PROJECT, _METHODS, {"**": {"silent": "false"}}, _KEYWORDS))
    on_site = {message for file, _, message, _, _ in found if not _COMMANDS.match(file)}
    for _, _, message, _, _ in found:
        if message != "{reason}":
            catalogues["" if message in on_site else "commands"].add(message)
    return catalogues


def read_catalogue(language: str, folder: str = "") -> Catalog:
    with (LOCALES / folder / f"{language}.po").open("rb") as file:
        return read_po(file, language)


def write_catalogue(catalogue: Catalog, folder: str) -> None:
    with (LOCALES / folder / f"{catalogue.locale}.po").open("wb") as file:
        write_po(file, catalogue, width=0, no_location=True, ignore_obsolete=True)


def main() -> None:
    for language in TRANSLATED:
        catalogues = {folder: read_catalogue(language, folder) for folder in FOLDERS}
        known = {message.id: message.string for each in catalogues.values() for message in each if message.id}
        for folder, catalogue in catalogues.items():
            catalogue.update(wanted_messages()[folder], no_fuzzy_matching=True, update_creation_date=False)
            catalogue.version, catalogue.msgid_bugs_address = "1", "-"
            for message in catalogue:
                message.flags.clear()
                message.string = known.get(message.id, message.string)
            write_catalogue(catalogue, folder)
        missing = sum(not "".join(message.string or "") for each in catalogues.values() for message in each)
        print(f"{language}: {missing} to translate")


if __name__ == "__main__":
    main()
