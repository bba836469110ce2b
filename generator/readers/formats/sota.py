"""The CSV of the SOTA database: `V2,own call,own summit,date,time,band,mode,call,summit,notes`."""

import re

from generator.radio.calls import clean_call, is_call
from generator.radio.modes import clean_mode
from generator.readers.draft import UNREAD_LINE, Draft
from generator.readers.log import Exchange
from generator.readers.sheets.headings import ROWS_SEARCHED
from generator.readers.sheets.qso_rows import settle_day_order
from generator.readers.sheets.rows import Row, Table
from generator.readers.values.dates import parse_date
from generator.readers.values.station import Labelled

NOTES_COLUMN = 9
# The format has no column for reports and locators, so loggers put them in the notes.
NOTED = re.compile(
    r"(?P<own>\bMY\W?(?:QRA|LOC|GRID)\W{1,2})?\b(?P<locator>[A-R]{2}\d\d[A-X]{2})\b"
    r"|\b(?P<side>[SR])(?:ENT|CVD)?[ :]?(?P<rst>[1-5][1-9]{1,2})\b",
    re.IGNORECASE,
)


def as_version_2(row: Row) -> Row | None:
    """None for a row that is no record. The first version is `own call,date,time,summit,band,mode,call,notes`."""
    if row.cells[0].upper() == "V2":
        return row if len(row.cells) > 7 else None
    own_call, date, time, summit, band, mode, call = map(row.cell, range(7))
    if band.lower().endswith("hz") and is_call(clean_call(own_call)) and parse_date(date) and is_call(clean_call(call)):
        return Row(row.line, ["V2", own_call, summit, date, time, band, mode, call, "", *row.cells[7:]])
    return None


def recognises(table: Table) -> bool:
    return any(map(as_version_2, table[:ROWS_SEARCHED]))


def read(draft: Draft, table: Table) -> None:
    records = []
    for row in table:
        if record := as_version_2(row):
            records.append(record)
        else:
            draft.report(UNREAD_LINE, row.line)
    settle_day_order(draft, {row.cell(3): row.line for row in reversed(records)})
    qsos = []
    for row in records:
        own_call, own_summit, date, time, frequency, mode, call, summit = map(row.cell, range(1, NOTES_COLUMN))
        sent, received = _noted(" ".join(row.cells[NOTES_COLUMN:]))
        sent["reference"], received["reference"] = own_summit, summit
        band, khz = draft.tuning(row.line, "", frequency, "mhz")
        qso = draft.qso(row.line, draft.minute(row.line, date, time), call, band, clean_mode(mode), sent, received)
        qso.khz, qso.own_call = khz, clean_call(own_call)
        qsos.append(qso)
    draft.add_log({"reference": Labelled(None, qsos[0].sent.get("reference", ""))}, qsos)


def _noted(notes: str) -> tuple[Exchange, Exchange]:
    sent: Exchange = {}
    received: Exchange = {}
    for found in NOTED.finditer(notes):
        side = sent if found["own"] or found["side"] in ("S", "s") else received
        part = "locator" if found["locator"] else "rst"
        side.setdefault(part, found[part])
    return sent, received
