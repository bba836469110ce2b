"""One language: its catalogue, and its way of writing numbers and dates."""

import copy
import re
from collections.abc import Mapping
from datetime import date, datetime, time
from decimal import Decimal
from functools import cache, partial
from pathlib import Path

import babel.dates
import babel.lists
import babel.numbers

from generator.problems import N_, Message
from generator.publish.language.catalogues import catalogue
from generator.radio.bands import BandLabel
from generator.rules.calendar import WEEKDAYS, WEEKEND, Dates, parse_rule
from generator.rules.settings import Label, Language, Text

Labels = Mapping[str, Mapping[Language, str]]
NATIVE_NAMES = {"it": "Italiano", "fr": "Français", "de": "Deutsch", "en": "English"}
_REGIONS: dict[Language, str] = {"it": "it_IT", "fr": "fr_CH", "de": "de_CH", "en": "en_GB"}
_ELIDABLE = re.compile(r"\b([dD]|qu)e \{(\w+)\}")
_FIRST_OF_MONTH = {"it": "1º ", "fr": "1er "}
_WEEK_RULES = {
    "first": N_("first {weekday} of {month}"),
    "second": N_("second {weekday} of {month}"),
    "third": N_("third {weekday} of {month}"),
    "fourth": N_("fourth {weekday} of {month}"),
    "last": N_("last {weekday} of {month}"),
}
# In Italian, Sunday is the one feminine weekday, and the ordinal follows it.
_SUNDAY_RULES = {
    "first": N_("first Sunday of {month}"),
    "second": N_("second Sunday of {month}"),
    "third": N_("third Sunday of {month}"),
    "fourth": N_("fourth Sunday of {month}"),
    "last": N_("last Sunday of {month}"),
}
_WEEKEND_RULES = {
    "first": N_("first full weekend of {month}"),
    "second": N_("second full weekend of {month}"),
    "third": N_("third full weekend of {month}"),
    "fourth": N_("fourth full weekend of {month}"),
    "last": N_("last full weekend of {month}"),
}


class Locale:
    def __init__(
        self, language: Language, theme_folders: list[Path], labels: Labels, with_commands: bool = False
    ) -> None:
        self.language, self._labels = language, labels
        self.region = _REGIONS[language]
        self._babel = babel.Locale.parse(self.region)
        self.decimal_mark = babel.numbers.get_decimal_symbol(self._babel)
        self._catalogue = catalogue(language, theme_folders, with_commands)
        # A site repeats the same few thousand of these a million times.
        self.translate = cache(self._catalogue.gettext)
        self.number = cache(self._number)
        self.day = cache(self._day)
        self.days = cache(self._days)

    def with_labels(self, labels: Labels) -> "Locale":
        """For an edition that keeps the translations of its own time."""
        other = copy.copy(self)
        other._labels = labels
        return other

    def gettext(self, text: str, /, **arguments: object) -> str:
        return self.say(Message(text, arguments)) if arguments else self.translate(text)

    def ngettext(self, singular: str, plural: str, count: int) -> str:
        return self._catalogue.ngettext(singular, plural, count).format(count=self.number(count))

    def say(self, message: Message) -> str:
        return message.render(partial(self._elided, message) if self.language == "fr" else self.translate, self.show)

    def _elided(self, message: Message, text: str) -> str:
        """French drops the e of “de” and “que” before a vowel, also where that fills a gap."""

        def elide(found: re.Match[str]) -> str:
            is_vowel = self.show(message.arguments.get(found[2]))[:1].lower() in tuple("aeiouéèêàâîô")
            return f"{found[1]}’{{{found[2]}}}" if is_vowel else found[0]

        return _ELIDABLE.sub(elide, self.translate(text))

    def label(self, text: Text) -> str:
        """A manager's text in this language, or in the best one there is."""
        if isinstance(text, str):
            return self._labels.get(text, {}).get(self.language, text)
        return text.get(self.language) or str(Label(text))

    def show(self, value: object) -> str:
        if isinstance(value, str):
            return value.replace(".", self.decimal_mark) if isinstance(value, BandLabel) else value
        if isinstance(value, Message):
            return self.say(value)
        if isinstance(value, Label):
            return self.label(value.text)
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, int | float | Decimal):
            return self.number(value)
        if isinstance(value, time | datetime):
            return f"{value:%H:%M}"
        if isinstance(value, list):
            return ", ".join(map(self.show, value))
        return self.day(value) if isinstance(value, date) else "" if value is None else str(value)

    def _number(self, value: int | float | Decimal) -> str:
        return babel.numbers.format_decimal(value, locale=self._babel)

    def _day(self, day: date, style: str = "long") -> str:
        text = babel.dates.format_date(day, style, self._babel)
        return text.replace("1 ", _FIRST_OF_MONTH.get(self.language, "1 "), 1) if text.startswith("1 ") else text

    def _days(self, dates: Dates) -> str:
        first, last = dates.start.date(), dates.last_day
        if dates.known_to != "minute":
            return self.day(first, "LLLL y" if dates.known_to == "month" else "y") if dates.known_to else ""
        return self.day(first) if first == last else f"{self.day(first)} – {self.day(last)}"

    def listing(self, items: list[str]) -> str:
        return babel.lists.format_list(items, locale=self._babel)

    def weekday(self, name: str) -> str:
        return str(babel.dates.get_day_names(locale=self._babel)[WEEKDAYS.index(name.lower())])

    def day_rule(self, rule: str) -> str:
        """“third Sunday of July” in this language."""
        if ";" in rule:
            return "; ".join(map(self.day_rule, rule.split(";")))
        if rule.lower() in WEEKDAYS:
            return self.weekday(rule)
        week, weekday, months = parse_rule(rule)
        if not weekday and len(months) == 1:
            return self.day(date(2001, months[0], int(week)), "d. MMMM" if self.language == "de" else "d MMMM")
        names = [self.day(date(2001, month, 1), "MMMM") for month in months]
        month = self.gettext("each month") if len(months) == 12 else self.listing(names)
        if not weekday:
            return self.gettext("day {day} of {month}", day=week, month=month)
        pattern = {"sunday": _SUNDAY_RULES, WEEKEND: _WEEKEND_RULES}.get(weekday, _WEEK_RULES)[week]
        return self.gettext(pattern, weekday=self.weekday(weekday) if weekday in WEEKDAYS else "", month=month)


@cache
def title_of(name: str) -> Text:
    """An edition's name in words, where it is a month or a day."""
    found = re.fullmatch(r"(\d{4})-(\d\d)(?:-(\d\d))?", name)
    try:
        day = date(int(found[1]), int(found[2]), int(found[3] or 1)) if found else None
    except ValueError:
        return name
    if not found or not day:
        return name
    return {language: Locale(language, [], {}).day(day, "long" if found[3] else "LLLL y") for language in _REGIONS}
