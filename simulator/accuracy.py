"""Holds the cross-check against the truth of simulated contests: python -m simulator.accuracy"""

import tempfile
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

from generator.radio.calls import base_call
from generator.repository.editions import Repository
from generator.scoring.results import Results
from simulator.editions import write_edition
from simulator.scenarios import SCENARIOS, Simulation
from simulator.writers import files_of

CONTESTS = ("iaru-r1", "nrau-baltic", "nmd", "qrp-day")
CLOCK = "wrong clock"


@dataclass
class Tally:
    """Counts lines whose true partner sent a log for the band, and for clocks the logs."""

    planted: Counter[tuple[str, str]] = field(default_factory=Counter)  # by verdict and kind of mistake
    found: Counter[tuple[str, str]] = field(default_factory=Counter)
    given: Counter[str] = field(default_factory=Counter)  # by verdict

    def count(self, truth: str, mistake: str, verdict: str, right: bool) -> None:
        self.planted[truth, mistake] += 1
        self.found[truth, mistake] += right
        self.given[verdict] += 1

    def recall(self, verdict: str, mistake: str) -> float:
        return self.found[verdict, mistake] / self.planted[verdict, mistake]

    def precision(self, verdict: str) -> float:
        return sum(count for (truth, _), count in self.found.items() if truth == verdict) / self.given[verdict]


def measure(seeds: Iterable[int]) -> Tally:
    tally = Tally()
    for seed in seeds:
        for contest in CONTESTS:
            simulation = SCENARIOS[contest](Random(f"{contest} {seed}"), 2026)
            with tempfile.TemporaryDirectory() as root:
                write_edition(Path(root), f"{contest}/2026", simulation)
                _compare(simulation, Repository(Path(root)).results(f"{contest}/2026"), tally)
    return tally


def _compare(simulation: Simulation, results: Results, tally: Tally) -> None:
    bands = {station: {line.band for line in station.log} for station in simulation.plan.stations if station.format}
    for station in bands:
        entry = results.entries.get(base_call(station.call))
        if entry is None:
            continue
        shifts = sorted((line.qso.minute or 0) - (line.minute or 0) for line in entry.lines)
        corrected = shifts[len(shifts) // 2]
        if station.clock_ahead:
            tally.count(CLOCK, CLOCK, CLOCK if corrected else "", abs(corrected - station.clock_ahead) <= 1)
        elif any(shifts):
            tally.given[CLOCK] += 1
        for name, _, truths in files_of(station):
            lines = sorted((line for line in entry.lines if line.log.file == name), key=lambda line: line.qso.line)
            for truth, line in zip(truths, lines, strict=True):
                if truth.partner and truth.band in bands.get(truth.partner, ()):
                    blames_right = truth.verdict != "busted_call" or line.probable_call == truth.partner.call
                    tally.count(
                        truth.verdict,
                        truth.mistake or "none",
                        line.verdict,
                        line.verdict == truth.verdict and blames_right,
                    )


def table(tally: Tally) -> str:
    rows = ["| Mistake | Right verdict | Planted | Recall | Precision of the verdict |", "|---|---|--:|--:|--:|"]
    for (verdict, mistake), planted in sorted(tally.planted.items()):
        shares = f"{tally.recall(verdict, mistake):.2%} | {tally.precision(verdict):.2%}"
        rows.append(f"| {mistake} | {'corrected' if verdict == CLOCK else f'`{verdict}`'} | {planted:,} | {shares} |")
    return "\n".join(rows)


if __name__ == "__main__":
    print(table(measure(range(20))))
