"""A contest's blank log form. The spreadsheet reader knows every label in it."""

import io
from collections.abc import Iterator
from typing import Any

from generator.problems import N_
from generator.publish.downloads.workbook import new_workbook
from generator.publish.language.display_names import SLOTS
from generator.publish.language.locales import Locale
from generator.radio.bands import BANDS
from generator.rules.compiled import Rules

_QSO_ROWS = 300
_LOGGING_ONLY = ("solo log", "log seulement", "nur log", "logging only")
_PART_HEADINGS = {
    "rst": (N_("RST sent"), N_("RST received")),
    "serial": (N_("Serial sent"), N_("Serial received")),
    "text": (N_("Text sent"), N_("Text received")),
    "locator": (N_("My locator"), N_("Locator")),
    "reference": (None, N_("Reference")),
}


def _station_labels(rules: Rules) -> Iterator[tuple[str, list[str]]]:
    """Each label, with the choices for its value."""
    limits = rules.contest.entries
    yield N_("Call sign"), []
    if len(rules.categories) > 1 and not any(category.qsos for category in rules.categories.values()):
        yield N_("Category"), list(rules.categories)
    if "locator" in rules.parts:
        yield N_("Locator"), []
    if "reference" in rules.parts:
        yield N_("Reference"), []
    yield N_("Site"), []
    if limits.min_altitude is not None and "locator" not in rules.parts:
        yield from ((label, []) for label in (N_("Canton"), N_("Coordinate east"), N_("Coordinate north")))
    yield from ((label, []) for label in (N_("Altitude, m"), N_("Power, W")))


def _headings(rules: Rules, locale: Locale) -> Iterator[tuple[str, list[str]]]:
    may_move = any("own.locator" in key.names for key in rules.repeat_keys)
    yield from ((locale.gettext(text), []) for text in (N_("Date"), N_("Time UTC"), N_("Call sign")))
    if len(rules.bands) > 1:
        yield locale.gettext("Band"), [BANDS[band].label for band in rules.bands]
    yield locale.gettext("Mode"), rules.contest.modes
    for part in rules.parts:
        if part not in _PART_HEADINGS:
            yield from ((locale.gettext(text, part=part), []) for text in (N_("{part} sent"), N_("{part} received")))
            continue
        sent, received = _PART_HEADINGS[part]
        if sent and (part != "locator" or may_move):
            yield locale.gettext(sent), []
        yield locale.gettext(received), []


def blank_form(rules: Rules, locale: Locale) -> bytes:
    data = io.BytesIO()
    with new_workbook(data) as book:
        styles = {
            "title": book.add_format({"bold": True, "font_size": 16, "font_color": "#17352f"}),
            "label": book.add_format({"bold": True, "bg_color": "#e9e4d6", "border": 1, "border_color": "#bdb6a3"}),
            # As text, so that a spreadsheet turns neither 0805 into 805 nor a text into a formula.
            "text": book.add_format({"num_format": "@", "border": 1, "border_color": "#bdb6a3"}),
            "number": book.add_format({"num_format": "0", "border": 1, "border_color": "#bdb6a3"}),
        }
        sheet = book.add_worksheet("Log")
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.write_string(0, 0, locale.label(rules.contest.name), styles["title"])
        sheet.write_string(
            1, 0, locale.gettext("Fill in the white cells. Write dates like 2026-07-19 and times like 0805.")
        )
        row = 3
        for label, choices in _station_labels(rules):
            sheet.write_string(row, 0, f"{locale.gettext(label)}:", styles["label"])
            _blank_cells(sheet, row, row, 1, choices, styles["text"])
            row += 1
        if rules.contest.entries.max_weight is not None:
            row = _weight_list(sheet, row + 1, rules.contest.entries.max_weight, locale, styles)
        for column, (heading, choices) in enumerate(_headings(rules, locale)):
            sheet.set_column(column, column, 26 if column < 2 else 22 if "text" in rules.parts else 17)
            sheet.write_string(row + 1, column, heading, styles["label"])
            _blank_cells(sheet, row + 2, row + 1 + _QSO_ROWS, column, choices, styles["text"])
    return data.getvalue()


def _blank_cells(sheet: Any, first: int, last: int, column: int, choices: list[str], style: Any) -> None:
    sheet.write_column(first, column, [None] * (last - first + 1), style)
    if choices and len(",".join(choices)) < 255:
        sheet.data_validation(first, column, last, column, {"validate": "list", "source": choices, "show_error": False})


def _weight_list(sheet: Any, row: int, limit: int, locale: Locale, styles: dict[str, Any]) -> int:
    headings = (N_("Component"), N_("Description"), N_("Weight, g"))
    sheet.write_row(row, 0, [locale.gettext(heading) for heading in headings], styles["label"])
    names = [*SLOTS.values(), SLOTS[max(SLOTS)]]
    for at, name in enumerate(names, row + 1):
        sheet.write_string(at, 0, locale.gettext(name), styles["label"])
        sheet.write_blank(at, 1, None, styles["text"])
        sheet.write_blank(at, 2, None, styles["number"])
    first, last = row + 2, row + 1 + len(names)
    marker = locale.gettext("logging only")
    sheet.write_row(last, 0, [locale.gettext("Total"), None], styles["label"])
    unmarked = "+".join(f'ISNUMBER(SEARCH("{words}",B{first}:B{last}))' for words in _LOGGING_ONLY)
    total = f"=SUMPRODUCT(C{first}:C{last},--({unmarked}=0))"
    sheet.write_formula(last, 2, total, styles["label"])
    hint = N_("At most {limit} g. A device with “{marker}” in its description is listed and not weighed.")
    sheet.write_string(last, 3, locale.gettext(hint, limit=limit, marker=marker))
    return last + 1
