"""The CSV of the SOTA database: `V2,own call,own summit,date,time,band,mode,call,summit,notes`."""

import re

from generator.problems import note
from generator.radio.calls import clean_call, is_call, is_portable
from generator.readers.draft import UNREAD_LINE, Draft
from generator.readers.log import Exchange
from generator.readers.sheets.heading_words import MARKS
from generator.readers.sheets.qso_rows import settle_day_order
from generator.readers.sheets.remarks import halves_in
from generator.readers.tables.rows import Row, Table
from generator.readers.values.dates import parse_date
from generator.readers.values.folding import words
from generator.readers.values.shapes import value_in
from generator.readers.values.station import Labelled

CHASER = note("chaser", "This is read as a chaser’s log, so its summits are those that were worked.")

_ROWS_SEARCHED = 200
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
        return row._replace(cells=["V2", own_call, summit, date, time, band, mode, call, "", *row.cells[7:]])
    return None


def recognises(table: Table) -> bool:
    return any(map(as_version_2, table[:_ROWS_SEARCHED]))


def read(draft: Draft, table: Table) -> None:
    records = []
    for row in table:
        if record := as_version_2(row):
            records.append(record)
        else:
            draft.report(UNREAD_LINE, row.line)
    chases = not any(row.cells[0].upper() == "V2" for row in table) and _is_chaser(records)
    if chases:
        draft.report(CHASER, records[0].line)
    settle_day_order(draft, {row.cell(3): row.line for row in reversed(records)})
    qsos = []
    for row in records:
        own_call, own_summit, date, time, frequency, mode, call, summit = map(row.cell, range(1, NOTES_COLUMN))
        notes = " ".join(row.cells[NOTES_COLUMN:])
        sent, received = (
            marked | noted for marked, noted in zip(halves_in(notes, draft.hints), _noted(notes), strict=True)
        )
        sent["reference"], received["reference"] = ("", own_summit) if chases else (own_summit, summit)
        received["reference"] = received["reference"] or value_in(notes, "reference")
        band, khz = draft.tuning(row.line, "", frequency, "mhz")
        qso = draft.qso(
            row.line, draft.minute(row.line, date, time), call, band, draft.mode(row.line, mode), sent, received
        )
        qso.khz, qso.own_call = khz, clean_call(own_call)
        qsos.append(qso)
        draft.keep(row.place, *row.cells[:NOTES_COLUMN], *(found[0] for found in NOTED.finditer(notes)))
        draft.keep(row.place, *qso.sent.values(), *qso.received.values(), *MARKS.intersection(words(notes)))
    draft.add_log({"reference": Labelled(None, qsos[0].sent.get("reference", ""))}, qsos)


def _is_chaser(records: Table) -> bool:
    """An activator names its one summit in every line; a chaser has another for each partner, or none."""
    summits, partners = ([row.cell(column) for row in records] for column in (2, 7))
    if len(set(partners)) == 1:
        return (
            bool(summits[0])
            and not is_portable(clean_call(records[0].cell(1)))
            and is_portable(clean_call(partners[0]))
        )
    return any(summits) and (not all(summits) or (len(set(summits)) * 2 > len(set(partners)) and len(set(summits)) > 1))


def _noted(notes: str) -> tuple[Exchange, Exchange]:
    sent: Exchange = {}
    received: Exchange = {}
    for found in NOTED.finditer(notes):
        side = sent if found["own"] or found["side"] in ("S", "s") else received
        part = "locator" if found["locator"] else "rst"
        side.setdefault(part, found[part])
    return sent, received
