"""`vetta freeze`: making an edition final."""

import re
from pathlib import Path

from generator.problems import Problem, VettaError, say
from generator.repository.editions import Repository
from generator.repository.frozen import read_frozen, refuse_changes, write_frozen
from generator.repository.kept_rules import keep_rules
from generator.repository.layout import from_root
from generator.rules.loading import load_edition
from generator.rules.settings import parse_toml, toml_text
from generator.scoring.changes import Change, changes, outcome_of

_STATUS = re.compile(r"""^([^\S\n]*status\s*=\s*)["'][a-z\s]*["']""", re.MULTILINE | re.IGNORECASE)


def freeze(root: Path, edition_id: str, accept: bool, keep: bool = False) -> tuple[list[Change], list[Problem]]:
    """Make it final, and store its rules and results. Returns the accepted changes and the unread files."""
    repository = Repository(root)
    results = repository.scored_anew(edition_id) if accept else repository.results(edition_id)
    edition, folder = results.edition, repository.folder(results.edition)
    if not results.entries:
        raise VettaError(
            f"logs/{edition_id}", say("The edition has no log, so there is nothing to freeze. Check its name.")
        )
    frozen, outcome, path = read_frozen(repository.files, folder), outcome_of(results), folder / "edition.toml"
    if frozen and not accept and (keep or results.stands_as_frozen):
        outcome = frozen
    found = list(changes(frozen, outcome)) if frozen else []
    if found and not accept:
        raise refuse_changes(edition, found)
    if edition.settings.status != "final":
        name = repository.files.name(path)
        old = toml_text(repository.files.read_needed(path)) if path.exists() else ""
        new = (_STATUS.sub(r'\1"final"', old, count=1) if _STATUS.search(old) else f'status = "final"\n{old}').encode()
        # Loading it first stops here if the rules do not let the edition become final.
        load_edition(repository.contest_of(edition.id), edition.name, name, parse_toml(name, new), edition.published)
        path.write_bytes(new)
    keep_rules(repository, results)
    write_frozen(repository.files, folder, outcome)
    return found, from_root(edition_id, (problem for problem in results.problems if problem.severity == "error"))
