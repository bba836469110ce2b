"""A verdict and its reason for every line. Repeats are left to the scoring, which knows what scored."""

from collections.abc import Container, Iterator

from generator.judging.crosscheck.evidence import Evidence
from generator.judging.crosscheck.model import Clocks, Pairing
from generator.judging.entries.gathering import bands_sent, is_listener
from generator.judging.entries.model import Entries, Entry, Line
from generator.judging.standing.roster import Roster
from generator.judging.verdicts.model import JudgedLine, QsoFacts, Verdict
from generator.judging.verdicts.own_faults import OwnFaults, within
from generator.judging.verdicts.part_names import part_name
from generator.judging.verdicts.texts import faulty_texts, impossible_text
from generator.judging.verdicts.timing import Timing
from generator.problems import Message, say
from generator.radio.bands import BANDS
from generator.radio.calls import is_portable
from generator.rules.loading import Edition

_CONFIRMED = Verdict("confirmed")
_NO_LOG = Verdict("no_log", say("The partner sent no log."))
_NO_LOG_FOR_BAND = Verdict("no_log", say("The partner sent no log for this band."))
_CUT_SHORT = Verdict("no_log", say("The partner’s log breaks off before this QSO."))
_UNIQUE = Verdict("unique", say("The partner sent no log and is in no other log."))
_NOT_IN_LOG = Verdict("not_in_log", say("The partner’s log does not hold this QSO."))
_BAND_UNKNOWN = say("The band is unknown, so this station counts as often as the category has bands.")
_TIME_USED_UP = say("The station had used up its operating time.")
_MOST_IN_TOLERANCE = 40  # QSOs of one station, each side of a time
_DISCOURAGED = say("The rules ask to keep this frequency free. It costs nothing.")


