"""Files of format 1, as users store them. They must open in every later release, so they are never edited."""

from pathlib import Path

from generator import api

STORED = Path(__file__).parent / "format1"


def test_a_repository_of_format_1_still_gives_its_frozen_results(tmp_path):
    assert api.build(STORED, tmp_path / "site") == []
    assert api.score(STORED, "cup/2026")["rankings"]["high"] == [
        {"rank": 1, "call": "IK2QAA/P", "score": 317, "awards": ["diploma"]}
    ]
