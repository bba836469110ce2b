"""Contact details out of spreadsheets and delimited text. Only the cells that a reader uses stay."""

from collections.abc import Callable, Iterator

from generator.radio.calls import clean_call, is_call
from generator.readers.formats import nmd, sota
from generator.readers.log import Hints
from generator.readers.sheets.headings import ROWS_SEARCHED, find_header, read_heading
from generator.readers.sheets.rows import Row, Table
from generator.readers.sheets.station_cells import components, pairs
from generator.readers.values.contacts import mask_contacts, mask_emails
from generator.readers.values.dates import parse_time, split_date_and_time

Scrubbed = Iterator[tuple[Row, bool]]  # each row, and whether it held contact details
REMOVED = "…"  # not an empty cell, so that a label is not read with the cell after its value
_PRIVATE_TERMS = ("private", "name")


def _masked(
    row: Row, cells: list[str], private: bool = False, mask: Callable[[str], str] = mask_contacts
) -> tuple[Row, bool]:
    has_contact = any((mask if cell in cells else mask_contacts)(cell) != cell for cell in row.cells)
    return Row(row.line, [mask(cell) for cell in cells]), private or has_contact


def scrub_sota(table: Table) -> Scrubbed:
    for row in table:
        cells = (sota.as_version_2(row) or Row(row.line, [])).cells
        notes = " ".join(found[0] for found in sota.NOTED.finditer(" ".join(cells[sota.NOTES_COLUMN :])))
        yield _masked(row, [*cells[: sota.NOTES_COLUMN], notes])


def scrub_nmd(table: Table, hints: Hints) -> Scrubbed:
    header = find_header([row for row in table if not row.cells[0].startswith("#")], hints)
    width = max([5, *header.columns.values()]) + 1 if header else 6
    for row in table:
        if found := nmd.station_line(row):
            public = found[0] in nmd.PUBLIC_KEYS
            yield _masked(row, ["#", f"{found[0]}=", found[1] if public else ""], not public and bool(found[1]))
        else:
            is_row = sum(map(bool, row.cells)) > 1 and not row.cells[0].startswith("#")
            yield _masked(row, row.cells[:width], mask=mask_emails) if is_row else _masked(row, [])


def scrub_sheet(table: Table, hints: Hints) -> Scrubbed:
    header = find_header(table, hints)
    if header is None:
        yield from _scrub_labels(table[:ROWS_SEARCHED], hints)
        return
    yield from _scrub_labels(table[: header.first], hints)
    yield from ((row, False) for row in table[header.first : header.body])
    rows, columns = table[header.body :], header.columns
    headings = enumerate(table[header.first].cells)
    private = [column for column, cell in headings if read_heading(cell, hints).term in _PRIVATE_TERMS]
    end = max((index + 1 for index, row in enumerate(rows) if _looks_like_qso(row, columns)), default=0)
    for row in rows[:end]:
        cells = [cell if column in columns.values() else "" for column, cell in enumerate(row.cells)]
        yield _masked(row, cells, any(row.cell(column) for column in private), mask_emails)
    yield from _scrub_labels(rows[end:][:ROWS_SEARCHED], hints)


def _looks_like_qso(row: Row, columns: dict[str, int]) -> bool:
    time = row.cell(columns.get("time"))
    return (
        is_call(clean_call(row.cell(columns["call"]))) or parse_time(split_date_and_time(time)[1] or time) is not None
    )


def _scrub_labels(table: Table, hints: Hints) -> Scrubbed:
    _, component_lines = components(table)
    terms = {(pair.line, pair.column): pair.term for pair in pairs(table, hints)}
    for row in table:
        cells, private = [], False
        for column, cell in enumerate(row.cells):
            term, (label, colon, value) = terms.get((row.line, column)), cell.partition(":")
            if row.line in component_lines or (term and term not in (*_PRIVATE_TERMS, "ignored")):
                cells.append(cell)
            elif term:
                private |= term in _PRIVATE_TERMS and not cell.endswith(REMOVED)
                cells.append(f"{label}: {REMOVED}" if colon and _is_label(label, hints) else REMOVED)
            else:
                cells.append(cell if not value.strip() and _is_label(label, hints) else "")
        yield _masked(row, cells, private)


def _is_label(text: str, hints: Hints) -> bool:
    """“Via” is a label, and “Via Roma” an address."""
    said = text.split()
    every_word = all(any(read_heading(word, hints)) for word in said)
    term = read_heading(text, hints).term
    return bool(term) and not any(map(str.isdigit, text)) and (every_word or term not in _PRIVATE_TERMS)


def scrub_list(table: Table) -> Scrubbed:
    """A list of registrations, as a web form exports it."""
    private: list[int] = []
    for row in table:
        terms = [read_heading(cell, Hints()).term for cell in row.cells]
        if not private and "call" in terms:
            private = [column for column, term in enumerate(terms) if term in _PRIVATE_TERMS]
            yield row, False
        else:
            cells = ["" if column in private else cell for column, cell in enumerate(row.cells)]
            yield _masked(row, cells, cells != row.cells)
