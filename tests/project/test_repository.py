"""The files of this repository agree with the code."""

import json
import re
import tomllib

import jsonschema
import pytest

from generator import api
from generator.manage.check import check_repository
from simulator.demo import DEMOS, write_demo
from tests.helpers import PROJECT, write
from tools.reference import generated_files

CONTESTS = sorted([*PROJECT.glob("content/*/contest.toml"), *PROJECT.glob("docs/examples/*/contest.toml")])


@pytest.mark.parametrize("edition", DEMOS)
def test_a_demo_is_what_the_simulator_writes(tmp_path, edition):
    write_demo(tmp_path, edition)
    written, committed = (
        {path.name: path.read_bytes() for path in (root / "logs" / edition).iterdir() if path.is_file()}
        for root in (tmp_path, PROJECT)
    )
    assert written == committed
    assert b"simulated = true" in committed["edition.toml"]


def test_the_demos_have_no_error():
    assert [problem for problem in check_repository(PROJECT, None, False).problems if problem.severity == "error"] == []


def test_the_reference_and_the_schemas_are_up_to_date():
    assert [name for name, text in generated_files().items() if (PROJECT / name).read_text() != text] == [], (
        "run make docs"
    )


def test_every_contest_fits_the_published_schema():
    schema = json.loads((PROJECT / "docs/schema/contest.json").read_text())
    assert len(CONTESTS) == 13
    for path in CONTESTS:
        jsonschema.validate(tomllib.loads(path.read_text()), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"name": "Cup", "bands": ["2m"], "colour": "red"}, schema)


def test_the_engine_names_no_contest():
    names = re.compile(r"ferragosto|smac|qrp.day|sicil|vkv|nrau|\bnmd\b", re.IGNORECASE)
    engine = [
        path
        for part in ("rules", "judging", "scoring", "publish", "repository")
        for path in (PROJECT / "generator" / part).rglob("*.py")
    ]
    assert len(engine) > 40
    assert [path.name for path in engine if names.search(path.read_text())] == []


def test_the_tutorial_gives_the_result_that_it_prints(tmp_path):
    tutorial = (PROJECT / "docs/tutorial.md").read_text()
    files = {}
    for name, text in re.findall(r'```\w+ title="([^"]+)"\n(.*?)```', tutorial, re.DOTALL):
        files[name] = files.get(name, "") + text
    write(tmp_path, files)
    rankings = api.score(tmp_path, "spring-cup/2027")["rankings"]
    assert len(rankings) == 2
    for row in (row for rows in rankings.values() for row in rows):
        assert re.search(rf"{row['rank']} +{row['call']} +{row['score']} ", tutorial)


def test_links_between_the_docs_lead_somewhere():
    pages = [PROJECT / "README.md", *PROJECT.glob("docs/**/*.md")]
    links = [(page, link) for page in pages for link in re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text())]
    assert len(links) > 20
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
