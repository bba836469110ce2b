"""Brings the theme's catalogues up to date with the code and the templates: python -m tools.messages"""

import ast
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

PROJECT = Path(__file__).parent.parent
LOCALES = PROJECT / "site_templates" / "locales"
TRANSLATED = ("it", "fr", "de")
FOLDERS = ("", "commands")
# The arguments that hold the text, by function.
_MARKERS = {
    **dict.fromkeys(("_", "N_", "gettext", "say"), slice(1)),
    **dict.fromkeys(("NN_", "ngettext"), slice(2)),
    **dict.fromkeys(("error", "warning", "note"), slice(1, 2)),
}
_TEMPLATES = [("site_templates/**.html", "jinja2"), ("site_templates/**.xml", "jinja2")]
# What no page and no letter says has a catalogue of its own, so that a build need not read it.
_COMMANDS = re.compile(
    r"generator/(cli/|manage/(?!mail/(letters|drafts))|rules/|scoring/review/hints|publish/(build|site/output|logcheck/runtime))"
)


def _in_code() -> Iterator[tuple[str, str | tuple[str, ...]]]:
    """Babel's own reader loses a message that stands among the arguments of another."""
    for path in sorted((PROJECT / "generator").rglob("*.py")):
        calls = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            name = ast.unparse(call.func).removeprefix("self.").removeprefix("locale.")
            texts = tuple(
                str(arg.value) for arg in call.args[_MARKERS.get(name, slice(0))] if isinstance(arg, ast.Constant)
            )
            if texts:
                yield path.relative_to(PROJECT).as_posix(), texts if len(texts) > 1 else texts[0]


@cache
def wanted_messages() -> dict[str, Catalog]:
    """By folder."""
    catalogues = {folder: Catalog() for folder in FOLDERS}
    in_templates = extract_from_dir(PROJECT, _TEMPLATES, {"**": {"silent": "false"}})
    found = [*_in_code(), *((file, message) for file, _, message, _, _ in in_templates)]
    on_site = {message for file, message in found if not _COMMANDS.match(file)}
    for _, message in found:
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
