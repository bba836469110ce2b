"""Past rankings, as clubs typed them."""

import pytest

from generator.problems import VettaError
from generator.readers.lists.rankings import read_ranking
from tests.helpers import codes, table


def rows(text):
    return [(row.ranking, row.rank, row.station.call, row.score) for row in read_ranking("r.csv", text.encode()).rows]


@pytest.mark.parametrize(
    "text",
    [
        "ranking,rank,call,score\nA,1,IK2QAA/P,1234\n,2,IK4QEE,56.5\nB,1,IZ5QCC,7",
        "Risultati 2019\n\nA\nPos.;Nominativo;Nome;Punti\n1°;ik2qaa/p;Mario;1.234\n2°;IK4QEE;Anna;56,5\nB\n1;IZ5QCC;;7",
        "A\n1.\tIK2QAA/P\t1'234\n2.\tIK4QEE\t56.5\n\nB\n1.\tIZ5QCC\t7",
        "A;;;;B\nRang;Call;Punkte;;Rang;Call;Punkte\n1;IK2QAA/P;1 234;;1;IZ5QCC;7\n2;IK4QEE;56,5",
        "Kategorie;Rang;Call;QSO-Punkte;Mult;Resultat;Claimed\nA;1;IK2QAA/P;617;2;1234;9999\nA;2;IK4QEE;5;1;56,5;3\nB;1;IZ5QCC;7;1;7;7",
    ],
)
def test_layouts(text):
    assert rows(text) == [("A", 1, "IK2QAA/P", 1234), ("A", 2, "IK4QEE", 56.5), ("B", 1, "IZ5QCC", 7)]


def test_station_data_are_read_and_names_are_not():
    found = read_ranking("r.csv", b"Call;Name;QTH;Hoehe;Gewicht kg;QSO;Punkte\nHB9QAA/P;Urs;Napf;1406;2,35;40;130")
    station = found.rows[0].station
    assert (station.site, station.altitude, station.weight, found.rows[0].qsos) == ("Napf", 1406, 2350, 40)
    assert ("Urs" in str(found.rows), found.private_lines) == (False, [2])


def test_nothing_is_left_out_or_guessed_in_silence():
    found = read_ranking("r.csv", b"1;IK2QAA;30;900\n2;IK4QEE;40;800\n3;IZ5QCC;2;\n")
    assert ([row.score for row in found.rows], codes(found)) == ([900, 800], ["score_guessed", "no_result"])
    with pytest.raises(VettaError, match="No row"):
        read_ranking("r.csv", b"call,score\n")


def test_ranks_stay_and_only_a_categorys_own_name_is_that_category(score):
    text = "Categoria attivatori\n1;IK2QAA;5\n2;IK2QBB;5\n=;IK2QCC;5\nCacciatori esteri\n3;DL1QEE;9"
    results = score("qrp-day", {"ranking.csv": text, "edition.toml": ""})
    assert table(results) == {
        "activators": [(1, "IK2QAA", 5), (2, "IK2QBB", 5), (2, "IK2QCC", 5)],
        "Cacciatori esteri": [(3, "DL1QEE", 9)],
    }


def test_a_row_of_units_keeps_the_headings():
    assert rows("ranking,rank,call,score,altitude\n,-,,-,m\nCW,1,HB9QAA,12,1120") == [("CW", 1, "HB9QAA", 12)]


@pytest.mark.parametrize("typed", ["\uff11\uff12\uff13\uff14", "1\u202f234", "1234 pts"])
def test_a_score_is_never_read_as_0(typed):
    assert rows(f"call;score\nHB9QAA;{typed}") == [("", None, "HB9QAA", 1234)]
