"""Settings files and folders as people and their computers write them."""

import unicodedata

from generator import api
from tests.helpers import edi, lay_out, verdicts, write

LOG = edi("OK1QAA", "JO55WW", "0810 OK2QBB 001 001 JO65FR", PSect="SO")


def test_windows_1252_capitals_and_pasted_spaces(score):
    typed = '[[decision]]\nCall\xa0=\xa0"OK1QAA"\naction = "STRIKE"\nworked = "OK2QBB"\nreason = "Nié\xa0: non."\n'
    results = score("iaru-r1", {"a.edi": LOG, "decisions.toml": typed.encode("cp1252")}, 'Status = "Provisional "')
    assert (verdicts(results, "OK1QAA"), results.material.decisions[0].reason) == (["struck"], "Nié\xa0: non.")
    assert results.edition.settings.status == "provisional"


def test_the_folders_of_macos(tmp_path):
    folder = lay_out(tmp_path, "iaru-r1", {"a.edi": LOG, "Icon\r": b""}) / "logs/iaru-r1/2026"
    write(tmp_path, {"logs/iaru-r1/Icon\r": b""})
    folder.rename(folder.with_name(unicodedata.normalize("NFD", "été")))
    assert (api.score(tmp_path, "iaru-r1/été")["edition"], api.build(tmp_path, tmp_path / "site")) == ("été", [])
    assert (tmp_path / "site/fr/iaru-r1/été/index.html").exists()
