"""Summit references such as I/TO-313."""

import re
from functools import cache
from typing import NamedTuple

_REFERENCE = re.compile(r"(?:([A-Z0-9]{1,4})/)?([A-Z]{2,3}|[A-Z0-9]{2}(?=[-_]))[-_/.]?([0-9]{1,4})")


class Reference(NamedTuple):
    association: str  # empty where it was left out
    code: str

    def __str__(self) -> str:
        return f"{self.association}/{self.code}" if self.association else self.code

    def matches(self, other: "Reference") -> bool:
        both_given = self.association and other.association
        return self.code == other.code and (not both_given or self.association == other.association)


@cache
def parse_reference(text: str) -> Reference | None:
    found = _REFERENCE.fullmatch(text.upper().replace(" ", "").replace("–", "-"))
    return Reference(found[1] or "", f"{found[2]}-{int(found[3]):03}") if found else None
