from functools import partial

import pytest

from tests.helpers import adif, codes, edi, table, verdicts

log = partial(edi, day="260815")
SUMMITS = """
    reference,name,altitude_m,valid_from
    I/LO-901,One,2100,2026-08-14
    I/LO-902,Two,1000,2026-08-15
    HB/TI-903,Three,1800,2005-01-01
"""


def summit_and_chaser(score, reference="I/LO-901", logged=None, edition="", summits=SUMMITS, **header):
    files = {
        "a.edi": log("IK2QAA", "JO55WW", f"0810 IK2QBB/P 1 1 JO65FR {logged or reference}", PSect="F"),
        "b.edi": log(
            "IK2QBB/P",
            "JO65FR",
            "0810 IK2QAA 1 1 JO55WW",
            PExch=reference,
            **{"PSect": "QP", "SPowe": "5", "SAntH": "2;1500", **header},
        ),
    }
    return score("ferragosto", {**files, **({"summits.csv": summits} if summits else {})}, edition)


@pytest.mark.parametrize(
    ("change", "wanted"),
    [
        ({}, 88),
        ({"logged": "lo901"}, 88),
        ({"logged": "LO-902"}, 44),
        ({"PSect": "P"}, 44),
        ({"SPowe": "6"}, 44),
        ({"reference": "I/LO-902"}, 44),
        ({"reference": "I/LO-999"}, 44),
        ({"reference": "HB/TI-903"}, 44),
        ({"reference": "TI-903"}, 44),
        ({"reference": "HB/TI-903", "edition": '[summits]\nborder = ["HB/TI-903"]'}, 88),
        ({"reference": "IS0/CA-999", "summits": None}, 88),
    ],
)
def test_when_a_reference_multiplies(score, change, wanted):
    assert table(summit_and_chaser(score, **change))["F"] == [(1, "IK2QAA", wanted)]


def test_a_reference_counts_once_and_also_from_a_station_without_a_log(score):
    files = {
        band: log("IK2QAA", "JO55WW", f"0810 IK2QBB 1 1 JO65FR {ref}", band=band, PSect="F")
        for band, ref in (("50", "LO-901"), ("432", "I/LO-901"))
    }
    results = score("ferragosto", files)
    assert table(results) == {"F": [(1, "IK2QAA", 88 * 2)]}
    assert codes(results) == ["no_summit_list", "serials_restart"]


@pytest.mark.parametrize(("change", "bonus"), [({}, 4200), ({"summits": None}, 3000), ({"reference": "I/LO-902"}, 0)])
def test_the_bonus_is_added_for_a_valid_summit(score, change, bonus):
    results = summit_and_chaser(score, edition="[parameters]\nbonus_per_metre = 2", **change)
    assert table(results)["QP"] == [(1, "IK2QBB", 44 + bonus)]


def test_no_bonus_is_invented(score):
    assert table(summit_and_chaser(score))["QP"] == [(1, "IK2QBB", 44)]


@pytest.mark.parametrize(
    ("name", "call", "section", "watts", "category"),
    [
        ("QP_IK2QAA_P", "IK2QAA/P", "", "5", "QP"),
        ("QP_IK2QAA", "IK2QAA", "4f", "5", "4F"),
        ("a", "IK2QAA", "QRP portatile", "", "QP"),
        ("a", "IK2QAA", "portabel FM", "10", "FM"),
        ("a", "IK2QAA", "Station fixe 430 MHz", "50", "4F"),
        ("a", "IK2QAA", "QF", "6", "F"),
        ("a", "IK2QAA", "QP", "6", "P"),
        ("a", "IK2QAA/P", "FM", "11", "P"),
        ("a", "IK2QAA", "FM", "11", "F"),
    ],
)
def test_categories(score, name, call, section, watts, category):
    files = {f"{name}.edi": log(call, "JO55WW", "0810 IK2QBB 1 1 JO65FR", PSect=section, SPowe=watts)}
    assert list(table(score("ferragosto", files))) == [category]


