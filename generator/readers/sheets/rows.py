"""Rows of text cells, from delimited text."""

import csv
import re
from collections import Counter
from typing import NamedTuple

_DELIMITERS = ";\t,|"
_QUOTED = re.compile(r'"[^"]*"')
_DECLARED = re.compile(r'"?sep=([;,|\t])"? *')
_SAMPLE_LINES = 200
_MOST_COLUMNS = 200  # headings are looked for no further to the right


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


Table = list[Row]  # without empty rows


def delimiter_of(lines: list[str]) -> str:
    """The delimiter on most lines; a comma loses a draw, because it is also a decimal sign."""
    if declared := _DECLARED.fullmatch(lines[0]):
        return declared[1]
    # Lines that start with # are often pasted in from elsewhere, so they decide only where there are no others.
    rows = [line for line in lines[:_SAMPLE_LINES] if line.strip() and not line.startswith("#")]
    sample = [_QUOTED.sub("", line) for line in (rows if len(rows) > 1 else lines[:_SAMPLE_LINES])]
    seen = Counter({mark: sum(min(line.count(mark), 3) for line in sample) for mark in _DELIMITERS})
    return max(_DELIMITERS, key=seen.__getitem__)


def delimited_table(lines: list[str]) -> Table:
    delimiter = delimiter_of(lines)
    try:
        reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True, strict=True)
        rows, start = [], 1
        for cells in reader:
            rows.append((start, cells))
            start = reader.line_num + 1
    except csv.Error:
        # A stray quotation mark must not swallow the lines after it.
        rows = [(number, _split_alone(line, delimiter)) for number, line in enumerate(lines, 1)]
    return to_table(rows[1:] if _DECLARED.fullmatch(lines[0]) else rows)


def _split_alone(line: str, delimiter: str) -> list[str]:
    if line.count('"') % 2:
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def to_table(rows: list[tuple[int, list[str]]]) -> Table:
    stripped = (Row(number, [cell.strip() for cell in cells[:_MOST_COLUMNS]]) for number, cells in rows)
    return [row for row in stripped if any(row.cells)]
