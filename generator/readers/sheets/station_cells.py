"""A station's data from the cells around its QSOs: by their labels, and failing that by their look."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from generator.problems import note, warning
from generator.radio.calls import base_call, clean_call
from generator.readers.draft import Draft
from generator.readers.log import Hints
from generator.readers.sheets.heading_words import TOWN_WORDS
from generator.readers.sheets.headings import PRIVATE_TERMS, Heading, read_heading
from generator.readers.tables.rows import Row, Table
from generator.readers.values.dates import parse_date
from generator.readers.values.folding import words
from generator.readers.values.quantities import parse_number
from generator.readers.values.shapes import Shape, pieces_of, shape_of, value_in
from generator.readers.values.station import Labelled, call_in_name

UNLABELLED = note("unlabelled", "“{value}” has no known label, and was read as the station’s own.")
SEVERAL_OWN = warning(
    "several_own", "Both “{value}” and “{other}” could be the station’s own; the first was used. Label the right one."
)

_REACH = 4  # merged cells leave empty ones between a label and its value
_SHAPED: dict[str, Shape] = {name: name for name in ("call", "locator", "reference", "date", "mode", "band")}
_FIGURES = ("power", "altitude", "east", "north", "claimed_score", "frequency")
_TEXTS = ("site", "canton", "transceiver", "antenna", "club")
_SEGMENT = re.compile(r"\s{2,}|\s[-–/]\s|[,;|](?!\d)|\s(?=[^\s:]+: )")
_WATTS = re.compile(r"(?<![\w.,-])\d[\d.,]* ?(?:m?w|watts?)\b", re.IGNORECASE)
_METRES = re.compile(r"(?<![\w.,-])(?:\d[.'’ ]?)?\d{3} ?m(?:t|etri|etern?|[eè]tres|slm)?\b", re.IGNORECASE)
_ABOVE_SEA = re.compile(r"m\.? ?(?:ü|s|a)[. /]*[ls]?\.? ?[ml]\.?", re.IGNORECASE)
_SWISS_GRID = re.compile(r"((?:2'?)?[4-8]\d\d[' .’]?\d{3}) ?[/,;-]? ?((?:1'?)?[0-2]?\d\d[' .’]?\d{3})\b")
_CHECK_OR_LISTENER = re.compile(r"(?:check|controll?o?|kontroll)\W?log|log d. controll?.|swl", re.IGNORECASE)


class Pair(NamedTuple):
    label: Heading
    row: Row
    value: str


def read_fields(draft: Draft, rows: Table, worked: Collection[str] = (), guess: bool = True) -> dict[str, Labelled]:
    """`worked` holds the base calls of the QSOs, whose data are not the station's."""
    fields: dict[str, Labelled] = {}
    found = list(pairs(rows, draft.hints))
    for before, pair in zip([None, *found], found, strict=False):
        draft.keep(pair.row.place, pair.label.known)
        in_address = before and before.label.term == "private" and pair.row.line - before.row.line < 2
        if pair.label.term in PRIVATE_TERMS or (in_address and pair.label.known in TOWN_WORDS):
            if words(pair.value) and shape_of(pair.value) != "call":
                draft.account.private.add(pair.row.place)
            continue
        for name, value in _values(pair, draft.hints):
            if name not in fields:
                fields[name] = Labelled(pair.row.line, value)
                draft.keep(pair.row.place, value)
    if guess:
        taken = {pair.value for pair in found if pair.label.term in ("transceiver", "antenna", "private", "club")}
        _fill_by_look(draft, [row for row in rows if not _names_any(row, worked)], taken, fields)
    return fields


def _values(pair: Pair, hints: Hints) -> Iterator[tuple[str, str]]:
    """A label counts only where its value can be what it says."""
    term, value = pair.label.term, pair.value
    has_figure = any(map(str.isdigit, value))
    if term in ("call", "station", "locator", "reference", "summit", "site"):
        # Whatever the label: QRA is a call in some countries and a locator in others.
        shaped = [piece for piece in pieces_of(value) if piece.shape in ("call", "locator", "reference")]
        yield from ((shape, text) for shape, text in shaped if shape != "call" or term in ("call", "station"))
        if term in ("summit", "site") and (name := value_in(value, "text")) and pieces_of(value)[0].shape != "call":
            yield "site", name if shaped else value
        elif not shaped and has_figure and " " not in value and term in _SHAPED:
            yield term, value
    elif term == "section":
        if not hints.category_named or hints.category_named(value) or _CHECK_OR_LISTENER.search(value):
            yield term, value
    elif term == "date":
        day = value_in(value, "date") or value_in(value, "number")
        yield from [("date", day)] if parse_date(day, span=hints.span) else []
    elif (term in (*_FIGURES, "band") and has_figure) or (term == "mode" and shape_of(value) == "mode"):
        yield term, _figure_in(value)
    elif term in _TEXTS and words(value):
        yield term, value


def _figure_in(value: str) -> str:
    """Without the words around it."""
    figure = re.search(r"-?\d[\d'’., ]*(?:[kmg]?hz|[mk]?w|c?m\b)?", value, re.IGNORECASE)
    return figure[0].strip(" .,") if figure else value


def _names_any(row: Row, worked: Collection[str]) -> bool:
    calls = (piece.text for cell in row.cells for piece in pieces_of(cell) if piece.shape == "call")
    return any(base_call(clean_call(call)) in worked for call in calls)


