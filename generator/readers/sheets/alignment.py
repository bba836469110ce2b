"""Putting each value into the column of its kind, where tabs, spaces or a missing cell have shifted it."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import TypeVar

from generator.readers.sheets.headings import Heading
from generator.readers.tables.rows import Row, Table
from generator.readers.values.shapes import leading_shape

Pattern = tuple[str, ...]  # the shape in each column; empty for an empty cell

T = TypeVar("T")

_WIDEST = 40  # filled cells; a wider row stays as it is
_ANCHORS = 12
_MOVE = 0.01  # what a step sideways costs, so that neighbours move together and only for a better fit
_CLEARLY_BETTER = 1.08
_USUAL_REPORT = re.compile(r"[45]\D?[3-9](?:\D?9)?(?:$|\D|\d{3}$)")
_SHAPE_OF_TERM = {
    **dict.fromkeys(("time", "serial", "power"), "number"),
    "frequency": "band",
    "rst": "report",
    **{term: term for term in ("date", "call", "locator", "reference", "band", "mode", "text")},
}


def pattern_of(row: Row) -> Pattern:
    return tuple(map(_kind, row.cells))


@lru_cache(maxsize=1 << 16)
def _kind(cell: str) -> str:
    shape = leading_shape(cell) if cell else ""
    if shape == "number" and _USUAL_REPORT.match(cell):
        return "report"
    return "number" if shape in ("clock", "quantity") else shape


def _likeness(one: str, other: str) -> float:
    """Words fit anywhere, so they never push a value aside; and any figure may look like a report or name a band."""
    if one == other:
        return {"": 0, "text": 0.4}.get(one, 1)
    return 0.7 if "number" in (one, other) and {one, other} & {"report", "band"} else 0


def straightened(rows: Table) -> tuple[Table, Pattern]:
    """The rows, and the pattern that they now share."""
    rows = _without_stray_gaps(_closed_up(rows))
    patterns = [pattern_of(row) for row in rows]
    counts = Counter(patterns)
    common = [pattern for pattern, _ in counts.most_common(_ANCHORS)]
    fullest = max(counts, key=lambda pattern: sum(map(bool, pattern)))

    def fit(template: Pattern) -> float:
        values = tuple("" if shape == "text" else shape for shape in template)
        return sum(_fit(pattern, values)[0] * counts[pattern] for pattern in common)

    # Most rows are in place. Only where the rows are ragged does one of them give a better pattern.
    first = _most_usual(counts)
    usual = _most_usual(Counter({p: n for p, n in counts.items() if not _fit(p, first)[1]}) or counts)
    ragged = max((_merged(anchor, common) for anchor in (*common, fullest)), key=fit)
    template = ragged if fit(ragged) > fit(usual) * _CLEARLY_BETTER or not _has_room(usual, fullest) else usual
    places = (_fit(pattern, template)[1] for pattern in patterns)
    return [row._replace(cells=_placed(row.cells, at, "")) for row, at in zip(rows, places, strict=True)], template


def _closed_up(rows: Table) -> Table:
    """Tabs that only align the text leave empty cells anywhere. Without them, such rows agree."""

    def agree(table: Table) -> bool:
        columns = zip_longest(*{pattern_of(row) for row in table[:_WIDEST]}, fillvalue="")
        return all(len(set(column) - {"", "text"}) < 2 or set(column) <= {"", "number", "report"} for column in columns)

    patterns = [pattern_of(row) for row in rows[:_WIDEST]]
    usual = _most_usual(Counter(patterns))
    if (
        len(rows) > 3
        and sum(_matches(each, usual) == _matches(each, each) for each in patterns) * 4 >= len(patterns) * 3
    ):
        return rows  # a few rows are shifted, and the empty cells of the others mean something
    closed = [row._replace(cells=[cell for cell in row.cells if cell]) for row in rows]
    widths = {len(row.cells) for row in closed[:_WIDEST]}
    return closed if len(widths) < 3 and not agree(rows) and agree(closed) and _same_values(closed) else rows


def _without_stray_gaps(rows: Table) -> Table:
    """A row that reaches further right than all others, and is like some of them but for one empty cell."""
    patterns = [tuple(" ".join(pattern_of(row)).rstrip().split(" ")) for row in rows]
    widest = max(range(len(rows)), key=lambda at: len(patterns[at]))
    pattern, cells, others = patterns[widest], rows[widest].cells, Counter(patterns[:widest] + patterns[widest + 1 :])
    gaps = [at for at, kind in enumerate(pattern) if not kind and others[pattern[:at] + pattern[at + 1 :]] > 1]
    if not gaps or any(len(other) == len(pattern) for other in others):
        return rows
    return [*rows[:widest], rows[widest]._replace(cells=cells[: gaps[-1]] + cells[gaps[-1] + 1 :]), *rows[widest + 1 :]]


def _same_values(rows: Table) -> bool:
    """Closing up must not pull a value into the place of one that is missing."""
    return len({sum(kind not in ("reference", "text") for kind in pattern_of(row)) for row in rows[:_WIDEST]}) == 1


def above_their_values(headings: list[Heading], template: Pattern) -> list[Heading]:
    shapes = tuple(
        _SHAPE_OF_TERM.get(each.term or (each.direction and "rst"), "?" if any(each) else "") for each in headings
    )
    fit, places = _fit(shapes, template)
    # One heading that misleads is no reason to move the others, unless there are more headings than columns.
    moving = sum(old != new and shapes[old] != "?" for old, new in places.items())
    enough = 0.2 if any(map(any, headings[len(template) :])) else 0.6 if moving > 1 else 1.1
    return _placed(headings, places, Heading()) if fit > _matches(shapes, template) + enough else headings


def _placed(cells: Sequence[T], places: dict[int, int], empty: T) -> list[T]:
    if not places:
        return list(cells)
    moved = [empty] * (max(places.values()) + 1)
    for old, new in places.items():
        moved[new] = cells[old]
    return moved


def _most_usual(counts: Counter[Pattern]) -> Pattern:
    """Each column's shape, among the rows that have their call where most do."""
    calls = Counter(pattern.index("call") for pattern in counts.elements() if "call" in pattern).most_common(1)
    in_place = [pattern for pattern in counts.elements() if not calls or pattern[calls[0][0] :][:1] == ("call",)]
    shapes = (Counter(filter(None, column)).most_common(1) for column in zip_longest(*in_place, fillvalue=""))
    return tuple(found[0][0] if found else "" for found in shapes)


