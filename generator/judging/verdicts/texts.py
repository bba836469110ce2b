"""The rules for a sent text."""

import re

from generator.judging.crosscheck.evidence import plain
from generator.judging.entries.model import Line
from generator.problems import Message, say
from generator.rules.schema import TextRule


def allowed_characters(listed: str) -> set[str]:
    ranges = re.findall(r"(\w)-(\w)", listed)
    spanned = "".join(chr(code) for first, last in ranges for code in range(ord(first), ord(last) + 1))
    return set((spanned + re.sub(r"\w-\w|\s", "", listed)).upper())


def faulty_texts(lines: list[Line], rule: TextRule) -> dict[Line, Message]:
    """The faults in one station's sent texts. `lines` is in order of time."""
    allowed = allowed_characters(rule.characters) if rule.characters else None
    faults = {}
    first_use: dict[str, Line] = {}
    for line in lines:
        typed = "".join(line.sent.get("text", "").split())
        if not typed:
            continue
        earlier = first_use.setdefault(plain("text", typed), line)
        strange = [character for character in typed if allowed and character.upper() not in allowed]
        if len(typed) < rule.min_length:
            figures = {"length": len(typed), "limit": rule.min_length}
            faults[line] = say("The sent text has {length} characters, and {limit} are needed.", **figures)
        elif strange:
            faults[line] = say("The sent text holds “{character}”, which is not allowed.", character=strange[0])
        elif rule.once and earlier is not line:
            faults[line] = say("The same text was sent before, to {call}.", call=earlier.qso.call)
    return faults
