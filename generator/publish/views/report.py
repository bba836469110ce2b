"""What a station's report says: its arithmetic, its lost QSOs, and its partners' mistakes."""

from collections import Counter
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from generator.judging.verdicts.facts import NO_DISTANCE
from generator.radio.bands import BANDS
from generator.radio.minutes import DAY, clock_time, to_datetime, to_minute
from generator.rules.arithmetic import Explainer, Terms
from generator.rules.compiled import SCORING_VERDICTS
from generator.rules.formulas import Amount
from generator.scoring.costs import Cost, cost_of
from generator.scoring.model import ScoredEntry, ScoredLine
from generator.scoring.results import Results
from generator.scoring.standings import Standing

Marked = list[tuple[str, bool]]  # the pieces of a value, and whether each differs from the other log


class Step(NamedTuple):
    """One line of the way from QSOs to the score."""

    name: str
    terms: Terms
    value: Amount
    counted: list[str]


class Comparison(NamedTuple):
    """A contact as one station logged it, beside what the other's log says that it sent."""

    logger: ScoredEntry
    sender: ScoredEntry
    fields: list[str]
    logged: list[Marked]
    sent: list[Marked]


class Loss(NamedTuple):
    line: ScoredLine
    cost: Cost
    comparison: Comparison | None


class Row(NamedTuple):
    line: ScoredLine
    time: str
    band: str
    sent: str
    received: str
    terms: Terms


class Report(NamedTuple):
    rows: list[Row]
    losses: list[Loss]
    partners_errors: list[tuple[ScoredLine, Comparison]]
    verdicts: list[tuple[str, int]]


def marked(value: str, other: str, differs: bool) -> Marked:
    if not differs or len(value.upper()) != len(value):
        return [(value, differs)]
    steps = Levenshtein.opcodes(value.upper(), other.upper())
    return [(value[s.src_start : s.src_end], s.tag != "equal") for s in steps if s.src_end > s.src_start]


class Reporter:
    def __init__(self, results: Results) -> None:
        self._results, self._rules = results, results.edition.rules
        formulas = {name: getattr(self._rules, name) for name in ("points", "multiplier", "bonus", "score")}
        self._explain = {name: Explainer(formula) for name, formula in formulas.items()}
        start = to_minute(results.edition.dates.start)
        one_day = results.edition.dates.start.date() == results.edition.dates.last_day
        self._only_day = start // DAY if one_day else None

    def steps(self, standing: Standing) -> list[Step]:
        rules, facts = self._rules, standing.facts
        used = list(rules.score.names)
        for name in ("multiplier", "bonus"):
            used += getattr(rules, name).names if name in used else []
        steps = [
            Step(name, (), facts.figure(name), standing.counted.get(name, []))
            for name in ("points", "qsos", "km", "best_km", *rules.totals)
            if name in used
        ]
        for name in ("multiplier", "bonus", "score"):
            if name in (*used, "score"):
                terms = self._explain[name](facts) if facts.qsos or name != "bonus" else ()
                steps.append(Step(name, terms if len(terms) > 1 else (), facts.figure(name), []))
        return steps

    def point_groups(self, standing: Standing) -> list[tuple[int, Amount]]:
        """How many QSOs got each number of points, where that does not depend on a distance."""
        groups = Counter(line.points for line in standing.lines if line.points)
        return (
            [(count, points) for points, count in sorted(groups.items(), reverse=True)]
            if "km" not in self._rules.points.names
            else []
        )

    def report(self, entry: ScoredEntry) -> Report:
        lines = [line for line in entry.lines if line.log not in entry.void_logs]
        return Report(
            [self.row(line) for line in entry.lines],
            [self._loss(line) for line in lines if _is_loss(line)],
            [
                (theirs, self._comparison(theirs, ours))
                for ours in lines
                if ours.partner and _miscopied(theirs := self._results.scored[ours.partner])
            ],
            Counter(line.verdict for line in lines).most_common(),
        )

    def time(self, minute: int | None) -> str:
        if minute is None:
            return "–"
        return clock_time(minute) if minute // DAY == self._only_day else f"{to_datetime(minute):%d.%m. %H:%M}"

    def row(self, line: ScoredLine) -> Row:
        parts, qso = self._rules.parts, line.qso
        sent, received = (
            " ".join([side[part] for part in parts if part in side]) for side in (line.line.sent, qso.received)
        )
        terms = self._explain["points"](line.facts) if line.points and line.points == line.full_points else ()
        band = BANDS[line.band].label if line.band else "–"
        return Row(line, self.time(qso.minute), band, sent, received, terms if len(terms) > 1 else ())

    def _loss(self, line: ScoredLine) -> Loss:
        if line.verdict == "dupe":
            return Loss(line, Cost(0), None)
        other = line.partner or self._results.pairing.near_misses.get(line.line)
        comparison = self._comparison(line, self._results.scored[other]) if other else None
        return Loss(line, cost_of(line, self._results), comparison)

    def _comparison(self, line: ScoredLine, other: ScoredLine) -> Comparison:
        pairs = {
            "time": (self.time(line.minute), self.time(other.minute), line.verdict == "time_mismatch"),
            "call": (line.qso.call, other.line.own_call, line.verdict == "busted_call"),
        }
        if line.band != other.band and line.band and other.band:
            pairs["band"] = BANDS[line.band].label, BANDS[other.band].label, True
        if line.mode != other.mode:
            pairs["mode"] = line.mode, other.mode, line.partner is None
        for part in self._rules.parts:
            logged, sent = line.qso.received.get(part, ""), other.line.sent.get(part, "")
            if logged or sent:
                pairs[part] = logged, sent, part in line.facts.miscopied or not logged
        return Comparison(
            self._results.entries[line.line.owner],
            self._results.entries[other.line.owner],
            list(pairs),
            [marked(logged, sent, differs) for logged, sent, differs in pairs.values()],
            [marked(sent, logged, differs) for logged, sent, differs in pairs.values()],
        )


def _miscopied(line: ScoredLine) -> bool:
    return line.verdict.startswith("busted") or "reference" in line.facts.miscopied


def _is_loss(line: ScoredLine) -> bool:
    missed_reference = line.partner and "reference" in line.partner.sent and not line.worked.reference
    no_distance = line.remark is NO_DISTANCE
    return (
        line.verdict not in SCORING_VERDICTS or line.points < line.full_points or bool(missed_reference) or no_distance
    )
