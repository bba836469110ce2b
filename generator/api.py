"""The public Python interface. Everything else in the package may change with any release."""

import json
from pathlib import Path
from typing import Any

from generator.problems import VettaError
from generator.repository.editions import Repository
from generator.scoring.documents import json_pieces

__all__ = ["VettaError", "build", "score"]


def score(root: Path | str, edition: str) -> dict[str, Any]:
    """The results of an edition such as `nmd/2026`, as `vetta score --format json` prints them."""
    results = Repository(Path(root)).results(edition)
    document: dict[str, Any] = json.loads("".join(json_pieces(results, results.problems)))
    return document


def build(root: Path | str, out: Path | str) -> list[dict[str, Any]]:
    """Write the site to `out`, and return the problems found in the logs."""
    from generator.publish.build import build_site

    problems: list[dict[str, Any]] = []
    built = build_site(Path(root), Path(out), lambda found: problems.extend(problem.to_json() for problem in found))
    return [*problems, *(problem.to_json() for problem in built.problems)]
