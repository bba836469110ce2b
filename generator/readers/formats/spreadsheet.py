"""A log in a spreadsheet of any layout."""

from generator.readers.draft import Draft
from generator.readers.refusals import UNKNOWN_FORMAT, Refused
from generator.readers.sheets.headings import ROWS_SEARCHED, find_header
from generator.readers.sheets.qso_rows import read_qsos
from generator.readers.sheets.rows import Table
from generator.readers.sheets.station_cells import labelled_fields
from generator.readers.values.quantities import parse_watts
from generator.readers.values.station import Labelled


def read(draft: Draft, tables: list[Table]) -> None:
    headers = [find_header(table, draft.hints) for table in tables]
    if not any(headers):
        raise Refused(UNKNOWN_FORMAT)
    labels = [
        labelled_fields(table[: header.first if header else ROWS_SEARCHED], draft.hints)
        for table, header in zip(tables, headers, strict=True)
    ]
    # A sheet's own labels win over those of the other log sheets, and those over a sheet of instructions.
    shared: dict[str, Labelled] = {}
    for fields, _ in sorted(zip(labels, headers, strict=True), key=lambda pair: pair[1] is None):
        shared = {**fields, **shared}
    logs = []
    for table, header, own in zip(tables, headers, labels, strict=True):
        if header:
            fields, rows = {**shared, **own}, table[header.body :]
            qsos = read_qsos(draft, rows, header.columns, fields)
            last = qsos[-1].line if qsos else 0
            below = labelled_fields([row for row in rows if row.line > last][:ROWS_SEARCHED], draft.hints)
            powers = [Labelled(row.line, row.cell(header.columns.get("power"))) for row in rows if row.line <= last]
            highest = max(powers, key=lambda power: parse_watts(power.text) or 0, default=Labelled(None, ""))
            logs.append(({"power": highest, **below, **fields}, qsos))
    for fields, qsos in [log for log in logs if log[1]] or logs[:1]:
        draft.add_log(fields, qsos)
