import pytest

from tests.helpers import edi, lay_out


def test_github_gets_the_gravest_first_and_everything_in_the_summary(tmp_path, vetta):
    logs = {f"{c}.edi": edi(f"OK1QA{c}", "JO55WW", "0810 OK2QBB 1 1 J065FR", PSect="SO") for c in "ABCDEFGHIJKL"}
    lay_out(tmp_path, "iaru-r1", {**logs, "z.pdf": b"%PDF"})
    lines = vetta("check", "--format", "github", GITHUB_STEP_SUMMARY=str(tmp_path / "summary")).stdout.splitlines()
    assert lines[0].startswith("::error file=logs/iaru-r1/2026/z.pdf")
    assert "::logs/iaru-r1/2026/A.edi:8: " in lines[1]
    assert (tmp_path / "summary").read_text().count("\n- ") == len(lines) > 12


@pytest.mark.parametrize(("language", "word"), [("it", "errore"), ("fr", "erreur"), ("de", "Fehler")])
def test_problems_and_help_are_in_the_managers_language(tmp_path, vetta, language, word):
    lay_out(tmp_path, "iaru-r1", {"z.pdf": b"%PDF"})
    assert word in vetta("check", VETTA_LANGUAGE=language).stderr
    assert {"Usage:", "Options:", "Show"} & set(vetta("--help", VETTA_LANGUAGE=language).stdout.split()) == set()
