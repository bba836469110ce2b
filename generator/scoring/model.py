"""A QSO and an entry once they are scored, as rankings, reports and exports read them."""

from collections.abc import Mapping
from dataclasses import dataclass

from generator.judging.entries.model import Line
from generator.judging.standing.model import EntryStatus, Party
from generator.judging.verdicts.model import JudgedLine, QsoFacts
from generator.problems import Message
from generator.readers.log import Log, Qso, Station
from generator.rules.formulas import Amount


@dataclass(slots=True, eq=False)
class ScoredLine:
    """What scored-QSO formulas read. The verdict is the judged one, or `dupe`."""

    judged: JudgedLine
    line: Line
    facts: QsoFacts
    verdict: str
    reason: Message | None
    remark: Message | None
    full_points: Amount = 0
    points: Amount = 0

    @property
    def qso(self) -> Qso:
        return self.line.qso

    @property
    def log(self) -> Log:
        return self.line.log

    @property
    def base(self) -> str:
        return self.line.base

    @property
    def minute(self) -> int | None:
        return self.judged.minute

    @property
    def partner(self) -> Line | None:
        return self.judged.partner

    @property
    def band(self) -> str:
        return self.facts.band

    @property
    def mode(self) -> str:
        return self.facts.mode

    @property
    def own(self) -> Party:
        return self.facts.own

    @property
    def worked(self) -> Party:
        return self.facts.worked

    @property
    def probable_call(self) -> str | None:
        if self.verdict == "confirmed" and not self.judged.verdict.ruled:
            return None  # nearly every line, so its partner is not even looked at
        partner = self.judged.partner
        return partner.own_call if partner and (self.verdict == "busted_call" or self.base != partner.owner) else None


@dataclass(frozen=True, slots=True, eq=False)
class ScoredEntry:
    base: str
    station: Station
    logs: list[Log]
    lines: list[ScoredLine]  # in order of time
    check_logs: frozenset[Log]
    void_logs: frozenset[Log]
    categories: Mapping[Log, str]
    category: str
    status: EntryStatus
    reasons: list[Message]
    admitted: bool
    clock_errors: list[Message]

    @property
    def call(self) -> str:
        return self.station.call
