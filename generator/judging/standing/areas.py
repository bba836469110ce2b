"""Whether a station operates inside a call area."""

from fnmatch import fnmatchcase
from typing import NamedTuple

from generator.radio.calls import operating_prefix
from generator.radio.locators import is_locator
from generator.rules.schema import Area


class Placing(NamedTuple):
    by_call: bool
    inside: bool


def _matches(text: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(text, pattern.upper()) for pattern in patterns)


def place(area: Area, prefix: str, locator: str) -> Placing:
    """The place decides where it can, since a portable suffix is optional in many countries."""
    by_call = _matches(prefix, area.prefixes)
    if not (area.squares or area.shared_squares) or not is_locator(locator):
        return Placing(by_call, by_call)
    for patterns, inside in ((area.outside_squares, False), (area.squares, True), (area.shared_squares, by_call)):
        if _matches(locator, patterns) or _matches(locator[:4], patterns):
            return Placing(by_call, inside)
    return Placing(by_call, False)


def area_prefix(area: Area, call: str, by_call: bool, inside: bool) -> str:
    if area.usual_prefix is None:
        return operating_prefix(call) if by_call else ""
    names_one = by_call and not any(part.isdigit() for part in call.split("/"))
    return "" if not inside else operating_prefix(call) if names_one else area.usual_prefix.upper()
