import pytest

from tests.helpers import decision, edi, points, table, verdicts

HUNTER = """
    0810 IK2QBB/P 1 1 JO65FR to313
    0820 IK2QCC/P 2 1 JO65FR PM-001
    0830 IK2QDD   3 1 JO65FR
"""


def results_with(score, hunter=HUNTER, files=(), **header):
    summit = edi("IK2QBB/P", "JO65FR", "0810 IK2QAA 1 1 JO55WW", **{"PExch": "I/TO-313", "SPowe": "5", **header})
    return score("qrp-day", {"a.edi": edi("IK2QAA", "JO55WW", hunter), "b.edi": summit, **dict(files)})


def test_activator_qsos_are_doubled_and_multiplied(score):
    results = results_with(score)
    assert points(results, "IK2QAA") == [88, 88, 44]
    assert table(results) == {"activators": [(1, "IK2QBB", 44)], "hunters": [(1, "IK2QAA", 44 + 176 * 2)]}
    assert [standing.awards for ranking in results.rankings for standing in ranking.standings] == [["diploma"]] * 2


@pytest.mark.parametrize(
    "change",
    [
        {"SPowe": "5,5"},
        {"PSect": "Cacciatore"},
        {"PSect": "Jäger"},
        {"PExch": "", "PSect": "Attivatore"},
        {"files": {"decisions.toml": decision("IK2QBB", "reclassify", category="hunters")}},
        {"files": {"summits.csv": "reference\nPM-001\n"}},
    ],
)
def test_an_activator_who_ends_as_a_hunter_lowers_its_partners_scores(score, change):
    results = results_with(score, **change)
    assert (results.entries["IK2QBB"].category, points(results, "IK2QAA")) == ("hunters", [44, 88, 44])


@pytest.mark.parametrize("reference", ["TO-314", ""])
def test_a_miscopied_reference_costs_the_bonus_and_not_the_qso(score, reference):
    results = results_with(score, HUNTER.replace("to313", reference))
    assert (verdicts(results, "IK2QAA")[0], points(results, "IK2QAA")[0]) == ("confirmed", 44)


def test_a_hunter_who_worked_no_activator_is_a_check_log(score):
    assert results_with(score, "0830 IK2QDD 3 1 JO65FR").entries["IK2QAA"].status == "checklog"


def test_a_station_counts_once_in_ssb_or_cw_and_serials_do_not_matter(score):
    rows = """
        260905;0810;IK2QBB;1;59;;59;;;JO65FR
        260905;0900;IK2QDD;6;59;;59;;;JO65FR
        260905;0910;IK2QDD;2;599;;599;;;JO65FR
        260905;0920;IK2QDD;1;59;;59;;;JO65FR
    """
    assert verdicts(results_with(score, rows), "IK2QAA") == ["confirmed", "bad_mode", "unique", "dupe"]


def test_the_file_name_can_give_the_category(score):
    log = edi("IK2QBB/P", "JO65FR", "0810 IK2QAA 1 1 JO55WW", PExch="TO-313")
    assert score("qrp-day", {"17 IK2QBB cacciatore ssb.edi": log}).entries["IK2QBB"].category == "hunters"
