"""The stages from logs to verdicts. Each makes one value, and none changes what an earlier one found."""

from functools import partial
from itertools import chain
from typing import NamedTuple

from generator.judging.crosscheck.candidates import pair_the_obvious
from generator.judging.crosscheck.clocks import find_clock_errors
from generator.judging.crosscheck.default_bands import with_true_bands
from generator.judging.crosscheck.evidence import Evidence
from generator.judging.crosscheck.model import Clocks, Pairing
from generator.judging.crosscheck.other_dates import set_apart_other_dates
from generator.judging.crosscheck.pairing import pair_lines
from generator.judging.entries.gathering import gather_entries
from generator.judging.entries.model import Entries
from generator.judging.material import Material
from generator.judging.standing.categories import has_several_bands
from generator.judging.standing.roster import Roster, settle_standing
from generator.judging.verdicts.doubts import doubtful_exchanges, doubtful_places
from generator.judging.verdicts.facts import FactFinder
from generator.judging.verdicts.model import JudgedLine
from generator.judging.verdicts.referee import Referee
from generator.judging.verdicts.timing import Timing
from generator.problems import Problem
from generator.rules.loading import Edition


class Judged(NamedTuple):
    entries: Entries
    clocks: Clocks
    pairing: Pairing
    roster: Roster
    lines: dict[str, list[JudgedLine]]  # by base call, in order of time


def judge(edition: Edition, material: Material) -> tuple[Judged, list[Problem]]:
    rules, period, evidence = edition.rules, edition.dates.minutes, Evidence(edition.rules)

    gathered, of_files = gather_entries(material, rules)
    if edition.contest.entries.one_log:
        gathered = with_true_bands(gathered, evidence, partial(has_several_bands, rules=rules))
    first_pass = pair_the_obvious(gathered, evidence)
    clocks, of_clocks = find_clock_errors(gathered, first_pass, period)
    entries, of_dates = set_apart_other_dates(gathered, clocks, period, material)
    pairing = pair_lines(entries, first_pass, clocks, evidence)
    roster, of_stations = settle_standing(edition, material, entries, pairing)
    timing = Timing(edition.dates, evidence.minutes)
    facts_of = FactFinder(rules, entries, clocks, pairing, roster, evidence, timing).facts_of
    referee = Referee(edition, entries, material.registrations or {}, clocks, pairing, roster, evidence, timing)
    lines = {base: list(referee.judge(entry, [*map(facts_of, entry.lines)])) for base, entry in entries.items()}

    problems = [*of_files, *of_clocks, *of_dates, *of_stations]
    problems += doubtful_places(chain.from_iterable(lines.values()), roster.parties)
    problems += (doubt for base, entry in entries.items() for doubt in doubtful_exchanges(entry, lines[base], rules))
    return Judged(entries, clocks, pairing, roster, lines), problems
