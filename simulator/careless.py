"""A station's log as a spreadsheet of random layout, with private details planted anywhere."""

import io
from collections.abc import Callable
from datetime import datetime, timedelta
from random import Random

from generator.publish.downloads.workbook import new_workbook, write_row
from generator.radio.bands import BANDS
from generator.radio.minutes import to_datetime
from simulator.careless_words import HEADINGS, LABELS, PRIVATE, TOTALS, WEIGHT_HEADINGS
from simulator.model import Logged, Station
from simulator.writers import MARK

Rows = list[list[str]]
Cell = Callable[[int, Logged], str]
_DATES = ("%d/%m/%Y", "%Y-%m-%d", "%d.%m.%y", "%d/%m", "%d %b", "%d %B %Y", "%a %d.%m.")
_TIMES = ("%H:%M", "%H%M", "%H.%M", "%Hh%M", "%H:%M:00")


def careless_log(station: Station, random: Random, one_day: bool) -> tuple[str, bytes]:
    """A file's suffix and content."""
    blocks = [_station_rows(station, random), _qso_rows(station, random, one_day)]
    blocks += [_weight_rows(station, random)] if station.components else []
    if random.random() < 0.4:
        random.shuffle(blocks)
    if random.random() < 0.4:
        blocks.append([[f"73 {random.choice(PRIVATE['name'])}"], [random.choice(PRIVATE["street"])]])
    blocks[0] = [[MARK], [], *blocks[0]]
    one_sheet = [row for block in blocks for row in (*block, [])]
    if random.random() < 0.5:
        delimiter = random.choice(";\t,")
        quoted = ([f'"{cell}"' if delimiter in cell else cell for cell in row] for row in one_sheet)
        return ".csv", "\n".join(delimiter.join(row) for row in quoted).encode(random.choice(("utf-8", "utf-16")))
    data, margin = io.BytesIO(), [""] * random.choice((0, 0, 1, 2))
    with new_workbook(data) as book:
        for rows in random.choice((blocks, [one_sheet])):
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                write_row(
                    sheet, number, [*margin, *(int(cell) if cell.isdigit() and len(cell) < 5 else cell for cell in row)]
                )
    return ".xlsx", data.getvalue()


def _station_rows(station: Station, random: Random) -> Rows:
    values = {"call": station.call, **station.fixed, "section": station.section}
    values |= {"power": f"{station.data['power']} W" if "power" in station.data else ""}
    values |= {"altitude": f"{station.data['altitude']} m" if "altitude" in station.data else ""}
    values |= {"site": station.data.get("site", "")}
    values |= {name: random.choice(choices) for name, choices in PRIVATE.items() if random.random() < 0.7}
    pairs = [(random.choice(LABELS[name]), value) for name, value in values.items() if value]
    random.shuffle(pairs)
    shapes: tuple[Rows, ...] = (
        [[label, value] for label, value in pairs],
        [[f"{label}:", "", value] for label, value in pairs],
        [[f"{label}: {value}"] for label, value in pairs],
        [[cell for pair in pairs[at : at + 2] for cell in pair] for at in range(0, len(pairs), 2)],
        [[label for label, _ in pairs], [value for _, value in pairs]],
    )
    return random.choice(shapes)


def _weight_rows(station: Station, random: Random) -> Rows:
    unit, headings = random.choice(("", " g")), random.choice(WEIGHT_HEADINGS)
    rows = [list(headings), *([name, f"{grams}{unit}"] for _, name, grams in station.components)]
    total = sum(grams for _, name, grams in station.components if "nur Log" not in name)
    return [*rows, [random.choice(TOTALS), f"{total}{unit}"]] if random.random() < 0.6 else rows


def _qso_rows(station: Station, random: Random, one_day: bool) -> Rows:
    lines, columns = sorted(station.log, key=lambda line: line.minute), _columns(station, random, one_day)
    groups = list(columns)
    for _ in range(random.choice((0, 0, 1, 3))):
        groups.insert(random.randrange(len(groups)), groups.pop(random.randrange(len(groups))))
    cells = [pair for group in groups for pair in group]
    rows = [[cell(number, line) for _, cell in cells] for number, line in enumerate(lines, 1)]
    for row in random.sample(rows, random.choice((0, 0, 0, 1))):
        row.insert(random.randrange(len(row)), "")
    headings = [random.choice(HEADINGS[name]) if random.random() < 0.9 else "" for name, _ in cells]
    if random.random() < 0.1:
        headings.insert(random.randrange(len(headings)), "")
    return [headings, *rows] if random.random() < 0.85 else rows


def _columns(station: Station, random: Random, one_day: bool) -> list[list[tuple[str, Cell]]]:
    """In groups that stay together when columns are moved."""
    dates, times, marked = random.choice(_DATES), random.choice(_TIMES), random.random() < 0.1
    parts = [part for part in ("rst", "serial", "text") if any(part in line.sent for line in station.log)]

    def moment(line: Logged, hours: int = 0) -> datetime:
        return to_datetime(line.minute) + timedelta(hours=hours)

    def exchanged(side: str, part: str) -> tuple[str, Cell]:
        def cell(_: int, line: Logged) -> str:
            value = (line.sent if side == "sent" else line.received).get(part, "")
            return "/".join(value) if marked and part == "rst" else value

        return f"{side}.{part}", cell

    in_pairs = [exchanged(side, part) for part in parts for side in ("sent", "received")]
    in_halves = [exchanged(side, part) for side in ("sent", "received") for part in parts]
    optional: list[tuple[float, str, Cell]] = [
        (0.3, "number", lambda number, _: str(number)),
        (0.6 if one_day else 1, "date", lambda _, line: f"{moment(line):{dates}}"),
        (0.15, "local", lambda _, line: f"{moment(line, 2):{times}}"),
        (1, "time", lambda _, line: f"{moment(line):{times}}"),
        (1, "call", lambda _, line: line.call if random.random() < 0.8 else line.call.lower()),
        (0.3, "name", lambda *_: random.choice(PRIVATE["name"])),
        (1 if station.bands != ["80m"] else 0.2, "band", lambda _, line: BANDS[line.band].label),
        (1 if station.bands != ["80m"] else 0.3, "mode", lambda _, line: line.mode),
    ]
    after: list[tuple[float, str, Cell]] = [
        *((float("locator" in station.fixed), *exchanged("received", part)) for part in ("locator", "reference")),
        (0.2 * ("locator" in station.fixed), "sent.locator", lambda *_: station.fixed["locator"]),
        (0.3, "km", lambda *_: str(random.randint(5, 400))),
        (0.3, "note", lambda *_: random.choice(("", "", "QSB", *PRIVATE["phone"], *PRIVATE["name"]))),
        (0.1, "spare", lambda *_: ""),
    ]
    first, last = (
        [[(name, cell)] for share, name, cell in each if random.random() < share] for each in (optional, after)
    )
    return [*first, random.choice((in_halves, in_halves, in_pairs)), *last]
