"""Which lines of two logs could be the same contact, whatever their times."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from operator import itemgetter
from typing import NamedTuple

from generator.judging.evidence import Agreement, Evidence
from generator.judging.model import Entry, Line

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


def named_candidates(entries: Mapping[str, Entry], evidence: Evidence, same_mode: bool) -> list[Candidate]:
    """The pairs of lines in which each station names the other."""
    naming: dict[str, dict[str, list[Line]]] = {}
    for base, entry in entries.items():
        by_partner = naming.setdefault(base, {})
        for line in entry.lines:
            if line.base in entries and line.log not in entry.void_logs:
                by_partner.setdefault(line.base, []).append(line)
    candidates = []
    for base, by_partner in naming.items():
        for partner, ours in by_partner.items():
            if base < partner and (theirs := naming[partner].get(base)):
                few = len(ours) * len(theirs) <= _ALL_PAIRS_UP_TO
                for one, other in product(ours, theirs) if few else _likely_pairs(ours, theirs, evidence):
                    if compatible(one, other, same_mode):
                        candidates.append(Candidate(one, other, evidence.agreement(one, other)))
    return candidates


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
