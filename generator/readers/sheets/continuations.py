"""QSOs that run over several rows, or down a column."""

from itertools import groupby, pairwise

from generator.readers.draft import Draft
from generator.readers.log import Hints
from generator.readers.sheets.headings import Heading, read_heading
from generator.readers.sheets.sections import Section, is_qso_row, is_report
from generator.readers.tables.rows import Row, Table
from generator.readers.values.shapes import shape_of

_ROWS_SEARCHED = 200
_Lower = dict[tuple[int, int], Table]  # the further rows of each QSO


def upright(sheet: Table, hints: Hints) -> Table:
    """A table with a QSO in each column, turned so that it has one in each row."""
    across = next(
        (row for row in sheet[:_ROWS_SEARCHED] if sum(shape_of(cell) == "call" for cell in row.cells) > 2), None
    )
    if across is None or is_qso_row(across, hints):
        return sheet
    runs = groupby(enumerate(sheet), key=lambda pair: pair[1].line - pair[0])
    block = next(rows for _, run in runs if across in (rows := [row for _, row in run]))
    width = max(len(row.cells) for row in block)
    turned = [Row(across.line, [row.cell(at) for row in block], across.sheet) for at in range(width)]
    # Each needs a place of its own, below those of the sheet.
    turned = [row._replace(line=sheet[-1].line + 2 + at) for at, row in enumerate(turned) if any(row.cells)]
    return (
        [*(row for row in sheet if row not in block), *turned]
        if any(is_qso_row(row, hints) for row in turned)
        else sheet
    )


def on_one_row_each(draft: Draft, section: Section) -> Section:
    for join in (_sent_above_received, _texts_below):
        section, lower = join(draft, section)
        for place, rows in lower.items():
            for row in rows:
                draft.keep(place, *(read_heading(cell.partition(":")[0], draft.hints).known for cell in row.cells))
                draft.account.read[row.place] = draft.account.read[place]  # one set, which reading the QSO fills
    return section


def _texts_below(draft: Draft, section: Section) -> tuple[Section, _Lower]:
    """Each on a line of its own, behind a word for sent or received."""
    lower: _Lower = {}
    rows: Table = []
    width = max((len(row.cells) for row in section.rows), default=0)
    for row in section.rows if "text" in draft.hints.exchange else ():
        label, _, text = " ".join(filter(None, row.cells)).partition(":")
        side = read_heading(label, draft.hints).direction
        if side and text and rows and is_qso_row(rows[-1], draft.hints) and not is_qso_row(row, draft.hints):
            lower.setdefault(rows[-1].place, []).append(row)
            cells = [*map(rows[-1].cell, range(width + 2))]
            cells[width + (side == "received")] = text.strip()
            rows[-1] = rows[-1]._replace(cells=cells)
        else:
            rows.append(row)
    if not lower:
        return section, {}
    headings = [
        *[*section.headings, *[Heading()] * width][:width],
        Heading("text", "sent"),
        Heading("text", "received"),
    ]
    return section._replace(headings=headings, rows=rows), lower


def _sent_above_received(draft: Draft, section: Section) -> tuple[Section, _Lower]:
    """As on a paper form."""
    lower = {
        row.place: below
        for row, below in pairwise(section.rows)
        if is_qso_row(row, draft.hints)
        and below.line == row.line + 1
        and not is_qso_row(below, draft.hints)
        and any(is_report(ours) and is_report(theirs) for ours, theirs in zip(row.cells, below.cells, strict=False))
    }
    if len(lower) * 2 <= sum(is_qso_row(row, draft.hints) for row in section.rows):
        return section, {}
    width = max(len(row.cells) for row in section.rows)
    said = [read_heading(cell, draft.hints) for cell in next(iter(lower.values())).cells]
    sides = (
        ("received", "sent")
        if any(each.direction == "sent" and not each.term for each in said)
        else ("sent", "received")
    )
    padded = [*section.headings, *[Heading()] * width][:width]
    doubled = {at for row in lower.values() for at, cell in enumerate(row.cells) if cell}
    headings = [
        each._replace(direction=side) if at in doubled else each for side in sides for at, each in enumerate(padded)
    ]
    below_places = {row.place for row in lower.values()}
    rows = [
        row._replace(cells=[*map(row.cell, range(width)), *lower[row.place].cells]) if row.place in lower else row
        for row in section.rows
        if row.place not in below_places
    ]
    return section._replace(headings=headings, rows=rows), {place: [row] for place, row in lower.items()}
