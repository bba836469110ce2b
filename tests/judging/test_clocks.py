from itertools import combinations

import pytest

from tests.helpers import codes, edi, verdicts


def everyone_with_everyone(count, ahead):
    """`ahead` gives a station's error in minutes for the time of a QSO."""
    rows = {n: [] for n in range(count)}
    for index, pair in enumerate(combinations(range(count), 2)):
        for own, other in (pair, pair[::-1]):
            minute = 5 * 1440 + 540 + index * 4
            day, time = divmod(minute + ahead.get(own, lambda _: 0)(minute % 1440), 1440)
            rows[own].append(
                f"2609{day:02};{time // 60:02}{time % 60:02};OK{other}QAA;1;59;{other + 1};59;{own + 1};;JO70AA"
            )
    return {f"{n}.edi": edi(f"OK{n}QAA", "JO70AA", "\n".join(rows[n]), PSect="SO") for n in rows}


def corrected(results):
    return {base: entry.clock_errors[0].render() for base, entry in results.entries.items() if entry.clock_errors}


def all_confirmed(results):
    return {verdict for base in results.entries for verdict in verdicts(results, base)} == {"confirmed"}


@pytest.mark.parametrize(
    ("minutes", "said"), [(-17, "17 min slow"), (8, "8 min fast"), (120, "2 h fast"), (-1440, "a day early")]
)
def test_a_wrong_clock_is_corrected_and_stated(score, minutes, said):
    results = score("iaru-r1", everyone_with_everyone(6, {2: lambda _: minutes}))
    assert list(corrected(results)) == ["OK2QAA"]
    assert said in corrected(results)["OK2QAA"]
    assert all_confirmed(results)


def test_four_qsos_are_too_few(score):
    results = score("iaru-r1", everyone_with_everyone(5, {2: lambda _: 30}))
    assert (corrected(results), verdicts(results, "OK2QAA")) == ({}, ["time_mismatch"] * 4)


def test_wrong_clocks_do_not_drag_a_right_one_along(score):
    results = score("iaru-r1", everyone_with_everyone(10, dict.fromkeys((0, 1, 2, 3), lambda _: 60)))
    assert list(corrected(results)) == ["OK0QAA", "OK1QAA", "OK2QAA", "OK3QAA"]
    assert all_confirmed(results)


def test_a_right_log_that_mostly_worked_wrong_clocks_stays(score):
    files = everyone_with_everyone(9, dict.fromkeys((0, 1), lambda _: 60))
    rows = []
    for n in range(6):
        other, hour = n % 2, 10 + n // 2
        rows.append(f"{hour}00 OK{other}QAA {n + 50} {n + 70} JO70AA")
        files[f"{other}.edi"] += f"260905;{hour + 1}00;OK9QZZ;1;59;{n + 70};59;{n + 50};;JO70AA\n"
    results = score("iaru-r1", {**files, "z.edi": edi("OK9QZZ", "JO70AA", "\n".join(rows))})
    assert list(corrected(results)) == ["OK0QAA", "OK1QAA"]
    assert "time_mismatch" not in verdicts(results, "OK9QZZ")


def test_a_clock_that_was_set_during_the_contest(score):
    assert all_confirmed(score("iaru-r1", everyone_with_everyone(10, {0: lambda time: 15 if time < 565 else 0})))


def test_the_files_of_one_day_are_corrected_together(score):
    files = everyone_with_everyone(6, {0: lambda _: -1440})
    files["uhf.edi"] = edi("OK0QAA", "JO70AA", "0900 OK8QZZ 001 001 JO70AB", day="260904", band="432 MHz")
    results = score("iaru-r1", files)
    assert sorted(verdicts(results, "OK0QAA")) == ["confirmed"] * 5 + ["unique"]
    assert "other_date" not in codes(results)
