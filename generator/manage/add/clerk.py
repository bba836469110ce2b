"""Deciding what becomes of each thing that came in."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from generator.manage.add.bundles import completed
from generator.manage.add.filing import Filing
from generator.manage.add.logs import LogFiler, station_of
from generator.manage.add.media import file_media, is_logo
from generator.manage.add.parcels import Parcel
from generator.manage.add.shelf import Shelf
from generator.manage.add.sorting import Sorted, sort
from generator.manage.add.unpacking import unpack
from generator.manage.mail.addresses import remember_addresses
from generator.manage.scrub.copies import scrub_registrations
from generator.problems import VettaError, say
from generator.radio.calls import base_call, clean_call
from generator.readers.values.station import call_in_name
from generator.repository.editions import Repository, hints_for
from generator.rules.loading import Edition


class Options(NamedTuple):
    call: str | None = None  # whose the files are, where they do not say
    as_check_log: bool = False
    with_text: bool = False  # hold each message's own text as a report
    any_date: bool = False


class Clerk:
    def __init__(self, repository: Repository, edition: Edition, options: Options) -> None:
        self._shelf, self._hints = Shelf(repository, edition), hints_for(edition)
        self._logs = LogFiler(repository, edition, self._shelf, options.as_check_log, options.any_date)
        self._call, self._with_text = clean_call(options.call) if options.call else None, options.with_text
        self._stations_by: dict[str, set[str]] = {}  # whose logs came in each bundle, and from each sender

    def file_all(self, paths: list[Path]) -> Filing:
        """From a folder or mailbox, only what is new is taken; a file that is named alone is always filed."""
        self._refuse_own_folder(paths)
        try:
            found = self._completed(list(self._sorted(paths)))
            logs = [each for each in found if each.kind == "log"]
            for each in logs:
                self._note_sender(each)
            for each in self._logs.in_order([each for each in logs if self._is_new(each, len(paths))]):
                self._logs.file(each)
            for each in (each for each in found if each.kind != "log"):
                self._settle(each, [other for other in found if other.parcel.bundle == each.parcel.bundle])
        finally:
            self._shelf.close()
            remember_addresses(self._shelf.root, self._shelf.filing.stations)
        return self._shelf.filing

    def _refuse_own_folder(self, paths: list[Path]) -> None:
        for path in paths:
            if path.resolve().is_relative_to(self._shelf.folder) or self._shelf.folder.is_relative_to(path.resolve()):
                fix = say("Move it out first, or clean it where it is with “vetta check --remove-contacts”.")
                raise VettaError(
                    str(path),
                    say("This overlaps the edition's folder, and originals are never altered. {fix}", fix=fix),
                )

    def _sorted(self, paths: list[Path]) -> Iterator[Sorted]:
        texts: dict[str, Sorted] = {}
        for parcel in unpack(paths):
            if not isinstance(parcel, Parcel):
                self._shelf.refuse(*parcel)
                continue
            found = sort(parcel, self._hints, self._call)
            if not parcel.is_mail_text:
                yield found
            elif parcel.bundle not in texts or _worth(found) > _worth(texts[parcel.bundle]):
                texts[parcel.bundle] = found  # a message has its text twice, and a table shows in only one
        yield from texts.values()

    def _completed(self, found: list[Sorted]) -> list[Sorted]:
        bundles = defaultdict(list)
        for each in found:
            bundles[each.parcel.bundle or PurePosixPath(each.parcel.name).parent].append(each)
        return [each for bundle in bundles.values() for each in completed(bundle, self._hints)]

    def _note_sender(self, log: Sorted) -> None:
        assert log.reading
        parcel = log.parcel
        for key in (parcel.bundle or ("" if parcel.in_bulk else "named"), parcel.mail.sender if parcel.mail else ""):
            if key:
                self._stations_by.setdefault(key, set()).add(station_of(log.reading))

    def _is_new(self, log: Sorted, named: int) -> bool:
        assert log.reading
        if not self._shelf.met_before(log.parcel) or (named == 1 and not log.parcel.in_bulk):
            return True
        if self._logs.earlier_versions(log.reading):
            self._shelf.filing.seen_before += 1
        else:
            remark = say("It was filed once and then deleted. Name it alone to file it again.")
            self._shelf.filing.note("passed_over", log.parcel.name, remark)
        return False

    def _settle(self, found: Sorted, bundle: list[Sorted]) -> None:
        parcel, filing = found.parcel, self._shelf.filing
        if found.kind == "unknown" and found.fault:
            self._shelf.refuse(parcel, found.fault)
        elif found.kind == "quotation":
            filing.note(
                "not_understood",
                parcel.name,
                say("Its text speaks of QSOs. Read it: it may correct the attached log."),
            )
        elif found.kind == "text" and not (self._with_text and found.content.strip()):
            if len(bundle) == 1:
                filing.note("not_understood", parcel.name, say("This message holds no log."))
        elif parcel.in_bulk and self._shelf.met_before(parcel) and found.kind != "text":
            filing.seen_before += 1
        elif found.kind == "registrations":
            self._file_registrations(found)
        elif is_logo(found):
            filing.note("passed_over", parcel.name, say("It is as small as a logo in a signature."))
        elif edition := self._shelf.other_edition_of(parcel) if parcel.in_bulk else None:
            filing.note("passed_over", parcel.name, say("It belongs to the edition {edition}.", edition=edition))
        elif owner := self._owner(parcel):
            file_media(found, owner, self._shelf)
        else:
            remark = say("No filed log says whose it is. Add it again after the log, or with --call.")
            filing.note("waiting", parcel.name, remark)

    def _file_registrations(self, found: Sorted) -> None:
        clean = scrub_registrations(found.parcel.name, found.content, self._hints)
        earlier = list(self._shelf.folder.glob("[Rr]egistrations.*"))
        target = self._shelf.folder / f"registrations{clean.suffix}"
        remarks = [say("contact details removed")] if clean.private_lines else []
        self._shelf.put(found.parcel, target, clean.data, remarks, "replaced" if earlier else "filed")
        for path in (path for path in earlier if not path.samefile(target)):
            path.unlink()

    def _owner(self, parcel: Parcel) -> str | None:
        """By its name, else by the logs of its message, else by those of its sender."""
        named = base_call(self._call or call_in_name(parcel.label))
        if self._call or named in self._logs.stations:
            return named if named in self._logs.stations else None
        keys = (parcel.bundle or ("" if parcel.in_bulk else "named"), parcel.mail.sender if parcel.mail else "")
        stations = next((self._stations_by[key] for key in keys if key in self._stations_by), set())
        return next(iter(stations & self._logs.stations), None) if len(stations) == 1 else None


def _worth(text: Sorted) -> tuple[bool, int, int]:
    return text.kind == "log", text.qsos, -len(text.reading.problems if text.reading else ())
