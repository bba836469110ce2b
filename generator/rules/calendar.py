"""Calendar rules such as “third Sunday of July”, and the dates that follow from them."""

import re
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from typing import Literal, NamedTuple

from generator.problems import say
from generator.radio.minutes import to_minute

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
_WEEKS = ("first", "second", "third", "fourth", "last")
WEEKEND = "full weekend"
_MONTH = "|".join(MONTHS)
_RULE = re.compile(
    rf"(?:the )?(?:(\d\d?)(?: of)?|({'|'.join(_WEEKS)}) ({'|'.join((*WEEKDAYS, WEEKEND))}) (?:of|in)) "
    rf"((?:each|every) month|(?:{_MONTH})(?:(?:,| and) (?:{_MONTH}))*)"
)


class DayRule(NamedTuple):
    week: str  # `third`, or the day of the month in figures
    weekday: str  # or WEEKEND; empty with a day in figures
    months: tuple[int, ...]


class Period(NamedTuple):
    start: datetime
    end: datetime  # exclusive
    bands: tuple[str, ...] = ()  # by default all
    modes: tuple[str, ...] = ()

    @property
    def minutes(self) -> range:
        return range(to_minute(self.start), to_minute(self.end))


class Dates(NamedTuple):
    start: datetime
    end: datetime  # exclusive
    deadline: date | None
    registration_closes: date | None
    known_to: Literal["minute", "month", "year", ""] = "minute"  # a past ranking may have only its name
    periods: tuple[Period, ...] = ()  # where only parts of the time count

    @property
    def minutes(self) -> range:
        return range(to_minute(self.start), to_minute(self.end))

    @property
    def last_minute(self) -> datetime:
        return self.end - timedelta(minutes=1)

    @property
    def last_day(self) -> date:
        return self.last_minute.date()


def months_of(rules: str) -> list[int]:
    """Several rules can be joined with semicolons."""
    return sorted({month for rule in rules.split(";") for month in parse_rule(rule).months})


def parse_rule(rule: str) -> DayRule:
    found = _RULE.fullmatch(" ".join(rule.lower().split()))
    if not found:
        raise ValueError(
            say(
                '“{rule}” is no calendar rule. Write it like "15 August", "third Sunday of July", "last full '
                'weekend of April" or "first Tuesday of each month".',
                rule=rule,
            )
        )
    months = [at for at, name in enumerate(MONTHS, 1) if name in found[4]] or range(1, 13)
    return DayRule(found[1] or found[2], found[3] or "", tuple(months))


def day_in(rule: str, year: int, month: int | None = None) -> date:
    """The first day of a full weekend is its Saturday. `month` chooses among several."""
    parsed = [parse_rule(each) for each in rule.split(";")]
    week, weekday, months = next((each for each in parsed if month in each.months), parsed[0])
    month = month if month and month in months else months[0]
    days = [day for offset in range(31) if (day := date(year, month, 1) + timedelta(offset)).month == month]
    if not weekday:
        if not 1 <= int(week) <= len(days):
            raise ValueError(say("“{rule}” is not a day of every year. Choose another.", rule=rule))
        return days[int(week) - 1]
    if weekday == WEEKEND:
        weekday, days = "saturday", days[:-1]
    days = [day for day in days if WEEKDAYS[day.weekday()] == weekday]
    return days[min(_WEEKS.index(week), len(days) - 1)]  # a February can have only three full weekends


def day_from(first: date, rule: str) -> date:
    """The next day, `first` included, that a weekday or a calendar rule names."""
    if rule.lower() in WEEKDAYS:
        return first + timedelta((WEEKDAYS.index(rule.lower()) - first.weekday()) % 7)
    days = (day_in(rule, year, month) for year in (first.year, first.year + 1) for month in months_of(rule))
    return next(day for day in days if day >= first)


def span(first: date, last: date, start: time, end: time, zone: tzinfo) -> tuple[datetime, datetime]:
    begins, ends = datetime.combine(first, start, zone), datetime.combine(last, end, zone)
    # Midnight closes the last day, and an end before the start is on the next one.
    ends += timedelta(days=end == time() or ends <= begins)
    return begins.astimezone(UTC), ends.astimezone(UTC)


def weekday_before(weekday: str, day: date) -> date:
    return day - timedelta((day.weekday() - WEEKDAYS.index(weekday.lower())) % 7 or 7)
