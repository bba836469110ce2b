"""How long somebody waits at a screen: for the preview, and for the page that checks a log."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import sync_playwright

from benchmarks.timing import Cost, Stopwatch
from tools.browser import system_chromium

_POLL_SECONDS = 0.02


@contextmanager
def _served(root: Path, *options: str) -> Iterator[str]:
    command = [str(Path(sys.executable).with_name("vetta")), "serve", "--root", str(root), "--port", "0", *options]
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, env=os.environ | {"VETTA_LANGUAGE": "en"}
    ) as server:
        try:
            yield next(word for line in server.stderr or () for word in line.split() if word.startswith("http://127."))
        finally:
            server.terminate()


def preview(watch: Stopwatch, root: Path, edition: str, runs: int = 9) -> Cost:
    """From saving one log to having the edition's new rankings page."""
    log, opener = (
        max((root / "logs" / edition).iterdir(), key=lambda path: path.stat().st_size),
        build_opener(ProxyHandler({})),
    )
    with _served(root) as address:

        def fetch(path: str) -> bytes:
            with opener.open(address + path) as reply:
                return bytes(reply.read())

        def change() -> float:
            before, started = fetch(".build"), time.perf_counter()
            log.write_bytes(log.read_bytes() + b"\n")
            while fetch(".build") == before:
                time.sleep(_POLL_SECONDS)
            fetch(f"en/{edition}/")
            return time.perf_counter() - started

        return watch.action(runs, change)


def log_check(root: Path, contest: str, log: Path, visitors: int = 3) -> tuple[float, float]:
    """Seconds from choosing the file to the answer: the first with an empty cache, and the later ones."""
    first: list[float] = []
    later: list[float] = []
    with _served(root, "--log-check") as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=system_chromium())
        for _ in range(visitors):
            with browser.new_context() as context:
                page, seconds = context.new_page(), []
                page.goto(f"{address}en/{contest}/check/")
                for _ in range(6):
                    started = time.perf_counter()
                    page.set_input_files("[data-question=log] input", log)
                    page.wait_for_function("document.querySelector('[data-score]')", timeout=120_000)
                    seconds.append(time.perf_counter() - started)
                first.append(seconds[0])
                later += seconds[1:]
    return median(first), median(later)
