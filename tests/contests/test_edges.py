"""Ordinary situations at the edges of the four contests' rules."""

import pytest

from tests.helpers import codes, decision, edi, nmd, points, table, verdicts

ONE, OTHER = "nebbia sulla cresta", "soleil au sommet ici"
REGISTERED = {"registrations.csv": "call\nHB9QAA\nHB9QBB\n"}


def awards(results):
    return {standing.entry.base: standing.awards for ranking in results.rankings for standing in ranking.standings}


def smac(call, locator, *rows):
    return edi(call, locator, "\n".join(f"{time} {worked} 1 1 {far}" for time, worked, far in rows), "260607", "23cm")


def test_an_admitted_station_is_worth_one_without_texts_and_four_with_them(score):
    files = {
        "HB9QAA.csv": nmd(f"0610;HB9QLL;599;;599;\n0810;HB9QLL;59;{ONE};59;{OTHER}"),
        "HB9QLL.csv": nmd(f"0610;HB9QAA;599;;599;\n0810;HB9QAA;59;{OTHER};59;{ONE}"),
        "decisions.toml": decision("HB9QLL", "admit"),
    }
    assert points(score("nmd", files | REGISTERED), "HB9QAA") == [1, 4]
    files["decisions.toml"] += decision("HB9QLL", "disqualify")
    results = score("nmd", files | REGISTERED)
    assert (points(results, "HB9QAA"), results.entries["HB9QLL"].status) == ([1, 4], "disqualified")


@pytest.mark.parametrize(("name", "status"), [("checklogs/DL1QEE.csv", "checklog"), ("DL1QEE.csv", "ineligible")])
def test_without_registrations_neither_a_check_log_nor_a_foreigner_is_an_nmd_station(score, name, status):
    results = score("nmd", {"HB9QAA.csv": nmd("0610;DL1QEE;599;;599;"), name: nmd("0610;HB9QAA;599;;599;")})
    assert (points(results, "HB9QAA"), results.entries["DL1QEE"].status) == ([1], status)


@pytest.mark.parametrize(("text", "verdict"), [("abcdefghijkl", "incomplete"), ("abcdefghijklm", "no_log")])
def test_a_received_text_that_cannot_be_compared_must_be_near_to_a_valid_one(score, text, verdict):
    results = score("nmd", {"HB9QAA.csv": nmd(f"0610;HB9QBB;599;{ONE};599;{text}"), **REGISTERED})
    assert verdicts(results, "HB9QAA") == [verdict]


def test_a_text_may_go_to_the_same_station_until_it_has_scored(score):
    rows = [f"0610;HB9QBB;599;{ONE};;", *(f"{time};HB9QBB;599;{ONE};599;{OTHER}" for time in ("0612", "0815"))]
    results = score("nmd", {"HB9QAA.csv": nmd("\n".join(rows)), **REGISTERED})
    assert verdicts(results, "HB9QAA") == ["incomplete", "no_log", "not_allowed"]


def test_an_accepted_miscopy_is_the_true_partner_at_its_true_place(score):
    files = {
        "a.edi": edi("IK2QAA", "JN45QW", "0810 IK4QEF 1 1 JN54AC\n0900 IK4QEE 2 2 JN54AB"),
        "b.edi": edi("IK4QEE", "JN54AB", "0810 IK2QAA 1 1 JN45QW\n0900 IK2QAA 2 2 JN45QW"),
        "decisions.toml": decision("IK2QAA", "accept", worked="IK4QEF"),
    }
    results = score("iaru-r1", files)
    assert (verdicts(results, "IK2QAA"), points(results, "IK2QAA")) == (["confirmed", "dupe"], [215, 0])


def test_an_optional_locator_comes_from_the_two_headings(score):
    files = {
        "a.edi": edi("IK2QAA", "JN45QW", "260905;0810;IK4QEE;1;59;1;59;1;;;0\n260905;0820;IK5QZZ;1;59;2;59;1;;;0"),
        "b.edi": edi("IK4QEE", "JN54AB", "260905;0810;IK2QAA;1;59;1;59;1;;;0"),
    }
    known, unknown = score("iaru-r1", files, 'exchange.optional = ["locator"]').entries["IK2QAA"].lines
    assert (known.points, known.remark, unknown.points) == (215, None, 0)
    assert "no distance" in unknown.remark.render()


def test_a_summit_abroad_makes_no_activator(score):
    results = score("qrp-day", {"a.edi": edi("HB9QAA/P", "JN46KD", "0810 IK4QEE 1 1 JN54AB", PExch="HB/TI-101")})
    assert results.entries["HB9QAA"].category == "hunters"


def test_a_hunter_who_left_out_the_reference_is_ranked_and_a_check_log_gets_a_diploma(score):
    files = {
        "a.edi": edi("IK2QAA/P", "JN45QW", "0810 IK4QEE 1 1 JN54AB", PExch="LO-101"),
        "b.edi": edi("IK4QEE", "JN54AB", "0810 IK2QAA/P 1 1 JN45QW"),
        "c.edi": edi("IZ5QCC", "JN53GU", "0820 IZ5QZZ 1 1 JN53GA"),
    }
    results = score("qrp-day", files)
    assert table(results)["hunters"] == [(1, "IK4QEE", 215)]
    assert [results.only_took_part(entry) for entry in results.entries.values()] == [False, False, True]


