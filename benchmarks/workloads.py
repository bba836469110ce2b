"""The repositories that are timed. Each is written by a process of its own, so that none inflates a memory figure."""

import shutil
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random

from generator.radio.minutes import DAY, to_datetime
from generator.readers.read import read_log
from simulator.editions import copy_contest, write_edition
from simulator.scenarios import SCENARIOS

SHIPPED = ("nmd", "qrp-day", "smac", "ferragosto")


def _simulate(root: Path, contest: str, year: int, sizes: dict[str, float]) -> None:
    write_edition(root, f"{contest}/{year}", SCENARIOS[contest](Random(f"{contest} {year}"), year, **sizes))


def simulated(root: Path, contest: str, **sizes: float) -> str:
    with ProcessPoolExecutor(1) as pool:
        pool.submit(_simulate, root, contest, 2026, sizes).result()
    return f"{contest}/2026"


def many_editions(root: Path, years: int) -> None:
    """The four shipped contests, with 60 stations a year in each."""
    with ProcessPoolExecutor(1) as pool:
        for year in range(2026 - years + 1, 2027):
            for contest in SHIPPED:
                pool.submit(_simulate, root, contest, year, {"size": 60}).result()


def copied(root: Path, contest: str, logs: Path) -> str:
    """The contest is taken to last the whole day on which most QSOs were logged."""
    copy_contest(root, contest)
    folder = root / "logs" / contest / "real"
    folder.mkdir(parents=True)
    days: Counter[int] = Counter()
    for path in logs.iterdir():
        shutil.copyfile(path, folder / path.name)
        days.update(
            qso.minute // DAY for log in read_log(path.name, path.read_bytes()).logs for qso in log.qsos if qso.minute
        )
    start, end = (to_datetime((days.most_common(1)[0][0] + later) * DAY).isoformat() for later in (0, 1))
    (folder / "edition.toml").write_text(f"start = {start}\nend = {end}\n")
    return f"{contest}/real"
