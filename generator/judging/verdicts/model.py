"""What is established about a QSO, and the verdict that follows."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from generator.judging.entries.model import Line
from generator.judging.standing.model import Party
from generator.problems import Message
from generator.radio.locators import distance_km, ring_distance
from generator.radio.minutes import DAY
from generator.rules.formulas import Amount, Formula, Value


def km_between(own: Party, worked: Party) -> int:
    return distance_km(own.locator, worked.locator) if own.square and worked.square else 0


@dataclass(slots=True, eq=False)
class QsoFacts:
    """What QSO formulas read. `rules/facts.py` says what each name means."""

    line: Line
    own: Party
    worked: Party
    partner: Party  # `worked`, with the reference that its own log gives
    km: int
    band: str
    band_factor: Amount
    mode: str
    category: str
    miscopied: tuple[str, ...]
    remark: Message | None  # on the partner's reference
    formulas: Mapping[str, Formula]  # the contest's own QSO facts
    minute: int  # after any clock correction, from the midnight before the start
    period: int
    with_text: bool = False

    @property
    def via(self) -> str:
        return self.line.qso.via

    @property
    def claimed_points(self) -> int:
        written = self.line.qso.claimed_points.strip()
        return int(written) if written.isascii() and written.isdigit() and len(written) < 10 else 0

    @property
    def day(self) -> int:
        return self.minute // DAY + 1

    @property
    def hour(self) -> int:
        return self.minute % DAY // 60

    @property
    def rings(self) -> int:
        return ring_distance(self.own.square, self.worked.square) if self.own.square and self.worked.square else 0

    def received(self, part: str) -> str:
        """Empty where it was miscopied."""
        return "" if part in self.miscopied else self.line.qso.received.get(part, "").upper()

    def sent(self, part: str) -> str:
        return self.line.sent.get(part, "").upper()

    def named(self, name: str) -> Value:
        value: Value = self.formulas[name].evaluate(self)
        return value


class Verdict(NamedTuple):
    name: str
    reason: Message | None = None
    remark: Message | None = None
    ruled: bool = False  # by the manager


@dataclass(slots=True, eq=False)
class JudgedLine:
    """A line with the finding of each stage."""

    line: Line
    minute: int | None  # after any clock correction
    partner: Line | None
    partner_minute: int | None
    facts: QsoFacts
    verdict: Verdict
