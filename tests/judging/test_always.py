"""What must hold in every edition, tried on seeded simulations."""

import re
from random import Random

import pytest

from generator.radio.calls import base_call
from simulator import scenarios
from tests.helpers import decision, edi

CONTESTS = ("nmd", "qrp-day", "smac", "ferragosto")
SEEDS = range(3)


def simulated(contest, seed, size=14):
    return dict(scenarios.SCENARIOS[contest](Random(f"{contest} {seed}"), 2026, size=size).files())


def figures(results):
    return {
        base: (
            entry.status,
            [(line.verdict, line.points) for line in entry.lines],
            [(standing.division, standing.score) for standing in results.standings[base]],
        )
        for base, entry in results.entries.items()
    }


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("contest", CONTESTS)
def test_a_decision_about_one_station_changes_only_it_and_its_partners(score, contest, seed):
    files, random = simulated(contest, seed, size=24), Random(seed)
    before = score(contest, files)
    entry = min((each for each in before.entries.values() if each.lines), key=lambda each: len(each.lines))
    line = random.choice(entry.lines)
    partners = {
        base
        for base, other in before.entries.items()
        for theirs in other.lines
        if entry.base in (theirs.base, theirs.partner and theirs.partner.owner)
    }
    others = before.entries.keys() - partners - {entry.base}
    assert others
    for text in (
        *(decision(entry.call, action) for action in ("disqualify", "checklog", "admit")),
        decision(entry.call, "reclassify", category=random.choice(list(before.edition.rules.categories))),
        decision(entry.call, "correct", locator="JN45AA") + "power = 400\nweight = 9000\n",
        decision(entry.call, "correct") + "clock = 45\n",
        decision(
            entry.call,
            "accept",
            worked=line.qso.call,
            time=f"{line.qso.minute // 60 % 24:02}:{line.qso.minute % 60:02}",
        )
        + f"line = {line.qso.line}\n",
    ):
        was, now = figures(before), figures(score(contest, files | {"decisions.toml": text}))
        assert {base: now[base] for base in others} == {base: was[base] for base in others}, text


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("contest", ["qrp-day", "ferragosto"])
@pytest.mark.parametrize(
    ("key", "heading", "value"),
    [("locator", "PWWLo", '"JN45AA"'), ("reference", "PExch", '"LO-999"'), ("power", "SPowe", "50")],
)
def test_correct_equals_editing_the_log(score, contest, seed, key, heading, value):
    files = simulated(contest, seed)
    calls = {name: re.search("PCall=(.*)", text)[1].strip() for name, text in files.items() if "PCall=" in text}
    before = score(contest, files)
    only_edi = [
        call for call in calls.values() if all(log.file in calls for log in before.entries[base_call(call)].logs)
    ]
    call = next(call for call in only_edi if before.entries[base_call(call)].station.reference)
    edited = {
        name: re.sub(rf"{heading}=[^\r\n]*", f"{heading}={value.strip(chr(34))}", files[name])
        for name in calls
        if calls[name] == call
    }
    corrected = score(contest, files | {"decisions.toml": decision(call, "correct") + f"{key} = {value}\n"})
    assert figures(corrected) == figures(score(contest, files | edited))
    assert corrected.entries[base_call(call)].station != before.entries[base_call(call)].station


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("contest", CONTESTS)
def test_an_added_check_log_costs_nothing_to_a_station_whose_log_is_right(score, contest, seed):
    files = simulated(contest, seed)
    whole = score(contest, files)
    compared = 0
    for added in sorted(whole.entries.values(), key=lambda entry: -len(entry.lines))[:4]:
        theirs = {log.file for log in added.logs}
        rest = {name: text for name, text in files.items() if name not in theirs}
        before = score(contest, rest)
        after = score(contest, rest | {f"checklogs/{name}": files[name] for name in theirs})
        for base in before.entries:
            lines = [x for x in whole.entries[base].lines if added.base in (x.base, x.partner and x.partner.owner)]
            # A reference that the partner was not entitled to give is no fault of this log, and still never counts.
            if all(line.verdict == "confirmed" and not line.remark for line in lines):
                compared += bool(lines)
                assert sum(s.score for s in after.standings[base]) >= sum(s.score for s in before.standings[base])
    assert compared


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("contest", CONTESTS)
def test_no_prize_goes_to_a_score_of_0(score, contest, seed):
    files = simulated(contest, seed, size=8)
    files["edition.toml"] += '\n[awards]\nplaque = "true"\ndiploma = "rank <= 99"\n[ranking]\nonly_if_scored = false\n'
    lost = "260101;0800;IK2QZZ;2;599;1;599;1;;JN45AA;0\n"
    band = {"nmd": "80m", "smac": "23cm"}.get(contest, "2m")
    moved = re.search(r"start = 20(\d\d)-(\d\d)-(\d\d)", files["edition.toml"])
    day = "".join(moved.groups()) if moved else {"nmd": "260719", "smac": "260607", "ferragosto": "260815"}[contest]
    files["zero.edi"] = edi("HB9QYY", "JN45QW", lost.replace("260101", day).replace("IK2QZZ", "HB9QYY"), band=band)
    files["decisions.toml"] = decision("HB9QYY", "admit")
    standings = [standing for ranking in score(contest, files).rankings for standing in ranking.standings]
    assert {bool(standing.awards) for standing in standings if standing.score == 0} == {False}
    assert any(standing.awards for standing in standings)
