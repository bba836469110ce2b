"""Prints the tables of docs/performance.md. It needs Linux, for the memory figures."""

import argparse
import shutil
import tempfile
from pathlib import Path

from benchmarks import workloads
from benchmarks.timing import Cost, vetta, yardstick

_RUNS, _LONG_RUNS = 9, 3


def _score(root: Path, edition: str, runs: int = _RUNS) -> Cost:
    return vetta(runs, "score", edition, "--root", root, "--format", "json")


def _build(root: Path, *options: str, runs: int = _LONG_RUNS) -> Cost:
    return vetta(
        runs, "build", "--root", root, *options, prepare=lambda: shutil.rmtree(root / "site", ignore_errors=True)
    )


def _targets(work: Path, cabrillo: Path | None, edi: Path | None, large: bool) -> None:
    hf, vhf, years, million = (work / name for name in ("hf", "vhf", "years", "million"))
    hf_edition = workloads.copied(hf, "nrau-baltic", cabrillo) if cabrillo else workloads.simulated(hf, "nrau-baltic")
    vhf_edition = workloads.copied(vhf, "iaru-r1", edi) if edi else workloads.simulated(vhf, "iaru-r1")
    unit = yardstick(_RUNS, hf / "logs" / hf_edition)
    print(f"B = {unit:.3f} s\n\n| Work | Seconds | In B | Target | MB |\n|---|--:|--:|--:|--:|", flush=True)

    def row(name: str, cost: Cost, target: float) -> None:
        missed = " (missed)" if cost.seconds > target * unit else ""
        print(
            f"| {name} | {cost.seconds:.2f} | {cost.seconds / unit:.2f} | {target}{missed} | {cost.megabytes:.0f} |",
            flush=True,
        )

    row(f"`score`, {'real' if cabrillo else 'simulated'} Cabrillo logs", _score(hf, hf_edition), 2.5)
    row(f"`score`, {'real' if edi else 'simulated'} EDI logs", _score(vhf, vhf_edition), 1.65)
    row("`build` of the EDI logs, four languages", _build(vhf, runs=5), 12)
    if large:
        workloads.many_editions(years, 10)
        row("`build`, 40 editions of 60 stations", _build(years), 100)
        slowest = max(_build(years, "--only", f"{contest}/2026") for contest in workloads.SHIPPED)
        row("`build --only`, the slowest contest of those", slowest, 8)
        edition = workloads.simulated(million, "nrau-baltic", size=5000, qsos_each=200)
        row("`score`, 1,000,000 QSOs in 5,000 logs", _score(million, edition, _LONG_RUNS), 100)


def _growth(work: Path) -> None:
    print("\n| Ten times the | From | Time | Memory |\n|---|---|--:|--:|", flush=True)
    for name, start, command, contest, small, large in (
        ("logs", "500 logs of 200 QSOs", "score", "nrau-baltic", {"size": 500, "qsos_each": 200}, {"size": 5000, "qsos_each": 200}),
        ("QSOs", "1,000 logs of 50", "score", "nrau-baltic", {"size": 1000, "qsos_each": 50}, {"size": 1000, "qsos_each": 500}),
        ("QSOs of one station", "1,000 QSOs", "score", "nrau-baltic", {"size": 700, "qsos_each": 12, "busiest": 1}, {"size": 7000, "qsos_each": 12, "busiest": 1}),
        ("logs", "100 stations", "build", "iaru-r1", {"size": 100}, {"size": 1000}),
        ("QSOs", "300 stations of 20", "build", "iaru-r1", {"size": 300, "qsos_each": 20}, {"size": 300, "qsos_each": 200}),
        ("editions", "4 editions", "build", None, {"years": 1}, {"years": 10}),
    ):  # fmt: skip
        costs = []
        for sizes in (small, large):
            root = work / "growth"
            if contest:
                edition = workloads.simulated(root, contest, **sizes)
            else:
                workloads.many_editions(root, sizes["years"])
            costs.append(_score(root, edition, _LONG_RUNS) if command == "score" else _build(root))
            shutil.rmtree(root)
        time, memory = (after / before for before, after in zip(*costs, strict=True))
        print(f"| {name}, `{command}` | {start} | × {time:.1f} | × {memory:.1f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("cabrillo", nargs="?", type=Path, help="a folder of NRAU-Baltic logs; simulated if absent")
    parser.add_argument("--edi", type=Path, help="a folder of EDI logs; simulated if absent")
    parser.add_argument("--quick", action="store_true", help="leave out the large workloads and the growth")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        _targets(Path(work), arguments.cabrillo, arguments.edi, not arguments.quick)
        if not arguments.quick:
            _growth(Path(work))


main()
