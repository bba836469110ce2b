"""A station's list of components, and the sum under it."""

import re
from itertools import count
from typing import NamedTuple

from generator.problems import note, warning
from generator.readers.draft import Draft
from generator.readers.sheets.heading_words import SLOT_WORDS, TOTAL_STEMS, WEIGHT_WORDS
from generator.readers.sheets.headings import read_heading
from generator.readers.tables.rows import Row, Table
from generator.readers.values.folding import words
from generator.readers.values.quantities import parse_grams
from generator.readers.values.station import Labelled, only_for_logging

OTHER_TOTAL = warning(
    "other_total",
    "The list gives a total of {total} g, but its parts add up to {grams} g, which counts. Check the list.",
)
TOTAL_GUESSED = note("total_guessed", "{grams} g is the sum of the weights above it, so it is not counted again.")

_OTHER_SLOT, _MOST = 10, 99
_FIGURE = r"(?:ca\.? ?|~)?(?:\d{1,2}[' ’]\d{3}|\d{1,5}(?:[.,]\d{1,3})?)"
_BARE = re.compile(_FIGURE, re.ASCII)
_WITH_UNIT = re.compile(rf"(?<![\w.,-])({_FIGURE} ?(?:k?g|gr|gramm\w{{0,2}}|grams|kilo))\b\.?", re.IGNORECASE)
_UNIT_APART = re.compile(
    r"(\d[\d.,]*) ; (k?g)\b|\b(gr|kg)\.? ?(\d[\d.,'’]*\d|\d)\b(?! ?k?g)"
)  # in the next cell, or first
_LIMIT_WORDS = {"max", "maximum", "maximal", "massimo", "limit", "limite", "erlaubt"}
_COMPONENT_TERMS = ("", "transceiver", "antenna", "ignored", "serial", "section", "east", "north")
_PHONES = {"handy", "natel", "mobile", "cellulare", "telefono", "telephone", "phone"}


class _Item(NamedTuple):
    row: Row
    label: str
    description: str
    weight: str

    @property
    def grams(self) -> int:
        return parse_grams(self.weight) or 0

    @property
    def slot(self) -> int | None:
        return next((int(SLOT_WORDS[word]) for word in words(self.label) if word in SLOT_WORDS), None)

    @property
    def is_total(self) -> bool:
        said = words(self.label)
        only_weight = self.slot is None and not WEIGHT_WORDS.isdisjoint(said) and not self.description
        return only_weight or any(word.startswith(TOTAL_STEMS) for word in said)


def read_components(draft: Draft, rows: Table) -> tuple[dict[str, Labelled], set[tuple[int, int]]]:
    """The fields of the components, and the rows that the list takes up."""
    found = _items(draft, rows)
    if found and all(_BARE.fullmatch(item.weight) and item.grams < 10 for item in found if item.weight):
        found = [item._replace(weight=item.weight and f"{item.weight} kg") for item in found]
    items, totals = [item for item in found if not item.is_total], [item for item in found if item.is_total]
    weighed = [item for item in items if item.weight]
    # What follows a sum is the limit or the reserve. Three small parts can add up by chance.
    sums = (at for at in range(2, len(weighed)) if at > 2 or at == len(weighed) - 1)
    at = next((at for at in sums if _is_sum(weighed[at], weighed[:at]) and _ends_list(weighed, at)), None)
    if not totals and at:
        totals, items = [weighed[at]], items[: items.index(weighed[at])]
        draft.report(TOTAL_GUESSED, totals[0].row.line, grams=totals[0].grams)
    totals = [total for total in totals if total.grams]
    if totals and not weighed:
        items = totals[-1:]
    elif totals and not any(_is_sum(total, items) for total in totals):
        draft.report(OTHER_TOTAL, totals[-1].row.line, total=totals[-1].grams, grams=_sums(items)[0])
    fields: dict[str, Labelled] = {}
    for item in found:
        draft.keep(item.row.place, item.weight, item.label, item.description)
    for item in items[:_MOST]:
        slot = item.slot
        # The label of a form's row only names the slot.
        description = item.description if slot and item.description else f"{item.label}, {item.description}".strip(", ")
        if slot is None or f"grams{slot}" in fields:
            slot = next(free for free in count(_OTHER_SLOT) if f"grams{free}" not in fields)
        fields[f"description{slot}"] = Labelled(item.row.line, description)
        fields[f"grams{slot}"] = Labelled(item.row.line, item.weight)
    return fields, {item.row.place for item in found if len(_filled(item.row)) > 1}


def _ends_list(items: list[_Item], at: int) -> bool:
    return (len(items) - at < 3 and items[at].slot is None) or at == len(items) - 1


def _sums(items: list[_Item]) -> tuple[int, int]:
    """Of what is weighed, and of all."""
    weighed = (item for item in items if not only_for_logging(f"{item.label} {item.description}"))
    return sum(item.grams for item in weighed), sum(item.grams for item in items)


