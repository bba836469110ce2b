"""Telling what each parcel is: a log, a photo, a report, a list, a comment, or nothing that is understood."""

from pathlib import PurePosixPath
from typing import Literal, NamedTuple

from generator.manage.add.documents import document_text
from generator.manage.add.parcels import Parcel
from generator.problems import Message, Problem
from generator.readers.decoding import is_picture
from generator.readers.log import Hints, Reading
from generator.readers.read import read_log
from generator.readers.refusals import Refused
from generator.readers.values.folding import words
from generator.repository.layout import LIST_SUFFIXES, REPORT_SUFFIXES

_REPORT_WORDS = {
    "report",
    "comment",
    "commento",
    "resoconto",
    "racconto",
    "commentaire",
    "recit",
    "kommentar",
    "bericht",
}
_PHOTO_SUFFIXES = (".jpg", ".jpeg", ".png", ".heic", ".heif", ".avif")


class Sorted(NamedTuple):
    kind: Literal["log", "photo", "report", "comment", "registrations", "text", "quotation", "unknown"]
    parcel: Parcel
    content: bytes  # a document's text; otherwise the file itself
    reading: Reading | None = None
    fault: Problem | None = None
    remark: Message | None = None

    @property
    def qsos(self) -> int:
        return sum(len(log.qsos) for log in self.reading.logs) if self.reading else 0


def sort(parcel: Parcel, hints: Hints, call: str | None) -> Sorted:
    path = PurePosixPath(parcel.name.lower())
    if not parcel.is_mail_text and (is_picture(parcel.data) or path.suffix in _PHOTO_SUFFIXES):
        return Sorted("photo", parcel, parcel.data)
    if path.stem == "registrations" and path.suffix in LIST_SUFFIXES:
        return Sorted("registrations", parcel, parcel.data)
    try:
        text = document_text(parcel.data)
    except Refused as refusal:
        return Sorted("unknown", parcel, parcel.data, fault=refusal.problem(parcel.name))
    content = parcel.data if text is None else text.encode(errors="replace")
    folder, _, name = parcel.label.rpartition("/")
    reading = read_log(f"{folder}/{call.replace('/', '-')} {name}" if call else parcel.label, content, hints)
    fault = next((problem for problem in reading.problems if problem.severity == "error"), None)
    found = Sorted("log", parcel, content, reading, fault)
    is_report = path.suffix == ".md" or (
        path.suffix in REPORT_SUFFIXES and not _REPORT_WORDS.isdisjoint(words(path.stem))
    )
    weighs = any(log.station.components for log in reading.logs)
    if found.qsos or weighs or (reading.logs and not (parcel.is_mail_text or is_report or text)):
        return found
    if parcel.is_mail_text or is_report or text:
        return found._replace(kind="text" if parcel.is_mail_text else "report" if is_report else "comment")
    return found._replace(kind="unknown")
