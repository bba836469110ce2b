"""A whole contest with the installed package, outside the checkout, by the commands of the workflows."""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import yaml

from tests.helpers import PROJECT, decision, edi, write
from tests.manage.test_add import EMAIL, mail
from tests.readers.test_refusals import zipped
from tests.site.sample import photo

TOOLS = Path(sys.executable).parent
GIT = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]


def run(command, folder, status=0, **environment):
    done = subprocess.run(
        command, cwd=folder, env={**os.environ, **environment}, capture_output=True, text=True, check=False
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def install(folder, *what, cwd=None):
    """A new environment that borrows the dependencies, so that no network is needed, but not the checkout."""
    run([sys.executable, "-m", "venv", "--without-pip", folder], folder.parent)
    [packages] = folder.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    options = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--no-compile"]
    run([folder / "bin/python", "-m", "pip", "install", *options, *what], cwd or folder.parent)
    assert str(folder) in run([folder / "bin/python", "-c", "import generator; print(generator.__file__)"], folder)
    return f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}"


def commit(folder):
    run([*GIT, "add", "-A"], folder)
    run([*GIT, "commit", "-qm", "Change"], folder)


def test_from_init_to_final_results(tmp_path):
    run([sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, PROJECT], tmp_path)
    path = install(tmp_path / "manager", *tmp_path.glob("*.whl"))
    club, summary = tmp_path / "club", tmp_path / "summary.md"

    def vetta(arguments, status=0, folder=club):
        return run(["bash", "-c", f"vetta {arguments}"], folder, status, PATH=path)

    vetta("init club", folder=tmp_path)
    run([*GIT, "init", "-q"], club)
    commit(club)
    runner = install(tmp_path / "runner", "-r", "requirements.txt", cwd=club)
    workflows = [yaml.safe_load(file.read_text()) for file in (club / ".github/workflows").iterdir()]
    steps = {step.get("name"): step for flow in workflows for job in flow["jobs"].values() for step in job["steps"]}

    def step(name, status=0, **environment):
        assert set(steps[name].get("env", {})) == set(environment)
        command = ["bash", "-eo", "pipefail", "-c", steps[name]["run"]]
        return run(
            command, club, status, PATH=runner, GITHUB_STEP_SUMMARY=str(summary), GITHUB_ACTOR="test", **environment
        )

    first = edi(
        "IK2QAA",
        "JO55WW",
        "0810 IK2QBB/P 1 1 JO65FR LO-901\n0820 IK2QCC 2 1 J065FR",
        "260815",
        PSect="F",
        CToSc=999,
        RHBBS=EMAIL,
    )
    second = edi("IK2QBB/P", "JO65FR", "0810 IK2QAA 1 1 JO55WW", "260815", PSect="QP", PExch="LO-901", SPowe=5)
    write(
        tmp_path,
        {
            "logs.zip": zipped({"a.edi": first}),
            "mail.eml": mail("73", **{"b.edi": second.encode(), "top.jpg": photo()}),
        },
    )
    added = vetta("add ferragosto/2026 ../logs.zip ../mail.eml")
    assert ["IK2QAA", "F", "ranked", "2", "1", "999", "88"] in [line.split() for line in added.splitlines()]
    commit(club)
    assert "::warning file=logs/ferragosto/2026/IK2QAA_2m.edi,line=" in step("Mark the problems")
    assert EMAIL not in run([*GIT, "log", "-p"], club)

    folder = club / "logs/ferragosto/2026"
    write(
        folder,
        {
            "decisions.toml": decision("IK2QBB", "reclassify", category="P"),
            "edition.toml": "[parameters]\nbonus_per_metre = 1\n",
        },
    )
    assert "F: IK2QAA: rank 1, score 88 → rank 1, score 44" in vetta("diff").replace(", diploma", "")
    commit(club)
    step("Show what moves")
    assert "| P | IK2QBB/P | not ranked | rank 1, score 44, diploma |" in summary.read_text()

    step("Freeze", EDITION="ferragosto/2026", ACCEPT="--no-accept")
    step("Build", BASE_URL="https://example.org/club")
    rankings = club / "site/it/ferragosto/2026/index.html"
    published = rankings.read_text()
    assert ("definitiva" in published, run([*GIT, "status", "--porcelain"], club)) == (True, "")

    (folder / "decisions.toml").unlink()
    assert "The final results would change" in step("Build", 1, BASE_URL="https://example.org/club")
    assert rankings.read_text() == published
    step("Freeze", EDITION="ferragosto/2026", ACCEPT="--accept")
    step("Build", BASE_URL="https://example.org/club")
    assert rankings.read_text() != published


def test_installed_from_a_git_address(tmp_path):
    source = tmp_path / "source"
    for name in ("generator", "site_templates", "content"):
        shutil.copytree(PROJECT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "requirements.txt"):
        shutil.copy(PROJECT / name, source)
    run([*GIT, "init", "-q"], source)
    commit(source)
    path = install(tmp_path / "environment", f"git+{source.as_uri()}")
    run(["bash", "-c", "vetta init club && vetta build --root club"], tmp_path, PATH=path)
    assert "National Mountain Day" in (tmp_path / "club/site/de/index.html").read_text()
