"""Figures with their units: `1'200`, `1,2 kg`, `500 mW`, `2090 m`."""

import re
from decimal import Decimal

_QUANTITY = re.compile(
    r"(?<![\w.,-])(-?\d{1,12}(?:(?:['’`´ \u202f\u2009]\d{3}(?!\d))|[.,]\d{1,12}){0,4}|[.,]\d{1,6})\s?([a-z]*)", re.ASCII
)
_GROUPED = re.compile(r"-?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*")


def _quantity(text: str) -> tuple[str, str] | None:
    if text.startswith("#"):  # a spreadsheet's error, like #DIV/0!
        return None
    found = _QUANTITY.search(text.lower().replace("ca.", "ca ")[:200])
    return (re.sub(r"[^\d.,-]", "", found[1]), found[2]) if found else None


def _decimal(digits: str, grouped: bool) -> Decimal:
    """With `grouped`, `1.200` is twelve hundred: right wherever three decimals make no sense."""
    if _GROUPED.fullmatch(digits) and (grouped or len(digits) > 8):
        return Decimal(re.sub("[.,]", "", digits))
    whole, _, fraction = digits.replace(",", ".").rpartition(".")
    return Decimal(f"{whole.replace('.', '')}.{fraction}") if _ else Decimal(fraction)


def parse_number(text: str, grouped: bool = True) -> Decimal | None:
    found = _quantity(text)
    return _decimal(found[0], grouped) if found else None


def parse_watts(text: str) -> Decimal | None:
    found = _quantity(text)
    if not found or found[0].startswith("-") or found[1] == "dbm":
        return None
    return _decimal(found[0], grouped=False) * {"mw": Decimal("0.001"), "kw": Decimal(1000)}.get(found[1], 1)


def parse_grams(text: str) -> int | None:
    found = _quantity(text)
    if not found or found[0].startswith("-"):
        return None
    in_kilograms = found[1].startswith("k")
    return round(_decimal(found[0], grouped=not in_kilograms) * (1000 if in_kilograms else 1))


def parse_metres(text: str) -> int | None:
    number = parse_number(text)
    return int(number) if number is not None and -500 < number < 9000 else None


def parse_coordinate(text: str) -> float | None:
    """Degrees, or Swiss grid metres. `677.800` is too large for degrees, so it is kilometres."""
    number = parse_number(text, grouped=False)
    if number is None:
        return None
    return float(number * 1000 if 70 <= number < 3000 else number)
