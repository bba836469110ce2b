"""Replacing the site all at once, and never anything else."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from generator.problems import VettaError, say

MARKER = ".vetta-site"
_MARKER_TEXT = b"Vetta wrote this folder, and replaces all of it with each build.\n"


def check_replaceable(folder: Path, root: Path) -> None:
    if any(folder.is_relative_to(root / name) for name in ("logs", "content", "site_templates", ".git")):
        raise VettaError(str(folder), say("The site cannot be among the repository's own files. Choose another --out."))
    if not folder.exists():
        return
    ours = (folder / MARKER).is_file() and not (folder / ".git").exists() and not root.is_relative_to(folder)
    if not folder.is_dir() or (not ours and any(folder.iterdir())):
        fix = say("Choose a new or empty folder with --out.")
        raise VettaError(
            str(folder), say("This holds files that Vetta did not write, so it was left as it is. {fix}", fix=fix)
        )


@contextmanager
def replacing(folder: Path, root: Path) -> Iterator[Path]:
    """Gives a new folder to fill, which takes the place of `folder` only if the block ends well."""
    new, old = (folder.with_name(f".{folder.name}-{stage}") for stage in ("new", "old"))
    for path in (folder, new, old):
        check_replaceable(path, root)
    _tidy(folder, new, old)  # after a build that was killed
    try:
        new.mkdir(parents=True)
        (new / MARKER).write_bytes(_MARKER_TEXT)
        yield new
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    finally:
        _tidy(folder, new, old)


def _tidy(folder: Path, new: Path, old: Path) -> None:
    if old.exists() and not folder.exists():
        old.rename(folder)
    for path in (new, old):
        # The marker goes last, so that a removal that was cut short can be finished.
        for child in sorted(path.glob("*"), key=lambda child: child.name == MARKER):
            shutil.rmtree(child) if child.is_dir() and not child.is_symlink() else child.unlink()
        if path.exists():
            path.rmdir()
