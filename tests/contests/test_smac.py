from decimal import Decimal

import pytest

from generator.radio.locators import distance_km
from tests.helpers import adif, codes, decision, points, table, verdicts

SICILY, CALABRIA = "JM77GL", "JM89FK"
KM = distance_km(SICILY, CALABRIA)
USUAL = {
    "STATION_CALLSIGN": "IT9QAA", "MY_GRIDSQUARE": SICILY, "CALL": "IK8QBB", "GRIDSQUARE": CALABRIA,
    "QSO_DATE": "20260601", "BAND": "23cm", "MODE": "SSB", "RST_SENT": "59", "RST_RCVD": "59",
}  # fmt: skip


def season(score, *changes, **files):
    records = ({"TIME_ON": f"{hour:02}00", **change} for hour, change in enumerate(changes))
    return score("smac", {"a.adi": adif(*records, **USUAL), **files})


def test_band_factors(score):
    bands = ["23cm", "13cm", "6cm", "3cm", "1.25cm", "6mm", "4mm", "1mm", "9cm", "70cm"]
    results = season(score, *({"BAND": band} for band in bands))
    assert points(results, "IT9QAA") == [KM * factor for factor in (1, Decimal("2.5"), 12, 8, 25, 50, 150, 150, 0, 0)]
    assert table(results) == {"from-sicily": [(1, "IT9QAA", KM * Decimal("398.5"))]}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"MODE": "AM"}, "unique"),
        ({"MODE": "ATV"}, "bad_mode"),
        ({"PROP_MODE": "EME"}, "not_allowed"),
        ({"PROP_MODE": "RPT"}, "not_allowed"),
        ({"SAT_NAME": "QO-100"}, "not_allowed"),
        ({"BAND_RX": "3cm"}, "not_allowed"),
        ({"QSO_DATE": "20260831", "TIME_ON": "2359"}, "unique"),
        ({"QSO_DATE": "20260901"}, "out_of_period"),
        ({"CALL": "IT9QCC", "GRIDSQUARE": SICILY}, "not_allowed"),
        ({"CALL": "IT9QCC", "GRIDSQUARE": "JM77GM"}, "unique"),
        ({"MY_GRIDSQUARE": "JN61FT"}, "not_allowed"),
    ],
)
def test_what_counts(score, change, verdict):
    assert verdicts(season(score, change), "IT9QAA") == [verdict]


def test_again_from_other_locators_or_with_another_prefix(score):
    island = {"GRIDSQUARE": "JM78VU"}
    again = [{}, {"MODE": "CW"}, {"GRIDSQUARE": "JM89FL"}, {"MY_GRIDSQUARE": "JM68BQ"}]
    prefixes = [{"CALL": f"{prefix}/IK8QBB", **island} for prefix in ("ID9", "IT9", "IT9")]
    assert [bool(value) for value in points(season(score, *again, *prefixes), "IT9QAA")] == [1, 0, 1, 1, 1, 1, 0]


@pytest.mark.parametrize(
    ("call", "locator", "ranking", "warns"),
    [
        ("IK2QAA", "JM68BQ", "from-sicily", True),
        ("IK2QAA/9", "JM77GL", "from-sicily", False),
        ("IK2QAA", "JM78VU", "to-sicily", False),
        ("IT9QAA/8", "JM78VU", "to-sicily", False),
        ("IT9QAA", "JN61FT", "to-sicily", True),
    ],
)
def test_the_place_decides_and_in_shared_squares_the_call(score, call, locator, ranking, warns):
    results = season(score, {"STATION_CALLSIGN": call, "MY_GRIDSQUARE": locator})
    assert (list(table(results)), any("call_says" in code for code in codes(results))) == ([ranking], warns)


def test_the_manager_can_place_a_station(score):
    change = {"STATION_CALLSIGN": "IK2QAA", "MY_GRIDSQUARE": "JM78VU"}
    assert list(table(season(score, change, **{"decisions.toml": decision("IK2QAA", "inside")}))) == ["from-sicily"]


def test_a_station_inside_and_outside_is_in_both_rankings(score):
    away = {"MY_GRIDSQUARE": CALABRIA, "CALL": "IT9QCC", "GRIDSQUARE": SICILY, "BAND": "3cm"}
    assert table(season(score, {}, away)) == {"from-sicily": [(1, "IT9QAA", KM)], "to-sicily": [(1, "IT9QAA", KM * 8)]}


def test_the_share_outside_sicily_is_marked_under_half(score):
    local = [{"CALL": call, "GRIDSQUARE": "JM68BQ"} for call in ("IT9QCC", "IT9QDD")]
    half, third = (season(score, {}, *local[:count]).rankings[0].standings[0] for count in (1, 2))
    assert (half.figure("outside_share"), half.marks, third.figure("outside_share"), third.marks) == (
        50,
        [],
        33,
        ["outside_share"],
    )


def test_a_plaque_and_two_diplomas(score):
    logs = {
        f"{n}.adi": adif({"STATION_CALLSIGN": f"IT9QA{n}", "MY_GRIDSQUARE": f"JM77G{n}", "TIME_ON": "1000"}, **USUAL)
        for n in "ABCD"
    }
    assert [s.awards for s in score("smac", logs).rankings[0].standings] == [["plaque"], ["diploma"], ["diploma"], []]
