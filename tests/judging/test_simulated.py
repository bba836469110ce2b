"""The cross-check against contests whose truth is known."""

import copy
from collections import Counter
from random import Random

import pytest

from generator.radio.calls import base_call
from simulator import accuracy, scenarios
from simulator.contacts import make_contacts
from simulator.mistakes import Mistakes


def files(simulation):
    return dict(simulation.files())


def test_precision_and_recall_for_every_kind_of_mistake():
    tally = accuracy.measure(range(4))
    assert len(tally.planted) == 9
    for verdict, mistake in tally.planted:
        assert tally.planted[verdict, mistake] >= 50
        assert min(tally.recall(verdict, mistake), tally.precision(verdict)) >= 0.99, accuracy.table(tally)


def test_the_order_of_files_and_lines_changes_nothing(score):
    def outcome(results):
        lines = (line for entry in results.entries.values() for line in entry.lines)
        return Counter(
            (x.line.owner, x.qso.minute, x.qso.call, x.band, x.verdict, x.points, x.probable_call) for x in lines
        )

    random, original = Random(1), files(scenarios.hf(Random(1), 2026, size=30, qsos_each=40))
    shuffled = {"edition.toml": original["edition.toml"]}
    for number, name in enumerate(random.sample(sorted(original.keys() - shuffled.keys()), 30)):
        lines = original[name].splitlines()
        shuffled[f"{number}.log"] = "\n".join([*lines[:4], *random.sample(lines[4:-1], len(lines) - 5), lines[-1]])
    assert outcome(score("nrau-baltic", shuffled)) == outcome(score("nrau-baltic", original))


@pytest.mark.parametrize(
    "mistake", ["miscopy_call", "log_another_entrant", "miscopy_call_and_exchange", "miscopy_exchange"]
)
def test_a_mistake_in_one_log_never_costs_another_station(score, mistake):
    def confirmed(simulation):
        entries = score("nrau-baltic", files(simulation)).entries
        return {base: sum(line.verdict == "confirmed" for line in entry.lines) for base, entry in entries.items()}

    clean, random = scenarios.hf(Random(2), 2026, size=14, qsos_each=16), Random(mistake)
    for station in clean.plan.stations:
        station.log, station.clock_ahead = [], 0
    clean_contacts = make_contacts(clean.plan, random)
    before, changed = confirmed(clean), 0
    for _ in range(25):
        simulation, contacts = copy.deepcopy((clean, clean_contacts))
        ours, theirs = random.sample(random.choice(contacts), 2)
        getattr(Mistakes(simulation.plan, random), mistake)(ours, theirs)
        after, culprit = confirmed(simulation), base_call(theirs.partner.call)
        changed += after[culprit] < before[culprit]
        assert {**after, culprit: 0} == {**before, culprit: 0}
    assert changed >= 15
