"""A first incumbent that the user gives: completed, and checked."""

from collections.abc import Mapping
from dataclasses import replace

from parambb.model import ONE, InputError, Problem, Q, Vector
from parambb.solver.meter import Meter
from parambb.solver.node import Incumbent
from parambb.solver.simplex import Infeasible, minimise
from parambb.solver.tableau import Tableau


def given_point(problem: Problem, given: Mapping[str, Q], meter: Meter) -> Incumbent:
    point = _completed(problem, given, meter)
    if fault := problem.violation(point):
        raise _not_feasible(fault)
    return Incumbent(problem.f(point), tuple(point[j] for j in problem.x), tuple(point[j] for j in problem.y))


def _completed(problem: Problem, given: Mapping[str, Q], meter: Meter) -> Vector:
    """The given values, with 0 for an x that is left out. An LP finds the y that are left out."""
    values = [Q(given.get(v.name, 0)) if v.integer or v.name in given else None for v in problem.variables]
    held = tuple(
        variable if value is None else replace(variable, lower=value, upper=value, integer=False)
        for variable, value in zip(problem.variables, values, strict=True)
    )
    tableau = Tableau.of(replace(problem, variables=held), (), (), meter)
    if isinstance(minimise(tableau, ONE), Infeasible):
        left_out = [j for j, value in enumerate(values) if value is None]
        settled = tuple(row for row in problem.rows if not any(row.coefficients[j] for j in left_out))
        unheld = tuple(
            replace(v, lower=None, upper=None) if j in left_out else v for j, v in enumerate(problem.variables)
        )
        fault = Problem(unheld, settled).violation(tableau.y)
        raise _not_feasible(fault or "no values of the continuous variables left out meet all the rows")
    return tableau.y


def _not_feasible(fault: str) -> InputError:
    return InputError(f"The first incumbent is not feasible: {fault}.", "Change it, or give none.")
