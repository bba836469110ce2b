"""The kinds of value that the settings files share."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime, time
from decimal import Decimal
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, WithJsonSchema

from generator.problems import say
from generator.radio.bands import BAND_ORDER, BANDS, tune
from generator.radio.modes import MODES
from generator.rules.calendar import WEEKDAYS, day_in, months_of
from generator.rules.settings import spelt_like, suggestion


def expand_bands(names: Iterable[str]) -> list[str]:
    """ADIF names for `2m`, `144 MHz` and `23cm and up`."""
    bands = []
    for name in names:
        band = tune(name.removesuffix(" and up")).band
        if band is None:
            raise ValueError(say("“{name}” is not a band. {fix}", name=name, fix=suggestion(name, BANDS)))
        bands += list(BANDS)[BAND_ORDER[band] :] if name.endswith(" and up") else [band]
    return sorted(set(bands), key=BAND_ORDER.__getitem__)


def _band(name: str) -> str:
    expand_bands([name])
    return name


def _mode(name: str) -> str:
    if not (mode := spelt_like(name, MODES)):
        raise ValueError(say("“{name}” is not a mode. {fix}", name=name, fix=suggestion(name, MODES)))
    return mode


def _day_rule(rule: str) -> str:
    for month in months_of(rule):
        day_in(rule, 2001, month)
    return rule


def _later_day(rule: str) -> str:
    return rule if rule.lower() in WEEKDAYS else _day_rule(rule)


def _formula(value: object) -> object:
    return str(value).lower() if isinstance(value, int | Decimal) else value


def _number(value: object) -> object:
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise ValueError(say("“{value}” has the wrong type. Write a number without quotes.", value=value))
    return value


def _clock(value: object) -> object:
    if isinstance(value, time):
        return value
    found = re.fullmatch(r"([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)", value) if isinstance(value, str) else None
    if not found:
        raise ValueError(say('“{value}” is not a time. Write it like "06:00".', value=value))
    return time(int(found[1]) % 24, int(found[2]))


def _moment(value: object) -> object:
    if not isinstance(value, datetime) and not (isinstance(value, str) and ":" in value):
        raise ValueError(say("“{value}” is not a date with a time. Write it like 2026-07-19T06:00:00Z.", value=value))
    return value


def _in_utc(moment: datetime) -> datetime:
    if not 1900 <= moment.year < 2200:
        raise ValueError(say("The year {year} cannot be meant. Correct it.", year=moment.year))
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def _web_address(url: str) -> str:
    if not re.fullmatch(r"https?://[^\s<>\"]+", url):
        raise ValueError(say("“{url}” is not a web address. Start it with https://.", url=url))
    return url


def _log_address(address: str) -> str:
    if not re.fullmatch(r"[\w.+-]+@[\w-]+(\.[\w-]+)+|https?://[^\s<>\"]+", address):
        raise ValueError(
            say("“{address}” is neither an e-mail address nor a web address. Give one of the two.", address=address)
        )
    return address


def _log_name(pattern: str) -> str:
    if re.search("[{}]", re.sub(r"\{(call|category|edition|mode)\}", "", pattern)):
        raise ValueError(say("Between {{ and }} stands one of call, category, edition and mode. Correct it."))
    return pattern


def _time_zone(name: str) -> str:
    try:
        return ZoneInfo(name).key
    except (LookupError, ValueError, OSError):
        raise ValueError(
            say("“{name}” is not a time zone. {fix}", name=name, fix=suggestion(name, available_timezones()))
        ) from None


def _ordered(limits: tuple[Decimal, Decimal]) -> tuple[Decimal, Decimal]:
    if limits[0] > limits[1]:
        raise ValueError(say("The range ends before it starts. Put the lower frequency first."))
    return limits


Band = Annotated[str, AfterValidator(_band)]
Mode = Annotated[str, AfterValidator(_mode)]
DayRule = Annotated[str, AfterValidator(_day_rule)]
LaterDay = Annotated[str, AfterValidator(_later_day)]
FormulaText = Annotated[str, BeforeValidator(_formula), WithJsonSchema({"type": ["string", "number", "boolean"]})]
Number = Annotated[
    Decimal, Field(ge=-(10**12), le=10**12), BeforeValidator(_number), WithJsonSchema({"type": "number"})
]
Count = Annotated[int, Field(ge=0, le=100_000, strict=True)]
Clock = Annotated[time, BeforeValidator(_clock), WithJsonSchema({"type": "string"})]
Moment = Annotated[datetime, BeforeValidator(_moment), AfterValidator(_in_utc)]
WebAddress = Annotated[str, AfterValidator(_web_address)]
LogAddress = Annotated[str, AfterValidator(_log_address)]
LogName = Annotated[str, AfterValidator(_log_name)]
TimeZone = Annotated[str, AfterValidator(_time_zone)]
Range = Annotated[tuple[Number, Number], AfterValidator(_ordered)]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Weekday = Literal["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
Verdict = Literal[
    "confirmed", "no_log", "unique", "not_in_log", "busted_call", "busted_exchange", "time_mismatch",
    "dupe", "out_of_period", "out_of_band", "bad_mode", "incomplete", "not_allowed", "struck",
]  # fmt: skip
