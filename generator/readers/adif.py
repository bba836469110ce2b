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
from generator.readers.exchange import sort_words
from generator.readers.limits import DAMAGED, Refused
from generator.readers.log import Exchange, Qso
from generator.readers.quantities import parse_watts
from generator.readers.station import Labelled, own_locator

ADI_SIGNATURE = re.compile(r"<(?:call:\d|eoh>)", re.IGNORECASE)
ADX_SIGNATURE = re.compile(r"<ADX[\s>]", re.IGNORECASE)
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
USED_FIELDS = {
    *_STATION_FIELDS, *_WORD_FIELDS,
    "sig_info", "stx_string", "srx_string", "tx_pwr", "prop_mode", "sat_name", "freq_rx", "submode",
}  # fmt: skip
_PATHS = {"RPT": "repeater", "ECH": "repeater", "IRL": "repeater", "SAT": "satellite", "EME": "eme"}


def read(draft: Draft, records: Iterable[Record]) -> None:
    qsos = []
    said: dict[str, Counter[str]] = {name: Counter() for name in (*_STATION_FIELDS.values(), "power")}
    for line, record in records:
        qsos.append(_qso(draft, line, record))
        for key, name in (*_STATION_FIELDS.items(), ("tx_pwr", "power")):
            if key in record:
                said[name][qsos[-1].sent.get("locator", "") if name == "locator" else record[key]] += 1
    fields = {name: Labelled(None, values.most_common(1)[0][0]) for name, values in said.items() if values}
    if said["power"]:
        # A power limit holds for every QSO.
        fields["power"] = Labelled(None, max(said["power"], key=lambda text: parse_watts(text) or 0))
    draft.add_log(fields, qsos)


def _qso(draft: Draft, line: int, record: dict[str, str]) -> Qso:
    def first(*keys: str) -> str:
        return next((record[key] for key in keys if key in record), "")

    sent = _exchange(draft, first("rst_sent"), first("stx"), first("stx_string"), first("my_sota_ref", "my_sig_info"))
    received = _exchange(draft, first("rst_rcvd"), first("srx"), first("srx_string"), first("sota_ref", "sig_info"))
    own = first("my_gridsquare")
    if own and (len(own) > 4 or "locator" in draft.hints.exchange):
        sent["locator"] = own_locator(draft.file, Labelled(line, own), draft.problems)
    if len(first("gridsquare")) >= len(received.get("locator", "")):
        received["locator"] = first("gridsquare")
    band, khz = draft.tuning(line, first("band"), first("freq"), "mhz")
    minute = draft.minute(line, first("qso_date"), first("time_on", "time_off"))
    qso = draft.qso(line, minute, first("call"), band, clean_mode(first("mode", "submode")), sent, received)
    qso.khz, qso.own_call = khz, clean_call(first("station_callsign", "operator"))
    band_rx = tune(first("band_rx", "freq_rx"), "mhz").band
    crosses = "cross_band" if band and band_rx and band_rx != band else ""
    qso.via = _PATHS.get(first("prop_mode").upper()) or ("satellite" if "sat_name" in record else crosses)
    return qso


def _exchange(draft: Draft, rst: str, serial: str, free: str, reference: str) -> Exchange:
    given = {part: text for part, text in (("rst", rst), ("serial", serial), ("reference", reference)) if text}
    if not free:
        return given
    if draft.hints.free_parts in ([], ["text"]) and "locator" not in draft.hints.exchange and not free.isdigit():
        return {**given, "text": free}
    row, parts = free.split(), draft.hints.exchange or ("rst", "serial")
    # Some loggers repeat the report and the serial number in the free field.
    for text in (rst, serial):
        if text and len(row) > 1 and row[0].lstrip("0") == text.lstrip("0"):
            del row[0]
    return {**sort_words(row, tuple(part for part in parts if part not in given) or ("",)), **given}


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
    start = ADX_SIGNATURE.search(text)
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
