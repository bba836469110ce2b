"""Recognising a file's format, and handing it to that format's reader."""

import re

from generator.readers.decoding import decode, split_lines
from generator.readers.draft import Draft
from generator.readers.formats import cabrillo, edi
from generator.readers.log import Hints, Reading
from generator.readers.refusals import LOG_LIMITS, Refused, check_size
from generator.readers.tables.rows import WORKBOOK_SIGNATURES

SQLITE_SIGNATURE = b"SQLite format 3\0"
_SIGNATURES = {
    "edi": edi.SIGNATURE,
    "cabrillo": cabrillo.SIGNATURE,
    "adx": re.compile(r"<ADX[\s>]", re.IGNORECASE),
    "adif": re.compile(r"<(?:call:\d|eoh>)", re.IGNORECASE),
}


def read_log(file: str, data: bytes, hints: Hints | None = None) -> Reading:
    """Read a file of any format, which is recognised by its content. Bad input gives problems and never raises."""
    draft = Draft(file, hints or Hints())
    try:
        check_size(len(data), LOG_LIMITS)
        return draft.finish(_read(draft, data))
    except Refused as refusal:
        return Reading(file, None, [], [refusal.problem(file)])


def text_format(text: str) -> str:
    """The format whose mark comes first, so that a remark which quotes another format misleads nobody."""
    for end in (200, len(text)):  # the mark is nearly always at the top, and then the rest need not be searched
        marks = [(found.start(), name) for name, mark in _SIGNATURES.items() if (found := mark.search(text, 0, end))]
        if marks:
            return min(marks)[1]
    return "table"


def _read(draft: Draft, data: bytes) -> str:
    if data.startswith(SQLITE_SIGNATURE):
        from generator.readers.formats import tvklog

        tvklog.read(draft, data)
        return "tvklog"
    if data.startswith(WORKBOOK_SIGNATURES):
        from generator.readers.formats import tabular

        return tabular.read_workbook(draft, data)
    text = decode(data, LOG_LIMITS)
    kind = text_format(text)
    if kind in ("adif", "adx"):
        from generator.readers.formats import adif

        records = adif.adi_records(draft, text) if kind == "adif" else adif.adx_records(text)
        adif.read(draft, records, adif.preamble_of(text))
        return kind
    if kind == "table":
        from generator.readers.formats import tabular  # many contests have no such log, and it is slow to import

        return tabular.read_text(draft, text)
    (edi if kind == "edi" else cabrillo).read(draft, split_lines(text, LOG_LIMITS))
    return kind
