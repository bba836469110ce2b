"""Warnings about judged lines that change no verdict."""

from collections.abc import Iterable, Iterator

from generator.judging.entries.model import Entry
from generator.judging.standing.parties import Parties
from generator.judging.verdicts.model import JudgedLine
from generator.judging.verdicts.texts import faulty_texts
from generator.problems import Problem, warning
from generator.rules.compiled import Rules

FAULTY_TEXT = warning("faulty_text", "{cause} The QSO still counts.")
SERIALS_RESTART = warning(
    "serials_restart", "The serial numbers of {call} start again on each band; they should run on. It costs nothing."
)


def doubtful_places(lines: Iterable[JudgedLine], parties: Parties) -> Iterator[Problem]:
    """Each at the first line in which a call and its locator contradict each other."""
    warned = set()
    for judged in lines if parties.doubts else ():
        for party in (judged.facts.own, judged.facts.worked):
            if party in parties.doubts and (party.call, party.locator) not in warned:
                warned.add((party.call, party.locator))
                file, number = judged.line.log.file, judged.line.qso.line
                yield from (doubt._replace(file=file, line=number) for doubt in parties.doubts[party])


def doubtful_exchanges(entry: Entry, lines: list[JudgedLine], rules: Rules) -> Iterator[Problem]:
    exchange = rules.contest.exchange
    if exchange.text.faulty == "warn":
        faults = faulty_texts(entry.lines, {}, exchange.text)
        for line in (judged.line for judged in lines if judged.facts.with_text and judged.line in faults):
            yield FAULTY_TEXT.at(line.log.file, line.qso.line, cause=faults[line])
    if (
        exchange.serials_run_on
        and len({each.facts.band for each in lines if each.line.sent.get("serial") == "001"}) > 1
    ):
        yield SERIALS_RESTART.at(entry.logs[0].file, call=entry.call)
