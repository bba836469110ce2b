"""What each column of a table of QSOs is. Its values decide; headings settle what they leave open."""

import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

from generator.radio.bands import band_in_column, tune
from generator.radio.calls import clean_call, is_call
from generator.radio.locators import clean_locator
from generator.radio.modes import clean_mode
from generator.readers.log import Hints
from generator.readers.sheets.columns import Column
from generator.readers.sheets.headings import PRIVATE_TERMS
from generator.readers.sheets.sections import is_report
from generator.readers.sheets.time_columns import date_column, time_columns
from generator.readers.values.contacts import mask_contacts
from generator.readers.values.shapes import Shape, shape_of

# date, time, call, own_call, band, frequency, mode, sent.<part>, received.<part>, and the station's own figures
Roles = dict[str, Column]
STATION_ROLES = ("power", "section", "altitude")
_USUAL_REPORT = re.compile(r"\W*5\D?[5-9](?:\D?9)?(?:\d{3})?\W*")
_SQUARE = re.compile(r"[A-R]{2}\d\d")
_OPPOSITE = {"sent": "received", "received": "sent"}


class Layout(NamedTuple):
    roles: Roles
    unused: list[Column]  # without those that only repeat another


def find_layout(columns: list[Column], hints: Hints) -> Layout | None:
    """None where these are no QSOs."""
    finder = _Finder(columns, hints)
    if not finder.find_calls():
        return None
    finder.find_moment()
    finder.find_places("locator")
    finder.find_places("reference")
    finder.take(
        "mode",
        finder.where(
            lambda c: (
                (c.share_of("mode") > 0.5 and c.heading.term != "text")
                or (c.heading.term == "mode" and c.share(clean_mode))
            )
        ),
    )
    finder.find_reports()
    finder.find_tuning()
    if hints.exchanges("serial"):
        finder.find_serials()
    for part in hints.free_parts or ([] if hints.exchange else ["text"]):
        finder.find_words(part)
    finder.take(
        "power",
        finder.where(
            lambda c: (
                c.share(lambda text: text.upper().endswith("W") and text[0].isdigit()) > 0.5
                and c.heading.direction != "received"
            )
        ),
    )
    for role in STATION_ROLES:
        finder.take_own(role)
    return Layout(finder.roles, finder.free) if _are_qsos(finder.roles) else None


def _are_qsos(roles: Roles) -> bool:
    """A call beside a figure could as well be a station and its altitude."""
    time, headed = roles.get("time"), roles["call"].heading.term == "call"
    reports = "received.rst" in roles or "sent.rst" in roles
    if time is None:
        return reports and (headed or len(roles["call"].filled) > 1)
    return (
        reports
        or time.heading.term == "time"
        or len(time.filled) > 1
        or (time.share_of("clock") > 0 and len(roles) > 2)
    )


