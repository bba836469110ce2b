"""Who registered, when, and from where they will operate."""

import re
from datetime import date

from generator.problems import Problem, VettaError, say, warning
from generator.radio.calls import base_call, clean_call, is_call
from generator.radio.modes import clean_mode
from generator.readers.draft import Draft
from generator.readers.lists.model import Registration
from generator.readers.lists.records import Records, is_date, open_list
from generator.readers.log import Account, Hints
from generator.readers.sheets.columns import Column
from generator.readers.sheets.heading_words import TOWN_WORDS
from generator.readers.sheets.headings import PRIVATE_TERMS, read_heading
from generator.readers.values.contacts import mask_contacts
from generator.readers.values.dates import Span, parse_date
from generator.readers.values.folding import words
from generator.readers.values.quantities import parse_coordinate
from generator.readers.values.shapes import shape_of, value_in
from generator.readers.values.station import Labelled, read_station

BAD_REGISTRATION = warning(
    "bad_registration", "This row has no valid call sign and was not read. Correct or remove it."
)
REGISTERED_TWICE = warning("registered_twice", "{call} is registered twice; the earlier date counts. Remove one row.")
SEVERAL_DATES = warning(
    "several_dates",
    "Columns {column} and {other} both hold dates, and {column} counts. Head the right one “registered_on”.",
)

_REGISTERED = ("regist", "annunc", "iscri", "inscri", "anmeld", "angemeldet")
_PUBLIC = ("site", "canton", "altitude", "east", "north", "locator")


def read_registrations(
    file: str, data: bytes, last_day: date | None = None
) -> tuple[dict[str, Registration], list[Problem]]:
    """`last_day` is the contest's; it gives the year where a date has none."""
    draft = Draft(file, Hints())
    return _read(draft, data, last_day), draft.finish("list").problems


def account_of_registrations(file: str, data: bytes, last_day: date | None) -> Account:
    draft = Draft(file, Hints())
    _read(draft, data, last_day)
    return draft.account


def _read(draft: Draft, data: bytes, last_day: date | None) -> dict[str, Registration]:
    span = (date(last_day.year, 1, 1), last_day) if last_day else None
    lists = [found for table in open_list(draft.file, data) if (found := Records(draft, table, "call", _term_of)).found]
    if not lists:
        raise VettaError(draft.file, say("No column holds call signs. Give one station a row."))
    registrations: dict[str, Registration] = {}
    for records in lists:
        _find_columns(draft, records, span)
        days = records.days(("date",), span)
        for row in records.rows:
            call = clean_call(value_in(records.cell(row, "call"), "call") or records.cell(row, "call"))
            if not is_call(call):
                draft.report(BAD_REGISTRATION, row.line)
                continue
            fields = {name: Labelled(row.line, records.cell(row, name)) for name in _PUBLIC}
            station, doubts = read_station(draft.file, {**fields, "call": Labelled(row.line, call)})
            draft.problems += doubts
            new = Registration(station, days[records.cell(row, "date")], mask_contacts(records.cell(row, "mode")))
            day = records.cell(row, "date") if new.registered_on else ""
            draft.keep(row.place, call, day, new.modes, *(field.text for field in fields.values()))
            old = registrations.setdefault(base_call(call), new)
            if old is not new:
                draft.report(REGISTERED_TWICE, row.line, call=call)
                earlier = min(old.registered_on, new.registered_on, key=lambda day: day or date.min)
                registrations[base_call(call)] = new._replace(registered_on=earlier)
    return registrations


def _term_of(cell: str) -> str:
    term = read_heading(cell, Hints()).term
    if term in ("date", "") and any(word.startswith(_REGISTERED) for word in words(cell)):
        return "registered"
    return {"summit": "site", "station": "call"}.get(term, term)


def _find_columns(draft: Draft, records: Records, span: Span | None) -> None:
    def is_recent(text: str) -> bool:
        day = parse_date(text, span=span) or parse_date(text, True, span)
        return is_date(text) and (not span or not day or day.year >= span[1].year - 1)  # a birthday is no registration

    dates = records.holding(is_recent)
    said = records.headed("registered")
    records.take("date", [column for column in said if column in dates] or dates or said or records.headed("date"))
    if len(dates) > 1 and not said:
        draft.report(SEVERAL_DATES, records.rows[0].line, column=dates[0].letter, other=dates[1].letter)
    records.take("locator", records.holding(lambda text: shape_of(text) == "locator"))
    records.take("mode", records.headed("mode") or records.holding(lambda text: text.isupper() and clean_mode(text)))
    records.take("altitude", records.headed("altitude") or records.holding(re.compile(r"\d'?\d{2,3} ?m").fullmatch))
    for name, ranges in (("east", ((480, 840), (2480, 2840))), ("north", ((70, 300), (1070, 1300)))):
        records.take(name, records.headed(name) or [c for c in records.holding(_is_long_figure) if _within(c, ranges)])
    records.take("canton", records.headed("canton") or records.holding(re.compile("[A-Z]{2}").fullmatch))
    addresses = {column.index + 1 for column in records.headed("private")}
    towns = [
        c
        for c in records.headed("site")
        if c.index in addresses and {*words(records.headings.cell(c.index))} <= TOWN_WORDS
    ]
    records.take("site", [column for column in records.headed("site") if column not in towns])
    records.name_the_unused()
    draft.account.private |= records.private_rows(PRIVATE_TERMS)


def _is_long_figure(text: str) -> bool:
    return shape_of(text.replace("'", "")) == "number" and len(text) > 4


def _within(column: Column, ranges: tuple[tuple[int, int], ...]) -> bool:
    return column.share(lambda text: any(a <= (parse_coordinate(text) or 0) / 1000 <= b for a, b in ranges)) > 0.6
