"""What every reader produces, whatever the format."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from generator.problems import Problem
from generator.radio.locators import Position

# By part: rst, serial, locator, reference, text, or a contest's own; no empty values. QSOs may share one.
Exchange = dict[str, str]
STANDARD_PARTS = ("rst", "serial", "locator", "reference")
PLACEHOLDER_CALL = "ERROR"


@dataclass(slots=True)
class Qso:
    line: int
    minute: int | None  # as logged; None where the date or the time is unknown
    call: str
    band: str | None
    mode: str | None
    sent: Exchange
    received: Exchange
    khz: float | None = None
    own_call: str = ""  # where the format gives one for each QSO
    via: str = ""  # repeater, satellite, eme or cross_band
    claimed: bool = True  # False where the entrant asks for no points


class Component(NamedTuple):
    slot: int
    description: str
    grams: int | None
    weighed: bool


@dataclass(slots=True)
class Station:
    """What a log says of its station. Contact details have no field, so they cannot travel any further."""

    call: str = ""
    locator: str = ""
    reference: str = ""
    section: str = ""
    site: str = ""
    canton: str = ""
    transceiver: str = ""
    antenna: str = ""
    soapbox: str = ""
    power: Decimal | None = None
    altitude: int | None = None
    claimed_score: Decimal | None = None
    position: Position | None = None
    grid: tuple[int, int] | None = None  # Swiss LV03
    components: tuple[Component, ...] = ()

    @property
    def weight(self) -> int | None:
        return sum(part.grams or 0 for part in self.components if part.weighed) or None


@dataclass(slots=True, eq=False)
class Log:
    file: str
    station: Station
    qsos: list[Qso]
    bands: tuple[str, ...] = ()  # those that its heading names


class Reading(NamedTuple):
    """One file: several logs where sections were joined, none where it could not be read."""

    file: str
    kind: str | None
    logs: list[Log]
    problems: list[Problem]


@dataclass(frozen=True)
class Hints:
    """All that a reader may know of the contest."""

    first_day: date | None = None
    last_day: date | None = None
    exchange: tuple[str, ...] = ()
    headings: Mapping[str, list[str]] = field(default_factory=dict)
    bands: tuple[str, ...] = ()

    @property
    def only_day(self) -> date | None:
        return self.first_day if self.first_day == self.last_day else None

    @property
    def free_parts(self) -> list[str]:
        return [part for part in self.exchange if part not in STANDARD_PARTS]
