"""Problems and changes as GitHub shows them: marks on lines, and a job's summary."""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING

from generator.cli.printing import NO_CHANGES, summary_of
from generator.cli.speech import spoken, translate
from generator.problems import N_, Problem

if TYPE_CHECKING:
    from generator.manage.check import Findings
    from generator.manage.diff import Difference

_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}
_GRAVEST = ("private_file", "contact_details", "contradicted", "clock_contradicted", "heavy_loss")
_LONGEST_SUMMARY = 900_000  # bytes; GitHub drops a step's summary above 1 MiB


def report(found: "Findings") -> None:
    """GitHub marks only the first 10 of each level, so the gravest come first and the summary has them all."""
    problems = sorted([*found.hints, *found.problems], key=_gravity)
    for problem in problems:
        print(annotation(problem))
    if path := os.environ.get("GITHUB_STEP_SUMMARY"):
        items = "".join(map(_item, problems)).encode(errors="replace")
        with Path(path).open("ab") as summary:
            summary.write(f"## {_as_text(spoken(summary_of(found)))}\n\n".encode())
            summary.write(
                items
                if len(items) <= _LONGEST_SUMMARY
                else items[:_LONGEST_SUMMARY].rpartition(b"\n- ")[0] + "\n- …\n".encode()
            )


def _gravity(problem: Problem) -> tuple[int, int]:
    return list(_LEVELS).index(problem.severity), (*_GRAVEST, problem.code).index(problem.code)


def annotation(problem: Problem) -> str:
    """A workflow command. Its text repeats the place, since the job's log shows nothing else."""

    def escaped(text: str, more: str = "") -> str:
        return re.sub(f"[%\r\n{more}]", lambda mark: f"%{ord(mark[0]):02X}", text)

    properties = {"file": problem.file, "line": problem.line, "title": problem.code}
    given = ",".join(f"{key}={escaped(str(value), ':,')}" for key, value in properties.items() if value)
    said = ": ".join(filter(None, (problem.place, spoken(problem.message))))
    text = "\n\n".join(filter(None, (said, problem.decision)))
    return f"::{_LEVELS[problem.severity]} {given}::{escaped(text)}"


def _as_text(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&@#~!$]", lambda mark: f"&#{ord(mark[0])};", " ".join(text.split()))


def _item(problem: Problem) -> str:
    offer = "".join(f"      {line}\n" for line in (problem.decision or "").splitlines())
    return f"- {_as_text(spoken(problem.in_full))}\n" + (f"\n{offer}\n" if offer else "")


def differences_markdown(found: "list[Difference]") -> str:
    headings = " | ".join(map(translate, (N_("Ranking"), N_("Call"), N_("Before"), N_("After"))))
    lines = ["## " + translate(N_("What moves in the rankings")), ""]
    for each in found:
        lines += [f"### {_as_text(each.edition)}", "", *([_as_text(spoken(each.remark)), ""] if each.remark else [])]
        lines += [f"| {headings} |", "|---|---|---|---|"]
        rows = ((ranking, call, spoken(before), spoken(after)) for ranking, call, before, after in each.changes)
        lines += [*(f"| {' | '.join(map(_as_text, row))} |" for row in rows), ""]
    return "\n".join(lines if found else [*lines, spoken(NO_CHANGES)])
