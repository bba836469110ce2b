import pytest

from generator.readers.log import Hints
from tests.helpers import adif, brief, codes, read

REST = "<CALL:6>IK4QBB<QSO_DATE:8>20260905<TIME_ON:6>080559<BAND:2>2M<MODE:3>SSB<EOR>"
WANTED = [("2026-09-05T08:05:00Z", "IK4QBB", "2m", "SSB")]
RECORD = {
    "CALL": "IK4QBB",
    "QSO_DATE": "20260905",
    "TIME_ON": "0805",
    "BAND": "2m",
    "MODE": "SSB",
    "OPERATOR": "IK2QAA",
}


@pytest.mark.parametrize(
    "start",
    [
        "<NAME:6>Jorgé",
        "<NAME:5>Jorgé",
        "<OPERATOR:11>IK2QAA ",
        "<ADIF_VER:5>3.1.4<EOH>",
        "<FREQ:5:N>144.3 // note\n",
        "<STX:0>",
    ],
)
def test_no_field_swallows_the_next(start):
    assert brief(read(start + REST, "IK2QAA.adi")) == WANTED


def test_adx():
    fields = "".join(f"<{key}>{value}</{key}>" for key, value in RECORD.items())
    reading = read(f'<?xml version="1.0" encoding="UTF-8"?>\n<ADX><RECORDS>\n<RECORD>{fields}</RECORD></RECORDS></ADX>')
    assert (reading.kind, brief(reading), reading.logs[0].qsos[0].line) == ("adx", WANTED, 3)


def test_adx_entities_are_never_expanded():
    assert codes(read('<!DOCTYPE ADX [<!ENTITY a "x">]><ADX><RECORD><CALL>&a;</CALL></RECORD></ADX>')) == ["damaged"]


def test_the_own_call_is_the_station_then_the_operator_then_the_name():
    assert read(adif({**RECORD, "STATION_CALLSIGN": "IK2QZZ/P"})).logs[0].station.call == "IK2QZZ/P"
    assert read(adif(RECORD), "IK2QYY.adi").logs[0].station.call == "IK2QAA"
    assert read(REST, "log 2026 ik2qyy_p.adi").logs[0].station.call == "IK2QYY/P"
    assert codes(read(REST, "log.adi")) == ["no_own_call"]


def test_the_own_locator_belongs_to_the_qso():
    qsos = read(adif({"MY_GRIDSQUARE": "JM77gl47"}, {"MY_GRIDSQUARE": "JM68BQ"}, **RECORD)).logs[0].qsos
    assert [qso.sent["locator"] for qso in qsos] == ["JM77GL", "JM68BQ"]


@pytest.mark.parametrize(
    ("field", "via"),
    [
        ({"PROP_MODE": "RPT"}, "repeater"),
        ({"SAT_NAME": "QO-100"}, "satellite"),
        ({"BAND_RX": "3cm"}, "cross_band"),
        ({"BAND_RX": "2M"}, ""),
    ],
)
def test_paths(field, via):
    assert read(adif(field, **RECORD)).logs[0].qsos[0].via == via


def test_texts_come_from_the_string_fields():
    record = {"STX_STRING": "il fait beau temps", "SRX_STRING": "123 sonne"}
    qso = read(adif(record, **RECORD), hints=Hints(exchange=("rst", "text"))).logs[0].qsos[0]
    assert (qso.sent["text"], qso.received["text"]) == ("il fait beau temps", "123 sonne")


def test_doubts_are_reported():
    assert codes(read(adif({"FREQ": "432.200"}, **RECORD))) == ["band_conflict"]
    assert codes(read(REST.removesuffix("<EOR>"), "IK2QAA")) == ["unfinished_record"]
    too_short = read(REST.replace("<CALL:6>", "<CALL:5>"), "IK2QAA")
    assert (codes(too_short), brief(too_short)) == (["short_length"], WANTED)


@pytest.mark.parametrize(
    "fields",
    [
        {"SRX_STRING": "059 JN45GL"},
        {"SRX_STRING": "59 059 JN45GL"},
        {"SRX": "59", "SRX_STRING": "059 JN45GL"},
        {"SRX": "59", "SRX_STRING": "JN45GL", "GRIDSQUARE": "JN44AA", "SIG": "POTA", "SIG_INFO": "IT-0001"},
        {"SRX": "59", "APP_N1MM_EXCHANGE1": "JN45GL"},
    ],
)
def test_the_free_field_is_sorted_into_the_contests_parts(fields):
    hints = Hints(exchange=("rst", "serial", "locator", "reference"))
    qso = read(adif(fields, RST_RCVD="59", **RECORD), hints=hints).logs[0].qsos[0]
    assert qso.received == {"rst": "59", "serial": "059", "locator": "JN45GL"}
