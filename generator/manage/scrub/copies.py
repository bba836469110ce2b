"""The clean copy of a file, by its format."""

import sqlite3
from contextlib import closing
from dataclasses import replace

from generator.manage.scrub import text_formats
from generator.manage.scrub.clean import Clean
from generator.manage.scrub.tables import scrub_tables
from generator.manage.scrub.tidy import tidy_table
from generator.problems import warning
from generator.readers.decoding import decode
from generator.readers.draft import Draft
from generator.readers.formats import adif, tvklog
from generator.readers.lists.registrations import account_of_registrations
from generator.readers.log import Account, Hints, Reading
from generator.readers.read import read_log
from generator.readers.refusals import LOG_LIMITS
from generator.readers.values.contacts import EMAIL

NOT_REMOVED = warning(
    "contacts_not_removed", "The contact details cannot be removed without changing the log. Delete them by hand."
)


def scrub_log(reading: Reading, data: bytes, hints: Hints, keep_soapbox: bool) -> Clean:
    if reading.kind == "tvklog":
        return _only_the_log(data)
    if reading.kind in ("sota", "nmd", "spreadsheet"):
        return scrub_tables(data, reading.account or Account(), hints.span)
    text, scrubber = decode(data, LOG_LIMITS), text_formats.Scrubber(reading, hints, keep_soapbox)
    if reading.kind in ("adif", "adx"):
        return scrubber.adif(
            text, adif.adi_records(Draft("", hints), text) if reading.kind == "adif" else adif.adx_records(text)
        )
    return scrubber.edi(text) if reading.kind == "edi" else scrubber.cabrillo(text)


def filed_copy(reading: Reading, data: bytes, name: str, hints: Hints, keep_soapbox: bool) -> Clean | None:
    """A copy that reads the same under `name`, or None if there is none."""
    clean = scrub_log(reading, data, hints, keep_soapbox)
    if reads_the_same(reading, read_log(name, clean.data, hints)):
        return clean
    tidy = tidy_table(reading.logs[0].station, [qso for log in reading.logs for qso in log.qsos])
    return clean._replace(data=tidy, suffix=".csv") if reads_the_same(reading, read_log(name, tidy, hints)) else None


def scrub_registrations(file: str, data: bytes, hints: Hints) -> Clean:
    return scrub_tables(data, account_of_registrations(file, data, hints.last_day), hints.span)


def reads_the_same(one: Reading, other: Reading) -> bool:
    def content(reading: Reading) -> list[object]:
        stations = [replace(log.station, soapbox="", claimed_score=None) for log in reading.logs]
        lines = [
            (station, replace(qso, line=0))
            for station, log in zip(stations, reading.logs, strict=True)
            for qso in log.qsos
        ]
        return [stations[:1], lines, {band for log in reading.logs for band in log.bands}]

    return content(one) == content(other)


def _only_the_log(data: bytes) -> Clean:
    """A database can hold further tables, and deleted rows in its free pages."""
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute(f"CREATE TABLE nmdlog ({', '.join(tvklog.COLUMNS)})")
        database.executemany(f"INSERT INTO nmdlog VALUES ({', '.join('?' * len(tvklog.COLUMNS))})", tvklog.rows(data))
        database.commit()
        clean = database.serialize()
    return Clean(
        clean, ".nmd", [1] if EMAIL.search(data.decode("latin-1")) and not EMAIL.search(clean.decode("latin-1")) else []
    )
