"""Searches that run before there is an H, where x can grow without end. They show where H may be cut off."""

from dataclasses import dataclass, replace
from math import isqrt, prod
from typing import TypeAlias, cast

from parambb.model import INF, ZERO, Problem, Rectangle, Vector, ceil, floor
from parambb.solver.algorithm2 import Search
from parambb.solver.costs import common_measure, cost_unit, rounded_up
from parambb.solver.meter import Meter
from parambb.solver.node import Incumbent, Node
from parambb.solver.options import Options
from parambb.solver.rules import Lowest
from parambb.solver.search_events import Bounded, Stopped

Corners: TypeAlias = tuple[list[int | None], list[int | None]]  # lower and upper, with None for an open end

RADII = (1, 2, 4, 8, 16, 64, 256, 10**3, 10**4, 10**6, 10**9)  # of the boxes in which a feasible point is sought
DIVE = Options(split="most-fractional", select="depth-first", max_rectangles=601)  # the search of each box
TEXTBOOK = Options(preset="textbook", max_rectangles=2_001)
OPEN_RECTANGLES, NEARBY_RECTANGLES = 2_001, 10_001  # the limits of the two searches for an optimal point


@dataclass(frozen=True)
class Scouted:
    ended: bool  # then the scout's best point is optimal, or there is no feasible point
    nodes: list[Node]


class Scout:
    """Runs the searches, and keeps the best feasible point that any of them has met."""

    def __init__(self, problem: Problem, meter: Meter, given: Incumbent | None) -> None:
        self.problem, self.meter, self.best = problem, meter, given
        self._sought = problem

    def ignore_costs(self) -> None:
        """From now on any feasible point will do, as the relaxation is unbounded."""
        self._sought = replace(self.problem, variables=tuple(replace(v, cost=ZERO) for v in self.problem.variables))

    def search(self, corners: Corners, options: Options) -> Scouted:
        lower = tuple(cast(int, -INF) if u is None else u for u in corners[0])
        upper = tuple(cast(int, INF) if v is None else v for v in corners[1])
        *events, end = Search(self._sought, Rectangle(lower, upper), options, self.meter, trace=True)
        assert isinstance(end, Stopped)
        if found := end.incumbent:
            value = self.problem.f(self.problem.point(found.x, found.y))
            if self.best is None or value < self.best.value:
                self.best = Incumbent(value, found.x, found.y)
        self.meter.check()
        nodes = [node for event in events if isinstance(event, Bounded) for node in event.nodes]
        return Scouted(end.status != "limit", nodes)

    def seek_feasible(self, corners: Corners, centre: Vector) -> None:
        """Search ever larger boxes round the centre, until a point is known."""
        for radius in RADII:
            if self.best is None:
                self.search(_around(centre, radius, corners), DIVE)

    def seek_optimal(self, corners: Corners, centre: Vector) -> bool:
        """Whether the best point is now proved optimal, or the problem infeasible. `centre` solves the relaxation.

        Bounds are rounded, and equal ones take turns, so that one endless branch cannot hold up the others.
        """
        unit = cost_unit(self._sought)
        select = Lowest(lambda node: rounded_up(node.bound, unit))
        nearby = _around(centre, _proximity(self.problem) + 1, corners)
        for box, limit in (corners, OPEN_RECTANGLES), (nearby, NEARBY_RECTANGLES):
            options = replace(TEXTBOOK, select=select, round_bounds=True, max_rectangles=limit, incumbent=self._named())
            if self.search(box, options).ended:
                return True
        return False

    def _named(self) -> dict[str, object] | None:
        if self.best is None:
            return None
        point = self.problem.point(self.best.x, self.best.y)
        return {variable.name: value for variable, value in zip(self.problem.variables, point, strict=True)}


def _around(centre: Vector, radius: int, corners: Corners) -> Corners:
    """The integer points nearer to the centre than `radius`, within the corners."""
    low = [floor(t) - radius + 1 for t in centre]
    high = [ceil(t) + radius - 1 for t in centre]
    return (
        [a if u is None else max(a, u) for a, u in zip(low, corners[0], strict=True)],
        [b if v is None else min(b, v) for b, v in zip(high, corners[1], strict=True)],
    )


def _proximity(problem: Problem) -> int:
    """If there is an optimal point, there is one this near to any solution of the relaxation, in each variable.

    That is n·Δ, by the theorem of Cook, Gerards, Schrijver and Tardos, where Δ bounds the minors of order below n
    of the rows in whole numbers. Hadamard's inequality gives a Δ.
    """
    n = len(problem.variables)
    rows = {row.coefficients for row in problem.rows if any(row.coefficients)}
    squares = sorted((ceil(sum((a * a for a in row), ZERO) / common_measure(row) ** 2) for row in rows), reverse=True)
    return n * isqrt(prod(squares[: n - 1]))
