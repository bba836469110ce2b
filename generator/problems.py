"""Bad input as data: one value that the terminal, CI and the site each render their own way."""

from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]
LONGEST_ARGUMENT = 300


def N_(text: str) -> str:
    """Mark English text for the message catalogues without translating it yet."""
    return text


def NN_(singular: str, plural: str) -> tuple[str, str]:
    """The same for a text with a `{count}`."""
    return singular, plural


class Message(NamedTuple):
    """An English sentence with `{named}` gaps, kept apart from what fills them so that it can be translated."""

    text: str
    arguments: Mapping[str, object] = {}

    def render(self, translate: Callable[[str], str] = str, show: Callable[[object], str] = str) -> str:
        filled = {
            name: value.render(translate, show) if isinstance(value, Message) else _shorten(show(value))
            for name, value in self.arguments.items()
        }
        return translate(self.text).format_map(filled)

    def __str__(self) -> str:
        return self.render()


def say(text: str, /, **arguments: object) -> Message:
    return Message(text, arguments)


def verbatim(text: str) -> Message:
    """Text that is neither translated nor cut."""
    return Message(text.replace("{", "{{").replace("}", "}}"))


def joined(messages: Iterable[Message], separator: str) -> Message:
    parts = {f"part{number}": message for number, message in enumerate(messages)}
    return Message(separator.join(f"{{{name}}}" for name in parts), parts)


def _shorten(text: str) -> str:
    return text if len(text) <= LONGEST_ARGUMENT else text[:LONGEST_ARGUMENT] + "…"


_SEVERITIES = {"error": N_("error"), "warning": N_("warning"), "note": N_("note")}


class Problem(NamedTuple):
    severity: Severity
    code: str
    file: str | None
    line: int | None
    message: Message
    decision: str | None = None  # ready to paste into decisions.toml

    @property
    def place(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line) if part)

    @property
    def in_full(self) -> Message:
        place = self.place
        return joined([*([verbatim(place)] if place else []), Message(_SEVERITIES[self.severity]), self.message], ": ")

    def __str__(self) -> str:
        return self.in_full.render()

    def to_json(self) -> dict[str, object]:
        fields = {"severity": self.severity, "code": self.code, "file": self.file, "line": self.line}
        return {**fields, "message": self.message.render(), **({"decision": self.decision} if self.decision else {})}


class Kind(NamedTuple):
    """A kind of problem. Its text gives the cause and the fix."""

    severity: Severity
    code: str
    text: str

    def at(self, file: str | None, line: int | None = None, /, **arguments: object) -> Problem:
        return Problem(self.severity, self.code, file, line, Message(self.text, arguments))


def error(code: str, text: str) -> Kind:
    return Kind("error", code, text)


def warning(code: str, text: str) -> Kind:
    return Kind("warning", code, text)


def note(code: str, text: str) -> Kind:
    return Kind("note", code, text)


class VettaError(Exception):
    """A mistake that stops the command, such as a bad `.toml` file. Bugs keep their traceback instead."""

    def __init__(self, file: str | None, text: Message, line: int | None = None, code: str = "bad_settings") -> None:
        self.problem = Problem("error", code, file, line, text)
        super().__init__(file, text, line, code)  # so that it can be passed from a worker process

    def __str__(self) -> str:
        return str(self.problem)
