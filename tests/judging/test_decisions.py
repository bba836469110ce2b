import pytest

from generator.problems import VettaError
from generator.scoring.review.hints import find_hints
from tests.helpers import decision, edi, nmd, points, table, verdicts

LOGS = {
    "a.edi": edi(
        "OK1QAA", "JO55WW", "0810 OK2QBB 001 009 JO65FR\n0820 OK3QCC 002 001 JO65FR\n0900 OK3QCC 003 002 JO65FR"
    ),
    "b.edi": edi("OK2QBB", "JO65FR", "0810 OK1QAA 001 001 JO55WW"),
}


def decided(score, text):
    return score("iaru-r1", {**LOGS, "decisions.toml": text})


@pytest.mark.parametrize(("action", "status"), [("disqualify", "disqualified"), ("checklog", "checklog")])
def test_a_station_taken_out_still_confirms(score, action, status):
    results = decided(score, decision("ok1qaa/p", action))
    assert (results.entries["OK1QAA"].status, table(results)) == (status, {"2m/SO": [(1, "OK2QBB", 44)]})


def test_reclassify(score):
    assert list(table(decided(score, decision("OK1QAA", "reclassify", category="MO")))) == ["2m/SO", "2m/MO"]


def test_strike_frees_the_slot_and_accept_scores(score):
    text = decision("OK1QAA", "strike", worked="OK3QCC", time="08:20") + decision("OK1QAA", "accept", worked="OK2QBB")
    results = decided(score, text)
    assert (verdicts(results, "OK1QAA"), points(results, "OK1QAA")) == (["confirmed", "struck", "unique"], [44, 0, 44])


def test_admit_also_makes_a_late_station_count_for_its_partners(score):
    files = {
        "HB9QAA.csv": nmd("0610;HB9QBB;599;il fait beau temps;599;il tempo era bello"),
        "HB9QBB.csv": nmd("0610;HB9QAA;599;il tempo era bello;599;il fait beau temps", grams=7000),
        "registrations.csv": "call\nHB9QAA\n",
    }
    assert table(score("nmd", files)) == {"CW": [(1, "HB9QAA", 1)]}
    admitted = score("nmd", {**files, "decisions.toml": decision("HB9QBB", "admit")})
    assert table(admitted) == {"CW": [(1, "HB9QAA", 4), (2, "HB9QBB", 4)]}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (decision("OK1QAB", "disqualify"), "OK1QAB sent no log. Did you mean “OK1QAA”?"),
        (decision("OK1QAA", "reclassify", category="XX"), "is not a category"),
        (decision("OK1QAA", "reclassify"), "needs the key “category”"),
        (decision("OK1QAA", "strike", worked="OK9QZZ"), "did not log OK9QZZ"),
        (decision("OK1QAA", "strike", worked="OK2QBB", time="09:00"), "0 QSOs"),
        (decision("OK1QAA", "strike", worked="OK3QCC"), "2 QSOs"),
        (decision("OK1QAA", "inside"), "areas"),
        (decision("OK1QAA", "strik"), "Did you mean “strike”?"),
    ],
)
def test_a_decision_that_matches_nothing_is_an_error(score, text, said):
    with pytest.raises(VettaError) as caught:
        decided(score, text)
    assert str(caught.value).startswith("logs/iaru-r1/2026/decisions.toml: error: decision[1]")
    assert said in str(caught.value)


def test_hints_come_with_decisions_that_work(score):
    rows = "0810 OK8QZZ 001 001 JO70AA\n082{n} OK7QYY 002 00{n} JO71AB"
    files = {f"{n}.edi": edi(f"OK{n}QAA", "JO55WW", rows.format(n=n)) for n in range(1, 6)}
    files["6.edi"] = edi("OK6QAA", "JO55WW", "0810 OK8QZY 001 001 JO70AA\n0900 OK8QZZ 002 001 JO70AB")
    files["7.edi"] = edi("OK7QYY", "JO71AA", "\n".join(f"082{n} OK{n}QAA 00{n} 002 JO55WW" for n in range(1, 6)))
    results = score("iaru-r1", files)
    hints = find_hints(results.entries, results.edition.rules.parts)
    assert [(hint.code, hint.file) for hint in hints] == [
        ("hint_near_call", "6.edi"),
        ("hint_odd_value", "6.edi"),
        ("hint_missing_log", None),
    ]
    after = score(
        "iaru-r1", {**files, "decisions.toml": "\n".join(hint.decision or "" for hint in (*hints, *results.problems))}
    )
    assert (verdicts(results, "OK6QAA"), verdicts(after, "OK6QAA")) == (["unique", "no_log"], ["struck", "struck"])
    assert (verdicts(results, "OK1QAA")[1], verdicts(after, "OK1QAA")[1]) == ("busted_exchange", "confirmed")
