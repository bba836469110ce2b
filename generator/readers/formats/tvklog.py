"""The SQLite database of the logger TVKLog."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager

from generator.readers.draft import BAD_TIME, Draft
from generator.readers.refusals import DAMAGED, LOG_LIMITS, TOO_MANY_LINES, UNKNOWN_FORMAT, Refused
from generator.readers.sheets.qso_rows import mode_of_report

COLUMNS = ("call", "utc", "rsts", "qtcs", "rstr", "qtcr")
_LATEST_SECOND = 2**32
_MOST_STEPS = 50_000_000


@contextmanager
def _opened(data: bytes) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            # Bytes 18 and 19 ask for a write-ahead log, which a database in memory cannot have.
            database.deserialize(data[:18] + b"\1\1" + data[20:])
            database.text_factory = lambda raw: raw.decode(errors="replace")
            database.set_progress_handler(lambda: 1, _MOST_STEPS)
            database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, LOG_LIMITS.line_length)
            yield database
    except (sqlite3.Error, MemoryError, UnicodeDecodeError) as failure:
        raise Refused(DAMAGED) from failure


def rows(data: bytes) -> list[tuple[object, ...]]:
    with _opened(data) as database:
        # A view of that name would be a program, not data.
        if not database.execute("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name LIKE 'nmdlog'").fetchone():
            raise Refused(UNKNOWN_FORMAT)
        found = database.execute(f"SELECT {', '.join(COLUMNS)} FROM nmdlog").fetchmany(LOG_LIMITS.lines + 1)
    if len(found) > LOG_LIMITS.lines:
        raise Refused(TOO_MANY_LINES, limit=LOG_LIMITS.lines)
    return found


def read(draft: Draft, data: bytes) -> None:
    qsos = []
    for number, row in enumerate(rows(data), 1):
        call, utc, rst_sent, text_sent, rst, text = ("" if cell is None else str(cell) for cell in row)
        seconds = utc.partition(".")[0]
        readable = seconds.isascii() and seconds.isdigit() and len(seconds) < 12 and int(seconds) < _LATEST_SECOND
        if not readable:
            draft.report(BAD_TIME, number, value=utc)
        sent, received = {"rst": rst_sent, "text": text_sent}, {"rst": rst, "text": text}
        minute = int(seconds) // 60 if readable else None
        qsos.append(draft.qso(number, minute, call, None, mode_of_report(rst_sent or rst), sent, received))
    draft.add_log({}, qsos)
