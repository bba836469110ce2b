"""The rows of the lists. They stand apart from the readers, which are slow to import and often not needed."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from generator.radio.locators import Position
from generator.radio.references import Reference
from generator.readers.log import Station


class Registration(NamedTuple):
    station: Station
    registered_on: date | None
    modes: str


class Summit(NamedTuple):
    reference: Reference
    name: str
    altitude: int | None
    valid_from: date | None
    valid_to: date | None
    position: Position | None


SummitIndex = dict[str, list[Summit]]  # by the code without its association


class Published(NamedTuple):
    """One row of a past ranking."""

    ranking: str
    rank: int | None
    station: Station
    score: Decimal
    qsos: int | None
