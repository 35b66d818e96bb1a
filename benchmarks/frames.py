"""The time, bytes and memory that a run's frames take, as the run grows."""

import resource
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import NamedTuple

from benchmarks.problems import long_pipeline
from benchmarks.table import MB, Line, duration
from parambb.model import Problem
from parambb.player import bundle
from parambb.player.searches import search_playback
from parambb.solver import Options, search

SIZES = 20, 200, 2_000
IN_PROPORTION = 1.5  # how much more a step may cost than in the run a tenth as long


class Cost(NamedTuple):
    steps: int
    seconds: float
    bytes: int
    memory: int  # the whole process's peak


def cost(problem: Problem, rectangles: int) -> Cost:
    run = search(problem, Options(max_rectangles=rectangles, time_limit=None))
    seconds, repeats = [], max(1, SIZES[1] // rectangles)  # a brief span may catch just a quick moment
    for _ in range(3):
        began = time.perf_counter()
        sizes = [len(bundle.pack([search_playback(run)])) for _ in range(repeats)]
        seconds.append((time.perf_counter() - began) / repeats)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(len(list(search_playback(run).steps)), min(seconds), sizes[0], peak)


def frames(p0033: Problem | None) -> Iterator[Line]:
    yield from _frames("long pipeline", long_pipeline())
    if p0033:
        yield from _frames("p0033", p0033)


def _frames(name: str, problem: Problem) -> Iterator[Line]:
    with ProcessPoolExecutor(1, get_context("forkserver")) as fresh:  # a spawned one would inherit our peak
        costs = [fresh.submit(cost, problem, size).result() for size in SIZES]
    for size, now, before in zip(SIZES, costs, [None, *costs], strict=False):
        what = f"Frames: {name}, {size:,} rectangles, {now.steps:,} steps"
        measured = f"{duration(now.seconds)}, {now.bytes / 1000:,.0f} kB; {_a_step(now)}"
        if before:
            growth = max(now.seconds / before.seconds, now.bytes / before.bytes) * before.steps / now.steps
            yield Line(what, measured, _a_step(before), f"≤ {IN_PROPORTION}× a step", growth <= IN_PROPORTION)
        else:
            yield Line(what, measured)
    last = costs[-1]
    yield Line(
        f"Frames: {name}, size and peak memory at {SIZES[-1]:,}",
        f"{last.bytes / MB:.1f} MB, {last.memory / MB:.0f} MB",
        f"memory at {SIZES[0]}: {costs[0].memory / MB:.0f} MB",
        "< 10 MB, < 500 MB",
        last.bytes < 10 * MB and last.memory < 500 * MB,
    )


def _a_step(cost: Cost) -> str:
    return f"{duration(cost.seconds / cost.steps)} and {cost.bytes / cost.steps:.0f} B a step"
