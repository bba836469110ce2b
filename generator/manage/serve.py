"""`vetta serve`: the site on this computer, rebuilt when a file changes."""

import html
import mimetypes
import tempfile
import threading
import time
import traceback
from collections.abc import Callable
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote, unquote, urlsplit

from generator.problems import Message, Problem, VettaError, say
from generator.publish.live import Files, LiveSite, Stamps, stamps
from generator.publish.logcheck.runtime import fetch_runtime

Tell = Callable[[Problem | Message | str], None]
Spoken = Callable[[Message], str]

_POLL_SECONDS = 0.2
_KINDS = dict.fromkeys((".js", ".mjs"), "text/javascript")  # Windows can have others, and a module then does not load
_BUILD_PATH = "/.build"
_RELOAD = """<script>setInterval(async () => {{
  const build = await fetch("{path}").then((reply) => reply.text()).catch(() => null);
  if (build && build !== "{build}") location.reload();
}}, 1000)</script>"""
_BANNER = '<pre role="alert" style="margin:0;padding:1rem;background:#8c1d0e;color:#fff;white-space:pre-wrap">{}</pre>'
_NO_SITE_YET = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Vetta</title><body></body></html>'


class Shown(NamedTuple):
    """All that a request sees. It is replaced whole, so a new site never shows with an old error."""

    build: int
    files: Files
    errors: list[str]


class Preview:
    def __init__(
        self, root: Path, work: Path, only: str | None, tell: Tell, spoken: Spoken = str, runtime: Path | None = None
    ) -> None:
        self._spoken = spoken
        self._root, self._site, self._tell = root, LiveSite(root, work, only, runtime), tell
        self._seen: Stamps | None = None
        self._told: list[Problem] = []
        self._rendering = threading.Lock()  # the templates speak one language at a time
        self.shown = Shown(0, {}, [])

    def rebuild_if_changed(self) -> None:
        try:
            seen = stamps(*(self._root / name for name in ("content", "logs", "site_templates")))
        except OSError:
            return  # a file went while it was being listed, so the next look will differ anyway
        if seen != self._seen:
            self._seen, self.shown = seen, self._build(self.shown)

    def content(self, shown: Shown, path: str) -> tuple[bytes | None, list[str]]:
        """The file, and the errors to show on it."""
        try:
            with self._rendering:
                return shown.files[path]() if path in shown.files else None, shown.errors
        except VettaError as failure:
            self._tell(failure.problem)
            return None, [*shown.errors, self._spoken(failure.problem.in_full)]

    def _build(self, before: Shown) -> Shown:
        try:
            (files, problems), outcome = self._site.refresh(), say("Built.")
        except VettaError as failure:
            files, problems = before.files, [failure.problem]
            outcome = say("Not built; the previous site stays until this is fixed.")
        except Exception:  # a bug must show its traceback, and still not end the preview
            self._tell(traceback.format_exc())
            return Shown(before.build + 1, before.files, [traceback.format_exc()])
        for problem in problems:
            if problem.severity == "error" or (problem.severity == "warning" and problem not in self._told):
                self._tell(problem)
        self._told = problems
        self._tell(outcome)
        return Shown(
            before.build + 1,
            files,
            [self._spoken(problem.in_full) for problem in problems if problem.severity == "error"],
        )


class _Handler(BaseHTTPRequestHandler):
    def __init__(self, *arguments: Any, preview: Preview) -> None:
        self._preview, self._shown = preview, preview.shown
        super().__init__(*arguments)

    def do_GET(self) -> None:
        address = urlsplit(self.path).path
        path = unquote(address).lstrip("/") + ("index.html" if address.endswith("/") else "")
        if address == _BUILD_PATH:
            self._send(HTTPStatus.OK, "text/plain", str(self._shown.build).encode())
        elif f"{path}/index.html" in self._shown.files:
            self._send(HTTPStatus.MOVED_PERMANENTLY, "text/plain", b"", location=f"/{quote(path)}/")
        elif path in self._shown.files and not path.endswith(".html"):
            kind = _KINDS.get(Path(path).suffix) or mimetypes.guess_type(path)[0] or "application/octet-stream"
            self._send(HTTPStatus.OK, kind, self._preview.content(self._shown, path)[0] or b"")
        elif path in self._shown.files or not self._shown.files:
            self._send_page(HTTPStatus.OK, path)
        else:
            self._send_page(HTTPStatus.NOT_FOUND, "404.html")

    do_HEAD = do_GET

    def _send_page(self, status: HTTPStatus, path: str) -> None:
        page, errors = self._preview.content(self._shown, path)
        banner = _BANNER.format(html.escape("\n".join(errors))) if errors else ""
        added = f"<body>{banner}{_RELOAD.format(path=_BUILD_PATH, build=self._shown.build)}".encode(errors="replace")
        self._send(status, "text/html; charset=utf-8", (page or _NO_SITE_YET.encode()).replace(b"<body>", added, 1))

    def _send(self, status: HTTPStatus, kind: str, body: bytes, **headers: str) -> None:
        self.send_response(status)
        for name, value in {"Content-Type": kind, "Cache-Control": "no-cache", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body if self.command == "GET" else b"")

    def log_message(self, *_arguments: Any) -> None:
        """Requests would bury the problems."""


def serve(root: Path, port: int, only: str | None, tell: Tell, spoken: Spoken, log_check: bool) -> None:
    with tempfile.TemporaryDirectory() as folder:
        preview = Preview(root.resolve(), Path(folder), only, tell, spoken, fetch_runtime() if log_check else None)
        try:
            server = ThreadingHTTPServer(("127.0.0.1", port), partial(_Handler, preview=preview))
        except OSError as failure:
            raise VettaError(
                None,
                say(
                    "Port {port} cannot be used: {strerror}. Choose another with --port.",
                    port=port,
                    strerror=failure.strerror,
                ),
            ) from failure
        with server:
            preview.rebuild_if_changed()
            threading.Thread(target=server.serve_forever, daemon=True).start()
            tell(say("Serving on {address} until you press Ctrl+C.", address=f"http://127.0.0.1:{server.server_port}/"))
            try:
                while True:
                    time.sleep(_POLL_SECONDS)
                    preview.rebuild_if_changed()
            except KeyboardInterrupt:
                server.shutdown()
