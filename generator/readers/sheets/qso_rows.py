"""QSOs from the rows of a table whose columns are known."""

import re

from generator.problems import note, warning
from generator.radio.calls import clean_call, is_call
from generator.radio.modes import clean_mode
from generator.readers.draft import UNREAD_LINE, Draft
from generator.readers.log import Exchange, Qso
from generator.readers.sheets.headings import Columns, read_heading
from generator.readers.sheets.rows import Row, Table
from generator.readers.values.dates import day_order, parse_date, parse_time, split_date_and_time
from generator.readers.values.station import NOTHING, Fields

MONTH_FIRST = warning(
    "month_first", "Dates like “{value}” were read with the month first, as {day}. Write them like 2026-07-19."
)
DAY_FIRST = note(
    "day_first", "In “{value}” day and month could be swapped; it was read as {day}. Write dates like 2026-07-19."
)
_DECIMAL_TIME = re.compile(r"\d\d?[.,]\d\d?")
_DITTO = {'"', "''", "„", "”", "〃", "idem", "dito"}


def mode_of_report(rst: str) -> str | None:
    return {3: "CW", 2: "SSB"}.get(len(rst.strip("=\"' ").removesuffix(".0")))


def settle_day_order(draft: Draft, dates: dict[str, int]) -> None:
    """Decide once for the file whether the month comes first. `dates` gives a line for each spelling."""
    draft.month_first, doubtful = day_order(dates, draft.hints.first_day, draft.hints.last_day)
    if doubtful:
        kind, day = MONTH_FIRST if draft.month_first else DAY_FIRST, parse_date(doubtful, draft.month_first)
        draft.report(kind, dates[doubtful], value=doubtful, day=day)


def read_qsos(draft: Draft, rows: Table, columns: Columns, defaults: Fields) -> list[Qso]:
    """`defaults` holds the date, band and mode that the sheet gives once for all rows."""
    rows = [row for row in rows if _is_qso(draft, row, columns)]
    moments = [_date_and_time(row, columns) for row in rows]
    stated = defaults.get("date", NOTHING)
    carried = {name: defaults.get(name, NOTHING).text for name in ("band", "frequency", "mode")}
    carried["date"] = stated.text if parse_date(stated.text) else ""
    dates = {date: row.line for row, (date, _) in zip(reversed(rows), reversed(moments), strict=True) if date}
    if dates or carried["date"]:
        settle_day_order(draft, dates or {stated.text: stated.line or 0})
    # Where times are numbers like 8.05, a spreadsheet turns 9.00 into 9.
    decimal_times = any(_DECIMAL_TIME.fullmatch(time) for _, time in moments)
    qsos = []
    for row, (date, time) in zip(rows, moments, strict=True):
        # As on paper, a date, band or mode holds until another is written.
        for name, text in (("date", date), *((name, row.cell(columns.get(name))) for name in ("band", "mode"))):
            if text and text not in _DITTO:
                carried[name] = text
        sent, received = _exchange(row, columns, "sent."), _exchange(row, columns, "received.")
        mode = clean_mode(carried["mode"])
        if "sent.text" in columns and not row.cell(columns.get("mode")):
            mode = mode_of_report(sent.get("rst") or received.get("rst", ""))
        frequency = row.cell(columns.get("frequency")) or ("" if carried["band"] else carried["frequency"])
        band, khz = draft.tuning(row.line, carried["band"], frequency)
        minute = draft.minute(
            row.line, carried["date"], f"{time}.00" if decimal_times and time.isdigit() and len(time) < 3 else time
        )
        qso = draft.qso(row.line, minute, row.cell(columns["call"]), band, mode, sent, received)
        qso.khz, qso.own_call = khz, clean_call(row.cell(columns.get("own_call")))
        qsos.append(qso)
    return qsos


def _date_and_time(row: Row, columns: Columns) -> tuple[str, str]:
    date, time_in_date = split_date_and_time(row.cell(columns.get("date")))
    time, time_after_date = split_date_and_time(row.cell(columns.get("time")))
    return (date or time, time_after_date) if time_after_date else (date, time or time_in_date)


def _exchange(row: Row, columns: Columns, side: str) -> Exchange:
    return {name.removeprefix(side): row.cell(column) for name, column in columns.items() if name.startswith(side)}


def _is_qso(draft: Draft, row: Row, columns: Columns) -> bool:
    """False for totals, repeated headings and the numbered empty rows of a form; other strays are reported."""
    call, time = row.cell(columns["call"]), _date_and_time(row, columns)[1]
    labelled = any(cell.endswith(":") or read_heading(cell, draft.hints).term == "ignored" for cell in row.cells[:1])
    if parse_time(time) is not None and (call or _exchange(row, columns, "received.").get("rst")):
        return True
    if is_call(clean_call(call)) and not labelled:
        return True
    known = any(read_heading(cell, draft.hints).term for cell in row.cells)
    received = any(_exchange(row, columns, "received.").values())
    if (call or time or received or not any(map(str.isdigit, row.cells))) and not known:
        draft.report(UNREAD_LINE, row.line)
    return False
