import csv
import io
import json
import re
import zipfile
from html import unescape
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

from generator import api
from tests.site.sample import PRIVATE


def text_of(site, url):
    html = (site / url / "index.html").read_text()
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html.partition("<body>")[2])).split())


def every_file(site):
    for path in (path for path in site.rglob("*") if path.is_file()):
        data = path.read_bytes()
        if path.suffix == ".xlsx":
            with zipfile.ZipFile(path) as book:
                data = b"".join(map(book.read, book.namelist()))
        yield path, path.relative_to(site).as_posix().encode() + data


def test_no_link_is_broken_or_absolute(site):
    checked = set()
    for page in site.rglob("*.html"):
        for link in re.findall(r'<[a-z]+ [^>]*?(?:href|src)="([^"]*)"', page.read_text()):
            parts = urlsplit(unescape(link))
            if (
                not parts.scheme
                and (target := ((page.parent / unquote(parts.path)).resolve(), parts.fragment)) not in checked
            ):
                checked.add(target)
                file = target[0] / "index.html" if target[0].is_dir() else target[0]
                assert (file.is_relative_to(site), file.is_file()) == (True, True), f"{page}: {link}"
                assert not parts.fragment or "=" in parts.fragment or f'id="{parts.fragment}"' in file.read_text(), link
    assert len(checked) > 500


def test_every_page_is_in_every_language(site):
    pages = [
        {path.relative_to(site / language) for path in (site / language).rglob("*")}
        for language in ("it", "fr", "de", "en")
    ]
    assert pages[0] == pages[1] == pages[2] == pages[3]


@pytest.mark.parametrize("secret", [*PRIVATE, "OK9QSS", "OK9QTT", "J065FR", "IK2QXX", "JN45AB"])
def test_contact_details_and_withheld_qsos_are_in_no_file(site, secret):
    assert [path for path, data in every_file(site) if secret.encode() in data] == []


def test_collecting_shows_only_who_sent_a_log(site):
    assert "IK2QYY" in text_of(site, "en/qrp-day/2026")
    assert sorted(path.name for path in (site / "en/qrp-day/2026").iterdir()) == ["index.html", "logs", "rules"]
    assert json.loads((site / "data/qrp-day/2026/results.json").read_text())["received"] == ["IK2QYY"]


def test_a_report_explains_each_loss(site):
    html = (site / "en/nmd/2026/station/hb9qaa/index.html").read_text()
    assert "Miscopied text: “nebel im tal unten” was logged and “wolken am gipfel” was sent." in html
    assert ("−4" in html, "<mark>" in html) == (True, True)
    assert "What partners miscopied" in text_of(site, "en/nmd/2026/station/hb9qbb")
    assert "Errore di copia (testo)" in text_of(site, "it/nmd/2026/station/hb9qaa")


def test_weights_are_listed_lightest_first_and_ties_show_them(site):
    weights = text_of(site, "de/nmd/2026/weights")
    assert (
        weights.index("HB9QBB") < weights.index("HB9QAA") < weights.index("HB9QDD") < weights.index("500 g zu schwer")
    )
    assert "Tie-break: 2,000 g" in text_of(site, "en/nmd/2026")


def test_logs_received(site):
    logs = text_of(site, "en/nmd/2026/logs")
    assert all(
        part in logs for part in ("This is a picture or a document", "QSO struck (DL1QZZ). Because.", "HB9QCC/P")
    )


def test_simulated_pages_have_a_banner_and_set_no_record(site):
    assert all("Simulated data" in page.read_text() for page in (site / "en/smac/2026").rglob("*.html"))
    assert "Simulated data" not in text_of(site, "en/nmd/2026")
    assert "2025" not in text_of(site, "en/ferragosto").partition("Records")[2]


def test_rules_take_their_figures_from_the_contest_and_fall_back(site):
    assert "6'000 g" in text_of(site, "de/nmd/rules").replace("’", "'")
    assert "2 × 4 + 2 × 1" in text_of(site, "en/nmd/rules")
    assert "Angezeigte Sprache: English. Times may differ by 10 minutes." in text_of(site, "de/vkv-pa/rules")
    assert "SO – Single operator" in text_of(site, "en/iaru-r1/rules")


def test_the_rankings_say_which_bonus_applied(site):
    assert "Bonus per metre: 0 (the manager has not set it yet)" in text_of(site, "en/ferragosto/2026")


def test_photos_are_upright_small_and_bare(site):
    assert sorted(path.name for path in (site / "data/nmd/2026/photos").iterdir()) == [
        "hb9qaa-1-small.jpg",
        "hb9qaa-1.jpg",
    ]
    with Image.open(site / "data/nmd/2026/photos/hb9qaa-1.jpg") as image:
        assert (image.size, dict(image.getexif())) == ((800, 1600), {})
    assert "broken.jpg" in text_of(site, "en/nmd/2026/logs")


def test_diplomas_go_to_those_whom_the_rules_name(site):
    results = json.loads((site / "data/smac/2026/results.json").read_text())
    named = {
        f"{row['call'].lower()}-{name}.pdf"
        for name, rows in results["rankings"].items()
        for row in rows
        if row["awards"] == ["diploma"]
    }
    assert {path.name for path in (site / "data/smac/2026/diplomas").iterdir()} == named
    assert "SIMULATI" in PdfReader(site / "data/smac/2026/diplomas" / min(named)).pages[0].extract_text().replace(
        " ", ""
    )
    assert not (site / "data/nmd/2026/diplomas").exists()


def test_a_diploma_is_one_page_with_rank_score_and_photo(site):
    [page] = PdfReader(site / "data/ferragosto/2026/diplomas/ik2qaa-qp.pdf").pages
    assert all(part in page.extract_text() for part in ("IK2QAA/P", "1º posto", "punteggio 72"))
    assert ("PROVVISORIO" in page.extract_text().replace(" ", ""), len(page.images)) == (True, 1)


def test_downloads_keep_text_as_text(site, sample):
    folder = site / "data/nmd/2026"
    assert "'=1+1" in next(
        row for row in csv.reader(io.StringIO((folder / "results.csv").read_text())) if "HB9QBB/P" in row
    )
    cells = [
        cell
        for row in openpyxl.load_workbook(folder / "results.xlsx")["rankings"]
        for cell in row
        if cell.value == "=1+1"
    ]
    assert {cell.data_type for cell in cells} == {"s"}
    published, printed = json.loads((folder / "results.json").read_text()), api.score(sample, "nmd/2026")
    assert {**published, "problems": []} == {**printed, "problems": []}


def test_feed_and_sitemap(site):
    titles = [title.text for title in ElementTree.parse(site / "fr/feed.xml").iterfind("{*}entry/{*}title")]
    assert "National Mountain Day 2026 (provisoire)" in titles
    assert not any("QRP" in title for title in titles)
    pages = [path for path in site.glob("*/**/index.html") if path.parent.name != "embed"]
    assert len(ElementTree.parse(site / "sitemap.xml").getroot()) == len(pages)
