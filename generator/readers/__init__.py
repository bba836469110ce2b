"""From bytes to logs. A reader knows its format and no contest."""

from generator.readers import adif, cabrillo, edi, nmd, sheet, sota
from generator.readers.draft import Draft
from generator.readers.limits import LOG_LIMITS, Limits, Refused, check_size
from generator.readers.log import Hints, Reading
from generator.readers.tables import Table, delimited_table
from generator.readers.text import decode, split_lines

SQLITE_SIGNATURE = b"SQLite format 3\0"
WORKBOOK_SIGNATURES = (b"PK\3\4", b"PK\5\6", b"\xd0\xcf\x11\xe0")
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


def read_tables(data: bytes, limits: Limits) -> list[Table]:
    if data.startswith(WORKBOOK_SIGNATURES):
        from generator.readers.workbooks import read_workbook  # few contests need it, and it is slow to import

        return read_workbook(data, limits)
    return [delimited_table(split_lines(decode(data, limits), limits))]


def _read(draft: Draft, data: bytes) -> str:
    if data.startswith(SQLITE_SIGNATURE):
        from generator.readers import tvklog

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
    sheet.read(draft, tables)
    return "spreadsheet"
