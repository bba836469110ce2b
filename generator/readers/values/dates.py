"""Dates and times of day as people write them."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache

from generator.radio.minutes import DAY
from generator.readers.values.folding import fold

Span = tuple[date, date]  # a contest's first and last day

_TIME = re.compile(r"(\d{1,2})\s?[:.,h']\s?(\d{1,2})(?:[:.]\d{2}(?:\.\d+)?)?\s?([ap]m)?(?:\+00:?00)?", re.ASCII)
_OFFSET = re.compile(r"(.*\d:\d\d)\s?(?:utc|gmt)?([+-])(\d\d?):?(?:00)?", re.ASCII)
_TWO_FIELDS = re.compile(r"(\d\d?)[-/. ]*([a-z]{3,10})\.?|(\d\d?)[-/.](\d\d?)\.?|([a-z]{3,10})\.? (\d\d?)", re.ASCII)
_WEEKDAY = re.compile(r"[a-z]{2,10}[.,]* +(?:(?:il|le|den|der|the) )?(?=\d\d?[-/. ]+\w|[a-z]{3,10}\.? \d)", re.ASCII)
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th|er|o|°)(?: of)?(?= )", re.ASCII)
_DAY_FRACTION = re.compile(r"0[.,]\d{3,20}", re.ASCII)
_THREE_FIELDS = re.compile(r"(\d{1,4})[-/. ]+(\d{1,2}|[a-z]{3,10})[-/., ]+(\d{1,4})\.?", re.ASCII)
_MONTH_FIRST = re.compile(r"([a-z]{3,10})\.? (\d{1,2}),? (\d{4})", re.ASCII)
_DATE_AND_TIME = re.compile(r"(.{4,24}?)(?:T|,? +)(\d{1,2}:\d{2}.{0,16}|\d{1,2}\.\d{2}|\d{4}Z)", re.ASCII)
_SPREADSHEET_MOMENT = re.compile(r"([3-6]\d{4})[.,](\d{1,20})", re.ASCII)
_MONTHS = (
    "january gennaio janvier janner", "february febbraio fevrier", "march marzo mars maerz mrz", "april aprile avril",
    "may maggio mai", "june giugno juin juni", "july luglio juillet juli", "august agosto aout",
    "september settembre septembre", "october ottobre octobre oktober", "november novembre",
    "december dicembre decembre dezember",
)  # fmt: skip
MONTH_NAMES = [names.split()[0] for names in _MONTHS]
_LEEWAY = timedelta(2)
_ANY_YEAR = date(2000, 1, 1), date(2000, 12, 31)
_SPREADSHEET_EPOCH = date(1899, 12, 30)


@cache
def parse_time(text: str) -> int | None:
    """Minutes after midnight for `0643`, `643`, `06:43`, `6.43`, `="0643"` and a spreadsheet's fraction of a day."""
    text = text.lower().strip("=\"' ")
    if (shifted := _OFFSET.fullmatch(text)) and (clock := parse_time(shifted[1])) is not None:
        return (clock - int(shifted[2] + shifted[3]) * 60) % DAY
    text = re.sub(r"^h ?|\s?(?:utc?|gmt|z|uhr|h)$", "", text)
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
def parse_date(text: str, month_first: bool = False, span: Span | None = None) -> date | None:
    """A date in digits or with the month's name in any of the four languages. The day comes first by default.

    The contest's `span` gives a missing year, and settles an order that the figures leave open.
    """
    text = _ORDINAL.sub("", fold(split_date_and_time(text)[0])).strip("=\"' ")
    days = _days_meant(text, month_first, span)
    if not days and (weekday := _WEEKDAY.match(text)):
        days = _days_meant(text[weekday.end() :], month_first, span)
    return next((day for day in days if span and is_near(day, span)), next(iter(days), None))


def is_near(day: date, span: Span) -> bool:
    return span[0] - _LEEWAY <= day <= span[1] + _LEEWAY


def lacks_only_its_year(text: str) -> bool:
    return not (parse_date(text) or parse_date(text, True)) and any(
        parse_date(text, order, _ANY_YEAR) for order in (False, True)
    )


def _days_meant(text: str, month_first: bool, span: Span | None) -> list[date]:
    """The likeliest first."""
    years = list(dict.fromkeys(day.year for day in span or ()))
    days: list[date | None] = []
    if text.isascii() and text.isdigit():
        days = _compact_dates(text)
    elif found := _MONTH_FIRST.fullmatch(text):
        days = [_date(int(found[3]), _month(found[1]), int(found[2]))]
    elif found := _THREE_FIELDS.fullmatch(text):
        first, second, third = int(found[1]), _month(found[2]), int(found[3])
        usual = _date(third, first, second) if month_first and found[2].isdigit() else _date(third, second, first)
        year_first = _date(first, second, third)
        plausible = len(found[1]) == 4 or (year_first and span and is_near(year_first, span))
        days = [usual if len(found[1]) < 4 else None, year_first if plausible else None]
    elif found := _TWO_FIELDS.fullmatch(text):
        day, month = int(found[1] or found[3] or found[6]), _month(found[2] or found[4] or found[5])
        days = [_date(year, day, month) if month_first and found[3] else _date(year, month, day) for year in years]
    return [day for day in days if day]


def _compact_dates(digits: str) -> list[date | None]:
    if len(digits) == 5 and "30000" < digits < "70000":
        return [_SPREADSHEET_EPOCH + timedelta(int(digits))]
    if len(digits) not in (6, 8):
        return []
    year_first = _date(int(digits[:-4]), int(digits[-4:-2]), int(digits[-2:]))
    return [year_first, _date(int(digits[4:]), int(digits[2:4]), int(digits[:2]))]


def is_month(word: str) -> bool:
    return any(word in names.split() for names in _MONTHS)


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    named = (number for number, names in enumerate(_MONTHS, 1) if any(n.startswith(text) for n in names.split()))
    return next(named, 0)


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
    if serial := _SPREADSHEET_MOMENT.fullmatch(text):
        return serial[1], f"0.{serial[2]:0<3}"
    return (found[1], found[2]) if found else (text.strip(), "")


def day_order(texts: Iterable[str], span: Span | None = None) -> tuple[bool, str | None]:
    """Whether a table's dates put the month first, and a date to show where that is news or in doubt."""
    swappable = sorted(text for text in set(texts) if parse_date(text, False, span) != parse_date(text, True, span))

    def fitting(month_first: bool) -> tuple[int, int]:
        days = [day for text in swappable if (day := parse_date(text, month_first, span))]
        return len(days), sum(span[0] <= day <= span[1] for day in days) if span else 0

    if not swappable or fitting(False) > fitting(True):
        return False, None
    return fitting(True) > fitting(False), swappable[0]
