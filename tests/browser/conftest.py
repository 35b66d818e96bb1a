"""A real Chromium and a real server. Every page fails its test on a script error, or on a request beyond loopback."""

import os
import shutil

import pytest
from browser_driver import Driver

from benchmarks.server import AppServer
from parambb.player import export_html
from parambb.problems.samples import samples
from parambb.solver import search


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium")
    if not chromium:
        if os.environ.get("CI"):
            pytest.fail("CI needs chromium on PATH.")
        pytest.skip("Browser tests need chromium on PATH.")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        started = playwright.chromium.launch(executable_path=chromium)
        yield started
        started.close()


@pytest.fixture(scope="session")
def server(browser):
    with AppServer() as running:
        yield running


@pytest.fixture
def new_page(browser):
    """Opens a page in a browser profile of its own, at 1366×768 unless told otherwise."""
    contexts, faults = [], []

    def watch(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:", "about:")):
            faults.append(f"request to {request.url}")

    def opened(**settings):
        contexts.append(browser.new_context(**{"viewport": {"width": 1366, "height": 768}} | settings))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error.stack or error.message))
        page.on("request", watch)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def app(page, server):
    return Driver(page, server.url)


@pytest.fixture(scope="session")
def exported(tmp_path_factory):
    """The worked example's offline file."""
    path = tmp_path_factory.mktemp("export") / "run.html"
    path.write_text(export_html(search(samples()["delivery"].problem)), encoding="utf-8")
    return path


@pytest.fixture
def file(page, exported):
    """That file, open. It is quicker than `app`, wherever the server is not the subject."""
    return Driver(page).open(exported.as_uri())


@pytest.fixture
def offline(new_page, tmp_path):
    """Opens any run's offline file."""

    def opened(run, step=0, **settings):
        (path := tmp_path / "run.html").write_text(export_html(run), encoding="utf-8")
        return Driver(new_page(**settings)).open(f"{path.as_uri()}#step={step}")

    return opened
