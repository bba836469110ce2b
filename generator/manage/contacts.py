"""Finding contact details in committed files, and removing them on request."""

from collections.abc import Iterator
from pathlib import Path

from generator.manage.scrub.clean import Clean
from generator.manage.scrub.copies import NOT_REMOVED, filed_copy, scrub_log, scrub_registrations
from generator.manage.scrub.ranking import scrub_ranking
from generator.problems import Problem, note, warning
from generator.publish.media.albums import LARGEST_PHOTO
from generator.publish.media.pictures import BadImage, has_metadata, without_metadata
from generator.readers.decoding import decode
from generator.readers.lists.rankings import read_ranking
from generator.readers.log import Hints, Reading
from generator.readers.refusals import LOG_LIMITS, Refused
from generator.readers.values.contacts import EMAIL, mask_contacts
from generator.repository.editions import Repository, hints_for
from generator.repository.files import printable, walk
from generator.repository.layout import MEDIA_FOLDER, REPORT_SUFFIXES
from generator.rules.loading import Edition

CONTACT_DETAILS = warning(
    "contact_details",
    "The file holds contact details. They never reach the site, but git shows them. "
    "Run “vetta check --remove-contacts”.",
)
FREE_TEXT = note(
    "free_text",
    "The file holds remarks that are not read, and git shows them. "
    "If they are private, run “vetta check --remove-contacts”.",
)
UNCLEANED_PHOTO = warning(
    "contact_details",
    "This file cannot be cleaned, and git shows whatever private data it holds, such as a GPS position. "
    "Replace it with a JPEG, or delete it.",
)
REMOVED = note("contacts_removed", "The contact details were removed. Earlier commits still hold them.")
REMARKS_REMOVED = note(
    "remarks_removed", "The remarks that are not read were removed. Earlier commits still hold them."
)
UNREAD_AND_PRIVATE = warning(
    "contact_details", "The file holds contact details, and git shows them. It cannot be read, so move it out."
)
_KEEPS_ITS_NAME = (".edi", ".log", ".adi", ".csv", ".nmd", "")


def check_log(
    path: Path, data: bytes, reading: Reading, hints: Hints, soapbox: bool, remove: bool
) -> Iterator[Problem]:
    if not reading.logs:
        yield from [UNREAD_AND_PRIVATE.at(reading.file)] if EMAIL.search(data[:100_000].decode("latin-1")) else []
        return
    clean = scrub_log(reading, data, hints, soapbox)
    lines = clean.private_lines or clean.remark_lines
    copy = filed_copy(reading, data, reading.file, hints, soapbox) if lines and remove else clean
    yield from _settle(path, reading.file, copy, remove) if copy else [NOT_REMOVED.at(reading.file, lines[0])]


def check_other_files(repository: Repository, edition: Edition, remove: bool) -> Iterator[Problem]:
    folder = repository.folder(edition)
    if edition.published and (path := repository.list_in(folder, "ranking")):
        rows, _, private = read_ranking(path.name, repository.files.read_needed(path))
        yield from _settle(path, path.name, Clean(scrub_ranking(rows), ".csv", private), remove)
    media = [] if (folder / MEDIA_FOLDER).is_symlink() else walk(folder / MEDIA_FOLDER)
    for path in (*sorted(folder.glob("[Rr]egistrations.*")), *media):
        name = mask_contacts(printable(path.relative_to(folder).as_posix()))
        try:
            data = repository.files.read(path, LARGEST_PHOTO)
            clean = (
                scrub_registrations(name, data, hints_for(edition))
                if path.parent == folder
                else _scrub_media(path, data)
            )
        except (Refused, BadImage):
            yield from [] if path.is_symlink() or not path.stat().st_size else [UNCLEANED_PHOTO.at(name)]
        else:
            yield from _settle(path, name, clean, remove)


def _scrub_media(path: Path, data: bytes) -> Clean:
    if path.suffix.lower() in REPORT_SUFFIXES:
        lines = decode(data, LOG_LIMITS).split("\n")
        private = [number for number, line in enumerate(lines, 1) if mask_contacts(line) != line]
        return Clean("\n".join(map(mask_contacts, lines)).encode(), "", private)
    return Clean(without_metadata(data), ".jpg", [0]) if has_metadata(data) else Clean(data, "", [])


def _settle(path: Path, name: str, clean: Clean, remove: bool) -> Iterator[Problem]:
    if not clean.private_lines and not clean.remark_lines:
        return
    if not remove:
        yield (
            CONTACT_DETAILS.at(name, clean.private_lines[0] or None)
            if clean.private_lines
            else FREE_TEXT.at(name, clean.remark_lines[0])
        )
        return
    # Logs are recognised by content, but a spreadsheet or picture program trusts the name.
    renamed = (
        path if clean.suffix in _KEEPS_ITS_NAME and path.stem.lower() != "ranking" else path.with_suffix(clean.suffix)
    )
    target = path if renamed.exists() else renamed
    target.write_bytes(clean.data)
    if target != path:
        path.unlink()
    yield (REMOVED if clean.private_lines else REMARKS_REMOVED).at(name)
