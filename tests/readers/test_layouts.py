"""Values outrank labels, and everything in a sheet is accounted for."""

from collections import Counter
from dataclasses import replace
from datetime import UTC, date, datetime

import pytest

from generator.radio.minutes import iso_time, to_minute
from generator.readers.log import Hints
from simulator.layouts import trials
from tests.helpers import brief, codes, read
from tests.readers.spreadsheets import xlsx

START = to_minute(datetime(2026, 9, 5, 8, tzinfo=UTC))
DAY = date(2026, 9, 5)
VHF = Hints(
    DAY,
    DAY,
    ("rst", "serial", "locator", "reference"),
    {},
    ("2m", "70cm"),
    (),
    range(START, START + 300),
    "Europe/Rome",
)
TEXTS = replace(VHF, exchange=("rst", "text"), bands=("80m",), weighs=True)
WANTED = [
    (
        "08:10",
        "IK4QBB/P",
        {"rst": "59", "serial": "001"},
        {"rst": "57", "serial": "014", "locator": "JN54QH", "reference": "ER-902"},
    ),
    ("09:05", "IK4QCC", {"rst": "59", "serial": "002"}, {"rst": "55", "serial": "003", "locator": "JN54AB"}),
]


def qsos(text, hints=VHF):
    reading = read(text, "IK2QAA", hints)
    return [(iso_time(q.minute)[11:16], q.call, q.sent, q.received) for log in reading.logs for q in log.qsos]


@pytest.mark.parametrize(
    "text",
    [
        "0810;IK4QBB/P;59;001;57;014;JN54QH;ER-902\n0905;IK4QCC;59;002;55;003;JN54AB;",
        "Kdy;Kdo;A;B;C;D;Kde;Hora\n8.10;ik4qbb/p;59;1;57;14;JN54QH;ER-902 Monte Alto\n9.05;IK4QCC;59;2;55;3;JN54AB;",
        "Ora locale;Call;Inviato;Ricevuto;Note\n10:10;IK4QBB/P;59 001;57 014 JN54QH;da ER-902\n"
        "11:05;IK4QCC;59 002;55 003 JN54AB;",
        "A;B;C\n10:10;08:10;IK4QBB/P;5/9;1;5/7;14;JN54QH;ER-902\n11:05;09:05;IK4QCC;5/9;2;5/5;3;JN54AB",
        "Call;RST rx;Nr rx;RST tx;Nr tx;Loc;Ref;ora;min\n"
        "IK4QBB/P;57;14;59;1;JN54QH;ER-902;8;10\nIK4QCC;55;3;59;2;JN54AB;;9;5",
        "5 set\t08:10\t\tIK4QBB/P\t59001\t57014\tJN54QH\tER-902\n5 set\t09:05\tIK4QCC\t\t59002\t55003\tJN54AB",
        "Ciao, ecco il log, grazie.\n0810 IK4QBB/P 59/001 57/014 JN54QH ER-902\n0905 IK4QCC 59/002 55/003 JN54AB",
        "<table><tr><td>08:10<td>IK4QBB/P<td>59 001<td>57 014<td>JN54QH<td>ER-902"
        "<tr><td>09:05<td>IK4QCC<td>59 002<td>55 003<td>JN54AB</table>",
    ],
    ids=["no headings", "unknown", "local time", "two times", "received first", "shifted", "spaces", "html"],
)
def test_one_log_in_many_layouts(text):
    assert qsos(text) == WANTED


@pytest.mark.parametrize("day", ["5 settembre", "05/09", "sab 5.9.", "Sept 5", "050926", "5"])
def test_a_date_without_its_year_is_of_the_edition(day):
    assert brief(read(f"Data;Ora;Call\n{day};08:10;IK4QBB\n", "IK2QAA", VHF))[0][0] == "2026-09-05T08:10:00Z"


def test_a_date_written_once_runs_on_past_midnight():
    hints = replace(VHF, last_day=date(2026, 9, 7), period=None)
    times = [time for time, *_ in brief(read("5/9/2026;23:50;IK4QBB;59\n;00:05;IK4QCC;59\n", "IK2QAA", hints))]
    assert times == ["2026-09-05T23:50:00Z", "2026-09-06T00:05:00Z"]


def test_a_sheet_or_a_line_can_name_the_band():
    rows = [["144 MHz"], ["08:10", "IK4QBB", "59"], ["Banda 70 cm"], ["08:20", "IK4QBB", "59"]]
    assert [band for _, _, band, _ in brief(read(xlsx(rows), "IK2QAA", VHF))] == ["2m", "70cm"]


