import json
import os
import pty
import re
import subprocess
import sys
import time
import urllib.request

import pytest

from generator import progress
from generator.manage import source
from generator.manage.init import init_repository
from generator.manage.serve import Preview
from generator.problems import VettaError
from tests.helpers import edi, lay_out, nmd, write

LOG = edi("OK1QAA", "JO55WW", "0810 OK2QBB 001 001 JO65FR", PSect="SO")


def test_score_in_each_format(tmp_path, vetta):
    lay_out(tmp_path, "iaru-r1", {"a.edi": LOG, "empty.edi": ""})
    done = vetta("score", "iaru-r1/2026", "--format", "json")
    document = json.loads(done.stdout)
    assert (done.returncode, done.stderr.startswith("logs/iaru-r1/2026/empty.edi: error:")) == (0, True)
    assert document["rankings"] == {"2m/SO": [{"rank": 1, "call": "OK1QAA", "score": 44, "awards": []}]}
    assert document["entries"][0]["qsos"] == [
        {"file": "a.edi", "line": 8, "time": "2026-09-05T08:10:00Z", "call": "OK2QBB", "band": "2m", "mode": "SSB"}
        | {"verdict": "unique", "points": 44, "probable_call": None}
    ]
    assert vetta("score", "iaru-r1/2026", "--format", "csv").stdout.splitlines()[1] == "2m/SO,1,OK1QAA,44,JO55WW,1,44,"
    assert re.search(r"1 +OK1QAA +44", vetta("score", "logs/iaru-r1/2026/").stdout)


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("score iaru-r1/2025", 1),
        ("score nmd/2026", 1),
        ("score iaru-r1", 2),
        ("score iaru-r1/2026 --format xml", 2),
        ("build --root nowhere", 1),
        ("diff", 1),
        ("frobnicate", 2),
    ],
)
def test_exit_status(tmp_path, vetta, arguments, status):
    lay_out(tmp_path, "iaru-r1", {})
    done = vetta(*arguments.split())
    assert (done.returncode, "Traceback" in done.stderr, bool(done.stderr)) == (status, False, True)


def test_check_reads_files_outside_any_repository(tmp_path, vetta):
    write(tmp_path, {"a.edi": LOG, "b.bin": bytes(range(256))})
    done = vetta("check", "a.edi", "b.bin", "absent", "--format", "json")
    good, binary, absent = json.loads(done.stdout)["files"]
    assert (done.returncode, good["kind"], good["call"], len(good["qsos"])) == (1, "edi", "OK1QAA", 1)
    assert [file["problems"][0]["code"] for file in (binary, absent)] == ["binary", "unreadable"]
    assert vetta("check", "a.edi").returncode == 0


def test_a_file_in_an_edition_is_checked_with_its_date(tmp_path, vetta):
    lay_out(tmp_path, "nmd", {"HB9QAA.csv": nmd("0610;DL1QZZ;599;;599;")})
    [file] = json.loads(vetta("check", "logs/nmd/2026/HB9QAA.csv", "--format", "json").stdout)["files"]
    assert file["qsos"][0]["time"] == "2026-07-19T06:10:00Z"


def test_entrants_text_cannot_forge_a_workflow_command(tmp_path, vetta):
    lay_out(tmp_path, "iaru-r1", {"a,b\n::error::x%0A.edi": LOG.replace("JO65FR", "%0A##[error]\x1b[2J")})
    annotations = vetta("check", "--format", "github").stdout.splitlines()
    assert all(re.match("::(warning|notice) file=", line) for line in annotations)
    [annotation] = [line for line in annotations if "title=heavy_loss" in line]
    assert annotation.startswith(
        "::warning file=logs/iaru-r1/2026/a%2Cb%0A%3A%3Aerror%3A%3Ax%250A.edi,line=8,title=heavy_loss::"
    )
    output = annotation + vetta("score", "iaru-r1/2026").stderr
    assert ("%250A" in annotation, re.search(r"\n\s*::|##\[|\x1b", output)) == (True, None)


def test_check_and_score_do_not_import_pandas(tmp_path):
    lay_out(tmp_path, "iaru-r1", {"a.edi": LOG})
    for arguments in (["check"], ["score", "iaru-r1/2026"]):
        command = [sys.executable, "-X", "importtime", "-m", "generator", *arguments]
        imports = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stderr
        assert ("generator.scoring" in imports, "pandas" in imports) == (True, False)


