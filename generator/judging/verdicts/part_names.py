"""What messages call the parts of an exchange."""

from generator.problems import N_, Message
from generator.rules.settings import Label

PART_NAMES = {
    "rst": N_("report"),
    "serial": N_("serial number"),
    "locator": N_("locator"),
    "reference": N_("reference"),
    "text": N_("text"),
}


def part_name(part: str) -> Message | Label:
    return Message(PART_NAMES[part]) if part in PART_NAMES else Label(part)
