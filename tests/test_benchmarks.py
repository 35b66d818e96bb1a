"""The benchmarks measure what they say. How fast anything is, is not tested."""

import asyncio
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from scipy.optimize import linprog

from benchmarks import frames, solving, visitors
from benchmarks.problems import long_pipeline
from benchmarks.server import AppServer
from benchmarks.table import compared
from parambb.model import INF
from parambb.problems.families import FAMILIES
from parambb.solver import Options, search


def test_a_target_is_met_up_to_its_ratio_and_missed_beyond():
    assert str(compared("a", 0.5, 0.25, "b", 2)) == "| a | 500 ms, 2.00× | b: 250 ms | ≤ 2× | met |"
    assert str(compared("a", 0.0006, 0.0002, "b", 2)) == "| a | 600 µs, 3.00× | b: 200 µs | ≤ 2× | **missed** |"
    assert compared("a", 3, 1, "b").met is None


@pytest.mark.parametrize("problem", [long_pipeline(), *(family.make(0) for family in FAMILIES.values())])
def test_linprog_is_given_the_same_relaxation(problem):
    for node in search(problem, Options(max_rectangles=15)).nodes:
        answer = linprog(**solving.relaxation(problem, node.rectangle))
        assert answer.status == 2 if node.bound == INF else answer.fun == pytest.approx(float(node.bound))


def test_the_long_pipeline_outlasts_the_largest_size():
    assert search(long_pipeline(), Options(max_rectangles=frames.SIZES[-1]), trace=False).end.limit == "rectangles"


def test_a_longer_run_has_more_steps_and_bytes():
    short, long = (frames.cost(long_pipeline(), size) for size in (5, 15))
    assert 0 < short.steps < long.steps and 0 < short.bytes < long.bytes


@pytest.mark.slow
def test_visitors_each_get_their_own_problem_and_an_error_is_noticed():
    async def mistaken(app):
        async with visitors.session_with(app) as session:
            return await visitors.open_problem(session, "problem=no_such_sample")

    # The browser tests may have left Playwright's event loop running in this thread.
    with AppServer() as app, ThreadPoolExecutor() as other:
        _, [only] = other.submit(asyncio.run, visitors.lecture(app, visitors=3, rounds=1)).result()
        assert other.submit(asyncio.run, mistaken(app)).result().error
    assert [answer.marks for answer in only.answers] == [{f"visitor{i}round0"} for i in range(3)]
    assert [answer.at_limit for answer in only.answers] == [True, False, False]
    assert only.errors == only.crossed == 0


@pytest.mark.slow
def test_an_unknown_name_is_refused():
    command = [sys.executable, "-m", "benchmarks", "speed"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=Path(__file__).parent.parent)
    assert done.returncode == 2 and "no benchmark called speed" in done.stderr
