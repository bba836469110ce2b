"""The arguments and options that several commands share."""

import re
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from generator.cli.speech import note_root, spoken
from generator.problems import N_, say


def _edition_id(text: str | None) -> str | None:
    if text is None:
        return None
    parts = text.replace("\\", "/").strip("/").removeprefix("./").split("/")
    if len(parts) != 2 + (parts[0] == "logs") or not all(parts):
        raise typer.BadParameter(spoken(say("write it as CONTEST/EDITION, like nmd/2026")))
    return "/".join(parts[-2:])


def _season_id(text: str) -> str:
    if not re.fullmatch(r"[^/]+/\d{4}", text):
        raise typer.BadParameter(spoken(say("write it as CONTEST/YEAR, like cup/2026")))
    return text


Root = Annotated[Path, typer.Option(metavar="DIR", callback=note_root, help=N_("The results repository."))]
EditionId = Annotated[str, typer.Argument(metavar="CONTEST/EDITION", callback=_edition_id, help=N_("Like nmd/2026."))]
Only = Annotated[
    str | None, typer.Option(metavar="CONTEST/EDITION", callback=_edition_id, help=N_("Just this edition."))
]
Strict = Annotated[bool, typer.Option("--strict", help=N_("Fail on unread logs and on warnings."))]
ScoreFormat = StrEnum("ScoreFormat", ["table", "json", "csv"])
CheckFormat = StrEnum("CheckFormat", ["text", "json", "github"])
DiffFormat = StrEnum("DiffFormat", ["text", "markdown"])


MailKind = StrEnum("MailKind", ["receipts", "results"])
SeasonId = Annotated[str, typer.Argument(metavar="CONTEST/YEAR", callback=_season_id, help=N_("Like cup/2026."))]
BaseUrl = Annotated[str | None, typer.Option(metavar="URL", help=N_("In place of base_url in site.toml."))]
LogCheck = Annotated[
    bool,
    typer.Option(
        "--log-check", help=N_("Add the page that checks a log in the browser. It downloads its runtime once.")
    ),
]
