"""A progress bar for long work, shown only on a terminal."""

import sys
import time
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Self, TypeVar

if TYPE_CHECKING:
    import rich.progress

T = TypeVar("T")
_PATIENCE = 0.3  # seconds; shorter work needs no bar, nor the time it takes to import one


class Progress:
    def __init__(self, total: int = 0) -> None:
        self._total, self._done = total, 0
        self._show_at = time.monotonic() + _PATIENCE if sys.stderr.isatty() else None
        self._bar: rich.progress.Progress | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_failure: object) -> None:
        if self._bar:
            self._bar.stop()

    def track(self, items: Sequence[T]) -> Iterator[T]:
        self._total += len(items)
        for item in items:
            yield item
            self.advance()

    def advance(self) -> None:
        self._done += 1
        if self._bar is None and self._show_at is not None and time.monotonic() >= self._show_at:
            import rich.console
            import rich.progress

            self._bar = rich.progress.Progress(console=rich.console.Console(stderr=True), transient=True)
            self._bar.add_task("vetta")
            self._bar.start()
        if self._bar:
            self._bar.update(self._bar.task_ids[0], completed=self._done, total=self._total)
