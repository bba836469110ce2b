"""The account of one run of `vetta add`. Everything that came in is in it."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from generator.manage.add.parcels import Mail
from generator.problems import Message, Problem

Fate = Literal["filed", "replaced", "held", "waiting", "passed_over", "not_understood"]


class Item(NamedTuple):
    fate: Fate
    source: str
    target: str = ""
    remarks: tuple[Message, ...] = ()


@dataclass
class Filing:
    items: list[Item] = field(default_factory=list)
    refused: list[Problem] = field(default_factory=list)  # for the first time, which fails the run
    doubts: list[Problem] = field(default_factory=list)  # about what the filed copies no longer hold
    stations: dict[str, Mail | None] = field(default_factory=dict)  # whose logs were filed, and the message of each
    seen_before: int = 0

    def note(self, fate: Fate, source: str, *remarks: Message, target: str = "") -> None:
        self.items.append(Item(fate, source, target, remarks))
