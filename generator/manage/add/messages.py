"""E-mails as programs save them: one by one, as a mailbox, or in Outlook's own format."""

import email
import email.policy
import email.utils
import re
from collections.abc import Iterator
from datetime import UTC, datetime
from email.message import EmailMessage
from typing import NamedTuple

from generator.readers.refusals import DAMAGED, Refused
from generator.readers.tables.html import html_text

_HEADERS = re.compile(rb"(?:From [^\n]*\n)?(?:[!-9;-~]+:[^\n]*\n(?:[ \t][^\n]*\n)*){1,500}\r?\n")
_MAIL_HEADER = re.compile(rb"^(?:mime-version|content-type|message-id|subject):", re.IGNORECASE | re.MULTILINE)
# The standard library reads a mailbox only from a file, and splits it at any line that starts with "From ".
_NEXT_MESSAGE = re.compile(rb"^From [^\n]*\n(?=[!-9;-~]+:)", re.MULTILINE)
_OUTLOOK_STREAM = "__substg1.0_".encode("utf-16-le")
_EARLIER_MESSAGE = re.compile(r"^>.*\n?", re.MULTILINE)


class Message(NamedTuple):
    subject: str
    sent: datetime | None
    sender: str
    texts: list[str]  # the same message, as plain text and from HTML
    attachments: list[tuple[str, bytes]]


def messages_in(data: bytes) -> list[Message]:
    """Empty for any other kind of file."""
    if data.startswith(b"\xd0\xcf\x11\xe0") and _OUTLOOK_STREAM in data:
        return [_outlook(data)]
    data = data.removeprefix(b"\xef\xbb\xbf")
    head = _HEADERS.match(data, 0, 200_000)
    if not head or not _MAIL_HEADER.search(head[0]):
        return []
    return [_mime(part) for part in (_NEXT_MESSAGE.split(data) if data.startswith(b"From ") else [data]) if part]


def _mime(data: bytes) -> Message:
    try:
        message = email.message_from_bytes(data, EmailMessage, policy=email.policy.default)
        parts = [part for part in message.walk() if not part.is_multipart()]
        texts = [_text(part) for part in parts if _is_text(part)]
        sent = getattr(message["date"], "datetime", None)
        subject, sender = str(message.get("subject", "")), str(message.get("reply-to") or message.get("from", ""))
        return _message(subject, sent, sender, texts, list(_attachments(parts)))
    except (ValueError, LookupError, AttributeError, RecursionError) as failure:
        raise Refused(DAMAGED) from failure


def _is_text(part: EmailMessage) -> bool:
    return not part.get_filename() and part.get_content_maintype() == "text"


def _text(part: EmailMessage) -> str:
    payload = part.get_payload(decode=True)
    data = payload if isinstance(payload, bytes) else b""
    try:
        text = data.decode(part.get_content_charset() or "utf-8")
    except (LookupError, UnicodeError):
        text = data.decode("cp1252", errors="replace")
    return html_text(text) if part.get_content_subtype() == "html" else text


def _attachments(parts: list[EmailMessage]) -> Iterator[tuple[str, bytes]]:
    for part in parts:
        if not _is_text(part) and isinstance(data := part.get_payload(decode=True), bytes):
            yield part.get_filename() or "", data


def _outlook(data: bytes) -> Message:
    import oxmsg  # slow to import

    try:
        message = oxmsg.Message.load(data)
        texts = [message.body or "", html_text(message.html_body or "")]
        attached = [
            (each.file_name or "", each.file_bytes if each.attached_by_value else b"") for each in message.attachments
        ]
        files = [(name, content or b"") for name, content in attached]
        return _message(message.subject, message.sent_date, message.sender or "", texts, files)
    except Exception as failure:  # the library raises nearly any type on a damaged file
        raise Refused(DAMAGED) from failure


def _message(
    subject: str, sent: datetime | None, sender: str, texts: list[str], files: list[tuple[str, bytes]]
) -> Message:
    own = [_EARLIER_MESSAGE.sub("", text.replace("\r\n", "\n")) for text in texts]
    named = [
        (re.split(r"[/\\]", name)[-1].strip(".") or f"part {at}", data) for at, (name, data) in enumerate(files, 1)
    ]
    when = sent.replace(tzinfo=sent.tzinfo or UTC) if sent else None
    return Message(subject[:150], when, email.utils.parseaddr(sender)[1].lower(), [t for t in own if t.strip()], named)
