"""A log written anew as a plain table, for a file whose own layout does not read the same without its text."""

import csv
import io
from collections.abc import Sequence

from generator.radio.minutes import iso_time
from generator.readers.formats.nmd import station_lines
from generator.readers.log import Qso, Station

_LABELLED = ("locator", "reference", "section", "transceiver", "antenna", "club")


def tidy_table(station: Station, qsos: Sequence[Qso] = ()) -> bytes:
    text = io.StringIO()
    text.write(station_lines(station))
    rows = [_row(qso) for qso in qsos]
    headings = list(dict.fromkeys(heading for row in rows for heading, value in row.items() if value))
    labelled = (["#", f"{name}=", getattr(station, name)] for name in _LABELLED if getattr(station, name))
    table: list[Sequence[object]] = (
        [headings, *([row.get(heading, "") for heading in headings] for row in rows)] if rows else []
    )
    csv.writer(text, delimiter=";", lineterminator="\n").writerows([*labelled, *table])
    return text.getvalue().encode()


def _row(qso: Qso) -> dict[str, object]:
    moment = iso_time(qso.minute) or ""
    row: dict[str, object] = {"Date": moment[:10], "Time UTC": moment[11:16], "My call": qso.own_call, "Call": qso.call}
    row |= {"Band": qso.band, "Frequency": qso.khz and f"{qso.khz} kHz", "Mode": qso.mode}
    for side, exchange in (("sent", qso.sent), ("received", qso.received)):
        row |= {f"{part} {side}": value for part, value in exchange.items()}
    return row
