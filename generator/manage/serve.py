"""`vetta serve`: the site on this computer, rebuilt when a file changes."""

import html
import tempfile
import threading
import time
import traceback
from collections.abc import Callable
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from generator.problems import Problem, VettaError
from generator.publish.build import build_site
from generator.repository.files import walk

_POLL_SECONDS = 0.5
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
    folder: Path
    errors: list[str]


class Preview:
    def __init__(self, root: Path, work: Path, only: str | None, tell: Callable[[Problem | str], None]) -> None:
        self._root, self._only, self._tell = root, only, tell
        self._folders = work / "even", work / "odd"
        self._seen: list[tuple[Path, int, int]] | None = None
        self.shown = Shown(0, self._folders[0], [])

    def rebuild_if_changed(self) -> None:
        try:
            files = [path for name in ("content", "logs", "site_templates") for path in walk(self._root / name)]
            seen = [(path, (stat := path.lstat()).st_mtime_ns, stat.st_size) for path in files]
        except OSError:
            return  # a file went while it was being listed, so the next look will differ anyway
        if seen != self._seen:
            self._seen, self.shown = seen, self._build(self.shown)

    def _build(self, before: Shown) -> Shown:
        problems: list[Problem] = []
        folder = next(folder for folder in self._folders if folder != before.folder)
        try:
            build_site(self._root, folder, problems.extend, self._only)
            outcome = "Built."
        except VettaError as failure:
            folder, problems = before.folder, [failure.problem]
            outcome = "Not built; the previous site stays until this is fixed."
        except Exception:  # a bug must show its traceback, and still not end the preview
            self._tell(traceback.format_exc())
            return Shown(before.build + 1, before.folder, [traceback.format_exc()])
        for problem in problems:
            if problem.severity != "note":
                self._tell(problem)
        self._tell(outcome)
        return Shown(before.build + 1, folder, [str(problem) for problem in problems if problem.severity == "error"])


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, *arguments: Any, preview: Preview) -> None:
        self._shown = preview.shown
        super().__init__(*arguments, directory=str(self._shown.folder))

    def do_GET(self) -> None:
        address, path = urlsplit(self.path).path, Path(self.translate_path(self.path))
        page = path / "index.html" if address.endswith("/") else path
        if address == _BUILD_PATH:
            self._send(HTTPStatus.OK, str(self._shown.build))
        elif page.suffix == ".html" and page.is_file():
            self._send_page(HTTPStatus.OK, page)
        elif path.exists() and not address.endswith("/"):
            super().do_GET()
        else:
            self._send_page(
                HTTPStatus.NOT_FOUND if self._shown.folder.exists() else HTTPStatus.OK, self._shown.folder / "404.html"
            )

    def _send_page(self, status: HTTPStatus, path: Path) -> None:
        build, errors = self._shown.build, self._shown.errors
        text = path.read_text(encoding="utf-8") if path.is_file() else _NO_SITE_YET
        banner = _BANNER.format(html.escape("\n".join(errors))) if errors else ""
        self._send(status, text.replace("<body>", f"<body>{banner}{_RELOAD.format(path=_BUILD_PATH, build=build)}", 1))

    def _send(self, status: HTTPStatus, text: str) -> None:
        self.send_response(status)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.end_headers()
        self.wfile.write(text.encode(errors="replace"))

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, *_arguments: Any) -> None:
        """Requests would bury the problems."""


def serve(root: Path, port: int, only: str | None, tell: Callable[[Problem | str], None]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        preview = Preview(root.resolve(), Path(folder), only, tell)
        try:
            server = ThreadingHTTPServer(("127.0.0.1", port), partial(_Handler, preview=preview))
        except OSError as failure:
            raise VettaError(
                None, f"Port {port} cannot be used: {failure.strerror}. Choose another with --port."
            ) from failure
        with server:
            preview.rebuild_if_changed()
            threading.Thread(target=server.serve_forever, daemon=True).start()
            tell(f"Serving on http://127.0.0.1:{server.server_port}/ until you press Ctrl+C.")
            try:
                while True:
                    time.sleep(_POLL_SECONDS)
                    preview.rebuild_if_changed()
            except KeyboardInterrupt:
                server.shutdown()
