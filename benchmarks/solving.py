"""The exact search beside HiGHS, and the command line beside an import of SciPy."""

import gc
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import fmean, median
from timeit import repeat, timeit
from typing import Any

from scipy.optimize import linprog, milp

from benchmarks.table import Line, compared, duration
from parambb.analysis.highs import milp_arguments
from parambb.model import Problem, Rectangle, is_finite
from parambb.problems.families import FAMILIES
from parambb.problems.samples import SAMPLE_FOLDER
from parambb.solver import Options, search
from parambb.solver.node import Node

SEEDS = range(10)
RELAXATIONS = 20  # of each problem's rectangles, evenly spread, that linprog is timed on
TIMES_FASTER, WITH_REMARK_4 = 12, 8
RULES = {
    "published bound": Options(time_limit=None),
    "cost-gap bound": Options(bound="cost-gap", time_limit=None),
    "cost-gap bound with Remark 4": Options(bound="cost-gap", harvest=True, time_limit=None),
}


def searches(p0033: Problem | None) -> Iterator[Line]:
    yield from _searches("seeded families", [family.make(seed) for family in FAMILIES.values() for seed in SEEDS])
    if p0033:
        yield from _searches("p0033", [p0033])


def _searches(name: str, problems: Sequence[Problem]) -> Iterator[Line]:
    """Ours and the baselines take turns problem by problem, so that a busy moment slows both."""
    for rules, options in RULES.items():
        ours = lps = highs = rectangles = 0.0
        for problem in problems:
            run = search(problem, options)
            assert run.end.incumbent and run.end.status == "optimal"
            solve = partial(milp, **milp_arguments(problem), options={"mip_rel_gap": 0})
            _check_same(solve().fun, float(run.end.incumbent.value))
            ours += _best(partial(search, problem, options, trace=False))
            lps += len(run.nodes) * _linprog_seconds(problem, run.nodes, check=options.bound == "published")
            highs += _best(solve)
            rectangles += len(run.nodes)
        target = WITH_REMARK_4 if options.harvest else TIMES_FASTER
        yield Line(
            f"Search, a rectangle: {name}, {rules}",
            f"{duration(ours / rectangles)}, {lps / ours:.1f}× faster",
            f"`linprog`: {duration(lps / rectangles)}",
            f"≥ {target}× faster",
            lps / ours >= target,
        )
        what = f"Whole solve: {name}, {rules}, {rectangles / len(problems):,.0f} rectangles"
        yield compared(what, ours / len(problems), highs / len(problems), "HiGHS")


def _linprog_seconds(problem: Problem, nodes: Sequence[Node], check: bool) -> float:
    seconds = []
    for node in nodes[:: max(1, len(nodes) // RELAXATIONS)]:
        solve = partial(linprog, **relaxation(problem, node.rectangle))
        if check and is_finite(node.bound):
            _check_same(solve().fun, float(node.bound))
        seconds.append(_best(solve))
    return fmean(seconds)


def relaxation(problem: Problem, rectangle: Rectangle) -> dict[str, Any]:
    """The LP over a rectangle, as `linprog` takes it."""
    arguments = milp_arguments(problem)
    bounds = list(zip(*arguments["bounds"], strict=True))
    for j, u, v in zip(problem.x, rectangle.lower, rectangle.upper, strict=True):
        bounds[j] = u, v
    rows: dict[str, list[Any]] = {}
    for row in problem.rows:
        sides = [("eq", 1, row.upper)] if row.lower == row.upper else [("ub", 1, row.upper), ("ub", -1, row.lower)]
        for kind, sign, limit in sides:
            if limit is not None:
                rows.setdefault(f"A_{kind}", []).append([sign * float(a) for a in row.coefficients])
                rows.setdefault(f"b_{kind}", []).append(sign * float(limit))
    return {"c": arguments["c"], "bounds": bounds, **rows}


def _check_same(theirs: float, ours: float) -> None:
    assert abs(theirs - ours) <= 1e-5 * max(1, abs(ours)), f"The baseline got {theirs}, and parambb {ours}."


def _best(work: Callable[[], object]) -> float:
    return min(repeat(work, "gc.enable()", number=1, repeat=3, globals={"gc": gc}))


def command_line() -> Iterator[Line]:
    def seconds(*arguments: str) -> float:
        return timeit(lambda: subprocess.check_output([sys.executable, *arguments]), number=1)

    example = str(SAMPLE_FOLDER / "delivery.lp")
    pairs = [(seconds("-m", "parambb", "solve", example), seconds("-c", "import scipy.optimize")) for _ in range(9)]
    ours, scipy = map(median, zip(*pairs, strict=True))
    yield compared("`parambb solve`, worked example, whole process", ours, scipy, "`import scipy.optimize`", 0.5)
