"""Taking a run away, each time in a fresh process, beside an import of SciPy."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from threading import Event, Thread
from timeit import repeat

import psutil
from playwright.sync_api import Browser

import parambb
from benchmarks.browser import chromium, new_page, wait_for_player
from benchmarks.problems import dense, query_of
from benchmarks.server import AppServer
from benchmarks.table import MB, Line, compared, duration
from parambb.formats import write_lp

ROUNDS, RECTANGLES, MEMORY = 5, 300, 400 * MB
SEEDS = {20: 191, 50: 0}  # for each size, the first dense problem whose search reaches that limit
BASELINE = "import scipy.optimize"
IN_A_NOTEBOOK = (
    f"import parambb, sys; parambb.solve(parambb.load(sys.argv[1]), max_rectangles={RECTANGLES})._repr_html_()"
)


def exports() -> Iterator[Line]:
    with TemporaryDirectory() as folder, chromium() as browser:
        sources = {"worked example": ("delivery", "problem=delivery", 3)}
        for size, seed in SEEDS.items():
            path, problem = Path(folder, f"dense{size}.lp"), dense(size, seed)
            path.write_text(write_lp(problem), encoding="utf-8")
            sources[f"dense, {size} variables"] = str(path), f"{query_of(problem)}&max_rectangles={RECTANGLES}", 10
        for name, (source, query, at_most) in sources.items():
            command = "export", source, "-o", str(Path(folder, "run.html")), "--max-rectangles", str(RECTANGLES)
            yield from _lines(f"`parambb export`, {name}", partial(_in_python, "-m", "parambb", *command), at_most)
            yield from _lines(f"Notebook, {name}", partial(_in_python, "-c", IN_A_NOTEBOOK, source), at_most)
            yield from _lines(f"Export in the app, {name}", partial(_in_the_app, browser, query), at_most)
        thirty = _in_python("-m", "parambb", "exercises", "-o", folder)[0]
    yield Line("`parambb exercises`, 30 mixed problems", duration(thirty))
    yield _bound()


@contextmanager
def _memory_of(pid: int) -> Iterator[list[int]]:
    """Readings of a process's memory, together with that of the HiGHS that it starts."""
    process, readings, ended = psutil.Process(pid), [0], Event()

    def read() -> None:
        while not ended.wait(0.05):
            with suppress(psutil.Error):
                readings.append(sum(each.memory_info().rss for each in (process, *process.children())))

    Thread(target=read, daemon=True).start()
    try:
        yield readings
    finally:
        ended.set()


def _in_python(*arguments: str) -> tuple[float, int]:
    """A Python process's seconds, and its peak memory."""
    began = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    with _memory_of(process.pid) as readings:
        code = process.wait()
    assert code in (0, 3), f"{arguments} ended with {code}."
    return time.perf_counter() - began, max(readings)


def _in_the_app(browser: Browser, query: str) -> tuple[float, int]:
    """The seconds from the click to the saved file, and the peak memory of a server that has just started."""
    with AppServer() as app, _memory_of(app.process.pid) as readings, new_page(browser) as page:
        page.goto(f"{app.url}/Algorithm_2?{query}")
        wait_for_player(page)
        page.get_by_role("button", name="Export").click()
        (button := page.get_by_role("button", name="offline").first).hover()
        began = time.perf_counter()
        with page.expect_download() as download:
            button.click()
        assert 'id="playbacks"' in download.value.path().read_text(encoding="utf-8")
        return time.perf_counter() - began, max(readings)


def _lines(what: str, measure: Callable[[], tuple[float, int]], at_most: float) -> Iterator[Line]:
    pairs = [(measure(), _in_python("-c", BASELINE)[0]) for _ in range(ROUNDS)]
    ours, baseline = median(seconds for (seconds, _), _ in pairs), median(seconds for _, seconds in pairs)
    yield compared(what, ours, baseline, f"`{BASELINE}`", at_most)
    peak = max(memory for (_, memory), _ in pairs)
    yield Line(f"{what}: peak memory", f"{peak / MB:.0f} MB", "", f"≤ {MEMORY / MB:.0f} MB", peak <= MEMORY)


def _bound() -> Line:
    problem = dense(50)
    alone = min(repeat(lambda: parambb.bound(problem).value, number=1, repeat=3))
    traced = min(repeat(lambda: parambb.bound(problem).breakpoints, number=1, repeat=3))
    return compared("`parambb.bound`, dense, 50 variables", alone, traced, "with `breakpoints` read")
