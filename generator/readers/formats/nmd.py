"""The text log of the National Mountain Day: `#;KEY=;value` station lines, then one row a QSO."""

import re

from generator.radio.calls import clean_call, is_call
from generator.readers.draft import Draft
from generator.readers.log import Hints
from generator.readers.sheets.headings import ROWS_SEARCHED, find_header
from generator.readers.sheets.qso_rows import read_qsos
from generator.readers.sheets.rows import Row, Table
from generator.readers.values.dates import parse_time
from generator.readers.values.station import Labelled

_COLUMNS = {"time": 0, "call": 1, "sent.rst": 2, "sent.text": 3, "received.rst": 4, "received.text": 5}
PUBLIC_KEYS = {
    "QRA": "call",
    "ORT": "site",
    "KANTON": "canton",
    "KOORD_X": "east",
    "KOORD_Y": "north",
    "QAH": "altitude",
    "WATT": "power",
    **{f"STA{slot:02}BEZ": f"description{slot}" for slot in range(1, 100)},
    **{f"STA{slot:02}GRAMM": f"grams{slot}" for slot in range(1, 100)},
}
_STATION_LINE = re.compile(r"#[;\s]*(\w+)\s*=[;\s]*(.*)", re.DOTALL)


def station_line(row: Row) -> tuple[str, str] | None:
    found = _STATION_LINE.fullmatch(";".join(row.cells).rstrip(";")) if row.cells[0].startswith("#") else None
    return (re.sub(r"^STA(\d)(?!\d)", r"STA0\1", found[1].upper()), found[2]) if found else None


def recognises(table: Table, hints: Hints) -> bool:
    rows = table[:ROWS_SEARCHED]
    if any(found[0] in PUBLIC_KEYS or found[0] == "OPNAME" for found in map(station_line, rows) if found):
        return True
    in_order = any(
        parse_time(row.cell(0)) is not None and is_call(clean_call(row.cell(1))) and row.cell(2).strip('="').isdigit()
        for row in rows
    )
    header = find_header(table, hints)
    return in_order and (header is None or (header.columns == _COLUMNS and header.first == 0))


def read(draft: Draft, table: Table) -> None:
    fields: dict[str, Labelled] = {}
    rows = []
    for row in table:
        if found := station_line(row):
            if found[0] in PUBLIC_KEYS and found[1]:
                fields[PUBLIC_KEYS[found[0]]] = Labelled(row.line, found[1])
        elif not row.cells[0].startswith("#"):
            rows.append(row)
    header = find_header(rows, draft.hints)
    # Headings that name fewer columns than the format has were not all understood.
    columns = header.columns if header and len(header.columns) >= len(_COLUMNS) else _COLUMNS
    draft.add_log(fields, read_qsos(draft, rows[header.body if header else 0 :], columns, {}))
