"""The help and the usage errors in the commands' language. Typer has its own words only in English."""

import io
import sys
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

import typer.main

from generator.cli.speech import translate
from generator.problems import N_

_TYPERS_WORDS = (
    N_("Show this message and exit."), N_("Usage:"), N_("Options:"), N_("Arguments:"), N_("Commands:"), N_("Error:"),
    N_("[required]"), N_("[default:"), N_("Try '"), N_("' for help."), N_("Missing argument"), N_("Missing command."),
    N_("No such command"), N_("No such option"), N_("Did you mean"), N_("Possible options:"), N_("Invalid value for"),
    N_("is not one of"), N_("Got unexpected extra argument(s)"), N_("requires an argument."),
)  # fmt: skip


def run_translated(app: typer.Typer) -> None:
    """Typer speaks only before a command starts, so its words are caught until then."""
    command: Any = typer.main.get_command(app)
    streams, caught = (sys.stdout, sys.stderr), (io.StringIO(), io.StringIO())
    if "--help" in sys.argv or len(sys.argv) == 1:
        for each in (command, *command.commands.values()):
            for holder in (each, *each.params):
                holder.help = translate(holder.help or "")

    def speaking_for_itself(callback: Any) -> Any:
        def run(**arguments: object) -> object:
            with redirect_stdout(streams[0]), redirect_stderr(streams[1]):
                return callback(**arguments)

        return run

    for each in command.commands.values():
        each.callback = speaking_for_itself(each.callback)
    try:
        with redirect_stdout(caught[0]), redirect_stderr(caught[1]):
            command(prog_name="vetta")
    finally:
        for stream, text in zip(streams, (each.getvalue() for each in caught), strict=True):
            for words in (words for words in _TYPERS_WORDS if words in text):
                text = text.replace(words, translate(words))
            stream.write(text)
