"""The clean copy of a file, by its format."""

import csv
import io
import sqlite3
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from typing import NamedTuple

from generator.manage.scrub import tables, text_formats
from generator.publish.downloads.workbook import new_workbook, write_row
from generator.readers.decoding import decode
from generator.readers.draft import Draft
from generator.readers.formats import adif, tvklog
from generator.readers.log import Hints, Reading
from generator.readers.refusals import LOG_LIMITS
from generator.readers.sheets.opening import WORKBOOK_SIGNATURES, read_tables
from generator.readers.sheets.rows import Table
from generator.readers.values.contacts import EMAIL

_SUFFIXES = {"edi": ".edi", "cabrillo": ".log", "adif": ".adi", "adx": ".adi"}


class Clean(NamedTuple):
    data: bytes
    suffix: str
    private_lines: list[int]  # where the original held contact details


def scrub_log(reading: Reading, data: bytes, hints: Hints, keep_soapbox: bool) -> Clean:
    if reading.kind == "tvklog":
        return _only_the_log(data)
    if reading.kind == "sota":
        return _tables(data, tables.scrub_sota)
    if reading.kind in ("nmd", "spreadsheet"):
        scrub = tables.scrub_nmd if reading.kind == "nmd" else tables.scrub_sheet
        return _tables(data, lambda table: scrub(table, hints))
    text = decode(data, LOG_LIMITS)
    if reading.kind in ("adif", "adx"):
        records = adif.adi_records(Draft("", hints), text) if reading.kind == "adif" else adif.adx_records(text)
        text, lines = text_formats.scrub_adif(text, records)
    else:
        by_line = text_formats.scrub_edi if reading.kind == "edi" else text_formats.scrub_cabrillo
        text, lines = by_line(text.split("\n"), keep_soapbox)
    return Clean(text.encode(), _SUFFIXES[reading.kind or ""], lines)


def scrub_registrations(data: bytes) -> Clean:
    return _tables(data, tables.scrub_list)


def reads_the_same(one: Reading, other: Reading) -> bool:
    def content(reading: Reading) -> list[object]:
        return [(replace(log.station, soapbox=""), log.bands, log.qsos) for log in reading.logs]

    return content(one) == content(other)


def _tables(data: bytes, scrub: Callable[[Table], tables.Scrubbed]) -> Clean:
    """A workbook is written anew from its text, which also leaves out its author, comments and pictures."""
    sheets = [list(scrub(table)) for table in read_tables(data, LOG_LIMITS)]
    lines = [row.line for sheet in sheets for row, private in sheet if private]
    if data.startswith(WORKBOOK_SIGNATURES):
        target = io.BytesIO()
        with new_workbook(target) as book:
            for rows in sheets:
                sheet = book.add_worksheet()
                for row, _ in rows:
                    write_row(sheet, row.line - 1, row.cells)
        return Clean(target.getvalue(), ".xlsx", lines)
    text, written = io.StringIO(), 0
    for row, _ in sheets[0]:
        text.write("\n" * (row.line - 1 - written))
        csv.writer(text, delimiter=";", lineterminator="\n").writerow(row.cells if any(row.cells) else [])
        written = row.line + "".join(row.cells).count("\n")
    return Clean(text.getvalue().encode(), ".csv", lines)


def _only_the_log(data: bytes) -> Clean:
    """A database can hold further tables, and deleted rows in its free pages."""
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute(f"CREATE TABLE nmdlog ({', '.join(tvklog.COLUMNS)})")
        database.executemany(f"INSERT INTO nmdlog VALUES ({', '.join('?' * len(tvklog.COLUMNS))})", tvklog.rows(data))
        database.commit()
        clean = database.serialize()
    return Clean(
        clean, ".nmd", [1] if EMAIL.search(data.decode("latin-1")) and not EMAIL.search(clean.decode("latin-1")) else []
    )
