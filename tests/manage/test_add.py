import io
import zipfile
from email.message import EmailMessage

import pytest
from PIL import Image

from generator.manage.add.clerk import Clerk, Options
from generator.manage.check import check_repository
from generator.problems import VettaError
from generator.readers.refusals import LOG_LIMITS
from generator.repository.editions import Repository
from tests.helpers import adif, edi, lay_out, nmd, table, write
from tests.readers.spreadsheets import ods, xls, xlsx
from tests.readers.test_refusals import zipped
from tests.site.sample import PRIVATE, photo

NAME, EMAIL, STREET, PHONE = PRIVATE
ROW = "0810 IK2QZZ/P 1 1 JN45VX LO-901"
SHEET = [
    [f"Log di {NAME}"],
    ["Nominativo:", "IK2QAA", "Nome:", NAME],
    ["Locatore:", "JN45OL"],
    [f"Indirizzo: {STREET}", f"Tel {PHONE}"],
    [STREET],
    [
        "Ora",
        "Nominativo",
        "Nome",
        "Banda",
        "Modo",
        "RST inviato",
        "RST ricevuto",
        "Nr inviato",
        "Nr ricevuto",
        "Locatore",
        "Note",
    ],
    ["0810", "IK2QZZ", NAME, "2m", "SSB", "59", "59", "1", "1", "JN45VX", EMAIL],
    ["Firma", NAME],
]
RECORD = {
    "CALL": "IK2QZZ", "QSO_DATE": "20260815", "TIME_ON": "0810", "BAND": "2m", "MODE": "SSB", "RST_SENT": "59",
    "RST_RCVD": "59", "STX": "1", "SRX": "1", "GRIDSQUARE": "JN45VX", "MY_GRIDSQUARE": "JN45OL",
    "NAME": NAME, "EMAIL": EMAIL,
}  # fmt: skip
EDI = edi("IK2QAA", "JN45OL", ROW, "260815", RName=NAME, PAdr1=STREET, RHBBS=EMAIL).replace(
    "[Remarks]", f"[Remarks]\n{PHONE}"
)
SAMPLES = {
    "QF_a.edi": f"From: {NAME} <{EMAIL}>\n\n{EDI}[END;{NAME}]\n{STREET}".encode("cp1252"),
    "QF_a.log": f"START-OF-LOG: 3.0\nNAME: {NAME}\nADDRESS: {STREET}\n"
    "QSO: 144 PH 2026-08-15 0810 IK2QAA 59 1 JN45OL IK2QZZ 59 1 JN45VX\n",
    f"QF {NAME} ik2qaa.adi": adif(RECORD),
    "QF_IK2QAA.adx": "<ADX><RECORD>"
    + "".join(f"<{key}>{value}</{key}>" for key, value in RECORD.items())
    + "</RECORD></ADX>",
    "QF_a.csv": "\n".join(",".join(row) for row in SHEET),
    "QF_a.xlsx": xlsx(SHEET),
    "QF_a.xls": xls(SHEET),
    "QF_a.ods": ods(SHEET),
}


def add(root, contest, *paths, **options):
    repository = Repository(root)
    return Clerk(repository, repository.edition(f"{contest}/2026", must_exist=False), Options(**options)).file_all(
        list(paths)
    )


def fates(filing):
    return {item.source.rpartition("/")[2]: item.fate for item in filing.items}


def filed(root):
    files = (
        path for path in (root / "logs").rglob("*") if path.is_file() and path.name not in ("edition.toml", ".filed")
    )
    return {path.relative_to(root / "logs").as_posix().split("/", 2)[2]: path.read_bytes() for path in files}


def leaks(root):
    found = b"".join(name.encode() + data for name, data in filed(root).items())
    for data in filed(root).values():
        if data.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(data)) as book:
                found += b"".join(map(book.read, book.namelist()))
    return [secret for secret in PRIVATE if secret.encode() in found]


def mail(text, date="Sun, 16 Aug 2026 10:00:00 +0200", **attachments):
    message = EmailMessage()
    message["Date"] = date
    message["From"], message["Subject"] = f"{NAME} <{EMAIL}>", "my log"
    message.set_content(text)
    for name, data in attachments.items():
        message.add_attachment(data, maintype="application", subtype="octet-stream", filename=name)
    return message.as_bytes()


