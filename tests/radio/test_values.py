import pytest

from generator.radio.bands import bands_named, tune
from generator.radio.calls import base_call, clean_call, is_call, operating_prefix
from generator.radio.locators import distance_km, is_locator, probable_locator, ring_distance
from generator.radio.modes import clean_mode
from generator.radio.references import parse_reference
from generator.radio.swissgrid import to_position


@pytest.mark.parametrize("typed", ["HB9XYZ", "hb9xyz/p", "ID9/HB9XYZ", " HB9XYZ / P", "VP2E/HB9XYZ/QRP"])
def test_a_station_is_its_base_call(typed):
    assert base_call(clean_call(typed)) == "HB9XYZ"


def test_unusual_calls_are_calls():
    assert all(is_call(clean_call(call)) for call in ["OE/DL8XYZ/P", "9A0X", "BV100", "4U1ITU", "IØXYZ"])
    assert not any(is_call(call) for call in ["ERROR", "599", "", "<B>"])


@pytest.mark.parametrize(
    ("call", "prefix"),
    [("IT9XYZ/P", "IT9"), ("IK2XYZ/9", "IK9"), ("IK2XYZ/IT9", "IT9"), ("IT9/DL1XYZ", "IT9"), ("IT9XYZ/8", "IT8")],
)
def test_a_designator_overrides_the_home_prefix(call, prefix):
    assert operating_prefix(call) == prefix


@pytest.mark.parametrize(
    ("one", "other", "km"), [("JO55WW", "JO65FR", 44), ("JN99LC", "JN95LI", 418), ("JN45GL", "JN45GL", 1)]
)
def test_distance_is_truncated_plus_one(one, other, km):
    assert distance_km(one, other) == distance_km(other, one) == km


def test_rings_take_the_larger_step():
    assert [ring_distance("JN89", other) for other in ("JN89", "JO70", "JN38", "KN12")] == [0, 1, 5, 7]


def test_locators_are_validated():
    assert not is_locator("JN46ZZ")
    assert not is_locator("J099AA")
    assert probable_locator("J099AA") == "JO99AA"


@pytest.mark.parametrize(
    ("band", "spellings"),
    [
        ("6m", "50 MHz"), ("2m", "144|145 MHz"), ("70cm", "430|432MHz|435 MHz"),
        ("23cm", "1,3 GHz|1.3 GHz|1296 MHz|1.2G"),
        ("13cm", "2,3|2,3 GHz|2.4G"), ("9cm", "3,4 GHz"), ("6cm", "5,7|5,7 GHz"), ("3cm", "10|10 GHz|10G"),
        ("1.25cm", "24 GHz"), ("6mm", "47|47 GHz"), ("4mm", "76 GHz"), ("2.5mm", "120 GHz|122 GHz"),
        ("2mm", "134 GHz|144 GHz"), ("1mm", "248 GHz"),
    ],
)  # fmt: skip
def test_band_headings(band, spellings):
    assert {bands_named(text) for text in spellings.split("|")} == {(band,)}


def test_a_heading_can_name_several_bands():
    assert bands_named("50/144/430 MHz") == ("6m", "2m", "70cm")


def test_a_band_edge_is_no_frequency():
    assert [tune(text, "khz") for text in ("3500", "3521", "144")] == [("80m", None), ("80m", 3521), ("2m", None)]


def test_modes():
    assert [clean_mode(text) for text in ("PH", "cw-u", "USB", "FT8", "")] == ["SSB", "CW", "SSB", "DIGITAL", None]


def test_spellings_of_a_reference_are_equal():
    assert all(parse_reference(text).matches(parse_reference("I/TO-313")) for text in ("TO-313", "to313", "I/TO 313"))
    assert not parse_reference("HB/TO-313").matches(parse_reference("I/TO-313"))


@pytest.mark.parametrize(
    "coordinates", [(600_000, 200_000), (2_600_000, 1_200_000), (200_000, 600_000), (7.43864, 46.95108)]
)
def test_the_swiss_grid_starts_in_bern(coordinates):
    assert to_position(*coordinates) == pytest.approx((46.95108, 7.43864), abs=1e-4)


@pytest.mark.parametrize(("text", "band"), [("0.502", "560m"), ("40.680", "8m"), ("60.100", "5m"), ("54", "6m")])
def test_the_rarer_bands_of_adif(text, band):
    assert tune(text, "mhz").band == band


@pytest.mark.parametrize(("text", "khz"), [("144300.000", 144_300), ("432200", 432_200), ("144300000", 144_300)])
def test_a_frequency_in_the_wrong_unit(text, khz):
    assert tune(text, "mhz").khz == khz


@pytest.mark.parametrize("name", ["FSK441", "JT4", "ISCAT", "olivia"])
def test_the_digital_modes_of_adif(name):
    assert clean_mode(name) == "DIGITAL"