def _has_room(template: Pattern, pattern: Pattern) -> bool:
    """False where the usual rows leave out the texts between their values."""
    return _fit(pattern, template)[0] + 0.7 > _matches(pattern, pattern) or "" in pattern


def _merged(anchor: Pattern, others: list[Pattern]) -> Pattern:
    for other in others:
        pairs = list(zip_longest(anchor, other, fillvalue=""))
        if all(_likeness(ours, theirs) or not (ours and theirs) for ours, theirs in pairs):
            anchor = tuple(ours or theirs for ours, theirs in pairs)
    return anchor


def _matches(pattern: Pattern, template: Pattern) -> float:
    return sum(map(_likeness, pattern, template))


@lru_cache(maxsize=4096)
def _fit(pattern: Pattern, template: Pattern) -> tuple[float, dict[int, int]]:
    """How well a row fits at best, and the new column of each filled cell if it must move for that."""
    filled = [column for column, shape in enumerate(pattern) if shape]
    staying = _matches(pattern, template)
    if staying == _matches(pattern, pattern) or len(filled) > _WIDEST:
        return staying, {}
    slots = (*template, *[""] * (len(filled) + max(0, len(pattern) - len(template))))
    # best[k] is the best placing of the cells so far within the first k slots; the cells keep their order.
    best: list[tuple[float, tuple[int, ...]]] = [(0, ())] * (len(slots) + 1)
    for column in filled:
        following: list[tuple[float, tuple[int, ...]]] = [(float("-inf"), ())]
        for slot, shape in enumerate(slots):
            shift_so_far = best[slot][1][-1] - filled[len(best[slot][1]) - 1] if best[slot][1] else 0
            gain = _likeness(shape, pattern[column]) - _MOVE * abs(slot - column - shift_so_far)
            following.append(max(following[-1], (best[slot][0] + gain, (*best[slot][1], slot)), key=lambda x: x[0]))
        best = following
    places = dict(zip(filled, best[-1][1], strict=True))
    moved = _matches(tuple(_placed(pattern, places, "")), template)
    shifted = sum(old != new for old, new in places.items())
    return (moved - _MOVE * shifted, places) if moved > staying + 0.35 else (staying, {})
