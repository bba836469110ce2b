"""Calendar rules such as “third Sunday of July”, and the dates that follow from them."""

import re
from datetime import UTC, date, datetime, time, timedelta
from typing import Literal, NamedTuple

from generator.radio.minutes import to_minute

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
_WEEKS = ("first", "second", "third", "fourth", "last")
_RULE = re.compile(rf"(?:(\d\d?)|({'|'.join(_WEEKS)}) ({'|'.join(WEEKDAYS)}) (?:of|in)) ({'|'.join(MONTHS)})")


class Dates(NamedTuple):
    start: datetime
    end: datetime  # exclusive
    deadline: date | None
    registration_closes: date | None
    known_to: Literal["minute", "month", "year", ""] = "minute"  # a past ranking may have only its name

    @property
    def minutes(self) -> range:
        return range(to_minute(self.start), to_minute(self.end))

    @property
    def last_minute(self) -> datetime:
        return self.end - timedelta(minutes=1)

    @property
    def last_day(self) -> date:
        return self.last_minute.date()


def day_in(rule: str, year: int) -> date:
    found = _RULE.fullmatch(" ".join(rule.lower().split()))
    if not found:
        raise ValueError(f'“{rule}” is no calendar rule. Write it like "15 August" or "third Sunday of July".')
    month = MONTHS.index(found[4]) + 1
    days = [day for offset in range(31) if (day := date(year, month, 1) + timedelta(offset)).month == month]
    if found[1]:
        if not 1 <= int(found[1]) <= len(days):
            raise ValueError(f"“{rule}” is not a day of every year. Choose another.")
        return days[int(found[1]) - 1]
    days = [day for day in days if WEEKDAYS[day.weekday()] == found[3]]
    return days[-1 if found[2] == "last" else _WEEKS.index(found[2])]


def period_in(year: int, day: str, last_day: str | None, start: time, end: time) -> tuple[datetime, datetime]:
    first = day_in(day, year)
    last = day_in(last_day, year) if last_day else first
    if last_day and last < first:
        last = day_in(last_day, year + 1)
    begins, ends = datetime.combine(first, start, UTC), datetime.combine(last, end, UTC)
    # Midnight closes the last day, and an end before the start is on the next one.
    return begins, ends + timedelta(days=end == time() or ends <= begins)


def weekday_before(weekday: str, day: date) -> date:
    return day - timedelta((day.weekday() - WEEKDAYS.index(weekday.lower())) % 7 or 7)