@pytest.mark.parametrize(("section", "verdict"), [("FM", "bad_mode"), ("4P", "out_of_band")])
def test_a_category_limit_voids_only_its_own_side(score, section, verdict):
    results = summit_and_chaser(score, PSect=section)
    assert (verdicts(results, "IK2QBB"), verdicts(results, "IK2QAA")) == ([verdict], ["confirmed"])


def test_forbidden_and_discouraged_frequencies(score):
    usual = {"QSO_DATE": "20260815", "MODE": "SSB", "RST_SENT": "59", "RST_RCVD": "59", "STX": "2", "SRX": "1"}
    records = (
        {"FREQ": mhz, "TIME_ON": f"08{n}0", "CALL": f"IK{n}QBB"}
        for n, mhz in enumerate(["50.130", "50.131", "144.300"])
    )
    results = score(
        "ferragosto", {"F_IK2QAA.adi": adif(*records, GRIDSQUARE="JO65FR", MY_GRIDSQUARE="JO55WW", **usual)}
    )
    assert verdicts(results, "IK2QAA") == ["out_of_band", "unique", "unique"]
    assert [bool(line.remark) for line in results.entries["IK2QAA"].lines] == [False, False, True]


def test_one_section_for_all_bands(score):
    rows = "\n".join(["0710 IK2QBB 1 1 JO65FR", *(f"08{n}0 IK2QCC {n + 2} {n + 1} JO65FR" for n in range(4))])
    files = {
        "a.edi": log("IK2QAA", "JO55WW", rows, band="50/144/430", PSect="F"),
        "b.edi": log("IK2QBB", "JO65FR", "0710 IK2QAA 1 1 JO55WW", band="432 MHz", PSect="F"),
    }
    lines = score("ferragosto", files).entries["IK2QAA"].lines
    assert [(line.band, line.points) for line in lines] == [("70cm", 44), ("", 44), ("", 44), ("", 44), ("", 0)]
    assert "band is unknown" in lines[1].remark.render()


def test_a_listener_confirms_nothing(score):
    results = summit_and_chaser(score, PSect="SWL")
    assert (results.entries["IK2QBB"].status, verdicts(results, "IK2QAA")) == ("checklog", ["no_log"])


def test_diplomas_go_to_the_first_four_and_to_every_activator(score):
    files = {"summits.csv": SUMMITS}
    for n, letter in enumerate("ABCDEF"):
        row = f"0810 IK9QZZ 1 1 JO65F{letter}"
        files[f"f{n}.edi"] = log(f"IK{n}QAA", "JO55WW", row, PSect="F")
        files[f"q{n}.edi"] = log(f"IK{n}QBB", "JO55WW", row, PSect="QP", PExch="LO-901" if n else "HB/TI-903")
    fixed, qrp = ([bool(s.awards) for s in ranking.standings] for ranking in score("ferragosto", files).rankings)
    assert (fixed, qrp) == ([True] * 4 + [False] * 2, [False] + [True] * 5)


def test_a_portable_suffix_in_a_name_is_no_category_and_a_real_conflict_is_reported(score):
    text = log("IK2QAA/P", "JO55WW", "0810 IK2QBB 1 1 JO65FR", PSect="4P", band="432")
    assert "several_categories" not in codes(score("ferragosto", {"IK2QAA-P.edi": text}))
    assert "several_categories" in codes(score("ferragosto", {"QP_IK2QAA.edi": text}))


def test_an_activator_is_told_why_its_summit_does_not_count(score):
    [reason] = summit_and_chaser(score, reference="I/LO-999").entries["IK2QBB"].reasons
    assert "I/LO-999 is not in the summit list" in reason.render()


def test_a_listeners_number_is_no_call_and_still_makes_an_entry(score):
    results = score("ferragosto", {"a.edi": log("I2-1234", "JO55WW", "0810 IK2QBB 1 1 JO65FR", PSect="SWL")})
    assert results.entries["I2-1234"].status == "checklog"
