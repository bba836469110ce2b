"""Whom a station reached: its map as a list, and a chart of distance by direction."""

import math
from typing import NamedTuple

from generator.publish.maps.markers import LOST, Places
from generator.publish.views.charts import round_step
from generator.scoring.model import ScoredEntry

RADIUS = 100
_SECTORS = 16


class Reached(NamedTuple):
    call: str
    place: str
    km: int
    bearing: int
    lost: bool


class Reach(NamedTuple):
    stations: list[Reached]  # the farthest first
    rings: list[tuple[int, float]]  # kilometres and radius
    wedges: str  # an SVG path: the longest QSO in each direction
    dots: str  # likewise, one for each station


def reach_of(entry: ScoredEntry, places: Places) -> Reach | None:
    found: dict[tuple[int, int], Reached] = {}
    for path in sorted(filter(None, map(places.path, entry.lines)), key=lambda path: path.state):
        far = places.markers[path.far]
        place = " ".join(filter(None, (far["site"], far["locator"])))
        found.setdefault(path[:2], Reached(far["call"], place, path.km, path.bearing, path.state == LOST))
    if not found:
        return None
    stations = sorted(found.values(), key=lambda station: (-station.km, station.call))
    counted = [station for station in stations if not station.lost]
    step = round_step(max((station.km for station in counted), default=1), 4)
    rings = range(step, max((station.km for station in counted), default=1) + step, step)
    scale, width = RADIUS / rings[-1], 360 / _SECTORS
    longest = {round(station.bearing / width) % _SECTORS: station.km * scale for station in reversed(counted)}
    wedges = (
        f"M0 0L{_point((sector - 0.5) * width, r)}A{r:.1f} {r:.1f} 0 0 1 {_point((sector + 0.5) * width, r)}z"
        for sector, r in sorted(longest.items())
    )
    dots = (f"M{_point(station.bearing, station.km * scale)}h0" for station in counted)
    return Reach(stations, [(km, round(km * scale, 1)) for km in rings], "".join(wedges), "".join(dots))


def _point(bearing: float, radius: float) -> str:
    return f"{radius * math.sin(math.radians(bearing)):.1f} {-radius * math.cos(math.radians(bearing)):.1f}"
