"""Finding a table's columns by their headings."""

from collections.abc import Mapping
from typing import NamedTuple

from generator.readers.log import STANDARD_PARTS, Hints
from generator.readers.sheets.heading_words import CONTRACTIONS, DIRECTIONS, TERMS
from generator.readers.sheets.rows import Row, Table
from generator.readers.values.folding import words

Columns = dict[str, int]  # date, time, call, own_call, band, frequency, mode, sent.<part>, received.<part>

ROWS_SEARCHED = 200
_LONGEST_HEADING = 6  # words; a longer cell is a sentence
_TERM_ORDER = list(dict.fromkeys(TERMS.values()))
_PARTS = (*STANDARD_PARTS, "text")


class Heading(NamedTuple):
    term: str
    direction: str


class Header(NamedTuple):
    first: int  # index of the row of headings
    body: int  # index of the first row below them
    columns: Columns


def read_heading(cell: str, hints: Hints) -> Heading:
    said = words(cell[:200])
    if not said or len(said) > _LONGEST_HEADING:
        return Heading("", "")
    if name := _contest_heading(said, hints.headings):
        direction, _, term = name.rpartition(".")
        return Heading(term, direction)
    said = tuple(part for word in said for part in CONTRACTIONS.get(word, word).split())
    direction = next((DIRECTIONS[word] for word in said if word in DIRECTIONS), "")
    # Lone letters mean something only on their own: "N." and "X", but not the e of "data e ora".
    terms = {TERMS[word] for word in said if word in TERMS and (len(word) > 1 or word != "e")}
    if "dato" in said and not terms:
        terms = {"date"}
    own_parts = [part for part in hints.free_parts if set(words(part)) <= set(said)]
    return Heading(own_parts[0] if own_parts else min(terms, key=_TERM_ORDER.index, default=""), direction)


def _contest_heading(said: tuple[str, ...], headings: Mapping[str, list[str]]) -> str | None:
    return next((name for name, texts in headings.items() if any(words(text) == said for text in texts)), None)


def find_header(table: Table, hints: Hints) -> Header | None:
    """The first row with headings for the call and the time. Headings may span two rows."""
    for index, row in enumerate(table[:ROWS_SEARCHED]):
        if not _only_headings(row, hints):
            continue
        best = Header(index, index + 1, _columns(row.cells, hints))
        if index + 1 < len(table) and _only_headings(below := table[index + 1], hints):
            stacked = _columns(_stacked(row, below), hints)
            if len(stacked) > max(len(best.columns), len(_columns(below.cells, hints))):
                best = Header(index, index + 2, stacked)
        if "call" in best.columns and ("time" in best.columns or "date" in best.columns):
            return best
    return None


def _only_headings(row: Row, hints: Hints) -> bool:
    """Tells a row of headings from a row of labels and values, whose values hold digits."""
    filled = [cell for cell in row.cells if cell]
    values = sum(any(map(str.isdigit, cell)) and not read_heading(cell, hints).term for cell in filled)
    return values * 4 < len(filled) and any(any(read_heading(cell, hints)) for cell in filled)


def _stacked(upper: Row, lower: Row) -> list[str]:
    """A merged heading stands in its first column only and applies to the sub-headings beside it."""
    cells, above = [], ""
    for column in range(max(len(upper.cells), len(lower.cells))):
        above = upper.cell(column) or (above if lower.cell(column) else "")
        cells.append(f"{above} {lower.cell(column)}")
    return cells


def _columns(cells: list[str], hints: Hints) -> Columns:
    headings = [read_heading(cell, hints) for cell in cells]
    columns: Columns = {}
    for column, (term, direction) in enumerate(headings):
        if term in _PARTS or term in hints.free_parts:
            if not direction and term == "serial":
                continue  # it numbers the rows
            twice = headings[column + 1 :].count(Heading(term, "")) and not direction
            # Of two equal headings, logs put what was sent first.
            columns.setdefault(f"{direction or ('sent' if twice else 'received')}.{term}", column)
        elif term == "call":
            columns.setdefault("own_call" if direction == "sent" else "call", column)
        elif term in ("date", "time", "band", "frequency", "mode", "power"):
            columns.setdefault(term, column)
    fallbacks = {
        Heading("station", ""): "call",
        Heading("summit", ""): "received.reference",
        Heading("summit", "sent"): "sent.reference",
        Heading("", "sent"): "sent.rst",
        Heading("", "received"): "received.rst",
    }
    if "received.serial" in columns:
        fallbacks[Heading("serial", "")] = "sent.serial"
    for column, heading in enumerate(headings):
        if heading in fallbacks:
            columns.setdefault(fallbacks[heading], column)
        elif heading == ("serial", "") and column and headings[column - 1].term == "rst":
            side = "sent" if columns.get("sent.rst") == column - 1 else "received"
            columns.setdefault(f"{side}.serial", column)
    return columns