def test_a_qso_in_each_column():
    text = "Ora;08:10;08:20;08:30\nCall;IK4QBB;IK4QCC;IK4QDD\nRST;59;59;57\n"
    assert [call for _, call, *_ in qsos(text)] == ["IK4QBB", "IK4QCC", "IK4QDD"]


@pytest.mark.parametrize(
    "text",
    [
        "08:10;HB9QBB;inviato;599;sole sulla cresta\n;;ricevuto;579;nebel im tal unten",
        '08h10 HB9QBB envoyé 599 "sole sulla cresta" reçu 579 "nebel im tal unten"',
        "08.10  HB9QBB  599  579\n  ges: sole sulla cresta\n  erh: nebel im tal unten",
    ],
)
def test_texts_on_further_rows_or_between_words(text):
    [(_, _, sent, received)] = qsos(text, TEXTS)
    assert (sent, received) == (
        {"rst": "599", "text": "sole sulla cresta"},
        {"rst": "579", "text": "nebel im tal unten"},
    )


def test_unlabelled_station_data_are_read_and_named():
    reading = read("Log di IK2QAA/P da LO-901, JN45GL, 5 W\n\n0810;IK4QBB;59;JN54AB\n", "log", VHF)
    station = reading.logs[0].station
    assert (station.call, station.reference, station.locator, station.power) == ("IK2QAA/P", "LO-901", "JN45GL", 5)
    assert codes(reading) == ["unlabelled"] * 4


def test_what_is_not_read_is_named():
    assert codes(read("Ora;Call;RST;Boh\n0810;IK4QBB;59;bello\n", "IK2QAA", VHF)) == ["unused_column"]
    twice = "0810;IK4QBB;59;;0910;IK4QDD;59\n0820;IK4QCC;59;;0920;IK4QEE;59\n"
    assert "unread_column" in codes(read(twice, "IK2QAA", VHF))
    assert codes(read("Call;IK2QAA\nLoc;JN45GL\nIK4QBB era 59\nIK4QCC era 57\n", "a", VHF)) == ["unknown_format"]


@pytest.mark.parametrize(
    ("rows", "warned"),
    [
        ("Teil;Gewicht\nKX2;400\nAkku;300\nDraht;250\nAlles;950\nPLZ;3999", []),
        ("KX2;0,4\nAkku;0,3\nDraht;0,25", []),
        ("KX2 400 g, Akku 300 g, Draht 250 g, also 950 g, weit unter 6 kg", []),
        ("Teil;Gewicht\nKX2;400\nAkku;550\nTablet;500;nur Log", []),
        ("Teil;Gewicht\nKX2;400\nAkku;550\nTotal;1350", ["other_total"]),
    ],
)
def test_a_list_of_weights(rows, warned):
    reading = read(f"Call;HB9QAA\n\n{rows}\n", "a", TEXTS)
    assert (reading.logs[0].station.weight, [p.code for p in reading.problems if p.severity != "note"]) == (950, warned)


@pytest.mark.parametrize("first", range(0, 200, 50))
def test_a_random_layout_is_right_or_warned_of_and_leaks_nothing(first):
    outcomes = Counter(trial.outcome for trial in trials(range(first, first + 50)))
    assert (outcomes["silent"], outcomes["leaked"]) == (0, 0)
    assert outcomes["right"] >= 48


def test_a_word_of_a_text_is_no_mode(score):
    log = "HB9QEB/P\nZeit;Call;RST erh.;Text erh.;RST ges.;Text ges.\n08:28;HB9QZH/P;57;Cervelat am Stecken;56;Nidle\n"
    (line,) = score("nmd", {"a.csv": log}).entries["HB9QEB"].lines
    assert (line.mode, line.qso.received["text"]) == ("SSB", "Cervelat am Stecken")


def test_one_shifted_row_pulls_no_name_into_the_empty_texts_of_the_others(score):
    rows = [f"07{at}0;HB9QA{letter};599;;599;;Zebedeo Quaglia" for at, letter in enumerate("ABCD")]
    log = "\n".join(["HB9QEB/P", "0605;HB9QZH/P;599;nebbia sulla cresta;599;soleil au sommet ici;Aimé Blanc", *rows])
    lines = score("nmd", {"a.csv": log.replace("\n0730", "\n;0730")}).entries["HB9QEB"].lines
    assert [line.qso.received.get("text") for line in lines] == ["soleil au sommet ici", None, None, None, None]


def test_station_data_below_the_table_are_no_qso(score):
    rows = "0810;IK4QEE;59;59;JN54AB\n0820;IZ5QCC;59;57;JN53GU\n\n"
    rows += "Quadrato;Rufzeichen;Reperibile\nJN45QW;IK2QAA;079 555 01 77"
    assert len(score("qrp-day", {"a.csv": rows}).entries["IK2QAA"].lines) == 2
