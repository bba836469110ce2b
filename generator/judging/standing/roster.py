"""Every station's standing. It is settled before any verdict, because a partner's standing can change a QSO's worth."""

from typing import NamedTuple

from generator.judging.crosscheck.model import Pairing
from generator.judging.entries.model import Entries, Entry
from generator.judging.material import Material
from generator.judging.standing.categories import Categorised, Classifier
from generator.judging.standing.eligibility import bars_to_ranking, missing_figures, registered_stations
from generator.judging.standing.model import Classification, EntryStatus
from generator.judging.standing.parties import Parties
from generator.judging.standing.rulings import Rulings
from generator.judging.standing.summits import SummitBook
from generator.problems import Problem, warning
from generator.rules.loading import Edition

NO_REGISTRATIONS = warning(
    "no_registrations", "There is no registrations.csv, so every station that sent a log counts as registered. Add it."
)
NO_SUMMIT_LIST = warning("no_summit_list", "There is no summits.csv, so any well-formed reference counts. Add it.")
INELIGIBLE = warning("ineligible", "{call} is not ranked. {cause}")


class Roster(NamedTuple):
    classifications: dict[str, Classification]  # by base call
    parties: Parties
    rulings: Rulings


def settle_standing(
    edition: Edition, material: Material, entries: Entries, pairing: Pairing
) -> tuple[Roster, list[Problem]]:
    rules, contest = edition.rules, edition.contest
    rulings = Rulings(material.decisions_file, material.decisions, entries, pairing, rules)
    registered = registered_stations(edition, entries, material.registrations, rulings.admitted)
    summits = SummitBook(material.summits, contest.summits, edition.dates.start.date())
    parties = Parties(rules, entries, registered, rulings.admitted, summits, rulings.placements, material.countries)
    classifier, classifications, problems = Classifier(rules, parties, rulings.reclassified), {}, []
    if material.registrations is None and contest.entries.registration:
        problems.append(NO_REGISTRATIONS.at(None))
    if material.summits is None and contest.summits.warn_without_list:
        problems.append(NO_SUMMIT_LIST.at(None))
    for base, entry in entries.items():
        categorised = classifier.classify(entry)
        found, doubts = _classify(entry, categorised, edition, material, parties)
        classifications[base] = found._replace(status=rulings.statuses.get(base, found.status))
        problems += [*categorised.problems, *doubts]
    return Roster(classifications, parties, rulings), problems


def _classify(
    entry: Entry, categorised: Categorised, edition: Edition, material: Material, parties: Parties
) -> tuple[Classification, list[Problem]]:
    categories, fits, reasons, _ = categorised
    only_check_logs = len(entry.check_logs) == len(entry.logs)
    party = parties.of_station(entry.station, next(iter(categories.values())))
    if party.admitted:
        check_logs = entry.void_logs if only_check_logs else entry.check_logs
        return Classification(categories, "ranked", reasons, check_logs, True), []
    if only_check_logs:
        return Classification(categories, "checklog", reasons, entry.check_logs, False), []
    bars = list(bars_to_ranking(entry, edition, party, material.registration(entry.base)))
    status: EntryStatus = "ranked" if fits and not bars else "ineligible"
    problems = [INELIGIBLE.at(entry.logs[0].file, call=entry.call, cause=cause) for cause in bars]
    found = Classification(categories, status, [*reasons, *bars], entry.check_logs, False)
    return found, [*problems, *missing_figures(entry, edition)]
