"""Contact details out of EDI, Cabrillo and ADIF. Only what is known to be public stays, each on its line."""

import re
from collections.abc import Callable, Iterable

from generator.radio.calls import clean_call, is_call
from generator.readers.formats import adif, edi
from generator.readers.values.contacts import EMAIL, mask_contacts, mask_emails

Scrubbed = tuple[str, list[int]]  # the text, and the lines that held contact details

_EDI_PUBLIC = re.compile(
    r"(?:T(?:Name|Date)|P(?:Call|WWLo|Exch|Sect|Band|Club)|RCall|RCoun|S[A-Z]{4}|C[A-Z]{4})\s*=", re.IGNORECASE
)
_EDI_PRIVATE = re.compile(r"(?:R(?:Name|Adr\d|PoCo|City|Phon|HBBS)|PAdr\d)\s*=", re.IGNORECASE)
_EDI_OPERATORS = re.compile(r"MOpe\d\s*=", re.IGNORECASE)
_EDI_HEADING = re.compile(r"\[ ?(?:REG.TEST|QSORecords)[; \d]*\]?|\[Remarks\]|\[END", re.IGNORECASE)
_CABRILLO_PUBLIC = re.compile(
    r"(?:(?:START|END)-OF-LOG|CALLSIGN|CONTEST|CATEGORY[A-Z-]*|CLAIMED-SCORE|GRID-LOCATOR|CLUB|CREATED-BY|OFFTIME)\s*:",
    re.IGNORECASE,
)
_CABRILLO_PRIVATE = re.compile(
    r"(?:X-)?(?:NAME|ADDRESS[A-Z-]*|E-?MAIL|PHONE|TEL\w*|SOAPBOX|FROM)\s*:\s*\S", re.IGNORECASE
)
_ADIF_PRIVATE = re.compile(
    r"<(?:my_)?(?:name|qth|address|email|street|city|postal_code|comment|notes|qslmsg)(?:_intl)?(?::[1-9]|>[^<])",
    re.IGNORECASE,
)


def _scrub_lines(lines: list[str], rewrite: Callable[[str], tuple[str, bool]]) -> Scrubbed:
    kept, found = [], []
    for number, line in enumerate(lines, 1):
        text, private = rewrite(line.strip(' \t"'))
        kept.append(text)
        if private or (text != line.strip(' \t"') and mask_contacts(line) != line):
            found.append(number)
    return "\n".join(kept).rstrip("\n") + "\n", found


def scrub_edi(lines: list[str], keep_soapbox: bool) -> Scrubbed:
    in_remarks = False

    def rewrite(line: str) -> tuple[str, bool]:
        nonlocal in_remarks
        if heading := _EDI_HEADING.match(line):
            in_remarks = heading[0].lower() == "[remarks]"
            return "[END]" if heading[0].lower() == "[end" else heading[0], False
        if edi.is_qso_line(line, in_remarks) or (line.count(";") >= 6 and not in_remarks and "=" not in line):
            return mask_emails(line), False
        if in_remarks:
            return (mask_contacts(line), False) if keep_soapbox else ("", bool(line))
        if key := _EDI_PRIVATE.match(line):
            return key[0], line != key[0]
        if key := _EDI_OPERATORS.match(line):
            calls = [word for word in re.split("[ ;,]", line[key.end() :]) if is_call(clean_call(word))]
            return key[0] + ";".join(calls), False
        return mask_contacts(line) if _EDI_PUBLIC.match(line) else "", False

    return _scrub_lines(lines, rewrite)


def scrub_cabrillo(lines: list[str], keep_soapbox: bool) -> Scrubbed:
    def rewrite(line: str) -> tuple[str, bool]:
        if line.upper().startswith(("QSO", "X-QSO")):
            return mask_emails(line), False
        if _CABRILLO_PUBLIC.match(line) or (keep_soapbox and line.upper().startswith("SOAPBOX")):
            return mask_contacts(line), False
        return "", bool(_CABRILLO_PRIVATE.match(line))

    return _scrub_lines(lines, rewrite)


def scrub_adif(text: str, records: Iterable[adif.Record]) -> Scrubbed:
    """Written anew as ADI, since a field's length stands before it."""
    lines = [["ADIF without contact details <EOH>"]]
    for number, record in records:
        lines += [[] for _ in range(number - len(lines))]
        values = ((key.upper(), mask_emails(" ".join(value.splitlines()))) for key, value in record.items())
        lines[-1] += [*(f"<{key}:{len(value)}>{value} " for key, value in values), "<EOR>"]
    found = [
        n
        for n, line in enumerate(text.split("\n"), 1)
        if _ADIF_PRIVATE.search(line) or ("@" in line and EMAIL.search(line))
    ]
    return "".join("".join(line) + "\n" for line in lines), found