class _Finder:
    def __init__(self, columns: list[Column], hints: Hints) -> None:
        self.free, self.roles, self._hints = list(columns), Roles(), hints

    def where(self, holds: Callable[[Column], object]) -> list[Column]:
        return [column for column in self.free if holds(column)]

    def take(self, role: str, columns: Iterable[Column | None]) -> None:
        """The first gets the role, if that is still open."""
        column = next(iter(columns), None)
        if column and role not in self.roles:
            self.roles[role] = column
            self.free = [other for other in self.free if other is not column]

    def take_own(self, role: str) -> None:
        own = self.where(lambda c: c.heading.term == role and c.heading.direction != "received")
        self.take(role, [column for column in own if role == "power" or len(set(column.filled)) == 1])

    def find_calls(self) -> bool:
        def named(column: Column) -> bool:
            return column.heading.term in ("call", "station")

        calls = self.where(
            lambda c: (
                c.share_of("call") > 0.5
                or (named(c) and c.share_of("locator") < 0.5 and c.share(lambda t: is_call(clean_call(t))))
            )
        )
        calls.sort(key=lambda column: len(column.filled) * 2 < len(column.values))
        own = [c for c in calls if c.heading.direction == "sent" or c.heading.term == "name" or c.is_constant]
        if len(calls) > 1:
            single_row = len(calls[0].values) == 1
            self.take("own_call", own or calls[:single_row])
        self.take("call", [column for column in calls if column in self.free])
        return "call" in self.roles

    def find_moment(self) -> None:
        self.take("date", [date_column(self.free, self._hints)])
        times = time_columns(self.free, self.roles["call"], self._hints)
        self.take("time", times)
        self.free = [column for column in self.free if column not in times]

    def find_places(self, part: Shape) -> None:
        def holds(column: Column) -> bool:
            squares = part == "locator" and column.share(lambda text: _SQUARE.fullmatch(clean_locator(text))) > 0.5
            headed = column.heading.term == part and column.share(lambda text: any(map(str.isdigit, text)))
            return column.share_of(part) > 0.5 or squares or bool(headed and column.share_of("text") > 0.5)

        found = sorted(self.where(holds), key=lambda column: -len(column.filled))
        partners = len(set(self.roles["call"].filled))
        varying = [column for column in found if not column.is_constant]
        # Several partners are seldom on one summit, and never all in a second column's one locator.
        constant = [c for c in found if c.is_constant and (varying or (part == "reference" and partners > 2))]
        said = [column for column in found if column.heading.direction == "sent"]
        first_of_two = found[:1] if len(found) > 1 and len({len(set(c.filled)) for c in found}) == 1 else []
        unsaid = [column for column in first_of_two if not column.heading.direction]
        self.take(f"sent.{part}", constant if partners > 1 and constant else said or unsaid)
        self.take(f"received.{part}", [column for column in found if column in self.free])

    def find_reports(self) -> None:
        def evidence(column: Column) -> float:
            term, reports = column.heading.term, column.share(is_report)
            if term == "rst":
                return 3 * max(reports, column.share(lambda text: text[0] in "+-"))
            usual = column.share(_USUAL_REPORT.fullmatch)
            if usual > 0.9 and len(column.filled) > 3:
                return 2 + usual
            doubted = term in ("serial", "ignored", "power", "band", "altitude") or self._counts(column)
            return 0 if reports < 0.6 else reports + usual - 1.1 * doubted

        likeliest = sorted(self.where(lambda column: evidence(column) > 0.95), key=evidence, reverse=True)[:2]
        self._take_pair("rst", likeliest)

    def find_tuning(self) -> None:
        def names_band(text: str) -> bool:
            band = band_in_column(text, self._hints.bands).band
            plain = (
                shape_of(text) == "band" or (len(text) > 2 and text[0] != "0") or text in ("10", "24", "50", "70", "80")
            )
            return plain and ((band in self._hints.bands and band != "submm") or shape_of(text) == "band")

        found = self.where(
            lambda c: (
                c.share(lambda text: band_in_column(text, self._hints.bands).band) > 0
                if c.heading.term in ("band", "frequency")
                else c.heading.term not in ("serial", "ignored", "altitude", "power") and c.share(names_band) > 0.7
            )
        )
        self.take(
            "frequency",
            [column for column in found if column.share(lambda text: tune(text).khz and len(text) > 3) > 0.5],
        )
        self.take("band", [column for column in found if column in self.free])

    def find_serials(self) -> None:
        reports = {self.roles[role].order: role.partition(".")[0] for role in self.roles if role.endswith(".rst")}

        def evidence(column: Column) -> float:
            said = 2 * (column.heading.term == "serial") + bool(column.heading.direction)
            padded = column.share(lambda text: text.strip('="').startswith("0"))
            beside = 2 * (column.order - 1 in reports) or column.order + 1 in reports
            return said + padded + beside - 1.5 * (column.order < self.roles["call"].order and not beside)

        figures = self.where(lambda c: c.heading.term in ("", "serial", "rst") and c.share(_is_serial) > 0.5)
        found = sorted(figures, key=evidence, reverse=True)[:2]
        if not self._hints.exchange:
            found = [column for column in found if evidence(column) > 2]
        if any(
            self.roles[role].share(lambda text: len(text) > 4) > 0.5 for role in self.roles if role.endswith(".rst")
        ):
            found = [column for column in found if evidence(column) > 1]  # the reports hold them
        # Only the sent numbers count up one by one.
        sent = min(sorted(found, key=lambda column: column.order), key=_roughness, default=None)
        self._take_pair("serial", found, sent if sent and len(sent.filled) > 2 and self._counts(sent, 3) else None)
        beside = reports.get(self.roles["sent.serial"].order - 1) if "sent.serial" in self.roles else None
        both = [self.roles.get(f"{side}.rst") for side in _OPPOSITE]
        if beside == "received" and both[0] and both[1] and not both[0].heading.direction + both[1].heading.direction:
            self.roles["sent.rst"], self.roles["received.rst"] = both[1], both[0]

    def find_words(self, part: str) -> None:
        """A text, a county or whatever else the contest exchanges: under its name, or next to a report or serial."""
        numbers = {
            c.order: role.partition(".")[0] for role, c in self.roles.items() if role.endswith((".rst", ".serial"))
        }

        def evidence(column: Column) -> float:
            term = column.heading.term
            if term in (*PRIVATE_TERMS, "ignored"):
                return 0
            long = column.share(lambda text: len(text) >= 12)
            # Names come again and have capitals; a text is used once, and with another beside it.
            name_like = column.share(lambda text: (text.istitle() and " " in text) or mask_contacts(text) != text)
            long *= len(set(column.filled)) / len(column.filled) - 2 * name_like * (term != part)
            paired = any(
                other is not column
                and not other.share(str.isdigit)
                and [*map(bool, other.values)] == [*map(bool, column.values)]
                for other in self.free
            )
            long += 0.3 * (paired and part == "text" and long > 0)
            fitting = 2 * long if part == "text" and self._hints.exchange else 1 - long
            return 3 * (term == part) + bool(column.heading.direction) + 2 * (column.order - 1 in numbers) + fitting

        found = sorted(self.where(lambda column: evidence(column) >= 2), key=evidence, reverse=True)[:2]
        sides = {numbers.get(column.order - 1): column for column in found}
        if sides.keys() == _OPPOSITE.keys():
            for side, column in sides.items():
                self.take(f"{side}.{part}", [column])
        else:
            self._take_pair(part, found, sides.get("sent") if len(found) == 1 else None)

    def _take_pair(self, part: str, columns: list[Column], sent: Column | None = None) -> None:
        """Of two columns that nothing else tells apart, logs put what was sent first. A lone one was received."""
        columns = sorted(columns, key=lambda column: column.order)
        said = [column.heading.direction for column in columns]
        counts = sent is not None and self._counts(sent) and not all(map(self._counts, columns))
        if len(columns) == 2 and said[0] != said[1] and not counts:
            sides = [own or _OPPOSITE[other] for own, other in (said, said[::-1])]
        elif len(columns) == 2:
            sides = ["received", "sent"] if sent is columns[1] else ["sent", "received"]
        else:
            sides = [own or ("sent" if sent else "received") for own in said]
        for side, column in zip(sides, columns, strict=True):
            self.take(f"{side}.{part}", [column])

    @staticmethod
    def _counts(column: Column, slack: float = 0) -> bool:
        return len(column.filled) > 2 and column.share(_is_serial) == 1 and _roughness(column) <= slack


def _is_serial(text: str) -> bool:
    return bool(re.fullmatch(r'[="]*\d{1,4}(?:\.0)?[/."]?', text, re.ASCII))


def _roughness(column: Column) -> float:
    """How far, on average, a step is from counting up by one. A step back weighs more."""
    numbers = [int(re.findall(r"\d+", text)[0]) for text in column.filled if _is_serial(text)]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    return sum(step - 1 if step > 0 else 10 - step for step in steps) / len(steps) if steps else 0
