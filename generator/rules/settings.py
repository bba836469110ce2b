"""Reading a TOML file into a model, with one clear message for each mistake."""

import difflib
import re
import tomllib
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from generator.problems import VettaError

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

Language = Literal["it", "fr", "de", "en"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
Text = str | dict[Language, str]
Table = dict[str, Any]
FORMAT = 1

_EXPECTED = {
    "int": "a whole number without quotes",
    "decimal": "a number without quotes",
    "float": "a number without quotes",
    "string": "text in quotes",
    "bool": "true or false",
    "list": "a list in square brackets",
    "tuple": "a list in square brackets",
    "dict": "a table",
    "model": "a table",
    "datetime": "a date and time like 2026-07-19T06:00:00Z",
    "date": "a date like 2026-07-19",
    "time": 'a time like "06:00"',
}
_SYNTAX_ADVICE = (
    (r"overwrite|twice", "Give each key and [heading] once. Each decision starts with its own [[decision]] line."),
    (r"= *-?\d+,\d", "Write decimals with a point, like 0.5."),
    (r"= *\d+[-./]\d+[-./]\d", "Write a date like 2026-07-19, and with a time like 2026-07-19T06:00:00Z."),
)
_USUAL_ADVICE = 'Each line is key = value, with text in straight "quotes".'


class Settings(BaseModel):
    # Building a validator for each nested model at import would double the start-up time.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


M = TypeVar("M", bound=Settings)


class Label(NamedTuple):
    """A manager's text inside a message: English on the terminal, the reader's language on the site."""

    text: Text

    def __str__(self) -> str:
        return self.text if isinstance(self.text, str) else self.text.get("en") or next(iter(self.text.values()), "")


def suggestion(word: str, known: Iterable[str]) -> str:
    names = {name.lower(): name for name in sorted(known)}
    close = difflib.get_close_matches(word.lower(), names, n=1, cutoff=0.64)
    if close:
        return f"Did you mean “{names[close[0]]}”?"
    return f"Choose from: {', '.join(list(names.values())[:40])}." if names else "There is none to choose from."


def toml_text(file: str, data: bytes) -> str:
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as failure:
        line = data.count(b"\n", 0, failure.start) + 1
        raise VettaError(file, "The file is not in UTF-8. Save it again with that encoding.", line) from failure


def parse_toml(file: str, data: bytes) -> Table:
    text = toml_text(file, data)
    try:
        table = tomllib.loads(text, parse_float=Decimal)
    except (ValueError, RecursionError) as failure:
        place = re.search(r" \(at (?:line (\d+).*|end of document)\)", str(failure))
        cause = str(failure)[: place.start()] if place else "This is not TOML"
        line = int(place[1]) if place and place[1] else text.rstrip().count("\n") + 1
        typed = "".join(text.split("\n")[line - 1 : line])
        fix = next((advice for sign, advice in _SYNTAX_ADVICE if re.search(sign, f"{cause}\n{typed}")), _USUAL_ADVICE)
        raise VettaError(file, f"{cause}. {fix}", line) from failure
    if isinstance(table.get("format"), int) and table["format"] > FORMAT:
        raise VettaError(file, f"format: this Vetta reads format {FORMAT}, not {table['format']}. Upgrade Vetta.")
    return table


def validate(model: type[M], file: str, table: Table) -> M:
    try:
        return model.model_validate(table)
    except ValidationError as failure:
        # A misspelt key also shows up as a missing one, and is the more useful of the two.
        mistake = min(failure.errors(), key=lambda found: (found["type"] != "extra_forbidden", -len(found["loc"])))
        raise VettaError(file, _explain(model, table, mistake)) from failure


def _explain(model: type[Settings], table: Table, mistake: "ErrorDetails") -> str:
    path, kind = _path_in(table, mistake), mistake["type"]
    key = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")
    if kind == "extra_forbidden":
        fix = home_of(model, str(path[-1])) or suggestion(str(path[-1]), _keys_at(model, path[:-1]))
        return f"{key}: unknown key. {fix}"
    if kind == "list_type" and isinstance(mistake["input"], dict):
        return f"{key}: write the heading with two brackets, [[{key}]], above each one."
    if kind == "missing":
        return f"{key}: this key is missing. Add it."
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", mistake["ctx"]["expected"]) or [mistake["ctx"]["expected"]]
        return f"{key}: “{mistake['input']}” is not allowed here. {suggestion(str(mistake['input']), choices)}"
    if kind == "value_error":
        return f"{key + ': ' if key else ''}{mistake['ctx']['error']}"
    if kind == "string_pattern_mismatch":
        return f"{key}: “{mistake['input']}” cannot be a name. Start with a letter; use letters, digits and _."
    if expected := _EXPECTED.get(kind.partition("_")[0]):
        return f"{key}: “{mistake['input']}” has the wrong type. Write {expected}."
    return f"{key}: {mistake['msg']}. Change the value."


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


def home_of(model: type[Settings], key: str) -> str:
    """Where a real key belongs that was written under the wrong heading."""
    if key in model.model_fields:
        return "It belongs at the top of the file, above every [heading]."
    inner = {name: model_in(field.annotation) for name, field in model.model_fields.items()}
    homes = [f"[{name}]" for name, found in inner.items() if found and key in found.model_fields]
    return f"It belongs under {' or '.join(homes)}." if homes else ""


def merge(base: Mapping[str, Any], override: Mapping[str, Any]) -> Table:
    """Tables merge key by key; any other value, a list too, is replaced."""
    merged = dict(base)
    for key, value in override.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = merge(merged[key], value) if both_tables else value
    return merged
