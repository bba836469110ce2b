"""Filing a photo or a written report."""

from itertools import count
from pathlib import PurePosixPath

from generator.manage.add.parcels import Parcel
from generator.manage.add.shelf import Shelf
from generator.publish.media.albums import REPORT_SUFFIXES
from generator.publish.media.pictures import BAD_IMAGE, BadImage, longest_side, without_metadata
from generator.readers.decoding import decode, is_picture
from generator.readers.refusals import LOG_LIMITS, Refused
from generator.readers.values.contacts import mask_contacts
from generator.readers.values.folding import words
from generator.repository.layout import MEDIA_FOLDER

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
_LARGEST_LOGO = 300  # pixels


def is_report(parcel: Parcel) -> bool:
    path = PurePosixPath(parcel.name.lower())
    return path.suffix == ".md" or (path.suffix in REPORT_SUFFIXES and not _REPORT_WORDS.isdisjoint(words(path.stem)))


def is_photo(parcel: Parcel) -> bool:
    return is_picture(parcel.data) or parcel.name.lower().endswith((".jpg", ".jpeg", ".png"))


def file_media(parcel: Parcel, owner: str, shelf: Shelf) -> None:
    folder = shelf.folder / MEDIA_FOLDER / owner
    try:
        if is_report(parcel):
            text = mask_contacts(decode(parcel.data, LOG_LIMITS))
            remarks = ["replaces the earlier report"] if (folder / "report.md").exists() else []
            warning = "read it before you commit: names and addresses in it would be published"
            shelf.put(parcel, folder / "report.md", text.encode(), [*remarks, warning])
        elif parcel.mailed and longest_side(parcel.data) <= _LARGEST_LOGO:
            shelf.filing.notes.append(f"{parcel.name}: not filed, since it is as small as a logo in a signature.")
        else:
            data = without_metadata(parcel.data)
            names = (folder / f"{number:02}.jpg" for number in count(1))
            target = next(path for path in names if not path.is_file() or path.read_bytes() == data)
            shelf.put(parcel, target, data, ["metadata removed"])
    except BadImage:
        shelf.filing.refused.append(BAD_IMAGE.at(parcel.name)._replace(severity="error"))
    except Refused as refusal:
        shelf.filing.refused.append(refusal.problem(parcel.name))
