"""What a club gets beside the rankings: its own files, the calendar, the preview, the seasons."""

import re
from datetime import UTC, datetime

import icalendar

from generator import api
from generator.publish import build
from generator.publish.live import LiveSite
from simulator.editions import copy_contest
from tests.helpers import PROJECT, codes, edi, lay_out, nmd, write
from tests.site.test_build import LOGS, contents


def test_every_extra_file_is_copied_as_it_is(tmp_path):
    extra = dict.fromkeys(
        (".htaccess", ".well-known/a.txt", "own.html", "notes.md", "README", "b/README.md"), "{{ x }}"
    )
    write(lay_out(tmp_path, "nmd", {}) / "site_templates", extra)
    api.build(tmp_path, tmp_path / "site")
    assert {name: (tmp_path / "site" / name).read_text() for name in extra} == extra


def test_the_calendar_has_the_contests_hours(site):
    events = icalendar.Calendar.from_ical((site / "data/calendar.ics").read_bytes()).walk("VEVENT")
    hours = [(event.decoded("dtstart"), event.decoded("dtend")) for event in events]
    assert (datetime(2026, 7, 19, 6, tzinfo=UTC), datetime(2026, 7, 19, 10, tzinfo=UTC)) in hours
    assert len({event["uid"] for event in events}) == len(events)


def test_after_a_change_the_preview_equals_a_full_build(tmp_path):
    root = lay_out(tmp_path / "r", "nmd", LOGS)
    write(root, {"logs/nmd/2019/ranking.csv": "call,score\nHB9QAA/P,5", "content/site.toml": 'languages = ["de"]'})
    (tmp_path / "work").mkdir()
    live = LiveSite(root, tmp_path / "work", None)
    for make in live.refresh()[0].values():
        make()
    write(root, {"logs/nmd/2026/HB9QAA.csv": nmd("0610;DL1QZZ;599;;599;\n0620;DL1QYY;599;;599;")})
    shown = {name: make() for name, make in live.refresh()[0].items()}
    api.build(root, tmp_path / "site")
    built = {name.as_posix(): data for name, data in contents(tmp_path / "site").items() if name.name != ".vetta-site"}
    assert [name for name in shown | built if shown.get(name) != built.get(name)] == []


def test_a_site_near_the_limit_of_pages_warns(tmp_path, monkeypatch):
    lay_out(tmp_path, "nmd", {})
    assert build.build_site(tmp_path, tmp_path / "site", list).problems == []
    monkeypatch.setattr(build, "WARNING_MEGABYTES", 0)
    assert codes(build.build_site(tmp_path, tmp_path / "site", list)) == ["nearly_too_large"]


def test_a_season_links_its_figures_and_every_example_has_rules_in_four_languages(tmp_path):
    examples = [path.name for path in (PROJECT / "docs/examples").iterdir()]
    for contest in examples:
        copy_contest(tmp_path, contest)
    lay_out(tmp_path, "vkv-pa", {"a.edi": edi("OK1QAA", "JO55WW", "0810 OK2QBB 1 1 JO65FR", PSect="SO")})
    api.build(tmp_path, tmp_path / "site")

    def page(url):
        return (tmp_path / "site" / url / "index.html").read_text()

    assert "vkv-pa/2026/station/ok1qaa/" in page("de/vkv-pa/seasons/2026")
    assert all("seasons/2026/" in page(url) for url in ("de/vkv-pa", "de/station/ok1qaa"))
    for contest in examples:
        texts = [page(f"{language}/{contest}/rules").partition("<main")[2] for language in ("it", "fr", "de", "en")]
        assert len({text.count("<li") for text in texts}) == 1
        assert re.findall(r" (?:worked|own|sent)\.\w+| \{", "".join(texts)) == []
