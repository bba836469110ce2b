"""Which summit a reference names, and whether it counts."""

from datetime import date
from typing import NamedTuple

from generator.problems import Message, say
from generator.radio.references import Reference, parse_reference
from generator.readers.lists.model import Summit, SummitIndex
from generator.rules.schema import Summits


class Finding(NamedTuple):
    reference: str = ""  # one spelling for each summit
    summit: Summit | None = None
    listed: bool = False
    fault: Message | None = None

    @property
    def counts(self) -> bool:
        return self.listed and self.fault is None


class SummitBook:
    def __init__(self, index: SummitIndex | None, rule: Summits, day: date) -> None:
        self._index, self._rule, self._day = index, rule, day
        self._associations = {association.upper().strip("/") for association in rule.associations}
        self._border = {parse_reference(reference) for reference in rule.border}

    def find(self, text: str) -> Finding:
        reference = parse_reference(text)
        if reference is None:
            return Finding(fault=say("“{reference}” is not a summit reference.", reference=text) if text else None)
        listed = [s for s in (self._index or {}).get(reference.code, ()) if s.reference.matches(reference)]
        summit = max(listed, key=lambda summit: self._is_home(summit.reference), default=None)
        if summit and summit.reference.association:
            reference = summit.reference
        if not self._is_home(reference):
            return Finding(str(reference), summit, fault=say("{reference} is abroad.", reference=str(reference)))
        if self._index is None:
            # Nothing says whether TO-313 is I/TO-313, so the code alone names the summit.
            return Finding(str(reference) if reference in self._border else reference.code, listed=True)
        if summit is None:
            return Finding(
                str(reference), fault=say("{reference} is not in the summit list.", reference=str(reference))
            )
        return Finding(str(summit.reference), summit, True, self._fault_of_dates(summit))

    def _is_home(self, reference: Reference) -> bool:
        at_home = not self._associations or reference.association in ("", *self._associations)
        return at_home or reference in self._border

    def _fault_of_dates(self, summit: Summit) -> Message | None:
        first, last = summit.valid_from, summit.valid_to
        if first and (first >= self._day if self._rule.listed_before_start else first > self._day):
            return say("{reference} was listed only on {day}.", reference=str(summit.reference), day=first)
        if last and last < self._day:
            return say("{reference} left the list on {day}.", reference=str(summit.reference), day=last)
        return None
