"""A verdict and its reason for every line. Repeats are left to the scoring, which knows what scored."""

from collections.abc import Container, Mapping

from generator.judging.crosscheck.evidence import Evidence
from generator.judging.entries.model import Entry, Judgement, Line, km_between
from generator.judging.standing.parties import Parties
from generator.judging.verdicts.own_faults import Limits, part_name, within
from generator.judging.verdicts.texts import faulty_texts
from generator.problems import Message, Problem, say, warning
from generator.radio.bands import BANDS
from generator.radio.calls import is_portable
from generator.rules.compiled import Rules

FAULTY_TEXT = warning("faulty_text", "{cause} The QSO still counts.")

_NO_LOG = say("The partner sent no log.")
_NO_LOG_FOR_BAND = say("The partner sent no log for this band.")
_UNIQUE = say("The partner sent no log and is in no other log.")
_NOT_IN_LOG = say("The partner’s log does not hold this QSO.")
_BAND_UNKNOWN = say("The band is unknown, so this station counts as often as the category has bands.")
_DISCOURAGED = say("The rules ask to keep this frequency free. It costs nothing.")


class Judge:
    def __init__(
        self,
        rules: Rules,
        period: range,
        entries: Mapping[str, Entry],
        registrations: Container[str],
        parties: Parties,
        evidence: Evidence,
    ) -> None:
        self._rules, self._entries, self._registrations = rules, entries, registrations
        self._parties, self._evidence, self._limits = parties, evidence, Limits(rules, period)
        self._minutes, self._discouraged = rules.contest.cross_check.minutes, rules.contest.frequencies.discouraged
        self._has_text, self._has_reference = "text" in rules.parts, "reference" in rules.parts
        self._summit_facts = [name for name, fact in rules.facts.items() if {"summit", "category"} <= {*fact.names}]
        self._by_band = "band" in rules.contest.ranking.by
        self._has_areas = bool(rules.contest.areas)
        self._by_qso = [(name, rule.qsos.evaluate) for name, rule in rules.categories.items() if rule.qsos]

    def judge(self, entry: Entry, problems: list[Problem]) -> None:
        text_rule = self._rules.contest.exchange.text
        text_faults = faulty_texts(entry.lines, text_rule) if self._has_text else {}
        for line in entry.lines:
            self._establish_facts(line)
            if self._has_areas:
                problems += self._parties.new_doubts(line)
            with_text = self._has_text and self._rules.text_when.evaluate(line)
            if line.miscopied and not with_text:
                line.miscopied = tuple(part for part in line.miscopied if part != "text")
            text_fault = text_faults.get(line) if with_text else None
            if text_fault and text_rule.faulty == "warn":
                problems.append(FAULTY_TEXT.at(line.log.file, line.qso.line, cause=text_fault))
                line.remark, text_fault = text_fault, None
            line.verdict, line.reason = line.ruling or self._own_fault(line, with_text, text_fault) or self._check(line)
            if not line.band:
                line.remark = _BAND_UNKNOWN
            elif self._discouraged and line.qso.khz and within(line.qso.khz, self._discouraged):
                line.remark = _DISCOURAGED

    def _establish_facts(self, line: Line) -> None:
        qso, partner, worked_entry = line.qso, line.partner, self._entries.get(line.base)
        if partner and qso.received != partner.qso.sent:
            line.miscopied = self._evidence.miscopied(qso.received, partner.qso.sent)
        own_locator, locator = qso.sent.get("locator", ""), qso.received.get("locator", "")
        own_reference, reference = "", ""
        if self._has_reference:
            own_reference, reference = qso.sent.get("reference", ""), self._reference_worked(line, worked_entry)
        category = line.entry.categories[line.log]
        worked_category = worked_entry.category if worked_entry else ""
        if self._by_band and partner and partner.entry is worked_entry:
            worked_category = partner.entry.categories[partner.log]
        line.own = self._parties[line.own_call, own_locator, own_reference, category]
        line.worked = self._parties[qso.call, locator, reference, worked_category]
        if reference and line.worked.summit and not all(getattr(line.worked, name) for name in self._summit_facts):
            line.remark = say(
                "The partner is in “{category}”, so its reference does not count.",
                category=self._rules.category_name(worked_category),
            )
        line.km = km_between(line.own, line.worked)
        line.band_factor = self._rules.band_factors.get(line.band, 1)
        line.category = category or next((n for n, takes in self._by_qso if takes(line)), "")

    def _reference_worked(self, line: Line, worked_entry: Entry | None) -> str:
        """The partner's reference, if it was logged as the partner sent it."""
        logged = line.qso.received.get("reference", "")
        if line.partner:
            sent = line.partner.qso.sent.get("reference", "")
        elif worked_entry and worked_entry.bands:
            sent = worked_entry.station.reference
        else:
            sent = logged
        if logged and sent and self._evidence.same("reference", logged, sent):
            line.remark = self._parties.summits.find(sent).fault
            return sent
        if sent:
            line.remark = say("The partner’s reference {reference} is missing or miscopied.", reference=sent)
        elif logged:
            line.remark = say("The partner’s log gives no reference.")
        return ""

    def _own_fault(self, line: Line, with_text: bool, text_fault: Message | None) -> Judgement | None:
        limits = self._limits
        if reason := limits.period(line):
            return "out_of_period", reason
        if fault := limits.tuning(line.category, line.band, line.mode, line.qso.khz):
            return fault
        if reason := limits.completeness(line, with_text):
            return "incomplete", reason
        if reason := limits.permission(line) or text_fault:
            return "not_allowed", reason
        return None

    def _check(self, line: Line) -> Judgement:
        partner = line.partner
        if partner and line.base != partner.entry.base:
            return "busted_call", say("The log of {call} holds this contact.", call=partner.own_call)
        if self._rules.needs_portable.evaluate(line) and not is_portable(line.qso.call):
            return "busted_call", say("The call must be logged with /P.")
        if partner is None:
            return self._check_unpaired(line)
        if line.minute and partner.minute and (apart := abs(line.minute - partner.minute)) > self._minutes:
            figures = {"minutes": apart, "limit": self._minutes}
            return "time_mismatch", say("The two logs are {minutes} minutes apart, and {limit} are allowed.", **figures)
        for part in line.miscopied:
            if part in self._rules.compared:
                values = {"logged": line.qso.received[part], "sent": partner.qso.sent[part], "part": part_name(part)}
                return "busted_exchange", say(
                    "Miscopied {part}: “{logged}” was logged and “{sent}” was sent.", **values
                )
        return "confirmed", None

    def _check_unpaired(self, line: Line) -> Judgement:
        worked = self._entries.get(line.base)
        if worked is None:
            known = line.base in self._registrations or self._parties.logs_naming[line.base] > 1
            return ("no_log", _NO_LOG) if known else ("unique", _UNIQUE)
        if not worked.bands.issuperset([line.band] if line.band else self._rules.categories[line.category].bands):
            return "no_log", _NO_LOG_FOR_BAND
        near = line.near_miss
        if near and near.band and near.band != line.band:
            return "not_in_log", say("The partner logged it on {band}.", band=BANDS[near.band].label)
        if near and near.mode != line.mode:
            return "not_in_log", say("The partner logged it in {mode}.", mode=near.mode)
        return "not_in_log", _NOT_IN_LOG
