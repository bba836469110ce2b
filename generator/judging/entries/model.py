"""The things being judged: a station's entry, and each line of its logs."""

from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Literal, NamedTuple

from generator.problems import Message
from generator.radio.calls import base_call
from generator.radio.locators import distance_km, ring_distance
from generator.readers.log import Log, Qso, Station
from generator.rules.formulas import Amount

Party = SimpleNamespace  # the station facts of one end of a QSO, as formulas see them
EntryStatus = Literal["ranked", "checklog", "ineligible", "disqualified"]
Judgement = tuple[str, Message | None]  # a verdict and its reason


def km_between(own: Party, worked: Party) -> int:
    return distance_km(own.locator, worked.locator) if own.square and worked.square else 0


@dataclass(slots=True, eq=False)
class Entry:
    base: str
    station: Station
    logs: list[Log]
    lines: list["Line"] = field(default_factory=list)  # in order of time
    check_logs: set[Log] = field(default_factory=set)
    void_logs: set[Log] = field(default_factory=set)  # a listener's, or of another date: they confirm nothing
    bands: set[str] = field(default_factory=set)  # those that it sent a log for
    categories: dict[Log, str] = field(default_factory=dict)
    category: str = ""
    status: EntryStatus = "ranked"
    reasons: list[Message] = field(default_factory=list)  # for its status and any move between categories
    admitted: bool = False
    clock_errors: list[Message] = field(default_factory=list)

    @property
    def call(self) -> str:
        return self.station.call


class Line:
    """A logged QSO and all that is found out about it. Formulas read their QSO facts from here."""

    __slots__ = (
        "band", "band_factor", "base", "category", "entry", "full_points", "km", "log", "minute", "miscopied", "mode",
        "near_miss", "order", "own", "own_call", "partner", "points", "qso", "reason", "remark", "ruling", "verdict",
        "worked",
    )  # fmt: skip

    own: Party
    worked: Party
    order: int  # by content, so that no result depends on the order of files or lines
    category: str
    km: int
    band_factor: Amount

    def __init__(self, entry: Entry, log: Log, qso: Qso) -> None:
        self.entry, self.log, self.qso = entry, log, qso
        self.base = base_call(qso.call)
        self.own_call = qso.own_call or log.station.call
        self.minute = qso.minute  # after any clock correction
        self.band = qso.band or ""
        self.mode = qso.mode or ""
        self.partner: Line | None = None
        self.near_miss: Line | None = None  # the partner's line on another band or in another mode
        self.miscopied: tuple[str, ...] = ()
        self.ruling: Ruling | None = None
        self.verdict = ""
        self.reason: Message | None = None
        self.remark: Message | None = None
        self.full_points: Amount = 0
        self.points: Amount = 0

    @property
    def via(self) -> str:
        return self.qso.via

    @property
    def rings(self) -> int:
        return ring_distance(self.own.square, self.worked.square) if self.own.square and self.worked.square else 0

    def received(self, part: str) -> str:
        """Empty where it was miscopied."""
        return "" if part in self.miscopied else self.qso.received.get(part, "").upper()

    @property
    def probable_call(self) -> str | None:
        if self.verdict == "confirmed" and not self.ruling:
            return None  # nearly every line, so its partner is not even looked at
        if self.partner and (self.verdict == "busted_call" or self.base != self.partner.entry.base):
            return self.partner.own_call
        return None


class Ruling(NamedTuple):
    verdict: str
    reason: Message
