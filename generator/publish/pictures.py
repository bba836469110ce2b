"""Pictures turned upright, resized, and rid of all metadata."""

import io
import warnings

from PIL import Image, ImageOps

from generator.problems import warning

BAD_IMAGE = warning("bad_image", "This is not a picture that can be read, and it was skipped. Save it as JPEG.")

# Pillow hands some other formats to outside programs.
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "TIFF", "BMP")


class BadImage(Exception):
    pass


def open_upright(data: bytes, longest_side: int) -> Image.Image:
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=_FORMATS) as original:
            original.draft("RGB", (longest_side, longest_side))
            upright = ImageOps.exif_transpose(original).convert("RGBA" if original.has_transparency_data else "RGB")
            upright.thumbnail((longest_side, longest_side))
    except Exception as failure:  # Pillow's decoders raise nearly any type on a damaged file
        raise BadImage from failure
    # Only the pixels are copied, so nothing else can travel along.
    clean = Image.new("RGB", upright.size, "white")
    clean.paste(upright, mask=upright if upright.mode == "RGBA" else None)
    return clean


def as_jpeg(image: Image.Image, quality: int = 82) -> bytes:
    data = io.BytesIO()
    image.save(data, "JPEG", quality=quality, optimize=True)
    return data.getvalue()
