"""A list's records and columns. As in a log, the values decide and the headings settle the rest."""

from collections import Counter
from collections.abc import Callable
from datetime import date

from generator.problems import VettaError, warning
from generator.readers.draft import Draft
from generator.readers.refusals import LIST_LIMITS, Refused, check_size
from generator.readers.sheets.columns import Column
from generator.readers.sheets.headings import Heading, read_heading
from generator.readers.sheets.opening import read_tables
from generator.readers.sheets.qso_rows import DAY_FIRST, MONTH_FIRST
from generator.readers.sheets.qso_tables import UNUSED_COLUMN
from generator.readers.tables.rows import Row, Table
from generator.readers.values.dates import Span, day_order, lacks_only_its_year, parse_date
from generator.readers.values.shapes import Shape, leading_shape, shape_of

UNREAD_DATE = warning("unread_date", "This row’s date cannot be read and was left out. Write it like 2026-07-19.")

_SAMPLE = 200  # rows; SOTA's list has a thousand times as many


def open_list(file: str, data: bytes) -> list[Table]:
    """A list that cannot be read stops the build: without it everyone's score would be wrong."""
    try:
        check_size(len(data), LIST_LIMITS)
        return read_tables(data, LIST_LIMITS, of_qsos=False)
    except Refused as refusal:
        raise VettaError(file, refusal.problem(file).message, refusal.line) from refusal


def is_date(text: str) -> bool:
    return not text.replace(".", "", 1).isdigit() and (parse_date(text) is not None or lacks_only_its_year(text))


class Records:
    """The rows of one table, each about the value of shape `key` that it holds."""

    def __init__(self, draft: Draft, table: Table, key: Shape, term_of: Callable[[str], str]) -> None:
        self._draft, self._key, table = draft, key, [row for row in table if row.line]
        first = next((at for at, row in enumerate(table[:_SAMPLE]) if _is_record(row, key)), min(len(table), _SAMPLE))
        known = [sum(bool(term_of(cell)) for cell in row.cells) for row in table[:first]]
        best = max(range(first), key=lambda at: (known[at], at), default=None)
        has_headings = best is not None and (known[best] or sum(map(bool, table[best].cells)) > 1)
        self.headings = table[best] if best is not None and has_headings else Row(0, [])
        self.rows = [row for row in table if row.line > self.headings.line] if has_headings else table[first:]
        sample = self.rows[:_SAMPLE]
        width = max((len(row.cells) for row in (self.headings, *sample)), default=0)
        self._free = [
            Column(at, Heading(term_of(self.headings.cell(at))), [row.cell(at) for row in sample])
            for at in range(width)
        ]
        self._taken: dict[str, int] = {}
        draft.keep(self.headings.place, *(read_heading(cell, draft.hints).known for cell in self.headings.cells))
        draft.account.headings.add(self.headings.place)
        shapes = Counter(at for row in sample for at, cell in enumerate(row.cells) if leading_shape(cell) == key)
        keys = [column for column in self._free if shapes[column.index] * 2 > max(shapes.values(), default=0)]
        keys = sorted(keys or self.headed(key), key=lambda column: (column.heading.term != key, -shapes[column.index]))
        self.found = self.take(key, keys)

    def headed(self, term: str) -> list[Column]:
        return [column for column in self._free if column.heading.term == term]

    def holding(self, holds: Callable[[str], object]) -> list[Column]:
        return [column for column in self._free if column.filled and column.share(holds) > 0.6]

    def take(self, name: str, columns: list[Column]) -> bool:
        """The first of the columns holds `name`."""
        if columns:
            self._taken[name] = columns[0].index
            self._free.remove(columns[0])
            if columns[0].heading.term:
                self._draft.keep(self.headings.place, self.headings.cell(columns[0].index))
        return bool(columns)

    def cell(self, row: Row, name: str) -> str:
        return row.cell(self._taken.get(name))

    def name_the_unused(self) -> None:
        for column in (column for column in self._free if column.filled and not column.heading.term):
            self._draft.report(UNUSED_COLUMN, self.headings.line or self.rows[0].line, column=column.letter)

    def private_rows(self, terms: tuple[str, ...]) -> set[tuple[int, int]]:
        columns = [column.index for column in self._free if column.heading.term in terms]
        return {row.place for row in self.rows if any(c.isalnum() for at in columns for c in row.cell(at))}

    def days(self, names: tuple[str, ...], span: Span | None = None) -> dict[str, date | None]:
        """The day that each spelling in these columns means."""
        lines = {self.cell(row, name): row.line for row in reversed(self.rows) for name in names}
        month_first, doubtful = day_order(lines, span)
        days = {text: parse_date(text, month_first, span) for text in lines}
        if doubtful:
            kind = MONTH_FIRST if month_first else DAY_FIRST
            self._draft.report(kind, lines[doubtful], value=doubtful, day=days[doubtful])
        unread = {text for text, day in days.items() if day is None and any(map(str.isalnum, text))}
        for row in self.rows if unread else ():
            if any(self.cell(row, name) in unread for name in names):
                self._draft.report(UNREAD_DATE, row.line)
        return days


def _is_record(row: Row, key: Shape) -> bool:
    """A title can name a call too, but among other words."""
    filled = [cell for cell in row.cells if cell]
    return any(shape_of(cell) == key or (len(filled) > 1 and leading_shape(cell) == key) for cell in filled)
