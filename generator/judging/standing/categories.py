"""Each entry's category: what it declared, where the rules move it, and what the manager decided."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import PurePosixPath
from typing import NamedTuple

from generator.judging.entries.gathering import is_listener
from generator.judging.entries.model import Entry
from generator.judging.standing.model import Party
from generator.judging.standing.parties import Parties
from generator.judging.standing.phrases import longest_phrase
from generator.problems import Message, Problem, say, warning
from generator.radio.calls import base_call, is_portable
from generator.readers.log import Log
from generator.readers.values.folding import words
from generator.rules.compiled import CategoryRules, Rules
from generator.rules.formulas import Formula
from generator.rules.settings import spelt_like, suggestion

NO_CATEGORY = warning(
    "no_category", "The section “{section}” names no category, so {call} is in {category}. A decision can change that."
)
SEVERAL_CATEGORIES = warning(
    "several_categories",
    "The files of {call} name different categories; {category} counts. A decision can change that. To rank each band "
    'on its own, set by = ["band", "category"] under [ranking].',
)
MOVED = warning("moved", "{call} was moved from “{old}” to “{new}”. {cause}")
OWN_SUMMIT = warning("own_summit", "The summit of {call} does not count. {cause}")
NO_POWER = warning(
    "no_power",
    "{call} declared no power, and {category} allows {limit} W. Ask for it, and give it in a “correct” decision.",
)

Reclassified = Mapping[tuple[str, str | None], str]  # by base call and band


def category_named(text: str, rules: Rules) -> str | None:
    """The category whose longest phrase is in the text; on a draw, the one whose id opens it, then the first."""
    said = words(text)

    def fit(category: CategoryRules) -> tuple[int, bool]:
        phrases = [" ".join(words(category.id)), *category.settings.sections]
        return longest_phrase(text, phrases), said[:1] == words(category.id)

    best = max(rules.categories.values(), key=fit)
    return best.id if fit(best)[0] else None


def category_in_name(log: Log, rules: Rules) -> str | None:
    if not rules.contest.entries.category_from_file_name:
        return None
    name, call = re.sub("(?<=[a-z]{3})(?=[A-Z])", " ", PurePosixPath(log.file).stem).upper(), log.station.call
    # In IK2XYZ-P.edi, the P is part of the call.
    return category_named(
        re.sub(rf"{re.escape(base_call(call))}[-_ ]P(?![A-Z])", " ", name) if is_portable(call) else name, rules
    )


def declared_category(log: Log, rules: Rules) -> str | None:
    return category_named(log.station.section, rules) or category_in_name(log, rules)


def only_band(log: Log) -> str | None:
    bands = set(log.bands) or {qso.band or "" for qso in log.qsos}
    return bands.pop() or None if len(bands) == 1 else None


def has_several_bands(log: Log, rules: Rules) -> bool:
    category = declared_category(log, rules)
    return len(rules.categories[category].bands if category else rules.bands) > 1


def in_single_band_categories(entry: Entry, rules: Rules) -> bool:
    """Whether its logs name several categories that share no band, so that it is ranked in each."""
    declared = {declared_category(log, rules) for log in entry.logs} if len(entry.logs) > 1 else ()
    bands = [band for category in declared if category for band in rules.categories[category].bands]
    return None not in declared and len(declared) > 1 and len(bands) == len(set(bands))


class Categorised(NamedTuple):
    categories: dict[Log, str]
    fits: bool  # False where it misses its category's limits and has nowhere to go
    reasons: list[Message]
    problems: list[Problem]


class _Choice(NamedTuple):
    category: str
    fits: bool = True
    reasons: Sequence[Message] = ()
    problems: Sequence[Problem] = ()


class Classifier:
    def __init__(self, rules: Rules, parties: Parties, reclassified: Reclassified) -> None:
        self._rules, self._parties, self._reclassified = rules, parties, reclassified
        self._by_qso = any(category.qsos for category in rules.categories.values())

    def classify(self, entry: Entry) -> Categorised:
        """The category can differ on each band that is ranked apart. An empty one is left to the QSOs."""
        by_band = "band" in self._rules.contest.ranking.by or in_single_band_categories(entry, self._rules)
        groups: dict[str | None, list[Log]] = {}
        for log in sorted(entry.logs, key=lambda log: log in entry.check_logs):
            groups.setdefault(only_band(log) if by_band else None, []).append(log)
        categories: dict[Log, str] = {}
        fits, reasons, problems = True, list[Message](), list[Problem]()
        for band, logs in groups.items():
            ruled = self._reclassified.get((entry.base, band)) or self._reclassified.get((entry.base, None))
            listens = self._rules.contest.entries.listeners and is_listener(logs[0])
            choice = _Choice(ruled or "") if ruled or (self._by_qso and not listens) else self._choose(entry, logs)
            categories.update(dict.fromkeys(logs, choice.category))
            fits &= choice.fits
            reasons += choice.reasons
            problems += () if logs[0] in entry.check_logs else choice.problems
        fault = self._parties.summits.find(entry.station.reference).fault if "reference" in self._rules.parts else None
        if fault and not reasons:
            problems.append(OWN_SUMMIT.at(entry.logs[0].file, call=entry.call, cause=fault))
            reasons.append(problems[-1].message)
        return Categorised(categories, fits, reasons, problems)

    def _choose(self, entry: Entry, logs: list[Log]) -> _Choice:
        rules, file = self._rules, logs[0].file
        logs = [log for log in logs if log not in entry.check_logs] or logs
        category, problems = self._declared(entry, logs)
        power = max((log.station.power for log in logs if log.station.power is not None), default=entry.station.power)
        reasons: list[Message] = []
        for _ in rules.categories:
            limits = rules.categories[category]
            if limits.settings.max_power is not None and power is None:
                problems.append(NO_POWER.at(file, call=entry.call, category=category, limit=limits.settings.max_power))
            cause = self._missed_limit(entry, power, limits)
            if cause is None:
                break
            if limits.otherwise is None:
                return _Choice(category, False, [*reasons, cause], problems)
            category = self._target(limits.otherwise, self._parties.of_station(entry.station, category))
            old, new = rules.category_name(limits.id), rules.category_name(category)
            problems.append(MOVED.at(file, call=entry.call, old=old, new=new, cause=cause))
            reasons.append(problems[-1].message)
        return _Choice(category, True, reasons, problems)

    def _declared(self, entry: Entry, logs: list[Log]) -> tuple[str, list[Problem]]:
        rules, first = self._rules, logs[0]
        if rules.contest.entries.listeners and is_listener(first):
            return rules.contest.entries.listeners, []
        if rules.category_by:
            given = rules.category_by.evaluate(self._parties.of_station(entry.station, ""))
            if category := spelt_like(given, rules.categories):
                return category, []
        named = [
            *(category_named(log.station.section, rules) for log in logs),
            *(category_in_name(log, rules) for log in logs),
        ]
        declared = list(dict.fromkeys(filter(None, named)))
        declared.sort(key=lambda name: -len(rules.categories[name].bands) if len(logs) > 1 else 0)
        category = (
            declared[0]
            if declared
            else self._target(rules.default_category, self._parties.of_station(entry.station, ""))
        )
        if len(declared) > 1:
            return category, [SEVERAL_CATEGORIES.at(first.file, call=entry.call, category=category)]
        if not declared and len(rules.categories) > 1 and rules.contest.entries.warn_on_default:
            section = first.station.section
            return category, [NO_CATEGORY.at(first.file, section=section, call=entry.call, category=category)]
        return category, []

    def _missed_limit(self, entry: Entry, power: Decimal | None, category: CategoryRules) -> Message | None:
        limit = category.settings.max_power
        if limit is not None and power is not None and power > limit:
            return say("It declared {power} W, and the limit is {limit} W.", power=power, limit=limit)
        if category.requires and not category.requires.evaluate(self._parties.of_station(entry.station, category.id)):
            fault = self._parties.summits.find(entry.station.reference).fault
            if "summit" in category.requires.names and not entry.station.reference:
                return say("Its log gives no summit reference.")
            return fault or say("It does not meet the condition “{condition}”.", condition=category.requires.source)
        return None

    def _target(self, formula: Formula, party: Party) -> str:
        category: str = formula.evaluate(party)
        if category not in self._rules.categories:
            raise formula.failure(
                say(
                    "“{category}” is not a category. {fix}",
                    category=category,
                    fix=suggestion(category, self._rules.categories),
                )
            )
        return category
