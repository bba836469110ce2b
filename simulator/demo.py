"""Writes the demo editions in `logs/` anew: python -m simulator.demo"""

import shutil
import tempfile
from pathlib import Path
from random import Random
from typing import NamedTuple

from generator.manage.freeze import freeze
from generator.radio.calls import base_call
from generator.radio.locators import distance_km
from generator.radio.minutes import clock_time
from generator.repository.editions import Repository
from generator.scoring.documents import Cell, column_value, number, to_csv
from simulator.editions import PROJECT, write_edition
from simulator.model import Station
from simulator.photos import draw_landscape
from simulator.scenarios import SCENARIOS

_EXAMPLE_BONUS = """
[note]
it = "Il bonus di quota di questa edizione dimostrativa è solo un esempio: il regolamento non ne fissa il valore."
fr = "Le bonus d’altitude de cette édition de démonstration n’est qu’un exemple : le règlement n’en fixe pas la valeur."
de = "Der Höhenbonus dieser Demo-Ausgabe ist nur ein Beispiel: Das Reglement legt seinen Wert nicht fest."
en = "The altitude bonus of this demo edition is only an example: the rules do not set its value."

[parameters]
bonus_per_metre = 1
"""
_BY_CAR = (
    '{ it = "Cima raggiunta in auto.", fr = "Sommet atteint en voiture.", '
    'de = "Gipfel mit dem Auto erreicht.", en = "Reached the summit by car." }'
)
_DENIED = (
    '{ it = "Il corrispondente nega il collegamento.", fr = "Le correspondant conteste la liaison.", '
    'de = "Die Gegenstation bestreitet die Verbindung.", en = "The partner denies the contact." }'
)
_REPORTS = (
    "*Simulated report.* Two hours up through the larches, then a cold wind on top. The band opened after nine.",
    "*Resoconto simulato.* Salita nella nebbia, poi sole in vetta. Ottimi segnali dalla pianura con pochi watt.",
)


class Demo(NamedTuple):
    year: int
    settings: str = ""
    albums: int = 0
    final: bool = False


DEMOS = {
    "nmd/2025": Demo(2025, final=True),
    "nmd/2026": Demo(2026, albums=2),
    "qrp-day/2026-09": Demo(2026, albums=3),
    "smac/2026": Demo(2026),
    "ferragosto/2026": Demo(2026, _EXAMPLE_BONUS, albums=2),
}


def write_demo(root: Path, edition_id: str) -> None:
    demo, random, contest = DEMOS[edition_id], Random(edition_id), edition_id.partition("/")[0]
    simulation = SCENARIOS[contest](random, demo.year)
    stations = simulation.plan.stations
    for station in stations:
        if contest == "ferragosto":
            _claim(station)
    shutil.rmtree(root / "logs" / edition_id, ignore_errors=True)
    folder = write_edition(root, edition_id, simulation, demo.settings)
    for index, station in enumerate(stations[: demo.albums]):
        album = folder / "media" / base_call(station.call)
        for count in range(1, 3 + index % 2):
            draw_landscape(random, album / f"{count:02}.jpg")
        (album / "report.md").write_bytes(f"{_REPORTS[contest != 'nmd']}\n".encode())
    if contest == "qrp-day":
        (folder / "decisions.toml").write_bytes(_decisions(stations[5], stations[6]).encode())
    if demo.final:
        freeze(root, edition_id, accept=False)


def write_past_ranking(root: Path, contest: str, year: int) -> None:
    """An edition of which the club has kept only the ranking."""
    edition_id, random = f"{contest}/{year}", Random(f"{contest}/{year}")
    with tempfile.TemporaryDirectory() as work:
        write_edition(Path(work), edition_id, SCENARIOS[contest](random, year))
        rankings = Repository(Path(work)).results(edition_id).rankings
    rows: list[list[Cell]] = [["ranking", "rank", "call", "score", "site", "locator", "altitude_m", "weight_g"]]
    for ranking in rankings:
        for standing in ranking.standings:
            known = (column_value(standing, name) for name in ("site", "locator", "altitude", "weight"))
            rows.append(
                [ranking.id, standing.rank, standing.call, number(standing.score), *(str(v or "") for v in known)]
            )
    folder = root / "logs" / edition_id
    folder.mkdir(exist_ok=True)
    (folder / "ranking.csv").write_bytes(to_csv(rows).encode())
    (folder / "edition.toml").write_bytes(b"simulated = true\n")


def _claim(station: Station) -> None:
    """As a logger would work it out, trusting every line."""
    references = {line.received["reference"] for line in station.log if "reference" in line.received}
    for line in station.log:
        km = distance_km(station.fixed["locator"], line.received["locator"])
        station.claimed[line.band] = station.claimed.get(line.band, 0) + km * (len(references) + 1)


def _decisions(moved: Station, struck: Station) -> str:
    line = next(line for line in struck.log if line.partner and not line.partner.format)
    time = clock_time(line.minute + struck.clock_ahead)
    return (
        f'[[decision]]\ncall = "{moved.call}"\naction = "reclassify"\ncategory = "hunters"\nreason = {_BY_CAR}\n\n'
        f'[[decision]]\ncall = "{struck.call}"\naction = "strike"\nworked = "{line.call}"\ntime = "{time}"\n'
        f"reason = {_DENIED}\n"
    )


if __name__ == "__main__":
    for name in DEMOS:
        write_demo(PROJECT, name)
    write_past_ranking(PROJECT, "nmd", 2024)
