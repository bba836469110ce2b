"""Everything in an inbox is accounted for."""

import io
import subprocess
from email.message import EmailMessage
from pathlib import Path

import docx
import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from generator.manage.check import check_repository
from generator.repository.editions import Repository
from tests.helpers import edi, lay_out, write
from tests.manage.outlook import outlook_message
from tests.manage.test_add import EDI, EMAIL, NAME, ROW, STREET, add, fates, filed, leaks, mail
from tests.site.sample import photo

OTHER = edi("IK2QBB", "JN45AA", ROW, "260815")
LINES = "0810 IK2QZZ 59 001 57 004 JN45VX 144 MHz\n0820 IK2QYY 59 002 55 009 JN45AB 144 MHz"


@pytest.fixture
def root(tmp_path):
    return lay_out(tmp_path / "r", "ferragosto", {})


@pytest.fixture
def file(tmp_path, root):
    def run(files, **options):
        write(tmp_path / "inbox", files)
        return add(root, "ferragosto", tmp_path / "inbox", **options)

    return run


def entry(root):
    return Repository(root).results("ferragosto/2026").entries["IK2QAA"]


def test_every_message_of_a_mailbox(root, file):
    messages = [mail("73", **{"a.edi": log.encode()}) for log in (EDI, OTHER)] + [mail("From the top, I forgot it")]
    filing = file({"export.mbox": b"".join(b"From x Sun Aug 16 10:00:00 2026\n" + each + b"\n" for each in messages)})
    assert (sorted(filed(root)), fates(filing)["3"]) == (["IK2QAA_2m.edi", "IK2QBB_2m.edi"], "not_understood")


def test_an_outlook_message(root, file):
    file({"a.msg": outlook_message("my log", "a.edi", EDI.encode())})
    assert (list(filed(root)), leaks(root)) == (["IK2QAA_2m.edi"], [])


def test_lines_in_a_message(root, file):
    file({"a.eml": mail(f"Ciao, sono IK2QAA, da JN45OL.\n\n{LINES}\n\n{NAME}\n{STREET}")})
    assert [line.qso.received["serial"] for line in entry(root).lines] == ["004", "009"]
    assert (entry(root).station.locator, leaks(root)) == ("JN45OL", [])


def test_a_table_in_a_message(root, file):
    message = EmailMessage()
    message["Subject"] = "log of IK2QAA"
    rows = "".join(f"<tr><td>{'</td><td>'.join(line.split()[:7])}</td></tr>" for line in LINES.splitlines())
    message.set_content(f"<p>{NAME}</p><table>{rows}</table>", subtype="html")
    file({"a.eml": message.as_bytes()})
    assert ([line.qso.call for line in entry(root).lines], leaks(root)) == (["IK2QZZ", "IK2QYY"], [])


@pytest.mark.parametrize(
    "text",
    [
        "Il QSO delle 08:10 con IK2QZZ era 59.\n73 IK2QAA",
        "Ieri, alle 08:10, ho sentito IK2QZZ, 59, JN45VX.",
        f"> {LINES[:40]}",
    ],
)
def test_a_sentence_or_a_quotation_is_no_log(root, file, text):
    assert (fates(file({"IK2QAA.eml": mail(text)})), filed(root)) == ({"IK2QAA.eml": "not_understood"}, {})


def test_a_message_gives_what_its_log_lacks_and_its_corrections_are_pointed_out(root, file):
    file({"a.eml": mail(f"Ero in JN45OL con 5 W. 73 IK2QAA, {NAME}", **{"log.txt": LINES.encode()})})
    assert (entry(root).station.locator, entry(root).station.power, leaks(root)) == ("JN45OL", 5, [])
    filing = file({"b.eml": mail("Il locatore di IK2QZZ è JN45VW.", **{"b.edi": OTHER.encode()})})
    assert fates(filing)["b.eml"] == "not_understood"


def word(text):
    document, data = docx.Document(), io.BytesIO()
    document.add_paragraph(text)
    document.save(data)
    return data.getvalue()


def pdf(text):
    data = io.BytesIO()
    page = Canvas(data)
    page.drawString(50, 700, text)
    page.save()
    return data.getvalue()


