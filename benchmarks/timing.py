"""The time and memory of whole processes."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import NamedTuple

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
    seconds: float
    megabytes: float


def _run(command: list[str]) -> Cost:
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(time.perf_counter() - started, usage.ru_maxrss / 1024)


def _median_of(runs: int, command: list[str], prepare: Callable[[], object]) -> Cost:
    costs = []
    for _ in range(runs):
        prepare()
        costs.append(_run(command))
    return Cost(median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def vetta(runs: int, *arguments: object, prepare: Callable[[], object] = lambda: None) -> Cost:
    return _median_of(runs, [str(Path(sys.executable).with_name("vetta")), *map(str, arguments)], prepare)


def yardstick(runs: int, logs: Path) -> float:
    """What the package `cabrillo` takes just to parse a folder of logs."""
    return _median_of(runs, [sys.executable, "-c", _PARSE_ALL, str(logs)], lambda: None).seconds
