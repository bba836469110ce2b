"""Logs of another date. They are known only once the clocks are, since a wrong day is just a clock error."""

from dataclasses import replace

from generator.judging.crosscheck.model import Clocks
from generator.judging.entries.gathering import joined_station
from generator.judging.entries.model import Entries, Entry
from generator.judging.material import Material
from generator.problems import Problem, warning
from generator.radio.minutes import DAY, to_datetime
from generator.readers.log import Log

OTHER_DATE = warning(
    "other_date", "This log is of {day}, not of the contest, and confirms nothing. Correct its dates or remove it."
)


def set_apart_other_dates(
    entries: Entries, clocks: Clocks, period: range, material: Material
) -> tuple[Entries, list[Problem]]:
    """The entries with their lines in the order of the true times, and such logs void."""
    dated, problems = {}, list[Problem]()
    for base, entry in entries.items():
        others = _of_other_dates(entry, clocks, period)
        problems += (OTHER_DATE.at(log.file, day=to_datetime(log.qsos[0].minute or 0).date()) for log in others)
        void = entry.void_logs.union(others)
        current = [log for log in entry.logs if log not in void]
        dated[base] = replace(
            entry,
            station=joined_station(current, material.registration(base)) if void and current else entry.station,
            lines=sorted(entry.lines, key=clocks.time) if base in clocks.errors else entry.lines,
            check_logs=entry.check_logs.union(others),
            void_logs=void,
        )
    return dated, problems


def _of_other_dates(entry: Entry, clocks: Clocks, period: range) -> list[Log]:
    around = range(period.start - DAY // 2, period.stop + DAY // 2)
    far = [log for log in entry.logs if log.qsos]
    for line in entry.lines:
        if line.log in far and ((minute := clocks.minute(line)) is None or minute in around):
            far.remove(line.log)
            if not far:
                break
    return far
