"""Telling a corrected log from a further one."""

from functools import cached_property

from generator.problems import Problem, warning
from generator.radio.calls import base_call
from generator.radio.minutes import WORST_CLOCK
from generator.readers.log import Log, Qso

SET_ASIDE = warning(
    "set_aside",
    "{old} and {new} are versions of one log, and {new} counts. If that is wrong, delete it; else delete {old}.",
)
_MOST_ALIKE = 30  # one station in one minute: more than there are bands
_SHIFTS = (0, 1, -1, 2, -2)  # minutes by which a corrected time may differ


def _exchange_mark(qso: Qso, log: Log) -> tuple[str | None, ...] | None:
    """With the locators, since serials can start again at each site."""
    sent = qso.sent.get("serial") or qso.sent.get("text")
    received = qso.received.get("serial") or qso.received.get("text")
    own_locator = qso.sent.get("locator") or log.station.locator
    return (sent, received, own_locator, qso.received.get("locator")) if sent and received else None


class _Contents:
    """What makes a log's QSOs recognisable after their times, or their exchanges, were corrected."""

    def __init__(self, log: Log) -> None:
        self.log, self.bands = log, {qso.band for qso in log.qsos}

    @cached_property
    def _by_mark(self) -> dict[tuple[str, object], list[Qso]]:
        found: dict[tuple[str, object], list[Qso]] = {}
        for qso in self.log.qsos:
            for mark in (qso.minute, _exchange_mark(qso, self.log)):
                if mark is not None:
                    found.setdefault((base_call(qso.call), mark), []).append(qso)
        return found

    def _holds(self, qso: Qso, log: Log) -> bool:
        call, times = base_call(qso.call), () if qso.minute is None else [qso.minute + shift for shift in _SHIFTS]
        for mark in (*times[:1], _exchange_mark(qso, log), *times[1:]):
            for own in self._by_mark.get((call, mark), ())[:_MOST_ALIKE]:
                same_band = own.band == qso.band or own.band is None or qso.band is None
                if same_band and (
                    own.minute is None or qso.minute is None or abs(own.minute - qso.minute) <= WORST_CLOCK
                ):
                    return True
        return False

    def repeats(self, shorter: "_Contents") -> bool:
        if self.bands.isdisjoint(shorter.bands) and None not in self.bands and None not in shorter.bands:
            return False
        return sum(self._holds(qso, shorter.log) for qso in shorter.log.qsos) * 2 > len(shorter.log.qsos)


def choose_versions(logs: list[Log]) -> tuple[list[Log], list[Problem]]:
    """One station's logs without those that a longer one, or one with a later name, repeats. The longest is first."""
    kept: list[_Contents] = []
    problems = []
    for contents in map(_Contents, sorted(logs, key=lambda log: (len(log.qsos), log.file), reverse=True)):
        if newer := next((other for other in kept if other.repeats(contents)), None):
            problems.append(SET_ASIDE.at(contents.log.file, old=contents.log.file, new=newer.log.file))
        else:
            kept.append(contents)
    return [contents.log for contents in kept], problems
