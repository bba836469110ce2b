"""A station's data from the label and value cells of a spreadsheet."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from generator.readers.log import Hints
from generator.readers.sheets.heading_words import SLOT_WORDS, WEIGHT_WORDS
from generator.readers.sheets.headings import read_heading
from generator.readers.sheets.rows import Row, Table
from generator.readers.values.folding import words
from generator.readers.values.station import Labelled

_OTHER_SLOT = 10
_REACH = 4  # merged cells leave empty ones between a label and its value


class Pair(NamedTuple):
    term: str
    line: int
    column: int
    value: str


def labelled_fields(table: Table, hints: Hints) -> dict[str, Labelled]:
    fields, component_lines = components(table)
    for pair in pairs([row for row in table if row.line not in component_lines], hints):
        term = pair.term
        if term == "summit":
            term = "reference" if re.search(r"[A-Za-z]-?\d{3}", pair.value) else "site"
        fields.setdefault(term, Labelled(pair.line, pair.value))
    return fields


def pairs(table: Table, hints: Hints) -> Iterator[Pair]:
    """Each value with its label, which may stand before it in the same cell, left of it, or above it."""
    for index, row in enumerate(table):
        filled = [column for column, cell in enumerate(row.cells) if cell]
        terms = {column: _term(row.cells[column], hints) for column in filled}
        below = table[index + 1] if index + 1 < len(table) and table[index + 1].line == row.line + 1 else None
        if below and len(filled) > 2 and all(terms.values()) and not any(_ends_label(cell) for cell in below.cells):
            yield from (Pair(terms[c], below.line, c, below.cell(c)) for c in filled if below.cell(c))
        else:
            yield from _pairs_in_row(row, filled, terms)


def _pairs_in_row(row: Row, filled: list[int], terms: dict[int, str]) -> Iterator[Pair]:
    taken = None
    for column, following in zip(filled, [*filled[1:], None], strict=True):
        if not terms[column] or column == taken:
            continue
        if inline := row.cells[column].partition(":")[2].strip():
            yield Pair(terms[column], row.line, column, inline)
        elif following is not None and following - column <= _REACH:
            value = row.cells[following]
            if not (terms[following] and (":" in value or (following > column + 1 and len(words(value)) == 1))):
                taken = following
                yield Pair(terms[column], row.line, following, value)


def _term(cell: str, hints: Hints) -> str:
    label = cell.partition(":")[0]
    return "" if any(map(str.isdigit, label)) else read_heading(label, hints).term


def _ends_label(cell: str) -> bool:
    return cell.endswith(":")


def components(table: Table) -> tuple[dict[str, Labelled], set[int]]:
    """The rows of label, description and weight below a heading for the weight."""
    fields: dict[str, Labelled] = {}
    lines: set[int] = set()
    weight_column, unit = None, ""
    for row in table:
        headed = [c for c, cell in enumerate(row.cells) if c and not WEIGHT_WORDS.isdisjoint(words(cell[:40]))]
        if weight_column is None and headed and not any(map(str.isdigit, "".join(row.cells))):
            weight_column, unit = headed[-1], " kg" if "kg" in words(row.cells[headed[-1]]) else ""
            lines.add(row.line)
        elif weight_column is not None:
            label, *description = [cell for cell in row.cells[:weight_column] if cell] or [""]
            if {"total", "totale", "summe", "gesamtgewicht"} & set(words(label)):
                break
            slot = next((int(SLOT_WORDS[word]) for word in words(label) if word in SLOT_WORDS), None)
            if slot is None:
                slot, description = _OTHER_SLOT, [label, *description]
            while f"grams{slot}" in fields:
                slot = max(slot + 1, _OTHER_SLOT) if slot >= _OTHER_SLOT else _OTHER_SLOT
            weight = row.cell(weight_column)
            if weight or description[:1] not in ([], [label]):
                fields[f"description{slot}"] = Labelled(row.line, ", ".join(description))
                fields[f"grams{slot}"] = Labelled(row.line, weight and weight + unit)
                lines.add(row.line)
            if len(lines) > 100:
                break
    return fields, lines