@pytest.mark.parametrize("name", SAMPLES)
def test_contact_details_go_and_the_score_stays(tmp_path, score, name):
    before = table(score("ferragosto", {name: SAMPLES[name]}))
    write(tmp_path / "inbox", {name: SAMPLES[name]})
    original, root = (tmp_path / "inbox" / name).read_bytes(), lay_out(tmp_path / "fresh", "ferragosto", {})
    assert add(root, "ferragosto", tmp_path / "inbox").refused == []
    assert (leaks(root), (tmp_path / "inbox" / name).read_bytes()) == ([], original)
    assert table(Repository(root).results("ferragosto/2026")) == before
    assert before["QF"][0][2] >= 72
    assert "contact_details" not in [problem.code for problem in check_repository(root, None, False).problems]


@pytest.mark.parametrize("name", SAMPLES)
def test_check_warns_of_contact_details_and_removes_them_on_request(tmp_path, score, name):
    before = table(score("ferragosto", {name.replace(NAME, ""): SAMPLES[name], "media/IK2QAA/a.jpg": photo()}))

    def found(remove):
        return [
            problem.code for problem in check_repository(tmp_path, None, remove).problems if "contact" in problem.code
        ]

    assert (found(False), found(True), found(False)) == (["contact_details"] * 2, ["contacts_removed"] * 2, [])
    assert (leaks(tmp_path), table(Repository(tmp_path).results("ferragosto/2026"))) == ([], before)


def test_an_nmd_log_keeps_the_call_that_its_name_gave(tmp_path):
    write(tmp_path, {"NMD hb9qaa_p.nmd": f"#;OPNAME=;{NAME}\n" + nmd("0610;DL1QZZ;599;;599;")})
    root = lay_out(tmp_path / "r", "nmd", {})
    add(root, "nmd", tmp_path / "NMD hb9qaa_p.nmd")
    assert (list(filed(root)), leaks(root)) == (["HB9QAA-P.csv"], [])


def test_an_email_with_a_zip_and_a_photo(tmp_path):
    attachments = {"logs.zip": zipped({"../../evil/a.edi": EDI, "__MACOSX/._a.edi": "x"}), "IMG_0001.JPG": photo()}
    write(tmp_path, {"mail.eml": mail(f"Greetings, {NAME}", **attachments)})
    root = lay_out(tmp_path / "r", "ferragosto", {})
    for _ in range(2):
        assert add(root, "ferragosto", tmp_path / "mail.eml").refused == []
    assert (sorted(filed(root)), leaks(root)) == (["IK2QAA_2m.edi", "media/IK2QAA/01.jpg"], [])
    assert Image.open(io.BytesIO(filed(root)["media/IK2QAA/01.jpg"])).size == (1000, 2000)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["mail.eml", "r"]


def test_a_log_pasted_into_an_email(tmp_path):
    write(tmp_path, {"mail.eml": mail(f"Ciao\n{EDI}\n{NAME}")})
    root = lay_out(tmp_path / "r", "ferragosto", {})
    add(root, "ferragosto", tmp_path / "mail.eml")
    assert (list(filed(root)), leaks(root)) == (["IK2QAA_2m.edi"], [])


def test_a_correction_replaces_the_earlier_version_even_if_it_is_shorter(tmp_path):
    old = edi("IK2QAA", "JN45OL", ROW + "\n0900 IK2QYY 2 1 JN45VX", "260815")
    other_band = edi("IK2QAA", "JN45OL", ROW, "260815", "432 MHz")
    root = lay_out(tmp_path / "r", "ferragosto", {"old.edi": old, "uhf.edi": other_band})
    write(tmp_path, {"new.edi": EDI})
    [item] = add(root, "ferragosto", tmp_path / "new.edi").items
    assert (item.fate, item.remarks[0].render()) == ("replaced", "replaces the earlier version old.edi")
    assert sorted(filed(root)) == ["IK2QAA_2m.edi", "uhf.edi"]


def test_what_cannot_be_filed_is_named_and_the_rest_goes_on(tmp_path):
    nested = b"x"
    for _ in range(7):
        nested = zipped({"inner.zip": nested})
    files = {
        "a.edi": EDI,
        "bomb.zip": zipped({"a": bytes(LOG_LIMITS.unpacked_bytes + 1)}),
        "deep.zip": nested,
        "scan.pdf": b"%PDF",
    }
    write(tmp_path / "inbox", files)
    root = lay_out(tmp_path / "r", "ferragosto", {})
    refused = add(root, "ferragosto", tmp_path / "inbox").refused
    assert ([problem.code for problem in refused], list(filed(root))) == (
        ["unpacks_too_large", "too_deep", "scanned"],
        ["IK2QAA_2m.edi"],
    )


