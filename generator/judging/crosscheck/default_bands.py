"""The true bands of a log that holds several under a heading that names one."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace

from generator.judging.crosscheck.candidates import Ranked, pair_off
from generator.judging.crosscheck.evidence import Evidence
from generator.judging.crosscheck.model import AS_LOGGED
from generator.judging.entries.model import Entries, Entry
from generator.readers.log import Log

_NEIGHBOURS = 10  # in time, of the lines that have the same two serials


def with_true_bands(entries: Entries, evidence: Evidence, has_several_bands: Callable[[Log], bool]) -> Entries:
    unsure = {log for entry in entries.values() if (log := _only_section(entry)) and has_several_bands(log)}
    bands = {}
    for line, other in pair_off(_mirrored(entries, unsure, evidence), {}).items():
        # Where both have only a default, neither knows better, and one is taken so that the two can be paired.
        if line.log in unsure and other.band and (other.log not in unsure or other.order < line.order):
            bands[line] = other.band
    return {
        base: replace(entry, lines=[replace(line, band=bands.get(line, line.band)) for line in entry.lines])
        for base, entry in entries.items()
    }


def _only_section(entry: Entry) -> Log | None:
    logs = [log for log in entry.logs if log.qsos]
    if len(logs) != 1 or len(logs[0].bands) != 1:
        return None
    return logs[0] if all(qso.khz is None and qso.band == logs[0].bands[0] for qso in logs[0].qsos) else None


def _mirrored(entries: Entries, unsure: set[Log], evidence: Evidence) -> Iterator[Ranked]:
    by_serials = defaultdict(list)
    for line in sorted((line for entry in entries.values() for line in entry.confirming), key=AS_LOGGED.time):
        by_serials[evidence.token(line.sent), evidence.token(line.qso.received)].append(line)
    for (sent, received), lines in by_serials.items():
        for line in (line for line in lines if sent and received and line.log in unsure):
            for other in AS_LOGGED.nearest(by_serials.get((received, sent), []), line, _NEIGHBOURS):
                named, apart = (line.base == other.owner) + (other.base == line.owner), AS_LOGGED.apart(line, other)
                in_time = apart <= evidence.minutes
                if line.owner != other.owner and named + in_time >= 2:
                    yield (-named, not in_time, line.band != other.band, apart, line.order, other.order), line, other
