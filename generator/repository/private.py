"""Folders for what must stay out of git. Each carries its own `.gitignore`, so that this holds in any repository."""

from pathlib import Path

from generator.problems import VettaError, say

PRIVATE_FOLDER, OUTBOX_FOLDER = "private", "outbox"


def write_private(root: Path, name: str, data: bytes, folder: str = PRIVATE_FOLDER) -> Path:
    path = root / folder / name
    if not path.resolve().is_relative_to(root / folder):
        raise VettaError(folder, say("This is a link to another place. Remove it."))
    path.parent.mkdir(parents=True, exist_ok=True)
    (root / folder / ".gitignore").unlink(missing_ok=True)
    (root / folder / ".gitignore").write_bytes(b"*\n")
    path.write_bytes(data)
    return path
