"""Starting the command, and ending an expected failure with one clean message."""

import gc
import io
import os
import signal
import sys

from generator.cli.commands import app
from generator.cli.printing import tell
from generator.cli.speech import language
from generator.cli.usage import run_translated
from generator.problems import VettaError, error

_FILE_SYSTEM = error("file_system", "{cause}. Check the path, its permissions and the disk.")


def main() -> None:
    # A run builds millions of objects and keeps nearly all, so looking for garbage would only cost time.
    gc.disable()
    # Looking for pydantic plugins means reading the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Being stopped by CI must tidy up as Ctrl+C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="vetta") if language() == "en" else run_translated(app)
    except VettaError as failure:
        tell(failure.problem)
        sys.exit(1)
    except OSError as failure:
        tell(_FILE_SYSTEM.at(str(failure.filename or "vetta"), cause=failure.strerror))
        sys.exit(1)
    finally:
        gc.freeze()  # or the interpreter would walk all those objects once more on its way out
