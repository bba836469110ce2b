"""Unpacking what came in: files, folders, zip archives and e-mails. Nothing is written to disk."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from generator.manage.add.messages import Message, messages_in
from generator.manage.add.parcels import Mail, Parcel
from generator.manage.mail.languages import language_of_text
from generator.problems import Problem, error
from generator.readers.refusals import DAMAGED, LOG_LIMITS, MIB, UNPACKS_TOO_LARGE, Refused
from generator.readers.tables.workbooks import ZIP_ERRORS, is_plain_archive
from generator.repository.files import OUTSIDE_LINK, is_clutter, printable, read_limited, walk

TOO_DEEP = error("too_deep", "Archives and e-mails are nested too deeply, or hold too many files. Unpack them by hand.")

_MOST_FILES, _DEEPEST = 10_000, 4
_LARGEST_MAILBOX = 1024 * MIB
Unopened = tuple[Parcel, Problem]


def unpack(paths: list[Path]) -> Iterator[Parcel | Unopened]:
    for given in paths:
        for path in walk(given) if given.is_dir() else [given]:
            parcel = Parcel(printable(path.as_posix()), b"", in_bulk=path != given)
            try:
                if path != given and path.is_symlink():
                    raise Refused(OUTSIDE_LINK)
                parcel = parcel._replace(data=read_limited(path, _LARGEST_MAILBOX))
            except Refused as refusal:
                yield parcel._replace(data=parcel.name.encode()), refusal.problem(parcel.name)
            else:
                yield from _Unpacker().open(parcel, 0)


class _Unpacker:
    """One budget for all that a file's archives hold, however they are nested."""

    def __init__(self) -> None:
        self._bytes_left, self._files_left = LOG_LIMITS.unpacked_bytes, _MOST_FILES

    def open(self, parcel: Parcel, depth: int) -> Iterator[Parcel | Unopened]:
        """What cannot be opened is named, and does not cost the rest of its message or mailbox."""
        try:
            self._files_left -= 1
            if depth > _DEEPEST or self._files_left < 0:
                raise Refused(TOO_DEEP)
            messages = [] if parcel.is_mail_text else messages_in(parcel.data)
            packed = list(self._archive(parcel)) if is_plain_archive(parcel.data) else None
        except Refused as refusal:
            yield parcel, refusal.problem(parcel.name)
            return
        for number, message in enumerate(messages, 1):
            within = parcel._replace(name=f"{parcel.name}/{number}", in_bulk=True) if len(messages) > 1 else parcel
            budget = _Unpacker() if len(messages) > 1 and not depth else self
            yield from (found for inner in _parts(within, message) for found in budget.open(inner, depth + 1))
        for inner in packed or ():
            yield from self.open(inner, depth + 1)
            if self._files_left < 0:
                break
        if not messages and not packed:
            yield parcel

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
                        name, data = printable("/".join([parcel.name, *parts])), packed.read(member.file_size)
                    yield parcel._replace(name=name, data=data, bundle=parcel.bundle or parcel.name)
        except ZIP_ERRORS as failure:
            raise Refused(DAMAGED) from failure


def _parts(parcel: Parcel, message: Message) -> Iterator[Parcel]:
    mail = Mail(
        parcel.name,
        printable(message.subject),
        message.sent,
        message.sender,
        language_of_text(" ".join([message.subject, *message.texts[:1]])),
    )
    base = parcel._replace(bundle=parcel.name, mail=mail)
    for name, data in message.attachments:
        yield base._replace(name=f"{parcel.name}/{printable(name)}", data=data)
    for text in message.texts or [""]:
        yield base._replace(data=text.encode(errors="replace"), is_mail_text=True)
