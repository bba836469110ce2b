"""What a mistake cost: the entry scored again with that one QSO put right."""

import copy
import dataclasses
from typing import NamedTuple

from generator.judging.entries.model import Line, km_between
from generator.rules.formulas import Amount
from generator.scoring.points import PointGiver
from generator.scoring.results import Results
from generator.scoring.standings import work_out

_LONGEST_RESCORED = 2000  # lines; scoring a longer log again for each of its mistakes would take too long


class Cost(NamedTuple):
    points: Amount
    score: Amount | None = None  # None where it was not worked out


def cost_of(line: Line, results: Results) -> Cost:
    """Nothing, where a later attempt made up for it."""
    entry, right = line.entry, _put_right(line, results)
    if len(entry.lines) > _LONGEST_RESCORED:
        return Cost(max(0, results.edition.rules.points.evaluate(right) - line.points))
    again = {
        old: right if old is line else copy.copy(old) for old in entry.lines if old is line or old.base == right.base
    }
    for new in again.values():
        new.verdict = "confirmed" if new.verdict == "dupe" else new.verdict
    PointGiver(results.edition).give(list(again.values()))
    points = max(0, sum(new.points - old.points for old, new in again.items()))
    standing = next((found for found in results.standings[entry.base] if line in found.lines), None)
    if standing is None:
        return Cost(points)
    lines = [again.get(old, old) for old in standing.lines]
    better = work_out(entry, standing.division, lines, standing.competing, results.edition.rules, results.parties)
    return Cost(points, max(0, better.score - standing.score))


def _put_right(line: Line, results: Results) -> Line:
    right = copy.copy(line)
    right.verdict, right.miscopied = "confirmed", ()
    if partner := line.partner:
        sent = partner.qso.sent
        right.base, right.qso = partner.entry.base, dataclasses.replace(line.qso, received=line.qso.received | sent)
        locator, category = sent.get("locator", ""), partner.entry.categories[partner.log]
        right.worked = results.parties[partner.own_call, locator, sent.get("reference", ""), category]
        right.km = km_between(line.own, right.worked)
    if right.category not in results.edition.rules.categories:
        right.verdict = line.verdict
    return right
