"""A second opinion on a search, from HiGHS. It works in floating point, and shares no code with our solver."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from parambb.analysis import highs_process
from parambb.model import INF, ONE, Extended, Problem, Q, ceil, dot, floor, is_finite
from parambb.solver import SearchRun
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.simplex import least
from parambb.solver.tableau import Tableau

LARGEST = 10**15  # HiGHS refuses larger coefficients, and takes much larger bounds for infinite
TOLERANCE = 1e-6


@dataclass(frozen=True)
class Verdict:
    """What HiGHS made of the problem. Where the answers differ, both points have been tested in exact arithmetic."""

    agrees: bool | None  # None if HiGHS could not decide, our search met a limit, or the test shows HiGHS to be off
    status: str  # "optimal", "infeasible", "unbounded", "undecided" or "out of range" (a number is too large)
    objective: float | None  # in the problem's own sense, with its constant
    highs_fault: str | None = None  # why HiGHS's point, which it takes for a better one, is not; plain text
    ours_better: bool = False  # our point passes, and HiGHS has a worse one or none
    our_fault: str | None = None  # why our point fails; plain text


def check(run: SearchRun, seconds: float = 2) -> Verdict:
    """Give the run's problem to HiGHS for at most about `seconds`, and compare the answers."""
    problem, end = run.problem, run.end
    if _largest_number(problem) >= LARGEST:
        return Verdict(None, "out of range", None)
    try:
        status, value, point = _solve(problem, seconds)
    except OSError:
        return Verdict(None, "undecided", None)
    verdict = Verdict(None, status, None if value is None else float(problem.own_sense(Q(value))))
    if status == "undecided" or end.status == "limit":
        return verdict
    if fault := _our_fault(run):
        return replace(verdict, agrees=False, our_fault=fault)
    ours: Extended = -INF if end.status == "unbounded" else end.incumbent.value if end.incumbent else INF
    theirs: Extended = Q(value) if value is not None else INF if status == "infeasible" else -INF
    if ours == theirs or (is_finite(ours) and is_finite(theirs) and _is_near(ours, theirs)):
        return replace(verdict, agrees=True)
    if ours < theirs:  # a point proves a value or feasibility, but not that f falls without end
        proved = is_finite(ours) or theirs == INF
        return replace(verdict, ours_better=True) if proved else replace(verdict, agrees=False)
    assert point is not None
    try:
        fault = _highs_fault(problem, point, ours, Meter(seconds))
    except TimeUpError:
        return verdict
    return replace(verdict, highs_fault=fault) if fault else replace(verdict, agrees=False)


def _is_near(ours: Q, theirs: Q) -> bool:
    return bool(abs(ours - theirs) <= TOLERANCE * max(1.0, abs(float(theirs))))


def _our_fault(run: SearchRun) -> str | None:
    if run.point is None or run.end.incumbent is None:
        return None
    value = run.problem.f(run.point)
    if value != run.end.incumbent.value:
        return f"its value is {run.problem.own_sense(value)}"
    return run.problem.violation(run.point)


def _highs_fault(problem: Problem, point: list[float], ours: Extended, meter: Meter) -> str | None:
    """None if HiGHS's x, taken to the nearest integers and given its best y, really is better than ours."""
    x = [round(point[j]) for j in problem.x]
    value = least(Tableau.of(problem, x, x, meter), ONE)
    if value < ours:
        return None
    j = max(problem.x, key=lambda j: abs(point[j] - round(point[j])), default=None)
    if j is not None and abs(point[j] - round(point[j])) > 1e-12:  # more than the noise of floating point
        return f"{problem.variables[j].name} is {point[j]:.12g}, but must be an integer"
    if is_finite(value):
        return f"its exact value is at best {problem.own_sense(value)}"
    return _furthest_outside(problem, [Q(number) for number in point])


def _furthest_outside(problem: Problem, point: list[Q]) -> str:
    limited = [(v.name, value, v.lower, v.upper) for v, value in zip(problem.variables, point, strict=True)]
    limited += [(f"row {row.name}", dot(row.coefficients, point), row.lower, row.upper) for row in problem.rows]
    misses = [(lower - value, name) for name, value, lower, _ in limited if lower is not None]
    misses += [(value - upper, name) for name, value, _, upper in limited if upper is not None]
    miss, name = max(misses)
    return f"{name} misses its limit by {float(miss):.2g}"


def _largest_number(problem: Problem) -> Q:
    numbers = [number for v in problem.variables for number in (v.cost, v.lower, v.upper)]
    numbers += [number for row in problem.rows for number in (*row.coefficients, row.lower, row.upper)]
    return max((abs(number) for number in numbers if number), default=Q(0))


@lru_cache(maxsize=8)  # a change of options asks about the same problem again
def _solve(problem: Problem, seconds: float) -> tuple[str, float | None, list[float] | None]:
    """HiGHS's status, its least f, and its point."""
    if not problem.variables:
        return "undecided", None, None
    status, value, point = highs_process.ask(milp_arguments(problem), seconds)
    return status, value, point


def milp_arguments(problem: Problem) -> dict[str, Any]:
    """The problem as `scipy.optimize.milp` takes it."""
    variables, rows = problem.variables, problem.rows
    lower = [Q(ceil(v.lower)) if v.integer and v.lower else v.lower for v in variables]
    upper = [Q(floor(v.upper)) if v.integer and v.upper else v.upper for v in variables]
    matrix = [[float(a) for a in row.coefficients] for row in rows]
    limits = _floats([row.lower for row in rows], -math.inf), _floats([row.upper for row in rows], math.inf)
    return {
        "c": [float(cost) for cost in problem.costs],
        "integrality": [int(v.integer) for v in variables],
        "bounds": (_floats(lower, -math.inf), _floats(upper, math.inf)),
        "constraints": [(matrix, *limits)] if rows else None,
    }


def _floats(limits: list[Q | None], missing: float) -> list[float]:
    return [missing if limit is None else float(limit) for limit in limits]
