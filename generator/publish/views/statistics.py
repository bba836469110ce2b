"""An edition in figures."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from generator.problems import Message, say
from generator.publish.language.display_names import VERDICTS, slot_of
from generator.publish.views.charts import Bars, Chart, Columns, Scatter, Stacks, axis_to, round_step
from generator.publish.views.participants import weight_list
from generator.radio.bands import BAND_ORDER, BANDS
from generator.radio.minutes import DAY, clock_time, to_datetime, to_minute
from generator.scoring.results import Results

_INTERVALS = (5, 10, 15, 30, 60, 120, 360, DAY, 7 * DAY, 28 * DAY)
_MOST_COLUMNS = 26
_MOST_USED = 8


class Statistics(NamedTuple):
    figures: list[tuple[Message, int]]
    charts: list[Chart]


def statistics_of(results: Results) -> Statistics:
    logged = pd.DataFrame(
        [
            (line.base, line.minute or 0, line.band, line.mode, line.facts.km, line.verdict, line.points > 0)
            for entry in results.entries.values()
            for line in entry.lines
            if line.log not in entry.void_logs
        ],
        columns=["call", "minute", "band", "mode", "km", "verdict", "scored"],
    )
    scored = logged[logged["scored"].astype(bool)]
    figures = [
        (say("Logs"), len(results.entries)),
        (say("QSOs logged"), len(logged)),
        (say("QSOs that scored"), len(scored)),
        (say("Stations worked"), int(scored["call"].nunique())),
    ]
    charts: list[Chart] = []
    if len(scored):
        charts.append(_over_time(scored, results))
        if longest := int(scored["km"].max()):
            figures.append((say("Best km"), longest))
            charts.append(_distances(scored, longest))
        charts += _shares(scored, logged)
    if results.edition.contest.entries.max_weight is not None:
        charts += _weights(results)
    return Statistics(figures, [*charts, *_altitudes(results), *_equipment(results)])


def _histogram(values: "pd.Series[int]", start: int, step: int, count: int) -> list[int]:
    bins = ((values - start) // step).clip(0, count - 1)
    return bins.value_counts().reindex(range(count), fill_value=0).tolist()


def _over_time(scored: pd.DataFrame, results: Results) -> Columns:
    start, end = to_minute(results.edition.dates.start), to_minute(results.edition.dates.end)
    step = next((step for step in _INTERVALS if step * _MOST_COLUMNS >= end - start), (end - start) // _MOST_COLUMNS)
    starts = range(start, end, step)
    labels: list[object] = [clock_time(at) if step < 360 else f"{to_datetime(at):%d.%m.}" for at in starts]
    values = _histogram(scored["minute"], start, step, len(starts))
    unit = say("UTC") if step < 360 else say("Date")
    return Columns(say("QSOs over time"), unit, labels, values, axis_to(max(values)))


def _distances(scored: pd.DataFrame, longest: int) -> Columns:
    step = round_step(longest + 1, 20)
    starts = range(0, longest + 1, step)
    values = _histogram(scored["km"], 0, step, len(starts))
    return Columns(say("QSOs by distance"), say("km"), list(starts), values, axis_to(max(values)))


def _counts(values: "pd.Series[str]") -> list[tuple[str, int]]:
    counts = ((str(value), int(count)) for value, count in values.value_counts().items() if value)
    return sorted(counts, key=lambda row: (-row[1], row[0]))


def _shares(scored: pd.DataFrame, logged: pd.DataFrame) -> Iterator[Bars]:
    bands = sorted(_counts(scored["band"]), key=lambda row: BAND_ORDER[row[0]])
    if len(bands) > 1:
        yield Bars(say("QSOs by band"), [(BANDS[band].label, count) for band, count in bands])
    if len(modes := _counts(scored["mode"])) > 1:
        yield Bars(say("QSOs by mode"), [*modes])
    yield Bars(say("Verdicts"), [(Message(VERDICTS[verdict][0]), n) for verdict, n in _counts(logged["verdict"])])


def _weights(results: Results) -> Iterator[Chart]:
    limit = results.edition.contest.entries.max_weight or 0
    weighed = [row for row in weight_list(results) if row.grams]
    if not weighed:
        return
    points = [(row.entry.call, float(row.grams or 0), float(row.points)) for row in weighed]
    grams = axis_to(max(limit, *(x for _, x, _ in points)))
    yield Scatter(
        say("Points against weight"), say("Weight, g"), points, grams, axis_to(max(y for *_, y in points)), limit
    )
    stacks = [
        (
            row.entry.call,
            [(slot_of(part.slot), part.grams) for part in row.entry.station.components if part.weighed and part.grams],
        )
        for row in weighed
    ]
    yield Stacks(say("What the stations weigh"), stacks, grams, limit)


def _altitudes(results: Results) -> Iterator[Chart]:
    limit = results.edition.contest.entries.min_altitude
    points = [
        (entry.call, float(entry.station.altitude), float(sum(found.score for found in results.standings[base])))
        for base, entry in results.entries.items()
        if limit is not None and entry.station.altitude and entry.station.altitude > 0
    ]
    if points:
        axes = axis_to(max(x for _, x, _ in points)), axis_to(max(y for *_, y in points))
        yield Scatter(say("Points against altitude"), say("Altitude, m"), points, *axes, limit)


def _equipment(results: Results) -> Iterator[Bars]:
    stations = [entry.station for entry in results.entries.values()]
    for title, names in (
        (say("Most used transceivers"), [station.transceiver for station in stations]),
        (say("Most used antennas"), [station.antenna for station in stations]),
    ):
        # FT-817, FT817 and ft 817 are one radio.
        spellings: dict[str, Counter[str]] = {}
        for name in filter(None, names):
            spellings.setdefault(re.sub(r"\W", "", name.lower()), Counter())[name] += 1
        rows = sorted(
            ((found.most_common(1)[0][0], found.total()) for found in spellings.values()), key=lambda r: (-r[1], r[0])
        )
        if rows and rows[0][1] > 1:
            yield Bars(title, [*rows[:_MOST_USED]])
