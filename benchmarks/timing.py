"""The time and memory of whole processes."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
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


def vetta(runs: int, *arguments: object, prepare: Callable[[], object] = lambda: None) -> Cost:
    """The fastest run, since other work on the machine can only ever add time."""
    costs = []
    for _ in range(runs):
        prepare()
        costs.append(_run([str(Path(sys.executable).with_name("vetta")), *map(str, arguments)]))
    return min(costs)


def yardstick(runs: int, logs: Path) -> float:
    """What the package `cabrillo` takes just to parse a folder of logs."""
    return min(_run([sys.executable, "-c", _PARSE_ALL, str(logs)]).seconds for _ in range(runs))
