"""Free text reduced to what can be compared."""

import re
import unicodedata
from functools import lru_cache

EMAIL = re.compile(r"[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}")
# With a country code, or a trunk zero and nine or more further digits: serials, dates and coordinates have neither.
PHONE = re.compile(r"(?<![\w.+-])(?:\+|00)\d{2}(?:[ /.-]?\d){7,12}\b|(?<![\w.:+-])0[1-9]\d{1,2}[ /](?: ?\d){7,8}\b")


def fold(text: str) -> str:
    """Lower case without accents."""
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


@lru_cache(maxsize=4096)
def words(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", fold(text)))


def mask_contacts(text: str) -> str:
    """Text without the e-mail addresses and phone numbers that people type into any field."""
    return PHONE.sub("…", EMAIL.sub("…", text) if "@" in text else text) if len(text) > 5 else text
