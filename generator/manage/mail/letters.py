"""The text of a receipt and of a result."""

from collections.abc import Iterator

from generator.problems import Message
from generator.publish.language.display_names import FIGURES, STATUSES, division_name
from generator.publish.language.locales import Locale
from generator.publish.views.model import EditionView
from generator.scoring.model import ScoredEntry
from generator.scoring.results import Results


def receipt(view: EditionView, alone: Results, entry: ScoredEntry, locale: Locale) -> Iterator[str]:
    """`alone` are the results of this station's logs by themselves."""
    _, station = locale.gettext, entry.station
    yield _("Your log has arrived. This is how it was read:")
    yield ""
    yield _("{name}: {value}", name=_("Call sign"), value=entry.call)
    for name in ("site", "locator", "reference", "altitude", "power", "weight"):
        if value := getattr(station, name):
            yield _("{name}: {value}", name=Message(FIGURES[name]), value=value)
    for standing in alone.standings[entry.base]:
        figures = {"total": len(standing.lines), "count": standing.facts.qsos, "score": standing.score}
        ranking = division_name(standing.division, view.rules)
        yield _(
            "{ranking}: QSOs read {total}, valid {count}; score before the cross-check {score}",
            ranking=ranking,
            **figures,
        )
    doubts = [problem for problem in alone.problems if problem.file and problem.severity != "note"]
    remarks = [f"{problem.place}: {locale.say(problem.message)}" for problem in doubts]
    told = {problem.place for problem in doubts if problem.code != "heavy_loss"}
    for line in entry.lines:
        if (
            line.points <= 0
            and line.verdict != "dupe"
            and line.reason
            and (place := f"{line.log.file}:{line.qso.line}") not in told
        ):
            remarks.append(f"{place}: {line.qso.call}: {locale.say(line.reason)}")
    yield ""
    yield (
        _("Please check this, and send the whole log again if you mend it:") if remarks else _("Nothing needs mending.")
    )
    yield from (f"- {remark}" for remark in remarks)
    if view.dates.deadline:
        yield from ("", _("Logs by {day}", day=view.dates.deadline) + ".")


def result(view: EditionView, entry: ScoredEntry, locale: Locale, link: str) -> Iterator[str]:
    _ = locale.gettext
    yield _("Here is your result ({status}):", status=Message(STATUSES[view.status]))
    yield ""
    ranked = [standing for standing in view.results.standings[entry.base] if standing.rank]
    for standing in ranked:
        figures = {"rank": standing.rank, "count": view.ranking_sizes[standing.division], "score": standing.score}
        yield _(
            "{ranking}: rank {rank} of {count}, score {score}",
            ranking=division_name(standing.division, view.rules),
            **figures,
        )
    if not ranked:
        not_ranked = _("Not ranked")
        yield _("No QSO scored.") if entry.status == "ranked" else f"{not_ranked} ({_(STATUSES[entry.status])})."
    yield from map(locale.say, entry.reasons)
    yield from (locale.label(decision.reason) for decision in view.decisions_of(entry))
    yield from ("", _("Your report explains every point:"), link)
    if view.diplomas_of(entry):
        yield from ("", _("Your diploma is attached."))
