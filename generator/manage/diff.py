"""`vetta diff`: what moves in the rankings between a git revision and the working tree."""

import io
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import NamedTuple

from generator.problems import Message, VettaError, say
from generator.repository.editions import Repository
from generator.scoring.changes import NO_OUTCOME, Change, changes, outcome_of


class Difference(NamedTuple):
    edition: str
    changes: list[Change]
    remark: Message | None = None


def differences(root: Path, revision: str, only: str | None) -> list[Difference]:
    now = Repository(root)
    with tempfile.TemporaryDirectory() as folder:
        _export(now.root, revision, Path(folder))
        then = Repository(Path(folder))
        old_ids, new_ids = then.edition_ids(), now.edition_ids()
        if only and only not in old_ids:
            now.edition(only)
        found = []
        for edition_id in [only] if only else sorted({*old_ids, *new_ids}):
            after = outcome_of(now.results(edition_id)) if edition_id in new_ids else NO_OUTCOME
            try:
                before, remark = outcome_of(then.results(edition_id)) if edition_id in old_ids else NO_OUTCOME, None
            except VettaError as failure:
                before, remark = (
                    NO_OUTCOME,
                    say(
                        "It could not be scored at {revision}: {problem}",
                        revision=revision,
                        problem=failure.problem.in_full,
                    ),
                )
            found.append(Difference(edition_id, list(changes(before, after)), remark))
    return [difference for difference in found if difference.changes or difference.remark]


def _git(root: Path, *arguments: str) -> bytes:
    try:
        done = subprocess.run(["git", "-C", str(root), *arguments], capture_output=True, check=False)
    except OSError as failure:
        raise VettaError(None, say("Comparing needs git, and it was not found. Install it.")) from failure
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().splitlines()[:1]
        raise VettaError(
            None,
            say(
                "git says: {text}. Run this in a git repository that has a commit. For one edition, use --only.",
                text="".join(said),
            ),
        )
    return done.stdout


def _export(root: Path, revision: str, target: Path) -> None:
    commit = _git(root, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}").decode().strip()
    folders = _git(root, "ls-tree", "--name-only", commit, "logs", "content").decode().split()
    if folders:
        with tarfile.open(fileobj=io.BytesIO(_git(root, "archive", commit, *folders))) as archive:
            archive.extractall(target, filter=_without_stray_links)


def _without_stray_links(member: tarfile.TarInfo, target: str) -> tarfile.TarInfo | None:
    try:
        return tarfile.data_filter(member, target)
    except tarfile.FilterError:
        return None
