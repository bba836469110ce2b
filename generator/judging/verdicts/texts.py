"""The rules for a sent text."""

import re
from collections.abc import Mapping

from generator.judging.crosscheck.evidence import plain
from generator.judging.entries.model import Line
from generator.problems import Message, say
from generator.rules.schema import TextRule


def allowed_characters(listed: str) -> set[str]:
    ranges = re.findall(r"(\w)-(\w)", listed)
    spanned = "".join(chr(code) for first, last in ranges for code in range(ord(first), ord(last) + 1))
    return set((spanned + re.sub(r"\w-\w|\s", "", listed)).upper())


def used_before(earlier: Line) -> Message:
    return say("The same text was sent before, to {call}.", call=earlier.qso.call)


def impossible_text(line: Line, partner: Line | None, rule: TextRule) -> Message | None:
    """With nothing to compare it with, a received text must at least be near to a valid one."""
    length = len("".join(line.qso.received.get("text", "").split()))
    if (partner and "text" in partner.sent) or not 0 < length < rule.min_length - rule.tolerance:
        return None
    return say(
        "The received text has {length} characters, and {limit} are needed.", length=length, limit=rule.min_length
    )


def faulty_texts(lines: list[Line], partners: Mapping[Line, Line], rule: TextRule) -> dict[Line, Message]:
    """The faults in one station's sent texts. `lines` is in order of time.

    Whether a text may go to the same station again depends on what scored, so the scoring settles that.
    """
    allowed = allowed_characters(rule.characters) if rule.characters else None
    faults = {}
    uses: dict[str, dict[str, Line]] = {}  # by text and station
    for line in lines:
        typed = "".join(line.sent.get("text", "").split())
        if not typed:
            continue
        station = partners[line].owner if line in partners else line.base
        sent_to = uses.setdefault(plain("text", typed), {})
        earlier = next((use for to, use in sent_to.items() if to != station or rule.faulty == "warn"), None)
        sent_to.setdefault(station, line)
        strange = [character for character in typed if allowed and character.upper() not in allowed]
        if len(typed) < rule.min_length:
            figures = {"length": len(typed), "limit": rule.min_length}
            faults[line] = say("The sent text has {length} characters, and {limit} are needed.", **figures)
        elif strange:
            faults[line] = say("The sent text holds “{character}”, which is not allowed.", character=strange[0])
        elif rule.once and earlier:
            faults[line] = used_before(earlier)
    return faults
