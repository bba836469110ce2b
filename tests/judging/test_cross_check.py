"""The common rules, on `iaru-r1`."""

from tests.helpers import edi, points, table, verdicts

HERE, THERE = "JO55WW", "JO65FR"  # 44 km


def two_logs(score, ours, theirs, **more):
    return score("iaru-r1", {"a.edi": edi("OK1QAA", HERE, ours), "b.edi": edi("OK2QBB", THERE, theirs), **more})


def both(results):
    return verdicts(results, "OK1QAA"), verdicts(results, "OK2QBB")


def test_a_clean_qso_whatever_the_suffix_and_the_zeros(score):
    results = two_logs(score, "0810 OK2QBB/P 001 7 JO65FR", "0820 ok1qaa 007 0001 JO55WW")
    assert both(results) == (["confirmed"], ["confirmed"])
    assert table(results) == {"2m/SO": [(1, "OK1QAA", 44), (1, "OK2QBB", 44)]}


def test_eleven_minutes_apart_costs_both(score):
    assert both(two_logs(score, "0810 OK2QBB 001 007 JO65FR", "0821 OK1QAA 007 001 JO55WW")) == (["time_mismatch"],) * 2


def test_only_the_side_that_miscopied_loses(score):
    for wrong in (
        "0810 OK2QBB 001 008 JO65FR",
        "0810 OK2QBB 001 007 JO65FS",
        "260905;0810;OK2QBB;1;59;001;55;007;;JO65FR",
    ):
        assert both(two_logs(score, wrong, "0810 OK1QAA 007 001 JO55WW")) == (["busted_exchange"], ["confirmed"])


def test_599_equals_59(score):
    results = two_logs(score, "260905;0810;OK2QBB;1;59;001;599;007;;JO65FR", "0810 OK1QAA 007 001 JO55WW")
    assert both(results) == (["confirmed"], ["confirmed"])


def test_partners_that_cannot_be_checked(score):
    ours = """
        0810 OK2QBB 001 007 JO65FR
        0820 OK3QCC 002 001 JO65FR
        0830 OK4QDD 003 001 JO65FR
    """
    other_band = edi("OK1QAA", HERE, "0900 OK2QBB 001 001 JO65FR", band="432 MHz")
    results = two_logs(score, ours, "1000 OK3QCC 001 009 JO65FR", **{"c.edi": other_band})
    assert verdicts(results, "OK1QAA") == ["not_in_log", "no_log", "unique", "no_log"]
    assert points(results, "OK1QAA") == [0, 44, 44, 44]


def test_a_failed_attempt_leaves_the_slot_free(score):
    ours = "0810 OK2QBB 001 009 JO65FR\n0900 OK2QBB 002 002 JO65FR"
    theirs = "0810 OK1QAA 001 001 JO55WW\n0900 OK1QAA 002 002 JO55WW"
    assert both(two_logs(score, ours, theirs)) == (["busted_exchange", "confirmed"], ["confirmed", "dupe"])


def test_the_exchange_decides_between_candidates_and_each_is_used_once(score):
    ours = "0810 OK2QBB 001 005 JO65FR\n0815 OK2QBB 002 007 JO65FR"
    assert both(two_logs(score, ours, "0810 OK1QAA 007 002 JO55WW")) == (["not_in_log", "confirmed"], ["confirmed"])


def test_the_period(score):
    ours = "0759 OK3QCC 001 001 JO65FR\n1401 OK2QBB 002 001 JO65FR\n1400 OK4QDD 003 001 JO65FR"
    results = two_logs(score, ours, "1359 OK1QAA 001 002 JO55WW")
    assert both(results) == (["out_of_period", "out_of_period", "confirmed"], ["confirmed"])


def test_faults_of_its_own_still_confirm_the_partner(score):
    for faulty in ("260905;0810;OK2QBB;1;59;001;;007;;JO65FR", "260905;;OK2QBB;1;59;001;59;007;;JO65FR"):
        assert both(two_logs(score, faulty, "0810 OK1QAA 007 001 JO55WW")) == (["incomplete"], ["confirmed"])


