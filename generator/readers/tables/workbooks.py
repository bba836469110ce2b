"""Rows of text cells, from xlsx, xls and ods files."""

import io
import re
import zipfile
import zlib
from datetime import date, datetime, time, timedelta
from typing import Any
from xml.parsers import expat

from python_calamine import CalamineWorkbook

from generator.readers.refusals import (
    ARCHIVE,
    DAMAGED,
    MIB,
    OUTLOOK,
    SCANNED,
    TOO_MANY_CELLS,
    TOO_MANY_LINES,
    UNPACKS_TOO_LARGE,
    Limits,
    Refused,
)
from generator.readers.tables.rows import Table, to_table

ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError)
_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s(?:[^<>]*\s)?r\s*=\s*["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]*(?<!/)>""")
_WORD_STREAM = "WordDocument".encode("utf-16-le")
_OUTLOOK_STREAM = "__substg1.0_".encode("utf-16-le")


def read_workbook(data: bytes, limits: Limits) -> list[Table]:
    if data.startswith(b"PK"):
        _check_package(data, limits)
    elif _WORD_STREAM in data:
        raise Refused(SCANNED)
    elif _OUTLOOK_STREAM in data:
        raise Refused(OUTLOOK)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets: list[list[Any]] = [
            [[name], *book.get_sheet_by_name(name).to_python(skip_empty_area=False)] for name in book.sheet_names
        ]
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as failure:  # a panic in calamine's Rust code is no Exception
        raise Refused(DAMAGED) from failure
    if sum(map(len, sheets)) > limits.lines:
        raise Refused(TOO_MANY_LINES, limit=limits.lines)
    texts = ([(line, [_text(cell) for cell in row]) for line, row in enumerate(sheet)] for sheet in sheets)
    return [to_table(rows, number) for number, rows in enumerate(texts)]


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.10f}".rstrip("0").rstrip(".")
    if isinstance(cell, datetime):
        return _text(cell.time()) if cell.year <= 1900 else f"{cell + timedelta(seconds=0.5):%Y-%m-%d %H:%M}"
    if isinstance(cell, time):
        cell = datetime.combine(date.min, cell) - datetime.min
    if isinstance(cell, timedelta):
        # Times are stored as fractions of a day, so 08:05 can come back as 08:04:59.999.
        minutes = round(cell.total_seconds()) // 60
        return f"{minutes // 60:02}:{minutes % 60:02}"
    return str(cell).replace("\u00a0", " ")


def _holds_document(names: list[str]) -> bool:
    return "content.xml" in names or any(name.startswith(("xl/", "word/")) for name in names)


def is_plain_archive(data: bytes) -> bool:
    """Spreadsheets and documents are zip files too."""
    try:
        return data.startswith(b"PK") and not _holds_document(zipfile.ZipFile(io.BytesIO(data)).namelist())
    except ZIP_ERRORS:
        return False


def _check_package(data: bytes, limits: Limits) -> None:
    """calamine holds a sheet as a full rectangle, so one cell in a far corner would exhaust the memory."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            names = package.namelist()
            if "word/document.xml" in names:
                raise Refused(SCANNED)
            if not _holds_document(names):
                raise Refused(ARCHIVE)
            if sum(member.file_size for member in package.infolist()) > limits.unpacked_bytes:
                raise Refused(UNPACKS_TOO_LARGE, limit=limits.unpacked_bytes // MIB)
            cells = sum((_ods_area if name == "content.xml" else _xlsx_area)(package.read(name)) for name in names)
    except (*ZIP_ERRORS, expat.ExpatError, LookupError) as failure:
        raise Refused(DAMAGED) from failure
    if cells > limits.cells:
        raise Refused(TOO_MANY_CELLS, limit=limits.cells)


def _xlsx_area(part: bytes) -> int:
    cells = _FILLED_CELL.findall(part)
    if not cells:
        return 0
    last_column = max({letters.upper() for letters, _ in cells}, key=lambda letters: (len(letters), letters))
    width = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(last_column)))
    return int(width * max(int(row) for _, row in cells))


def _ods_area(content: bytes) -> int:
    areas = [0]
    row = column = width = 0

    def open_element(name: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, width
        if name == "table:table":
            areas.append(0)
            row = width = 0
        elif name == "table:table-row":
            row, column = row + int(attributes.get("table:number-rows-repeated", 1)), 0
        elif name.endswith("table-cell"):
            column += int(attributes.get("table:number-columns-repeated", 1))
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                width = max(width, column)
                areas[-1] = row * width

    parser = expat.ParserCreate()
    parser.StartElementHandler = open_element
    parser.Parse(content, True)
    return sum(areas)
