from datetime import date

import pytest

from generator.problems import VettaError
from generator.readers.lists import read_registrations, read_summits
from tests.readers.spreadsheets import xlsx


@pytest.mark.parametrize(
    "data",
    [
        b"call,registered_on,site,altitude_m\nHB9QAA/P,2026-07-14,H\xc3\xb6rnli,1120\n",
        "NMD 2026\r\nRufzeichen;Anmeldedatum;Standort;Höhe\r\nhb9qaa/p;14.07.26;Hörnli;1'120\r\n".encode("cp1252"),
        "Indicatif\tInscrit le\tEmplacement\tAltitude\nHB9QAA/P\t14 juillet 2026\tHörnli\t1120 m".encode("utf-16"),
        xlsx(
            [
                ["Annunci"],
                [],
                ["Nominativo", "Data annuncio", "Luogo", "Quota"],
                ["HB9QAA/P", date(2026, 7, 14), "Hörnli", 1120],
            ]
        ),
    ],
    ids=["plain", "german", "french", "xlsx"],
)
def test_registrations(data):
    registrations, problems = read_registrations("r", data)
    found = registrations["HB9QAA"]
    assert (found.registered_on, found.station.site, found.station.altitude, problems) == (
        date(2026, 7, 14),
        "Hörnli",
        1120,
        [],
    )


def test_a_bad_registration_names_its_line():
    registrations, problems = read_registrations("r", b"call\nHB9QAA\nnobody\n")
    assert list(registrations) == ["HB9QAA"]
    assert [(problem.code, problem.line) for problem in problems] == [("bad_registration", 3)]


def test_a_list_without_headings_stops_the_build():
    with pytest.raises(VettaError, match="Add a first row"):
        read_registrations("r", b"HB9QAA;2026-07-01\n")


def test_the_summit_list_as_sota_publishes_it():
    data = (
        b"SOTA Summits List (Date=01/01/2026)\n"
        b"SummitCode,AssociationName,RegionName,SummitName,AltM,AltFt,GridRef1,GridRef2,Longitude,Latitude,Points,"
        b"BonusPoints,ValidFrom,ValidTo,ActivationCount,ActivationDate,ActivationCall\n"
        b'I/LO-999,Italy,Nowhere,"Cima, Alta",2000,6562,1,2,9.5,45.9,4,0,01/07/2010,31/12/2099,1,02/03/2020,IK2QAA\n'
    )
    [summit], _ = read_summits("s", data)
    assert (str(summit.reference), *summit[1:]) == (
        "I/LO-999",
        "Cima, Alta",
        2000,
        date(2010, 7, 1),
        date(2099, 12, 31),
        (45.9, 9.5),
    )
