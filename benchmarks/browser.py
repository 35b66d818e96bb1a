"""The `chromium` on PATH, with pages the size of a projector's screen."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

PATIENCE = 300  # seconds that any one wait may take


@contextmanager
def chromium() -> Iterator[Browser]:
    if not (path := shutil.which("chromium")):
        raise SystemExit("This needs chromium on PATH.")
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=path) as browser:
        yield browser


def new_page(browser: Browser) -> Page:
    """In a profile of its own, with an empty cache, and with stopwatch.js."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(1000 * PATIENCE)
    page.add_init_script(path=Path(__file__).with_name("stopwatch.js"))
    return page


def wait_for_player(page: Page) -> None:
    page.locator(".pbb[data-step]").first.wait_for()


def stopwatch(page: Page, hand: str = "seconds") -> float:
    """The seconds that the armed stopwatch shows, once it has stopped."""
    return float(page.wait_for_function(f"stopwatch.{hand}").json_value())
