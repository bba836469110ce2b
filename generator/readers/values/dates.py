"""Dates and times of day as people write them."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache

from generator.radio.minutes import DAY
from generator.readers.values.folding import fold

_TIME = re.compile(r"(\d{1,2})\s?[:.,h]\s?(\d{1,2})(?:[:.]\d{2}(?:\.\d+)?)?\s?([ap]m)?(?:\+00:?00)?", re.ASCII)
_DAY_FRACTION = re.compile(r"0[.,]\d{3,20}", re.ASCII)
_THREE_FIELDS = re.compile(r"(\d{1,4})[-/. ]+(\d{1,2}|[a-z]{3,10})[-/., ]+(\d{1,4})\.?", re.ASCII)
_MONTH_FIRST = re.compile(r"([a-z]{3,10})\.? (\d{1,2}),? (\d{4})", re.ASCII)
_DATE_AND_TIME = re.compile(r"(.{6,24}?)(?:T|,? +)(\d{1,2}:\d{2}.{0,16}|\d{1,2}\.\d{2}|\d{4}Z)", re.ASCII)
_MONTHS = (
    "jan gen", "feb fev", "mar", "apr avr", "may mag mai", "jun giu juin",
    "jul lug juil", "aug ago aou", "sep set", "oct ott okt", "nov", "dec dic dez",
)  # fmt: skip
_SPREADSHEET_EPOCH = date(1899, 12, 30)


@cache
def parse_time(text: str) -> int | None:
    """Minutes after midnight for `0643`, `643`, `06:43`, `6.43`, `="0643"` and a spreadsheet's fraction of a day."""
    text = text.lower().strip("=\"' ").removesuffix("utc").removesuffix("z").strip()
    text = text.removesuffix(".0") if len(text) > 4 else text
    if text.isascii() and text.isdigit() and len(text) <= 6:
        hour, minute = divmod(int(text[:-2] if len(text) > 4 else text), 100)
    elif _DAY_FRACTION.fullmatch(text):
        return round(float(text.replace(",", ".")) * DAY * 60) // 60 % DAY
    elif found := _TIME.fullmatch(text):
        # A spreadsheet turns 8.10 into the number 8.1.
        hour, minute = int(found[1]), int(found[2] if ":" in text else found[2].ljust(2, "0"))
        if found[3]:
            hour = hour % 12 + (12 if found[3] == "pm" else 0)
    else:
        return None
    return hour * 60 + minute if minute < 60 and hour * 60 + minute <= DAY else None


@cache
def parse_date(text: str, month_first: bool = False) -> date | None:
    """A date in digits or with the month's name in any of the four languages. The day comes first by default."""
    text = fold(split_date_and_time(text)[0]).strip("=\"' ")
    if text.isascii() and text.isdigit():
        return _compact_date(text)
    if found := _MONTH_FIRST.fullmatch(text):
        return _date(int(found[3]), _month(found[1]), int(found[2]))
    found = _THREE_FIELDS.fullmatch(text)
    if not found:
        return None
    first, second, third = int(found[1]), _month(found[2]), int(found[3])
    if len(found[1]) == 4:
        return _date(first, second, third)
    return _date(third, first, second) if month_first and found[2].isdigit() else _date(third, second, first)


def _compact_date(digits: str) -> date | None:
    if len(digits) == 5 and "30000" < digits < "70000":
        return _SPREADSHEET_EPOCH + timedelta(int(digits))
    if len(digits) not in (6, 8):
        return None
    year_first = _date(int(digits[:-4]), int(digits[-4:-2]), int(digits[-2:]))
    return year_first or (_date(int(digits[4:]), int(digits[2:4]), int(digits[:2])) if len(digits) == 8 else None)


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    return next((number for number, names in enumerate(_MONTHS, 1) if text.startswith(tuple(names.split()))), 0)


def _date(year: int, month: int, day: int) -> date | None:
    if year < 100:
        year += 2000 if year < 70 else 1900
    try:
        return date(year, month, day) if 1900 <= year < 2200 else None
    except ValueError:
        return None


@cache
def split_date_and_time(text: str) -> tuple[str, str]:
    """Both halves of `2022-09-18 08:05`; other text comes back whole as the first."""
    found = _DATE_AND_TIME.fullmatch(text.strip())
    return (found[1], found[2]) if found else (text.strip(), "")


def day_order(texts: Iterable[str], first: date | None = None, last: date | None = None) -> tuple[bool, str | None]:
    """Whether a table's dates put the month first, and a date to show where that is news or in doubt."""
    swappable = sorted(text for text in set(texts) if parse_date(text) != parse_date(text, True))

    def fitting(month_first: bool) -> tuple[int, int]:
        days = [day for text in swappable if (day := parse_date(text, month_first))]
        return len(days), sum(first <= day <= last for day in days) if first and last else 0

    if not swappable or fitting(False) > fitting(True):
        return False, None
    return fitting(True) > fitting(False), swappable[0]
