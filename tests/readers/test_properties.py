"""A log reads back the same however it is saved, and no bytes make a reader raise."""

from datetime import UTC, date, datetime
from string import ascii_uppercase

from hypothesis import given, settings
from hypothesis import strategies as st

from generator.radio.minutes import to_minute
from generator.readers.log import Hints
from generator.readers.read import read_log
from simulator import writers
from simulator.model import Logged, Station
from tests.readers.spreadsheets import ods, xls, xlsx

START = to_minute(datetime(2026, 7, 19, tzinfo=UTC))
PARTS = {
    "edi": ("rst", "serial", "locator", "reference"),
    "cabrillo": ("rst", "serial", "locator", "reference"),
    "adif": ("rst", "serial", "locator", "reference"),
    "nmd": ("rst", "text"),
    "sheet": ("rst", "locator", "reference"),
}
calls = st.builds(
    "{}{}{}".format,
    st.sampled_from(["HB9", "IK2", "9A0", "OE/DL8"]),
    st.text(ascii_uppercase, min_size=1, max_size=3),
    st.sampled_from(["", "/P"]),
)
locators = st.from_regex(r"[A-R]{2}[0-9]{2}[A-X]{2}", fullmatch=True)
values = {
    "serial": st.integers(1, 2000).map("{:03}".format),
    "locator": locators,
    "reference": st.from_regex(r"(I/)?[A-Z]{2}-[0-9]{3}", fullmatch=True),
    "text": st.from_regex(r"[a-z][a-zäé0-9./? -]{10,20}[a-z]", fullmatch=True),
}


@st.composite
def logs(draw, kinds=tuple(PARTS)):
    kind = draw(st.sampled_from(kinds))
    station = Station(draw(calls), ["2m"], ["CW"], kind, data={"site": "Alp Grüm"})
    station.fixed = {"locator": draw(locators)} if "locator" in PARTS[kind] else {}
    for minute in sorted(draw(st.lists(st.integers(0, 1439), min_size=1, max_size=6))):
        mode = draw(st.sampled_from(["CW", "SSB"]))
        rst = {"rst": "579" if mode == "CW" else "57"}
        sent = rst | {part: draw(values[part]) for part in PARTS[kind] if part in ("serial", "text")} | station.fixed
        received = {part: draw(values[part]) for part in PARTS[kind][1:] if part != "reference" or draw(st.booleans())}
        station.log.append(Logged(START + minute, draw(calls), "2m", mode, sent, rst | received))
    return station


def assert_reads_back(station, data):
    day = date(2026, 7, 19)
    reading = read_log("log", data, Hints(day, day, PARTS[station.format]))
    [log] = reading.logs
    assert (log.station.call, reading.problems) == (station.call, [])
    assert log.station.site == ("Alp Grüm" if station.format == "nmd" else "")
    own = {"locator": log.station.locator} if log.station.locator else {}
    assert [(q.minute, q.call, q.mode, own | q.sent, q.received) for q in log.qsos] == [
        (line.minute, line.call, line.mode, line.sent, line.received) for line in station.log
    ]


@settings(max_examples=300)
@given(
    logs(),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp1250", "latin-1"]),
    st.sampled_from(["\n", "\r\n", "\r", "\n\n", " \r\n"]),
    st.sampled_from(["", "\x1a"]),
)
def test_any_format_encoding_and_line_end(station, encoding, line_end, tail):
    [(_, text, _)] = writers.files_of(station)
    assert_reads_back(station, (text.replace("\n", line_end) + tail).encode(encoding))


@settings(max_examples=40)
@given(logs(["sheet"]), st.sampled_from([xlsx, xls, ods]))
def test_any_workbook(station, save):
    assert_reads_back(station, save(writers.sheet_rows(station, station.log)))


def assert_answers(data):
    reading = read_log("HB9QAA", data)
    assert reading.logs or [problem.severity for problem in reading.problems] == ["error"]
    assert all(problem.message.render() for problem in reading.problems)


@settings(max_examples=300)
@given(
    st.sampled_from(
        [b"", b"PK\3\4", b"\xd0\xcf\x11\xe0", b"SQLite format 3\0", b"\xff\xfe", b"<ADX>", b"[REG1TEST;1]\n"]
    ),
    st.binary(),
)
def test_no_bytes_make_a_reader_raise(start, rest):
    assert_answers(start + rest)


junk = st.one_of(
    st.binary(max_size=6),
    st.text(max_size=6).map(str.encode),
    st.sampled_from([b";", b"\n", b'"', b"9" * 5000, "²".encode()]),
)


@settings(max_examples=600)
@given(logs(), st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), junk), min_size=1, max_size=6))
def test_no_damage_makes_a_reader_raise(station, edits):
    [(_, text, _)] = writers.files_of(station)
    data = text.encode()
    for place, cut, inserted in edits:
        at = int(place * len(data))
        data = data[:at] + inserted + data[at + cut :]
    assert_answers(data)


@settings(max_examples=200)
@given(logs(["sheet"]), st.lists(st.tuples(st.floats(0, 0.999), st.integers(0, 255)), min_size=1, max_size=6))
def test_no_damage_makes_the_xls_reader_raise(station, edits):
    data = bytearray(xls(writers.sheet_rows(station, station.log)))
    for place, byte in edits:
        data[int(place * len(data))] = byte
    assert_answers(bytes(data))
