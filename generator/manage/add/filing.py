"""The account of one run of `vetta add`. Everything that came in is in it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from generator.manage.mail.addresses import Correspondent
from generator.problems import N_, Message, Problem, joined, say, verbatim

Fate = Literal["filed", "replaced", "held", "waiting", "passed_over", "not_understood"]
_HEADINGS = {
    "filed": N_("Filed: {count}"),
    "replaced": N_("Replaced: {count}"),
    "held": N_("Held for you to read: {count}"),
    "waiting": N_("Waiting: {count}"),
    "passed_over": N_("Passed over: {count}"),
    "not_understood": N_("Not understood: {count}"),
}


class Item(NamedTuple):
    fate: Fate
    source: str
    target: str = ""
    remarks: tuple[Message, ...] = ()

    @property
    def in_full(self) -> Message:
        way = verbatim(" → ".join(filter(None, (self.source, self.target))))
        return Message("{way} ({why})", {"way": way, "why": joined(self.remarks, "; ")}) if self.remarks else way


@dataclass
class Filing:
    items: list[Item] = field(default_factory=list)
    refused: list[Problem] = field(default_factory=list)  # for the first time, which fails the run
    doubts: list[Problem] = field(default_factory=list)  # about what the filed copies no longer hold
    stations: dict[str, Correspondent | None] = field(default_factory=dict)  # whose logs were filed
    seen_before: int = 0

    def note(self, fate: Fate, source: str, *remarks: Message, target: str = "") -> None:
        self.items.append(Item(fate, source, target, remarks))

    def account(self) -> Iterator[tuple[Message, list[Message]]]:
        """A heading and its lines for each fate."""
        for fate, heading in _HEADINGS.items():
            lines = [item.in_full for item in self.items if item.fate == fate]
            before = self.seen_before if fate == "passed_over" else 0
            if lines or before or fate in ("filed", "not_understood"):
                earlier = [say("{count} filed before", count=before)] if before else []
                yield Message(heading, {"count": len(lines) + before}), lines + earlier
