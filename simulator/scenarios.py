"""The stations and circumstances of each kind of contest."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from random import Random
from string import ascii_uppercase

from generator.radio.locators import distance_km
from generator.rules.calendar import day_in
from simulator import places
from simulator.contacts import make_contacts
from simulator.mistakes import Mistakes
from simulator.model import Plan, Station
from simulator.writers import MARK, files_of

# Slot, and the choices for it with their grams.
_GEAR = (
    (1, (("KX2", 400), ("KX3", 700), ("FT-817", 1170), ("IC-705", 1100), ("QCX mini", 200), ("QMX", 220),
         ("K1", 680), ("KX2", 400))),
    (2, (("LiFePO4 3 Ah", 380), ("LiPo 2.2 Ah", 190), ("LiFePO4 6 Ah", 760), ("Pb 12 V 4 Ah", 1500))),
    (3, (("In-ear", 20), ("Porta Pro", 60))),
    (4, (("Palm Pico", 45), ("Palm Mini", 95), ("Paddle + MH-31", 240))),
    (5, (("Dipol 2 × 19 m", 380), ("EFHW 40 m", 260), ("Inverted V", 430), ("Doublet + ATU", 720))),
    (6, (("RG-174, 10 m", 140), ("RG-58, 10 m", 370), ("Twinlead", 110))),
    (7, (("GFK 10 m", 1300), ("GFK 6 m", 650), ("Carbon 7 m", 320))),
    (8, (("Dyneema", 60), ("Nylon", 150))),
)  # fmt: skip
_RADIOS = ("FT-817", "IC-705", "FT-818", "IC-9700", "FT-991A", "IC-202", "FT-817")
_ANTENNAS = ("Yagi 4 el.", "Yagi 6 el.", "Yagi 9 el.", "Moxon", "Quad 3 el.")
_SUMMIT_NAMES = [
    "Larice",
    "Camoscio",
    "Falco",
    "Ginepro",
    "Nebbia",
    "Cristallo",
    "Aquila",
    "Rododendro",
    "Faggio",
    "Vento",
    "Lupo",
    "Brina",
    "Sorgente",
]


@dataclass
class Simulation:
    plan: Plan
    lists: dict[str, str] = field(default_factory=dict)  # registrations.csv and summits.csv

    def run(self, random: Random, likely: Callable[[Station, Station], float] | None = None) -> "Simulation":
        Mistakes(self.plan, random).plant(make_contacts(self.plan, random, likely))
        return self

    def files(self, settings: str = "") -> Iterator[tuple[str, str]]:
        period = "".join(
            f"{key} = {at:%Y-%m-%dT%H:%M:%SZ}\n" for key, at in (("start", self.plan.start), ("end", self.plan.end))
        )
        yield "edition.toml", f"simulated = true\n{period}{settings}"
        yield from self.lists.items()
        yield from ((name, text) for station in self.plan.stations for name, text, _ in files_of(station))


def _calls(random: Random, first_letters: str = "Q") -> Callable[[str], str]:
    """Three-letter suffixes that start with Q are seldom issued, as they would read like Q codes."""
    taken: set[str] = set()

    def call(prefix: str) -> str:
        while (found := prefix + random.choice(first_letters) + "".join(random.choices(ascii_uppercase, k=2))) in taken:
            pass
        taken.add(found)
        return found

    return call


def _regulars(random: Random, prefixes: Sequence[str], count: int) -> list[str]:
    """Drawn from a pool that is the same each year, so that stations have a history."""
    pool = Random(0)
    call = _calls(pool)
    return random.sample([call(pool.choice(prefixes)) for _ in range(count + count // 3)], count)


def _period(year: int, rule: str, hour: int, hours: int) -> tuple[datetime, datetime]:
    start = datetime.combine(day_in(rule, year), datetime.min.time(), UTC) + timedelta(hours=hour)
    return start, start + timedelta(hours=hours)


def _within_reach(reach_km: int) -> Callable[[Station, Station], float]:
    return lambda one, other: 0.5 ** (distance_km(one.fixed["locator"], other.fixed["locator"]) / reach_km)


def nmd(random: Random, year: int, size: int = 40) -> Simulation:
    start, end = _period(year, "third Sunday of July", 6, 4)
    calls = _regulars(random, ["HB9"], size + 25)
    sites = random.sample(places.SWISS_SITES * (size // 44 + 1), size + 3)
    stations, rows = (
        [],
        [f"# {MARK}".replace("log", "list"), "call,registered_on,mode,site,canton,altitude_m,east,north"],
    )
    for index, (site, canton, east, north, altitude) in enumerate(sites):
        modes = random.choices((["CW"], ["CW", "CW", "SSB"], ["SSB"]), (5, 4, 1))[0]
        data = {
            "site": site,
            "canton": canton,
            "altitude": str(altitude),
            "east": f"{east * 1000:.0f}",
            "north": f"{north * 1000:.0f}",
        }
        station = Station(
            f"{calls[index]}/P", ["80m"], modes, "nmd" if index < size else None, random.uniform(0.5, 2.2)
        )
        is_late = index == 11
        station.sends_text, station.data = not is_late, {**data, "power": random.choice(("3", "5", "5", "10", "12"))}
        station.components = [(slot, *random.choice(choices)) for slot, choices in _GEAR]
        if index % 9 == 4:
            station.components.append((9, "Tablet (nur Log)", 480))
        if index == 7:
            station.components.append((10, "PA 50 W + Pb 7 Ah", 4300))
        stations.append(station)
        registered = start.date() - timedelta(3 if is_late else random.randint(5, 40))
        rows.append(",".join([station.call, str(registered), "/".join(dict.fromkeys(modes)), *data.values()]))
    abroad = _calls(random)
    others = [
        *calls[size + 3 :],
        *(abroad(random.choice(("DL1", "DK5", "F5", "OE9", "IK2", "ON4"))) for _ in range(16)),
    ]
    stations += [Station(call, ["80m"], ["CW", "CW", "SSB"], None, random.uniform(0.1, 0.6)) for call in others]
    plan = Plan(start, end, stations, size * 28, serials=False, once_per_mode=True, half_time_repeat=True)
    return Simulation(plan, {"registrations.csv": "\n".join([*rows, ""])}).run(random)


def _italians(random: Random, count: int, on_summits: int, association: str) -> tuple[list[Station], str]:
    """Stations on 144 MHz, the first of them on invented summits, and the list of those."""
    prefixes = [f"{prefix}{area}" for prefix in ("IK", "IZ", "IW", "IU") for area, *_ in places.ITALIAN_REGIONS]
    stations, summits = [], [MARK.replace("log", "list"), "reference,name,altitude_m,valid_from"]
    for index, call in enumerate(_regulars(random, prefixes, count)):
        _, region, mountains, plain = random.choice([found for found in places.ITALIAN_REGIONS if found[0] == call[2]])
        high = index < on_summits
        station = Station(
            call + "/P" * high, ["2m"], ["SSB", "SSB", "CW"], activity=random.uniform(0.3, 1.5) * (2.5 if high else 1)
        )
        station.fixed = {"locator": places.locator_near(random, *(mountains if high else plain), 0.22)}
        altitude = random.randint(900, 2600) if high else random.randint(20, 400)
        power = random.choice(("0.5", "2.5", "5") if high else ("10", "50", "100"))
        station.data = {
            "power": power,
            "altitude": str(altitude),
            "transceiver": random.choice(_RADIOS),
            "antenna": random.choice(_ANTENNAS),
        }
        if high:
            station.fixed["reference"] = f"{association}{region}-{900 + index}"
            name = f"{random.choice(('Monte', 'Cima', 'Punta', 'Corno'))} {random.choice(_SUMMIT_NAMES)}"
            summits.append(f"{station.fixed['reference']},{name},{altitude},2010-07-01")
        stations.append(station)
    return stations, "\n".join([*summits, ""])


def qrp_day(random: Random, year: int, size: int = 96) -> Simulation:
    stations, summits = _italians(random, size + size // 4, size // 3, "")
    for index, station in enumerate(stations):
        station.section = "Attivatore" if "reference" in station.fixed else "Cacciatore"
        station.format = random.choice(("sheet", "sheet", "edi", "edi", "adif")) if index < size else None
    stations[3].data["power"] = "10"
    plan = Plan(*_period(year, "third Sunday of September", 8, 5), stations, size * 11, serials=False)
    return Simulation(plan, {"summits.csv": summits}).run(random, _within_reach(110))


def ferragosto(random: Random, year: int, size: int = 64) -> Simulation:
    stations, summits = _italians(random, size + size // 3, size // 4, "I/")
    for index, station in enumerate(stations):
        category = (
            "QP" if "reference" in station.fixed else ("F", "P", "F", "FM", "4F", "4P", "QF", "P", "F")[index % 9]
        )
        station.section, station.file_prefix, station.format = category, f"{category}_", "edi" if index < size else None
        station.bands = (
            ["70cm"] if category[0] == "4" else random.choice((["2m", "70cm"], ["6m", "2m", "2m", "70cm"], ["2m"]))
        )
        station.modes = ["FM"] if category == "FM" else ["SSB", "SSB", "SSB", "CW", "FM"]
        station.call += "/P" * (category in ("P", "4P"))
        if category in ("FM", "QF"):
            station.data["power"] = "5"
    stations[2].data["power"] = "20"
    plan = Plan(*_period(year, "15 August", 7, 4), stations, size * 13)
    return Simulation(plan, {"summits.csv": summits}).run(random, _within_reach(120))


def smac(random: Random, year: int, size: int = 24) -> Simulation:
    call, stations = _calls(random), []
    for index in range(size + size // 4):
        prefix, *place = (
            (random.choice(("IT9", "IT9", "IW9")), *random.choice(places.SICILY))
            if index % 2
            else random.choice(places.AROUND_SICILY)
        )
        bands = ["23cm", "3cm", *random.sample(("13cm", "6cm", "1.25cm"), random.randint(0, 2))]
        station = Station(call(str(prefix)), bands, ["SSB", "SSB", "CW", "FM"], None, random.uniform(0.4, 2))
        station.format = random.choice(("edi", "adif")) if index < size else None
        station.fixed = {
            "locator": places.locator_near(random, float(place[0]), float(place[1]), 0.02 if prefix == "9H1" else 0.08)
        }
        stations.append(station)
    plan = Plan(*_period(year, "1 June", 0, 92 * 24), stations, size * 10, serials=False, wrong_clocks=0)

    def likely(one: Station, other: Station) -> float:
        return _within_reach(260)(one, other) * (1 if "9" in (one.call[2], other.call[2]) else 0.03)

    return Simulation(plan).run(random, likely)


def vhf(random: Random, year: int, size: int = 120, qsos_each: int = 50) -> Simulation:
    """For `iaru-r1`: EDI logs with serials and locators. A third of the stations send none."""
    call, stations = _calls(random, ascii_uppercase), []
    for index in range(size + size // 2):
        bands = ["2m", *(band for band, share in (("70cm", 0.4), ("23cm", 0.2)) if random.random() < share)]
        prefix = random.choice(("OK1", "OK2", "OM3", "SP9", "DL1", "OE3", "HA5", "9A2"))
        station = Station(
            call(prefix), bands, ["SSB", "SSB", "CW"], "edi" if index < size else None, random.uniform(0.2, 2)
        )
        station.fixed, station.section = (
            {"locator": places.locator_near(random, 49, 16, 2.5)},
            random.choice(("SINGLE", "MULTI")),
        )
        stations.append(station)
    return Simulation(Plan(*_period(year, "third Sunday of January", 8, 3), stations, size * qsos_each * 2 // 3)).run(
        random
    )


def hf(random: Random, year: int, size: int = 166, qsos_each: int = 112, busiest: float = 0) -> Simulation:
    """For `nrau-baltic`: Cabrillo logs with serials and counties. `busiest` is one station's share of all activity."""
    call, stations = _calls(random, ascii_uppercase), []
    for _ in range(size):
        station = Station(
            call(random.choice(("ES", "LY", "YL", "OH", "SM", "LA", "OZ")) + str(random.randint(1, 8))),
            ["80m", "40m"],
            ["CW"],
        )
        station.format, station.activity = "cabrillo", random.uniform(0.3, 2)
        station.fixed, station.section = (
            {"county": "".join(random.choices("ABKLMRSTUV", k=2))},
            random.choice(("LOW", "HIGH")),
        )
        stations.append(station)
    stations[0].activity += busiest * size
    return Simulation(Plan(*_period(year, "second Sunday of January", 9, 2), stations, size * qsos_each // 2)).run(
        random
    )


SCENARIOS: dict[str, Callable[..., Simulation]] = {
    "nmd": nmd, "qrp-day": qrp_day, "ferragosto": ferragosto, "smac": smac, "iaru-r1": vhf, "nrau-baltic": hf,
}  # fmt: skip
