"""The keys of `edition.toml` that are its own; any other overrides the contest's."""

import re
from datetime import UTC, date, datetime, timedelta
from typing import Literal

from pydantic import Field

from generator.problems import VettaError
from generator.rules.calendar import Dates, period_in, weekday_before
from generator.rules.schema import Calendar
from generator.rules.settings import Settings, Text
from generator.rules.values import Moment

Status = Literal["collecting", "provisional", "final"]


class EditionSettings(Settings):
    """One edition. Any key of `contest.toml` may follow, and overrides it for this edition alone."""

    start: Moment | None = Field(None, description="Like `2022-09-18T08:00:00Z`. By default from the calendar.")
    end: Moment | None = Field(None, description="The first minute after the contest.")
    deadline: date | None = Field(None, description="The last day for logs. By default from the calendar.")
    registration_closes: date | None = Field(None, description="The last day to register. By default likewise.")
    status: Status = Field("provisional", description="`collecting`, `provisional` or `final`.")
    simulated: bool = Field(False, description="Puts a banner on every page and diploma.")
    title: Text | None = Field(None, description="Shown in place of the folder's name.")
    note: Text = Field("", description="Shown above the rankings.")
    remove: list[str] = Field([], description='Keys of the contest to drop, like `["categories.FM"]`.')


def dates_of(calendar: Calendar, start: datetime, end: datetime) -> Dates:
    last_day = (end - timedelta(minutes=1)).date()
    deadline = None if calendar.log_days is None else last_day + timedelta(calendar.log_days)
    closes = weekday_before(calendar.registration_closes, start.date()) if calendar.registration_closes else None
    return Dates(start, end, deadline, closes)


def dates_in(calendar: Calendar, year: int) -> Dates | None:
    if not calendar.day:
        return None
    return dates_of(calendar, *period_in(year, calendar.day, calendar.last_day, calendar.start, calendar.end))


def _year_and_month(name: str) -> tuple[int | None, int | None]:
    found = re.search(r"(?<!\d)((?:19|20|21)\d\d)(?:[-_. ]?(0[1-9]|1[0-2]|[1-9](?!\d)))?", name)
    return (int(found[1]), int(found[2]) if found[2] else None) if found else (None, None)


def past_dates(name: str, settings: EditionSettings) -> Dates:
    """Today's calendar rule says nothing of a year long past."""
    if settings.start:
        return Dates(settings.start, settings.end or settings.start + timedelta(minutes=1), None, None)
    year, month = _year_and_month(name)
    start = datetime(year or 1900, month or 1, 1, tzinfo=UTC)
    return Dates(start, start + timedelta(minutes=1), None, None, "month" if month else "year" if year else "")


def edition_dates(file: str, name: str, settings: EditionSettings, calendar: Calendar) -> Dates:
    in_name = re.search(r"(?<!\d)(?:19|20|21)\d\d", name)
    year = settings.start.year if settings.start else int(in_name[0]) if in_name else None
    usual = dates_in(calendar, year) if year else None
    start = settings.start or (usual.start if usual else None)
    end = settings.end or (start + (usual.end - usual.start) if start and usual else None)
    if not start or not end:
        cause = "the folder's name holds no year" if calendar.day else "the contest has no calendar rule"
        fix = "Add start and end, like start = 2026-09-20T08:00:00Z."
        raise VettaError(file, f"{'end' if start else 'start'}: this key is needed, because {cause}. {fix}")
    if end <= start:
        raise VettaError(file, "end: the contest ends before it starts. Correct start or end.")
    dates = dates_of(calendar, start, end)
    closes = settings.registration_closes or dates.registration_closes
    return Dates(start, end, settings.deadline or dates.deadline, closes)