def test_progress_shows_on_a_terminal(monkeypatch):
    screen, terminal = pty.openpty()
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    monkeypatch.setenv("TERM", "xterm")
    with os.fdopen(terminal, "w") as stream, monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", stream)
        with progress.Progress() as bar:
            assert list(bar.track([1, 2])) == [1, 2]
        assert b"vetta" in os.read(screen, 10_000)
    os.close(screen)


def test_final_results_are_guarded(tmp_path, vetta):
    lay_out(tmp_path, "iaru-r1", {"a.edi": LOG}, 'status = "final"')
    assert "nothing guards its results yet" in vetta("check").stderr
    assert vetta("freeze", "iaru-r1/2026").returncode == 0
    write(tmp_path, {"logs/iaru-r1/2026/a.edi": LOG.replace("JO65FR", "JO55WW")})
    for command in (["check"], ["build"], ["freeze", "iaru-r1/2026"]):
        done = vetta(*command)
        assert (done.returncode, "OK1QAA: rank 1, score 44 → rank 1, score 1" in done.stderr) == (1, True)
    assert (vetta("freeze", "iaru-r1/2026", "--accept").returncode, vetta("check").returncode) == (0, 0)
    write(tmp_path, {"logs/iaru-r1/2026/final-results.json": "[]"})
    assert "damaged" in vetta("check").stderr


def test_an_edition_with_an_unset_parameter_cannot_be_frozen(tmp_path, vetta):
    lay_out(tmp_path, "ferragosto", {})
    assert "nothing to freeze" in vetta("freeze", "ferragosto/2026").stderr
    lay_out(tmp_path, "ferragosto", {"a.edi": LOG})
    assert "bonus_per_metre" in vetta("freeze", "ferragosto/2026").stderr
    assert [path.read_text() for path in (tmp_path / "logs/ferragosto/2026").glob("[ef]*")] == [""]


def test_serve_shows_a_broken_file_and_recovers(tmp_path):
    lay_out(tmp_path, "iaru-r1", {"a.edi": LOG})
    command = [sys.executable, "-m", "generator", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = next(found[0] for line in server.stderr if (found := re.search(r"http://\S+", line)))

            def page_once(holds):
                for _ in range(600):
                    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
                        f"{address}en/iaru-r1/2026/"
                    ) as reply:
                        if holds(page := reply.read().decode()):
                            return page
                    time.sleep(0.1)
                pytest.fail("the page never changed")

            write(tmp_path, {"logs/iaru-r1/2026/decisions.toml": "nonsense"})
            assert "OK1QAA" in page_once(lambda page: "decisions.toml:1: error" in page)
            write(
                tmp_path,
                {"logs/iaru-r1/2026/decisions.toml": "", "logs/iaru-r1/2026/a.edi": LOG.replace("OK1QAA", "OK1QZZ")},
            )
            assert 'role="alert"' not in page_once(lambda page: "OK1QZZ" in page)
        finally:
            server.terminate()


def test_a_new_site_is_never_shown_with_the_old_error(tmp_path):
    root, during_build = lay_out(tmp_path / "r", "iaru-r1", {"a.edi": LOG, "decisions.toml": "nonsense"}), []
    preview = Preview(root, tmp_path, None, lambda _said: during_build.append(preview.shown.files))
    preview.rebuild_if_changed()
    assert preview.shown.errors
    write(root, {"logs/iaru-r1/2026/decisions.toml": ""})
    preview.rebuild_if_changed()
    assert (any(during_build), "index.html" in preview.shown.files, preview.shown.errors) == (False, True, [])


def test_init_takes_chosen_contests_and_overwrites_nothing(tmp_path):
    init_repository(tmp_path, ["nmd"], "git+https://example.org/vetta@v1")
    assert sorted(path.name for path in (tmp_path / "content").iterdir()) == ["nmd", "site.toml"]
    assert "vetta @ git+https://example.org/vetta@v1" in (tmp_path / "requirements.txt").read_text()
    assert [path.name for path in (tmp_path / "logs").rglob("*") if path.is_file()] == [".gitkeep"]
    with pytest.raises(VettaError, match="already here"):
        init_repository(tmp_path, [], "x")


def test_a_copy_from_git_pins_its_own_commit(monkeypatch):
    class Installed:
        def read_text(self, _name):
            return '{"url": "https://example.org/vetta", "vcs_info": {"vcs": "git", "commit_id": "abc123"}}'

    monkeypatch.setattr(source.importlib.metadata, "distribution", lambda _name: Installed())
    assert source.remote_source() == "git+https://example.org/vetta@abc123"
