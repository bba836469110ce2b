"""Who is registered, and who may be ranked."""

from collections.abc import Iterator, Mapping

from generator.judging.entries.model import Entry
from generator.problems import Message, Problem, say, warning
from generator.readers.lists import Registration
from generator.rules.loading import Edition

NO_REGISTRATIONS = warning(
    "no_registrations", "There is no registrations.csv, so every station that sent a log counts as registered. Add it."
)
NO_ALTITUDE = warning("no_altitude", "{call} declared no altitude. Ask for it.")
NO_WEIGHT = warning("no_weight", "{call} declared no weight, and loses any tie on it. Ask for it.")
UNWEIGHED = warning("unweighed", "{call} gives no weight for “{component}”. Ask for it.")
INELIGIBLE = warning("ineligible", "{call} is not ranked. {cause}")


def in_time(registration: Registration, edition: Edition) -> bool:
    closes = edition.dates.registration_closes
    return not (closes and registration.registered_on) or registration.registered_on <= closes


def registered_stations(
    edition: Edition,
    entries: Mapping[str, Entry],
    registrations: Mapping[str, Registration] | None,
    problems: list[Problem],
) -> set[str]:
    if registrations is None:
        if edition.contest.entries.registration:
            problems.append(NO_REGISTRATIONS.at(None))
        return set(entries)
    admitted = {base for base, entry in entries.items() if entry.admitted}
    return admitted | {base for base, registration in registrations.items() if in_time(registration, edition)}


def settle_status(
    entry: Entry, edition: Edition, registered: bool, registration: Registration | None, problems: list[Problem]
) -> None:
    if entry.admitted:
        entry.status = "ranked"
        if len(entry.check_logs) == len(entry.logs):
            entry.check_logs = set(entry.void_logs)
    elif len(entry.check_logs) == len(entry.logs):
        entry.status = "checklog"
    else:
        for cause in _faults(entry, edition, registered, registration, problems):
            entry.status = "ineligible"
            entry.reasons.append(cause)
            problems.append(INELIGIBLE.at(entry.logs[0].file, call=entry.call, cause=cause))


def _faults(
    entry: Entry, edition: Edition, registered: bool, registration: Registration | None, problems: list[Problem]
) -> Iterator[Message]:
    limits, station, file = edition.contest.entries, entry.station, entry.logs[0].file
    if limits.registration and not registered:
        if registration:
            days = {"day": registration.registered_on, "closes": edition.dates.registration_closes}
            yield say("It registered on {day}, and registration closed on {closes}.", **days)
        else:
            yield say("It did not register.")
    if limits.min_altitude is not None:
        if station.altitude is None:
            problems.append(NO_ALTITUDE.at(file, call=entry.call))
        elif station.altitude < limits.min_altitude:
            figures = {"altitude": station.altitude, "limit": limits.min_altitude}
            yield say("It was at {altitude} m, and the minimum is {limit} m.", **figures)
    if limits.max_weight is not None:
        if station.weight is None:
            problems.append(NO_WEIGHT.at(file, call=entry.call))
            return
        missing = (part for part in station.components if part.weighed and part.grams is None)
        problems.extend(UNWEIGHED.at(file, call=entry.call, component=part.description) for part in missing)
        if station.weight > limits.max_weight:
            yield say(
                "It weighed {weight} g, and the limit is {limit} g.", weight=station.weight, limit=limits.max_weight
            )
