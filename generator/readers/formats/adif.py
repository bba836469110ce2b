"""ADIF, in its tagged (ADI) and XML (ADX) spellings."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from xml.parsers import expat

from generator.problems import warning
from generator.radio.bands import tune
from generator.radio.calls import clean_call
from generator.radio.modes import clean_mode
from generator.readers.draft import Draft
from generator.readers.log import Exchange, Qso
from generator.readers.refusals import DAMAGED, Refused
from generator.readers.sheets.remarks import halves_in, station_in
from generator.readers.values.exchange import shape, sort_words
from generator.readers.values.quantities import parse_watts
from generator.readers.values.shapes import pieces_of
from generator.readers.values.station import Labelled

_ADX_ROOT = re.compile(r"<ADX[\s>]", re.IGNORECASE)
TAG = re.compile(r"<(?:(eo[rh])|([\w-]{1,80}): ?(\d{1,9})(?::\w{0,10})?)>", re.IGNORECASE | re.ASCII)

UNFINISHED_RECORD = warning("unfinished_record", "This record has no <EOR>. Check that the file is complete.")
SHORT_LENGTH = warning("short_length", "The length of {key} is too short, so “{value}” was read. Export the log again.")

Record = tuple[int, dict[str, str]]  # its first line, and its fields by lower-case name

_STATION_FIELDS = {
    "my_altitude": "altitude",
    "my_rig": "transceiver",
    "my_antenna": "antenna",
    "my_gridsquare": "locator",
    "my_sota_ref": "reference",
    "my_sig_info": "reference",
}
_WORD_FIELDS = {
    "call", "station_callsign", "operator", "qso_date", "time_on", "time_off", "band", "band_rx", "freq", "mode",
    "rst_sent", "rst_rcvd", "stx", "srx", "gridsquare", "my_gridsquare", "sota_ref", "my_sota_ref",
}  # fmt: skip
_LOGGERS_EXCHANGE = ("app_n1mm_exchange1", "app_dxlog_rcvd")
_NOT_SUMMITS = ("POTA", "WWFF", "IOTA", "WCA", "WWBOTA", "ILLW")
REMARKS = ("comment", "notes", "qth", "qslmsg", "name")  # where a general logger leaves room for the exchange
FREE_FIELDS = ("call", "operator", "station_callsign", "stx_string", "srx_string", "sig_info", "my_sig_info")
USED_FIELDS = {
    *_STATION_FIELDS, *_WORD_FIELDS,
    "sig_info", "stx_string", "srx_string", "tx_pwr", "prop_mode", "sat_name", "freq_rx", "submode",
    *REMARKS, "sig", "my_sig", "app_n1mm_claimedqso", *_LOGGERS_EXCHANGE,
}  # fmt: skip
_PATHS = {"RPT": "repeater", "ECH": "repeater", "IRL": "repeater", "SAT": "satellite", "EME": "eme"}


def read(draft: Draft, records: Iterable[Record], preamble: str = "") -> None:
    qsos = []
    said: dict[str, Counter[str]] = {name: Counter() for name in (*_STATION_FIELDS.values(), "power")}
    for line, record in records:
        for programme in ("sig", "my_sig"):
            if record.get(programme, "").upper() in _NOT_SUMMITS:
                record.pop(f"{programme}_info", None)
        qsos.append(_qso(draft, line, record))
        for key, name in (*_STATION_FIELDS.items(), ("tx_pwr", "power")):
            if key in record:
                said[name][qsos[-1].sent.get("locator", "") if name == "locator" else record[key]] += 1
    fields = {name: Labelled(None, values.most_common(1)[0][0]) for name, values in said.items() if values}
    if said["power"]:
        # A power limit holds for every QSO.
        fields["power"] = Labelled(None, max(said["power"], key=lambda text: parse_watts(text) or 0))
    if len(fields.get("locator", Labelled(None, "")).text) == 4:
        del fields["locator"]  # a square is enough where no locator is exchanged
    if draft.hints.exchange:
        stated = station_in(draft, enumerate(preamble.split("\n")[:50], 1))
        fields = stated | fields
    unfinished = [problem.line for problem in draft.problems if problem.code == UNFINISHED_RECORD.code]
    draft.add_log(fields, qsos, cut_short=bool(qsos) and qsos[-1].line in unfinished)


def _qso(draft: Draft, line: int, record: dict[str, str]) -> Qso:
    def first(*keys: str) -> str:
        return next((record[key] for key in keys if key in record), "")

    own = first("my_gridsquare")
    if own and (len(own) > 4 or "locator" in draft.hints.exchange):
        own = draft.own_locator(line, own)
    sent = _exchange(
        draft, first("rst_sent"), first("stx"), first("stx_string"), first("my_sota_ref", "my_sig_info"), own
    )
    free, reference = first("srx_string", *_LOGGERS_EXCHANGE), first("sota_ref", "sig_info")
    received = _exchange(draft, first("rst_rcvd"), first("srx"), free, reference, first("gridsquare"))
    for part in ("locator", "reference"):
        if part in draft.hints.exchange and (
            part not in received or len(received[part]) < (6 if part == "locator" else 1)
        ):
            remarked = (
                piece.text for key in REMARKS for piece in pieces_of(record.get(key, "")) if piece.shape == part
            )
            others = [text for text in remarked if text.upper() != sent.get(part, "").upper()]
            received[part] = next(iter(others), received.get(part, ""))
    if any(part not in received for part in draft.hints.exchange if part in ("serial", "text")):
        noted = halves_in(first("comment", "notes"), draft.hints)
        sent, received = noted[0] | sent, noted[1] | received
    band, khz = draft.tuning(line, first("band"), first("freq"), "mhz")
    minute = draft.minute(line, first("qso_date"), first("time_on", "time_off"))
    qso = draft.qso(
        line,
        minute,
        first("call"),
        band,
        clean_mode(first("mode")) or draft.mode(line, first("submode", "mode")),
        sent,
        received,
    )
    qso.khz, qso.own_call = khz, clean_call(first("station_callsign", "operator"))
    qso.claimed = first("app_n1mm_claimedqso") != "0"
    band_rx = tune(first("band_rx", "freq_rx"), "mhz").band
    crosses = "cross_band" if band and band_rx and band_rx != band else ""
    qso.via = _PATHS.get(first("prop_mode").upper()) or ("satellite" if "sat_name" in record else crosses)
    return qso


def _exchange(draft: Draft, rst: str, serial: str, free: str, reference: str, locator: str) -> Exchange:
    """The fields of their own win over the free one, except the locator: a logger may have looked that up."""
    given = {part: text for part, text in (("rst", rst), ("serial", serial), ("reference", reference)) if text}
    row, parts = free.split(), draft.hints.exchange or ("rst", "serial", "locator")
    if draft.hints.free_parts == ["text"] and "serial" not in parts:
        return {"locator": locator, **({"text": free} if free else {}), **given}
    # Some loggers repeat the report and the serial number in the free field.
    whole = len(row) >= len(parts) - ("reference" in parts) and bool(row) and shape(row[0]) == "report"
    if not whole and len(row) > 1 and serial and row[0].lstrip("0") == serial.lstrip("0"):
        del row[0]
    left = parts if whole else tuple(part for part in parts if part not in given) or ("",)
    return {"locator": locator, **sort_words(row, left), **given}


def preamble_of(text: str) -> str:
    """The free text above the first field."""
    return text.partition("<")[0]


def adi_records(draft: Draft, text: str) -> Iterator[Record]:
    """A value never runs into the next tag, whatever its length says and whether that counts bytes or characters."""
    tags = list(TAG.finditer(text))
    record: dict[str, str] = {}
    line, counted_to = 1, 0
    for tag, following in zip(tags, [*tags[1:], None], strict=False):
        if tag[1]:
            if tag[1].lower() == "eor" and record:
                yield line, record
            record = {}
            continue
        key, room = tag[2].lower(), text[tag.end() : following.start() if following else len(text)]
        if key not in USED_FIELDS:
            continue
        value = room[: int(tag[3])].strip()
        if key == "call" and record.get("call", value) != value and value:
            draft.report(UNFINISHED_RECORD, line)
            yield line, record
            record = {}
        if not record:
            line, counted_to = line + text.count("\n", counted_to, tag.start()), tag.start()
        if key in _WORD_FIELDS and value and room[int(tag[3]) - 1 : int(tag[3]) + 1].isalnum() and room != value:
            value = room.split()[0]
            draft.report(SHORT_LENGTH, line, key=key.upper(), value=value)
        if value:
            record.setdefault(key, value)
    if "call" in record:
        draft.report(UNFINISHED_RECORD, line)
        yield line, record


def adx_records(text: str) -> list[Record]:
    records: list[Record] = []
    pieces: list[str] = []
    start = _ADX_ROOT.search(text)
    # Parsing from the root element leaves out any document type, and with it entities that could expand.
    offset = start.start() if start else 0
    skipped = text.count("\n", 0, offset)
    parser = expat.ParserCreate()

    def open_element(name: str, _attributes: object) -> None:
        pieces.clear()
        if name.lower() == "record":
            records.append((parser.CurrentLineNumber + skipped, {}))

    def close_element(name: str) -> None:
        key, value = name.lower().removesuffix("_intl"), "".join(pieces).strip()
        if records and value and key in USED_FIELDS:
            records[-1][1].setdefault(key, value)

    parser.StartElementHandler, parser.EndElementHandler = open_element, close_element
    parser.CharacterDataHandler = pieces.append
    try:
        parser.Parse(text[offset:], True)
    except expat.ExpatError as failure:
        raise Refused(DAMAGED, failure.lineno + skipped) from failure
    return [record for record in records if record[1]]
