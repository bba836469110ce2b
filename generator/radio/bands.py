"""Amateur bands, by their ADIF names in lower case."""

import re
from functools import cache
from typing import NamedTuple


class BandLabel(str):
    """Its decimal point follows the reader's language."""


class Band(NamedTuple):
    name: str
    low_khz: int
    high_khz: int
    written: str
    nicknames_mhz: tuple[int, ...] = ()  # figures that people use for the band, though they may lie outside it

    @property
    def label(self) -> BandLabel:
        return BandLabel(self.written)


BANDS = {
    band.name: band
    for band in (
        Band("2190m", 135, 138, "2190 m"),
        Band("630m", 472, 479, "630 m"),
        Band("560m", 501, 504, "560 m"),
        Band("160m", 1_800, 2_000, "160 m"),
        Band("80m", 3_500, 4_000, "80 m"),
        Band("60m", 5_060, 5_450, "60 m", (5,)),
        Band("40m", 7_000, 7_300, "40 m"),
        Band("30m", 10_100, 10_150, "30 m", (10,)),
        Band("20m", 14_000, 14_350, "20 m"),
        Band("17m", 18_068, 18_168, "17 m", (18,)),
        Band("15m", 21_000, 21_450, "15 m"),
        Band("12m", 24_890, 24_990, "12 m", (24,)),
        Band("10m", 28_000, 29_700, "10 m"),
        Band("8m", 40_000, 45_000, "40 MHz"),
        Band("6m", 50_000, 54_000, "50 MHz"),
        Band("5m", 54_000, 69_900, "60 MHz"),
        Band("4m", 70_000, 71_000, "70 MHz"),
        Band("2m", 144_000, 148_000, "144 MHz", (145,)),
        Band("1.25m", 222_000, 225_000, "222 MHz", (220,)),
        Band("70cm", 420_000, 450_000, "432 MHz", (430, 432, 433, 435)),
        Band("33cm", 902_000, 928_000, "902 MHz", (900,)),
        Band("23cm", 1_240_000, 1_300_000, "1296 MHz", (1200, 1296, 1300)),
        Band("13cm", 2_300_000, 2_450_000, "2.3 GHz", (2320, 2400)),
        Band("9cm", 3_300_000, 3_500_000, "3.4 GHz", (3400,)),
        Band("6cm", 5_650_000, 5_925_000, "5.7 GHz", (5600, 5700, 5760)),
        Band("3cm", 10_000_000, 10_500_000, "10 GHz", (10_368,)),
        Band("1.25cm", 24_000_000, 24_250_000, "24 GHz", (24_048,)),
        Band("6mm", 47_000_000, 47_200_000, "47 GHz", (47_088,)),
        Band("4mm", 75_500_000, 81_500_000, "76 GHz", (75_000, 76_000)),
        Band("2.5mm", 119_980_000, 123_000_000, "122 GHz", (119_000, 120_000, 122_000)),
        Band("2mm", 134_000_000, 149_000_000, "134 GHz", (142_000, 144_000, 150_000)),
        Band("1mm", 241_000_000, 250_000_000, "241 GHz", (248_000,)),
        Band("submm", 300_000_000, 7_500_000_000, "300 GHz+"),
    )
}
BAND_ORDER = {name: index for index, name in enumerate(BANDS)}
_NICKNAMES = {mhz * 1000: band.name for band in BANDS.values() for mhz in band.nicknames_mhz}
_OTHER_NAMES = {
    "1.2cm": "1.25cm",
    "12mm": "1.25cm",
    "5cm": "6cm",
    "75m": "80m",
    "light": "submm",
    "432ghz": "70cm",  # a logger's slip
}
_FIGURE = re.compile(r"([0-9]{1,12}(?:\.[0-9]{1,9})?)(khz|mhz|ghz|k|g|)")
_KHZ_PER_UNIT = {"khz": (1,), "k": (1,), "mhz": (1e3,), "ghz": (1e6,), "g": (1e6,), "": (1e3, 1, 1e6)}
_KHZ_PER_HZ = 1e-3
_SEVERAL = re.compile(r"[0-9]{1,9}(?:[.,][0-9](?![0-9]))?\s?(?:[kmg]hz|[cm]?m\b)?")


class Tuning(NamedTuple):
    band: str | None
    khz: float | None  # only where the text gives a real frequency, not just the name of a band


@cache
def band_of(khz: float) -> str | None:
    inside = (band.name for band in BANDS.values() if band.low_khz <= khz <= band.high_khz)
    return next(inside, None) or _NICKNAMES.get(round(khz))


@cache
def tune(text: str, unit: str = "") -> Tuning:
    """Read a band's name or a frequency: `2m`, `1,3 GHz`, `144.300`. `unit` applies where the text has none."""
    text = text.lower().replace(" ", "").replace("'", "").replace(",", ".").replace("ггц", "ghz").replace("мгц", "mhz")
    text = re.sub(r"(?<=\d)(?:mt|metri|meters?|metres?)\.?$", "m", text)
    text = text.replace(".", "", 1) if text.count(".") == 2 else text  # 10,368.100
    if text in BANDS or text in _OTHER_NAMES:
        return Tuning(_OTHER_NAMES.get(text, text), None)
    figure = _FIGURE.fullmatch(text)
    if not figure:
        return Tuning(None, None)
    scales = _KHZ_PER_UNIT[figure[2]] if figure[2] else (*_KHZ_PER_UNIT[unit], *_KHZ_PER_UNIT[""], _KHZ_PER_HZ)
    for scale in scales:
        khz = round(float(figure[1]) * scale, 3)
        if (band := band_of(khz)) and (figure[2] or not _in_a_smaller_unit(float(figure[1]), khz)):
            names_band = khz == BANDS[band].low_khz or khz in _NICKNAMES or figure[2].startswith("g")
            return Tuning(band, None if names_band else khz)
    return Tuning(None, round(float(figure[1]) * scales[0], 3) or None)


def _in_a_smaller_unit(figure: float, khz: float) -> bool:
    """The band above 300 GHz is so wide that any figure lands in it, and 144 GHz is no longer given to amateurs."""
    if band_of(khz) == "submm":
        return any(band_of(figure * scale) not in (None, "submm") for scale in (1, _KHZ_PER_HZ))
    return band_of(khz / 1000) == "2m"


@cache
def band_in_column(text: str, likely: tuple[str, ...]) -> Tuning:
    """Under the heading “band”, 80 means metres and 144 MHz. 70 can be either, and the likely bands decide."""
    if not text.isdigit():
        return tune(text)
    in_mhz, by_length = tune(text + "mhz"), [tune(text + unit) for unit in ("m", "cm")]
    named = [in_mhz] if in_mhz.khz is None and len(text) > 1 and text not in ("10", "24", "40") else []
    readings = [found for found in (*named, *by_length, tune(text), tune(text + "ghz")) if found.band]
    return next((found for found in readings if found.band in likely), next(iter(readings), tune(text)))


def bands_named(text: str) -> tuple[str, ...]:
    """Every band in a heading such as `50/144/430 MHz`. Nobody heads a log with 10, 24 or 40 and means MHz."""
    text = {"10": "10 GHz", "24": "24 GHz", "40": "40m"}.get(text.strip(), text)
    if band := tune(text).band:
        return (band,)
    named = (tune(figure).band for figure in _SEVERAL.findall(text.lower()))
    return tuple(dict.fromkeys(band for band in named if band))
