"""Python for the browser, fetched once into a cache. npm and pip do that, so their own settings say from where."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from contextlib import suppress
from pathlib import Path

import platformdirs

from generator.problems import Message, VettaError, say
from generator.publish.logcheck.archives import zipped

PYODIDE = "pyodide@314.0.8"
PYODIDE_SHA256 = "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_WHEELS = Path(__file__).parent / "wheels.txt"
_PRECOMPILE = Path(__file__).parent / "precompile.mjs"
_PLATFORM = "--python-version=3.14 --platform=pyemscripten_2026_0_wasm32 --platform=manylinux_2_28_x86_64"
_ONLY_FOR_THE_INBOX = ("olefile", "pypdf", "python_oxmsg", "xlsxwriter")
_NOT_NEEDED = re.compile(r"\.pyi$|^rapidfuzz[/.].*\.so|^pydantic/v1/|/RECORD$|/METADATA$|/sboms/")
_PATIENCE = 600  # seconds


def cache_folder() -> Path:
    pins = hashlib.sha256(
        PYODIDE_SHA256.encode() + b" ".join((_WHEELS.read_bytes() + _PRECOMPILE.read_bytes()).split())
    ).hexdigest()[:12]
    return Path(os.environ.get("VETTA_CACHE") or platformdirs.user_cache_dir("vetta")) / f"runtime-{pins}"


def fetch_runtime() -> Path:
    """The folder is there whole, or not at all."""
    folder = cache_folder()
    if not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as work:
            ready = Path(work, "ready")
            ready.mkdir()
            for name, data in (_pyodide(Path(work)) | _libraries(Path(work))).items():
                (ready / name).write_bytes(data)
            _run("node", [shutil.which("node") or "node", str(_PRECOMPILE), ready.as_posix()], ready)
            with suppress(OSError):  # another build was faster
                ready.rename(folder)
    return folder


def _failure(cause: Message) -> VettaError:
    text = say(
        "--log-check: the runtime for the browser could not be fetched. {cause} "
        "Try again, or build without this option.",
        cause=cause,
    )
    return VettaError(None, text, code="no_runtime")


def _run(name: str, command: list[str], work: Path) -> None:
    try:
        done = subprocess.run(command, cwd=work, capture_output=True, timeout=_PATIENCE, check=False)
    except (OSError, subprocess.TimeoutExpired) as failure:
        raise _failure(say("{program} says: {text}.", program=name, text=failure)) from failure
    if done.returncode:
        said = [line.strip() for line in done.stderr.decode(errors="replace").splitlines() if "error" in line.lower()]
        raise _failure(
            say("{program} says: {text}.", program=name, text="".join(said[:1]).rstrip(".") or done.returncode)
        )


def _pyodide(work: Path) -> dict[str, bytes]:
    npm = shutil.which("npm")
    if not npm:
        raise _failure(say("It needs npm, which comes with Node.js."))
    _run("npm", [npm, "pack", "--ignore-scripts", "--fetch-retries=1", PYODIDE], work)
    package = next(work.glob("*.tgz"), None)
    if not package or hashlib.sha256(package.read_bytes()).hexdigest() != PYODIDE_SHA256:
        raise _failure(say("What came is not the {package} that Vetta expects.", package=PYODIDE))
    with tarfile.open(package) as archive:
        return {name: file.read() for name in _PYODIDE_FILES if (file := archive.extractfile(f"package/{name}"))}


def _libraries(work: Path) -> dict[str, bytes]:
    options = ["--no-deps", "--only-binary=:all:", "--require-hashes", "--retries=1", *_PLATFORM.split()]
    _run("pip", [sys.executable, "-m", "pip", "download", *options, "-r", str(_WHEELS)], work)
    archives: dict[str, dict[str, bytes]] = {"libraries.zip": {}, "inbox.zip": {}}
    for path in work.glob("*.whl"):
        with zipfile.ZipFile(path) as wheel:
            names = (name for name in wheel.namelist() if not name.endswith("/") and not _NOT_NEEDED.search(name))
            archive = "inbox.zip" if path.name.lower().startswith(_ONLY_FOR_THE_INBOX) else "libraries.zip"
            archives[archive] |= {name: wheel.read(name) for name in names}
    return {name: zipped(files) for name, files in archives.items()}
