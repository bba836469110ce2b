import subprocess

import pytest
import yaml

from generator.manage.init import init_repository
from tests.helpers import PROJECT
from tests.manage.test_end_to_end import TOOLS


@pytest.fixture(params=["this project's", "a results repository's"])
def folder(request, tmp_path):
    if request.param == "this project's":
        return PROJECT
    init_repository(tmp_path, [], "git+https://example.org/vetta")
    return tmp_path


def test_workflows_pass_their_schema_and_zizmor(folder):
    files = sorted(folder.glob(".github/workflows/*.yml"))
    for command in (
        [TOOLS / "check-jsonschema", "--builtin-schema", "vendor.github-workflows"],
        [TOOLS / "zizmor", "--offline", "--config", folder / ".github/zizmor.yml"],
    ):
        done = subprocess.run([*command, *files], capture_output=True, text=True, check=False)
        assert (bool(files), done.returncode) == (True, 0), done.stdout + done.stderr


def test_no_expression_stands_in_a_shell_line(folder):
    flows = [yaml.safe_load(file.read_text()) for file in folder.glob(".github/workflows/*.yml")]
    scripts = [step["run"] for flow in flows for job in flow["jobs"].values() for step in job["steps"] if "run" in step]
    assert scripts
    assert not any("${{" in script for script in scripts)
    assert all(flow["permissions"] == {} for flow in flows)
