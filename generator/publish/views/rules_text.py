"""A contest's `rules.<lang>.md`, with its figures filled in from `contest.toml`."""

import traceback
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from generator.problems import VettaError
from generator.publish.language.locales import Locale
from generator.publish.language.safe_markdown import manager_html
from generator.radio.bands import BANDS
from generator.readers.decoding import decode
from generator.readers.refusals import LOG_LIMITS, Refused
from generator.repository.editions import Repository
from generator.rules.compiled import Rules
from generator.rules.loading import ContestRules
from generator.rules.settings import LANGUAGES, Language


class RulesText(NamedTuple):
    language: Language  # not the reader's, where that is missing
    html: Markup


def frequency_ranges(ranges: list[tuple[Decimal, Decimal]], locale: Locale) -> str:
    def shown(low: Decimal, high: Decimal) -> str:
        return f"{low}–{high} kHz" if high < 30_000 else f"{low / 1000:.3f}–{high / 1000:.3f} MHz"

    return locale.listing([shown(*limits) for limits in ranges])


def _context(rules: Rules, locale: Locale) -> dict[str, object]:
    """Plain data only: the models' methods are not for templates to call."""
    calendar = rules.contest.calendar
    return {
        **rules.contest.model_dump(warnings=False),
        "parameters": rules.parameters,
        "band_factors": rules.band_factors,
        "day": calendar.day and locale.day_rule(calendar.day),
        "last_day": calendar.last_day and locale.day_rule(calendar.last_day),
        "last_minute": datetime.combine(date(2001, 1, 1), calendar.end) - timedelta(minutes=1),
        "registration_day": calendar.registration_closes and locale.weekday(calendar.registration_closes),
        "band_names": [BANDS[band].label for band in rules.bands],
    }


def rules_text(
    repository: Repository, contest: ContestRules, locales: dict[Language, Locale], wanted: Language
) -> RulesText | None:
    for language in (wanted, "en", contest.rules.contest.language, *LANGUAGES):
        path = repository.content(contest.id) / f"rules.{language}.md"
        if path.exists():
            name = repository.files.name(path)
            try:
                source = decode(repository.files.read(path), LOG_LIMITS)
            except Refused as refusal:
                raise VettaError(name, refusal.problem(name).message.render()) from refusal
            return RulesText(language, Markup(manager_html(_fill_in(name, source, contest.rules, locales[language]))))
    return None


def _fill_in(file: str, source: str, rules: Rules, locale: Locale) -> str:
    environment = ImmutableSandboxedEnvironment(undefined=jinja2.StrictUndefined, finalize=locale.show)
    environment.filters.update(ranges=lambda ranges: frequency_ranges(ranges, locale), listing=locale.listing)
    try:
        return environment.from_string(source).render(_context(rules, locale))
    except (jinja2.TemplateError, TypeError, ValueError, ArithmeticError) as failure:
        frames = [frame for frame in traceback.extract_tb(failure.__traceback__) if frame.filename == "<template>"]
        line = getattr(failure, "lineno", None) or (frames[-1].lineno if frames else None)
        fix = "Between {{ and }} stands a key of contest.toml, like {{ cross_check.minutes }}."
        raise VettaError(file, f"{failure}. {fix}", line) from failure
