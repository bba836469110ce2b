"""The filed copy of EDI, Cabrillo and ADIF: the public keys, and other text only by value, each on its line."""

import re
from collections.abc import Iterable

from generator.manage.scrub.by_value import REMOVED, by_value, loses_words
from generator.manage.scrub.clean import Clean
from generator.readers.formats import adif
from generator.readers.log import Hints, Reading
from generator.readers.sheets.heading_words import MARKS
from generator.readers.values.contacts import mask_contacts, mask_emails
from generator.readers.values.folding import words

_EDI_PUBLIC = re.compile(
    r"(?:T(?:Name|Date)|P(?:Call|WWLo|Exch|Sect|Band|Club)|RCall|RCoun|S[A-Z]{4}|C[A-Z]{4})\s*=", re.IGNORECASE
)
_EDI_PRIVATE = re.compile(r"(?:R(?:Name|Adr\d|PoCo|City|Phon|HBBS)|PAdr\d)\s*=", re.IGNORECASE)
_EDI_BY_VALUE = re.compile(r"(?:MOpe\d|RCall|PCall|PExch|PWWLo)\s*=", re.IGNORECASE)
_CODED = re.compile(r"(?!\d{9})(?=.*[\d?])[^\s@]{1,14}|[A-Z-]{0,4}|ERROR")
_EDI_HEADING = re.compile(r"\[ ?(?:REG.TEST|QSORecords)[; \d]*\]?|\[Remarks\]|\[END", re.IGNORECASE)
_CABRILLO_PUBLIC = re.compile(
    r"(?:(?:START|END)-OF-LOG|CALLSIGN|CONTEST|CATEGORY[A-Z-]*|CLAIMED-SCORE|GRID-LOCATOR|CLUB|CREATED-BY|OFFTIME)\s*:",
    re.IGNORECASE,
)
_CABRILLO_PRIVATE = re.compile(r"(?:X-)?(?:NAME|ADDRESS[A-Z-]*|E-?MAIL|PHONE|TEL\w*|FROM)\s*:\s*\S", re.IGNORECASE)
_ADIF_PRIVATE = re.compile(
    r"<(?:my_)?(?:name|address|email|street|city|postal_code)(?:_intl)?(?::[1-9]\d*>|>)(?![<…])", re.IGNORECASE
)
_ADIF_STATION = ("my_rig", "my_antenna")


class Scrubber:
    def __init__(self, reading: Reading, hints: Hints, keep_soapbox: bool) -> None:
        self._span, self._keep_soapbox, self._own_part = hints.span, keep_soapbox, bool(hints.free_parts)
        self._read: dict[int, set[str]] = {}
        for qso in (qso for log in reading.logs for qso in log.qsos):
            values = " ".join([qso.call, qso.own_call, *qso.sent.values(), *qso.received.values()])
            self._read.setdefault(qso.line, set()).update(words(values))
        self._stated = {line: read for (_, line), read in reading.account.read.items()} if reading.account else {}
        self._private: list[int] = []
        self._remarks: list[int] = []

    def edi(self, text: str) -> Clean:
        kept, in_remarks = [], False
        for number, line in enumerate((line.strip(' \t"') for line in text.split("\n")), 1):
            if heading := _EDI_HEADING.match(line):
                in_remarks = heading[0].lower() == "[remarks]"
                kept.append("[END]" if heading[0].lower() == "[end" else heading[0])
            elif number in self._read:
                kept.append(";".join(self._value(number, field) for field in line.split(";")))
            elif in_remarks:
                kept.append(self._remark(number, line))
            else:
                kept.append(self._edi_key(number, line))
        return self._clean(kept, ".edi")

    def cabrillo(self, text: str) -> Clean:
        kept = []
        for number, line in enumerate((line.strip(' \t"') for line in text.split("\n")), 1):
            key, _, value = line.partition(":")
            if key.strip().upper() in ("QSO", "X-QSO"):
                values = (self._value(number, word) for word in self._masked(number, value).split())
                kept.append(f"{key}: {' '.join(word for word in values if word != REMOVED)}")
            elif key.strip().upper() == "SOAPBOX":
                kept.append(f"{key}: {self._remark(number, value.strip())}".strip())
            else:
                public = _CABRILLO_PUBLIC.match(line)
                kept.append(self._masked(number, line) if public else self._other(number, line, _CABRILLO_PRIVATE))
        # A line end would hide that the file was cut short.
        return self._clean(kept, ".log", "\n" if text.endswith("\n") else "")

    def adif(self, text: str, records: Iterable[adif.Record]) -> Clean:
        """Written anew as ADI, since a field's length stands before it."""
        above = enumerate(adif.preamble_of(text).rstrip().split("\n"), 1)
        lines = [
            [by_value(line, self._stated.get(number, ()), self._span).strip(REMOVED) + " "] for number, line in above
        ]
        lines[-1].append("<EOH>")
        for number, record in records:
            lines += [[] for _ in range(number - len(lines))]
            for key, typed in record.items():
                value = self._adif_value(number, key, " ".join(typed.splitlines()))
                lines[-1] += [f"<{key.upper()}:{len(value)}>{value} "] if value != REMOVED else []
            lines[-1].append("<EOR>")
        numbered = enumerate(text.split("\n"), 1)
        self._private += [n for n, line in numbered if _ADIF_PRIVATE.search(line) or mask_emails(line) != line]
        return self._clean(["".join(line) for line in lines], ".adi")

    def _adif_value(self, number: int, key: str, value: str) -> str:
        if key in _ADIF_STATION:
            return self._masked(number, value)
        if key in adif.REMARKS:
            return self._value(number, value, coded=False)
        return self._value(number, value) if " " in value or key in adif.FREE_FIELDS else mask_emails(value)

    def _edi_key(self, number: int, line: str) -> str:
        if key := _EDI_PRIVATE.match(line):
            self._private += [number] if line != key[0] else []
            return key[0]
        if (key := _EDI_BY_VALUE.match(line)) and not (self._own_part and line.lower().startswith("pexch")):
            return key[0] + ";".join(self._value(number, part) for part in line[key.end() :].split(";"))
        return self._masked(number, line) if _EDI_PUBLIC.match(line) else self._other(number, line, None)

    def _value(self, number: int, text: str, coded: bool = True) -> str:
        """In a coded field, a word of figures or a short code stays, also where it is faulty."""
        if coded and _CODED.fullmatch(text.strip()):
            return text
        kept = by_value(
            self._masked(number, text), {*self._read.get(number, ()), *self._stated.get(number, ()), *MARKS}, self._span
        )
        self._remarks += [number] if loses_words(text, kept) else []
        return kept

    def _remark(self, number: int, text: str) -> str:
        kept = self._masked(number, text) if self._keep_soapbox else self._value(number, text, coded=False)
        return "" if kept == REMOVED else kept

    def _other(self, number: int, line: str, private: re.Pattern[str] | None) -> str:
        self._masked(number, line)
        self._private += [number] if private and private.match(line) else []
        kept = by_value(line, span=self._span)
        return kept if not (private and private.match(line)) and ";" in line and kept != REMOVED else ""

    def _masked(self, number: int, text: str) -> str:
        masked = mask_emails(text) if number in self._read else mask_contacts(text)
        self._private += [number] if masked != text else []
        return masked

    def _clean(self, lines: list[str], suffix: str, end: str = "\n") -> Clean:
        data = ("\n".join(lines).rstrip("\n") + end).encode()
        return Clean(data, suffix, sorted(set(self._private)), sorted(set(self._remarks)))
