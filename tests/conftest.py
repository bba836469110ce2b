import os
import subprocess
import sys
from functools import partial

import pytest
from hypothesis import HealthCheck, settings

from tests.helpers import scored

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ["VETTA_LANGUAGE"] = "en"
os.environ.pop("GITHUB_STEP_SUMMARY", None)


@pytest.fixture
def score(tmp_path):
    return partial(scored, tmp_path)


@pytest.fixture
def vetta(tmp_path):
    """Runs the command in the test's folder."""

    def run(*arguments, **environment):
        command = [sys.executable, "-m", "generator", *map(str, arguments)]
        return subprocess.run(
            command, cwd=tmp_path, env=os.environ | environment, capture_output=True, encoding="utf-8", check=False
        )

    return run
