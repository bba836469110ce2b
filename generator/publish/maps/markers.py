"""The stations and paths of an edition's map."""

import json
from collections import Counter
from dataclasses import replace
from typing import Any, NamedTuple

from generator.publish.language.slugs import slug
from generator.radio.locators import Position, centre, course, is_place
from generator.readers.log import Station
from generator.rules.compiled import SCORING_VERDICTS
from generator.scoring.model import ScoredEntry, ScoredLine
from generator.scoring.results import Results
from generator.scoring.standings import ranking_id

CONFIRMED, UNCHECKED, LOST = range(3)
SILENT, WITH_LOG, PUBLISHED, REGISTERED = range(4)


class Path(NamedTuple):
    near: int  # among the markers
    far: int
    band: str
    mode: str
    state: int
    minute: int  # from the start
    km: int
    bearing: int


def _position(station: Station, locator: str) -> Position | None:
    return (
        centre(locator)
        if is_place(locator) and (locator != station.locator or not station.position)
        else station.position
    )


class Places:
    """A station has one marker for each site that it operated from."""

    def __init__(self, results: Results) -> None:
        self._results = results
        self.markers: list[dict[str, Any]] = []
        self._index: dict[tuple[str, str], int | None] = {}
        self._registrations = self._results.material.registrations or {}
        # Where a station sent no log, the locator that most others logged places it, so one miscopy makes no marker.
        self._logged: dict[str, Counter[str]] = {}
        for entry in self._results.entries.values():
            for line in entry.lines:
                if line.partner is None and line.points > 0 and is_place(line.worked.locator):
                    self._logged.setdefault(line.base, Counter())[line.worked.locator] += 1

    def of_entry(self, entry: ScoredEntry, locator: str, reference: str) -> int | None:
        key = entry.base, locator if is_place(locator) else entry.station.locator
        if key not in self._index:
            ranked = [standing for standing in self._results.standings[entry.base] if standing.rank]
            ranks = [
                [slug(ranking_id(standing.division, self._results.edition.rules)), standing.rank] for standing in ranked
            ]
            self._add(key, entry.station, reference, {"log": WITH_LOG if entry.logs else PUBLISHED, "ranks": ranks})
        return self._index[key]

    def without_log(self, base: str, call: str, reference: str) -> int | None:
        registration = self._registrations.get(base)
        station = registration.station if registration else Station(call)
        key = base, self._logged[base].most_common(1)[0][0] if base in self._logged else station.locator
        if key not in self._index:
            self._add(key, station, reference, {"log": SILENT, "ranks": []})
        return self._index[key]

    def far_end(self, line: ScoredLine) -> int | None:
        if line.partner:
            far = self._results.scored[line.partner].own
            return self.of_entry(self._results.entries[line.partner.owner], far.locator, far.reference)
        if entry := self._results.entries.get(line.base):
            known = (entry.base, line.worked.locator) in self._index
            return self.of_entry(entry, line.worked.locator if known else "", entry.station.reference)
        return self.without_log(line.base, line.qso.call, line.worked.reference)

    def path(self, line: ScoredLine) -> Path | None:
        """None for a repeat, and where an end has no place."""
        entry = self._results.entries[line.line.owner]
        if line.log in entry.void_logs or line.verdict == "dupe":
            return None
        near, far = self.of_entry(entry, line.own.locator, line.own.reference), self.far_end(line)
        if near is None or far is None or near == far:
            return None
        km, bearing = course(self.markers[near]["at"], self.markers[far]["at"])
        state = CONFIRMED if line.verdict == "confirmed" else UNCHECKED if line.verdict in SCORING_VERDICTS else LOST
        minutes = self._results.edition.dates.minutes
        minute = max(0, min(len(minutes), (line.minute or 0) - minutes.start))
        return Path(near, far, line.band, line.mode, state, minute, line.facts.km or km, bearing)

    def _add(self, key: tuple[str, str], station: Station, reference: str, facts: dict[str, object]) -> None:
        finding = self._results.parties.summits.find(reference)
        position = _position(station, key[1])
        self._index[key] = len(self.markers) if position else None
        if position:
            summit = finding.summit
            self.markers.append({
                "base": key[0].lower(),
                "call": station.call,
                "at": [round(degrees, 4) for degrees in position],
                "site": station.site or (summit.name if summit else ""),
                "locator": key[1],
                "altitude": (summit.altitude if summit else None) or station.altitude,
                "summit": finding.reference if finding.listed else "",
                **facts,
            })  # fmt: skip


def placed_stations(results: Results) -> Places:
    places = Places(results)
    for entry in results.entries.values():
        sites = {line.own.locator: line.own.reference for line in entry.lines if line.log not in entry.void_logs}
        for locator, reference in (sites or {"": entry.station.reference}).items():
            places.of_entry(entry, locator, reference)
    for base, registration in (results.material.registrations or {}).items():
        if base not in results.entries:
            places.without_log(base, registration.station.call, "")
    return places


def map_data(results: Results, with_qsos: bool) -> dict[str, Any]:
    places, edition = placed_stations(results), results.edition
    lines = (line for entry in results.entries.values() for line in entry.lines if with_qsos)
    paths = list(filter(None, map(places.path, lines)))
    return {
        "markers": places.markers,
        "paths": paths,
        "start": edition.dates.minutes.start,
        "minutes": len(edition.dates.minutes),
        "squares": "locator" in edition.rules.parts,
    }


def registrations_only(results: Results) -> dict[str, Any]:
    """While logs are collected, the map shows nothing of them."""
    data = map_data(replace(results, entries={}), with_qsos=False)
    return data | {"markers": [marker | {"log": REGISTERED} for marker in data["markers"]]}


def data_script(data: dict[str, Any]) -> str:
    """A script and not JSON, because a page opened from a disk may not fetch files."""
    return f"var vettaMapData = {json.dumps(data, separators=(',', ':'))};\n"
