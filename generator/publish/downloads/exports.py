"""An edition's downloads."""

import io
import json

from generator.publish.downloads.workbook import new_workbook, write_row
from generator.publish.views.model import EditionView
from generator.publish.views.participants import weight_list
from generator.scoring.documents import Cell, json_head, json_pieces, ranking_rows, season_json, season_rows, to_csv
from generator.scoring.seasons import Season


def results_json(view: EditionView) -> bytes:
    if view.is_open:
        return "".join(json_pieces(view.results, view.problems, view.shows_qsos)).encode()
    received = [entry.call for entry in view.results.entries.values()]
    withheld = {**json_head(view.edition), "rankings": {}, "entries": [], "problems": [], "received": received}
    return (json.dumps(withheld) + "\n").encode()


def _rows(view: EditionView) -> list[list[Cell]]:
    return ranking_rows(view.results, view.rankings, view.tables)


def results_csv(view: EditionView) -> bytes:
    # The byte-order mark makes Excel read the accents.
    return to_csv(_rows(view)).encode("utf-8-sig")


def results_xlsx(view: EditionView) -> bytes:
    sheets = {"rankings": _rows(view)}
    if view.weighs and view.is_open:
        sheets["weights"] = [["call", "total_grams", "slot", "component", "grams", "weighed"]]
        sheets["weights"] += [
            [row.entry.call, row.grams, part.slot, part.description, part.grams, int(part.weighed)]
            for row in weight_list(view.results)
            for part in row.entry.station.components
        ]
    data = io.BytesIO()
    with new_workbook(data) as book:
        bold = book.add_format({"bold": True, "bottom": 1})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(f"{name} (simulated)" if view.simulated else name)
            for number, row in enumerate(rows):
                write_row(sheet, number, row, None if number else bold)
            sheet.freeze_panes(1, 0)
            sheet.autofit()
    return data.getvalue()


def season_as_json(season: Season) -> bytes:
    return (json.dumps(season_json(season)) + "\n").encode()


def season_as_csv(season: Season) -> bytes:
    return to_csv(season_rows(season, season.tables)).encode("utf-8-sig")
