"""The CSV of the SOTA database: `V2,own call,own summit,date,time,band,mode,call,summit,notes`."""

import re

from generator.radio.calls import clean_call
from generator.radio.modes import clean_mode
from generator.readers.draft import UNREAD_LINE, Draft
from generator.readers.headings import ROWS_SEARCHED
from generator.readers.log import Exchange
from generator.readers.qso_table import settle_day_order
from generator.readers.station import Labelled
from generator.readers.tables import Row, Table

NOTES_COLUMN = 9
# The format has no column for reports and locators, so loggers put them in the notes.
NOTED = re.compile(
    r"(?P<own>\bMY\W?(?:QRA|LOC|GRID)\W{1,2})?\b(?P<locator>[A-R]{2}\d\d[A-X]{2})\b"
    r"|\b(?P<side>[SR])(?:ENT|CVD)?[ :]?(?P<rst>[1-5][1-9]{1,2})\b",
    re.IGNORECASE,
)


def _is_record(row: Row) -> bool:
    return row.cells[0].upper() == "V2" and len(row.cells) > 7


def recognises(table: Table) -> bool:
    return any(map(_is_record, table[:ROWS_SEARCHED]))


def read(draft: Draft, table: Table) -> None:
    settle_day_order(draft, {row.cell(3): row.line for row in reversed(table) if _is_record(row)})
    qsos = []
    for row in table:
        if not _is_record(row):
            draft.report(UNREAD_LINE, row.line)
            continue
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
