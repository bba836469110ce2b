"""Who is registered, and who may be ranked."""

from collections.abc import Iterator, Mapping

from generator.judging.entries.model import Entries, Entry
from generator.judging.standing.model import Party
from generator.problems import Message, Problem, say, warning
from generator.readers.lists.model import Registration
from generator.rules.loading import Edition
from generator.rules.settings import Label

NO_ALTITUDE = warning("no_altitude", "{call} declared no altitude. Ask for it, and give it in a “correct” decision.")
NO_WEIGHT = warning(
    "no_weight", "{call} declared no weight, and loses any tie on it. Ask for it, and give it in a “correct” decision."
)
UNWEIGHED = warning("unweighed", "{call} gives no weight for “{component}”. Ask for it.")


def in_time(registration: Registration, edition: Edition) -> bool:
    closes = edition.dates.registration_closes
    return not (closes and registration.registered_on) or registration.registered_on <= closes


def registered_stations(
    edition: Edition, entries: Entries, registrations: Mapping[str, Registration] | None, admitted: set[str]
) -> set[str]:
    if registrations is None:
        return admitted | {base for base, entry in entries.items() if len(entry.check_logs) < len(entry.logs)}
    return admitted | {base for base, registration in registrations.items() if in_time(registration, edition)}


def missing_figures(entry: Entry, edition: Edition) -> Iterator[Problem]:
    limits, station, file = edition.contest.entries, entry.station, entry.logs[0].file
    if limits.min_altitude is not None and station.altitude is None:
        yield NO_ALTITUDE.at(file, call=entry.call)
    if limits.max_weight is not None and station.weight is None:
        yield NO_WEIGHT.at(file, call=entry.call)
    elif limits.max_weight is not None:
        missing = (part for part in station.components if part.weighed and part.grams is None)
        yield from (UNWEIGHED.at(file, call=entry.call, component=part.description) for part in missing)


def bars_to_ranking(
    entry: Entry, edition: Edition, party: Party, registration: Registration | None
) -> Iterator[Message]:
    limits, station = edition.contest.entries, entry.station
    if limits.registration and not party.registered:
        if registration:
            days = {"day": registration.registered_on, "closes": edition.dates.registration_closes}
            yield say("It registered on {day}, and registration closed on {closes}.", **days)
        else:
            yield say("It did not register.")
    if (requires := edition.rules.entry_requires) and not requires.evaluate(party):
        yield say("{reason}", reason=Label(limits.requires_reason or requires.source))
    if limits.min_altitude is not None and station.altitude is not None and station.altitude < limits.min_altitude:
        figures = {"altitude": station.altitude, "limit": limits.min_altitude}
        yield say("It was at {altitude} m, and the minimum is {limit} m.", **figures)
    if limits.max_weight is not None and (station.weight or 0) > limits.max_weight:
        yield say("It weighed {weight} g, and the limit is {limit} g.", weight=station.weight, limit=limits.max_weight)
