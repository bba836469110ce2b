"""Filing a photo or a written report."""

from importlib.util import find_spec
from itertools import count

from generator.manage.add.filing import Fate
from generator.manage.add.shelf import Shelf
from generator.manage.add.sorting import Sorted
from generator.problems import say
from generator.readers.decoding import decode
from generator.readers.refusals import LOG_LIMITS, NOT_IN_A_BROWSER, Refused
from generator.readers.values.contacts import mask_contacts
from generator.repository.layout import MEDIA_FOLDER

_LARGEST_LOGO = 300  # pixels


def is_logo(found: Sorted) -> bool:
    if found.kind != "photo" or not found.parcel.mail or not find_spec("PIL"):
        return False
    from generator.publish.media.pictures import BadImage, longest_side

    try:
        return longest_side(found.content) <= _LARGEST_LOGO
    except BadImage:
        return False


def _without_metadata(photo: bytes) -> bytes:
    if not find_spec("PIL"):
        raise Refused(NOT_IN_A_BROWSER)
    from generator.publish.media.pictures import BAD_IMAGE, BadImage, without_metadata

    try:
        return without_metadata(photo)
    except BadImage as failure:
        raise Refused(BAD_IMAGE) from failure


def file_media(found: Sorted, owner: str, shelf: Shelf) -> None:
    parcel, folder = found.parcel, shelf.folder / MEDIA_FOLDER / owner
    try:
        if found.kind == "photo":
            data = _without_metadata(found.content)
            names = (folder / f"{number:02}.jpg" for number in count(1))
            target = next(path for path in names if not path.is_file() or path.read_bytes() == data)
            shelf.put(parcel, target, data, [say("metadata removed")])
            return
        text = mask_contacts(decode(found.content, LOG_LIMITS))
        if found.kind == "report":
            warning = say("read it before you commit: names and addresses in it would be published")
            fate: Fate = "replaced" if (folder / "report.md").exists() else "filed"
            shelf.put(parcel, folder / "report.md", text.encode(), [warning], fate)
        else:
            held = shelf.hold(parcel, f"{owner}-{parcel.fingerprint[:4]}.md", text)
            advice = say("read it, take out names and addresses, and then add that file")
            shelf.filing.note("held", parcel.name, advice, target=held)
    except Refused as refusal:
        shelf.refuse(parcel, refusal.problem(parcel.name))
