"""Telling apart the formats that are tables."""

from generator.readers.draft import Draft
from generator.readers.formats import nmd, sota, spreadsheet
from generator.readers.refusals import LOG_LIMITS
from generator.readers.sheets.opening import read_tables, text_table
from generator.readers.tables.rows import Table


def read_workbook(draft: Draft, data: bytes) -> str:
    return _read(draft, read_tables(data, LOG_LIMITS))


def read_text(draft: Draft, text: str) -> str:
    return _read(draft, [text_table(text, LOG_LIMITS)])


def _read(draft: Draft, sheets: list[Table]) -> str:
    rows = [row for sheet in sheets for row in sheet if row.line]
    if sota.recognises(rows):
        sota.read(draft, rows)
        return "sota"
    if nmd.recognises(rows, draft.hints):
        nmd.read(draft, rows)
        return "nmd"
    spreadsheet.read(draft, sheets)
    return "spreadsheet"
