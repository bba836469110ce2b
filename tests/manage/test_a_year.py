"""A club's year, in Italian. `make lowest` runs it with the oldest dependencies, through VETTA_PYTHON."""

import email
import email.policy
import json
import os
import subprocess
import sys

from tests.helpers import EDITIONS, PROJECT, decision, edi, write
from tests.manage.test_add import EMAIL, NAME, mail
from tests.readers.spreadsheets import xlsx
from tests.site.sample import photo

EDITION = "qrp-day/2026-09"


def test_from_past_rankings_to_next_years_rules(tmp_path):
    club = tmp_path / "club"
    folder, site = club / "logs" / EDITION, club / "site"

    def vetta(arguments, status=0, cwd=club):
        command = [os.environ.get("VETTA_PYTHON", sys.executable), "-m", "generator", *arguments.split()]
        environment = os.environ | {"VETTA_LANGUAGE": "it", "PYTHONPATH": str(PROJECT)}
        done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", check=False)
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    def page(url):
        return (site / "it" / url / "index.html").read_text(encoding="utf-8")

    def scores():
        rankings = json.loads((site / "data" / EDITION / "results.json").read_bytes())["rankings"]
        return {place["call"]: place["score"] for places in rankings.values() for place in places}

    def draft(name):
        data = (club / "outbox" / f"qrp-day-2026-09-{name}.eml").read_bytes()
        return email.message_from_bytes(data, policy=email.policy.default)

    assert "Opzioni" in vetta("add --help", cwd=tmp_path)
    vetta("init club --contest qrp-day --source git+https://example.org/vetta@v1", cwd=tmp_path)
    past = [["Attivatori"], ["Pos.", "Nominativo", "Nome", "Punti"], [1, "IK2QAA/P", NAME, 4321]]
    write(club, {"content/site.toml": 'base_url = "https://example.org/r/"', "old/2019.xlsx": xlsx(past)})
    vetta("add qrp-day/2019-09 --ranking old/2019.xlsx")
    assert NAME not in (club / "logs/qrp-day/2019-09/ranking.csv").read_text(encoding="utf-8")

    registered = "call,site,altitude_m\nIK2QAA/P,Monte Prova,1500\nIK2QBB\n"
    write(folder, {"edition.toml": EDITIONS["qrp-day"] + 'status = "collecting"', "registrations.csv": registered})
    vetta("build")
    assert ("Monte Prova" in page(EDITION), "4.321" in page("station/ik2qaa")) == (True, True)

    # IK2QAA is in JN45VX, 72 km from IK2QBB, and its log's header says JN45VW.
    summit = edi("IK2QAA/P", "JN45VW", "0810 IK2QBB 1 1 JN45OL", PSect="Attivatori", PExch="I/LO-901", RName=NAME)
    hunter = edi("IK2QBB", "JN45OL", "0810 IK2QAA/P 1 1 JN45VX I/LO-901", PSect="Cacciatori")
    message = mail(
        "Ciao, ecco il mio log.", "Sun, 06 Sep 2026 10:00:00 +0200", **{"a.edi": summit.encode(), "a.jpg": photo()}
    )
    write(club / "inbox", {"a.eml": message, "b.edi": hunter})
    assert "IK2QBB" in vetta(f"add {EDITION} inbox")
    assert "IK2QBB" in vetta(f"mail {EDITION} receipts")
    receipt = draft("receipt-ik2qaa")
    assert (receipt["To"], receipt["Content-Language"]) == (EMAIL, "it")
    assert "JN45VW" in receipt.get_content()

    write(
        folder, {"edition.toml": EDITIONS["qrp-day"], "decisions.toml": decision("IK2QAA", "correct", locator="JN45VX")}
    )
    vetta("check")
    assert "definitiv" in vetta(f"freeze {EDITION}")
    vetta(f"mail {EDITION} results")
    result = draft("result-ik2qaa")
    assert f"https://example.org/r/it/{EDITION}/station/ik2qaa/" in result.get_body().get_content()
    assert [part.get_content()[:4] for part in result.iter_attachments()] == [b"%PDF"]

    rules = club / "content/qrp-day/contest.toml"
    rules.write_bytes(rules.read_bytes().replace(b"activator_factor = 2", b"activator_factor = 3"))
    vetta("build")
    assert scores() == {"IK2QAA/P": 72, "IK2QBB": 144}
    stored = [path for part in ("site", "logs") for path in (club / part).rglob("*") if path.is_file()]
    assert [path for path in stored if NAME.encode() in path.read_bytes()] == []