def _is_sum(total: _Item, items: list[_Item]) -> bool:
    """A total that is labelled so may be rounded."""
    leeway = 50 if total.is_total and total.grams % 100 == 0 else 0
    return any(abs(total.grams - grams) <= leeway for grams in _sums(items))


def _filled(row: Row) -> list[int]:
    return [column for column, cell in enumerate(row.cells) if any(map(str.isalnum, cell)) or cell == "…"]


def _items(draft: Draft, rows: Table) -> list[_Item]:
    items: list[_Item] = []
    column, unit, previous = None, "", None
    for row, following in zip(rows, [*rows[1:], None], strict=False):
        adjoins = previous is not None and previous.sheet == row.sheet and previous.line + 1 == row.line
        previous = row
        if (headed := _weight_heading(row)) is not None and not any(item.weight for item in items):
            column, unit = headed, " kg" if "kg" in words(row.cells[headed]) else ""
            draft.keep(row.place, *WEIGHT_WORDS.intersection(words(row.cells[headed])))
            continue
        if column is None and draft.hints.weighs and not items and following:
            column = _unheaded_column(draft, row, following)
            adjoins = True
        item = _in_column(draft, row, column, unit) if column is not None else None
        is_sum = item is not None and item.grams > 0 and _is_sum(item, items)
        if item and (adjoins or not items or item.slot or item.is_total or is_sum):
            items.append(item)
            column = None if is_sum and item.is_total else column
        elif found := _with_units(row) if draft.hints.weighs or not draft.hints.exchange else []:
            items += found
        elif items and column is not None and not any(word in SLOT_WORDS for word in words(" ".join(row.cells))):
            column = None if len(_filled(row)) > 1 or not adjoins else column
    return [item for item in items if _LIMIT_WORDS.isdisjoint(words(item.label)) or _is_sum(item, items[:-1])]


def _weight_heading(row: Row) -> int | None:
    if any(_BARE.fullmatch(cell) or _WITH_UNIT.search(cell) for cell in row.cells):
        return None
    headed = [at for at, cell in enumerate(row.cells) if at and not WEIGHT_WORDS.isdisjoint(words(cell[:40]))]
    return headed[-1] if headed else None


def _unheaded_column(draft: Draft, row: Row, following: Row) -> int | None:
    """In a contest that weighs, two rows of a thing and a figure start the list."""
    column = max((at for at, cell in enumerate(row.cells) if _BARE.fullmatch(cell)), default=None)
    if column is None or following.line != row.line + 1:
        return None
    both = [_in_column(draft, each, column, "") for each in (row, following)]
    return column if all(item and item.label and item.weight for item in both) else None


def _in_column(draft: Draft, row: Row, column: int, unit: str) -> _Item | None:
    weight = row.cell(column)
    texts = [row.cells[at] for at in _filled(row) if at < column and not row.cells[at].rstrip(".").isdigit()]
    label, *description = texts or [""]
    description += [cell for cell in row.cells[column + 1 :] if only_for_logging(cell)]
    item = _Item(row, label, ", ".join(description), weight + unit if _BARE.fullmatch(weight) else weight)
    term = read_heading(label, draft.hints).term
    is_thing = (
        term in _COMPONENT_TERMS or any(map(str.isdigit, label)) or (item.slot and len(texts) + len(words(label)) > 2)
    )
    if _BARE.fullmatch(weight) or _WITH_UNIT.match(weight):
        return item if is_thing or not _PHONES.isdisjoint(words(label)) or not _BARE.fullmatch(weight) else None
    unweighed = item.slot and description and not any(map(str.isalnum, weight))
    return item._replace(weight="") if unweighed else None


def _with_units(row: Row) -> list[_Item]:
    """`KX2 400 g, Akku 380 g`, in one cell or several."""
    *parts, tail = _WITH_UNIT.split(
        _UNIT_APART.sub(
            lambda found: f"{found[1] or found[4]} {found[2] or found[3]}", " ; ".join(filter(None, row.cells))
        )
    )
    items = []
    for before, weight in zip(parts[::2], parts[1::2], strict=True):
        texts = [text for part in re.split(r" ; |:", before) if (text := part.strip(" .,;:=+-–*•()\t"))]
        label, *description = [text for text in texts if not text.isdigit()][-2:] or [""]
        items.append(_Item(row, label, ", ".join(description), weight))
    if len(items) == 1 and not items[0].label:
        items = [items[0]._replace(label=tail.strip(" ;:-–"))]  # the weight stands first
    elif items and only_for_logging(tail):
        items[-1] = items[-1]._replace(description=f"{items[-1].description} {tail.strip(' ;')}".strip())
    return [item for item in items if len(words(f"{item.label} {item.description}")) <= 12]
