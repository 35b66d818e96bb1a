"""From a key press to the painted step, beside the same calls of Plotly.react on an empty page."""

import json
from collections.abc import Iterator
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.browser import chromium, new_page, stopwatch, wait_for_player
from benchmarks.problems import long_pipeline, query_of
from benchmarks.server import AppServer
from benchmarks.table import Line, compared
from parambb.player.bundle import PLOTLY_JS

LAST_STEPS, ROUNDS = 30, 3
PAUSE = 60  # ms between a painted step and the next press
BARE = "bare `Plotly.react`"


def keys() -> Iterator[Line]:
    with AppServer() as app, chromium() as browser:
        walk = presses(browser, f"{app.url}/Algorithm_1?problem=delivery&use=cost-gap")
        yield compared("Key to painted step: worked example, Algorithm 1", *walk, BARE, 1.25)
        example, bare = presses(browser, f"{app.url}/Algorithm_2?problem=delivery")
        yield compared("Key to painted step: worked example, Algorithm 2", example, bare, BARE, 1.25)
        for size, query, at_most in ("141", "problem=pipeline", 2), ("2,000", query_of(long_pipeline()), 4):
            late, bare = presses(browser, f"{app.url}/Algorithm_2?{query}")
            what = f"Key to painted step: late in {size} rectangles"
            yield compared(what, late, example, "worked example", at_most)
            yield compared(what, late, bare, BARE)


def presses(browser: Browser, url: str, last_steps: int = LAST_STEPS, rounds: int = ROUNDS) -> tuple[float, float]:
    """The median seconds in the app and on the bare page, over those of the run's last steps that change a figure."""
    with new_page(browser) as app, new_page(browser) as bare:
        app.goto(url)
        wait_for_player(app)
        last = int(app.locator(".pbb").get_attribute("data-steps") or "") - 1
        first = max(0, last - last_steps)
        recorded = app.evaluate("(span) => stopwatch.record(span)", [first, last])
        changes = [bool(calls) for calls in json.loads(recorded)[1:]]

        bare.goto("data:text/html,<div class=pbb style=display:flex></div>")
        bare.add_script_tag(path=PLOTLY_JS)
        ours, theirs = [], []
        for _ in range(rounds):
            app.evaluate("(step) => document.querySelector('.pbb').player.goTo(step)", first)
            app.locator(f".pbb[data-step='{first}']").wait_for()
            bare.evaluate("(recorded) => stopwatch.replay(recorded)", recorded)
            for count, changed in enumerate(changes, 1):
                pair = _press(app, first + count), _press(bare, count)
                if changed:
                    ours.append(pair[0])
                    theirs.append(pair[1])
        return median(ours), median(theirs)


def _press(page: Page, step: int) -> float:
    page.wait_for_timeout(PAUSE)
    page.evaluate("(step) => stopwatch.armForStep(step)", step)
    page.keyboard.press("ArrowRight")
    return stopwatch(page)
