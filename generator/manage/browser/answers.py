"""What the page shows of a station, as plain data."""

from urllib.parse import quote

from generator.manage.browser.voice import Voice
from generator.problems import Message
from generator.publish.language.display_names import FIGURES, STATUSES, VERDICTS, division_name, figure_name
from generator.publish.views.report import Reporter, Row
from generator.radio.calls import base_call
from generator.radio.modes import MODES
from generator.rules.arithmetic import Terms
from generator.rules.compiled import OVERALL
from generator.scoring.documents import number
from generator.scoring.model import ScoredEntry
from generator.scoring.results import Results
from generator.scoring.standings import Standing

# Without the other logs, these say nothing.
_UNCHECKED = ("no_log", "unique", "confirmed")


def station_answer(results: Results, entry: ScoredEntry, voice: Voice) -> dict[str, object]:
    reporter, station, limit = Reporter(results), entry.station, results.edition.contest.entries.max_weight
    known = ((name, getattr(station, name)) for name in ("site", "canton", "locator", "reference", "altitude", "power"))
    return {
        "call": entry.call,
        "base": entry.base.lower(),
        "facts": [[voice(Message(FIGURES[name])), voice(value)] for name, value in known if value],
        "status": "" if entry.status == "ranked" else voice(Message(STATUSES[entry.status])),
        "reasons": [*map(voice, entry.reasons)],
        "weight": limit
        and {
            "grams": station.weight,
            "limit": limit,
            "parts": [[p.description, p.grams, p.weighed] for p in station.components],
        },
        "standings": [_standing(standing, results, reporter, voice) for standing in results.standings[entry.base]],
        "qsos": [_qso(reporter.row(line), voice) for line in entry.lines],
        "mail": _mail(results, entry),
    }


def _sum(terms: Terms, voice: Voice) -> str:
    return " ".join(term if isinstance(term, str) else voice(term.value) for term in terms)


def _standing(standing: Standing, results: Results, reporter: Reporter, voice: Voice) -> dict[str, object]:
    rules = results.edition.rules
    steps = [
        [voice(figure_name(s.name, rules)), _sum(s.terms, voice), voice(s.value)] for s in reporter.steps(standing)
    ]
    return {"name": voice(division_name(standing.division, rules)), "score": number(standing.score), "steps": steps}


def _qso(row: Row, voice: Voice) -> dict[str, object]:
    line, is_fault = row.line, row.line.verdict not in _UNCHECKED
    return {
        "cells": [row.time, line.qso.call or "–", f"{voice(row.band)} {line.mode}", row.sent, row.received],
        "fault": voice(Message(VERDICTS[line.verdict][0])) if is_fault else "",
        "why": " ".join(map(voice, filter(None, (line.reason if is_fault else None, line.remark)))),
        "place": f"{line.log.file}:{line.qso.line}",
        "sum": _sum(row.terms, voice),
        "points": voice(line.points),
    }


def _mail(results: Results, entry: ScoredEntry) -> dict[str, object]:
    """The subject and the files' names that the rules ask for."""
    contest, used = results.edition.contest, {line.mode for line in entry.lines}
    gaps = {
        "category": "" if entry.category == OVERALL else entry.category,
        "edition": results.edition.name,
        "mode": "-".join(mode for mode in MODES if mode in used),
    }
    subject = " ".join(contest.log_name.format(call=base_call(entry.call), **gaps).split()).strip("_- ")
    files = sorted({log.file for log in entry.logs})
    stem = "".join(each if each.isalnum() or each in "-_" else "_" for each in subject)
    names = {
        file: f"{stem}{f'_{number}' if len(files) > 1 else ''}{'.' + file.rpartition('.')[2] if '.' in file else ''}"
        for number, file in enumerate(files, 1)
    }
    address = contest.logs_to or ""
    link = address if address.startswith("http") else f"mailto:{quote(address, '@')}?subject={quote(subject)}"
    return {"to": address, "subject": subject, "link": link, "names": names}
