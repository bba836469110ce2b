"""Pairing each line with at most one of another log, best evidence first."""

from collections.abc import Iterator, Mapping

from generator.judging.crosscheck.busts import BustFinder
from generator.judging.crosscheck.candidates import Candidate, Ranked, minute_of, nearest, pair_off
from generator.judging.crosscheck.evidence import Evidence, calls_apart
from generator.judging.entries.model import Entry, Line
from generator.radio.minutes import WORST_CLOCK

# The order in which doubtful pairs are settled.
_EXCHANGE_AGREES, _CALLS_AND_TIME_AGREE, _WEAKER = range(3)


def pair_lines(
    entries: Mapping[str, Entry], candidates: list[Candidate], evidence: Evidence, minutes: int, same_mode: bool
) -> None:
    pair_off(_plain_pairs(candidates, minutes))
    left = [candidate for candidate in candidates if not candidate.one.partner and not candidate.other.partner]
    busts = BustFinder(entries, evidence, minutes, same_mode).candidates()
    pair_off([*_doubtful_pairs(left, minutes), *map(_ranked_bust, busts)])
    _find_near_misses(entries, minutes)


def _plain_pairs(candidates: list[Candidate], minutes: int) -> Iterator[Ranked]:
    for one, other, agreement in candidates:
        # A line without a time is its own log's fault, and still confirms the partner.
        apart = minutes if one.minute is None or other.minute is None else abs(one.minute - other.minute)
        if apart <= minutes and not agreement.contradicted:
            yield (-agreement.score, apart, one.mode != other.mode, one.order, other.order), one, other


def _doubtful_pairs(candidates: list[Candidate], minutes: int) -> Iterator[Ranked]:
    for one, other, agreement in candidates:
        apart = abs(minute_of(one) - minute_of(other))
        if apart <= minutes:
            tier = _CALLS_AND_TIME_AGREE
        elif agreement.identified == 2:
            tier = _EXCHANGE_AGREES
        elif not agreement.contradicted and apart <= WORST_CLOCK:
            tier = _WEAKER
        else:
            continue
        yield (tier, -agreement.score, 0, apart, one.order, other.order), one, other


def _ranked_bust(candidate: Candidate) -> Ranked:
    one, other, agreement = candidate
    tier = _EXCHANGE_AGREES if agreement.identified == 2 else _WEAKER
    characters = calls_apart(one.base, other.entry.base) + calls_apart(other.base, one.entry.base)
    apart = abs(minute_of(one) - minute_of(other))
    return (tier, -agreement.score, characters, apart, one.order, other.order), one, other


def _find_near_misses(entries: Mapping[str, Entry], minutes: int) -> None:
    """Changes no verdict; it lets a report say that the partner logged another band or mode."""
    unpaired: dict[tuple[str, str], list[Line]] = {}
    for base, entry in entries.items():
        for line in entry.lines:
            if line.partner is None and line.base in entries and line.base != base and line.log not in entry.void_logs:
                unpaired.setdefault((base, line.base), []).append(line)
    for (base, worked), lines in unpaired.items():
        for line in lines:
            close = nearest(unpaired.get((worked, base), []), minute_of(line), 1)
            line.near_miss = next(
                (other for other in close if abs(minute_of(other) - minute_of(line)) <= minutes), None
            )
