"""A whole run of Algorithm 2 on a problem, with its events kept."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from parambb.model import INF, Extended, Problem, Vector
from parambb.solver.algorithm2 import Search
from parambb.solver.binding import Binding
from parambb.solver.enclosure import Enclosure, divisibility_proof, enclose
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.node import Node
from parambb.solver.options import Options
from parambb.solver.progress import Watcher
from parambb.solver.rules import BOUNDS
from parambb.solver.search_events import Bounded, Chosen, Divided, SearchEvent, Stopped

PROOF_SECONDS = 1  # for the divisibility proof, once a search has met its limit


@dataclass(frozen=True)
class SearchRun:
    """A run of Algorithm 2."""

    problem: Problem
    options: Options
    enclosure: Enclosure
    events: tuple[SearchEvent, ...] = field(repr=False)

    @property
    def end(self) -> Stopped:
        assert isinstance(self.events[-1], Stopped)
        return self.events[-1]

    @cached_property
    def nodes(self) -> list[Node]:
        """The rectangles that were bounded, by number."""
        return [node for event in self.events if isinstance(event, Bounded) for node in event.nodes]

    @property
    def point(self) -> Vector | None:
        """The incumbent, in the order of the problem's variables."""
        best = self.end.incumbent
        return self.problem.point(best.x, best.y) if best else None

    @property
    def objective(self) -> Extended | None:
        """The incumbent's value, in the problem's own sense. An unbounded problem has none."""
        best = self.end.incumbent
        return None if best is None or self.end.status == "unbounded" else self.problem.own_sense(best.value)

    def binding(self, node: Node) -> Binding | None:
        """How sides of H raise a node's LP above the plain relaxation with the cuts on its path, if they do."""
        t = node.t if BOUNDS[self.options.bound].lam == 1 else None
        return self.enclosure.binding(self.problem, node.rectangle, t)


class Searching:
    """A run of Algorithm 2 under way. Iterate to watch it; it can be left, stopped, and taken up again."""

    def __init__(
        self,
        problem: Problem,
        options: Options,
        trace: bool = True,
        meter: Meter | None = None,
        enclosure: Enclosure | None = None,
    ) -> None:
        """`enclosure` saves finding H again, after a search with the same root and first incumbent."""
        self.problem, self.options = problem, options
        self.meter = meter or Meter(options.time_limit)
        try:
            given = options.first_incumbent(problem, self.meter)
            self.enclosure = enclosure or enclose(problem, self.meter, given, options.root)
        except TimeUpError:
            self.enclosure = Enclosure(None, verdict="time")
        self.meter.pivots = 0  # those spent on H are no part of the search
        self._events: list[SearchEvent] = []
        self._rest = self._steps(trace)

    def __iter__(self) -> Iterator[SearchEvent]:
        for event in self._rest:
            self._events.append(event)
            yield event

    def finish(self) -> SearchRun:
        self._events += self._rest
        *steps, end = self._events
        while steps and isinstance(steps[-1], Chosen | Divided):  # the time ran out in step d)
            steps.pop()
        return SearchRun(self.problem, self.options, self.enclosure, (*steps, end))

    def _steps(self, trace: bool) -> Iterator[SearchEvent]:
        if self.enclosure.h is None:
            yield self._verdict()
            return
        for event in Search(self.problem, self.enclosure.h, self.options, self.meter, trace):
            yield self._at_limit(event) if isinstance(event, Stopped) and event.limit else event

    def _at_limit(self, end: Stopped) -> Stopped:
        """Add what else is known: a point found while H was sought, or a proof that there is none."""
        if self.options.pauses and end.limit == "rectangles":
            return end
        known = self.enclosure.point
        if known and (end.incumbent is None or known.value < end.incumbent.value):
            return replace(end, incumbent=known)
        if end.incumbent is None and (row := divisibility_proof(self.problem, Meter(PROOF_SECONDS))):
            return replace(end, status="infeasible", lowest_bound=INF, limit=None, indivisible=row)
        return end

    def _verdict(self) -> Stopped:
        match self.enclosure.verdict:
            case "unbounded":
                return Stopped("unbounded", self.enclosure.point, -INF, 0, 0)
            case "time":
                return Stopped("limit", self.enclosure.point, -INF, 0, 0, "time")
            case _:
                return Stopped("infeasible", None, INF, 0, 0)


def search(problem: Problem, options: Options | None = None, trace: bool = True) -> SearchRun:
    return Searching(problem, options or Options(), trace).finish()


def watched_search(problem: Problem, options: Options, meter: Meter, show: Watcher) -> SearchRun:
    """`show` is told how far it is towards its limit on rectangles."""
    show(0, "Finding H, and bounding it")
    searching = Searching(problem, options, meter=meter)
    for event in searching:
        if isinstance(event, Bounded):
            count = event.nodes[-1].number + 1
            show(count / options.max_rectangles, f"Searching: {count:,} rectangles")
    return searching.finish()
