"""PDF diplomas: one landscape page, in the contest's language."""

import io
from functools import cache
from pathlib import Path

import font_source_sans_pro
import font_source_serif_pro
from reportlab import rl_config
from reportlab.lib.colors import Color, HexColor
from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from generator.publish.language.display_names import division_name
from generator.publish.language.locales import Locale
from generator.publish.media.albums import Photo
from generator.publish.views.model import EditionView
from generator.scoring.model import ScoredEntry
from generator.scoring.standings import Standing

_WIDTH, _HEIGHT = landscape(A4)
_MARGIN = 28
_PAPER, _FIR, _RED, _GOLD, _GREY = map(HexColor, ("#fbf8f0", "#17352f", "#b5301d", "#b8964a", "#56615c"))
# Heights in points, at even steps from the left edge to the right; the farthest ridge comes first.
_RIDGES = (
    ("#d9e0d6", (96, 118, 104, 142, 120, 128, 100, 112, 92, 106, 98, 126, 114, 158, 128, 138, 108)),
    ("#8fa89b", (84, 70, 98, 82, 104, 74, 82, 66, 78, 64, 86, 72, 100, 84, 116, 88, 96)),
    ("#17352f", (52, 68, 56, 62, 48, 58, 46, 52, 44, 54, 46, 58, 50, 70, 58, 74, 56)),
)


@cache
def _prepare_reportlab() -> None:
    rl_config.useA85 = 0  # it is pure Python, and would take longer than all the rest
    for name, package, file in (
        ("serif", font_source_serif_pro, "SourceSerifPro-Semibold.ttf"),
        ("sans", font_source_sans_pro, "SourceSansPro-Regular.ttf"),
    ):
        pdfmetrics.registerFont(TTFont(name, Path(package.__file__).parent / "files" / file, asciiReadable=False))


def diploma(view: EditionView, entry: ScoredEntry, standing: Standing | None, locale: Locale) -> bytes:
    """Without a standing, it is for taking part."""
    _prepare_reportlab()
    data = io.BytesIO()
    page = Canvas(data, (_WIDTH, _HEIGHT), invariant=1, lang=locale.language)
    contest = f"{locale.label(view.contest.name)} {locale.label(view.title)}"
    station, parties = entry.station, view.results.parties
    facts = standing.facts.station if standing else parties.of_station(station, entry.category)
    page.setTitle(f"{contest} – {facts.call}")
    page.setAuthor(view.contest.organiser)
    _scenery(page)
    album = view.albums.get(entry.base)
    photo = album.photos[0] if album and album.photos and view.contest.awards.photo else None
    if photo:
        _framed(page, photo)
    middle, room = (300.0, 440.0) if photo else (_WIDTH / 2, 680.0)
    summit = parties.summits.find(station.reference).summit
    altitude = f"{locale.number(facts.altitude)} m" if facts.altitude and facts.reference else ""
    place = (summit.name if summit else station.site, facts.reference, altitude, facts.locator)
    result, ranking = locale.gettext("For taking part"), ""
    if standing:
        result = locale.gettext("Rank {rank} · score {score}", rank=standing.rank, score=standing.score)
        ranking = locale.say(division_name(standing.division, view.rules))

    _centred(page, locale.gettext("Diploma").upper(), _WIDTH / 2, 508, 680, "sans", 17, _RED, spacing=7)
    _centred(page, contest, _WIDTH / 2, 462, 700, "serif", 34, _FIR)
    _centred(page, locale.days(view.dates), _WIDTH / 2, 436, 680, "sans", 14, _GREY)
    _centred(page, facts.call, middle, 340, room, "serif", 72, _FIR)
    _centred(page, " · ".join(filter(None, place)), middle, 310, room, "sans", 14, _GREY)
    page.setStrokeColor(_GOLD)
    page.line(middle - 50, 288, middle + 50, 288)
    _centred(page, result, middle, 252, room, "serif", 25, _RED)
    _centred(page, ranking, middle, 226, room, "sans", 17, _FIR)
    _centred(page, view.contest.organiser, _WIDTH / 2, _MARGIN + 18, 680, "sans", 13, _PAPER, spacing=1)
    marks = [
        *([locale.gettext("Simulated data")] if view.simulated else []),
        *([locale.gettext("Provisional result")] if view.status != "final" else []),
    ]
    _centred(page, " · ".join(marks).upper(), middle, 190, room, "sans", 12, _RED, spacing=2)
    page.save()
    return data.getvalue()


def _scenery(page: Canvas) -> None:
    page.setFillColor(_PAPER)
    page.rect(0, 0, _WIDTH, _HEIGHT, stroke=0, fill=1)
    inner = _WIDTH - 2 * _MARGIN
    for colour, heights in _RIDGES:
        ridge = page.beginPath()
        ridge.moveTo(_MARGIN, _MARGIN)
        for step, height in enumerate(heights):
            ridge.lineTo(_MARGIN + inner * step / (len(heights) - 1), _MARGIN + height)
        ridge.lineTo(_WIDTH - _MARGIN, _MARGIN)
        page.setFillColor(HexColor(colour))
        page.drawPath(ridge, stroke=0, fill=1)
    for colour_of_frame, inset, width in ((_FIR, _MARGIN, 1.5), (_GOLD, _MARGIN - 6, 0.8)):
        page.setStrokeColor(colour_of_frame)
        page.setLineWidth(width)
        page.rect(inset, inset, _WIDTH - 2 * inset, _HEIGHT - 2 * inset)


def _framed(page: Canvas, photo: Photo) -> None:
    scale = min(230 / photo.width, 210 / photo.height)
    width, height = photo.width * scale, photo.height * scale
    left, bottom = 655 - width / 2, 305 - height / 2
    page.drawImage(ImageReader(io.BytesIO(photo.path.read_bytes())), left, bottom, width, height)
    page.rect(left - 5, bottom - 5, width + 10, height + 10)


def _centred(
    page: Canvas, text: str, x: float, y: float, room: float, font: str, size: float, colour: Color, spacing: float = 0
) -> None:
    """Long text shrinks to fit."""
    text = " ".join(text.split())[:160]
    width = pdfmetrics.stringWidth(text, font, size)
    page.setFont(font, size * min(1, (room - spacing * len(text)) / width) if width else size)
    page.setFillColor(colour)
    page.drawCentredString(x, y, text, charSpace=spacing)
