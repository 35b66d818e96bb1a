"""Taking a run away, each time in a fresh process, beside an import of SciPy."""

import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from timeit import repeat

import psutil

import parambb
from benchmarks.problems import dense
from benchmarks.table import MB, Line, compared, duration
from parambb.formats import write_lp

ROUNDS, RECTANGLES, MEMORY = 5, 300, 400 * MB
BASELINE = "import scipy.optimize"
IN_A_NOTEBOOK = (
    f"import parambb, sys; parambb.solve(parambb.load(sys.argv[1]), max_rectangles={RECTANGLES})._repr_html_()"
)


def measured(*arguments: str) -> tuple[float, int]:
    """A Python process's seconds, and its peak memory together with that of the HiGHS that it starts."""
    began, memory = time.perf_counter(), 0
    with psutil.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL) as process:
        while True:
            with suppress(psutil.Error):
                memory = max(memory, sum(each.memory_info().rss for each in (process, *process.children())))
            with suppress(psutil.TimeoutExpired):
                code = process.wait(0.05)
                break
    assert code in (0, 3), f"{arguments} ended with {code}."
    return time.perf_counter() - began, memory


def exports() -> Iterator[Line]:
    with TemporaryDirectory() as folder:
        sources = {"worked example": ("delivery", 3)}
        for size in 20, 50:
            path = Path(folder, f"dense{size}.lp")
            path.write_text(write_lp(dense(size)), encoding="utf-8")
            sources[f"dense, {size} variables"] = str(path), 10
        for name, (source, at_most) in sources.items():
            command = "export", source, "-o", str(Path(folder, "run.html")), "--max-rectangles", str(RECTANGLES)
            yield from _lines(f"`parambb export`, {name}", ("-m", "parambb", *command), at_most)
            yield from _lines(f"Notebook, {name}", ("-c", IN_A_NOTEBOOK, source), at_most)
        thirty = measured("-m", "parambb", "exercises", "-o", folder)[0]
    yield Line("`parambb exercises`, 30 mixed problems", duration(thirty))
    yield _bound()


def _lines(what: str, arguments: tuple[str, ...], at_most: float) -> Iterator[Line]:
    pairs = [(measured(*arguments), measured("-c", BASELINE)[0]) for _ in range(ROUNDS)]
    ours, baseline = median(seconds for (seconds, _), _ in pairs), median(seconds for _, seconds in pairs)
    yield compared(what, ours, baseline, f"`{BASELINE}`", at_most)
    peak = max(memory for (_, memory), _ in pairs)
    yield Line(f"{what}: peak memory", f"{peak / MB:.0f} MB", "", f"≤ {MEMORY / MB:.0f} MB", peak <= MEMORY)


def _bound() -> Line:
    problem = dense(50)
    alone = min(repeat(lambda: parambb.bound(problem).value, number=1, repeat=3))
    traced = min(repeat(lambda: parambb.bound(problem).breakpoints, number=1, repeat=3))
    return compared("`parambb.bound`, dense, 50 variables", alone, traced, "with `breakpoints` read")
