"""Invented stations and what they write in their logs."""

from dataclasses import dataclass, field
from datetime import datetime


@dataclass(eq=False)
class Logged:
    minute: int
    call: str
    band: str
    mode: str
    sent: dict[str, str]
    received: dict[str, str]
    partner: "Station | None" = None
    verdict: str = "confirmed"  # the right one, where the partner sent a log
    mistake: str = ""


@dataclass(eq=False)
class Station:
    call: str
    bands: list[str]
    modes: list[str]
    format: str | None = "edi"  # None where it sends no log
    activity: float = 1
    fixed: dict[str, str] = field(default_factory=dict)  # what it sends in every QSO: locator, reference, county
    sends_text: bool = False
    section: str = ""
    file_prefix: str = ""
    data: dict[str, str] = field(
        default_factory=dict
    )  # power, altitude, site, canton, east, north, transceiver, antenna
    components: list[tuple[int, str, int]] = field(default_factory=list)
    claimed: dict[str, int] = field(default_factory=dict)  # by band
    clock_ahead: int = 0
    log: list[Logged] = field(default_factory=list)


@dataclass
class Plan:
    start: datetime
    end: datetime
    stations: list[Station]
    contacts: int
    serials: bool = True
    once_per_mode: bool = False
    half_time_repeat: bool = False  # stations that send texts may meet again in the second half
    mistake_rate: float = 0.08
    wrong_clocks: float = 0.05