def test_a_photo_needs_an_owner(tmp_path):
    write(tmp_path, {"a.jpg": photo()})
    root = lay_out(tmp_path / "r", "ferragosto", {"a.edi": EDI})
    assert fates(add(root, "ferragosto", tmp_path / "a.jpg")) == {"a.jpg": "waiting"}
    assert fates(add(root, "ferragosto", tmp_path / "a.jpg", call="ik2qaa/p")) == {"a.jpg": "filed"}


def test_nothing_is_written_outside_the_edition_and_no_original_is_touched(tmp_path):
    write(tmp_path, {"inbox/a.edi": EDI, "inbox/ik2qaa.jpg": photo(), "outside/.keep": ""})
    root = lay_out(tmp_path / "r", "ferragosto", {"old.edi": EDI})
    (root / "logs/ferragosto/2026/media").symlink_to(tmp_path / "outside")
    with pytest.raises(VettaError, match="originals are never altered"):
        add(root, "ferragosto", root / "logs/ferragosto/2026/old.edi")
    with pytest.raises(VettaError, match="link out of the edition"):
        add(root, "ferragosto", tmp_path / "inbox")
    with pytest.raises(VettaError, match="cannot have this name"):
        Repository(root).edition("ferragosto/..", must_exist=False)
    assert [path.name for path in (tmp_path / "outside").iterdir()] == [".keep"]


def own_locator(root):
    return Repository(root).results("ferragosto/2026").entries["IK2QAA"].station.locator


def test_an_old_log_left_in_the_inbox_does_not_undo_its_correction(tmp_path):
    root = lay_out(tmp_path / "r", "ferragosto", {})
    write(tmp_path / "inbox", {"log.edi": EDI})
    add(root, "ferragosto", tmp_path / "inbox")
    write(tmp_path / "inbox", {"log (1).edi": EDI.replace("JN45OL", "JN45AA")})
    for _ in range(2):
        add(root, "ferragosto", tmp_path / "inbox")
        assert own_locator(root) == "JN45AA"
    add(root, "ferragosto", tmp_path / "inbox/log.edi")
    assert own_locator(root) == "JN45OL"


def test_the_later_email_wins_and_its_logo_is_not_a_photo(tmp_path):
    logo = io.BytesIO()
    Image.new("RGB", (120, 40)).save(logo, "PNG")
    corrected = {"b.edi": EDI.replace("JN45OL", "JN45AA").encode(), "image001.png": logo.getvalue()}
    later = mail("Sorry", "Tue, 18 Aug 2026 10:00:00 +0200", **corrected)
    write(tmp_path / "inbox", {"a.eml": later, "z.eml": mail("Log", **{"b.edi": EDI.encode()})})
    root = lay_out(tmp_path / "r", "ferragosto", {})
    add(root, "ferragosto", tmp_path / "inbox")
    assert (own_locator(root), list(filed(root))) == ("JN45AA", ["IK2QAA_2m.edi"])


def test_a_correction_keeps_the_category_of_the_earlier_name_and_last_years_log_is_not_filed(tmp_path):
    write(tmp_path, {"corretto.edi": EDI, "old.edi": EDI.replace("260815", "250815")})
    root = lay_out(tmp_path / "r", "ferragosto", {"QF_IK2QAA.edi": EDI})
    for name in ("corretto.edi", "old.edi"):
        add(root, "ferragosto", tmp_path / name)
    assert sorted(filed(root)) == ["QF_IK2QAA_2m.edi"]
    add(root, "ferragosto", tmp_path / "old.edi", any_date=True)
    assert sorted(filed(root)) == ["IK2QAA_2m.edi", "QF_IK2QAA_2m.edi"]


def test_station_data_and_qsos_can_be_corrected_apart(tmp_path):
    root = lay_out(tmp_path / "r", "nmd", {"HB9QAA.csv": nmd("0610;DL1QZZ;599;;599;")})
    for correction, weight in (("0610;DL1QZZ;599;;579;", 3000), (nmd("", grams=7200), 7200)):
        write(tmp_path, {"HB9QAA.txt": correction})
        add(root, "nmd", tmp_path / "HB9QAA.txt")
        entry = Repository(root).results("nmd/2026").entries["HB9QAA"]
        assert (entry.station.weight, [line.qso.received["rst"] for line in entry.lines]) == (weight, ["579"])
