"""A second opinion on a search, from HiGHS. It works in floating point, and shares no code with our solver."""

import math
import time
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from parambb.model import Problem, Q, ceil, floor
from parambb.solver import SearchRun

LARGEST = 10**15  # HiGHS refuses larger coefficients, and takes much larger bounds for infinite
TOLERANCE = 1e-6
SOLVED, STOPPED, INFEASIBLE, UNBOUNDED = range(4)  # scipy's codes; its fifth includes "unbounded or infeasible"


@dataclass(frozen=True)
class Verdict:
    """What HiGHS made of the problem."""

    agrees: bool | None  # None if HiGHS could not decide, or our search stopped at a limit
    status: str  # "optimal", "infeasible", "unbounded", "undecided" or "out of range" (a number is too large)
    objective: float | None  # in the problem's own sense, with its constant


def check(run: SearchRun, seconds: float = 2) -> Verdict:
    """Give the run's problem to HiGHS for at most about `seconds`, and compare the answers."""
    problem = run.problem
    if _largest_number(problem) >= LARGEST:
        return Verdict(None, "out of range", None)
    status, value = _solve(problem, seconds)
    objective = None if value is None else float(problem.own_sense(Q(value)))
    if status == "undecided" or run.end.status == "limit":
        return Verdict(None, status, objective)
    agrees = status == run.end.status
    if agrees and value is not None and (best := run.end.incumbent):
        agrees = abs(best.value - Q(value)) <= TOLERANCE * max(1, abs(value))
    return Verdict(bool(agrees), status, objective)


def _largest_number(problem: Problem) -> Q:
    numbers = [number for v in problem.variables for number in (v.cost, v.lower, v.upper)]
    numbers += [number for row in problem.rows for number in (*row.coefficients, row.lower, row.upper)]
    return max((abs(number) for number in numbers if number), default=Q(0))


@lru_cache(maxsize=8)  # a change of options asks about the same problem again
def _solve(problem: Problem, seconds: float) -> tuple[str, float | None]:
    """HiGHS's status, and its least f."""
    if not problem.variables:
        return "undecided", None
    from scipy.optimize import milp

    arguments, deadline = milp_arguments(problem), time.monotonic() + seconds

    def ask(presolve: bool = True, **changes: Any) -> Any:
        options = {"mip_rel_gap": 0, "presolve": presolve, "time_limit": max(deadline - time.monotonic(), 0)}
        return milp(**arguments | changes, options=options)

    relaxation, answer = ask(presolve=False, integrality=None), ask()
    if answer.status not in (SOLVED, STOPPED):  # its presolve has called feasible problems infeasible
        answer = ask(presolve=False)
    # HiGHS may not tell unbounded from infeasible, and has called unbounded problems solved. So ask separately
    # whether there is a feasible point, and whether the relaxation is unbounded.
    any_point = answer if answer.status in (SOLVED, STOPPED) else ask(c=[0] * len(problem.variables))
    if any_point.status == INFEASIBLE:
        return "infeasible", None
    if any_point.x is not None and relaxation.status == UNBOUNDED:
        return "unbounded", None
    return ("optimal", float(answer.fun)) if answer.status == SOLVED else ("undecided", None)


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
