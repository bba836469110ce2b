"""The theme's message catalogues: one for the site, and one more for what only the commands say."""

import gettext
import io
from functools import cache
from pathlib import Path

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po


def catalogue(language: str, theme_folders: list[Path], with_commands: bool = False) -> gettext.NullTranslations:
    """An override need only hold the messages that it changes."""
    chain = gettext.NullTranslations()
    for folder in theme_folders:
        for name in ("locales", "locales/commands") if with_commands else ("locales",):
            if (path := folder / name / f"{language}.po").is_file():
                chain.add_fallback(gettext.GNUTranslations(io.BytesIO(compiled(path.read_bytes()))))
    return chain


@cache
def compiled(source: bytes) -> bytes:
    data = io.BytesIO()
    write_mo(data, read_po(io.BytesIO(source)))
    return data.getvalue()
