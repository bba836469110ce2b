"""Modes of emission."""

import re
from functools import cache

MODES = ("CW", "SSB", "FM", "AM", "RTTY", "SSTV", "ATV", "DIGITAL", "OTHER")
# The rest of the Mode enumeration of ADIF 3.1.4, with the values that it allows only for import.
_ADIF_DIGITAL = """
    ARDOP CHIP CLO CONTESTI DIGITALVOICE DOMINO DYNAMIC FSK441 FT8 HELL ISCAT JT4 JT6M JT9 JT44 JT65 MFSK MSK144 MT63
    OLIVIA OPERA PAC PAX PKT PSK PSK2K Q15 QRA64 ROS RTTYM T10 THOR THRB TOR V4 VOI WINMOR WSPR
    AMTORFEC C4FM CHIP64 CHIP128 DOMINOF DSTAR FMHELL FSK31 GTOR HELL80 HFSK JT4A JT4B JT4C JT4D JT4E JT4F JT4G JT65A
    JT65B JT65C MFSK8 MFSK16 PAC2 PAC3 PAX2 PSK10 PSK31 PSK63 PSK63F PSK125 PSKAM10 PSKAM31 PSKAM50 PSKFEC31 PSKHELL
    QPSK31 QPSK63 QPSK125 THRBX
"""
_SPELLINGS = {
    "CW": "CW PCW A1A A1 CWU CWL CWR MORSE TELEGRAFIA TELEGRAFIE TELEGRAPHIE",
    "SSB": "SSB PH USB LSB J3E BLU PHONE PHONIE FONIA FONIE",
    "FM": "FM NFM FMN WFM F3E",
    "AM": "AM A3E",
    "RTTY": "RTTY RY ASCI",
    "SSTV": "SSTV",
    "ATV": "ATV DATV TV",
    "DIGITAL": f"DIGITAL DG DIG DIGI DATA MGM DV DMR FSK FT4 FST4 JS8 Q65 {_ADIF_DIGITAL}",
    "OTHER": "OTHER FAX",
}
_MODE_OF = {spelling: mode for mode, spellings in _SPELLINGS.items() for spelling in spellings.split()}


@cache
def clean_mode(text: str) -> str | None:
    """One of MODES, or None for a text that names none. Of `SSB/CW` the first counts: it is what was sent."""
    words = re.findall(r"[A-Z0-9]+", text.upper())
    return (_MODE_OF.get("".join(words)) or _MODE_OF.get(words[0])) if words else None


def same_mode(one: str, other: str) -> bool:
    """A mode that is not known contradicts none, and some formats do not tell RTTY from other digital modes."""
    return one == other or not (one and other) or {one, other} == {"RTTY", "DIGITAL"}
