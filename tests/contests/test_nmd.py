import pytest

from tests.helpers import codes, nmd, points, table, verdicts

TEXTS = [f"the text number {word}" for word in ("one", "two", "three", "four", "five", "six")]
BOTH = "call\nHB9QAA/P\nHB9QBB/P\n"


def pair(score, times, contest="nmd", rst="599", **station):
    """The two stations work each other at these times, each given as ours or as ours and theirs."""
    times = [time.split("/") for time in times]
    ours = "\n".join(f"{t[0]};HB9QBB/P;{rst};{text};{rst};{text}." for t, text in zip(times, TEXTS, strict=False))
    theirs = "\n".join(f"{t[-1]};HB9QAA/P;{rst};{text}.;{rst};{text}" for t, text in zip(times, TEXTS, strict=False))
    return score(contest, {"HB9QAA.csv": nmd(ours), "HB9QBB.csv": nmd(theirs, **station), "registrations.csv": BOTH})


def exchange(score, sent, received, contest="nmd"):
    ours, theirs = f"0610;HB9QBB/P;599;{sent};599;{TEXTS[0]}", f"0610;HB9QAA/P;599;{TEXTS[0]};599;{received}"
    results = score(contest, {"HB9QAA.csv": nmd(ours), "HB9QBB.csv": nmd(theirs), "registrations.csv": BOTH})
    return verdicts(results, "HB9QAA") + verdicts(results, "HB9QBB")


def test_four_points_for_a_station_that_registered_in_time_and_one_for_any_other(score):
    rows = f"""
        0600;HB9QBB/P;599;{TEXTS[0]};599;{TEXTS[1]}
        0610;HB9QCC/P;599;;599;
        0620;HB9QDD/P;599;;599;
        0959;DL1QEE;599;;599;
        1000;DL1QFF;599;;599;
    """
    registrations = "call,registered_on\nHB9QAA,\nHB9QBB,2026-07-14\nHB9QCC,2026-07-15\n"
    results = score("nmd", {"HB9QAA.csv": nmd(rows), "registrations.csv": registrations})
    facts = results.rankings[0].standings[0].facts
    assert points(results, "HB9QAA") == [4, 1, 1, 1, 0]
    assert (facts.totals, facts.score) == ({"nmd_qsos": 1, "swiss_qsos": 2, "foreign_qsos": 1}, 7)


def test_without_registrations_every_log_is_registered(score):
    results = score("nmd", {"HB9QAA.csv": nmd("0610;DL1QEE;599;;599;")})
    assert (codes(results), table(results)) == (["no_registrations", "call_from_name"], {"CW": [(1, "HB9QAA", 1)]})


@pytest.mark.parametrize(
    ("sent", "verdict"),
    [
        ("Il tempo era bello", "confirmed"),
        ("il fait beau temp", "not_allowed"),
        ("qrp 5w ok? 1.8-km/h", "confirmed"),
        ("il tempo era bello!", "not_allowed"),
        ("", "incomplete"),
    ],
)
def test_a_faulty_text_voids_the_qso_for_its_sender(score, sent, verdict):
    assert exchange(score, sent, sent or TEXTS[1]) == [verdict, "confirmed"]


@pytest.mark.parametrize(
    ("received", "verdict"),
    [("ILTEMPO ERA BELLO", "confirmed"), ("il tenpo era belo", "confirmed"), ("el tenpo era belo", "busted_exchange")],
)
def test_two_miscopied_characters_pass(score, received, verdict):
    assert exchange(score, "il tempo era bello", received) == ["confirmed", verdict]


def test_a_text_may_be_used_once(score):
    rows = f"0610;HB9QBB;599;il tempo era bello;599;{TEXTS[0]}\n0620;HB9QCC;599;ILTEMPOERABELLO;599;{TEXTS[1]}"
    results = score("nmd", {"HB9QAA.csv": nmd(rows), "registrations.csv": BOTH + "HB9QCC\n"})
    assert verdicts(results, "HB9QAA") == ["no_log", "not_allowed"]


