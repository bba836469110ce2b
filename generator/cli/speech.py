"""The language that the commands answer in. JSON and CSV never pass through here."""

import locale
import os
import sys
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from generator.problems import Message

_TRANSLATED = ("it", "fr", "de")
_roots: list[Path] = []


@cache
def language() -> str:
    asked = os.environ.get("VETTA_LANGUAGE", "")[:2].lower()
    if asked in (*_TRANSLATED, "en"):
        return asked
    system = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if sys.platform == "win32" and not system:
        import ctypes

        system = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    # As in gettext, LANGUAGE is a list of wishes, and counts only beside a real locale.
    wishes = os.environ.get("LANGUAGE", "").split(":") if system.partition(".")[0] not in ("", "C", "POSIX") else []
    return next((code for wish in (*wishes, system) if (code := wish[:2].lower()) in (*_TRANSLATED, "en")), "en")


def note_root(root: Path) -> Path:
    """Its contests' translations name the categories in messages."""
    _roots.append(root)
    return root


def translate(text: str) -> str:
    return text if language() == "en" or not text else _catalogue().gettext(text)


def spoken(message: Message) -> str:
    return message.render() if language() == "en" else message.render(translate, _show)


def counted(forms: tuple[str, str], count: int) -> str:
    text: str = forms[count != 1] if language() == "en" else _catalogue().ngettext(*forms, count)
    return text.format(count=count)


@cache
def _catalogue() -> Any:
    from generator.publish.language.catalogues import catalogue  # slow to import, and English needs none
    from generator.repository.files import bundled

    return catalogue(language(), [bundled("site_templates")], with_commands=True)


@cache
def _labels() -> Mapping[str, Mapping[str, str]]:
    labels = {}
    for path in (path for root in _roots for path in sorted(root.glob("content/*/translations.toml"))):
        with suppress(ValueError, OSError, TypeError):  # it is reported where the site is built
            labels.update(tomllib.loads(path.read_text(encoding="utf-8-sig")).get("text", {}))
    return labels


def _show(value: object) -> str:
    from generator.rules.settings import Label

    if not isinstance(value, Label):
        return str(value)
    texts: object = _labels().get(value.text) if isinstance(value.text, str) else value.text
    return str((texts.get(language()) if isinstance(texts, dict) else None) or value)
