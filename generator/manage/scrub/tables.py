"""The filed copy of a spreadsheet or of delimited text: each value in its place, and no other text."""

import csv
import io

from generator.manage.scrub.by_value import by_value, loses_words
from generator.manage.scrub.clean import Clean
from generator.publish.downloads.workbook import new_workbook, write_row
from generator.readers.log import Account
from generator.readers.refusals import LIST_LIMITS
from generator.readers.sheets.opening import read_tables
from generator.readers.tables.rows import WORKBOOK_SIGNATURES, Row, Table
from generator.readers.values.contacts import mask_contacts
from generator.readers.values.dates import Span


def scrub_tables(data: bytes, account: Account, span: Span | None) -> Clean:
    """A workbook is written anew from its text, which also leaves out its author, comments and pictures."""
    sheets, private, remarks = [], [], []
    for table in read_tables(data, LIST_LIMITS):
        sheets.append([_kept(row, account, span) for row in table])
        title = next((row.line for row in table if row.line), 0)
        for row, kept in zip(table, sheets[-1], strict=True):
            lost = [cell for cell, left in zip(row.cells, kept.cells, strict=True) if cell != left]
            if lost and (row.place in account.private or any(mask_contacts(cell) != cell for cell in lost)):
                private.append(row.line)
            elif (
                row.line > title and row.place not in account.headings and any(map(loses_words, row.cells, kept.cells))
            ):
                remarks.append(row.line)
    if data.startswith(WORKBOOK_SIGNATURES):
        return Clean(_workbook(sheets), ".xlsx", private, remarks)
    return Clean(_delimited(sheets[0]), ".csv", private, remarks)


def _kept(row: Row, account: Account, span: Span | None) -> Row:
    read, figures = account.read.get(row.place, ()), row.place not in account.private
    return row._replace(cells=[by_value(cell, read, span, figures) for cell in row.cells])


def _workbook(sheets: list[Table]) -> bytes:
    target, names = io.BytesIO(), set[str]()
    with new_workbook(target) as book:
        for rows in sheets:
            name = (
                "".join(c for row in rows[:1] if not row.line for c in row.cells[0] if c not in "[]:*?/\\'")[:28] or "…"
            )
            name = f"Sheet{len(names) + 1}" if name.lower() in names or name == "…" else name
            names.add(name.lower())
            sheet = book.add_worksheet(name)
            for row in (row for row in rows if row.line):
                write_row(sheet, row.line - 1, row.cells)
    return target.getvalue()


def _delimited(rows: Table) -> bytes:
    text, written = io.StringIO(), 0
    writer = csv.writer(text, delimiter=";", lineterminator="\n")
    for row in rows:
        text.write("\n" * (row.line - 1 - written))
        # With two cells in every row, the semicolon is plainly the delimiter.
        writer.writerow([*row.cells, ""][: max(2, len(row.cells))])
        written = row.line + "".join(row.cells).count("\n")
    return text.getvalue().encode()