@pytest.mark.parametrize("saved", [word, pdf, None])
def test_a_comment_is_held_outside_git_until_the_manager_adds_it(root, file, saved):
    text = f"Bella giornata. {EMAIL}"
    attachments = {"a.edi": EDI.encode(), **({"comment": saved(text)} if saved else {})}
    [held] = [
        item.target
        for item in file({"a.eml": mail(text, **attachments)}, with_text=not saved).items
        if item.fate == "held"
    ]
    subprocess.run(["git", "init", "-q"], cwd=root, check=True)
    assert subprocess.run(["git", "check-ignore", "-q", held], cwd=root, check=False).returncode == 0
    assert list(filed(root)) == ["IK2QAA_2m.edi"]
    add(root, "ferragosto", root / held)
    assert filed(root)["media/IK2QAA/report.md"].decode().strip() == "Bella giornata. …"


def test_photos_of_phones(root, file):
    avif = io.BytesIO()
    Image.new("RGB", (640, 400), "teal").save(avif, "AVIF", speed=10)
    file(
        {
            "a.edi": EDI,
            "IK2QAA/a.heic": (Path(__file__).parent / "teal.heic").read_bytes(),
            "IK2QAA.avif": avif.getvalue(),
        }
    )
    sizes = sorted(Image.open(io.BytesIO(data)).size for name, data in filed(root).items() if name.endswith(".jpg"))
    assert (sizes, leaks(root)) == ([(640, 400), (640, 480)], [])


def test_a_photo_does_not_go_to_the_log_that_lies_beside_it(root, file):
    assert fates(file({"a.edi": EDI, "IMG_1.jpg": photo(), "IK2QBB.jpg": photo()}))["IMG_1.jpg"] == "waiting"
    assert fates(file({"b.edi": OTHER}))["IK2QBB.jpg"] == "filed"


def test_a_deleted_log_stays_deleted(root, file):
    file({"a.edi": EDI})
    (root / "logs/ferragosto/2026/IK2QAA_2m.edi").unlink()
    assert (fates(file({})), filed(root)) == ({"a.edi": "passed_over"}, {})


def test_last_years_message_is_passed_over_though_its_log_has_no_date(root, file):
    filing = file({"IK2QAA.eml": mail("73 IK2QAA", "Sat, 16 Aug 2025 10:00:00 +0200", **{"a.txt": LINES.encode()})})
    assert (fates(filing)["a.txt"], filed(root)) == ("passed_over", {})


def test_a_refused_file_fails_only_the_first_run(file):
    first, second = file({"scan.pdf": b"%PDF"}), file({})
    assert (len(first.refused), second.refused, fates(second)) == (1, [], {"scan.pdf": "not_understood"})


def test_a_late_log_is_filed_and_called_late(file):
    [item] = file({"a.eml": mail("73", "Sun, 30 Aug 2026 10:00:00 +0200", **{"a.edi": EDI.encode()})}).items
    assert item.remarks[0].render() == "late: sent on 2026-08-30, and the deadline was 2026-08-22"


def test_registrations_are_filed_by_value(root, file):
    file({"registrations.csv": f"Quando,Chi,Call,Dove abita\n2026-08-01,{NAME},IK2QAA,{STREET}\n"})
    assert (filed(root)["registrations.csv"].decode().splitlines()[1], leaks(root)) == ("2026-08-01;…;IK2QAA;…", [])


def privacy(root, remove=False):
    return [p.code for p in check_repository(root, None, remove).problems if "contact" in p.code or "text" in p.code]


def test_a_photo_that_cannot_be_cleaned_is_private_data(tmp_path):
    assert privacy(lay_out(tmp_path, "ferragosto", {"a.edi": OTHER, "media/IK2QBB/a.raw": b"II*\0raw"})) == [
        "contact_details"
    ]


def test_a_remark_is_no_contact_detail_and_one_that_is_used_stays(tmp_path):
    log = edi("IK2QAA", "JN45OL", "0810 IK2QZZ 1 1 JN45VX", "260815").replace(
        "[Remarks]", "[Remarks]\nIK2QZZ era su LO-901"
    )
    root = lay_out(tmp_path, "ferragosto", {"a.edi": log})
    assert (privacy(root), privacy(root, remove=True), privacy(root)) == (["free_text"], [], [])
    assert entry(root).lines[0].qso.received["reference"] == "LO-901"
