"""Whether a station operates inside a call area."""

from fnmatch import fnmatchcase
from typing import NamedTuple

from generator.radio.locators import is_locator
from generator.rules.schema import Area


class Placing(NamedTuple):
    by_call: bool
    inside: bool


def place(area: Area, prefix: str, locator: str) -> Placing:
    """The place decides where it can, since a portable suffix is optional in many countries."""
    by_call = any(fnmatchcase(prefix, pattern.upper()) for pattern in area.prefixes)
    squares, shared = ({square.upper() for square in listed} for listed in (area.squares, area.shared_squares))
    if not (squares or shared) or not is_locator(locator) or locator[:4] in shared:
        return Placing(by_call, by_call)
    return Placing(by_call, locator[:4] in squares)
