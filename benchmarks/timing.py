"""The time and memory of whole processes."""

import math
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import NamedTuple

_SECONDS_PER_YARDSTICK = 2
_PARSE_ALL = """
import pathlib, sys
from cabrillo.parser import parse_log_file
for path in sorted(pathlib.Path(sys.argv[1]).iterdir()):
    try:
        parse_log_file(str(path), ignore_unknown_key=True, check_categories=False, ignore_order=True)
    except Exception:
        pass
"""


class Cost(NamedTuple):
    in_b: float
    seconds: float
    megabytes: float


def _run(command: list[str]) -> tuple[float, float]:
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - started, usage.ru_maxrss / 1024


class Stopwatch:
    """Times Vetta in B, which is what the package `cabrillo` takes just to parse a folder of logs."""

    def __init__(self, logs: Path) -> None:
        self._yardstick = [sys.executable, "-c", _PARSE_ALL, str(logs)]

    def action(self, runs: int, timed: Callable[[], float]) -> Cost:
        """For work inside a process that is running. `timed` returns its seconds."""
        seconds, units = zip(*((timed(), _run(self._yardstick)[0]) for _ in range(runs)), strict=True)
        return Cost(median(seconds) / median(units), median(seconds), math.nan)

    def vetta(self, runs: int, *arguments: object, prepare: Callable[[], object] = lambda: None) -> Cost:
        """Medians. B is measured between the runs, since a shared machine changes its speed by the minute."""
        costs: list[tuple[float, float]] = []
        units: list[float] = []
        for _ in range(runs):
            prepare()
            costs.append(_run([str(Path(sys.executable).with_name("vetta")), *map(str, arguments)]))
            units += (_run(self._yardstick)[0] for _ in range(math.ceil(costs[-1][0] / _SECONDS_PER_YARDSTICK)))
        seconds, megabytes = map(median, zip(*costs, strict=True))
        return Cost(seconds / median(units), seconds, megabytes)
