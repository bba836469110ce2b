"""The manager's tables: who registered, and which summits exist."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import date
from typing import NamedTuple

from generator.problems import Problem, VettaError, warning
from generator.radio.calls import base_call, clean_call, is_call
from generator.radio.locators import Position
from generator.radio.references import Reference, parse_reference
from generator.readers.log import Hints, Station
from generator.readers.refusals import LIST_LIMITS, Refused, check_size
from generator.readers.sheets.headings import ROWS_SEARCHED, read_heading
from generator.readers.sheets.opening import read_tables
from generator.readers.sheets.qso_rows import DAY_FIRST, MONTH_FIRST
from generator.readers.sheets.rows import Row
from generator.readers.values.contacts import mask_contacts
from generator.readers.values.dates import day_order, parse_date
from generator.readers.values.folding import words
from generator.readers.values.quantities import parse_metres
from generator.readers.values.station import BAD_FIGURE, Labelled, read_station

BAD_REGISTRATION = warning(
    "bad_registration", "This row has no valid call sign and was not read. Correct or remove it."
)
BAD_REFERENCE = warning("bad_reference", "“{value}” is not a summit reference. Write it like TO-313.")
UNREAD_DATE = warning("unread_date", "“{value}” is not a date and was left out. Write it like 2026-07-19.")
REGISTERED_TWICE = warning("registered_twice", "{call} is registered twice; the earlier date counts. Remove one row.")

_REGISTERED = ("regist", "annunc", "iscri", "iscrit", "inscri", "anmeld", "angemeldet")
_SUMMIT_HEADINGS = {
    "valid_from": "validfrom validadal validodal dal valabledes valabledu valabledepuis validedepuis "
    "gultigab gultigvon",
    "valid_to": "validto validuntil validaal validafinoal al valablejusquau gultigbis",
    "name": "summitname name nome nom cima sommet gipfel gipfelname summit",
    "reference": "code codice",
    "unused": "altft gridref1 gridref2 associationname regionname activationdate activationcall",
}


class Registration(NamedTuple):
    station: Station
    registered_on: date | None
    modes: str


class Summit(NamedTuple):
    reference: Reference
    name: str
    altitude: int | None
    valid_from: date | None
    valid_to: date | None
    position: Position | None


SummitIndex = dict[str, list[Summit]]  # by the code without its association


def index_summits(summits: Iterable[Summit]) -> SummitIndex:
    index = defaultdict(list)
    for summit in summits:
        index[summit.reference.code].append(summit)
    return dict(index)


class _List(NamedTuple):
    columns: dict[str, int]
    rows: list[Row]

    def cell(self, row: Row, name: str) -> str:
        return row.cell(self.columns.get(name))


def _find_list(file: str, data: bytes, name_of: Callable[[str], str], key: str) -> _List:
    """A list that cannot be read stops the build: without it everyone's score would be wrong."""
    try:
        check_size(len(data), LIST_LIMITS)
        tables = read_tables(data, LIST_LIMITS)
    except Refused as refusal:
        raise VettaError(file, refusal.problem(file).message.render(), refusal.line) from refusal
    found = []
    for table in tables:
        for index, row in enumerate(table[:ROWS_SEARCHED]):
            columns = {name_of(cell): column for column, cell in reversed(list(enumerate(row.cells)))}
            if key in columns and not any(map(str.isdigit, row.cells[columns[key]])):
                found.append((len(columns.keys() - {""}), -index, columns, table))
    if not found:
        raise VettaError(file, f"No column is headed “{key}”. Add a first row with the headings.")
    _, negative_index, columns, table = max(found, key=lambda option: option[:2])
    return _List(columns, table[1 - negative_index :])


def _dates_in(file: str, table: _List, names: tuple[str, ...]) -> tuple[dict[str, date | None], list[Problem]]:
    """The day that each spelling in these columns means."""
    lines = {table.cell(row, name): row.line for row in table.rows for name in names}
    month_first, doubtful = day_order(lines)
    days, problems = {text: parse_date(text, month_first) for text in lines}, []
    if doubtful:
        kind = MONTH_FIRST if month_first else DAY_FIRST
        problems.append(kind.at(file, lines[doubtful], value=doubtful, day=days[doubtful]))
    cells = ((row.line, table.cell(row, name)) for row in table.rows for name in names)
    problems += (
        UNREAD_DATE.at(file, line, value=mask_contacts(text)) for line, text in cells if text and not days[text]
    )
    return days, problems


def _registration_heading(cell: str) -> str:
    term = read_heading(cell, Hints()).term
    if term in ("date", "") and any(word.startswith(_REGISTERED) for word in words(cell)):
        return "date"
    return {"summit": "site", "station": "call"}.get(term, term)


def read_registrations(file: str, data: bytes) -> tuple[dict[str, Registration], list[Problem]]:
    table = _find_list(file, data, _registration_heading, "call")
    days, problems = _dates_in(file, table, ("date",))
    public = ("call", "site", "canton", "altitude", "east", "north", "locator")
    registrations: dict[str, Registration] = {}
    for row in table.rows:
        if not is_call(clean_call(table.cell(row, "call"))):
            problems.append(BAD_REGISTRATION.at(file, row.line))
            continue
        station, doubts = read_station(file, {name: Labelled(row.line, table.cell(row, name)) for name in public})
        problems += doubts
        new = Registration(station, days[table.cell(row, "date")], mask_contacts(table.cell(row, "mode")))
        old = registrations.setdefault(base_call(station.call), new)
        if old is not new:
            problems.append(REGISTERED_TWICE.at(file, row.line, call=station.call))
            earlier = min(old.registered_on, new.registered_on, key=lambda day: day or date.min)
            registrations[base_call(station.call)] = new._replace(registered_on=earlier)
    return registrations, problems


def _summit_heading(cell: str) -> str:
    joined = "".join(words(cell))
    known = (name for name, spellings in _SUMMIT_HEADINGS.items() if joined in spellings.split())
    term = next(known, None) or read_heading(cell, Hints()).term
    return {"date": "valid_from", "summit": "name"}.get(term, term)


def read_summits(file: str, data: bytes) -> tuple[list[Summit], list[Problem]]:
    table = _find_list(file, data, _summit_heading, "reference")
    days, problems = _dates_in(file, table, ("valid_from", "valid_to"))
    summits = []
    for row in table.rows:
        reference = parse_reference(table.cell(row, "reference"))
        if reference is None:
            problems.append(BAD_REFERENCE.at(file, row.line, value=table.cell(row, "reference")))
            continue
        altitude = parse_metres(table.cell(row, "altitude"))
        if altitude is None and table.cell(row, "altitude"):
            problems.append(BAD_FIGURE.at(file, row.line, value=table.cell(row, "altitude")))
        position = _position(table.cell(row, "north"), table.cell(row, "east"))
        validity = days[table.cell(row, "valid_from")], days[table.cell(row, "valid_to")]
        summits.append(Summit(reference, table.cell(row, "name"), altitude, *validity, position))
    return summits, problems


def _position(north: str, east: str) -> Position | None:
    try:
        latitude, longitude = float(north.replace(",", ".")), float(east.replace(",", "."))
    except ValueError:
        return None
    return (latitude, longitude) if abs(latitude) <= 90 and abs(longitude) <= 180 else None
