"""The mistakes that operators make. Each notes the verdict that a perfect judge would give."""

import copy
from collections.abc import Callable
from random import Random
from string import ascii_lowercase, ascii_uppercase, digits

from generator.radio.calls import base_call
from generator.radio.minutes import DAY, to_minute
from simulator.contacts import Contact
from simulator.model import Logged, Plan, Station

_CLOCK_ERRORS = (-17, -8, 12, 25, 60, 120, -DAY, DAY)
_FEWEST_FOR_CLOCK = 12  # QSOs with other entrants; the rules correct no log with fewer than five that can be paired


def _other(random: Random, character: str, alphabet: str) -> str:
    return random.choice(alphabet.replace(character, ""))


def _replace(text: str, at: int, character: str) -> str:
    return text[:at] + character + text[at + 1 :]


class Mistakes:
    def __init__(self, plan: Plan, random: Random) -> None:
        self._plan, self._random = plan, random
        self._entrants = [station for station in plan.stations if station.format]
        self._taken = {base_call(station.call) for station in plan.stations}
        self._period = range(to_minute(plan.start), to_minute(plan.end))
        self.kinds: dict[Callable[[Logged, Logged], None], int] = {
            self.miscopy_call: 4,
            self.log_another_entrant: 1,
            self.miscopy_call_and_exchange: 1,
            self.miscopy_exchange: 7,
            self.forget: 3,
            self.mistype_time: 1,
            self.repeat: 2,
        }

    def plant(self, contacts: list[Contact]) -> None:
        for contact in contacts:
            if self._random.random() < self._plan.mistake_rate:
                ours, theirs = self._random.sample(contact, 2)
                self._random.choices(list(self.kinds), list(self.kinds.values()))[0](ours, theirs)
        for station in self._entrants:
            checkable = sum(bool(line.partner and line.partner.format) for line in station.log)
            if checkable >= _FEWEST_FOR_CLOCK and self._random.random() < self._plan.wrong_clocks:
                dated = station.format != "nmd"
                station.clock_ahead = self._random.choice([e for e in _CLOCK_ERRORS if dated or abs(e) < DAY])

    def miscopy_call(self, ours: Logged, _theirs: Logged) -> None:
        wrong = base = base_call(ours.call)
        while wrong in self._taken:
            wrong = base
            for at in self._random.sample((len(base) - 1, len(base) - 2), self._random.choice((1, 1, 1, 2))):
                wrong = _replace(wrong, at, _other(self._random, wrong[at], ascii_uppercase))
        ours.call, ours.verdict, ours.mistake = ours.call.replace(base, wrong), "busted_call", "miscopied call"

    def log_another_entrant(self, ours: Logged, theirs: Logged) -> None:
        other = self._random.choice(self._entrants)
        # Without serials or texts, nothing could show which contact this was.
        if other not in (ours.partner, theirs.partner) and {"serial", "text"} & ours.sent.keys():
            ours.call, ours.verdict, ours.mistake = other.call, "busted_call", "another entrant's call"

    def miscopy_call_and_exchange(self, ours: Logged, theirs: Logged) -> None:
        if {"serial", "text"} & ours.sent.keys():
            self.miscopy_exchange(ours, theirs)
            self.miscopy_call(ours, theirs)
            ours.mistake = "miscopied call and exchange"

    def miscopy_exchange(self, ours: Logged, _theirs: Logged) -> None:
        parts = [part for part in ours.received if part != "rst"]
        if not parts:
            return
        part = self._random.choice(parts)
        value = ours.received[part]
        if part == "text":
            for at in self._random.sample([at for at, character in enumerate(value) if character != " "], 5):
                value = _replace(value, at, _other(self._random, value[at], ascii_lowercase))
        else:
            alphabet = digits if value[-1].isdigit() else ascii_uppercase[:24]
            value = value[:-1] + _other(self._random, value[-1], alphabet)
        ours.received[part] = value
        if part != "reference":
            ours.verdict, ours.mistake = "busted_exchange", "miscopied exchange"

    def forget(self, ours: Logged, theirs: Logged) -> None:
        _owner(theirs).log.remove(ours)
        theirs.verdict, theirs.mistake = "not_in_log", "missing from the partner's log"

    def mistype_time(self, ours: Logged, theirs: Logged) -> None:
        minute = ours.minute + self._random.choice((-1, 1)) * self._random.randint(20, 50)
        if minute in self._period:
            ours.minute = minute
            for line in (ours, theirs):
                line.verdict, line.mistake = "time_mismatch", "mistyped time"

    def repeat(self, ours: Logged, theirs: Logged) -> None:
        """Both log the contact again a little later."""
        later = self._random.randint(15, 40)
        if "text" in ours.sent or ours.minute + later + 1 not in self._period:
            return
        again = [copy.copy(line) for line in (ours, theirs)]
        for line, other in (again, again[::-1]):
            line.minute, line.verdict, line.mistake = line.minute + later, "dupe", "repeat"
            if "serial" in line.sent:
                line.sent = {**line.sent, "serial": f"{int(line.sent['serial']) + self._random.randint(1, 6):03}"}
            other.received = dict(line.sent)
            _owner(other).log.append(line)


def _owner(partners_line: Logged) -> Station:
    assert partners_line.partner
    return partners_line.partner
