"""Writing the drafts. Nothing is sent."""

import email.policy
import tempfile
from collections.abc import Iterable
from email.message import EmailMessage
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from generator.manage.mail import letters
from generator.manage.mail.addresses import ADDRESS_FILE, Correspondent, is_address, read_addresses
from generator.manage.mail.languages import language_of_station
from generator.problems import Problem, VettaError, say, warning
from generator.publish.build import view_edition
from generator.publish.language.locales import Locale
from generator.publish.site.assets import diploma_of
from generator.publish.views.gather import gather_contests
from generator.publish.views.model import EditionView, Site
from generator.repository.editions import Repository
from generator.repository.private import OUTBOX_FOLDER, write_private
from generator.scoring.alone import score_alone
from generator.scoring.model import ScoredEntry

NO_ADDRESS = warning(
    "no_address", "These drafts have no recipient: {calls}. Add each address here, and run this again."
)
NO_BASE_URL = warning("no_base_url", "The links lack the site’s address. Set base_url here, and run this again.")


class Drafted(NamedTuple):
    drafts: int
    problems: list[Problem]


def write_drafts(root: Path, edition_id: str, kind: str, base_url: str | None = None) -> Drafted:
    repository = Repository(root)
    site, addresses = gather_contests(repository, edition_id, base_url), read_addresses(repository.root)
    with tempfile.TemporaryDirectory() as staging:
        view, _ = view_edition(repository, edition_id, Path(staging))
        if kind == "results" and not view.is_open:
            fix = say('The edition is still collecting logs. Set status = "provisional" first.')
            raise VettaError(f"logs/{edition_id}/edition.toml", fix)
        entries = [entry for entry in view.results.entries.values() if entry.logs]
        drafts = {entry.base: _draft(kind, site, view, entry, addresses.get(entry.base)) for entry in entries}
    start = f"{edition_id.replace('/', '-')}-{kind.removesuffix('s')}-"
    for base, draft in drafts.items():
        write_private(repository.root, f"{start}{base.lower()}.eml", bytes(draft), OUTBOX_FOLDER)
    for path in (repository.root / OUTBOX_FOLDER).glob("*.eml") if drafts else ():
        if path.name.startswith(start) and path.stem.removeprefix(start).upper() not in drafts:
            path.unlink()
    unaddressed = [base for base, draft in drafts.items() if not draft["To"]]
    problems = [NO_ADDRESS.at(ADDRESS_FILE, calls=", ".join(unaddressed))] if unaddressed else []
    problems += [NO_BASE_URL.at("content/site.toml")] if kind == "results" and not site.settings.base_url else []
    return Drafted(len(drafts), problems)


def _draft(kind: str, site: Site, view: EditionView, entry: ScoredEntry, known: Correspondent | None) -> EmailMessage:
    language = (known and known.language) or language_of_station(entry.station, view.contest.language)
    locale, draft = site.locales[language].with_labels(view.rulebook.labels), EmailMessage(email.policy.SMTP)
    names = {"contest": f"{locale.label(view.contest.name)} {locale.label(view.title)}", "call": entry.call}
    if kind == "results":
        subject = locale.gettext("{contest}: the result of {call}", **names)
        shown = language if language in site.settings.languages else site.settings.languages[0]
        link = f"{(site.settings.base_url or '').rstrip('/')}/{shown}/{quote(view.report_url(entry))}"
        lines = letters.result(view, entry, locale, link)
    else:
        subject = locale.gettext("{contest}: the log of {call} has arrived", **names)
        material = view.results.material
        alone = score_alone(
            view.edition, material, [each for each in material.readings if each.file in view.files_of(entry)]
        )
        lines = letters.receipt(view, alone, next(iter(alone.entries.values())), locale)
    draft["Subject"] = " ".join(subject.split())
    for header, address in (("From", view.contest.logs_to), ("To", known and known.address)):
        if address and is_address(address):
            draft[header] = address
    draft["X-Unsent"] = "1"  # Outlook then opens it ready to send
    draft.set_content(_text(lines, view, locale))
    draft["Content-Language"] = language
    for url, standing in view.diplomas_of(entry).items() if kind == "results" else ():
        draft.add_attachment(
            diploma_of(site, view, entry, standing), "application", "pdf", filename=url.rpartition("/")[2]
        )
    return draft


def _text(lines: Iterable[str], view: EditionView, locale: Locale) -> str:
    simulated = [locale.gettext("Simulated data") + ".", ""] if view.simulated else []
    body = (" ".join(line.split()) for line in lines)
    return "\n".join([locale.gettext("Hello,"), "", *simulated, *body, "", "73", view.contest.organiser, ""])
