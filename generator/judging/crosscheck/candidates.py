"""Which lines of two logs could be the same contact, whatever their times."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, product
from operator import itemgetter
from typing import NamedTuple

from generator.judging.crosscheck.evidence import Agreement, Evidence
from generator.judging.entries.model import Entry, Line

Ranked = tuple[tuple[int, ...], Line, Line]  # a possible pair behind its sort key

# Bounds that keep the search linear, however often two stations logged each other.
_ALL_PAIRS_UP_TO = 100
_NEIGHBOURS = 6


class Candidate(NamedTuple):
    one: Line
    other: Line
    agreement: Agreement


def minute_of(line: Line) -> int:
    return line.minute or 0


def compatible(one: Line, other: Line, same_mode: bool) -> bool:
    if one.band != other.band and one.band and other.band:
        return False
    return not same_mode or one.mode == other.mode or not (one.mode and other.mode)


def nearest(lines: list[Line], minute: int, each_side: int) -> list[Line]:
    """`lines` is in order of time."""
    at = bisect_left(lines, minute, key=minute_of)
    return lines[max(0, at - each_side) : at + each_side]


def pair_the_obvious(
    entries: Mapping[str, Entry], evidence: Evidence, minutes: int, same_mode: bool
) -> list[Candidate]:
    """Pair the lines that agree in everything and have no rival, which is nearly all.

    Returns the other pairs of lines in which each station names the other.
    """
    candidates = []
    for ours, theirs in _naming_each_other(entries):
        few = len(ours) * len(theirs) <= _ALL_PAIRS_UP_TO
        possible = product(ours, theirs) if few else _likely_pairs(ours, theirs, evidence)
        pairs = [pair for pair in possible if compatible(*pair, same_mode)]
        has_rivals = len(pairs) > 1 and len({*chain(*pairs)}) < 2 * len(pairs)
        for one, other in pairs:
            if (
                not has_rivals
                and one.qso.received == other.qso.sent
                and other.qso.received == one.qso.sent
                and one.minute is not None
                and other.minute is not None
                and abs(one.minute - other.minute) <= minutes
            ):
                one.partner, other.partner = other, one
            else:
                candidates.append(Candidate(one, other, evidence.agreement(one, other)))
    return candidates


def _naming_each_other(entries: Mapping[str, Entry]) -> Iterator[tuple[list[Line], list[Line]]]:
    """`entries` is in order of calls, so a station's lines wait here only until its partner's turn."""
    waiting: dict[str, list[list[Line]]] = {base: [] for base in entries}
    for base, entry in entries.items():
        by_partner = defaultdict(list)
        for line in entry.lines:
            if line.log not in entry.void_logs:
                by_partner[line.base].append(line)
        for lines in waiting.pop(base):
            if theirs := by_partner.get(lines[0].entry.base):
                yield lines, theirs
        for partner, lines in by_partner.items():
            if partner in waiting:
                waiting[partner].append(lines)


def _likely_pairs(ours: list[Line], theirs: list[Line], evidence: Evidence) -> Iterator[tuple[Line, Line]]:
    by_band, by_token = defaultdict(list), defaultdict(list)
    for line in theirs:
        by_band[line.band].append(line)
        if token := evidence.token(line.qso.sent):
            by_token[token].append(line)
    for one in ours:
        pools = [by_band[one.band], by_band[""]] if one.band else [theirs]
        pools.append(by_token.get(evidence.token(one.qso.received), []))
        likely = (other for pool in pools for other in nearest(pool, minute_of(one), _NEIGHBOURS))
        yield from ((one, other) for other in dict.fromkeys(likely))


def pair_off(ranked: Iterable[Ranked]) -> None:
    """Pair lines one to one, in the order of their keys."""
    for _, one, other in sorted(ranked, key=itemgetter(0)):
        if one.partner is None and other.partner is None:
            one.partner, other.partner = other, one
