"""A table from lines whose values are only set apart by spaces, as in a message."""

import re
from collections.abc import Iterator

from generator.readers.log import Hints
from generator.readers.sheets.heading_words import DITTO, MARKS
from generator.readers.sheets.headings import read_heading
from generator.readers.sheets.sections import could_be_time, is_report
from generator.readers.tables.rows import Table, to_table
from generator.readers.values.folding import fold, words
from generator.readers.values.shapes import Piece, pieces_of

_GAP = re.compile(r"\s*[;|\t]\s*| {2,}")
_QUOTED = re.compile(r'["“«„]([^"“”«»]{6,80})["”»“]')
_MOST_WORDS = 2  # before a QSO's first exchanged value; with more, the line is a sentence
_SIDED = ("rst", "serial", "text", "locator", "reference")
_BEFORE_ITS_TERM = ("my", "own", "mio", "mia", "mon", "ma", "mein", "meine", "his", "their")


def spaced_table(lines: list[str]) -> Table:
    return to_table([(number, _cells(line.strip())) for number, line in enumerate(lines, 1)])


def _cells(line: str) -> list[str]:
    parts = [part for part in _GAP.split(line) if part]
    headings = [cell for part in parts for cell in _split_headings(part)] if _is_headings(line) else []
    return _qso_cells([piece for part in parts for piece in _pieces(part)]) or max(parts, headings, key=len)


def _pieces(part: str) -> Iterator[Piece]:
    """Quotation marks hold a text together, or stand alone for the value above."""
    if part in DITTO:
        yield Piece("mode", part)
        return
    for at, text in enumerate(_QUOTED.split(part)):
        if at % 2:
            yield Piece("text", text)
        elif any(map(str.isalnum, text)):
            yield from pieces_of(text.strip())


def _qso_cells(pieces: list[Piece]) -> list[str]:
    call = next((at for at, piece in enumerate(pieces) if piece.shape == "call"), None)
    exchanged = [at for at, piece in enumerate(pieces) if piece.shape == "locator" or is_report(piece.text)]
    first = next((at for at in exchanged if call is not None and at > call), None)
    if first is None or not any(could_be_time(piece) for at, piece in enumerate(pieces) if at != first):
        return []
    if sum(len(piece.text.split()) for piece in pieces[:first] if piece.shape == "text") > _MOST_WORDS:
        return []
    cells = [piece.text for piece in pieces[:first] if piece.shape != "text"]
    reports = [at for at in exchanged if at >= first and pieces[at].shape != "locator"]
    has_locator, in_text = len(reports) < len([at for at in exchanged if at >= first]), False
    for at, piece in enumerate(pieces[first:], first):
        cells += [""] if reports == [at] else []  # a lone report is the received one
        # A figure inside an exchanged text belongs to it.
        is_text = piece.shape == "text" or (in_text and at not in exchanged and piece.shape in ("number", "quantity"))
        text = _without_labels(piece.text) if piece.shape == "text" else piece.text
        if text and not (is_text and has_locator):
            cells.append(f"{cells.pop()} {text}" if is_text and in_text else text)
        in_text = is_text and not has_locator and (in_text or len(text.split()) > 1)
    return cells


def _without_labels(text: str) -> str:
    if read_heading(text, Hints()).known == " ".join(words(text)):
        return ""
    start, _, last = text.rpartition(" ")
    return start if start and fold(last).strip(".:") in MARKS else text


def _is_headings(line: str) -> bool:
    known = sum(bool(read_heading(word, Hints()).known) for word in line.split())
    return known > 2 and known * 3 >= len(line.split()) * 2 and ":" not in line


def _split_headings(line: str) -> list[str]:
    cells: list[str] = []
    for word in line.split():
        said, before = read_heading(word, Hints()), read_heading(cells[-1] if cells else "", Hints())
        completes = (
            not said.known
            or (said.direction and not said.term and not before.direction and before.term in _SIDED)
            or (before.term == "time" and (said.term == "time" or said.qualifier))
        )
        if cells and word.lower() not in _BEFORE_ITS_TERM and (completes or cells[-1].lower() in _BEFORE_ITS_TERM):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return cells
