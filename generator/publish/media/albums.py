"""Entrants' photos and written reports, made safe to publish."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from generator.problems import Problem, warning
from generator.publish.language.safe_markdown import entrant_html
from generator.publish.media.pictures import BAD_IMAGE, BadImage, as_jpeg, open_upright
from generator.radio.calls import base_call, clean_call
from generator.readers.decoding import decode
from generator.readers.refusals import LOG_LIMITS, MIB, Refused
from generator.readers.values.contacts import mask_contacts
from generator.readers.values.station import call_in_name
from generator.repository.editions import Repository
from generator.repository.files import printable, walk
from generator.repository.layout import MEDIA_FOLDER, REPORT_SUFFIXES
from generator.scoring.results import Results

STRAY_MEDIA = warning("stray_media", "This file is not in the folder of a station that sent a log. Move it there.")
LONG_REPORT = warning("long_report", "The report is longer than {limit} characters and is not shown. Shorten it.")

LARGEST_PHOTO = 64 * MIB
_LONGEST_REPORT = 20_000
_SIDE, _THUMBNAIL_SIDE = 1600, 640


class Photo(NamedTuple):
    url: str
    thumbnail_url: str
    width: int  # of the thumbnail
    height: int
    path: Path
    thumbnail_path: Path


@dataclass
class Album:
    photos: list[Photo] = field(default_factory=list)
    report: str = ""  # sanitised HTML


def gather_albums(repository: Repository, results: Results, staging: Path) -> tuple[dict[str, Album], list[Problem]]:
    """By base call. The photos are written below `staging` under numbers, since a file's name can be private."""
    folder = repository.folder(results.edition)
    media = folder / MEDIA_FOLDER
    albums: dict[str, Album] = {}
    problems = []
    for path in [media] if media.is_symlink() else walk(media):
        name = mask_contacts(printable(path.relative_to(folder).as_posix()))
        owner = "".join(path.relative_to(media).parts[:-1][:1])
        base = base_call(call_in_name(owner) or clean_call(owner))
        if base not in results.entries:
            problems.append(STRAY_MEDIA.at(name))
            continue
        album = albums.setdefault(base, Album())
        try:
            data = repository.files.read(path, LARGEST_PHOTO)
            if path.suffix.lower() in REPORT_SUFFIXES:
                album.report += _report(data)
            else:
                url = f"data/{results.edition.id}/photos/{base.lower()}-{len(album.photos) + 1}"
                album.photos.append(_photo(data, url, staging))
        except Refused as refusal:
            problems.append(refusal.problem(name)._replace(severity="warning"))
        except BadImage:
            problems.append(BAD_IMAGE.at(name))
    return {base: album for base, album in sorted(albums.items()) if album.photos or album.report}, problems


def _report(data: bytes) -> str:
    text = decode(data, LOG_LIMITS)
    if len(text) > _LONGEST_REPORT:
        raise Refused(LONG_REPORT, limit=_LONGEST_REPORT)
    return entrant_html(mask_contacts(text))


def _photo(data: bytes, url: str, staging: Path) -> Photo:
    image = open_upright(data, _SIDE)
    path = staging / f"{url}.jpg"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(as_jpeg(image))
    image.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
    (staging / f"{url}-small.jpg").write_bytes(as_jpeg(image))
    return Photo(f"{url}.jpg", f"{url}-small.jpg", image.width, image.height, path, staging / f"{url}-small.jpg")
