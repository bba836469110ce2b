"""A station's entry, and each line of its logs, as the files give them."""

from dataclasses import dataclass

from generator.readers.log import Exchange, Log, Qso, Station


@dataclass(slots=True, eq=False)
class Line:
    """A logged QSO, with the gaps that its log's heading fills."""

    owner: str  # the base call of the station that logged it
    log: Log
    qso: Qso
    base: str  # of the call that it logged
    own_call: str
    sent: Exchange
    band: str
    mode: str
    minute: int | None  # as logged, or as a decision corrects it
    order: int = 0  # by content, so that no result depends on the order of files or lines


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    base: str
    station: Station
    logs: list[Log]
    lines: list[Line]  # in order of time
    check_logs: frozenset[Log]
    void_logs: frozenset[Log]  # a listener's, or of another date: they confirm nothing

    @property
    def call(self) -> str:
        return self.station.call

    @property
    def confirming(self) -> list[Line]:
        return [line for line in self.lines if line.log not in self.void_logs] if self.void_logs else self.lines


Entries = dict[str, Entry]  # by base call, and in that order
