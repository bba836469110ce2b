import gzip
import io
from random import Random

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

from generator import api
from simulator import scenarios
from simulator.editions import write_edition
from tests.helpers import lay_out
from tests.site.sample import HOSTILE

KINDS = [
    "en/", "it/station/", "fr/station/hb9qaa/", "de/nmd/", "de/nmd/rules/", "it/ferragosto/rules/", "fr/smac/rules/",
    "en/iaru-r1/rules/", "de/nmd/2026/", "fr/ferragosto/2025/", "it/smac/2026/", "de/nmd/2026/weights/",
    "en/ferragosto/2025/map/", "fr/nmd/2026/figures/", "it/nmd/2026/gallery/", "de/nmd/2026/logs/",
    "de/nmd/2026/station/hb9qaa/", "it/ferragosto/2026/station/ik2qaa/", "en/qrp-day/2026/", "404.html",
]  # fmt: skip


@pytest.mark.parametrize(("width", "scheme"), [(375, "dark"), (1280, "light")])
@pytest.mark.parametrize("url", KINDS)
def test_every_kind_of_page_is_sound(visit, url, width, scheme):
    page = visit(url, width, color_scheme=scheme)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    findings = Axe().run(page).response["violations"]
    assert [(f["id"], f["nodes"][0]["html"]) for f in findings if f["impact"] in ("serious", "critical")] == []
    assert (page.faults, page.strangers) == ([], [])


@pytest.mark.parametrize(("locale", "language"), [("fr-CH", "fr"), ("ja-JP", "it")])
def test_the_root_picks_the_visitors_language(visit, address, locale, language):
    expect(visit("", locale=locale)).to_have_url(f"{address}{language}/")


def test_without_javascript_the_root_has_links_and_the_rankings_read(visit):
    page = visit("", java_script_enabled=False)
    page.get_by_text("English").click()
    page.get_by_role("link", name="National Mountain Day 2026").click()
    expect(page.locator("#cw tbody tr")).to_have_count(2)


def test_search_finds_a_portable_call_from_its_start(visit, address):
    page = visit("en/")
    page.get_by_label("Find your result").fill("hb9qb")
    expect(page.locator(".found strong")).to_have_text(["HB9QBB/P"])
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{address}en/nmd/2026/station/hb9qbb/")


@pytest.mark.parametrize("width", [375, 1280])
def test_sorting_and_filtering(visit, width):
    page = visit("de/ferragosto/2025/", width)
    table = page.locator("#qp")
    table.get_by_role("button", name="Höhe").click()
    heights = [int(cell.get_attribute("data-value")) for cell in table.locator("td[data-label^=Höhe]").all()]
    assert len(heights) > 2
    assert heights == sorted(heights, reverse=True)
    call = table.locator("tbody th a").first.inner_text()
    page.get_by_role("searchbox").fill(call.lower())
    expect(page.locator("tbody tr:visible")).to_have_count(1)


def test_the_language_switch_stays_on_the_page(visit, address):
    page = visit("en/nmd/2026/map/#station=hb9qaa")
    page.get_by_title("Français").click()
    expect(page).to_have_url(f"{address}fr/nmd/2026/map/#station=hb9qaa")


def test_coming_dates_follow_the_visitors_calendar(visit):
    page = visit("en/nmd/")
    page.clock.set_fixed_time("2030-01-01")
    page.reload()
    expect(page.locator("[data-until]:visible strong")).to_have_text(["21 July 2030"])


@pytest.mark.parametrize("url", ["", "weights/", "logs/", "gallery/", "station/hb9qaa/"])
def test_entrants_text_stays_text(visit, url):
    page = visit(f"en/nmd/2026/{url}")
    expect(page.locator("main")).to_contain_text(HOSTILE)
    assert (page.locator("img[src=x], a[href^=javascript]").count(), page.faults) == (0, [])


def test_the_site_works_from_a_folder_on_disk(visit, site):
    page = visit((site / "index.html").as_uri(), locale="en-GB")
    page.get_by_label("Find your result").fill("HB9QAA/P")
    page.locator(".found a").click()
    expect(page.locator(".marker")).to_have_count(2)
    page.get_by_role("link", name="Rankings").click()
    expect(page.locator("#cw")).to_be_visible()


def test_a_ranking_of_100_stations_is_light(visit, tmp_path):
    write_edition(tmp_path, "ferragosto/2026", scenarios.ferragosto(Random(1), 2026, size=100))
    api.build(tmp_path, tmp_path / "site")
    page, loaded = visit("en/"), set()
    page.on("request", lambda request: loaded.add(request.url))
    page.goto((tmp_path / "site/de/ferragosto/2026/index.html").as_uri(), wait_until="networkidle")
    assert page.locator("tbody tr").count() >= 100
    files = [tmp_path / url.partition(f"{tmp_path.name}/")[2] for url in loaded if url.startswith("file:")]
    assert len(files) >= 6
    assert sum(len(gzip.compress(file.read_bytes())) for file in files) < 100_000


@pytest.mark.parametrize("url", ["de/ferragosto/2025/", "fr/smac/2026/", "it/nmd/2026/weights/"])
def test_on_a_phone_the_winner_is_on_the_first_screen(visit, url):
    assert visit(url, 375).locator("tbody tr").first.bounding_box()["y"] < 560


def test_a_frame_shows_only_the_ranking_that_it_asks_for(visit):
    page = visit("en/ferragosto/2025/embed/?ranking=qp")
    expect(page.locator("table:visible")).to_have_count(1)
    expect(page.locator("#qp")).to_be_visible()


def test_the_registered_stations_print_on_one_page(visit, tmp_path):
    rows = [
        f"HB9Q{a}{b}/P,CW SSB,Hinterer Chäserrugg,SG,2262,742000,224000" for a in "ABC" for b in "ABCDEFGHIJKLMNOPQRST"
    ]
    registrations = "\n".join(["call,mode,site,canton,altitude_m,east,north", *rows])
    api.build(
        lay_out(tmp_path, "nmd", {"registrations.csv": registrations}, 'status = "collecting"'), tmp_path / "site"
    )
    page = visit((tmp_path / "site/de/nmd/2026/index.html").as_uri())
    expect(page.locator(".marker")).to_have_count(60)
    [sheet] = PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    assert sheet.extract_text().count("HB9Q") == 60
