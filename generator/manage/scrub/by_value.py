"""A text reduced to what was read from it, and to the other values that have the shape of log data."""

import re
from collections.abc import Collection

from generator.readers.values.contacts import mask_contacts, mask_emails
from generator.readers.values.dates import Span, parse_date
from generator.readers.values.folding import fold
from generator.readers.values.shapes import Piece, pieces_of

REMOVED = "…"  # not nothing, so that a label is not read with the cell after its value
_WORD = re.compile(r"[^\W_]+")
_GAPS = re.compile(rf"{REMOVED}(?:[\s,.'’@+/-]*{REMOVED})+")
_LONGEST_FIGURE = 4  # digits; a postal code or a piece of a phone number is often longer


def by_value(text: str, read: Collection[str] = (), span: Span | None = None, figures: bool = True) -> str:
    """`read` holds folded words. Without `figures`, as beside a private label, a bare number goes too."""
    if all(fold(word) in read for word in _WORD.findall(text)):
        return mask_emails(text)
    text = mask_contacts(text)
    pieces = pieces_of(text)
    # A figure among words is as likely a house number.
    bare = figures and all(piece.shape != "text" for piece in pieces) and len(pieces) < 5
    shaped = {fold(word) for piece in pieces if _is_log_data(piece, span, bare) for word in _WORD.findall(piece.text)}
    kept = _WORD.sub(lambda word: word[0] if fold(word[0]) in read or fold(word[0]) in shaped else REMOVED, text)
    return _GAPS.sub(REMOVED, kept) if _WORD.search(kept) else REMOVED + ":" * kept.endswith(":")


def loses_words(text: str, kept: str) -> bool:
    return any(word.isalpha() and word not in kept for word in _WORD.findall(text))


def _is_log_data(piece: Piece, span: Span | None, bare: bool) -> bool:
    if piece.shape == "number":
        whole, *fraction = re.split("[.,]", piece.text)
        return bare and len(whole) <= _LONGEST_FIGURE and (whole == "0" or len("".join(fraction)) < _LONGEST_FIGURE)
    if piece.shape == "date":
        day = parse_date(piece.text, span=span)
        return bool(day and span and abs(day.year - span[0].year) < 2)  # not a birthday
    return piece.shape != "text"
