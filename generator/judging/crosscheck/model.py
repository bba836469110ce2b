"""What the cross-check finds: the true time of each line, and the line that it is paired with."""

from bisect import bisect_left
from collections.abc import Mapping
from typing import NamedTuple

from generator.judging.entries.model import Line
from generator.problems import Message

Partners = dict[Line, Line]  # each pair both ways


class Clocks(NamedTuple):
    corrected: Mapping[Line, int]  # the true minute of each line that was logged by a wrong clock
    errors: Mapping[str, list[Message]]  # by base call

    def minute(self, line: Line) -> int | None:
        return self.corrected.get(line, line.minute)

    def time(self, line: Line) -> int:
        """For sorting: a line without a time comes first."""
        return self.corrected.get(line, line.minute) or 0

    def apart(self, one: Line, other: Line) -> int:
        return abs(self.time(one) - self.time(other))

    def nearest(self, lines: list[Line], to: Line, each_side: int) -> list[Line]:
        """`lines` is in order of time."""
        at = bisect_left(lines, self.time(to), key=self.time)
        return lines[max(0, at - each_side) : at + each_side]


AS_LOGGED = Clocks({}, {})


class Pairing(NamedTuple):
    partners: Mapping[Line, Line]
    near_misses: Mapping[Line, Line]  # the partner's line on another band or in another mode

    def band(self, line: Line) -> str:
        """Where a log gives none, the partner's does."""
        return line.band or (self.partners[line].band if line in self.partners else "")
