"""Which language an entrant reads."""

from collections import Counter

from generator.radio.calls import base_call
from generator.readers.log import Station
from generator.readers.values.folding import words
from generator.rules.settings import Language

# Everyday words of a short message that only one of the four languages has.
_TELLING: dict[Language, str] = {
    "it": "ciao saluti allego allegato buongiorno buonasera grazie ecco mio della cordiali invio che con per",
    "fr": "bonjour bonsoir salut voici merci salutations joint mon amicalement cordialement avec pour vous est",
    "de": "hallo gruezi anbei mein gruss grusse gruesse danke und der das ich mit fur anhang lieber",
    "en": "hello dear attached my thanks regards the and with for please find here",
}
_BY_PREFIX: dict[Language, tuple[str, ...]] = {
    "it": ("I", "T7", "HV"),
    "fr": ("F", "TK", "TM", "3A"),
    "de": (*(f"D{letter}" for letter in "ABCDEFGHIJKLMNOPQR"), "OE", "HB0"),
}
_BY_CANTON: dict[Language, str] = {"it": "ti ticino tessin", "fr": "ge vd ne ju fr geneve vaud neuchatel jura fribourg"}


def language_of_text(text: str) -> Language | None:
    said = set(words(text[:2000]))
    (best, most), (_, second) = Counter(
        {code: len(said & {*each.split()}) for code, each in _TELLING.items()}
    ).most_common(2)
    return best if most > second else None


def language_of_station(station: Station, usual: Language) -> Language:
    """`usual` is the contest's, and serves where a country has several."""
    call, canton = base_call(station.call), " ".join(words(station.canton))
    by_call = next((language for language, prefixes in _BY_PREFIX.items() if call.startswith(prefixes)), None)
    if by_call or not call.startswith(("HB", "HE")):
        return by_call or "en"
    return next((language for language, cantons in _BY_CANTON.items() if canton in cantons.split()), usual)
