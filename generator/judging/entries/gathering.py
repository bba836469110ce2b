"""One entry a station, from all its files."""

import dataclasses
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from generator.judging.entries.model import Entry, Line
from generator.judging.entries.versions import choose_versions
from generator.problems import Problem, warning
from generator.radio.calls import base_call, is_call
from generator.radio.locators import is_locator
from generator.radio.minutes import DAY, to_datetime
from generator.radio.references import parse_reference
from generator.readers.lists import Registration
from generator.readers.log import Log, Station
from generator.readers.values.folding import words
from generator.rules.compiled import Rules

OTHER_DATE = warning(
    "other_date", "This log is of {day}, not of the contest, and confirms nothing. Correct its dates or remove it."
)
OTHER_COMPONENTS = warning(
    "other_components", "Another file of this station lists other components, and those count. Remove one of the lists."
)
NO_OWN_LOCATOR = warning("no_own_locator", "The log does not give its own locator, so it has no distances. Add it.")
OTHER_BAND = warning("other_band", "The whole log is on {band}, which is not a band of the contest. Check its heading.")

CHECK_LOG_FOLDER = "checklogs"
_CHECK_LOG = re.compile(r"\b(?:check(?:log)?|controll?o? ?log|kontroll{1,2}(?: ?l?og)?|log d[ei] controll?[eo])\b")
_LISTENER = {"swl", "listener"}


def gather_entries(
    logs: Iterable[Log], registrations: Mapping[str, Registration], rules: Rules, problems: list[Problem]
) -> dict[str, Entry]:
    by_station = defaultdict(list)
    for log in logs:
        if log.station.call:
            by_station[base_call(log.station.call)].append(log)
    entries = {}
    for base in sorted(by_station):
        kept = choose_versions(by_station[base], problems)
        entry = entries[base] = Entry(base, joined_station(kept, registrations.get(base)), kept)
        for log in kept:
            if log.station.components not in ((), entry.station.components):
                problems.append(OTHER_COMPONENTS.at(log.file))
            _add_log(entry, log, rules, problems)
        entry.lines.sort(key=_content)
    for order, line in enumerate(line for entry in entries.values() for line in entry.lines):
        line.order = order
    return entries


def joined_station(logs: list[Log], registration: Registration | None) -> Station:
    """A file of station lines wins, then the first log; further files and the registration fill the gaps."""
    logs = sorted(logs, key=lambda log: bool(log.qsos or not log.station.components))
    station = dataclasses.replace(logs[0].station)
    for other in [log.station for log in logs[1:]] + ([registration.station] if registration else []):
        for name in Station.__slots__:
            if getattr(station, name) in (None, "", ()):
                setattr(station, name, getattr(other, name))
    if len(logs) > 1:
        calls: Counter[str] = Counter()
        for log in logs:
            calls[log.station.call] += len(log.qsos)
        station.call = calls.most_common(1)[0][0]
    if not parse_reference(station.reference):
        station.reference = ""
    first_sent = next((qso.sent for log in logs for qso in log.qsos), {})
    if not station.locator and is_locator(first_sent.get("locator", "")):
        station.locator = first_sent["locator"]
    station.reference = station.reference or first_sent.get("reference", "")
    return station


def is_listener(log: Log) -> bool:
    return bool(_LISTENER.intersection(words(log.station.section) or words(log.file.rpartition("/")[2])[:1]))


def in_check_log_folder(file: str) -> bool:
    return any(re.fullmatch("check[-_ ]?logs?", folder) for folder in file.lower().split("/")[:-1])


def _add_log(entry: Entry, log: Log, rules: Rules, problems: list[Problem]) -> None:
    if is_listener(log):
        entry.void_logs.add(log)
    if in_check_log_folder(log.file) or is_listener(log) or _CHECK_LOG.search(" ".join(words(log.station.section))):
        entry.check_logs.add(log)
    # A file that names its own site does not borrow the summit of another site.
    same_site = log.station.locator in ("", entry.station.locator)
    reference = log.station.reference if parse_reference(log.station.reference) else ""
    own = {
        "locator": log.station.locator or entry.station.locator,
        "reference": reference or (entry.station.reference if same_site else ""),
    }
    own = {part: value for part, value in own.items() if value and part in rules.parts}
    only_band = rules.bands[0] if len(rules.bands) == 1 else ""
    for qso in log.qsos:
        if own:
            qso.sent = own | qso.sent
        if qso.own_call not in ("", log.station.call) and (
            base_call(qso.own_call) != entry.base or not is_call(qso.own_call)
        ):
            qso.own_call = ""
        line = Line(entry, log, qso)
        if not line.band and qso.khz is None:
            line.band = only_band
        entry.lines.append(line)
    if "locator" in rules.parts and log.qsos and "locator" not in log.qsos[0].sent:
        problems.append(NO_OWN_LOCATOR.at(log.file))
    if log.qsos and log.qsos[0].band not in (None, *rules.bands) and len({qso.band for qso in log.qsos}) == 1:
        problems.append(OTHER_BAND.at(log.file, band=log.qsos[0].band))


def _content(line: Line) -> tuple[object, ...]:
    qso = line.qso
    serial = qso.sent.get("serial", "")
    return (
        line.minute or 0,
        len(serial),
        serial,
        qso.call,
        line.band,
        line.mode,
        *qso.received.values(),
        *qso.sent.values(),
    )


def set_apart_other_dates(entry: Entry, start: int, end: int, problems: list[Problem]) -> None:
    """Run after the clocks are corrected, since a wrong day is only a clock error."""
    near = {line.log for line in entry.lines if line.minute is None or start - DAY // 2 <= line.minute < end + DAY // 2}
    for log in entry.logs:
        if log.qsos and log not in near:
            entry.void_logs.add(log)
            entry.check_logs.add(log)
            problems.append(OTHER_DATE.at(log.file, day=to_datetime(log.qsos[0].minute or 0).date()))
            for line in entry.lines:
                if line.log is log and line.partner:
                    line.partner.partner = None
                    line.partner = None


def note_bands_sent(entry: Entry, rules: Rules) -> None:
    logs = [log for log in entry.logs if log not in entry.void_logs]
    entry.bands = {band for log in logs for band in log.bands}
    for log, band in {(line.log, line.band) for line in entry.lines}:
        if log not in entry.void_logs:
            entry.bands.update([band] if band else log.bands or rules.bands)
