"""What came in, one file at a time, with the way by which it came."""

import hashlib
from datetime import datetime
from pathlib import PurePosixPath
from typing import NamedTuple

from generator.rules.settings import Language


class Mail(NamedTuple):
    name: str  # the way to it, like export.mbox/3
    subject: str
    sent: datetime | None
    sender: str  # its address
    language: Language | None = None


class Parcel(NamedTuple):
    name: str  # the way to it, like mail.eml/logs.zip/IK2XYZ.edi
    data: bytes
    in_bulk: bool = False  # found in a folder or mailbox, and not named by the manager
    bundle: str = ""  # the message or archive that it came in
    mail: Mail | None = None
    is_mail_text: bool = False

    @property
    def fingerprint(self) -> str:
        """Many messages have the same few words."""
        whose = (
            f"{self.mail.sender}{self.mail.sent}".encode(errors="replace") if self.mail and self.is_mail_text else b""
        )
        return hashlib.sha256(whose + self.data).hexdigest()[:24]

    @property
    def label(self) -> str:
        """Its folder and name. A message's subject serves as the folder, since it often names the call."""
        path = PurePosixPath(self.name)
        subject = self.mail.subject.replace("/", "-") if self.mail else ""
        folder = "" if self.mail and path.parent.as_posix() == self.mail.name else path.parent.name
        return f"{folder} {subject}/{'text' if self.is_mail_text else path.name}"

    @property
    def mailed(self) -> float:
        """For sorting: a message without a date comes after loose files."""
        return (self.mail.sent.timestamp() if self.mail.sent else 1) if self.mail else 0
