"""Unpacking what came in: files, folders, zip archives and saved e-mails. Nothing is written to disk."""

import email
import email.policy
import io
import re
import zipfile
from collections.abc import Iterator
from email.message import EmailMessage
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from generator.problems import Problem, error
from generator.readers.refusals import DAMAGED, LOG_LIMITS, MIB, UNPACKS_TOO_LARGE, Refused
from generator.readers.sheets.workbooks import ZIP_ERRORS, is_plain_archive
from generator.repository.files import OUTSIDE_LINK, is_clutter, printable, read_limited, walk

TOO_DEEP = error("too_deep", "Archives and e-mails are nested too deeply, or hold too many files. Unpack them by hand.")

_MOST_FILES, _DEEPEST = 10_000, 4
_MAIL = re.compile(rb"(?:From [^\n]*\n)?(?:[!-9;-~]+:[^\n]*\n(?:[ \t][^\n]*\n)*){1,500}\r?\n")
_MIME_HEADER = re.compile(rb"^(?:mime-version|content-type):", re.IGNORECASE | re.MULTILINE)


class Parcel(NamedTuple):
    name: str  # the way to it, like mail.eml/logs.zip/IK2XYZ.edi
    data: bytes
    in_folder: bool = False  # found in a folder, and not named by the manager
    mailed: float = 0  # when its e-mail was sent; 1 where that does not say
    is_mail_text: bool = False

    @property
    def containers(self) -> list[str]:
        """The innermost first."""
        return [str(parent) for parent in PurePosixPath(self.name).parents]


def unpack(paths: list[Path]) -> Iterator[Parcel | Problem]:
    for given in paths:
        for path in walk(given) if given.is_dir() else [given]:
            name = printable(path.as_posix())
            try:
                if path != given and path.is_symlink():
                    raise Refused(OUTSIDE_LINK)
                parcel = Parcel(name, read_limited(path, LOG_LIMITS.unpacked_bytes), in_folder=path != given)
                yield from list(_Unpacker().open(parcel, 0))
            except Refused as refusal:
                yield refusal.problem(name)


class _Unpacker:
    """One budget for all that a file holds, however it is nested."""

    def __init__(self) -> None:
        self._bytes_left, self._files_left = LOG_LIMITS.unpacked_bytes, _MOST_FILES

    def open(self, parcel: Parcel, depth: int) -> Iterator[Parcel]:
        self._files_left -= 1
        if depth > _DEEPEST or self._files_left < 0:
            raise Refused(TOO_DEEP)
        head = _MAIL.match(parcel.data, 0, 200_000)
        if head and _MIME_HEADER.search(head[0]) and not parcel.is_mail_text:
            inner = self._mail(parcel)
        elif is_plain_archive(parcel.data):
            inner = self._archive(parcel)
        else:
            yield parcel
            return
        for found in inner:
            yield from self.open(found, depth + 1)

    def _archive(self, parcel: Parcel) -> Iterator[Parcel]:
        try:
            with zipfile.ZipFile(io.BytesIO(parcel.data)) as archive:
                for member in sorted(archive.infolist(), key=lambda member: member.filename):
                    parts = [part for part in re.split(r"[/\\]", member.filename) if part.strip(".")]
                    if member.is_dir() or not parts or any(map(is_clutter, parts)):
                        continue
                    self._bytes_left -= member.file_size  # zipfile never gives more than is declared
                    if self._bytes_left < 0:
                        raise Refused(UNPACKS_TOO_LARGE, limit=LOG_LIMITS.unpacked_bytes // MIB)
                    with archive.open(member) as packed:
                        yield parcel._replace(name="/".join([parcel.name, *parts]), data=packed.read(member.file_size))
        except ZIP_ERRORS as failure:
            raise Refused(DAMAGED) from failure

    def _mail(self, parcel: Parcel) -> Iterator[Parcel]:
        try:
            message = email.message_from_bytes(parcel.data, EmailMessage, policy=email.policy.default)
            # The subject serves as the attachments' folder, since it often names the call.
            subject = re.sub(r"[/\\]", "-", str(message.get("subject", "")))[:150] or "text"
            sent = getattr(message["date"], "datetime", None)
            parts = [(part, part.get_filename()) for part in message.walk() if not part.is_multipart()]
        except (ValueError, LookupError, AttributeError, RecursionError) as failure:
            raise Refused(DAMAGED) from failure
        for number, (part, filename) in enumerate(parts, 1):
            data = part.get_payload(decode=True)
            is_text = not filename and part.get_content_maintype() == "text"
            if isinstance(data, bytes) and not (is_text and part.get_content_subtype() == "html"):
                name = re.split(r"[/\\]", filename or "")[-1].strip(".") or f"part {number}"
                mailed = sent.timestamp() if sent else 1
                yield Parcel(f"{parcel.name}/{subject}/{name}", data, parcel.in_folder, mailed, is_text)
