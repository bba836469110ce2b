from decimal import Decimal

import pytest

from tests.helpers import brief, codes, edi, read

QSO = "260905;0810;OK1QAA;1;59;001;57;004;;JN89AA;12;;;;"


def test_header_and_qso():
    log = read(edi("ok2qbb/p", "jn99lc", QSO, SPowe="2,5 w", SAntH="3;2090", CToSc="12", PSect="Single")).logs[0]
    station = log.station
    assert (station.call, station.locator, station.section) == ("OK2QBB/P", "JN99LC", "Single")
    assert (station.power, station.altitude, station.claimed_score) == (Decimal("2.5"), 2090, 12)
    assert log.qsos[0].sent == {"rst": "59", "serial": "001"}
    assert log.qsos[0].received == {"rst": "57", "serial": "004", "locator": "JN89AA"}


@pytest.mark.parametrize(
    "line",
    [
        "20260905;0810;OK1QAA;1;59;001;57;004;;JN89AA;12;;;",
        "260905;810; ok1qaa ;1;59;1;57;004/; ;jn89aa;;;;;;",
        "260905;0810;OK1QAA;1;59;0001;57;0004;;JN89AA12;12;N;N;N;",
        "260905;0810;OK1QAA;1;59001;;57004;;;JN89AA;12;;;;",
        "260905;0810;OK1QAA;3;59;001;57;004;;JN89AA",
    ],
)
def test_habits_of_loggers_change_nothing(line):
    assert read(edi("OK2QBB", "JN99LC", line)).logs[0].qsos == read(edi("OK2QBB", "JN99LC", QSO)).logs[0].qsos


def test_mail_headers_a_misspelt_mark_and_empty_rows():
    text = "From: someone\nSubject: log\n\n" + edi("OK2QBB", "JN99LC", QSO).replace("REG1", "REGI") + ";;;;;;;;;\n\x1a"
    assert brief(read(text)) == [("2026-09-05T08:10:00Z", "OK1QAA", "2m", "SSB")]
    assert codes(read(text)) == []


def test_joined_sections_are_a_log_each():
    reading = read(edi("OK2QBB", "JN99LC", QSO) + "[END]\n" + edi("OK2QBB", "JN99LC", QSO, band="1,3 GHz"))
    assert [log.qsos[0].band for log in reading.logs] == ["2m", "23cm"]


def test_one_section_for_several_bands_leaves_the_band_open():
    log = read(edi("OK2QBB", "JN99LC", QSO, band="50/144/430 MHz")).logs[0]
    assert (log.qsos[0].band, log.bands) == (None, ("6m", "2m", "70cm"))


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ("JN89AA", "J089AA", "doubtful_locator", 7),
        ("JN89AA", "??????", "bad_locator", 7),
        (";0810;", ";2561;", "bad_time", 7),
        ("260905", "261345", "bad_date", 7),
        ("OK1QAA", "OK", "bad_call", 7),
        ("Records;1", "Records;9", "wrong_count", 6),
        ("JN99LC", "J099LC", "mended_locator", 3),
        ("[Remarks]", "PCall=OK2QZZ", "repeated_key", 5),
        (";;;;\n", ";;;;\nand one with OK1QCC\n", "unread_line", 8),
        (";004;;JN89AA;12;;;;", "", "short_line", 7),
    ],
)
def test_a_doubtful_value_is_reported_and_the_qso_kept(old, new, code, line):
    reading = read(edi("OK2QBB", "JN99LC", QSO).replace(old, new))
    assert [(problem.code, problem.line) for problem in reading.problems] == [(code, line)]
    assert len(brief(reading)) == 1


@pytest.mark.parametrize(
    ("call", "antenna", "encoding"),
    [("OK2QBB", "Směrovka", "cp1250"), ("IK2QBB", "Parabola più grande", "cp1252"), ("LZ1QBB", "Антена", "cp1251")],
)
def test_code_pages(call, antenna, encoding):
    assert read(edi(call, "JN99LC", QSO, SAnte=antenna).encode(encoding)).logs[0].station.antenna == antenna


def test_private_keys_are_not_kept():
    assert "Secret" not in repr(read(edi("OK2QBB", "JN99LC", QSO, RName="Secret", PAdr1="Secret", RHBBS="Secret")))


def test_many_problems_of_a_kind_are_counted():
    reading = read(edi("OK2QBB", "JN99LC", "\n".join([QSO.replace("JN89AA", "??")] * 70)))
    assert len(reading.problems) == 51
    assert "20 more lines" in reading.problems[0].message.render()


def test_comments_on_qsos_among_the_remarks_are_no_qsos():
    reading = read(edi("OK2QBB", "JN99LC", QSO).replace("[Remarks]", "[Remarks]\n260905  ;0810;OK1QAA;weak"))
    assert (len(brief(reading)), codes(reading)) == (1, [])


def test_a_locator_in_the_exchange_field_and_zeros_for_empty_fields():
    reading = read(edi("OK2QBB", "JN99LC", QSO.replace(";;JN89AA", ";JN89AA;"), SPowe="0", SAntH="0;0"))
    log = reading.logs[0]
    assert (log.qsos[0].received["locator"], codes(reading)) == ("JN89AA", ["locator_in_exchange"])
    assert (log.station.power, log.station.altitude) == (None, None)


def test_swapped_serial_columns_are_reported():
    rows = "\n".join(f"081{n} OK{n}QAA {n * 7 % 11} {n} JN89AA" for n in range(1, 7))
    assert codes(read(edi("OK2QBB", "JN99LC", rows))) == ["swapped_serials"]
