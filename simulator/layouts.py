"""Files simulated logs of random layouts, and holds each against the tidy log: python -m simulator.layouts"""

import io
import shutil
import sys
import tempfile
import zipfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import Literal, NamedTuple

from generator.manage.add.clerk import Clerk, Options
from generator.radio.calls import base_call
from generator.repository.editions import Repository
from generator.scoring.changes import outcome_of
from generator.scoring.results import Results
from simulator.careless import careless_log
from simulator.careless_words import TRACES
from simulator.editions import write_edition
from simulator.scenarios import SCENARIOS

_SIZES = {"qrp-day": 12, "nmd": 8, "ferragosto": 12, "smac": 6}
_LAYOUTS_AN_EDITION = 10


class Trial(NamedTuple):
    seed: int
    outcome: Literal["right", "warned", "silent", "leaked"]
    original: bytes


def trials(seeds: range) -> Iterator[Trial]:
    with tempfile.TemporaryDirectory() as work:
        for first in seeds[::_LAYOUTS_AN_EDITION]:
            yield from _in_one_edition(
                Path(work, str(first)), range(first, min(seeds.stop, first + _LAYOUTS_AN_EDITION))
            )


def _in_one_edition(root: Path, seeds: range) -> Iterator[Trial]:
    contest = list(_SIZES)[seeds.start // _LAYOUTS_AN_EDITION % len(_SIZES)]
    simulation, edition_id = SCENARIOS[contest](Random(seeds.start), 2026, _SIZES[contest]), f"{contest}/2026"
    folder, repository = write_edition(root, edition_id, simulation), Repository(root)
    tidy = repository.results(edition_id)
    known = {problem.message.render() for problem in tidy.problems}
    entrants = [each for each in simulation.plan.stations if each.format and each.log and not each.clock_ahead]
    for seed in seeds:
        random = Random(seed)
        station = random.choice(entrants)
        suffix, data = careless_log(station, random, one_day=contest != "smac")
        shutil.rmtree(folder)
        write_edition(root, edition_id, simulation)
        for log in tidy.entries[base_call(station.call)].logs:
            (folder / log.file).unlink()
        before, original = set(folder.iterdir()), root / f"log{suffix}"
        original.write_bytes(data)
        filing = Clerk(repository, tidy.edition, Options()).file_all([original])
        filed = [path for path in folder.iterdir() if path not in before]
        results = repository.results(edition_id)
        new = (each for each in results.problems if each.severity != "note" and each.message.render() not in known)
        warned = filing.refused or any(problem.file in [path.name for path in filed] for problem in new)
        if any(trace in _text_of(path) for path in filed for trace in TRACES):
            yield Trial(seed, "leaked", data)
        else:
            yield Trial(seed, "right" if _same(results, tidy) else "warned" if warned else "silent", data)


def _same(results: Results, tidy: Results) -> bool:
    weights = [{base: entry.station.weight for base, entry in each.entries.items()} for each in (results, tidy)]
    return outcome_of(results) == outcome_of(tidy) and weights[0] == weights[1]


def _text_of(path: Path) -> str:
    data = path.read_bytes()
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as book:
            data = b"".join(map(book.read, book.namelist()))
    return data.decode(errors="replace").lower()


if __name__ == "__main__":
    counts = Counter(trial.outcome for trial in trials(range(*map(int, sys.argv[1:] or ["2000"]))))
    print(", ".join(f"{outcome} {count} ({count / counts.total():.1%})" for outcome, count in counts.most_common()))
