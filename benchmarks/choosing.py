"""From choosing a sample or an option to the new picture, and how often plotly.js is sent."""

from collections import defaultdict
from collections.abc import Iterator
from statistics import median
from typing import Any

from playwright.sync_api import Locator, Page

from benchmarks.browser import chromium, new_page, stopwatch, wait_for_player
from benchmarks.server import AppServer, OneChartServer
from benchmarks.table import MB, Line, compared
from parambb.problems.samples import samples
from parambb.story.rules import rule_names

ROUNDS = 9
PAUSE = 500  # ms for a page to come to rest before a click
TOUR = "Algorithm 1", "Problem", "Compare", "Method", "Algorithm 2"


def choices() -> Iterator[Line]:
    with AppServer() as app, OneChartServer() as one_chart, chromium() as browser:
        page, plain = new_page(browser), new_page(browser)
        plain.goto(one_chart.url)
        plain.locator(".gtitle").wait_for()

        yield _samples(page, plain, app.url)
        yield from _options(page, plain, app.url)

        sizes = _downloads(new_page(browser), app.url)
        what = f"Times plotly.js is sent, over {len(TOUR)} changes of page and a reload"
        yield Line(what, f"{len(sizes)} ({sum(sizes) / MB:.1f} MB)", "", "once", len(sizes) == 1)


def _samples(page: Page, plain: Page, url: str) -> Line:
    page.goto(f"{url}/Algorithm_2?problem=delivery")
    wait_for_player(page)
    titles = [sample.title for sample in samples().values()][1:]
    pairs = [(_choose(page, 0, title), _rerun(plain)) for title in titles]
    return _line("Choosing a sample, to the new picture", pairs, 2)


def _options(page: Page, plain: Page, url: str) -> Iterator[Line]:
    """Each rule in place of the paper's, on the worked example. Each round has its own limit, so no run is cached."""
    pairs: dict[str, list[tuple[float, float]]] = defaultdict(list)
    wholes: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for limit in range(100, 100 + ROUNDS):
        page.goto(f"{url}/Algorithm_2?problem=delivery&max_rectangles={limit}")
        wait_for_player(page)
        for papers, *others in (rule_names(option).values() for option in ("bound", "split", "select")):
            for name in others:
                picture, whole, baseline = _choose(page, 1, name), stopwatch(page, "toLastStep"), _rerun(plain)
                pairs[name].append((picture, baseline))
                wholes[name].append((whole, baseline))
            _choose(page, 1, papers)
    yield _line("Changing an option, to the new picture", [pair for each in pairs.values() for pair in each], 2)
    slowest, longest = _slowest(pairs), _slowest(wholes)
    yield _line(f"The slowest option ({slowest}), to the new picture", pairs[slowest], 2)
    yield _line(f"The longest run ({longest}), until all of its steps have come", wholes[longest])


def _slowest(pairs: dict[str, list[tuple[float, float]]]) -> str:
    return max(pairs, key=lambda name: median(ours for ours, _ in pairs[name]))


def _line(what: str, pairs: list[tuple[float, float]], at_most: float | None = None) -> Line:
    ours, baseline = map(median, zip(*pairs, strict=True))
    return compared(what, ours, baseline, "one-chart page", at_most)


def _choose(page: Page, menu: int, name: str) -> float:
    button = page.locator(".st-key-nav").get_by_test_id("stPopoverButton").nth(menu)
    _rest(page)
    if button.get_attribute("aria-expanded") != "true":
        button.click()
        page.get_by_test_id("stPopoverBody").get_by_text(name, exact=True).wait_for()
    return _click(page, page.get_by_test_id("stPopoverBody"), name, "() => stopwatch.armForNewPicture()")


def _rerun(page: Page) -> float:
    name = "falling" if page.locator(".gtitle").text_content() == "rising" else "rising"
    return _click(page, page.locator("body"), name, "(name) => stopwatch.armForTitle(name)")


def _click(page: Page, within: Locator, name: str, arm: str) -> float:
    page.wait_for_function("true")  # the first such call on a page loads Playwright's script, which is not to be timed
    _rest(page)
    page.evaluate(arm, name)
    within.locator("button").get_by_text(name, exact=True).click()
    return stopwatch(page)


def _rest(page: Page) -> None:
    page.wait_for_timeout(PAUSE)
    page.locator(".stApp[data-test-script-state=notRunning]").wait_for()


def _downloads(page: Page, url: str) -> list[int]:
    """The bytes of each copy of plotly.js that crosses the network, whether ours or Streamlit's own."""
    urls: dict[str, str] = {}
    finished: list[dict[str, Any]] = []
    network = page.context.new_cdp_session(page)
    network.on("Network.requestWillBeSent", lambda sent: urls.update({sent["requestId"]: sent["request"]["url"]}))
    network.on("Network.loadingFinished", lambda answer: finished.append(answer))
    network.send("Network.enable")
    page.goto(f"{url}/Algorithm_2?problem=delivery")
    wait_for_player(page)
    for name in TOUR:
        page.locator(".st-key-nav").get_by_role("link", name=name).click()
        page.wait_for_function("(name) => document.title.startsWith(name)", arg=name)
        _rest(page)
        page.wait_for_load_state("networkidle")
    page.reload()
    wait_for_player(page)
    sizes = [answer["encodedDataLength"] for answer in finished if "plotly" in urls[answer["requestId"]].lower()]
    return [size for size in sizes if size > MB / 10]  # an answer from the cache has only headers
