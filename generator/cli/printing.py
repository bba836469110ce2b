"""Results and problems as text for a terminal. Entrants' text can give it no command, nor GitHub's runner."""

import re
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from generator.cli.speech import counted, language, spoken, translate
from generator.problems import N_, NN_, Message, Problem, say

if TYPE_CHECKING:
    from generator.manage.add.filing import Filing
    from generator.manage.check import Findings
    from generator.manage.diff import Difference
    from generator.rules.compiled import Rules
    from generator.scoring.results import Results
    from generator.scoring.seasons import Season

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029]")
_COMMAND = re.compile(r"^(\s*):(?=:)|#(?=#\[)", re.MULTILINE)  # how GitHub's runner recognises one
_STATUSES = {
    "collecting": N_("collecting"), "provisional": N_("provisional"), "final": N_("final"),
    "published": N_("as published"), "simulated": N_("simulated"), "ranked": N_("ranked"), "checklog": N_("checklog"),
    "ineligible": N_("ineligible"), "disqualified": N_("disqualified"), "nothing": N_("no QSO scored"),
}  # fmt: skip
_HEADINGS = {"rank": say("Rank"), "call": say("Call sign")}
_NOT_RANKED = N_("Not ranked")
NO_CHANGES = say("No ranking changes.")
FILES = NN_("{count} file", "{count} files")

Said = Problem | Message | str


def harmless(text: str) -> str:
    return _COMMAND.sub(r"\g<0> ", _CONTROL.sub("?", text))


def _in_words(said: Said) -> str:
    return said if isinstance(said, str) else spoken(said.in_full if isinstance(said, Problem) else said)


def show(said: Said = "") -> None:
    print(harmless(_in_words(said)))


def tell(said: Said) -> None:
    print(harmless(_in_words(said)), file=sys.stderr, flush=True)


def _with_offer(problem: Problem) -> str:
    return _in_words(problem) + (f"\n\n{problem.decision}\n" if problem.decision else "")


def tell_all(problems: Iterable[Problem], offers: bool = False) -> None:
    for problem in problems:
        tell(_with_offer(problem) if offers else problem)


def _headed(rows: Sequence[Sequence[object]], rules: "Rules") -> str:
    """A ranking without its first column. In English, the headings are those of the CSV."""
    headings: Sequence[object] = rows[0][1:]
    if language() != "en":
        from generator.publish.language.display_names import figure_name

        named = (_HEADINGS.get(name) or figure_name(name, rules) for name in map(str, headings))
        headings = [spoken(Message("{name}", {"name": name})) for name in named]
    return table([headings, *(row[1:] for row in rows[1:])])


def table(rows: Sequence[Sequence[object]]) -> str:
    """Figures are aligned right, text left."""
    texts = [["" if cell is None else " ".join(str(cell).split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    numeric = [any(isinstance(cell, int | float) for cell in column) for column in zip(*rows, strict=True)]
    lines = (zip(row, widths, numeric, strict=True) for row in texts)
    return "\n".join("  ".join(c.rjust(w) if right else c.ljust(w) for c, w, right in line).rstrip() for line in lines)


def show_rankings(results: "Results") -> None:
    from generator.scoring.documents import ranking_rows

    edition = results.edition
    marks = ["published" if edition.published else edition.settings.status, *["simulated"] * edition.settings.simulated]
    show(f"{edition.id}: {', '.join(translate(_STATUSES[mark]) for mark in marks)}")
    for ranking in results.rankings:
        show(f"\n{ranking.id}\n{_headed(ranking_rows(results, [ranking]), edition.rules)}")
    for derived in results.tables:
        show(f"\n{derived.id}\n{_headed(ranking_rows(results, [], [derived]), edition.rules)}")
    others = [
        (entry.call, translate(_STATUSES[entry.status.replace("ranked", "nothing")])) for entry in results.unranked
    ]
    if others:
        show(f"\n{translate(_NOT_RANKED)}\n{table(others)}")


def show_season(season: "Season") -> None:
    from generator.scoring.documents import season_rows

    show(season.id)
    for found in season.tables:
        rows = [row[: 4 if found.of_clubs else None] for row in season_rows(season, [found])]
        show(f"\n{found.id}\n{_headed(rows, season.rules)}")


def show_scores(results: "Results", stations: Iterable[str]) -> None:
    from generator.scoring.documents import number
    from generator.scoring.standings import ranking_id

    headings = (N_("call"), N_("ranking"), N_("status"), N_("QSOs"), N_("lost"), N_("claimed"), N_("checked"))
    rows: list[Sequence[object]] = [[*map(translate, headings)]]
    for base in sorted(stations):
        entry = results.entries[base]
        for standing in results.standings[base]:
            qsos, claimed = len(standing.lines), "-" if standing.claimed is None else number(standing.claimed)
            figures = qsos, qsos - standing.facts.qsos, claimed, number(standing.score)
            ranking = ranking_id(standing.division, results.edition.rules)
            rows.append((entry.call, ranking, translate(_STATUSES[entry.status]), *figures))
    if len(rows) > 1:
        show(f"\n{table(rows)}")


def show_filing(filing: "Filing") -> None:
    for heading, lines in filing.account():
        show(f"\n{spoken(heading)}")
        for line in lines:
            show(f"  {spoken(line)}")


def show_findings(found: "Findings", each_file: bool) -> None:
    for reading in found.readings if each_file else ():
        if reading.logs:
            qsos = counted(NN_("{count} QSO", "{count} QSOs"), sum(len(log.qsos) for log in reading.logs))
            call = reading.logs[0].station.call or translate(N_("no call"))
            show(f"{reading.file}: {reading.kind}, {call}, {qsos}")
    for hint in found.hints:
        show(_with_offer(hint))
    show(summary_of(found))


def summary_of(found: "Findings") -> Message:
    errors, warnings = (sum(problem.severity == level for problem in found.problems) for level in ("error", "warning"))
    return say(
        "Checked {files}: {errors}, {warnings}, {hints}.",
        files=counted(FILES, len(found.readings)),
        errors=counted(NN_("{count} error", "{count} errors"), errors),
        warnings=counted(NN_("{count} warning", "{count} warnings"), warnings),
        hints=counted(NN_("{count} hint", "{count} hints"), len(found.hints)),
    )


def differences_text(found: "list[Difference]") -> str:
    lines = (
        [each.edition, *map(spoken, [*filter(None, [each.remark]), *(change.in_full for change in each.changes)])]
        for each in found
    )
    return "\n".join("\n  ".join(block) for block in lines) or spoken(NO_CHANGES)
