"""An exchange written as a row of words, sorted into its parts by their look and the contest's order."""

import re
from collections.abc import Sequence
from functools import cache

from generator.radio.locators import clean_locator, is_locator
from generator.radio.references import parse_reference
from generator.readers.log import STANDARD_PARTS, Exchange

_ANY_CONTEST = (*STANDARD_PARTS, "text")
_FUSED = re.compile(r"[1-5][1-9]\d{3,4}")


@cache
def shape(word: str) -> str:
    if _FUSED.fullmatch(word):
        return "fused"
    if word.rstrip("/").isdigit() or word.upper() == "5NN":
        return "number"
    if is_locator(clean_locator(word)):
        return "locator"
    if len(word) > 4 and parse_reference(word):
        return "reference"
    return "letters" if word.isalpha() else "word"


def sort_words(row: Sequence[str], parts: tuple[str, ...]) -> Exchange:
    exchange: Exchange = {}
    for index, part in _plan(parts, *map(shape, row)):
        exchange[part] = f"{exchange[part]} {row[index]}" if part in exchange else row[index]
    return exchange


@cache
def _plan(parts: tuple[str, ...], *shapes: str) -> list[tuple[int, str]]:
    """The part for each word that the contest exchanges. A text takes all the words that are left."""
    parts = parts or _ANY_CONTEST
    plan = [found if found in parts and shapes.index(found) == i else "" for i, found in enumerate(shapes)]
    waiting = [part for part in parts if part not in plan]
    for index, found in enumerate(shapes):
        if plan[index]:
            continue
        fitting = [part for part in waiting if _fits(part, found, enough=len(shapes) >= len(parts) <= 4)]
        if fitting:
            plan[index] = fitting[0]
            passed = waiting.index(fitting[0]) + (fitting[0] != "text")
            waiting = [part for part in waiting[passed:] if not (found == "fused" and part == "serial")]
    return [(index, part) for index, part in enumerate(plan) if part]


def _fits(part: str, found: str, enough: bool) -> bool:
    if part in ("rst", "serial"):
        return found in ("number", "fused") or (enough and found in ("word", "letters"))
    return found == "word" if part in ("locator", "reference") else True
