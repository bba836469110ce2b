"""The lists of an edition's stations: who took part, and what each carried."""

from typing import NamedTuple

from generator.judging.standing.eligibility import in_time
from generator.radio.modes import MODES
from generator.readers.log import Station
from generator.rules.formulas import Amount
from generator.scoring.model import ScoredEntry
from generator.scoring.results import Results


class Participant(NamedTuple):
    station: Station
    entry: ScoredEntry | None
    registration: str  # in_time, late or none
    modes: str


class Weighed(NamedTuple):
    entry: ScoredEntry
    grams: int | None
    points: Amount
    over: int  # grams above the limit
    broke_tie: bool


def participants(results: Results) -> list[Participant]:
    registrations = results.material.registrations or {}
    found = []
    for base in sorted(results.entries.keys() | registrations.keys()):
        entry, registration = results.entries.get(base), registrations.get(base)
        state = "none" if registration is None else "in_time" if in_time(registration, results.edition) else "late"
        if entry:
            used = {line.mode for line in entry.lines}
            found.append(Participant(entry.station, entry, state, ", ".join(mode for mode in MODES if mode in used)))
        elif registration:
            found.append(Participant(registration.station, None, state, registration.modes))
    return found


def registered(results: Results) -> list[Participant]:
    """As they registered, with nothing from any log."""
    return [
        Participant(found.station, None, "in_time" if in_time(found, results.edition) else "late", found.modes)
        for _, found in sorted((results.material.registrations or {}).items())
    ]


def weight_list(results: Results) -> list[Weighed]:
    """Lightest first; stations that gave no weight come last."""
    limit = results.edition.contest.entries.max_weight or 0
    rows = []
    for base, entry in results.entries.items():
        grams, standings = entry.station.weight, results.standings[base]
        if grams or entry.status != "checklog":
            broke_tie = any(standing.tie_broken_by == "weight" for standing in standings)
            points = sum(standing.score for standing in standings)
            rows.append(
                Weighed(
                    entry, grams, points, 0 if results.edition.published else max(0, (grams or 0) - limit), broke_tie
                )
            )
    return sorted(rows, key=lambda row: (row.grams is None, row.grams or 0))