@pytest.mark.parametrize(
    ("call", "locator", "ranking"),
    [
        ("IK2QDD", "JM77MR", "from-sicily"),
        ("IK2QDD", "JM56XT", "from-sicily"),
        ("IT9QAA", "JM78WD", "to-sicily"),
        ("IT9QAA", "JM76DB", "to-sicily"),
        ("IT9QAA", "JM78TE", "from-sicily"),
        ("IK8QAA", "JM78TE", "to-sicily"),
    ],
)
def test_the_place_decides_who_is_sicilian(score, call, locator, ranking):
    assert list(table(score("smac", {"a.edi": smac(call, locator, ("0900", "IT9QCC", "JM68QC"))}))) == [ranking]


def test_the_digit_and_no_suffix_are_the_usual_prefix(score):
    calls = ("IK2QDD/9", "IK2QDD/IT9", "IK2QDD", "ID9/IK2QDD")
    log = smac("IK8QBB", "JM89FC", *((f"1{at}00", call, "JM68QC") for at, call in enumerate(calls)))
    assert verdicts(score("smac", {"a.edi": log}), "IK8QBB") == ["unique", "dupe", "dupe", "unique"]


def test_each_ranking_shows_the_call_used_in_it_and_prizes_pass_over_the_marked(score):
    files = {
        "a.edi": smac("IK8QBB", "JM89FC", ("0900", "IT9QZZ", "JM68QC"), ("0910", "IT9QYY", "JM68QD")),
        "b.edi": smac("IK8QBB/IT9", "JM68QA", ("1900", "IK8QXX", "JM79XA")),
        "c.edi": smac("IT9QEE", "JM67AA", ("0900", "IT9QZZ", "JM77SX"), ("0910", "IT9QYY", "JM78RA")),
        "d.edi": smac("IK0QNN", "JN61AA", ("0900", "IK0QMM", "JN61BB")),
    }
    found = [[(s.call, s.awards) for s in ranking.standings] for ranking in score("smac", files).rankings]
    assert found == [[("IT9QEE", []), ("IK8QBB/IT9", ["plaque"])], [("IK8QBB", ["plaque"]), ("IK0QNN", [])]]


def test_an_empty_log_gets_no_bonus_and_any_qrp_activator_a_diploma(score):
    summit = {"day": "260815", "PExch": "I/LO-101", "SPowe": "5", "SAntH": "3;1000"}
    files = {"empty.edi": edi("IK2QAA/P", "JN45QW", "", PSect="QP", **summit)}
    files["low.edi"] = edi("IK2QBB/P", "JN54AB", "0800 IK4QZZ 1 1 JN54AB", PSect="P", **summit)
    for letter in "CDEFG":
        files[f"{letter}.edi"] = edi(f"IK2Q{letter}/P", "JN45QW", "0800 IK4QZZ 1 1 JN54AB", "260815", PSect="P")
    results = score("ferragosto", files, "parameters.bonus_per_metre = 1")
    assert (table(results)["QP"], table(results)["P"][-1]) == ([(1, "IK2QAA", 0)], (6, "IK2QBB", 1))
    assert (awards(results)["IK2QAA"], awards(results)["IK2QBB"]) == ([], ["diploma"])


def test_the_partners_give_the_bands_of_a_single_log(score):
    files = {
        "one.edi": edi("IK4QEE", "JN54AB", "0800 IZ5QCC 1 1 JN53GU\n0803 IZ5QCC 2 2 JN53GU", "260815", PSect="F"),
        "2m.edi": edi("IZ5QCC", "JN53GU", "0800 IK4QEE 1 1 JN54AB", "260815", PSect="F"),
        "70cm.edi": edi("IZ5QCC", "JN53GU", "0803 IK4QEE 2 2 JN54AB", "260815", "432 MHz", PSect="F"),
    }
    lines = score("ferragosto", files).entries["IK4QEE"].lines
    assert [(line.band, line.verdict) for line in lines] == [("2m", "confirmed"), ("70cm", "confirmed")]


def test_logs_in_two_single_band_categories_are_ranked_in_both(score):
    files = {
        "a.edi": edi("IK4QEE", "JN54AB", "0800 IZ5QCC 1 1 JN53GU", "260815", PSect="2F"),
        "b.edi": edi("IK4QEE", "JN54AB", "0900 IZ5QCC 2 2 JN53GU", "260815", "432 MHz", PSect="4F"),
    }
    results = score("ferragosto", files, 'categories.2F.bands = ["2m"]')
    assert table(results) == {"4F": [(1, "IK4QEE", 47)], "2F": [(1, "IK4QEE", 47)]}
    assert "several_categories" not in codes(results)


@pytest.mark.parametrize(("line", "found"), [("MODE: FM", ("FM", "ranked")), ("TRANSMITTER: SWL", ("F", "checklog"))])
def test_every_category_line_of_cabrillo_counts(score, line, found):
    qso = "QSO: 144 FM 2026-08-15 0800 IK4QEE 59 001 JN54AB IZ5QCC 59 007 JN53GU"
    log = f"START-OF-LOG: 3.0\nCALLSIGN: IK4QEE\nCATEGORY-{line}\n{qso}\nEND-OF-LOG:\n"
    entry = score("ferragosto", {"a.log": log}).entries["IK4QEE"]
    assert (entry.category, entry.status) == found
