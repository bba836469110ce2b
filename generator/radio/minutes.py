"""Time as whole UTC minutes since 1970, which is all a log resolves and is cheap to compare."""

from datetime import UTC, date, datetime, timedelta
from functools import cache

DAY = 24 * 60
WORST_CLOCK = DAY + 180  # a wrong day in local time
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def start_of(day: date) -> int:
    return (day.toordinal() - _EPOCH.toordinal()) * DAY


def to_minute(moment: datetime) -> int:
    return (moment - _EPOCH) // timedelta(minutes=1)


def to_datetime(minute: int) -> datetime:
    return _EPOCH + timedelta(minutes=minute)


@cache
def iso_time(minute: int | None) -> str | None:
    return None if minute is None else to_datetime(minute).strftime("%Y-%m-%dT%H:%M:00Z")


def clock_time(minute: int) -> str:
    return f"{minute % DAY // 60:02}:{minute % 60:02}"
