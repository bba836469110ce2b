"""Messages in the page's language. Babel is too large to send, so the page itself writes the figures."""

import gettext
import io
import json
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from generator.problems import Message, Problem
from generator.radio.bands import BandLabel
from generator.rules.settings import Label


class Voice:
    def __init__(self, language: str, catalogues: Path, labels: Path, number: Callable[[float], str]) -> None:
        self._language, self._number, self._catalogue = language, number, gettext.NullTranslations()
        self._labels = json.loads(labels.read_bytes())
        for path in sorted(catalogues.glob(f"{language}-*.mo")):
            self._catalogue.add_fallback(gettext.GNUTranslations(io.BytesIO(path.read_bytes())))

    def __call__(self, value: object) -> str:
        if isinstance(value, Message):
            return value.render(self._catalogue.gettext, self)
        if isinstance(value, Label):
            texts: dict[Any, str] = self._labels.get(value.text, {}) if isinstance(value.text, str) else value.text
            return texts.get(self._language) or str(value)
        if isinstance(value, int | float | Decimal):
            return self._number(float(value))
        if isinstance(value, BandLabel):
            return value.replace(".", self._number(0.5)[1])
        return value.isoformat() if isinstance(value, date) else "" if value is None else str(value)

    def problem(self, problem: Problem) -> dict[str, object]:
        return {
            "severity": problem.severity,
            "code": problem.code,
            "place": problem.place,
            "text": self(problem.message),
        }