class Referee:
    def __init__(
        self,
        edition: Edition,
        entries: Entries,
        registrations: Container[str],
        clocks: Clocks,
        pairing: Pairing,
        roster: Roster,
        evidence: Evidence,
        timing: Timing,
    ) -> None:
        self._rules, contest = edition.rules, edition.contest
        self._registrations, self._clocks, self._pairing = registrations, clocks, pairing
        self._rulings, self._logs_naming = roster.rulings.lines, roster.parties.logs_naming
        self._bands_sent = {base: bands_sent(entry, edition.rules) for base, entry in entries.items()}
        self._cut_at = {
            base: max((clocks.time(line) for line in entry.lines if line.log.cut_short), default=0)
            for base, entry in entries.items()
            if any(log.cut_short for log in entry.logs)
        }
        self._faults = OwnFaults(edition.rules, evidence)
        self._entries, self._evidence, self._timing = entries, evidence, timing
        self._listening = {
            log for entry in entries.values() for log in entry.logs if contest.entries.listeners and is_listener(log)
        }
        self._minutes, self._discouraged = contest.cross_check.minutes, contest.frequencies.discouraged

    def judge(self, entry: Entry, facts: list[QsoFacts]) -> Iterator[JudgedLine]:
        """`facts` are those of the entry's lines."""
        text_rule, partners, corrected = (
            self._rules.contest.exchange.text,
            self._pairing.partners,
            self._clocks.corrected,
        )
        text_faults = faulty_texts(entry.lines, partners, text_rule) if "text" in self._rules.parts else {}
        used_up = self._time_used_up(entry, facts)
        for line, known in zip(entry.lines, facts, strict=True):
            partner, minute = partners.get(line), corrected.get(line, line.minute)
            partner_minute = corrected.get(partner, partner.minute) if partner else None
            judged = JudgedLine(line, minute, partner, partner_minute, known, _CONFIRMED)
            judged.verdict = self._verdict(judged, text_faults.get(line) if known.with_text else None, used_up)
            yield judged

    def _time_used_up(self, entry: Entry, facts: list[QsoFacts]) -> int | None:
        limit, binds, hours = self._rules.contest.operating_time, self._rules.time_limited, self._rules.hours_allowed
        if limit and binds and hours and facts and binds.evaluate(facts[0].own):
            return self._timing.time_used_up(
                map(self._clocks.minute, entry.lines), hours.evaluate(facts[0].own), limit.break_minutes
            )
        return None

    def _verdict(self, judged: JudgedLine, text_fault: Message | None, used_up: int | None) -> Verdict:
        line, remark = judged.line, judged.facts.remark
        if text_fault and self._rules.contest.exchange.text.faulty == "warn":
            remark, text_fault = text_fault, None
        if not judged.facts.band:
            remark = _BAND_UNKNOWN
        elif self._discouraged and line.qso.khz and within(line.qso.khz, self._discouraged):
            remark = _DISCOURAGED
        if self._rulings and line in self._rulings:
            return Verdict(*self._rulings[line], remark, ruled=True)
        if used_up and used_up <= (judged.minute or 0) < self._timing.whole.stop:
            return Verdict("out_of_period", _TIME_USED_UP, remark)
        verdict = self._own_fault(judged, text_fault) or self._cross_check(judged)
        return verdict._replace(remark=remark) if remark else verdict

    def _own_fault(self, judged: JudgedLine, text_fault: Message | None) -> Verdict | None:
        faults, line, facts = self._faults, judged.line, judged.facts
        if reason := self._timing.fault(judged.minute, judged.partner_minute, facts.period):
            return Verdict("out_of_period", reason)
        if fault := faults.tuning(facts.category, facts.band, line.mode, line.qso.khz):
            return fault
        if reason := faults.completeness(line, judged.partner is not None, facts, line.log in self._listening):
            return Verdict("incomplete", reason)
        if facts.with_text and (reason := impossible_text(line, judged.partner, self._rules.contest.exchange.text)):
            return Verdict("incomplete", reason)
        if reason := faults.permission(line, facts) or text_fault:
            return Verdict("not_allowed", reason)
        return None

    def _cross_check(self, judged: JudgedLine) -> Verdict:
        line, partner, ours, theirs = judged.line, judged.partner, judged.minute, judged.partner_minute
        if partner and line.base != partner.owner:
            return Verdict("busted_call", say("The log of {call} holds this contact.", call=partner.own_call))
        if self._rules.needs_portable.evaluate(judged.facts) and not is_portable(line.qso.call):
            return Verdict("busted_call", say("The call must be logged with /P."))
        if partner is None:
            return (self._heard(line) if line.log in self._listening else None) or self._check_unpaired(
                line, judged.facts
            )
        if ours and theirs and (apart := abs(ours - theirs)) > self._minutes:
            figures = {"minutes": apart, "limit": self._minutes}
            reason = say("The two logs are {minutes} minutes apart, and {limit} are allowed.", **figures)
            return Verdict("time_mismatch", reason)
        for part in judged.facts.miscopied:
            if part in self._rules.compared:
                values = {"logged": line.qso.received[part], "sent": partner.sent[part], "part": part_name(part)}
                reason = say("Miscopied {part}: “{logged}” was logged and “{sent}” was sent.", **values)
                return Verdict("busted_exchange", reason)
        return _CONFIRMED

    def _heard(self, line: Line) -> Verdict | None:
        """A listener's line is held against any QSO that the heard station made at that time."""
        theirs = self._entries[line.base].confirming if line.base in self._entries else []
        miscopies = [
            [part for part in self._evidence.miscopied(line.qso.received, other.sent) if part in self._rules.compared]
            for other in self._clocks.nearest(theirs, line, _MOST_IN_TOLERANCE)
            if self._clocks.apart(line, other) <= self._minutes and self._evidence.compatible(line, other)
        ]
        if miscopies and all(miscopies):
            return Verdict(
                "busted_exchange", say("The station’s log gives another {part}.", part=part_name(miscopies[0][0]))
            )
        return _CONFIRMED if miscopies else None

    def _check_unpaired(self, line: Line, facts: QsoFacts) -> Verdict:
        bands = self._bands_sent.get(line.base)
        if bands is None:
            return _NO_LOG if line.base in self._registrations or self._logs_naming[line.base] > 1 else _UNIQUE
        if not bands.issuperset([line.band] if line.band else self._rules.categories[facts.category].bands):
            return _NO_LOG_FOR_BAND
        if line.base in self._cut_at and self._clocks.time(line) >= self._cut_at[line.base]:
            return _CUT_SHORT
        near = self._pairing.near_misses.get(line)
        if near and near.band and near.band != line.band:
            return Verdict("not_in_log", say("The partner logged it on {band}.", band=BANDS[near.band].label))
        if near and near.mode != line.mode:
            return Verdict("not_in_log", say("The partner logged it in {mode}.", mode=near.mode))
        return _NOT_IN_LOG
