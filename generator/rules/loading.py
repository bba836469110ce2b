"""From the settings files to the rules of a contest, and of one edition of it."""

import copy
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from generator.problems import VettaError, say
from generator.rules.calendar import Dates
from generator.rules.compiled import Rules
from generator.rules.editions import EditionSettings, edition_dates, past_dates
from generator.rules.schema import Contest
from generator.rules.settings import Table, home_of, merge, spelt_like, suggestion, validate


class ContestRules(NamedTuple):
    id: str
    file: str
    table: Table
    rules: Rules


class Edition(NamedTuple):
    contest_id: str
    name: str
    settings: EditionSettings
    dates: Dates
    rules: Rules
    changes: dict[str, object]  # the contest's settings that this edition overrides, by dotted key
    published: bool = False  # it has a ranking in place of logs

    @property
    def id(self) -> str:
        return f"{self.contest_id}/{self.name}"

    @property
    def contest(self) -> Contest:
        return self.rules.contest


def load_contest(contest_id: str, file: str, table: Table) -> ContestRules:
    return ContestRules(contest_id, file, table, Rules(validate(Contest, file, table), lambda _key: file))


def load_edition(contest: ContestRules, name: str, file: str, table: Table, published: bool = False) -> Edition:
    known = [*EditionSettings.model_fields, *Contest.model_fields]
    table = {key if key.lower() in table else spelt_like(key, known) or key: value for key, value in table.items()}
    _check_keys(file, table, contest.rules)
    overrides = {key: value for key, value in table.items() if key in Contest.model_fields}
    own = {key: value for key, value in table.items() if key not in overrides}
    settings = validate(EditionSettings, file, own) if own else EditionSettings.model_construct()
    rules = contest.rules
    if overrides or settings.remove:
        merged = validate(Contest, file, merge(_without(contest.table, settings.remove, file), overrides))
        rules = Rules(merged, lambda key: file if settings.remove or _has(overrides, key) else contest.file)
        _check_parameters(file, contest.rules, rules)
    if published:
        settings = settings if "status" in own else settings.model_copy(update={"status": "final"})
        return Edition(contest.id, name, settings, past_dates(name, settings), rules, {}, published=True)
    if settings.status == "final" and rules.unset_parameters:
        unset = rules.unset_parameters[0]
        raise VettaError(
            file,
            say("status: an edition cannot be final until {unset} is set. Add it under [parameters].", unset=unset),
        )
    dates = edition_dates(file, name, settings, rules.contest)
    return Edition(contest.id, name, settings, dates, rules, dict(_leaves(overrides)))


def _check_keys(file: str, table: Table, usual: Rules) -> None:
    """TOML gives a line to the heading above it, which is easy to overlook."""
    for key, value in table.items():
        if key in usual.parameters:
            raise VettaError(
                file,
                say("{key}: this is a parameter. Put the line [parameters] above it, at the end of the file.", key=key),
            )
        if key not in (known := {*EditionSettings.model_fields, *Contest.model_fields}):
            raise VettaError(
                file, say("{key}: unknown key. {fix}", key=key, fix=home_of(Contest, key) or suggestion(key, known))
            )
        for inner in value if isinstance(value, dict) else ():
            if inner in ("status", "simulated", "deadline") or (key == "parameters" and inner in ("start", "end")):
                raise VettaError(
                    file,
                    say(
                        "{key}.{inner}: move this line to the top of the file, above every [heading].",
                        key=key,
                        inner=inner,
                    ),
                )


def _check_parameters(file: str, usual: Rules, overridden: Rules) -> None:
    """A new parameter that no formula uses is a misspelt one, and would leave the real one as it was."""
    formulas = str(overridden.contest.model_dump(exclude={"parameters"}, warnings=False))
    for name in overridden.parameters:
        if name not in usual.parameters and name not in re.findall(r"\w+", formulas):
            raise VettaError(
                file,
                say("parameters.{name}: unknown parameter. {fix}", name=name, fix=suggestion(name, usual.parameters)),
            )


def _leaves(table: Table, prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        yield from _leaves(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]


def _has(table: Table, key: str) -> bool:
    node: Any = table
    for step in key.partition("[")[0].split("."):
        if not isinstance(node, dict) or step not in node:
            return False
        node = node[step]
    return True


def _without(table: Table, keys: list[str], file: str) -> Table:
    table = copy.deepcopy(table)
    for key in keys:
        node: Any = table
        *path, last = key.split(".")
        for step in path:
            node = node.get(step) if isinstance(node, dict) else None
        if not isinstance(node, dict) or last not in node:
            raise VettaError(
                file, say("remove: the contest has no key “{key}”. Correct it or take it off the list.", key=key)
            )
        del node[last]
    return table
