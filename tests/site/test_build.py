import json
import os
import subprocess
import sys

import pytest

from generator import api
from generator.problems import VettaError
from generator.publish.site import assets
from tests.helpers import lay_out, nmd, write

LOGS = {"HB9QAA.csv": nmd("0610;DL1QZZ;599;;599;"), "HB9QBB.csv": nmd("0610;DL1QZZ;599;;599;")}


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def built(tmp_path):
    api.build(lay_out(tmp_path, "nmd", LOGS), tmp_path / "site")
    return contents(tmp_path / "site")


def test_two_builds_are_identical(sample, site, tmp_path):
    environment = {**os.environ, "PYTHONHASHSEED": "7", "TZ": "Pacific/Auckland", "LC_ALL": "C"}
    subprocess.run(
        [sys.executable, "-m", "generator", "build", "--root", sample, "--out", tmp_path / "again"],
        env=environment,
        check=True,
    )
    first, second = contents(site), contents(tmp_path / "again")
    assert [name for name in first | second if first.get(name) != second.get(name)] == []


def test_a_bad_settings_file_leaves_the_previous_site(tmp_path, built):
    write(tmp_path, {"logs/nmd/2026/edition.toml": "status = 3"})
    with pytest.raises(VettaError):
        api.build(tmp_path, tmp_path / "site")
    assert contents(tmp_path / "site") == built


def test_an_interruption_leaves_the_previous_site_and_no_litter(tmp_path, built, monkeypatch):
    def interrupt(*_arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(assets, "blank_form", interrupt)
    with pytest.raises(KeyboardInterrupt):
        api.build(tmp_path, tmp_path / "site")
    assert contents(tmp_path / "site") == built
    assert sorted(path.name for path in tmp_path.iterdir()) == ["content", "logs", "site"]


def test_a_removed_log_leaves_no_page(tmp_path, built):
    (tmp_path / "logs/nmd/2026/HB9QBB.csv").unlink()
    api.build(tmp_path, tmp_path / "site")
    assert [any("hb9qbb" in name.parts for name in site) for site in (built, contents(tmp_path / "site"))] == [
        True,
        False,
    ]


@pytest.mark.parametrize("out", ["mine", ".", "logs/new"])
def test_a_folder_that_vetta_did_not_write_is_never_emptied(tmp_path, out):
    write(lay_out(tmp_path, "nmd", LOGS), {"mine/notes.txt": "keep"})
    before = contents(tmp_path)
    with pytest.raises(VettaError, match="--out"):
        api.build(tmp_path, tmp_path / out)
    assert contents(tmp_path) == before


def test_strict_only_and_base_url(tmp_path, vetta):
    lay_out(lay_out(tmp_path, "smac", {}), "nmd", {**LOGS, "scan.pdf": b"%PDF"})
    assert (vetta("build", "--strict").returncode, (tmp_path / "site").exists()) == (1, False)
    done = vetta("build", "--only", "nmd/2026", "--base-url", "https://example.org/club")
    assert (done.returncode, "logs/nmd/2026/scan.pdf: error" in done.stderr) == (0, True)
    assert not (tmp_path / "site/en/smac").exists()
    assert 'hreflang="fr" href="https://example.org/club/fr/nmd/"' in (tmp_path / "site/en/nmd/index.html").read_text()


def test_site_settings_and_overrides_file_by_file(tmp_path):
    overrides = {
        "content/site.toml": 'title = "Club"\nlanguages = ["de"]',
        "site_templates/assets/icon.svg": "<svg/>",
        "site_templates/locales/de.po": 'msgid "Rankings"\nmsgstr "Tabellen"',
    }
    write(lay_out(tmp_path, "nmd", LOGS), overrides)
    api.build(tmp_path, tmp_path / "site")
    page = (tmp_path / "site/de/nmd/2026/index.html").read_text()
    assert ("Tabellen" in page, "Gewichte" in page, "· Club" in page) == (True, True, True)
    assert ((tmp_path / "site/assets/icon.svg").read_text(), (tmp_path / "site/en").exists()) == ("<svg/>", False)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("site_templates/pages/front.html", "\n{{ nonsense }}"),
        ("content/nmd/rules.en.md", "a\n{{ entries.max_wait }}"),
        ("content/nmd/rules.en.md", "a\n{{ name.__class__ }}"),
    ],
)
def test_a_mistake_in_a_template_names_its_line(tmp_path, name, text):
    lay_out(tmp_path, "nmd", LOGS).joinpath(name).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / name).write_text(text)
    with pytest.raises(VettaError, match=f"^{name}:2: error"):
        api.build(tmp_path, tmp_path / "site")


def test_a_linked_photo_or_folder_from_outside_is_not_published(tmp_path):
    root = lay_out(tmp_path / "repository", "nmd", LOGS)
    write(tmp_path, {"outside/report.md": "TOPSECRET", "repository/logs/nmd/2026/media/HB9QAA/.keep": ""})
    (root / "logs/nmd/2026/media/HB9QAA/report.md").symlink_to(tmp_path / "outside/report.md")
    (root / "logs/nmd/2026/media/HB9QBB").symlink_to(tmp_path / "outside")
    problems = api.build(root, root / "site")
    assert {"outside_link", "stray_media"} <= {problem["code"] for problem in problems}
    assert not any(b"TOPSECRET" in data for data in contents(root / "site").values())


def test_a_repository_without_logs_or_with_empty_ones_builds(tmp_path):
    lay_out(lay_out(tmp_path, "smac", {}), "nmd", {"HB9QAA.csv": nmd("")})
    api.build(tmp_path, tmp_path / "site")
    assert json.loads((tmp_path / "site/data/smac/2026/results.json").read_text())["entries"] == []
    assert (tmp_path / "site/en/nmd/2026/station/hb9qaa/index.html").exists()