@pytest.mark.parametrize(
    ("times", "wanted"),
    [(["0610", "0759", "0830", "0900"], [4, 0, 4, 0]), (["0810", "0900"], [4, 4]), (["0610", "0758/0801"], [4, 4])],
)
def test_the_second_qso_from_eight(score, times, wanted):
    assert points(pair(score, times), "HB9QAA") == wanted


def test_other_stations_count_once_a_mode_and_each_mode_is_ranked(score):
    rows = "0610;DL1QEE;599;;599;\n0620;DL1QEE;59;;59;\n0900;DL1QEE;599;;599;"
    results = score("nmd", {"HB9QAA.csv": nmd(rows), "HB9QBB.csv": nmd("0610;DL1QEE;599;;599;\n0500;F5QEE;59;;59;")})
    assert table(results) == {"CW": [(1, "HB9QAA", 1), (1, "HB9QBB", 1)], "SSB": [(1, "HB9QAA", 1)]}


def test_both_logs_must_agree_on_the_mode(score):
    files = {
        "HB9QAA.csv": nmd(f"0610;HB9QBB;599;{TEXTS[0]};599;{TEXTS[1]}"),
        "HB9QBB.csv": nmd(f"0610;HB9QAA;59;{TEXTS[1]};59;{TEXTS[0]}"),
    }
    assert verdicts(score("nmd", files), "HB9QAA") == ["not_in_log"]


@pytest.mark.parametrize(
    ("station", "status"),
    [
        ({"grams": 6000, "altitude": 800}, "ranked"),
        ({"grams": 6001}, "ineligible"),
        ({"altitude": 799}, "ineligible"),
        ({"altitude": ""}, "ranked"),
    ],
)
def test_weight_and_altitude_and_the_partner_keeps_its_points(score, station, status):
    results = pair(score, ["0610"], **station)
    assert (results.entries["HB9QBB"].status, points(results, "HB9QAA")) == (status, [4])


@pytest.mark.parametrize(("grams", "first"), [(2999, "HB9QBB"), (3001, "HB9QAA"), ("", "HB9QAA")])
def test_the_lighter_station_wins_a_tie(score, grams, first):
    winner, second = pair(score, ["0610"], grams=grams).rankings[0].standings
    assert (winner.entry.base, winner.tie_broken_by, second.rank) == (first, "weight", 2)


def test_frequencies(score):
    rows = [("3510", "CW"), ("3561", "CW"), ("3550", "PH"), ("3500", "PH"), ("7020", "CW"), ("3600", "FM")]
    log = "".join(
        f"QSO: {khz} {mode} 2026-07-19 06{n}0 HB9QAA 599 DL{n}QEE 599\n" for n, (khz, mode) in enumerate(rows)
    )
    wanted = ["unique", "out_of_band", "out_of_band", "unique", "out_of_band", "bad_mode"]
    assert verdicts(score("nmd", {"a.log": log}), "HB9QAA") == wanted


def test_the_four_differences_of_nmd_suite(score):
    assert exchange(score, "too short", "too short", "nmd-suite") == ["confirmed", "confirmed"]
    assert points(pair(score, ["0810", "0900"], "nmd-suite"), "HB9QAA") == [4, 0]
    assert points(pair(score, ["0610", "0801/0758"], "nmd-suite"), "HB9QAA") == [4, 0]
    rows = f"0610;HB9QBB/P;599;{TEXTS[0]};599;{TEXTS[1]}\n0620;HB9QBB;59;{TEXTS[2]};59;{TEXTS[3]}"
    results = score("nmd-suite", {"HB9QAA.csv": nmd(rows), "registrations.csv": BOTH})
    assert (verdicts(results, "HB9QAA"), points(results, "HB9QAA")) == (["no_log", "busted_call"], [0, 0])
