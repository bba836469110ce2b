import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import sync_playwright

from generator import api
from tests.site.sample import write_sample
from tools.browser import system_chromium


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_arguments):
        pass


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("repository"))


@pytest.fixture(scope="session")
def site(sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("www") / "club" / "results"
    api.build(sample, folder)
    return folder


@pytest.fixture(scope="session")
def address(site):
    """The site under a sub-path, as on GitHub Pages."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=site.parent.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/club/results/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=system_chromium())


@pytest.fixture
def visit(browser, address):
    """Opens a page. `page.faults` collects script errors and failed requests, `page.strangers` third parties."""
    contexts = []

    def open_page(url, width=1280, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}, **options))
        page = contexts[-1].new_page()
        page.faults, page.strangers = [], []

        def refuse(route):
            page.strangers.append(route.request.url)
            route.abort()

        page.route(lambda target: not target.startswith((address, "file:")), refuse)
        page.on("pageerror", lambda failure: page.faults.append(str(failure)))
        page.on("dialog", lambda dialog: (page.faults.append("dialog"), dialog.dismiss()))
        page.on("response", lambda reply: reply.status >= 400 and page.faults.append(reply.url))
        page.goto(url if url.startswith("file:") else address + url)
        return page

    yield open_page
    for context in contexts:
        context.close()
