"""Reading a TOML file into a model, with one clear message for each mistake."""

import copy
import difflib
import re
import tomllib
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from generator.problems import N_, Message, VettaError, joined, say, verbatim

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

Language = Literal["it", "fr", "de", "en"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
Text = str | dict[Language, str]
Table = dict[str, Any]
FORMAT = 1

_MOST_LISTED = 9
_EXPECTED = {
    "int": N_("a whole number without quotes"),
    "decimal": N_("a number without quotes"),
    "float": N_("a number without quotes"),
    "string": N_("text in quotes"),
    "bool": N_("true or false"),
    "list": N_("a list in square brackets"),
    "tuple": N_("a list in square brackets"),
    "dict": N_("a table"),
    "model": N_("a table"),
    "datetime": N_("a date and time like 2026-07-19T06:00:00Z"),
    "date": N_("a date like 2026-07-19"),
    "time": N_('a time like "06:00"'),
}
_SYNTAX_ADVICE = (
    (r"overwrite|twice", N_("Give each key and [heading] once. Each decision starts with its own [[decision]] line.")),
    (r"= *-?\d+,\d", N_("Write decimals with a point, like 0.5.")),
    (r"= *\d+[-./]\d+[-./]\d", N_("Write a date like 2026-07-19, and with a time like 2026-07-19T06:00:00Z.")),
)
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200b\u202f\ufeff]")
_USUAL_ADVICE = N_('Each line is key = value, with text in straight "quotes".')


class Settings(BaseModel):
    # Building a validator for each nested model at import would double the start-up time.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


M = TypeVar("M", bound=Settings)


class Label(NamedTuple):
    """A manager's text inside a message: English on the terminal, the reader's language on the site."""

    text: Text

    def __str__(self) -> str:
        return self.text if isinstance(self.text, str) else self.text.get("en") or next(iter(self.text.values()), "")


def at_key(key: str, text: Message) -> Message:
    return joined([verbatim(key), text], ": ") if key else text


def suggestion(word: str, known: Iterable[str]) -> Message:
    names = {name.lower(): name for name in sorted(known)}
    close = difflib.get_close_matches(word.lower(), names, n=1, cutoff=0.64)
    if close:
        return say("Did you mean “{value}”?", value=names[close[0]])
    if len(names) > _MOST_LISTED:
        nearest = difflib.get_close_matches(word.lower(), names, n=5, cutoff=0)
        return say("The nearest are: {names}.", names=", ".join(names[name] for name in nearest))
    return (
        say("Choose from: {names}.", names=", ".join(names.values())) if names else say("There is none to choose from.")
    )


def toml_text(data: bytes) -> str:
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")  # what Notepad calls ANSI


def _loads(text: str) -> Table:
    """Text pasted from a page or a word processor brings spaces that TOML does not know."""
    while True:
        try:
            return tomllib.loads(text, parse_float=Decimal)
        except tomllib.TOMLDecodeError as failure:
            lines, place = text.split("\n"), re.search(r"at line (\d+), column (\d+)", str(failure))
            number, column = (int(place[1]) - 1, int(place[2]) - 1) if place else (0, len(lines[0]))
            if not _ODD_SPACE.match(lines[number], column):
                raise
            # Only where it stops the parser: inside a French text it is meant.
            lines[number] = lines[number][:column] + _ODD_SPACE.sub(" ", lines[number][column:], count=1)
            text = "\n".join(lines)


def parse_toml(file: str, data: bytes) -> Table:
    text = toml_text(data)
    try:
        table = _loads(text)
    except (ValueError, RecursionError) as failure:
        place = re.search(r" \(at (?:line (\d+).*|end of document)\)", str(failure))
        cause = str(failure)[: place.start()] if place else "TOML"
        line = int(place[1]) if place and place[1] else text.rstrip().count("\n") + 1
        typed = "".join(text.split("\n")[line - 1 : line])
        fix = next((advice for sign, advice in _SYNTAX_ADVICE if re.search(sign, f"{cause}\n{typed}")), _USUAL_ADVICE)
        raise VettaError(
            file, say("This line cannot be read ({cause}). {fix}", cause=cause, fix=Message(fix)), line
        ) from failure
    if isinstance(table.get("format"), int) and table["format"] > FORMAT:
        raise VettaError(
            file,
            say(
                "format: this Vetta reads format {format}, not {value}. Upgrade Vetta.",
                format=FORMAT,
                value=table["format"],
            ),
        )
    return table


def validate(model: type[M], file: str, table: Table) -> M:
    try:
        return model.model_validate(table)
    except ValidationError as failure:
        respelt = copy.deepcopy(table)
        if any([_respell(model, respelt, mistake) for mistake in failure.errors()]):  # noqa: C419, all are mended
            return validate(model, file, respelt)
        # A misspelt key also shows up as a missing one, and is the more useful of the two.
        mistake = min(failure.errors(), key=lambda found: (found["type"] != "extra_forbidden", -len(found["loc"])))
        raise VettaError(file, _explain(model, table, mistake)) from failure


