"""Telling a corrected log from a further one."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from generator.problems import Problem, warning
from generator.radio.calls import base_call
from generator.readers.log import Log, Qso

SET_ASIDE = warning(
    "set_aside",
    "{old} and {new} are versions of one log, and {new} counts. If that is wrong, delete it; else delete {old}.",
)
_MINUTES_APART = 2


def _marks(qso: Qso, spread: int = 0) -> Iterator[tuple[object, ...]]:
    """What makes a QSO recognisable after its time, or its exchange, was corrected."""
    call = base_call(qso.call)
    if qso.minute is not None:
        yield from ((call, qso.minute + shift) for shift in range(-spread, spread + 1))
    sent, received = (side.get("serial", "").lstrip("0") or side.get("text") for side in (qso.sent, qso.received))
    if sent and received:
        yield call, sent, received


def choose_versions(logs: list[Log], problems: list[Problem]) -> list[Log]:
    """One station's logs without those that a longer one, or one with a later name, repeats. The longest is first."""
    ordered = sorted(logs, key=lambda log: (len(log.qsos), log.file), reverse=True)
    if _on_different_bands(ordered):
        return ordered
    kept: list[Log] = []
    seen: defaultdict[tuple[object, ...], set[tuple[Log, str | None]]] = defaultdict(set)
    for log in ordered:
        shared = Counter(
            other
            for qso in log.qsos
            for other in {
                other
                for mark in _marks(qso, _MINUTES_APART)
                for other, band in seen.get(mark, ())
                if band == qso.band or None in (band, qso.band)
            }
        )
        newer = next((other for other in kept if shared[other] * 2 > len(log.qsos)), None) if shared else None
        if newer:
            problems.append(SET_ASIDE.at(log.file, old=log.file, new=newer.file))
            continue
        kept.append(log)
        for qso in log.qsos:
            for mark in _marks(qso):
                seen[mark].add((log, qso.band))
    return kept


def _on_different_bands(logs: list[Log]) -> bool:
    if len(logs) == 1:
        return True
    bands = [band for log in logs for band in {qso.band for qso in log.qsos}]
    return None not in bands and len(bands) == len(set(bands))
