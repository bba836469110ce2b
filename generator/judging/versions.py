"""Telling a corrected log from a further one."""

from collections import defaultdict
from functools import cached_property

from generator.problems import Problem, warning
from generator.radio.calls import base_call
from generator.readers.log import Log, Qso

SET_ASIDE = warning(
    "set_aside",
    "{old} and {new} are versions of one log, and {new} counts. If that is wrong, delete it; else delete {old}.",
)
_SHIFTS = (0, 1, -1, 2, -2)  # minutes by which a corrected time may differ


def _exchange_mark(qso: Qso) -> tuple[str, str] | None:
    sent = qso.sent.get("serial") or qso.sent.get("text")
    received = qso.received.get("serial") or qso.received.get("text")
    return (sent, received) if sent and received else None


class _Contents:
    """What makes a log's QSOs recognisable after their times, or their exchanges, were corrected."""

    def __init__(self, log: Log) -> None:
        self.log, self.bands = log, {qso.band for qso in log.qsos}

    @cached_property
    def _bands_by_mark(self) -> dict[tuple[str, object], set[str | None]]:
        bands: dict[tuple[str, object], set[str | None]] = defaultdict(set)
        for qso in self.log.qsos:
            for mark in (qso.minute, _exchange_mark(qso)):
                if mark is not None:
                    bands[base_call(qso.call), mark].add(qso.band)
        return dict(bands)

    def _holds(self, qso: Qso) -> bool:
        call, times = base_call(qso.call), () if qso.minute is None else [qso.minute + shift for shift in _SHIFTS]
        for mark in (_exchange_mark(qso), *times):
            bands = self._bands_by_mark.get((call, mark))
            if bands and (qso.band in bands or None in bands or qso.band is None):
                return True
        return False

    def repeats(self, shorter: "_Contents") -> bool:
        if self.bands.isdisjoint(shorter.bands) and None not in self.bands and None not in shorter.bands:
            return False
        return sum(map(self._holds, shorter.log.qsos)) * 2 > len(shorter.log.qsos)


def choose_versions(logs: list[Log], problems: list[Problem]) -> list[Log]:
    """One station's logs without those that a longer one, or one with a later name, repeats. The longest is first."""
    kept: list[_Contents] = []
    for contents in map(_Contents, sorted(logs, key=lambda log: (len(log.qsos), log.file), reverse=True)):
        if newer := next((other for other in kept if other.repeats(contents)), None):
            problems.append(SET_ASIDE.at(contents.log.file, old=contents.log.file, new=newer.log.file))
        else:
            kept.append(contents)
    return [contents.log for contents in kept]
