"""Recognising a file's format, and handing it to that format's reader."""

from generator.readers.decoding import decode, split_lines
from generator.readers.draft import Draft
from generator.readers.formats import adif, cabrillo, edi, nmd, sota, spreadsheet
from generator.readers.log import Hints, Reading
from generator.readers.refusals import LOG_LIMITS, Refused, check_size
from generator.readers.sheets.opening import WORKBOOK_SIGNATURES, read_tables
from generator.readers.sheets.rows import Table, delimited_table

SQLITE_SIGNATURE = b"SQLite format 3\0"
_SIGNATURES = {
    "edi": edi.SIGNATURE,
    "cabrillo": cabrillo.SIGNATURE,
    "adx": adif.ADX_SIGNATURE,
    "adif": adif.ADI_SIGNATURE,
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
        return _read_tables(draft, read_tables(data, LOG_LIMITS))
    text = decode(data, LOG_LIMITS)
    kind = text_format(text)
    if kind in ("adif", "adx"):
        adif.read(draft, adif.adi_records(draft, text) if kind == "adif" else adif.adx_records(text))
        return kind
    lines = split_lines(text, LOG_LIMITS)
    if kind == "table":
        return _read_tables(draft, [delimited_table(lines)])
    (edi if kind == "edi" else cabrillo).read(draft, lines)
    return kind


def _read_tables(draft: Draft, tables: list[Table]) -> str:
    rows = [row for table in tables for row in table]
    if sota.recognises(rows):
        sota.read(draft, rows)
        return "sota"
    if nmd.recognises(rows, draft.hints):
        nmd.read(draft, rows)
        return "nmd"
    spreadsheet.read(draft, tables)
    return "spreadsheet"
