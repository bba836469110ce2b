"""The data of each kind of chart. The templates draw them as inline SVG."""

import math
from typing import NamedTuple

from generator.problems import Message


class Axis(NamedTuple):
    top: int
    ticks: list[int]


class Columns(NamedTuple):
    title: Message
    unit: Message
    labels: list[object]
    values: list[int]
    axis: Axis
    kind: str = "columns"


class Bars(NamedTuple):
    title: Message
    rows: list[tuple[object, int]]
    kind: str = "bars"


class Scatter(NamedTuple):
    title: Message
    unit: Message
    points: list[tuple[str, float, float]]
    x: Axis
    y: Axis
    limit: int | None
    kind: str = "scatter"


class Stacks(NamedTuple):
    title: Message
    rows: list[tuple[str, list[tuple[int, int]]]]  # each call with its slots and their grams
    x: Axis
    limit: int
    kind: str = "stacks"


Chart = Columns | Bars | Scatter | Stacks


def round_step(span: float, most_steps: int) -> int:
    """The smallest of 1, 2, 5, 10, 20… that covers the span."""
    magnitude = 10 ** math.floor(math.log10(max(1, span / most_steps)))
    return int(next(factor * magnitude for factor in (1, 2, 5, 10) if factor * magnitude * most_steps >= span))


def axis_to(largest: float) -> Axis:
    step = round_step(largest, 5)
    top = max(1, math.ceil(largest / step)) * step
    return Axis(top, list(range(0, top + 1, step)))
