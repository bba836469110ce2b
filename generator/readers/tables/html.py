"""The text of an HTML page, with each table row on a line. Mail programs and some loggers write such tables."""

import re
from html.parser import HTMLParser

SIGNATURE = re.compile(r"<(?:table|html)[\s>]", re.IGNORECASE)
_BLOCKS = {"p", "div", "br", "li", "h1", "h2", "h3", "h4", "table", "pre"}
_HIDDEN = {"style", "script", "title", "blockquote"}  # a quotation is an earlier message
_WIDEST_CELL = 20


class _Flattener(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._hidden = self._span = 0
        self._preformatted = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden += tag in _HIDDEN
        self._preformatted |= tag == "pre"
        if tag in ("td", "th", "tr"):
            self._close_cell()
        if tag in ("td", "th"):
            span = dict(attrs).get("colspan") or "1"
            self._span = min(int(span), _WIDEST_CELL) or 1 if span.isdecimal() and len(span) < 4 else 1
        elif tag == "tr" or tag in _BLOCKS:
            self.pieces.append(" " if self._span else "\n")

    def handle_endtag(self, tag: str) -> None:
        self._hidden = max(0, self._hidden - (tag in _HIDDEN))
        self._preformatted &= tag != "pre"
        if tag in ("td", "th", "tr", "table"):
            self._close_cell()
        if tag in _BLOCKS and not self._span:
            self.pieces.append("\n")

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self.pieces.append(data if self._preformatted else re.sub(r"\s+", " ", data))

    def _close_cell(self) -> None:
        self.pieces.append("\t" * self._span)
        self._span = 0


def html_text(page: str) -> str:
    flattener = _Flattener()
    try:
        flattener.feed(page)
        flattener.close()
    except AssertionError:  # how the parser refuses a malformed declaration
        return page
    return "\n".join(line.strip(" ") for line in "".join(flattener.pieces).strip("\n").split("\n"))
