"""Which column holds the time, and which the date."""

from itertools import pairwise

from generator.radio.minutes import DAY
from generator.readers.log import Hints
from generator.readers.sheets.columns import Column
from generator.readers.sheets.sections import is_report
from generator.readers.values.dates import is_near, lacks_only_its_year, parse_date, parse_time

_LOCAL_TIME = 180  # minutes by which a right time may lie outside the period
_ENOUGH, _PLAIN = 2, 4  # evidence for a time column, and for one that is a time beyond doubt


def date_column(columns: list[Column], hints: Hints) -> Column | None:
    def evidence(column: Column) -> float:
        def fits(text: str) -> bool:
            days = (parse_date(text, month_first, hints.span) for month_first in (False, True))
            return bool(hints.span and any(day and is_near(day, hints.span) for day in days))

        if column.heading.term == "date" and column.share(lambda text: parse_date(text) or lacks_only_its_year(text)):
            return 2 + column.share(fits)
        if column.heading.term == "date" and column.share(is_day_of_month) == 1:
            return 1
        # 20.09 is also a time, and 5/9 a report.
        figures = not column.heading.term and not column.share(is_report) and len(set(column.filled)) < 3
        return column.share_of("date") + (column.share(fits) if figures or column.share_of("date") else 0)

    best = max(columns, key=evidence, default=None)
    return best if best and evidence(best) > 0.5 else None


def is_day_of_month(text: str) -> bool:
    return text.rstrip(".").isdecimal() and len(text) < 4 and 0 < int(text.rstrip(".")) <= 31


def time_columns(columns: list[Column], call: Column, hints: Hints) -> list[Column]:
    """The one to use first: UTC before local time, and a QSO's start before its end."""
    evidence = {column: _evidence(column, call, hints) for column in columns}
    plain = [column for column in columns if evidence[column] >= _PLAIN]
    if not plain:
        likeliest = max(columns, key=evidence.__getitem__, default=None)
        if (in_boxes := _hour_and_minute(columns, call, hints)) or not likeliest or evidence[likeliest] < _ENOUGH:
            return in_boxes
        plain = [likeliest]
    plain += [column for column in columns if column not in plain and _whole_hours_apart(column, plain[0])]

    def preference(column: Column) -> tuple[object, ...]:
        qualifier, mostly_filled = column.heading.qualifier, len(column.filled) * 2 >= len(column.values)
        earlier = ((parse_time(plain[0].filled[0]) or 0) - (parse_time(column.filled[0]) or 0) + DAY // 2) % DAY
        return mostly_filled, qualifier not in ("end", "local"), qualifier == "utc", _inside(column, hints, 0), earlier

    return sorted(plain, key=preference, reverse=True)


def _whole_hours_apart(one: Column, other: Column) -> bool:
    times = [
        (parse_time(ours), parse_time(theirs)) for ours, theirs in zip(one.values[:200], other.values, strict=False)
    ]
    gaps = [(ours - theirs) % DAY for ours, theirs in times if ours is not None and theirs is not None]
    return len(gaps) > 1 and sum(gap in (60, 120, DAY - 60, DAY - 120) for gap in gaps) * 4 > len(times) * 3


def with_minutes(text: str, column: Column) -> str:
    """Where times are numbers like 8.05, a spreadsheet turns 9.00 into 9."""
    return f"{text}.00" if text.isdigit() and len(text) < 3 and _decimal(column) else text


def _evidence(column: Column, call: Column, hints: Hints) -> float:
    clocks, term = column.share_of("clock"), column.heading.term
    times = [parse_time(with_minutes(text, column)) for text in column.filled[:200]]
    known = [time for time in times if time is not None]
    if len(known) * 2 < len(times) or (
        not clocks and column.share(lambda text: len(text) < 3) > 0.5 and not _decimal(column)
    ):
        return 0
    if clocks > 0.5 or term == "time":
        return _PLAIN + clocks + (term == "time")
    if term or (hints.period and not _inside(column, hints, _LOCAL_TIME)):
        return 0
    # Over several days, the times start again each morning.
    long = hints.period is not None and len(hints.period) > DAY
    rising = (long or all(earlier <= later for earlier, later in pairwise(known))) and not column.is_constant
    padded = column.share(lambda text: len(text) == 4 or not text.isdigit())
    beside_call = abs(column.order - call.order) == 1 or column.order < call.order
    return padded + rising + beside_call + 1.5 * _inside(column, hints, _LOCAL_TIME) - 2 * column.share(_usual_report)


def _decimal(column: Column) -> bool:
    return any(not text.isdigit() for text in column.filled[:200])


def _usual_report(text: str) -> bool:
    return is_report(text) and text.endswith("9")


def _inside(column: Column, hints: Hints, leeway: int) -> float:
    """The share of its times that lie in the contest's hours."""
    period = hints.period
    if period is None or len(period) >= DAY:
        return 0.5

    def fits(text: str) -> bool:
        time = parse_time(text)
        return time is not None and (time - period.start + leeway) % DAY < len(period) + 2 * leeway

    return column.share(fits)


def _hour_and_minute(columns: list[Column], call: Column, hints: Hints) -> list[Column]:
    """Paper forms have a box for each."""
    for hours, minutes in pairwise(columns):
        figures = all(text.isdecimal() and len(text) < 3 for text in (*hours.filled, *minutes.filled))
        if figures and max(map(int, hours.filled)) < 24 and hours.index != minutes.index:
            joined = [
                f"{hour}:{minute:0>2}" if hour else ""
                for hour, minute in zip(hours.values, minutes.values, strict=True)
            ]
            time = Column(hours.index, hours.heading, joined, hours.order)
            said = "time" in (hours.heading.term, minutes.heading.term)
            if time.share_of("clock") == 1 and (
                said or (minutes.order < call.order and _inside(time, hints, _LOCAL_TIME) == 1)
            ):
                return [time, hours, minutes]
    return []
