"""What the parts of one message, archive or folder say about each other."""

from dataclasses import replace

from generator.manage.add.sorting import Sorted, sort
from generator.manage.scrub.tidy import tidy_table
from generator.problems import say
from generator.radio.calls import base_call, clean_call
from generator.readers.log import Hints, Station
from generator.readers.read import read_log
from generator.readers.values.shapes import pieces_of

_OWN_DATA = ("locator", "reference", "section", "power", "altitude")


def completed(bundle: list[Sorted], hints: Hints) -> list[Sorted]:
    text = next((each for each in bundle if each.parcel.is_mail_text), None)
    said = _station_in(text, hints) if text and not text.qsos else None
    owner = _owner_of_the_nameless(bundle, said)
    settled = []
    for each in bundle:
        if each.kind == "log" and each.fault and owner:
            each = sort(each.parcel, hints, owner)._replace(
                remark=say("it names no station, and came with the data of {call}", call=owner)
            )
        if (
            each is text
            and (each.qsos or each.kind == "text")
            and _comments_on_qsos(each, [other for other in bundle if other is not text])
        ):
            each = each._replace(kind="quotation")
        settled.append(each._replace(kind="unknown") if each.kind == "log" and each.fault else each)
    attached = [
        log.station
        for each in settled
        if each.kind == "log" and each.qsos and each.reading
        for log in each.reading.logs
    ]
    if text and text.kind == "text" and said and attached and (gaps := _gaps(attached, said)):
        content = tidy_table(gaps)
        settled.append(Sorted("log", text.parcel, content, read_log("text", content, hints)))
    return settled


def _comments_on_qsos(text: Sorted, attached: list[Sorted]) -> bool:
    if text.qsos:
        return text.qsos <= max((each.qsos for each in attached), default=0)
    worked = {base_call(qso.call) for each in attached if each.reading for log in each.reading.logs for qso in log.qsos}
    lines = [pieces_of(line) for line in text.content.decode().split("\n")]
    return any(
        any(shape == "call" and base_call(clean_call(value)) in worked for shape, value in pieces)
        and any(shape in ("locator", "reference", "clock", "number") for shape, _ in pieces)
        for pieces in lines
    )


def _station_in(text: Sorted, hints: Hints) -> Station | None:
    reading = read_log(text.parcel.label, text.content, replace(hints, about_a_station=True))
    return reading.logs[0].station if reading.logs else None


def _owner_of_the_nameless(bundle: list[Sorted], said: Station | None) -> str | None:
    """A folder holds many stations' files, so there only one without a call and one without QSOs belong together."""
    logs = [each for each in bundle if each.kind == "log" and each.reading]
    named = [each for each in logs if not each.fault]
    if not bundle[0].parcel.bundle:
        with_qsos = {
            base_call(log.station.call) for each in named if each.qsos and each.reading for log in each.reading.logs
        }
        named = [
            each for each in named if each.reading and base_call(each.reading.logs[0].station.call) not in with_qsos
        ]
        if len(logs) - sum(not each.fault for each in logs) > 1:
            return None
    calls = {log.station.call for each in named if each.reading for log in each.reading.logs} or {
        said.call if said else ""
    }
    return max(calls, key=len) or None if len(set(map(base_call, calls))) == 1 else None


def _gaps(attached: list[Station], said: Station) -> Station | None:
    """What a message's text gives that its log lacks. A signature's home locator never replaces the log's."""
    call = attached[0].call
    lacking = {
        name: getattr(said, name)
        for name in _OWN_DATA
        if getattr(said, name) and not any(getattr(own, name) for own in attached)
    }
    return Station(call, **lacking) if lacking and base_call(said.call or call) == base_call(call) else None
