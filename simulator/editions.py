"""Writing a simulation into a results repository."""

import shutil
from pathlib import Path

from simulator.scenarios import Simulation

PROJECT = Path(__file__).parent.parent


def write_edition(root: Path, edition_id: str, simulation: Simulation, settings: str = "") -> Path:
    """The contest's rules are copied from this project where the repository lacks them."""
    contest, folder = edition_id.partition("/")[0], root / "logs" / edition_id
    copy_contest(root, contest)
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in simulation.files(settings):
        (folder / name).write_bytes(text.encode())
    return folder


def copy_contest(root: Path, contest: str) -> None:
    if not (root / "content" / contest).exists():
        source = next(path for base in ("content", "docs/examples") if (path := PROJECT / base / contest).exists())
        shutil.copytree(source, root / "content" / contest)
