"""Filing a log, in place of its earlier versions."""

from collections.abc import Container
from itertools import count
from pathlib import Path

from generator.judging.entries.gathering import CHECK_LOG_FOLDER, in_check_log_folder
from generator.judging.entries.versions import choose_versions
from generator.manage.add.naming import filed_stem
from generator.manage.add.parcels import Parcel
from generator.manage.add.shelf import Shelf
from generator.manage.contacts import NOT_REMOVED
from generator.manage.scrub.copies import reads_the_same, scrub_log
from generator.radio.calls import base_call
from generator.readers.log import Log, Reading
from generator.readers.read import read_log
from generator.repository.editions import Repository, hints_for
from generator.rules.loading import Edition


def station_of(reading: Reading) -> str:
    return base_call(reading.logs[0].station.call)


class LogFiler:
    def __init__(self, repository: Repository, edition: Edition, shelf: Shelf, as_check_log: bool) -> None:
        self._edition, self._shelf, self._as_check_log = edition, shelf, as_check_log
        self._hints, self._files = hints_for(edition), repository.files
        paths = repository.log_paths(shelf.folder)
        readings = {path: repository.read(path, shelf.folder, self._hints) for path in paths}
        self._filed = {path: reading for path, reading in readings.items() if reading.logs}
        self._origins: dict[Path, str] = {}  # of the files written in this run

    @property
    def stations(self) -> set[str]:
        return set(map(station_of, self._filed.values()))

    def earlier_versions(self, reading: Reading) -> list[Path]:
        return [path for path, old in self._filed.items() if _replaces(reading, old)]

    def file(self, parcel: Parcel, reading: Reading) -> None:
        clean = scrub_log(reading, parcel.data, self._hints, self._edition.contest.publish.soapbox)
        earlier = self.earlier_versions(reading)
        stem = filed_stem(reading, self._edition, [self._filed[path] for path in earlier])
        filed = read_log(stem + clean.suffix, clean.data, self._hints)
        if not reads_the_same(reading, filed):
            self._shelf.filing.refused.append(NOT_REMOVED.at(parcel.name)._replace(severity="error"))
            return
        is_check_log = self._as_check_log or in_check_log_folder(parcel.name)
        folder = self._shelf.folder / CHECK_LOG_FOLDER if is_check_log else self._shelf.folder
        target = _free_path(folder, stem, clean.suffix, earlier)
        remarks = [self._replacing(path) for path in earlier] + (
            ["contact details removed"] if clean.private_lines else []
        )
        for path in earlier if not filed.logs[0].station.components else ():
            remarks += self._keep_station_lines(path, stem)
        self._shelf.put(parcel, target, clean.data, remarks)
        for path in earlier:
            del self._filed[path]
            if path != target:
                path.unlink()
        self._filed[target], self._origins[target] = filed, parcel.name
        self._shelf.filing.stations.add(station_of(filed))

    def _replacing(self, path: Path) -> str:
        if origin := self._origins.get(path):
            return f"replaces {origin}, another version; if that is the right one, add it again by itself"
        return f"replaces the earlier version {path.relative_to(self._shelf.folder).as_posix()}"

    def _keep_station_lines(self, path: Path, stem: str) -> list[str]:
        """A correction often holds only the QSOs."""
        old = self._filed[path]
        if not old.logs[0].station.components:
            return []
        clean = scrub_log(old, self._files.read(path), self._hints, keep_soapbox=False)
        if old.kind != "nmd" or clean.suffix != ".csv":
            return ["the earlier version's station data are not in it"]
        target = _free_path(self._shelf.folder, f"{stem}_station", ".csv", ())
        data = b"".join(line for line in clean.data.splitlines(keepends=True) if line.startswith(b"#"))
        self._shelf.write(target, data)
        self._filed[target] = read_log(target.name, data, self._hints)
        return [f"its station data stay in {target.name}"]


def _free_path(folder: Path, stem: str, suffix: str, going: Container[Path]) -> Path:
    names = (folder / f"{stem}{f'_{number}' if number > 1 else ''}{suffix}" for number in count(1))
    return next(path for path in names if path in going or not (path.exists() or path.is_symlink()))


def _replaces(new: Reading, old: Reading) -> bool:
    """True where every section of the old file is a version of one in the new."""
    same_station = station_of(new) == station_of(old)
    return same_station and all(any(_supersedes(after, before) for after in new.logs) for before in old.logs)


def _supersedes(after: Log, before: Log) -> bool:
    if before.qsos:
        return len(choose_versions([before, after])[0]) == 1
    return bool(after.station.components) if before.station.components else before.bands == after.bands
