"""Final results, kept in a committed file so that nothing changes them unnoticed."""

import json
import os

from generator.problems import Problem, VettaError, warning
from generator.repository.editions import Repository
from generator.repository.layout import FROZEN_FILE
from generator.rules.loading import Edition
from generator.scoring.changes import NO_OUTCOME, Change, Outcome, changes, outcome_of
from generator.scoring.documents import JSON_FORMAT
from generator.scoring.results import Results

NOT_FROZEN = warning(
    "not_frozen", "The edition is final, but nothing guards its results yet. Run “vetta freeze {edition}” and commit."
)


def read_frozen(repository: Repository, edition: Edition) -> Outcome | None:
    path = repository.folder(edition) / FROZEN_FILE
    if not os.path.lexists(path):
        return None
    name = repository.files.name(path)
    try:
        outcome: Outcome = json.loads(repository.files.read_needed(path))
        if outcome["format"] > JSON_FORMAT:
            raise VettaError(name, "A later Vetta froze these results. Upgrade Vetta.")
        list(changes(NO_OUTCOME, outcome))  # touches every key
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as failure:
        raise VettaError(name, "The file is damaged. Restore it from git, or delete it and freeze again.") from failure
    return outcome


def write_frozen(repository: Repository, results: Results) -> None:
    path = repository.folder(results.edition) / FROZEN_FILE
    path.unlink(missing_ok=True)
    path.write_bytes((json.dumps(outcome_of(results), indent=1) + "\n").encode())


def changes_since_frozen(repository: Repository, results: Results) -> list[Change] | None:
    """None where nothing is frozen."""
    frozen = read_frozen(repository, results.edition)
    return None if frozen is None else list(changes(frozen, outcome_of(results)))


def refuse_changes(edition: Edition, found: list[Change]) -> VettaError:
    listed = "".join(f"\n  {change}" for change in found)
    fix = f"Undo what changed them, or accept the new results with “vetta freeze {edition.id} --accept”."
    return VettaError(
        f"logs/{edition.id}/{FROZEN_FILE}", f"The final results would change:{listed}\n{fix}", code="frozen"
    )


def guard_final(repository: Repository, results: Results) -> list[Problem]:
    """Stops where final results have changed, and warns where they are not frozen yet."""
    if results.edition.settings.status != "final":
        return []
    found = changes_since_frozen(repository, results)
    if found:
        raise refuse_changes(results.edition, found)
    return [NOT_FROZEN.at("edition.toml", edition=results.edition.id)] if found is None else []
