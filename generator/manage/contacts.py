"""Finding contact details in committed files, and removing them on request."""

from collections.abc import Iterator
from pathlib import Path

from generator.manage.scrub.copies import Clean, reads_the_same, scrub_log, scrub_registrations
from generator.problems import Problem, note, warning
from generator.publish.media.albums import LARGEST_PHOTO, REPORT_SUFFIXES
from generator.publish.media.pictures import BadImage, has_metadata, without_metadata
from generator.readers.decoding import decode
from generator.readers.log import Hints, Reading
from generator.readers.read import read_log
from generator.readers.refusals import LOG_LIMITS, Refused
from generator.readers.values.contacts import mask_contacts
from generator.repository.editions import Repository
from generator.repository.files import walk
from generator.repository.layout import MEDIA_FOLDER
from generator.rules.loading import Edition

CONTACT_DETAILS = warning(
    "contact_details",
    "The file holds contact details. They never reach the site, but git shows them. "
    "Run “vetta check --remove-contacts”.",
)
REMOVED = note("contacts_removed", "The contact details were removed. Earlier commits still hold them.")
NOT_REMOVED = warning(
    "contacts_not_removed", "The contact details cannot be removed without changing the log. Delete them by hand."
)
_KEEPS_ITS_NAME = (".edi", ".log", ".adi", ".csv", ".nmd", "")


def check_log(
    path: Path, data: bytes, reading: Reading, hints: Hints, soapbox: bool, remove: bool
) -> Iterator[Problem]:
    if not reading.logs:
        return
    clean = scrub_log(reading, data, hints, soapbox)
    if clean.private_lines and remove and not reads_the_same(reading, read_log(reading.file, clean.data, hints)):
        yield NOT_REMOVED.at(reading.file, clean.private_lines[0])
    else:
        yield from _settle(path, reading.file, clean, remove)


def check_other_files(repository: Repository, edition: Edition, remove: bool) -> Iterator[Problem]:
    folder = repository.folder(edition)
    media = [] if (folder / MEDIA_FOLDER).is_symlink() else walk(folder / MEDIA_FOLDER)
    for path in (*sorted(folder.glob("[Rr]egistrations.*")), *media):
        try:
            clean = _scrub_other(path, repository.files.read(path, LARGEST_PHOTO), path.parent == folder)
        except (Refused, BadImage):
            continue  # reported where the file is read
        yield from _settle(path, path.relative_to(folder).as_posix(), clean, remove)


def _scrub_other(path: Path, data: bytes, is_list: bool) -> Clean:
    if is_list:
        return scrub_registrations(data)
    if path.suffix.lower() in REPORT_SUFFIXES:
        lines = decode(data, LOG_LIMITS).split("\n")
        private = [number for number, line in enumerate(lines, 1) if mask_contacts(line) != line]
        return Clean("\n".join(map(mask_contacts, lines)).encode(), "", private)
    return Clean(without_metadata(data), ".jpg", [0]) if has_metadata(data) else Clean(data, "", [])


def _settle(path: Path, name: str, clean: Clean, remove: bool) -> Iterator[Problem]:
    if not clean.private_lines:
        return
    if not remove:
        yield CONTACT_DETAILS.at(name, clean.private_lines[0] or None)
        return
    # Logs are recognised by content, but a spreadsheet or picture program trusts the name.
    renamed = path if clean.suffix in _KEEPS_ITS_NAME else path.with_suffix(clean.suffix)
    target = path if renamed.exists() else renamed
    target.write_bytes(clean.data)
    if target != path:
        path.unlink()
    yield REMOVED.at(name)
