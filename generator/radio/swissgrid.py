"""Swiss grid coordinates, by swisstopo's approximate formulas (good to a few metres)."""

from generator.radio.locators import Position


def to_position(east: float, north: float) -> Position | None:
    """The place that LV03, LV95 or WGS84 figures name, or None if they are none of these."""
    if abs(east) <= 180 and abs(north) <= 90:
        return (north, east) if east or north else None
    grid = to_lv03(east, north)
    if grid is None:
        return None
    y, x = (grid[0] - 600_000) / 1e6, (grid[1] - 200_000) / 1e6
    longitude = 2.6779094 + 4.728982 * y + 0.791484 * y * x + 0.1306 * y * x**2 - 0.0436 * y**3
    latitude = 16.9023892 + 3.238272 * x - 0.270978 * y**2 - 0.002528 * x**2 - 0.0447 * y**2 * x - 0.0140 * x**3
    return latitude * 100 / 36, longitude * 100 / 36


def to_lv03(east: float, north: float) -> tuple[int, int] | None:
    """LV03 metres for LV03 or LV95 figures. Their ranges do not overlap, so the order need not be trusted."""
    east, north = max(east, north), min(east, north)
    if east > 2_000_000:
        east, north = east - 2_000_000, north - 1_000_000
    return (round(east), round(north)) if 480_000 <= east <= 840_000 and 70_000 <= north <= 300_000 else None
