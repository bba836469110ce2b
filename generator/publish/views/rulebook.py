"""What a folder of rules gives the site: its prose, its translations and its settings file."""

import re
from pathlib import Path
from typing import NamedTuple

from generator.publish.language.locales import Labels
from generator.publish.views.rules_text import Prose, read_prose
from generator.readers.values.contacts import mask_contacts
from generator.repository.files import Files
from generator.rules.settings import Language, toml_text, validate
from generator.rules.site import Translations


class Rulebook(NamedTuple):
    prose: dict[Language, Prose]
    labels: Labels
    settings: dict[str, bytes]  # the files that the rules page links to, by name


def read_rulebook(files: Files, folder: Path, *further_settings: Path) -> Rulebook:
    path = folder / "translations.toml"
    labels = validate(Translations, files.name(path), files.toml(path)).text
    settings = {
        path.name: without_private_comments(toml_text(files.read_needed(path))).encode()
        for path in (folder / "contest.toml", *further_settings)
    }
    return Rulebook(read_prose(files, folder), labels, settings)


def without_private_comments(text: str) -> str:
    return re.sub("#.*", lambda comment: mask_contacts(comment[0]), text)
