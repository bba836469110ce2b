"""`vetta add`: filing what came in, without contact details."""

from dataclasses import dataclass, field
from itertools import count
from pathlib import Path, PurePosixPath

from generator.judging.entries import CHECK_LOG_FOLDER, in_check_log_folder
from generator.judging.versions import choose_versions
from generator.manage.contacts import NOT_REMOVED
from generator.manage.naming import filed_stem
from generator.manage.parcels import Parcel, unpack
from generator.manage.scrub import reads_the_same, scrub_log
from generator.problems import Problem, VettaError, error
from generator.publish.media import REPORT_SUFFIXES
from generator.publish.pictures import BAD_IMAGE, BadImage, without_metadata
from generator.radio.calls import base_call, clean_call
from generator.readers import read_log
from generator.readers.limits import LOG_LIMITS, SCANNED, Refused
from generator.readers.log import Reading
from generator.readers.station import call_in_name
from generator.readers.text import decode
from generator.readers.words import mask_contacts
from generator.repository import MEDIA_FOLDER, Repository, hints_for
from generator.rules.loading import Edition

NO_OWNER = error("no_owner", "It is not clear whose this is. Add it together with the log, or give --call.")


@dataclass
class Filing:
    """What was done, for the manager to read."""

    notes: list[str] = field(default_factory=list)
    refused: list[Problem] = field(default_factory=list)
    stations: set[str] = field(default_factory=set)


def _station_of(reading: Reading) -> str:
    return base_call(reading.logs[0].station.call)