def _fill_by_look(draft: Draft, rows: Table, taken: set[str], fields: dict[str, Labelled]) -> None:
    seen: dict[str, dict[str, tuple[Row, str]]] = {}
    for row in rows:
        for cell in (cell for cell in row.cells if cell and cell not in taken):
            for name, key, value in _by_look(cell, draft.hints):
                seen.setdefault(name, {}).setdefault(key, (row, value))
    if (named := base_call(call_in_name(draft.file))) in seen.get("call", ()):
        seen["call"] = {named: seen["call"][named]}
    for name, values in seen.items():
        (row, value), *others = values.values()
        # Further down, a locator starts another site, and a call is somebody who was heard.
        others = [other for other in others if name not in ("call", "locator") or abs(other[0].line - row.line) < 4]
        matters = name in ("call", "locator", "reference")
        if name in fields or (others and not matters):
            continue
        fields[name] = Labelled(row.line, value)
        draft.keep(row.place, value)
        if others:
            draft.report(SEVERAL_OWN, row.line, value=value, other=others[0][1])
        elif matters or name in ("section", "power", "altitude"):
            draft.report(UNLABELLED, row.line, value=value)


def _by_look(cell: str, hints: Hints) -> Iterator[tuple[str, str, str]]:
    """Each field that a cell could give, with a key that is the same for all its spellings."""
    for shape, text in pieces_of(cell):
        if shape in _SHAPED and (shape != "reference" or hints.exchanges(shape)):
            yield shape, base_call(clean_call(text)) if shape == "call" else text.upper(), text
    for name, pattern in (("power", _WATTS), ("altitude", _METRES)):
        yield from ((name, str(parse_number(found)), found) for found in pattern.findall(cell))
    if hints.weighs and (grid := _SWISS_GRID.search(cell)):
        yield from (("east", "", grid[1]), ("north", "", grid[2]))
    for part in _SEGMENT.split(cell.replace(":", ",")) if hints.category_named else ():
        if section := _section_in(part, hints):
            yield "section", *section


def _section_in(text: str, hints: Hints) -> tuple[str, str] | None:
    """The fewest words that name a category. A lone letter could be anything."""
    assert hints.category_named
    if said := _CHECK_OR_LISTENER.fullmatch(text.strip()):
        return "check", said[0]
    plain = [word for piece in pieces_of(text) if piece.shape == "text" for word in piece.text.split()]
    category = hints.category_named(" ".join(plain)) if 0 < len(plain) <= 4 else None
    runs = (" ".join(plain[at : at + length]) for length in (1, 2, 3) for at in range(len(plain)))
    named = (
        next((run for run in runs if len(run) > 1 and hints.category_named(run) == category), None)
        if category
        else None
    )
    return (category, named) if category and named and shape_of(named) != "mode" else None


def pairs(table: Table, hints: Hints) -> Iterator[Pair]:
    """Each value with its label, which may stand before it in the same cell, left of it, or above it."""
    used_below = None
    for row, below in zip(table, [*table[1:], None], strict=False):
        filled = [column for column, cell in enumerate(row.cells) if cell]
        labels = {column: _label(row.cells[column], hints) for column in filled}
        if row is used_below:
            continue
        if below and below.place == (row.sheet, row.line + 1) and _labels_above(row, below, labels, hints):
            used_below = below
            yield from (Pair(labels[c], row, "") for c in filled if labels[c].term)
            yield from (Pair(labels[c], below, below.cell(c)) for c in filled if below.cell(c) and labels[c].term)
        else:
            yield from _pairs_in_row(row, filled, labels, hints)


def _labels_above(row: Row, below: Row, labels: dict[int, Heading], hints: Hints) -> bool:
    known = sum(bool(label.term) for label in labels.values())
    if any(cell.partition(":")[2].strip() or shape_of(cell) != "text" for cell in row.cells):
        return False
    labels_below = sum(cell.endswith(":") or bool(_label(cell, hints).term) for cell in below.cells[:1])
    return known > 1 and known * 2 > len(labels) and not labels_below


def _pairs_in_row(row: Row, filled: list[int], labels: dict[int, Heading], hints: Hints) -> Iterator[Pair]:
    taken = None
    for column, following in zip(filled, [*filled[1:], None], strict=True):
        if column == taken:
            continue
        if inline := list(_inline(row, row.cells[column], hints)):
            yield from inline
        elif labels[column].term and following is not None and following - column <= _REACH:
            value = row.cells[following]
            if not (labels[following].term and (":" in value or (following > column + 1 and len(words(value)) == 1))):
                taken = following
                yield Pair(labels[column], row, value)


def _inline(row: Row, cell: str, hints: Hints) -> Iterator[Pair]:
    """`Call: IK2XYZ`, `Quota 1200`, or several such in one cell."""
    segments = _SEGMENT.split(cell) if len(re.findall(r"[:=](?!\d\d)", cell)) != 1 else [cell]
    for segment in segments:
        parts = re.split(r"[:=](?!\d\d\b)", segment, maxsplit=1)
        if len(parts) == 1 and len(pieces := pieces_of(segment)) > 1 and pieces[0].shape == "text":
            parts = [pieces[0].text, segment.partition(pieces[0].text.split()[-1])[2]]
            parts = (
                parts if len(words(parts[0])) < 3 and _label(parts[0], hints).term not in (*_TEXTS, "summit") else []
            )
        if len(parts) == 2 and parts[1].strip() and (label := _label(parts[0], hints)).term:
            yield Pair(label, row, parts[1].strip())


def _label(cell: str, hints: Hints) -> Heading:
    label = re.sub(r"\(.*?\)", "", cell.partition(":")[0])
    if _ABOVE_SEA.fullmatch(label):
        return Heading("altitude", known=label)
    return Heading() if any(map(str.isdigit, label)) else read_heading(label, hints)
