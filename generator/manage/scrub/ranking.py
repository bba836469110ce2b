"""A past ranking as a tidy table of what was read, and nothing else."""

from generator.readers.lists.model import Published
from generator.rules.formulas import exact
from generator.scoring.documents import Cell, to_csv

_HEADINGS = ("ranking", "rank", "call", "site", "locator", "altitude_m", "weight_g", "qsos", "score")


def scrub_ranking(rows: list[Published]) -> bytes:
    table: list[list[Cell]] = []
    for ranking, rank, station, score, qsos in rows:
        # Exactly three decimals would be read as thousands.
        points = f"{exact(score)}0" if exact(score * 100) % 1 else str(exact(score))
        place = station.site, station.locator, station.altitude, station.weight
        table.append([ranking, rank, station.call, *place, qsos, int(score) if score < 0 else points])
    used = [at for at in range(len(_HEADINGS)) if any(row[at] not in (None, "") for row in table)]
    return to_csv([row[at] for at in used] for row in (_HEADINGS, *table)).encode()
