"""Results with the ranks, scores and awards that were frozen, where scoring anew gives others."""

from dataclasses import replace
from decimal import Decimal
from typing import cast

from generator.judging.standing.model import EntryStatus
from generator.problems import Problem
from generator.radio.calls import base_call
from generator.readers.log import Station
from generator.rules.formulas import exact
from generator.scoring.changes import Outcome
from generator.scoring.published import division_named, entry_without_log, given_standing
from generator.scoring.rankings import Ranking
from generator.scoring.results import Results
from generator.scoring.tables import edition_tables


def restored(results: Results, frozen: Outcome, notes: list[Problem]) -> Results:
    rules, entries = results.edition.rules, {}
    for call, status in frozen["statuses"].items():
        entry = results.entries.get(base_call(call)) or entry_without_log(Station(call))
        entries[entry.base] = replace(entry, status=cast(EntryStatus, status))
    standings = {
        base: [replace(found, entry=entry, rank=None, awards=[]) for found in results.standings.get(base, ())]
        for base, entry in entries.items()
    }
    rankings = []
    for name, places in frozen["rankings"].items():
        division = next((found.division for found in results.rankings if found.id == name), division_named(name, rules))
        rankings.append(Ranking(name, division, []))
        for place in places:
            entry, score = entries[base_call(place["call"])], exact(Decimal(str(place["score"])))
            standing = next((s for s in standings[entry.base] if s.division == division and s.competing), None)
            if standing is None:
                standing = given_standing(entry, entry.station, division, score, rules, results.parties)
                standings[entry.base].append(standing)
            standing.facts = replace(standing.facts, score=score)
            standing.rank, standing.awards = place["rank"], place["awards"]
            rankings[-1].standings.append(standing)
    # A station that the frozen results do not know still confirms its partners' QSOs in their reports.
    for base in results.entries.keys() - entries.keys():
        entries[base], standings[base] = replace(results.entries[base], status="checklog"), []
    return replace(
        results,
        entries=dict(sorted(entries.items())),
        standings=standings,
        rankings=rankings,
        tables=edition_tables(rankings, rules),
        problems=[*results.problems, *notes],
        stands_as_frozen=True,
    )
