import re
import tomllib

import pytest

from generator.manage.init import shipped_contests
from generator.repository.editions import Repository
from generator.rules.settings import LANGUAGES
from tests.helpers import PROJECT
from tools.messages import FOLDERS, TRANSLATED, read_catalogue, wanted_messages


def gaps(text):
    return set(re.findall(r"\{\w*\}", text))


@pytest.mark.parametrize("folder", FOLDERS)
@pytest.mark.parametrize("language", TRANSLATED)
def test_every_message_is_translated_with_the_same_gaps(language, folder):
    catalogue, wanted = (
        read_catalogue(language, folder),
        [message for message in wanted_messages()[folder] if message.id],
    )
    assert len(wanted) == len(catalogue) > 150, "run make docs"
    for message in wanted:
        found, english = catalogue.get(message.id), message.id[0] if message.pluralizable else message.id
        texts = list(found.string) if message.pluralizable else [found.string]
        assert len(texts) == (catalogue.num_plurals if message.pluralizable else 1), english
        may_lack = {"{count}"} if message.pluralizable else set()  # a singular can say "one" in a word
        assert gaps(texts[-1]) == gaps(message.id[1] if message.pluralizable else english), english
        assert all(text and gaps(text) ^ gaps(texts[-1]) <= may_lack and "ß" not in text for text in texts), english


@pytest.mark.parametrize("contest", shipped_contests())
def test_a_shipped_contest_has_its_rules_with_the_same_figures_in_every_language(contest):
    texts = [(PROJECT / "content" / contest / f"rules.{language}.md").read_text() for language in LANGUAGES]
    assert len({frozenset(re.findall(r"\{\{.*?\}\}", text)) for text in texts}) == 1
    assert len({(text.count("\n## "), text.count("\n- ")) for text in texts}) == 1
    assert not any("ß" in text for text in texts)


@pytest.mark.parametrize("contest", shipped_contests())
def test_a_shipped_contest_has_its_labels_in_every_language(contest):
    rules, folder = Repository(PROJECT).contest(contest).rules.contest, PROJECT / "content" / contest
    tables = [*rules.categories.values(), *rules.totals.values(), *rules.areas.values(), *rules.void]
    texts = {getattr(table, key, None) for table in tables for key in ("name", "reason", "mark", "checklog_reason")}
    texts |= {rules.entries.requires_reason, *(link.name for link in rules.links)} - {"QARTest", "JContestLogHQB"}
    texts |= {rules.summary, tomllib.loads((folder / "example/edition.toml").read_text())["note"]}
    translations = tomllib.loads((folder / "translations.toml").read_text())["text"]
    assert {text for text in texts - {None} if set(translations.get(text, ())) != set(TRANSLATED)} == set()
