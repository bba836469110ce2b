from generator.scoring.costs import cost_of
from tests.helpers import edi


def first_cost(score, contest, ours, theirs, day="260905", **header):
    files = {"a.edi": edi("IK2QAA", "JO55WW", ours, day), "b.edi": edi("IK2QBB", "JO65FR", theirs, day, **header)}
    results = score(contest, files)
    return cost_of(results.entries["IK2QAA"].lines[0], results)


def test_a_miscopied_locator_costs_the_true_distance(score):
    assert first_cost(score, "iaru-r1", "0810 IK2QBB 1 1 JO75FR", "0810 IK2QAA 1 1 JO55WW") == (44, 44)


def test_an_attempt_that_was_made_good_costs_nothing(score):
    ours, theirs = "0810 IK2QBB 1 9 JO65FR\n0900 IK2QBB 2 2 JO65FR", "0810 IK2QAA 1 1 JO55WW\n0900 IK2QAA 2 2 JO55WW"
    assert first_cost(score, "iaru-r1", ours, theirs) == (0, 0)


def test_a_missed_reference_costs_no_points_but_the_multiplier(score):
    ours, summit = "0810 IK2QBB 1 1 JO65FR\n0820 IK2QCC 2 1 JO65FR", {"PSect": "QP", "PExch": "LO-901"}
    assert first_cost(score, "ferragosto", ours, "0810 IK2QAA 1 1 JO55WW", "260815", **summit) == (0, 88)
