"""Where a results repository's workflow gets Vetta from. The package is not on PyPI."""

import base64
import hashlib
import importlib.metadata
import io
import json
import zipfile
from pathlib import Path

import generator
from generator.repository.files import bundled

WHEEL_NAME = f"vetta-{generator.__version__}-py3-none-any.whl"
_BUNDLED = ("site_templates", "content", "requirements.txt")


def remote_source() -> str | None:
    """The address that this copy was installed from (PEP 610), if another machine can reach it."""
    origin = json.loads(importlib.metadata.distribution("vetta").read_text("direct_url.json") or "{}")
    url, vcs = origin.get("url", "file:"), origin.get("vcs_info")
    if url.startswith("file:"):
        return None
    return f"{vcs['vcs']}+{url}@{vcs['commit_id']}" if vcs else url


def own_wheel() -> bytes:
    """This copy packed again, for one that came from a local folder or file."""
    package, distribution = Path(generator.__file__).parent, importlib.metadata.distribution("vetta")
    files = {}
    for prefix, source in (
        ("generator", package),
        *((f"generator/bundled/{name}", bundled(name)) for name in _BUNDLED),
    ):
        for path in (source, *source.rglob("*")):
            if path.is_file() and "__pycache__" not in path.parts:
                files[Path(prefix, path.relative_to(source)).as_posix()] = path.read_bytes()
    info = f"vetta-{generator.__version__}.dist-info"
    for name in ("METADATA", "WHEEL", "entry_points.txt", "licenses/LICENSE"):
        files[f"{info}/{name}"] = (distribution.read_text(name) or "").encode()
    record = [f"{name},sha256={_digest(data)},{len(data)}" for name, data in sorted(files.items())]
    files[f"{info}/RECORD"] = "\n".join([*record, f"{info}/RECORD,,", ""]).encode()
    wheel = io.BytesIO()
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, data in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return wheel.getvalue()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
