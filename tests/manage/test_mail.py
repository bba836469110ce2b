import email
import email.policy
import subprocess

import pytest

from generator.manage.check import check_repository
from generator.manage.mail.drafts import write_drafts
from generator.problems import VettaError
from tests.helpers import codes, edi, lay_out, nmd, write

ADDRESSES = "private/addresses.csv"
LOGS = {"HB9QAA.csv": nmd("0610;DL1QZZ;599;;599;\n2575;DL1QYY;599;;599;")}


def drafts(root):
    paths = sorted((root / "outbox").glob("*.eml"))
    return [email.message_from_bytes(path.read_bytes(), policy=email.policy.default) for path in paths]


def test_a_receipt_is_in_the_entrants_language_and_says_what_to_mend(tmp_path):
    write(lay_out(tmp_path, "nmd", LOGS), {ADDRESSES: "call,address,language\nHB9QAA,a@example.org,fr\n"})
    assert write_drafts(tmp_path, "nmd/2026", "receipts") == (1, [])
    [receipt] = drafts(tmp_path)
    assert (receipt["To"], receipt.get_content().startswith("Bonjour"), "2575" in receipt.get_content()) == (
        "a@example.org", True, True,
    )  # fmt: skip


@pytest.mark.parametrize("address", ["a@example.org, b@example.org", "a@example.org\nBcc: b@example.org"])
def test_no_text_adds_a_header_or_a_recipient(tmp_path, address):
    log = edi("OK1QAA", "JO55WW", "0810 OK2QBB 1 1 JO65FR", PSect="SO\x0bBcc: b@example.org")
    write(lay_out(tmp_path, "iaru-r1", {"a\nBcc: x.edi": log}), {ADDRESSES: f'call,address\nOK1QAA,"{address}"\n'})
    assert codes(write_drafts(tmp_path, "iaru-r1/2026", "receipts")) == ["no_address"]
    [receipt] = drafts(tmp_path)
    assert {"To", "Cc", "Bcc"} & set(receipt) == set()


def test_no_result_is_written_while_logs_are_collected(tmp_path):
    with pytest.raises(VettaError, match="still collecting"):
        write_drafts(lay_out(tmp_path, "nmd", LOGS, 'status = "collecting"'), "nmd/2026", "results")


def test_check_fails_when_git_tracks_the_addresses(tmp_path):
    write(lay_out(tmp_path, "nmd", {}), {ADDRESSES: "call,address\nHB9QAA,a@example.org\n"})
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    assert "private_file" not in codes(check_repository(tmp_path, None, False))
    subprocess.run(["git", "add", "-f", ADDRESSES], cwd=tmp_path, check=True)
    assert ("private_file", "error") in [(p.code, p.severity) for p in check_repository(tmp_path, None, False).problems]
