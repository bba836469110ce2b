"""E-mail addresses and phone numbers, which people type into any field."""

import re

EMAIL = re.compile(r"[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}")
# Shapes that no serial, date, weight or coordinate has.
_PHONE = re.compile(
    r"""
    (?<![\w.:+-]) (?:
        (?:\+|00)\d{2} (?:[ /.()-]{0,2}\d){7,12}        # with a country code
      | 0[1-9]\d{0,2} [ /.-] (?:[ ]?\d){6,8} (?![.-]\d) | 0[1-9]\d{8,9}  # with a trunk zero
      | 3[1-9]\d [ /.-]? \d{3} [ .]? \d{4}             # an Italian mobile
    ) \b
    | \b (?:t[eé]l|telefon[eo]?|t[eé]l[eé]phone|phone|cell|cellulare|natel|handy|mobile) \W{1,3} \d (?:[ /.-]?\d){6,12}
    """,
    re.VERBOSE | re.IGNORECASE,
)


def mask_emails(text: str) -> str:
    return EMAIL.sub("…", text) if "@" in text else text


def mask_contacts(text: str) -> str:
    """Text without the e-mail addresses and phone numbers that people type into any field."""
    return _PHONE.sub("…", mask_emails(text)) if len(text) > 5 else text
