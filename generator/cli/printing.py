"""Results and problems as text for a terminal or for GitHub. Entrants' text can give neither a command."""

import re
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from generator.problems import Problem

if TYPE_CHECKING:
    from generator.manage.add.filing import Filing
    from generator.manage.check import Findings
    from generator.manage.diff import Difference
    from generator.scoring.results import Results
    from generator.scoring.seasons import Season

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029]")
_COMMAND = re.compile(r"^(\s*):(?=:)|#(?=#\[)", re.MULTILINE)  # how GitHub's runner recognises one
_FATES = {
    "filed": "Filed",
    "replaced": "Replaced",
    "held": "Held for you to read",
    "waiting": "Waiting",
    "passed_over": "Passed over",
    "not_understood": "Not understood",
}
_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}


def harmless(text: str) -> str:
    return _COMMAND.sub(r"\g<0> ", _CONTROL.sub("?", text))


def show(text: str = "") -> None:
    print(harmless(text))


def tell(message: Problem | str) -> None:
    print(harmless(str(message)), file=sys.stderr, flush=True)


def tell_all(problems: Iterable[Problem], offers: bool = False) -> None:
    for problem in problems:
        tell(f"{problem}\n\n{problem.decision}\n" if offers and problem.decision else problem)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def table(rows: Sequence[Sequence[object]]) -> str:
    """Figures are aligned right, text left."""
    texts = [["" if cell is None else " ".join(str(cell).split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    numeric = [any(isinstance(cell, int | float) for cell in column) for column in zip(*rows, strict=True)]
    lines = (zip(row, widths, numeric, strict=True) for row in texts)
    return "\n".join("  ".join(c.rjust(w) if right else c.ljust(w) for c, w, right in line).rstrip() for line in lines)


def show_rankings(results: "Results") -> None:
    from generator.scoring.documents import ranking_rows

    settings = results.edition.settings
    status = "as published" if results.edition.published else settings.status
    show(f"{results.edition.id}: {status}{', simulated' if settings.simulated else ''}")
    for ranking in results.rankings:
        show(f"\n{ranking.id}\n{table([row[1:] for row in ranking_rows(results, [ranking])])}")
    for derived in results.tables:
        show(f"\n{derived.id}\n{table([row[1:] for row in ranking_rows(results, [], [derived])])}")
    others = [(entry.call, entry.status.replace("ranked", "no QSO scored")) for entry in results.unranked]
    if others:
        show(f"\nNot ranked\n{table(others)}")


def show_season(season: "Season") -> None:
    from generator.scoring.documents import season_rows

    show(season.id)
    for found in season.tables:
        show(f"\n{found.id}\n{table([row[1 : 4 if found.of_clubs else None] for row in season_rows(season, [found])])}")


def show_scores(results: "Results", stations: Iterable[str]) -> None:
    from generator.scoring.documents import number
    from generator.scoring.standings import ranking_id

    rows: list[Sequence[object]] = [("call", "ranking", "status", "QSOs", "lost", "claimed", "checked")]
    for base in sorted(stations):
        entry = results.entries[base]
        for standing in results.standings[base]:
            qsos, claimed = len(standing.lines), "-" if standing.claimed is None else number(standing.claimed)
            figures = qsos, qsos - standing.facts.qsos, claimed, number(standing.score)
            rows.append((entry.call, ranking_id(standing.division, results.edition.rules), entry.status, *figures))
    if len(rows) > 1:
        show(f"\n{table(rows)}")


def show_filing(filing: "Filing") -> None:
    for fate, title in _FATES.items():
        items = [item for item in filing.items if item.fate == fate]
        before = filing.seen_before if fate == "passed_over" else 0
        if items or before or fate in ("filed", "not_understood"):
            show(f"\n{title}: {len(items) + before}")
        for item in items:
            remarks = "; ".join(remark.render() for remark in item.remarks)
            show(f"  {item.source}{f' → {item.target}' if item.target else ''}{f' ({remarks})' if remarks else ''}")
        if before:
            show(f"  {before} filed before")


def show_findings(found: "Findings", each_file: bool) -> None:
    for reading in found.readings if each_file else ():
        if reading.logs:
            qsos = counted(sum(len(log.qsos) for log in reading.logs), "QSO")
            show(f"{reading.file}: {reading.kind}, {reading.logs[0].station.call or 'no call'}, {qsos}")
    for hint in found.hints:
        show(f"{hint}\n\n{hint.decision}\n" if hint.decision else str(hint))
    counts = [counted(sum(p.severity == level for p in found.problems), level) for level in ("error", "warning")]
    show(f"Checked {counted(len(found.readings), 'file')}: {', '.join(counts)}, {counted(len(found.hints), 'hint')}.")


def annotation(problem: Problem) -> str:
    """A workflow command that marks the line in a pull request."""

    def escaped(text: str, further: str = "") -> str:
        for character in f"%\r\n{further}":
            text = text.replace(character, f"%{ord(character):02X}")
        return harmless(text)

    properties = {"file": problem.file, "line": problem.line, "title": problem.code}
    given = ",".join(f"{key}={escaped(str(value), ':,')}" for key, value in properties.items() if value)
    text = "\n\n".join(filter(None, (problem.message.render(), problem.decision)))
    return f"::{_LEVELS[problem.severity]} {given}::{escaped(text)}"


def differences_text(found: "list[Difference]") -> str:
    blocks = ("\n  ".join([each.edition, *filter(None, [each.remark]), *map(str, each.changes)]) for each in found)
    return "\n".join(blocks) or "No ranking changes."


def differences_markdown(found: "list[Difference]") -> str:
    def escaped(text: str) -> str:
        return re.sub(r"[\\`*_\[\]<>|&@#~!$]", lambda mark: f"&#{ord(mark[0])};", " ".join(text.split()))

    lines = ["## What moves in the rankings", ""]
    for each in found:
        lines += [f"### {escaped(each.edition)}", "", *([escaped(each.remark), ""] if each.remark else [])]
        lines += ["| Ranking | Call | Before | After |", "|---|---|---|---|"]
        lines += [f"| {' | '.join(map(escaped, change))} |" for change in each.changes]
        lines.append("")
    return "\n".join(lines if found else [*lines, "No ranking changes."])
