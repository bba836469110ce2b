import io
import os
import zipfile

import openpyxl
import pytest

from generator.readers.refusals import LOG_LIMITS
from generator.repository.editions import Repository
from tests.helpers import codes, edi, lay_out, read, table
from tests.readers.spreadsheets import ods, xlsx

LOG = edi("OK1QAA", "JN89AA", "0810 OK2QBB 001 001 JN89AB")


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def far_cell():
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["XFD1048576"] = "x"
    book.save(data)
    return data.getvalue()


def repeated_rows():
    with zipfile.ZipFile(io.BytesIO(ods([["x"]]))) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    many = b'<table:table-row table:number-rows-repeated="900000000">'
    return zipped({**files, "content.xml": files["content.xml"].replace(b"<table:table-row>", many)})


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: b" \r\n", "empty"),
        (lambda: bytes(range(256)) * 9, "binary"),
        (lambda: b"%PDF-1.7 scan", "scanned"),
        (lambda: b"\xff\xd8\xff\xe0 photo", "scanned"),
        (lambda: zipped({"word/document.xml": "x"}), "scanned"),
        (lambda: zipped({"a.edi": LOG}), "archive"),
        (lambda: xlsx([["a"]])[:900], "damaged"),
        (lambda: LOG[:40].encode(), "damaged"),
        (lambda: b"Dear manager, my log follows.", "unknown_format"),
        (lambda: b"x" * (LOG_LIMITS.file_bytes + 1), "too_large"),
        (lambda: b"x\n" * (LOG_LIMITS.lines + 1), "too_many_lines"),
        (lambda: LOG.encode() + b"x" * (LOG_LIMITS.line_length + 1), "line_too_long"),
        (lambda: zipped({"xl/a.xml": bytes(LOG_LIMITS.unpacked_bytes + 1)}), "unpacks_too_large"),
        (far_cell, "too_many_cells"),
        (repeated_rows, "too_many_cells"),
    ],
)
def test_a_refusal_gives_its_cause(make, code):
    reading = read(make())
    assert (reading.logs, codes(reading)) == ([], [code])


def test_an_unread_file_costs_the_others_nothing(score):
    alone = table(score("iaru-r1", {"a.edi": LOG}))
    results = score("iaru-r1", {"a.edi": LOG, "scan.pdf": b"%PDF", ".DS_Store": b"\0", "Thumbs.db": b"\0"})
    assert table(results) == alone
    assert [problem.file for problem in results.problems if problem.severity == "error"] == ["scan.pdf"]


def test_links_never_lead_out_of_the_logs(tmp_path):
    root = lay_out(tmp_path / "repository", "iaru-r1", {})
    folder = root / "logs/iaru-r1/2026"
    for outside in (tmp_path / "outside", root / ".git"):
        outside.mkdir()
        (outside / "a.edi").write_text(LOG)
        (folder / f"file{outside.name}.edi").symlink_to(outside / "a.edi")
        (folder / f"folder{outside.name}").symlink_to(outside)
    os.mkfifo(folder / "pipe")
    results = Repository(root).results("iaru-r1/2026")
    assert (results.entries, codes(results)) == ({}, ["outside_link"] * 4 + ["unreadable"])
