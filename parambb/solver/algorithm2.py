"""Algorithm 2: branch and bound over rectangles, step for step as in the paper."""

from collections.abc import Iterator
from itertools import count
from typing import Literal

from parambb.model import INF, Extended, Problem, Rectangle
from parambb.solver.bounder import Bounder, checked_split
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.node import Incumbent, Node
from parambb.solver.options import Options
from parambb.solver.pool import Pool
from parambb.solver.search_events import (
    Bounded,
    Chosen,
    Deleted,
    Divided,
    SearchBegun,
    SearchEvent,
    Status,
    Stopped,
    Tested,
    Updated,
)


class Search:
    """One search of H. Its events end with Stopped, which is the only one if `trace` is off."""

    def __init__(self, problem: Problem, h: Rectangle, options: Options, meter: Meter, trace: bool) -> None:
        self.problem, self.h, self.options, self.meter, self.trace = problem, h, options, meter, trace
        self.incumbent = options.first_incumbent(problem)
        self.gamma: Extended = self.incumbent.value if self.incumbent else INF
        self.unit = options.rounding_unit(problem)
        self.pool = Pool(options.selection, self.unit)
        self.bounder = Bounder(problem, options, meter)

    def __iter__(self) -> Iterator[SearchEvent]:
        try:
            yield from self._steps()
        except TimeUpError:
            yield self._stop("limit", "time")

    def _steps(self) -> Iterator[SearchEvent]:
        pool, bounder, subdivide, trace = self.pool, self.bounder, self.options.subdivision, self.trace

        if trace:  # Initial step
            yield SearchBegun(self.h, self.incumbent)
        [root] = nodes = bounder.root(self.h, self.gamma)
        yield from self._test(None, nodes)
        pool.add(nodes)

        for k in count():
            if root.bound == -INF and self.incumbent:  # the ray that lowers μ1 lowers f from any feasible point
                yield self._stop("unbounded")
                return

            deleted = pool.delete(self.gamma)  # a)
            bounder.forget(deleted)
            if trace:
                yield Deleted(k, tuple(deleted), self.gamma, self.unit)

            if not pool:  # b)
                yield self._stop("optimal" if self.incumbent else "infeasible")
                return
            if bounder.count + 2 > self.options.max_rectangles:
                yield self._stop("limit", "rectangles")
                return
            node = pool.choose()
            if trace:
                yield Chosen(k, node)

            split = checked_split(subdivide(self.problem, node), node)  # c)
            if trace:
                yield Divided(k, node, split)

            halves = bounder.halves(node, split, self.gamma)  # d)
            yield from self._test(k, halves)  # e)

            pool.remove(node)  # f)
            pool.add(halves)
            if trace:
                yield Updated(k, node, tuple(halves))

    def _test(self, k: int | None, nodes: list[Node]) -> list[SearchEvent]:
        """Let the integer points met while bounding improve γ. Returns the events of steps d) and e)."""
        points, before = self.bounder.take_points(), self.gamma
        improved: Incumbent | None = None
        for point in points:
            if point.value < self.gamma:
                self.incumbent = improved = point
                self.gamma = point.value
        return (
            [Bounded(k, tuple(nodes)), Tested(k, tuple(nodes), tuple(points), before, improved)] if self.trace else []
        )

    def _stop(self, status: Status, limit: Literal["rectangles", "time"] | None = None) -> Stopped:
        lowest = min(self.gamma, self.pool.lowest_bound) if self.bounder.count else -INF
        return Stopped(status, self.incumbent, lowest, self.bounder.count, self.meter.pivots, limit)
