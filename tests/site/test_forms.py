"""Each blank form, filled in, reads back in every language."""

import io

import openpyxl
import pytest

from generator.publish.downloads.forms import blank_form
from generator.publish.language.locales import Locale
from generator.radio.minutes import iso_time
from generator.readers.read import read_log
from generator.repository.editions import hints_for
from generator.rules.settings import LANGUAGES
from tests.helpers import PROJECT

LABELS = {
    "Call sign:": "HB9QAA/P", "Category:": "QP", "Locator:": "JN45GL", "Reference:": "LO-901", "Site:": "Monte Nord",
    "Canton:": "TI",
    "Coordinate east:": "707900", "Coordinate north:": "99700", "Altitude, m:": "1600", "Power, W:": "5",
}  # fmt: skip
ROW = {
    "Date": "2026-08-15", "Time UTC": "0805", "Call sign": "IK4QBB", "Band": "1296 MHz", "Mode": "CW",
    "RST sent": "599", "RST received": "579", "Serial sent": "001", "Serial received": "002", "My locator": "JN45GM",
    "Locator": "JN54QH", "Reference": "ER-902", "Text sent": "one", "Text received": "two",
    "county sent": "TL", "county received": "UU",
}  # fmt: skip
RECEIVED = {"rst": "579", "serial": "002", "locator": "JN54QH", "reference": "ER-902", "text": "two", "county": "UU"}


def sheet_of(rules, language):
    return openpyxl.load_workbook(
        io.BytesIO(blank_form(rules, Locale(language, [PROJECT / "site_templates"], {})))
    ).active


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("contest", ["nmd", "qrp-day", "smac", "ferragosto", "nrau-baltic"])
def test_a_filled_form_reads_back(score, contest, language):
    edition = score(contest, {}).edition
    english, sheet = sheet_of(edition.rules, "en"), sheet_of(edition.rules, language)
    weights = {
        "Transceiver": ("KX2", 400),
        "Feed line": ("", 150),
        "Computer": ("Tablet, nur Log", 500),
        "Other": ("Tuner", 25),
    }
    for number, row in enumerate(english.iter_rows(values_only=True), 1):
        if row[0] == "Date":
            for column, heading in enumerate(filter(None, row), 1):
                sheet.cell(number + 1, column, ROW[heading])
        for column, value in enumerate([LABELS[row[0]]] if row[0] in LABELS else weights.get(row[0], ()), 2):
            sheet.cell(number, column, value)
    data = io.BytesIO()
    sheet.parent.save(data)
    reading = read_log("form.xlsx", data.getvalue(), hints_for(edition))
    [log] = reading.logs
    [qso] = log.qsos
    assert reading.problems == []
    assert (log.station.call, log.station.site, log.station.altitude, log.station.power) == (
        "HB9QAA/P",
        "Monte Nord",
        1600,
        5,
    )
    assert (iso_time(qso.minute), qso.call, qso.mode, qso.sent["rst"]) == (
        "2026-08-15T08:05:00Z",
        "IK4QBB",
        "CW",
        "599",
    )
    assert qso.received == {part: RECEIVED[part] for part in edition.rules.parts}
    if contest == "nmd":
        assert (log.station.weight, log.station.grid) == (600, (707900, 99700))
        assert [part.slot for part in log.station.components] == [1, 6, 9, 10, 11]
        assert any(str(cell.value).startswith("=SUMPRODUCT(C") for cell in sheet["C"])
