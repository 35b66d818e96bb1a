"""The proof by divisibility that no integer point is feasible."""

from dataclasses import replace

from parambb.model import Problem, Row, ceil, floor
from parambb.solver.costs import common_measure
from parambb.solver.simplex import extreme
from parambb.solver.tableau import Tableau


def row_with_no_integers(problem: Problem, feasible: Tableau) -> Row | None:
    """A row on x alone, with its range in the relaxation, if no integers put it in that range.

    On integers such a row takes only multiples of its coefficients' common measure.
    """
    for row in problem.rows:
        if problem.part(row) == "D" and (measure := common_measure(row.coefficients)):
            lower, upper = (extreme(feasible, [row.coefficients[j] for j in problem.x], up) for up in (False, True))
            if lower is not None and upper is not None and ceil(lower / measure) > floor(upper / measure):
                return replace(row, lower=lower, upper=upper)
    return None
