"""A table's columns of values. A column that holds several values in each cell counts as several."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from generator.readers.sheets.headings import Heading
from generator.readers.tables.rows import Table
from generator.readers.values.shapes import Piece, Shape, leading_shape, pieces_of

_NEVER_FIGURES = ("locator", "call", "mode", "text", "name")


@dataclass(eq=False)
class Column:
    index: int  # in the sheet
    heading: Heading
    values: list[str]  # one for each row
    order: int = 0  # among all the columns

    @cached_property
    def filled(self) -> list[str]:
        return [value for value in self.values if any(map(str.isalnum, value))]

    def share(self, holds: Callable[[str], object]) -> float:
        return sum(bool(holds(value)) for value in self.filled) / len(self.filled)

    def share_of(self, shape: Shape) -> float:
        return self.share(lambda value: leading_shape(value) == shape)

    @property
    def is_constant(self) -> bool:
        """The same in several rows and missing in none, as the station's own data are."""
        return len(self.values) > 1 and len({value.upper() for value in self.values}) == 1

    @property
    def letter(self) -> str:
        return (chr(ord("A") + self.index // 26 - 1) if self.index >= 26 else "") + chr(ord("A") + self.index % 26)


def columns_of(rows: Table, headings: list[Heading], with_text: bool) -> list[Column]:
    columns = []
    for index in range(max(len(row.cells) for row in rows)):
        heading = headings[index] if index < len(headings) else Heading()
        whole = Column(index, heading, [row.cell(index) for row in rows])
        if whole.filled and heading.term in _NEVER_FIGURES and whole.share_of("number") == 1:
            whole.heading = Heading()  # it is another column's, or means something else
        columns += [column for column in _parts_of(whole, with_text) if column.filled] if whole.filled else []
    for order, column in enumerate(columns):
        column.order = order
    return columns


def _parts_of(column: Column, with_text: bool) -> Iterator[Column]:
    cells = [_pieces(value, with_text) if value else () for value in column.values]
    if sum(len(pieces) > 1 and leading_shape(pieces[0].text) != "text" for pieces in cells) * 2 < len(column.filled):
        yield column
        return
    parts: dict[tuple[Shape, int], list[str]] = {}
    for row, pieces in enumerate(cells):
        seen: Counter[Shape] = Counter()
        for shape, text in pieces:
            parts.setdefault((shape, seen[shape]), [""] * len(cells))[row] = text
            seen[shape] += 1
    yield from (Column(column.index, column.heading, values) for values in parts.values())


def _pieces(cell: str, with_text: bool) -> tuple[Piece, ...]:
    """An exchanged text runs to the end of its cell, whatever it holds."""
    pieces = pieces_of(cell)
    start = next((at for at, piece in enumerate(pieces) if piece.shape == "text"), None)
    if not with_text or start is None:
        return pieces
    begins = max(0, cell.find(pieces[start].text.split()[0])) if start else 0
    return (*pieces[:start], Piece("text", cell[begins:]))