class Clerk:
    def __init__(self, repository: Repository, edition: Edition, call: str | None, as_check_log: bool) -> None:
        self._repository, self._edition, self._as_check_log = repository, edition, as_check_log
        self._folder, self._hints = repository.folder(edition), hints_for(edition)
        self._call = clean_call(call) if call else None
        readings = {
            path: repository.read(path, self._folder, self._hints) for path in repository.log_paths(self._folder)
        }
        self._filed = {path: reading for path, reading in readings.items() if reading.logs}
        self._senders: dict[str, set[str]] = {}  # the stations whose logs came in each folder, archive or e-mail
        self.filing = Filing()

    def file_all(self, paths: list[Path]) -> Filing:
        for path in paths:
            if path.resolve().is_relative_to(self._folder) or self._folder.is_relative_to(path.resolve()):
                fix = "Move it out first, or clean it where it is with “vetta check --remove-contacts”."
                raise VettaError(
                    str(path), f"This overlaps the edition's folder, and originals are never altered. {fix}"
                )
        logs, media = [], []
        for parcel in unpack(paths, self.filing.refused):
            reading = self._read(parcel)
            faults = [problem._replace(file=parcel.name) for problem in reading.problems if problem.severity == "error"]
            if not faults:
                logs.append((parcel, reading))
            elif parcel.is_mail_text and not reading.logs:
                self.filing.notes.append(f"{parcel.containers[1]}: the message's own text was not filed.")
            elif _is_photo(parcel, faults[0]) or _is_report(parcel):
                media.append(parcel)
            else:
                self.filing.refused += faults
        # Of two versions that come in together, the one that the scoring would choose is filed last, and stays.
        for parcel, reading in sorted(
            logs, key=lambda pair: (sum(len(log.qsos) for log in pair[1].logs), pair[0].name)
        ):
            self._file_log(parcel, reading)
        for parcel in media:
            self._file_media(parcel)
        return self.filing

    def _read(self, parcel: Parcel) -> Reading:
        path = PurePosixPath(parcel.name)
        name = f"{self._call.replace('/', '-')} {path.name}" if self._call else path.name
        return read_log(f"{path.parent.name}/{name}", parcel.data, self._hints)

    def _file_log(self, parcel: Parcel, reading: Reading) -> None:
        clean = scrub_log(reading, parcel.data, self._hints, self._edition.contest.publish.soapbox)
        folder = (
            self._folder / CHECK_LOG_FOLDER if self._as_check_log or in_check_log_folder(parcel.name) else self._folder
        )
        stem = filed_stem(reading, self._edition)
        filed = read_log(stem + clean.suffix, clean.data, self._hints)
        if not reads_the_same(reading, filed):
            self.filing.refused.append(NOT_REMOVED.at(parcel.name)._replace(severity="error"))
            return
        earlier = [path for path, old in self._filed.items() if _replaces(filed, old)]
        names = (folder / f"{stem}{f'_{number}' if number > 1 else ''}{clean.suffix}" for number in count(1))
        target = next(path for path in names if path in earlier or not (path.exists() or path.is_symlink()))
        unchanged = earlier == [target] and target.read_bytes() == clean.data
        self._write(target, clean.data)
        for path in earlier:
            del self._filed[path]
            if path != target:
                path.unlink()
        self._filed[target] = filed
        self.filing.stations.add(_station_of(filed))
        for container in parcel.containers:
            self._senders.setdefault(container, set()).add(_station_of(filed))
        replaced = ", ".join(path.relative_to(self._folder).as_posix() for path in earlier)
        remarks = ["already filed"] if unchanged else [f"replaces the earlier version {replaced}"] if earlier else []
        self._note(parcel, target, [*remarks, *(["contact details removed"] if clean.private_lines else [])])

    def _file_media(self, parcel: Parcel) -> None:
        owner = self._owner(parcel)
        if owner is None:
            self.filing.refused.append(NO_OWNER.at(parcel.name))
            return
        folder = self._folder / MEDIA_FOLDER / owner
        try:
            if _is_report(parcel):
                target, data = folder / "report.md", mask_contacts(decode(parcel.data, LOG_LIMITS)).encode()
                remarks = ["replaces the earlier report"] if target.exists() else []
            else:
                data, remarks = without_metadata(parcel.data), ["metadata removed"]
                names = (folder / f"{number:02}.jpg" for number in count(1))
                target = next(path for path in names if not path.is_file() or path.read_bytes() == data)
        except BadImage:
            self.filing.refused.append(BAD_IMAGE.at(parcel.name)._replace(severity="error"))
        except Refused as refusal:
            self.filing.refused.append(refusal.problem(parcel.name))
        else:
            self._write(target, data)
            self._note(parcel, target, remarks)

    def _owner(self, parcel: Parcel) -> str | None:
        named = base_call(self._call or call_in_name(parcel.name))
        if any(_station_of(reading) == named for reading in self._filed.values()):
            return named
        senders = next((self._senders[name] for name in parcel.containers if name in self._senders), set())
        return next(iter(senders)) if len(senders) == 1 and not self._call else None

    def _write(self, target: Path, data: bytes) -> None:
        if not target.parent.resolve().is_relative_to(self._folder):
            raise VettaError(
                self._repository.files.name(target.parent), "This is a link out of the edition. Remove it."
            )
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_name(f".{target.name}.part")
        partial.unlink(missing_ok=True)
        partial.write_bytes(data)
        partial.replace(target)

    def _note(self, parcel: Parcel, target: Path, remarks: list[str]) -> None:
        remark = f" ({'; '.join(remarks)})" if remarks else ""
        self.filing.notes.append(f"{parcel.name} → {self._repository.files.name(target)}{remark}")


def _is_photo(parcel: Parcel, fault: Problem) -> bool:
    suffix = PurePosixPath(parcel.name).suffix.lower()
    return suffix in (".jpg", ".jpeg", ".png") or (
        fault.code == SCANNED.code and not parcel.data.startswith((b"%PDF", b"PK", b"{", b"\xd0"))
    )


def _is_report(parcel: Parcel) -> bool:
    path = PurePosixPath(parcel.name.lower())
    return path.suffix == ".md" or (path.suffix in REPORT_SUFFIXES and path.stem == "report")


def _replaces(new: Reading, old: Reading) -> bool:
    """True where every section of the old file is a version of one in the new."""
    if _station_of(new) != _station_of(old):
        return False
    return all(
        any(
            len(choose_versions([before, after], [])) == 1
            or (not before.qsos and not after.qsos and before.bands == after.bands)
            for after in new.logs
        )
        for before in old.logs
    )
