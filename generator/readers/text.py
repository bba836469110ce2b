"""The one way from bytes to text."""

import codecs
import re

from generator.readers.limits import BINARY, EMPTY, LINE_TOO_LONG, SCANNED, TOO_MANY_LINES, Limits, Refused

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PICTURES = (b"%PDF", b"\xff\xd8\xff", b"\x89PNG", b"GIF8", b"II*\0", b"MM\0*", b"{\\rtf")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
# Bytes that are letters in Windows-1250 and all but unused in -1252, or a call from where -1250 is at home.
_CENTRAL_EUROPEAN = re.compile(
    rb"[\x8a\x8d\x8e\x8f\x9a\x9d\x9e\x9f\xfd]|[a-z][\xb3\xb9\xbf][a-z]"
    rb"|(?i:pcall=|callsign:) ?(?i:O[KLM]|S[PQON5]|9A|H[AG]|Y[OTU]|E7)"
)
_RESPELT = (
    ("\r\r\n", "\n"),
    ("\r\n", "\n"),
    ("\r", "\n"),
    ("\u00a0", " "),
    ("\ufeff", ""),
    ("\u200b", ""),
    ("\x1a", ""),
)


def is_picture(data: bytes) -> bool:
    return data.startswith(_PICTURES) or data[8:12] in (b"WEBP", b"heic", b"avif")


def decode(data: bytes, limits: Limits) -> str:
    """Text with `\\n` line ends, from any encoding that logs come in."""
    if is_picture(data):
        raise Refused(SCANNED)
    if max(data.count(b"\n"), data.count(b"\r")) > limits.lines:
        raise Refused(TOO_MANY_LINES, limit=limits.lines)
    text = _to_text(data).rstrip("\0")
    for old, new in _RESPELT:
        text = text.replace(old, new)
    if not text.strip():
        raise Refused(EMPTY)
    if not _CONTROL.search(text):
        return text
    sample = text[:4096]
    if len(_CONTROL.findall(sample)) > len(sample) // 50:
        raise Refused(BINARY)
    return _CONTROL.sub(" ", text)


def _to_text(data: bytes) -> str:
    if encoding := _wide_encoding(data):
        return data.decode(encoding, errors="replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        legacy = "cp1250" if _CENTRAL_EUROPEAN.search(data, 0, 65536) else "cp1252"
        # A file edited in two programs can hold both encodings.
        return "\n".join(_line_to_text(line, legacy) for line in data.split(b"\n"))


def _line_to_text(line: bytes, legacy: str) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode(legacy, errors="replace")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:200:2], data[1:200:2]
    if odd.count(0) > len(odd) * 0.7 and not even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) * 0.7 and not odd.count(0):
        return "utf-16-be"
    return None


def split_lines(text: str, limits: Limits) -> list[str]:
    lines = text.split("\n")
    if max(map(len, lines)) > limits.line_length:
        number = next(number for number, line in enumerate(lines, 1) if len(line) > limits.line_length)
        raise Refused(LINE_TOO_LONG, number, limit=limits.line_length)
    return lines
