"""The worked example, solved in each way that the lesson speaks of."""

from typing import Any, TypeVar

from parambb.model import Q
from parambb.player.walks import WalkInput
from parambb.problems.samples import samples
from parambb.solver import Options, WalkRun, search
from parambb.solver.costs import CostRange
from parambb.solver.walk_events import GapFound, Solved

STEM = "delivery"
CLIMB_START = Q(2)  # no breakpoint, and one optimal basis; at 0 there are several
T = TypeVar("T")


def events_of(run: WalkRun, kind: type[T]) -> list[T]:
    return [event for event in run.events if isinstance(event, kind)]


class Example:
    def __init__(self) -> None:
        self.problem = samples()[STEM].problem
        self.search = search(self.problem)
        self.h = self.search.nodes[0].rectangle
        self.costs = CostRange.of(self.problem.c, self.h)
        self.given = WalkInput(self.problem, self.h, Options(), start=CLIMB_START)
        self.published = self.given.run("published")
        self.climb = self.given.run("climb")
        self.gap_walk = self.given.run("cost-gap")
        [self.lp] = events_of(self.published, Solved)  # Q1 on H at λ = 1
        [self.gap] = events_of(self.gap_walk, GapFound)
        assert self.search.end.incumbent
        self.best = self.search.end.incumbent

    def effort(self, **options: Any) -> tuple[int, int]:
        """The rectangles and the pivots of a search with other options."""
        end = search(self.problem, Options(**options), trace=False).end
        return end.rectangles, end.pivots
