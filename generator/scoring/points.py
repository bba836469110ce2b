"""Each QSO's points, and which QSOs are repeats."""

from collections import defaultdict
from collections.abc import Hashable

from generator.judging.entries.model import Line
from generator.problems import say
from generator.radio.minutes import DAY, clock_time, to_minute
from generator.rules.compiled import SCORING_VERDICTS
from generator.rules.loading import Edition


class PointGiver:
    def __init__(self, edition: Edition) -> None:
        self._rules, repeats = edition.rules, edition.contest.repeats
        self._keys = [key.evaluate for key in self._rules.repeat_keys if key.source != "band"]
        self._per_band = len(self._keys) < len(self._rules.repeat_keys)
        self._once_in_each_half = repeats.once_in_each_half
        self._again_from: int | None = None
        if repeats.again_from:
            start = to_minute(edition.dates.start)
            self._again_from = start + (repeats.again_from.hour * 60 + repeats.again_from.minute - start) % DAY

    def give(self, lines: list[Line]) -> None:
        """`lines` are one station's, in order of time."""
        full_points = self._rules.points.evaluate
        counted: dict[Hashable, list[Line]] = {}
        on_any_band: defaultdict[Hashable, int] = defaultdict(int)
        # Lines of an unknown band come last and take the bands that the others leave free.
        for line in [line for line in lines if line.band] + [line for line in lines if not line.band]:
            if line.verdict not in SCORING_VERDICTS and line.verdict not in self._rules.worth:
                continue
            line.full_points = line.points = full_points(line)
            if line.verdict in self._rules.worth:
                line.points = self._rules.worth[line.verdict].evaluate(line)
            if line.points <= 0:
                continue
            station: Hashable = line.base, line.log in line.entry.check_logs
            for key in self._keys:
                station = station, key(line)
            slot = (station, line.band) if self._per_band else station
            earlier = counted.setdefault(slot, [])
            if self._per_band and not line.band:
                is_repeat = on_any_band[station] >= len(self._rules.categories[line.category].bands)
            else:
                is_repeat = bool(earlier) and not self._may_repeat(line, earlier)
            if is_repeat and not line.ruling:
                self._mark_repeat(line, earlier[-1] if earlier else None)
            else:
                earlier.append(line)
                on_any_band[station] += 1

    def _may_repeat(self, line: Line, earlier: list[Line]) -> bool:
        if self._again_from is None or len(earlier) > 1 or not self._rules.again_when.evaluate(line):
            return False
        if self._once_in_each_half:
            return (min(_times(line)) >= self._again_from) != (min(_times(earlier[0])) >= self._again_from)
        return max(_times(line)) >= self._again_from

    def _mark_repeat(self, line: Line, earlier: Line | None) -> None:
        reason = say("This station already counts as often as it can.")
        if earlier and earlier.qso.minute is not None:
            figures = {"time": clock_time(earlier.qso.minute), "line": str(earlier.qso.line)}
            reason = say("This station already counts, from {time} (line {line}).", **figures)
        if line.verdict in SCORING_VERDICTS:
            line.verdict, line.reason = "dupe", reason
            line.points = min(0, self._rules.worth["dupe"].evaluate(line)) if "dupe" in self._rules.worth else 0
        else:
            # The cross-check's verdict comes first, but a repeat never scores.
            line.points, line.remark = 0, reason


def _times(line: Line) -> list[int]:
    return [side.minute for side in (line, line.partner) if side and side.minute is not None] or [0]
