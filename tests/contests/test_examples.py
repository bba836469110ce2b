from tests.helpers import codes, edi, points, table, verdicts


def test_iaru_ranks_each_band_by_its_own_section(score):
    row = "0810 OK2QBB 1 1 JO65FR"
    sections = {"144 MHz": "MULTI-OP HIGH", "432 MHz": "SO-LP", "1,3 GHz": "01"}
    results = score(
        "iaru-r1", {band: edi("OK1QAA", "JO55WW", row, band=band, PSect=text) for band, text in sections.items()}
    )
    assert (list(table(results)), codes(results)) == (["2m/MO", "70cm/SO", "23cm/SO"], ["no_category"])


def test_vkv_pa_scores_rings_times_squares_and_the_cross_check_costs_nothing(score):
    rows = """
        260905;0810;OK2QBB;;;;;;;JO70AA
        260905;0820;OK3QCC;;;;;;;JN38FP
        260905;0830;OK2QBB;;;;;;;JO70AA
        260905;0840;OK4QDD;1;59;004;59;001;;
    """
    results = score("vkv-pa", {"a.edi": edi("OK1QAA", "JN89JM", rows), "checklogs/b.edi": edi("OK2QBB", "JO70AA", "")})
    assert verdicts(results, "OK1QAA") == ["not_in_log", "unique", "not_in_log", "incomplete"]
    assert table(results) == {"2m/SO": [(1, "OK1QAA", (3 + 7) * 3)]}


def cabrillo(call, county, *rows, category="SINGLE-OP ALL LOW"):
    lines = (
        f"QSO: {khz} CW 2026-01-11 {time} {call} 599 1 {county} {rest}\n"
        for khz, time, rest in (row.split(" ", 2) for row in rows)
    )
    return f"START-OF-LOG: 2.0\nCATEGORY: {category}\n{''.join(lines)}"


def test_nrau_baltic(score):
    ours = [
        "3520 0900 LY1QBB 599 1 KN",
        "7020 0910 LY1QBB 599 1 KM",
        "3520 0920 LY2QCC 599 1 VV",
        "3520 0930 LY3QDD 599 1 UT",
        "3570 0940 LY4QEE 599 1 SU",
    ]
    files = {
        "a.log": cabrillo("ES1QAA", "TL", *ours, category="MULTI-ONE ALL LOW"),
        "b.log": cabrillo(
            "LY1QBB", "KN", "3520 0905 ES1QAA 599 1 TL", "7020 0910 ES1QAA 599 1 TL", category="A - Single Operator"
        ),
        **{f"{n}.log": cabrillo(f"OH{n}QAA", "UU", "3520 1000 LY2QCC 599 1 VV") for n in range(9)},
    }
    results = score("nrau-baltic", files)
    assert points(results, "ES1QAA") == [2, 1, 1, 0, 0]
    assert list(table(results)) == ["MULTI", "LOW", "HIGH"]
    assert table(results)["MULTI"] == [(1, "ES1QAA", 4 * 2)]
