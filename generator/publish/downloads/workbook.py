"""Spreadsheets that are the same on every build, and in which text stays text."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Any

import xlsxwriter

_OPTIONS = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}


@contextmanager
def new_workbook(target: io.BytesIO) -> Iterator[Any]:
    with xlsxwriter.Workbook(target, _OPTIONS) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        yield book


def write_row(sheet: Any, row: int, cells: Any, style: Any = None) -> None:
    """xlsxwriter's own `write` would still take `{=…}` for a formula."""
    for column, cell in enumerate(cells):
        if isinstance(cell, str):
            if cell:
                sheet.write_string(row, column, cell, style)
        elif cell is not None:
            sheet.write_number(row, column, cell, style)