def test_placeholders_and_the_own_call(score):
    results = two_logs(score, "0810 ERROR 001 007 JO65FR\n0820 OK1QAA 002 002 JO55WW", "0810 OK1QAA 007 001 JO55WW")
    assert both(results) == (["incomplete", "not_allowed"], ["not_in_log"])


def test_a_miscopied_call_costs_only_the_one_who_miscopied(score):
    for logged in ("OK2QBD 001 007 JO65FR", "OK2QXY 001 008 JO65FR", "SP9ZZZ 001 007 JO65FS", "OK2 001 007 JO65FR"):
        results = two_logs(score, f"0810 {logged}", "0810 OK1QAA 007 001 JO55WW")
        assert both(results) == (["busted_call"], ["confirmed"])
        assert results.entries["OK1QAA"].lines[0].probable_call == "OK2QBB"


def test_the_miscopied_call_may_be_another_entrants(score):
    third = edi("OK3QCC", "JO66AA", "0812 OK1QAA 003 002 JO55WW")
    ours = "0810 OK3QCC 001 007 JO65FR\n0812 OK3QCC 002 003 JO66AA"
    results = two_logs(score, ours, "0810 OK1QAA 007 001 JO55WW", **{"c.edi": third})
    assert both(results) == (["busted_call", "confirmed"], ["confirmed"])


def test_both_may_miscopy_the_call(score):
    assert both(two_logs(score, "0810 OK2QBD 001 007 JO65FR", "0810 OK1QAB 007 001 JO55WW")) == (["busted_call"],) * 2


def test_no_guess_on_thin_evidence(score):
    assert both(two_logs(score, "0810 OK2QBD 001 033 JO70AA", "0810 OK1QAA 007 020 JO55WW")) == (
        ["unique"],
        ["not_in_log"],
    )


def test_the_reason_says_when_the_partner_has_it_on_another_band(score):
    other_band = edi("OK2QBB", THERE, "0810 OK1QAA 007 001 JO55WW", band="432 MHz")
    results = two_logs(score, "0810 OK2QBB 001 007 JO65FR", "0900 OK3QCC 001 001 JO55WW", **{"c.edi": other_band})
    assert results.entries["OK1QAA"].lines[0].reason.render() == "The partner logged it on 432 MHz."


def test_two_stations_that_logged_each_other_very_often(score):
    rows = [f"{8 + n // 60:02}{n % 60:02} {{}} {n + 1} {n + 1} {{}}" for n in range(300)]
    ours, theirs = ("\n".join(row.format(*side) for row in rows) for side in (("OK2QBB", THERE), ("OK1QAA", HERE)))
    assert both(two_logs(score, ours, theirs)) == (["confirmed"] + ["dupe"] * 299,) * 2


def test_ties_share_a_rank_and_check_logs_confirm(score):
    files = {
        f"{n}.edi": edi(f"OK{n}QAA", HERE, f"0810 OK9QZZ 001 001 {far}")
        for n, far in enumerate(["JO70AA", THERE, THERE, HERE], 1)
    }
    files["checklogs/z.edi"] = edi("OK9QZZ", "JO70AA", "0810 OK1QAA 001 001 JO55WW")
    files["5.edi"] = edi("OK5QAA", HERE, "0810 OK8QZZ 001 001 JO65FR", PSect="Control log")
    results = score("iaru-r1", files)
    assert [results.entries[base].status for base in ("OK9QZZ", "OK5QAA")] == ["checklog"] * 2
    assert verdicts(results, "OK1QAA") == ["confirmed"]
    del files["checklogs/z.edi"]
    assert [rank for rank, *_ in table(score("iaru-r1", files))["2m/SO"]] == [1, 2, 2, 4]


def test_a_verdict_can_cost_a_penalty(score):
    files = {"a.edi": edi("OK1QAA", HERE, "0810 OK2QBB 001 007 JO65FR"), "b.edi": edi("OK2QBB", THERE, "")}
    assert points(score("iaru-r1", files, '[verdicts]\nnot_in_log = "-points"'), "OK1QAA") == [-44]
