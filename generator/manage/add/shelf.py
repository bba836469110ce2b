"""An edition's folder as `vetta add` writes to it."""

from pathlib import Path

from generator.manage.add.filing import Fate, Filing
from generator.manage.add.parcels import Parcel
from generator.problems import Message, Problem, VettaError, say
from generator.repository.editions import Repository
from generator.repository.private import write_private
from generator.rules.loading import Edition

# The fingerprints of the originals met so far. Without them, an old log left in the inbox would undo its correction.
_LEDGER = ".filed"
_REFUSED = "!"


class Shelf:
    def __init__(self, repository: Repository, edition: Edition) -> None:
        self.folder, self._files, self.filing = repository.folder(edition), repository.files, Filing()
        self._edition_id, self.root = edition.id, repository.root
        self._before, self._now = self._ledger(self.folder), set[str]()
        others = (
            folder for folder in self.folder.parent.glob("*") if folder != self.folder and not folder.is_symlink()
        )
        self._elsewhere = {mark: folder.name for folder in sorted(others) for mark in self._ledger(folder)}

    def _ledger(self, folder: Path) -> set[str]:
        path = folder / _LEDGER
        return set(self._files.read_needed(path).decode(errors="replace").split()) if path.exists() else set()

    def met_before(self, parcel: Parcel) -> bool:
        return parcel.fingerprint in self._before

    def other_edition_of(self, parcel: Parcel) -> str | None:
        return None if self.met_before(parcel) else self._elsewhere.get(parcel.fingerprint)

    def remember(self, parcel: Parcel) -> None:
        self._now.add(parcel.fingerprint)

    def refuse(self, parcel: Parcel, problem: Problem) -> None:
        """It is named in every run, and fails only the first."""
        mark = _REFUSED + parcel.fingerprint
        self.filing.note("not_understood", parcel.name, problem.message)
        if mark not in self._before or not parcel.in_bulk:
            self.filing.refused.append(problem._replace(file=parcel.name, severity="error"))
        self._now.add(mark)

    def put(self, parcel: Parcel, target: Path, data: bytes, remarks: list[Message], fate: Fate = "filed") -> None:
        self.write(target, data)
        self.remember(parcel)
        self.filing.note(fate, parcel.name, *remarks, target=self._files.name(target))

    def hold(self, parcel: Parcel, name: str, text: str) -> str:
        """Put a text where git does not look. Returns its path."""
        self.remember(parcel)
        return self._files.name(write_private(self._files.root, f"{self._edition_id}/{name}", text.encode()))

    def write(self, target: Path, data: bytes) -> None:
        if not target.parent.resolve().is_relative_to(self.folder):
            raise VettaError(self._files.name(target.parent), say("This is a link out of the edition. Remove it."))
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_name(f".{target.name}.part")
        partial.unlink(missing_ok=True)
        partial.write_bytes(data)
        partial.replace(target)

    def close(self) -> None:
        if self._now - self._before and self.folder.exists():
            self.write(
                self.folder / _LEDGER, "".join(f"{mark}\n" for mark in sorted(self._before | self._now)).encode()
            )
