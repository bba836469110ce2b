"""Sorting what came in into logs, photos and reports, and filing each."""

from pathlib import Path, PurePosixPath

from generator.manage.add.logs import LogFiler, station_of
from generator.manage.add.media import file_media, is_photo, is_report
from generator.manage.add.parcels import Parcel, unpack
from generator.manage.add.shelf import Filing, Shelf
from generator.problems import Problem, VettaError, error
from generator.radio.calls import base_call, clean_call
from generator.readers.log import Reading
from generator.readers.read import read_log
from generator.readers.values.station import call_in_name
from generator.repository.editions import Repository, hints_for
from generator.rules.loading import Edition

NO_OWNER = error(
    "no_owner", "It is not clear whose this is. Add it with the log, or give the call of a filed log with --call."
)


class Clerk:
    def __init__(self, repository: Repository, edition: Edition, call: str | None, as_check_log: bool) -> None:
        self._shelf, self._hints = Shelf(repository, edition), hints_for(edition)
        self._logs = LogFiler(repository, edition, self._shelf, as_check_log)
        self._call = clean_call(call) if call else None
        self._senders: dict[str, set[str]] = {}  # the stations whose logs came in each folder, archive or e-mail

    def file_all(self, paths: list[Path]) -> Filing:
        """From a folder, only what is new is taken; a file that is named is always filed."""
        filing = self._shelf.filing
        self._refuse_own_folder(paths)
        logs, media = self._sort(paths)
        new_logs = [
            (p, reading) for p, reading in logs if not (self._is_old(p) and self._logs.earlier_versions(reading))
        ]
        new_media = [parcel for parcel in media if not self._is_old(parcel)]
        try:
            for parcel, reading in _oldest_first(new_logs):
                self._logs.file(parcel, reading)
            for parcel in new_media:
                if owner := self._owner(parcel):
                    file_media(parcel, owner, self._shelf)
                else:
                    filing.refused.append(NO_OWNER.at(parcel.name))
        finally:
            self._shelf.close()
        if passed_over := len(logs) + len(media) - len(new_logs) - len(new_media):
            filing.notes.append(f"Passed over, as filed before: {passed_over}.")
        return filing

    def _refuse_own_folder(self, paths: list[Path]) -> None:
        for path in paths:
            if path.resolve().is_relative_to(self._shelf.folder) or self._shelf.folder.is_relative_to(path.resolve()):
                fix = "Move it out first, or clean it where it is with “vetta check --remove-contacts”."
                raise VettaError(
                    str(path), f"This overlaps the edition's folder, and originals are never altered. {fix}"
                )

    def _sort(self, paths: list[Path]) -> tuple[list[tuple[Parcel, Reading]], list[Parcel]]:
        logs, media, filing = [], [], self._shelf.filing
        for parcel in unpack(paths):
            if isinstance(parcel, Problem):
                filing.refused.append(parcel)
                continue
            reading = self._read(parcel)
            faults = [problem._replace(file=parcel.name) for problem in reading.problems if problem.severity == "error"]
            if not faults:
                logs.append((parcel, reading))
                for container in parcel.containers:
                    self._senders.setdefault(container, set()).add(station_of(reading))
            elif is_photo(parcel) or is_report(parcel):
                media.append(parcel)
            elif reading.logs or not parcel.is_mail_text:
                filing.refused += faults
            elif not parcel.in_folder:
                filing.notes.append(f"{parcel.containers[1]}: the message's own text was not filed.")
        return logs, media

    def _read(self, parcel: Parcel) -> Reading:
        path = PurePosixPath(parcel.name)
        name = f"{self._call.replace('/', '-')} {path.name}" if self._call else path.name
        return read_log(f"{path.parent.name}/{name}", parcel.data, self._hints)

    def _is_old(self, parcel: Parcel) -> bool:
        return parcel.in_folder and self._shelf.filed_before(parcel)

    def _owner(self, parcel: Parcel) -> str | None:
        named = base_call(self._call or call_in_name(parcel.name))
        if named in self._logs.stations:
            return named
        senders = next((self._senders[name] for name in parcel.containers if name in self._senders), set())
        return next(iter(senders)) if len(senders) == 1 and not self._call else None


def _oldest_first(logs: list[tuple[Parcel, Reading]]) -> list[tuple[Parcel, Reading]]:
    """Of two versions the last one stays: that of the later e-mail, else the one that the scoring would choose."""
    return sorted(logs, key=lambda pair: (pair[0].mailed, sum(len(log.qsos) for log in pair[1].logs), pair[0].name))
