"""Modes of emission."""

import re
from functools import cache

MODES = ("CW", "SSB", "FM", "AM", "RTTY", "SSTV", "ATV", "DIGITAL", "OTHER")
_SPELLINGS = {
    "CW": "CW A1A A1 CWU CWL CWR MORSE TELEGRAFIA TELEGRAFIE TELEGRAPHIE",
    "SSB": "SSB PH USB LSB J3E BLU PHONE PHONIE FONIA FONIE",
    "FM": "FM NFM FMN WFM F3E",
    "AM": "AM A3E",
    "RTTY": "RTTY RY",
    "SSTV": "SSTV",
    "ATV": "ATV DATV TV",
    "DIGITAL": "DIGITAL DG DIG DIGI DATA MGM FT8 FT4 MFSK PSK PSK31 JT65 JT9 Q65 MSK144 DV DIGITALVOICE C4FM DSTAR DMR",
}
_MODE_OF = {spelling: mode for mode, spellings in _SPELLINGS.items() for spelling in spellings.split()}


@cache
def clean_mode(text: str) -> str | None:
    """One of MODES, or None for an empty field. Of `SSB/CW` the first counts: it is what was sent."""
    words = re.findall(r"[A-Z0-9]+", text.upper())
    if not words:
        return None
    return _MODE_OF.get("".join(words)) or _MODE_OF.get(words[0], "OTHER")
