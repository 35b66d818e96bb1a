"""The shadow that the relaxation's feasible set casts on a plane, found exactly by one LP after another."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

from parambb.model import ONE, ZERO, Problem, Q, Rectangle, Row, dot
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.simplex import minimise, primal
from parambb.solver.tableau import Tableau

Corner: TypeAlias = tuple[Q, Q]
WORK = 400_000  # pivots times cells of the tableau; a problem that needs more is drawn without its outline


class _Allowance(Meter):
    """Counts pivots and not seconds, so that a picture is the same on a busy machine."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self.most = WORK // ((len(problem.rows) + 2) * (len(problem.variables) + 2))

    def check(self) -> None:
        if self.pivots > self.most:
            raise TimeUpError


def in_x(problem: Problem, rectangle: Rectangle, across: int, up: int | None) -> list[Corner] | None:
    """On two axes of x, or on one. Empty if no point is feasible, and None if that is too much work."""
    first, second = ([Q(int(k == axis)) for k in range(len(problem.variables))] for axis in (across, up))
    return _shadow(problem, rectangle, first, second)


def in_costs(problem: Problem, rectangle: Rectangle, top: Q) -> list[Corner] | None:
    """On the plane (cᵀt, dᵀy), as far up as `top`. The least dᵀy must be finite."""
    no_c, no_d = [ZERO] * len(problem.x), [ZERO] * len(problem.y)
    capped = replace(problem, rows=(*problem.rows, Row("", problem.point(no_c, problem.d), upper=top)))
    return _shadow(capped, rectangle, [*problem.c, *no_d], [*no_c, *problem.d])


def holds(corners: Sequence[Corner], point: tuple[int, int]) -> bool:
    """Whether a shadow, which may be a segment or a point, holds a point."""
    if not corners or any(not min(c[j] for c in corners) <= point[j] <= max(c[j] for c in corners) for j in (0, 1)):
        return False
    sides = zip(corners, [*corners[1:], corners[0]], strict=True)
    return all((b[0] - a[0]) * (point[1] - a[1]) >= (b[1] - a[1]) * (point[0] - a[0]) for a, b in sides)


def _shadow(problem: Problem, rectangle: Rectangle, first: list[Q], second: list[Q]) -> list[Corner] | None:
    """The corners, anticlockwise. `first` and `second` are linear functions of (t, y), bounded on the set."""
    tableau, p = Tableau.of(problem, rectangle.lower, rectangle.upper, _Allowance(problem)), len(problem.x)

    def furthest(way: Corner) -> Corner:
        costs = [-way[0] * a - way[1] * b for a, b in zip(first, second, strict=True)]
        tableau.price(costs[:p], costs[p:])
        primal(tableau, ONE)
        return dot(first, tableau.t + tableau.y), dot(second, tableau.t + tableau.y)

    try:
        minimise(tableau, ONE)
        if not tableau.is_feasible:
            return []
        corners = list(dict.fromkeys(map(furthest, ((-ONE, ZERO), (ZERO, -ONE), (ONE, ZERO), (ZERO, ONE)))))
        done = 0  # the sides before this corner are sides of the shadow
        while done < len(corners) and len(corners) > 1:
            a, b = corners[done], corners[(done + 1) % len(corners)]
            outward = b[1] - a[1], a[0] - b[0]
            if dot(outward, found := furthest(outward)) > dot(outward, a):
                corners.insert(done + 1, found)
            else:
                done += 1
    except TimeUpError:
        return None
    return corners
