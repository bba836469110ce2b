"""Brings the theme's catalogues up to date with the code and the templates: python -m tools.messages"""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_dir
from babel.messages.pofile import read_po, write_po

PROJECT = Path(__file__).parent.parent
LOCALES = PROJECT / "site_templates" / "locales"
TRANSLATED = ("it", "fr", "de")
_KEYWORDS = {**DEFAULT_KEYWORDS, "say": None, "NN_": (1, 2), "error": (2,), "warning": (2,), "note": (2,)}
# What only the manager sees, on the terminal, stays in English.
_METHODS = [
    *(
        (f"generator/{path}", "ignore")
        for path in ("cli/**", "manage/**", "scoring/review/hints.py", "repository/frozen.py", "repository/editions.py")
    ),
    ("generator/**.py", "python"),
    ("site_templates/**.html", "jinja2"),
    ("site_templates/**.xml", "jinja2"),
]


def wanted_messages() -> Catalog:
    catalogue = Catalog()
    found = extract_from_dir(PROJECT, _METHODS, {"**": {"silent": "false"}}, _KEYWORDS)
    for _, _, message, _, _ in found:
        if message != "{reason}":
            catalogue.add(message)
    return catalogue


def read_catalogue(language: str) -> Catalog:
    with (LOCALES / f"{language}.po").open("rb") as file:
        return read_po(file, language)


def main() -> None:
    wanted = wanted_messages()
    for language in TRANSLATED:
        catalogue = read_catalogue(language)
        catalogue.update(wanted, no_fuzzy_matching=True, update_creation_date=False)
        catalogue.version, catalogue.msgid_bugs_address = "1", "-"
        for message in catalogue:
            message.flags.clear()
        with (LOCALES / f"{language}.po").open("wb") as file:
            write_po(file, catalogue, width=0, no_location=True, ignore_obsolete=True)
        print(f"{language}: {sum(not message.string for message in catalogue)} to translate")


if __name__ == "__main__":
    main()
