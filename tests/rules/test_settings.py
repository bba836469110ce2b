from datetime import UTC, date, datetime

import pytest

from generator.problems import VettaError
from generator.repository.editions import Repository
from generator.rules.calendar import day_in
from tests.helpers import edi, lay_out, table, write

SMALLEST = 'name = "Cup"\nbands = ["2m"]\n'


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('nme = "Cup"\nbands = ["2m"]', "nme: unknown key. Did you mean “name”?"),
        ('name = "Cup"', "bands: this key is missing"),
        (SMALLEST + "[cross_check]\nminuts = 5", "cross_check.minuts: unknown key. Did you mean “minutes”?"),
        (SMALLEST + '[cross_check]\nminutes = "five"', "cross_check.minutes: “five” has the wrong type. Write a whole"),
        (SMALLEST + "minutes = 5", "It belongs under [cross_check]."),
        (SMALLEST + '[scoring]\nmodes = ["CW"]', "It belongs at the top"),
        (SMALLEST + "[categories.A]\nmax_powr = 5", "categories.A.max_powr: unknown key. Did you mean “max_power”?"),
        (SMALLEST + '[categories.A]\notherwise = "B"', "categories.A.otherwise: “B” is not a category"),
        (SMALLEST + "[verdicts]\nnot_in_lg = 1", "Did you mean “not_in_log”?"),
        (
            SMALLEST + '[scoring]\nscore = "poinst * 2"',
            "scoring.score: “poinst” is not a known name here. Did you mean “points”?",
        ),
        (SMALLEST + '[scoring]\npoints = "km"', 'Add "locator" to exchange.parts'),
        (SMALLEST + '[ranking]\ncolumns = ["qso"]', "Did you mean “qsos”?"),
        (SMALLEST + '[calendar]\nday = "Sunday"', "calendar.day: “Sunday” is no calendar rule"),
        (SMALLEST + "[parameters]\nkm = 1", "The name “km” is taken"),
        (SMALLEST + '[parameters]\nbonus_points = "two"', "Write a number without quotes"),
        (SMALLEST + '[[void]]\nwhen = "true"', "void[1].reason: this key is missing"),
        ('name = "Cup"\nbands = ["2 yards"]', "bands[1]: “2 yards” is not a band"),
        ('name = { xx = "Cup" }\nbands = ["2m"]', "name.xx: “xx” is not allowed here"),
        (SMALLEST + "format = 2", "Upgrade Vetta"),
        (SMALLEST + "summary = no quotes", ":3: error: This line cannot be read (Invalid value)"),
    ],
)
def test_a_mistake_in_a_contest_names_file_key_and_fix(tmp_path, text, said):
    write(tmp_path, {"content/cup/contest.toml": text})
    with pytest.raises(VettaError) as caught:
        Repository(tmp_path).contest("cup")
    assert str(caught.value).startswith("content/cup/contest.toml")
    assert said in str(caught.value)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('status = "fnal"', "Did you mean “final”?"),
        ("simulatd = true", "Did you mean “simulated”?"),
        ("start = 2026-08-15", "start: “2026-08-15” is not a date with a time"),
        ("end = 2020-01-01T00:00:00Z", "ends before it starts"),
        ("[parameters]\nbonus_per_meter = 1", "Did you mean “bonus_per_metre”?"),
        ('[scoring]\npoints = "km / 0"', "scoring.points: “km / 0” divides by zero"),
        ('status = "final"', "cannot be final until bonus_per_metre is set"),
        ("bonus_per_metre = 1", "Put the line [parameters] above it"),
        ('[parameters]\nstatus = "collecting"', "move this line to the top"),
        ("[parameters]\nbonus_per_metre = 0,5", "with a point"),
        ("deadline = 22.08.2026", "like 2026-07-19"),
        ('remove = ["categories.XX"]', "the contest has no key"),
    ],
)
def test_a_mistake_in_an_edition_names_the_edition(score, text, said):
    with pytest.raises(VettaError) as caught:
        score("ferragosto", {}, text)
    assert str(caught.value).startswith("logs/ferragosto/2026/edition.toml")
    assert said in str(caught.value)


def test_the_command_prints_one_message_and_no_traceback(tmp_path, vetta):
    lay_out(tmp_path, "nmd", {}, "stat = 1")
    done = vetta("score", "nmd/2026")
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (1, "", 1)


@pytest.mark.parametrize(
    ("rule", "day"), [("third Sunday of July", (7, 19)), ("last Saturday of February", (2, 28)), ("15 August", (8, 15))]
)
def test_calendar_rules(rule, day):
    assert day_in(rule, 2026) == date(2026, *day)


def test_the_calendar_gives_period_and_deadlines(score):
    nmd, smac = (score(contest, {}).edition.dates for contest in ("nmd", "smac"))
    assert nmd[:4] == (
        datetime(2026, 7, 19, 6, tzinfo=UTC),
        datetime(2026, 7, 19, 10, tzinfo=UTC),
        date(2026, 7, 27),
        date(2026, 7, 14),
    )
    assert smac[:3] == (datetime(2026, 6, 1, tzinfo=UTC), datetime(2026, 9, 1, tzinfo=UTC), date(2026, 9, 15))


def test_an_override_leaves_other_editions_alone(tmp_path):
    log = edi("IK2QAA", "JO55WW", "0810 IK2QBB 001 001 JO65FR", day="260815", PSect="F")
    lay_out(tmp_path, "ferragosto", {"a.edi": log}, '[scoring]\npoints = "km * 10"')
    write(tmp_path / "logs/ferragosto/2025", {"a.edi": log.replace("260815", "250815")})
    repository = Repository(tmp_path)
    assert [table(repository.results(f"ferragosto/{year}"))["F"][0][2] for year in (2026, 2025)] == [440, 44]


@pytest.mark.parametrize("name", ["Decisions.toml", "decision.toml", "decisions.toml.txt"])
def test_a_misnamed_settings_file_is_not_passed_over(score, name):
    with pytest.raises(VettaError, match="Did you mean “decisions"):
        score("nmd", {name: ""})


def test_a_file_outside_any_edition_is_reported(tmp_path):
    write(lay_out(tmp_path, "nmd", {}), {"logs/nmd/HB9QAA.csv": "", "logs/nmd/.gitkeep": ""})
    assert [problem.file for problem in Repository(tmp_path).misplaced_files()] == ["logs/nmd/HB9QAA.csv"]
