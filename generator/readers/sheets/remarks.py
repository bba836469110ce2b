"""What the free text of a log in a fixed format says, where its fields have no room for it."""

import re
from collections.abc import Iterable

from generator.readers.draft import Draft
from generator.readers.log import Exchange, Hints
from generator.readers.sheets.heading_words import DIRECTIONS, MARKS
from generator.readers.sheets.station_cells import read_fields
from generator.readers.sheets.weights import read_components
from generator.readers.tables.rows import to_table
from generator.readers.values.exchange import sort_words
from generator.readers.values.folding import fold
from generator.readers.values.station import Labelled


def station_in(draft: Draft, lines: Iterable[tuple[int, str]]) -> dict[str, Labelled]:
    rows = to_table([(number, [text]) for number, text in lines])
    fields = {**read_fields(draft, rows), **read_components(draft, rows)[0]}
    return {name: value for name, value in fields.items() if name not in ("call", "date", "band", "mode")}


def halves_in(remark: str, hints: Hints) -> tuple[Exchange, Exchange]:
    """Sent and received, from `tx 59 001 rx 59 005` or `TX: one text RX: another`."""
    halves: dict[str, list[str]] = {}
    side = None
    for word in re.findall(r"[^\s:=,;]+", remark):
        mark = fold(word).rstrip(".")
        if mark in MARKS and DIRECTIONS[mark] not in halves:
            side = halves[DIRECTIONS[mark]] = list[str]()
        elif side is not None and any(map(str.isalnum, word)):
            side.append(word)
    if len(halves) < 2:
        return {}, {}
    return _half(halves["sent"], hints), _half(halves["received"], hints)


def _half(row: list[str], hints: Hints) -> Exchange:
    only_text = "text" in hints.exchange and row and not row[0].isdigit()
    return sort_words(row, ("text",) if only_text else hints.exchange)