def _respell(model: type[Settings], table: Table, mistake: "ErrorDetails") -> bool:
    """Mend a key or a choice that differs from a known one only in case or in spaces around it."""
    path = _path_in(table, mistake)
    if mistake["type"] not in ("extra_forbidden", "literal_error") or not path:
        return False
    parent: Any = table
    for step in path[:-1]:
        parent = parent[step]
    typed, is_key = str(mistake["input"]), mistake["type"] == "extra_forbidden" or mistake["loc"][-1] == "[key]"
    if mistake["type"] == "extra_forbidden":
        typed, known = str(path[-1]), _keys_at(model, path[:-1])
    else:
        known = re.findall(r"'([^']*)'", mistake["ctx"]["expected"])
    meant = spelt_like(typed, known)
    if meant in (None, typed) or (meant in parent if is_key else parent[path[-1]] != typed):
        return False
    parent[meant if is_key else path[-1]] = parent.pop(path[-1]) if is_key else meant
    return True


def spelt_like(typed: str, known: Iterable[str]) -> str | None:
    names = list(known)
    return typed if typed in names else next((name for name in names if name.lower() == typed.strip().lower()), None)


def _explain(model: type[Settings], table: Table, mistake: "ErrorDetails") -> Message:
    path, kind = _path_in(table, mistake), mistake["type"]
    key = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")
    if kind == "extra_forbidden":
        fix = home_of(model, str(path[-1])) or suggestion(str(path[-1]), _keys_at(model, path[:-1]))
        return say("{key}: unknown key. {fix}", key=key, fix=fix)
    if kind == "list_type" and isinstance(mistake["input"], dict):
        return say("{key}: write the heading with two brackets, [[{key}]], above each one.", key=key)
    if kind == "model_type" and isinstance(mistake["input"], list):
        return say("{key}: there can be only one. Write the heading with single brackets.", key=key)
    if kind == "missing":
        return say("{key}: this key is missing. Add it.", key=key)
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", mistake["ctx"]["expected"]) or [mistake["ctx"]["expected"]]
        return say(
            "{key}: “{value}” is not allowed here. {fix}",
            key=key,
            value=mistake["input"],
            fix=suggestion(str(mistake["input"]), choices),
        )
    if kind == "value_error":
        return at_key(key, mistake["ctx"]["error"].args[0])
    if kind == "string_pattern_mismatch":
        return say(
            "{key}: “{value}” cannot be a name. Start with a letter; use letters, digits and _.",
            key=key,
            value=mistake["input"],
        )
    if expected := _EXPECTED.get(kind.partition("_")[0]):
        return say(
            "{key}: “{value}” has the wrong type. Write {expected}.",
            key=key,
            value=mistake["input"],
            expected=Message(expected),
        )
    if (
        limit := next((mistake.get("ctx", {})[name] for name in ("ge", "le") if name in mistake.get("ctx", {})), None)
    ) is not None:
        return say("{key}: the value is beyond the limit of {limit}. Change it.", key=key, limit=limit)
    if kind == "too_short":
        return say("{key}: the list is too short. Add to it.", key=key)
    return say("{key}: {value}. Change the value.", key=key, value=mistake["msg"])


def _path_in(table: Table, mistake: "ErrorDetails") -> list[str | int]:
    """The keys that lead to a mistake, without the names that pydantic gives to the branches of a union."""
    path: list[str | int] = []
    node: Any = table
    for step in mistake["loc"]:
        if (isinstance(node, dict) and step in node) or (isinstance(node, list) and step in range(len(node))):
            path.append(step)
            node = node[step]  # type: ignore[index]
    return [*path, mistake["loc"][-1]] if mistake["type"] == "missing" else path


def model_in(annotation: object) -> type[Settings] | None:
    if isinstance(annotation, type) and issubclass(annotation, Settings):
        return annotation
    return next((found for part in get_args(annotation) if (found := model_in(part))), None)


def _keys_at(model: type[Settings], path: list[str | int]) -> list[str]:
    for step in path:
        if isinstance(step, str) and step in model.model_fields:
            model = model_in(model.model_fields[step].annotation) or model
    return list(model.model_fields)


def home_of(model: type[Settings], key: str) -> Message | None:
    """Where a real key belongs that was written under the wrong heading."""
    if key in model.model_fields:
        return say("It belongs at the top of the file, above every [heading].")
    inner = {name: model_in(field.annotation) for name, field in model.model_fields.items()}
    homes = [f"[{name}]" for name, found in inner.items() if found and key in found.model_fields]
    return say("It belongs under {headings}.", headings=" / ".join(homes)) if homes else None


def merge(base: Mapping[str, Any], override: Mapping[str, Any]) -> Table:
    """Tables merge key by key; any other value, a list too, is replaced."""
    merged = dict(base)
    for key, value in override.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = merge(merged[key], value) if both_tables else value
    return merged
