"""Where a station stands, and what formulas can know of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from generator.problems import Message
from generator.radio.countries import Country
from generator.readers.log import Log
from generator.rules.formulas import Amount, Value

EntryStatus = Literal["ranked", "checklog", "ineligible", "disqualified"]


@dataclass(slots=True, eq=False, kw_only=True)
class Party:
    """One end of a QSO. `rules/facts.py` says what each name means."""

    call: str
    base: str
    prefix: str
    area_prefix: str
    portable: bool
    locator: str
    square: str
    reference: str
    summit: bool
    listed_summit: bool
    altitude: int
    power: Amount
    weight: int
    registered: bool
    admitted: bool
    sent_log: bool
    category: str
    times_logged: int
    club: str
    place: Country
    sent: Callable[[str], str]  # what it sent as a part in most of its QSOs
    named: dict[str, Value] = field(default_factory=dict)  # the contest's own areas and facts


class Classification(NamedTuple):
    categories: Mapping[Log, str]  # empty where each QSO finds its own
    status: EntryStatus
    reasons: list[Message]  # for its status and any move between categories
    check_logs: frozenset[Log]
    admitted: bool

    @property
    def category(self) -> str:
        """That of its first ranked log."""
        return next(iter(self.categories.values()))
