"""The entrants' e-mail addresses and languages, in a file that stays out of git."""

import re
import subprocess
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from generator.problems import Problem, error, warning
from generator.radio.calls import base_call, clean_call
from generator.readers.lists.records import open_list
from generator.repository.private import OUTBOX_FOLDER, PRIVATE_FOLDER, write_private
from generator.rules.settings import LANGUAGES, Language
from generator.scoring.documents import to_csv

TRACKED = error(
    "private_file", "git tracks this file, and it holds private data. Run “git rm --cached {file}” and commit."
)
WAS_TRACKED = warning(
    "private_file",
    "An earlier commit holds this file, with the entrants’ addresses. Remove it from the history, or keep the "
    "repository private.",
)

ADDRESS_FILE = f"{PRIVATE_FOLDER}/addresses.csv"
_ONE_ADDRESS = re.compile(r"\w[\w.+'-]{0,63}@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+", re.ASCII)


class Correspondent(NamedTuple):
    address: str
    language: Language | None  # where the message showed it


def is_address(text: str) -> bool:
    """Just one, with nothing that could start a header or a second recipient."""
    return bool(_ONE_ADDRESS.fullmatch(text))


def read_addresses(root: Path) -> dict[str, Correspondent]:
    """By base call. The manager may edit the file, also in a spreadsheet."""
    path = root / ADDRESS_FILE
    rows = [row for table in open_list(ADDRESS_FILE, path.read_bytes()) for row in table] if path.is_file() else []
    return {
        base_call(clean_call(row.cell(0))): Correspondent(
            row.cell(1), next((language for language in LANGUAGES if language == row.cell(2).lower()), None)
        )
        for row in rows
        if "@" in row.cell(1)
    }


def remember_addresses(root: Path, found: Mapping[str, Correspondent | None]) -> None:
    if not any(found.values()):
        return
    known = read_addresses(root)
    for base, new in found.items():
        if new:
            known[base] = new._replace(language=known[base].language or new.language) if base in known else new
    rows = [("call", "address", "language"), *((base, *each) for base, each in sorted(known.items()))]
    write_private(root, Path(ADDRESS_FILE).name, to_csv(rows).encode())


def private_files_in_git(root: Path) -> Iterator[Problem]:
    tracked = _git(root, "ls-files", "-z", "--", PRIVATE_FOLDER, OUTBOX_FOLDER).split("\0")
    ours = [name for name in tracked if name == ADDRESS_FILE or re.fullmatch(rf"{OUTBOX_FOLDER}/.*\.eml", name)]
    yield from (TRACKED.at(name, file=name) for name in ours)
    if ADDRESS_FILE not in ours and _git(root, "log", "-1", "--format=%h", "--", ADDRESS_FILE):
        yield WAS_TRACKED.at(ADDRESS_FILE)


def _git(root: Path, *arguments: str) -> str:
    """Empty where there is no git, or no repository."""
    try:
        done = subprocess.run(["git", "-C", str(root), *arguments], capture_output=True, check=False)
    except OSError:
        return ""
    return done.stdout.decode(errors="replace")
