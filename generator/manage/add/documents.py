"""The text of a Word, OpenDocument or PDF file, with each table row on a line."""

import io
import logging
import re
import zipfile

from generator.readers.refusals import DAMAGED, LOG_LIMITS, MIB, NOT_IN_A_BROWSER, SCANNED, UNPACKS_TOO_LARGE, Refused
from generator.readers.tables.html import html_text
from generator.readers.tables.workbooks import ZIP_ERRORS

_MOST_PAGES = 50
_ODT_TAGS = {"table:table-row": "tr", "table:table-cell": "td", "text:p": "p", "text:h": "p", "text:tab": "td"}


def document_text(data: bytes) -> str | None:
    """None for any other kind of file."""
    try:
        text = _pdf(data) if data.startswith(b"%PDF") else _packaged(data) if data.startswith(b"PK") else None
    except ImportError as failure:
        raise Refused(NOT_IN_A_BROWSER) from failure
    if text is not None and not text.strip():
        raise Refused(SCANNED)
    return text


def _packaged(data: bytes) -> str | None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            if sum(member.file_size for member in package.infolist()) > LOG_LIMITS.unpacked_bytes:
                raise Refused(UNPACKS_TOO_LARGE, limit=LOG_LIMITS.unpacked_bytes // MIB)
            if "word/document.xml" in package.namelist():
                return _word(data)
            if b"opendocument.text" not in data[:200]:
                return None
            body = package.read("content.xml").decode(errors="replace")
    except (*ZIP_ERRORS, KeyError):
        return None
    return html_text(re.sub(r"(?<=[</])[\w:-]+", lambda tag: _ODT_TAGS.get(tag[0], tag[0]), body))


def _word(data: bytes) -> str:
    import docx
    from docx.table import Table

    try:
        blocks = list(docx.Document(io.BytesIO(data)).iter_inner_content())
        return "\n\n".join(
            "\n".join("\t".join(" ".join(cell.text.split()) for cell in row.cells) for row in block.rows)
            if isinstance(block, Table)
            else block.text
            for block in blocks
        )
    except Exception as failure:  # the library raises nearly any type on a damaged file
        raise Refused(DAMAGED) from failure


def _pdf(data: bytes) -> str:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        pages = pypdf.PdfReader(io.BytesIO(data)).pages[:_MOST_PAGES]
        text = "\n".join(page.extract_text(extraction_mode="layout") for page in pages if "/Contents" in page)
    except Exception as failure:  # likewise
        raise Refused(SCANNED) from failure
    return re.sub(r"\n{3,}", "\n\n", "\n".join(line.strip() for line in text.split("\n")))
