"""A contest's records through the years."""

from typing import NamedTuple

import pandas as pd

from generator.problems import Message, say
from generator.publish.language.display_names import division_name
from generator.publish.views.model import ContestView, EditionView
from generator.rules.formulas import Amount
from generator.scoring.standings import Standing


class Record(NamedTuple):
    title: Message
    value: Amount
    edition: EditionView
    standing: Standing


def records_of(contest: ContestView) -> list[Record]:
    """Whoever set a figure first holds it. Simulated editions set no record once there are real ones."""
    published = [edition for edition in reversed(contest.editions) if edition.rankings]
    editions = [edition for edition in published if not edition.simulated] or published
    places = [(edition, r.id, standing) for edition in editions for r in edition.rankings for standing in r.standings]
    figures = ("score", "qsos", "best_km", "altitude", "weight")
    table = pd.DataFrame(
        [[ranking, *(float(standing.figure(name) or "nan") for name in figures)] for _, ranking, standing in places],
        columns=["ranking", *figures],
    )

    def record(title: Message, figure: str, row: object) -> Record:
        edition, _, standing = places[int(str(row))]
        return Record(title, standing.figure(figure) or 0, edition, standing)

    records = []
    for row in table.dropna(subset="score").groupby("ranking", sort=False)["score"].idxmax():
        ranking = division_name(places[row][2].division, places[row][0].rules)
        records.append(record(say("Highest score: {ranking}", ranking=ranking), "score", row))
    limits = contest.source.rules.contest.entries
    for title, figure, applies in (
        (say("Most QSOs"), "qsos", True),
        (say("Longest QSO, km"), "best_km", True),
        (say("Highest site, m"), "altitude", limits.min_altitude is not None),
        (say("Lightest station, g"), "weight", limits.max_weight is not None),
    ):
        if applies and len(known := table[figure].dropna()):
            records.append(record(title, figure, known.idxmin() if figure == "weight" else known.idxmax()))
    return records
