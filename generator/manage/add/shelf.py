"""An edition's folder as `vetta add` writes to it."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path

from generator.manage.add.parcels import Parcel
from generator.problems import Problem, VettaError
from generator.repository.editions import Repository
from generator.rules.loading import Edition

# The fingerprints of the originals filed so far. Without them, an old log left in the inbox would undo its correction.
_LEDGER = ".filed"


@dataclass
class Filing:
    """What was done, for the manager to read."""

    notes: list[str] = field(default_factory=list)
    refused: list[Problem] = field(default_factory=list)
    stations: set[str] = field(default_factory=set)


class Shelf:
    def __init__(self, repository: Repository, edition: Edition) -> None:
        self.folder, self._files, self.filing = repository.folder(edition), repository.files, Filing()
        ledger = self.folder / _LEDGER
        self._before = set(self._files.read_needed(ledger).split()) if ledger.exists() else set()
        self._now: set[bytes] = set()

    def filed_before(self, parcel: Parcel) -> bool:
        return _fingerprint(parcel) in self._before

    def put(self, parcel: Parcel, target: Path, data: bytes, remarks: list[str]) -> None:
        if not self.folder.exists():
            self.filing.notes.append(f"Started the new edition {self._files.name(self.folder)}.")
        self.write(target, data)
        self._now.add(_fingerprint(parcel))
        remark = f" ({'; '.join(remarks)})" if remarks else ""
        self.filing.notes.append(f"{parcel.name} → {self._files.name(target)}{remark}")

    def write(self, target: Path, data: bytes) -> None:
        if not target.parent.resolve().is_relative_to(self.folder):
            raise VettaError(self._files.name(target.parent), "This is a link out of the edition. Remove it.")
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_name(f".{target.name}.part")
        partial.unlink(missing_ok=True)
        partial.write_bytes(data)
        partial.replace(target)

    def close(self) -> None:
        if self._now:
            self.write(self.folder / _LEDGER, b"".join(mark + b"\n" for mark in sorted(self._before | self._now)))


def _fingerprint(parcel: Parcel) -> bytes:
    return hashlib.sha256(parcel.data).hexdigest()[:24].encode()
