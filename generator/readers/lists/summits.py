"""Which summits exist, and since when."""

from collections import defaultdict
from collections.abc import Iterable

from generator.problems import Problem, VettaError, say, warning
from generator.radio.locators import Position
from generator.radio.references import parse_reference
from generator.readers.draft import Draft
from generator.readers.lists.model import Summit, SummitIndex
from generator.readers.lists.records import Records, is_date, open_list
from generator.readers.log import Hints
from generator.readers.sheets.headings import read_heading
from generator.readers.values.folding import words
from generator.readers.values.quantities import parse_metres
from generator.readers.values.shapes import shape_of, value_in
from generator.readers.values.station import BAD_FIGURE

BAD_REFERENCE = warning("bad_reference", "“{value}” is not a summit reference. Write it like TO-313.")
GUESSED_COLUMN = warning("guessed_column", "Column {column} was taken for “{name}”. Head it so.")

_SUMMIT_HEADINGS = {
    "valid_from": "validfrom validadal validodal dal valabledes valabledu valabledepuis validedepuis "
    "gultigab gultigvon",
    "valid_to": "validto validuntil validaal validafinoal al valablejusquau gultigbis",
    "name": "summitname name nome nom cima sommet gipfel gipfelname summit",
    "reference": "code codice",
    "unused": "altft gridref1 gridref2 associationname regionname activationdate activationcall "
    "activationcount bonuspoints",
}


def index_summits(summits: Iterable[Summit]) -> SummitIndex:
    index = defaultdict(list)
    for summit in summits:
        index[summit.reference.code].append(summit)
    return dict(index)


def _summit_heading(cell: str) -> str:
    joined = "".join(words(cell))
    known = (name for name, spellings in _SUMMIT_HEADINGS.items() if joined in spellings.split())
    term = next(known, None) or read_heading(cell, Hints()).term
    return {"date": "valid_from", "summit": "name"}.get(term, term)


def read_summits(file: str, data: bytes) -> tuple[list[Summit], list[Problem]]:
    draft, summits = Draft(file, Hints()), []
    tables = (Records(draft, table, "reference", _summit_heading) for table in open_list(file, data))
    lists = [records for records in tables if records.found]
    if not lists:
        raise VettaError(file, say("No column holds summit references. Give one summit a row, like TO-313."))
    for records in lists:
        _find_columns(draft, records)
        days = records.days(("valid_from", "valid_to"))
        for row in records.rows:
            typed, height = records.cell(row, "reference"), records.cell(row, "altitude")
            reference = parse_reference(typed) or parse_reference(value_in(typed, "reference"))
            if reference is None:
                draft.report(BAD_REFERENCE, row.line, value=typed)
                continue
            altitude = parse_metres(height)
            if altitude is None and height:
                draft.report(BAD_FIGURE, row.line, value=height)
            position = _position(records.cell(row, "north"), records.cell(row, "east"))
            validity = days[records.cell(row, "valid_from")], days[records.cell(row, "valid_to")]
            summits.append(Summit(reference, records.cell(row, "name"), altitude, *validity, position))
    return summits, draft.finish("list").problems


def _find_columns(draft: Draft, records: Records) -> None:
    def is_height(text: str) -> bool:
        return shape_of(text) in ("number", "quantity") and (parse_metres(text) or 0) >= 100

    for name in ("north", "east", "valid_to"):
        records.take(name, records.headed(name))
    for name, holds in (
        ("valid_from", is_date),
        ("altitude", is_height),
        ("name", lambda text: shape_of(text) == "text"),
    ):
        unheaded = [column for column in records.holding(holds) if not column.heading.term]
        # A date decides whether a summit counts, so it is not guessed in silence.
        if not records.take(name, records.headed(name)) and records.take(name, unheaded) and name == "valid_from":
            draft.report(GUESSED_COLUMN, records.rows[0].line, column=unheaded[0].letter, name=name)
    records.name_the_unused()


def _position(north: str, east: str) -> Position | None:
    try:
        latitude, longitude = float(north.replace(",", ".")), float(east.replace(",", "."))
    except ValueError:
        return None
    return (latitude, longitude) if abs(latitude) <= 90 and abs(longitude) <= 180 else None
