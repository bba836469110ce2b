"""The contacts that really took place."""

from collections.abc import Callable
from itertools import accumulate
from random import Random

from generator.radio.minutes import to_minute
from simulator.model import Logged, Plan, Station

Contact = tuple[Logged, Logged]
_WORDS = (
    "sonne nebel gipfel alpenrose murmeltier bergkaese gletscher wolken kaffee wanderweg enzian aussicht soleil "
    "chamois sentier fromage sommet brouillard cabane orage gentiane glacier torrent bouquetin nuvole rifugio "
    "stambecco polenta sentiero ghiacciaio larice cascata marmotta temporale mirtilli vallata "
).split()
_ATTEMPTS = 20


def make_contacts(
    plan: Plan, random: Random, likely: Callable[[Station, Station], float] | None = None
) -> list[Contact]:
    start, length = to_minute(plan.start), to_minute(plan.end) - to_minute(plan.start)
    weights = list(accumulate(station.activity for station in plan.stations))
    slots: dict[tuple[object, ...], tuple[int, Station, Station, str, str]] = {}
    for _ in range(plan.contacts * _ATTEMPTS):
        one, other = sorted(random.choices(plan.stations, cum_weights=weights, k=2), key=lambda station: station.call)
        bands, modes = [b for b in one.bands if b in other.bands], [m for m in one.modes if m in other.modes]
        if one is other or not (bands and modes and (one.format or other.format)):
            continue
        if likely and random.random() > likely(one, other):
            continue
        # Busiest early on, and clear of both ends so that a minute's difference between two logs changes nothing.
        minute = int(random.triangular(2, length - 2, length / 5))
        band, mode = random.choice(bands), random.choice(modes)
        again = plan.half_time_repeat and one.sends_text and other.sends_text and minute > length / 2 + 2
        slot = one.call, other.call, mode if plan.once_per_mode else band, again
        slots.setdefault(slot, (start + minute, one, other, band, mode))
        if len(slots) >= plan.contacts:
            break
    return [_contact(plan, random, *slot) for slot in sorted(slots.values(), key=lambda slot: slot[0])]


def _contact(plan: Plan, random: Random, minute: int, one: Station, other: Station, band: str, mode: str) -> Contact:
    sent, received = (exchange(plan, random, *pair, mode) for pair in ((one, other), (other, one)))
    ours = Logged(minute, other.call, band, mode, sent, dict(received), other)
    theirs = Logged(minute + random.choice((0, 0, 0, 1, -1)), one.call, band, mode, received, dict(sent), one)
    one.log.append(ours)
    other.log.append(theirs)
    return ours, theirs


def exchange(plan: Plan, random: Random, sender: Station, receiver: Station, mode: str) -> dict[str, str]:
    sent = {"rst": random.choice(("59", "59", "59", "57", "55")) + ("9" if mode == "CW" else "")}
    if plan.serials:
        sent["serial"] = f"{len(sender.log) + 1:03}"
    if sender.sends_text and receiver.sends_text:
        sent["text"] = " ".join(random.sample(_WORDS, 3))
    return sent | sender.fixed
