"""From logs to a verdict for every QSO."""

from collections.abc import Mapping
from typing import NamedTuple

from generator.judging.crosscheck.candidates import pair_the_obvious
from generator.judging.crosscheck.clocks import correct_clocks
from generator.judging.crosscheck.evidence import Evidence
from generator.judging.crosscheck.pairing import pair_lines
from generator.judging.entries.gathering import gather_entries, joined_station, note_bands_sent, set_apart_other_dates
from generator.judging.entries.model import Entry
from generator.judging.material import Material
from generator.judging.standing.categories import Classifier
from generator.judging.standing.eligibility import registered_stations, settle_status
from generator.judging.standing.parties import Parties
from generator.judging.standing.rulings import Rulings
from generator.judging.standing.summits import SummitBook
from generator.judging.verdicts.referee import Judge
from generator.problems import Problem, warning
from generator.radio.minutes import to_minute
from generator.readers.lists import Registration
from generator.rules.loading import Edition

NO_SUMMIT_LIST = warning("no_summit_list", "There is no summits.csv, so any well-formed reference counts. Add it.")
SERIALS_RESTART = warning(
    "serials_restart", "The serial numbers of {call} start again on each band; they should run on. It costs nothing."
)


class Judged(NamedTuple):
    entries: dict[str, Entry]
    parties: Parties
    problems: list[Problem]


def judge(edition: Edition, material: Material) -> Judged:
    rules, registrations = edition.rules, material.registrations or {}
    period = range(to_minute(edition.dates.start), to_minute(edition.dates.end))
    problems = [*material.problems, *(problem for reading in material.readings for problem in reading.problems)]
    logs = (log for reading in material.readings for log in reading.logs)
    entries = gather_entries(logs, registrations, rules, problems)
    evidence = Evidence(rules)
    _cross_check(edition, entries, registrations, evidence, period, problems)

    # Every station's standing is settled before any verdict, because a partner's standing can change a QSO's worth.
    rulings = Rulings(material.decisions_file, material.decisions, entries, rules)
    registered = registered_stations(edition, entries, material.registrations, problems)
    if material.summits is None and edition.contest.summits.warn_without_list:
        problems.append(NO_SUMMIT_LIST.at(None))
    summits = SummitBook(material.summits, edition.contest.summits, edition.dates.start.date())
    parties = Parties(rules, entries, registered, summits, rulings.placements)
    classifier = Classifier(rules, parties, rulings.reclassified, problems)
    for base, entry in entries.items():
        classifier.classify(entry)
        settle_status(entry, edition, base in registered, registrations.get(base), problems)
        rulings.overrule_status(entry)

    verdicts = Judge(rules, period, entries, registrations, parties, evidence)
    for entry in entries.values():
        verdicts.judge(entry, problems)
        if edition.contest.exchange.serials_run_on and _serials_restart(entry):
            problems.append(SERIALS_RESTART.at(entry.logs[0].file, call=entry.call))
    return Judged(entries, parties, problems)


def _cross_check(
    edition: Edition,
    entries: dict[str, Entry],
    registrations: Mapping[str, Registration],
    evidence: Evidence,
    period: range,
    problems: list[Problem],
) -> None:
    minutes, same_mode = edition.contest.cross_check.minutes, "mode" in edition.contest.ranking.by
    candidates = pair_the_obvious(entries, evidence, minutes, same_mode)
    correct_clocks(entries.values(), candidates, period, problems)
    for base, entry in entries.items():
        set_apart_other_dates(entry, period.start, period.stop, problems)
        if entry.void_logs and (current := [log for log in entry.logs if log not in entry.void_logs]):
            entry.station = joined_station(current, registrations.get(base))
        note_bands_sent(entry, edition.rules)
    void = {log for entry in entries.values() for log in entry.void_logs}
    if void:
        candidates = [found for found in candidates if found.one.log not in void and found.other.log not in void]
    pair_lines(entries, candidates, evidence, minutes, same_mode)
    for entry in entries.values():
        for line in entry.lines:
            if not line.band and line.partner:
                line.band = line.partner.band


def _serials_restart(entry: Entry) -> bool:
    return len({line.band for line in entry.lines if line.qso.sent.get("serial") == "001"}) > 1
