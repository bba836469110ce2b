"""Whether a QSO was made in time: within the contest, a period for its band, and the station's operating time."""

from collections.abc import Iterable
from itertools import pairwise

from generator.problems import Message, say
from generator.rules.calendar import Dates
from generator.rules.formulas import Amount


class Timing:
    def __init__(self, dates: Dates, tolerance: int) -> None:
        self.whole, self._tolerance = dates.minutes, tolerance
        self._periods = [(period.minutes, period.bands, period.modes) for period in dates.periods]

    def period_of(self, minute: int | None, partner_minute: int | None, band: str, mode: str) -> int:
        """Its number, or 0 for none. A QSO logged after the end counts if the partner logged it before."""
        if not self._periods or minute is None:
            return 1
        for at in (
            minute,
            partner_minute if partner_minute and 0 < minute - partner_minute <= self._tolerance else None,
        ):
            for number, (minutes, bands, modes) in enumerate(self._periods, 1):
                if (
                    at
                    and at in minutes
                    and (not (bands and band) or band in bands)
                    and (not (modes and mode) or mode in modes)
                ):
                    return number
        return 0

    def fault(self, minute: int | None, partner_minute: int | None, period: int) -> Message | None:
        if minute is None or (period and minute in self.whole):
            return None
        if minute < self.whole.start:
            return say("Logged before the start.")
        if minute in self.whole:
            in_any = any(minute in minutes for minutes, _, _ in self._periods)
            return say("This period is for another band or mode.") if in_any else say("Logged between two periods.")
        if period and partner_minute and partner_minute in self.whole and minute - partner_minute <= self._tolerance:
            return None
        return say("Logged after the end.")

    def time_used_up(self, minutes: Iterable[int | None], hours: Amount, break_minutes: int) -> int | None:
        """The first minute that no longer counts."""
        left = int(hours * 60)
        for before, after in pairwise(sorted(minute for minute in minutes if minute and minute in self.whole)):
            if after - before < break_minutes:
                if after - before >= left:
                    return before + left
                left -= after - before
        return None
