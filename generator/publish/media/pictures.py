"""Pictures turned upright, resized, and rid of all metadata."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageOps

from generator.problems import warning

BAD_IMAGE = warning("bad_image", "This is not a picture that can be read, and it was skipped. Save it as JPEG.")

# Pillow hands some other formats to outside programs.
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "TIFF", "BMP", "AVIF")


class BadImage(Exception):
    pass


def _heif() -> str:
    import pi_heif  # only an iPhone's photos need it

    pi_heif.register_heif_opener()
    return "HEIF"


@contextmanager
def _opened(data: bytes) -> Iterator[Image.Image]:
    try:
        formats = (_heif(),) if data[4:8] == b"ftyp" and data[8:11] != b"avi" else _FORMATS
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=formats) as image:
            yield image
    except Exception as failure:  # Pillow's decoders raise nearly any type on a damaged file
        raise BadImage from failure


def open_upright(data: bytes, longest_side: int) -> Image.Image:
    with _opened(data) as original:
        original.draft("RGB", (longest_side, longest_side))
        upright = ImageOps.exif_transpose(original).convert("RGBA" if original.has_transparency_data else "RGB")
        upright.thumbnail((longest_side, longest_side))
    # Only the pixels are copied, so nothing else can travel along.
    clean = Image.new("RGB", upright.size, "white")
    clean.paste(upright, mask=upright if upright.mode == "RGBA" else None)
    return clean


def as_jpeg(image: Image.Image, quality: int = 82) -> bytes:
    data = io.BytesIO()
    image.save(data, "JPEG", quality=quality, optimize=True)
    return data.getvalue()


def without_metadata(data: bytes) -> bytes:
    """As a photo is kept in a repository: large enough for a diploma, small enough for git."""
    return as_jpeg(open_upright(data, 2000), quality=88)


def longest_side(data: bytes) -> int:
    with _opened(data) as image:
        return max(image.size)


def has_metadata(data: bytes) -> bool:
    with _opened(data) as image:
        return bool(image.getexif()) or not {"xmp", "comment", "photoshop", "Author"}.isdisjoint(image.info)
