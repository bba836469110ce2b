"""The site's names for the engine's values."""

from generator.judging.verdicts.part_names import part_name
from generator.problems import N_, NN_, Message, joined, say
from generator.radio.bands import BANDS
from generator.radio.minutes import clock_time
from generator.rules.calendar import Dates, Period
from generator.rules.compiled import OVERALL, Rules
from generator.rules.schema import Calendar
from generator.rules.schema import Period as PeriodRule
from generator.rules.settings import Label
from generator.scoring.standings import Division
from generator.scoring.tables import Table

VERDICTS = {
    "confirmed": (N_("confirmed"), N_("The partner’s log agrees.")),
    "no_log": (N_("no log"), N_("The partner sent no log for the band, but is known from elsewhere.")),
    "unique": (N_("unique"), N_("The partner sent no log and is in no other log.")),
    "not_in_log": (N_("not in log"), N_("The partner’s log does not hold this QSO.")),
    "busted_call": (N_("busted call"), N_("The call was miscopied: another station’s log holds the contact.")),
    "busted_exchange": (N_("busted exchange"), N_("A compared part of the exchange was miscopied.")),
    "time_mismatch": (N_("time mismatch"), N_("Both logs hold it, but too far apart in time.")),
    "dupe": (N_("dupe"), N_("A repeat. The earliest QSO that scores counts.")),
    "out_of_period": (N_("out of period"), N_("Before the start or after the end.")),
    "out_of_band": (N_("out of band"), N_("On a band or frequency that is not allowed.")),
    "bad_mode": (N_("wrong mode"), N_("In a mode that is not allowed.")),
    "incomplete": (N_("incomplete"), N_("A required part is missing or malformed.")),
    "not_allowed": (N_("not allowed"), N_("Another rule voids it; the report says which.")),
    "struck": (N_("struck"), N_("The manager struck it, with a published reason.")),
}
COUNTED_VERDICTS = {
    "confirmed": NN_("{count} confirmed", "{count} confirmed"),
    "no_log": NN_("{count} without a log", "{count} without a log"),
    "unique": NN_("{count} unique", "{count} unique"),
    "not_in_log": NN_("{count} not in log", "{count} not in log"),
    "busted_call": NN_("{count} busted call", "{count} busted calls"),
    "busted_exchange": NN_("{count} busted exchange", "{count} busted exchanges"),
    "time_mismatch": NN_("{count} time mismatch", "{count} time mismatches"),
    "dupe": NN_("{count} dupe", "{count} dupes"),
    "out_of_period": NN_("{count} out of period", "{count} out of period"),
    "out_of_band": NN_("{count} out of band", "{count} out of band"),
    "bad_mode": NN_("{count} in a wrong mode", "{count} in a wrong mode"),
    "incomplete": NN_("{count} incomplete", "{count} incomplete"),
    "not_allowed": NN_("{count} not allowed", "{count} not allowed"),
    "struck": NN_("{count} struck", "{count} struck"),
}
STATUSES = {
    "collecting": N_("collecting logs"),
    "provisional": N_("provisional"),
    "final": N_("final"),
    "published": N_("as published"),
    "ranked": N_("ranked"),
    "checklog": N_("check log"),
    "ineligible": N_("not eligible"),
    "disqualified": N_("disqualified"),
}
AWARDS = {"diploma": N_("Diploma"), "plaque": N_("Plaque")}
ACTIONS = {
    "reclassify": N_("Moved to {category}"),
    "disqualify": N_("Disqualified"),
    "checklog": N_("Made a check log"),
    "admit": N_("Admitted"),
    "strike": N_("QSO struck"),
    "accept": N_("QSO accepted"),
    "inside": N_("Placed inside: {area}"),
    "outside": N_("Placed outside: {area}"),
    "correct": N_("Log corrected"),
}
CORRECTIONS = {
    "locator": N_("Locator"),
    "reference": N_("Reference"),
    "power": N_("Power, W"),
    "weight": N_("Weight, g"),
    "altitude": N_("Altitude, m"),
    "clock": N_("Minutes added to each time"),
    "section": N_("Category"),
    "club": N_("Club"),
    "new_call": N_("Call sign"),
    "new_band": N_("Band"),
    "new_mode": N_("Mode"),
}
FIGURES = {
    "site": N_("Site"),
    "canton": N_("Canton"),
    "locator": N_("Locator"),
    "reference": N_("Reference"),
    "altitude": N_("Altitude, m"),
    "power": N_("Power, W"),
    "weight": N_("Weight, g"),
    "claimed": N_("Claimed"),
    "club": N_("Club"),
    "country": N_("Country"),
    "points": N_("QSO points"),
    "qsos": N_("QSOs"),
    "km": N_("km"),
    "best_km": N_("Best km"),
    "multiplier": N_("Multiplier"),
    "bonus": N_("Bonus"),
    "score": N_("Score"),
    "best_score": N_("The winner’s score"),
}
TEXT_COLUMNS = ("site", "canton", "locator", "reference", "club", "country")
SLOTS = {
    1: N_("Transceiver"),
    2: N_("Power supply"),
    3: N_("Headphones"),
    4: N_("Key or microphone"),
    5: N_("Antenna and matching"),
    6: N_("Feed line"),
    7: N_("Masts and counterpoise"),
    8: N_("Guys and insulators"),
    9: N_("Computer"),
    10: N_("Other"),
}


def slot_of(slot: int) -> int:
    return slot if slot in SLOTS else max(SLOTS)


def figure_name(name: str, rules: Rules, own: bool = False) -> Message | Label:
    """With `own`, the name is the contest's, even if a built-in one is the same."""
    if name in rules.totals:
        return Label(rules.totals[name].settings.name or name.replace("_", " "))
    if name.startswith("sent."):
        return part_name(name.removeprefix("sent."))
    return Message(FIGURES[name]) if name in FIGURES and not own else Label(name.replace("_", " "))


def division_name(division: Division, rules: Rules) -> Message:
    """Like “144 MHz · SO – Single operator”."""
    band, mode, category, given = division
    if given not in ("", OVERALL):
        return Message("{name}", {"name": Label(given)})
    named = rules.category_name(category) if category not in ("", OVERALL) else ""
    parts = {"band": band and BANDS[band].label, "mode": mode, "category": named}
    shown = [f"{{{name}}}" for name in dict.fromkeys([*rules.contest.ranking.by, "category"]) if parts[name]]
    return Message(" · ".join(shown), parts) if shown else Message(N_("Overall"))


def hours(span: Dates | Calendar | Period | PeriodRule, zone: str = "UTC") -> str:
    """The first minute and the last."""
    last = span.end.hour * 60 + span.end.minute - 1
    return f"{span.start:%H:%M}–{clock_time(last)} {zone}"


def table_name(table: Table, rules: Rules) -> Message:
    named = Label(table.name) if table.name else say("Clubs") if table.of_clubs else None
    division = division_name(table.division, rules) if any(table.division) or not named else None
    return joined((Message("{name}", {"name": part}) for part in (named, division, table.where) if part), " · ")


def log_name(pattern: str) -> Message:
    """The pattern with a word in each gap."""
    words = {"call": say("call"), "category": say("category"), "edition": say("edition"), "mode": say("mode")}
    return Message(pattern.replace("{", "‹{").replace("}", "}›"), words)
