"""What a mistake cost: the entry scored again with that one QSO put right."""

from dataclasses import replace
from typing import NamedTuple

from generator.judging.verdicts.model import JudgedLine, km_between
from generator.rules.formulas import Amount
from generator.scoring.model import ScoredLine
from generator.scoring.points import PointGiver
from generator.scoring.results import Results
from generator.scoring.standings import work_out

_LONGEST_RESCORED = 2000  # lines; scoring a longer log again for each of its mistakes would take too long


class Cost(NamedTuple):
    points: Amount
    score: Amount | None = None  # None where it was not worked out


def cost_of(line: ScoredLine, results: Results) -> Cost:
    """Nothing, where a later attempt made up for it."""
    entry, right = results.entries[line.line.owner], _put_right(line.judged, results)
    if len(entry.lines) > _LONGEST_RESCORED:
        return Cost(max(0, results.edition.rules.points.evaluate(right.facts) - line.points))
    affected = [old for old in entry.lines if old is line or old.worked.base == right.line.base]
    judged = [right if old is line else old.judged for old in affected]
    again = dict(zip(affected, PointGiver(results.edition).give(judged, entry.check_logs), strict=True))
    points = max(0, sum(new.points - old.points for old, new in again.items()))
    standing = next((found for found in results.standings[entry.base] if line in found.lines), None)
    if standing is None:
        return Cost(points)
    lines = [again.get(old, old) for old in standing.lines]
    better = work_out(entry, standing.division, lines, standing.competing, results.edition.rules, results.parties)
    return Cost(points, max(0, better.score - standing.score))


def _put_right(judged: JudgedLine, results: Results) -> JudgedLine:
    line, facts = judged.line, replace(judged.facts, miscopied=())
    if partner := judged.partner:
        sent, category = partner.sent, results.entries[partner.owner].categories[partner.log]
        worked = results.parties[partner.own_call, sent.get("locator", ""), sent.get("reference", ""), category]
        line = replace(line, base=partner.owner, qso=replace(line.qso, received=line.qso.received | sent))
        facts = replace(facts, line=line, worked=worked, partner=worked, km=km_between(facts.own, worked))
    has_category = facts.category in results.edition.rules.categories
    verdict = judged.verdict._replace(name="confirmed") if has_category else judged.verdict
    return replace(judged, line=line, facts=facts, verdict=verdict)
