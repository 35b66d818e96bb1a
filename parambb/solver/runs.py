"""Whole runs of the two algorithms on a problem, with their events kept."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from parambb.model import INF, ONE, ZERO, Extended, InputError, Problem, Q, Rectangle, Vector, is_finite
from parambb.solver import algorithm1
from parambb.solver.algorithm2 import Search
from parambb.solver.bounder import inherited_tableau
from parambb.solver.costs import CostRange
from parambb.solver.enclosure import Enclosure, enclose
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.node import Node
from parambb.solver.options import Options
from parambb.solver.parametric import Mu1, Piece, Side
from parambb.solver.remarks import Remarks
from parambb.solver.search_events import Bounded, Chosen, Divided, SearchEvent, Stopped
from parambb.solver.tableau import Tableau
from parambb.solver.walk_events import (
    Advanced,
    Bracketed,
    Case,
    Decided,
    Solved,
    Traced,
    WalkBegun,
    WalkEnded,
    WalkEvent,
)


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
        """By number."""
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


class Searching:
    """A run of Algorithm 2 under way. Iterate to watch it; it can be left, stopped, and taken up again."""

    def __init__(self, problem: Problem, options: Options, trace: bool = True, meter: Meter | None = None) -> None:
        self.problem, self.options = problem, options
        self.meter = meter or Meter(options.time_limit)
        try:
            self._given = options.first_incumbent(problem, self.meter)
            self.enclosure = enclose(problem, self.meter, self._given)
        except TimeUpError:
            self._given, self.enclosure = None, Enclosure(None, verdict="time")
        self.meter.pivots = 0  # those spent on H are no part of the search
        self._events: list[SearchEvent] = []
        h = self.enclosure.h
        self._rest = iter([self._verdict()] if h is None else Search(problem, h, options, self.meter, trace))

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

    def _verdict(self) -> Stopped:
        match self.enclosure.verdict:
            case "unbounded":
                return Stopped("unbounded", self.enclosure.point, -INF, 0, 0)
            case "time":
                return Stopped("limit", self._given, -INF, 0, 0, "time")
            case _:
                return Stopped("infeasible", None, INF, 0, 0)


def search(problem: Problem, options: Options | None = None, trace: bool = True) -> SearchRun:
    return Searching(problem, options or Options(), trace).finish()


@dataclass(frozen=True)
class WalkRun:
    """A run of Algorithm 1 on one rectangle."""

    problem: Problem
    rectangle: Rectangle
    name: str  # "H", "M" or "M6"
    gap: bool  # whether this is the cost-gap bound
    start: Q
    bound: Extended
    events: tuple[WalkEvent, ...] = field(repr=False)
    pieces: tuple[Piece, ...] = field(repr=False)  # all of μ1, left to right; λ0 cuts one in two

    @property
    def cases(self) -> list[Case]:
        return [event.case for event in self.events if isinstance(event, Decided)]

    @property
    def breakpoints(self) -> list[Q]:
        """All of μ1's, ascending."""
        ends = {piece.end for piece in self.pieces if is_finite(piece.end)}
        if len({piece.s for piece in self.pieces if piece.start == self.start}) > 1:
            ends.add(self.start)
        return sorted(ends)


def walk(
    problem: Problem,
    where: Rectangle | Node,
    options: Options | None = None,
    *,
    start: Q | None = None,
    trace_rest: bool = False,
    name: str = "M",
    meter: Meter | None = None,
) -> WalkRun:
    """Algorithm 1 for a rectangle, or for a node just as the search with these options bounded it.

    `trace_rest` adds the pieces that the bound did not need. Raises TimeUpError at the options' time limit,
    or at the meter's if one is given.
    """
    options = options or Options()
    gap = options.bound == "cost-gap"
    if start is None:
        start = ZERO if options.bound == "tien-muu" else ONE
    if gap and start != 1:
        raise InputError("The cost-gap bound always starts at λ = 1.", "Give no start, or choose the published bound.")
    meter = meter or Meter(options.time_limit)
    if isinstance(where, Node):
        rectangle, name, remarks = where.rectangle, f"M{where.number}", options.remarks(where.gamma)
        tableau = inherited_tableau(problem, where, options, meter)
    else:
        _check_inside(problem, where)
        given = options.first_incumbent(problem, meter)
        rectangle, remarks = where, options.remarks(given.value if given else INF)
        tableau = Tableau.of(problem, rectangle.lower, rectangle.upper, meter)
    if isinstance(where, Node) and not gap:
        remarks = Remarks()  # the search made no walk that they could have cut short

    steps, bound = algorithm1.finished(
        algorithm1.cost_gap(tableau, rectangle, remarks)
        if gap
        else algorithm1.climb(tableau, rectangle, start, remarks)
    )
    events: list[WalkEvent] = [WalkBegun(rectangle, CostRange.of(problem.c, rectangle)), *steps, WalkEnded(bound)]

    pieces = _all_pieces(events)
    if trace_rest:
        known = [piece for event in events for piece in pieces_found(event)]
        unknown = [piece for piece in pieces if piece not in known]
        events += map(Traced, sorted(unknown, key=lambda piece: (-piece.side, piece.side * piece.start)))
    return WalkRun(problem, rectangle, name, gap, start, bound, tuple(events), pieces)


def _check_inside(problem: Problem, rectangle: Rectangle) -> None:
    """In Q1 the rectangle takes the place of the stated bounds of x, so it must keep to them."""
    if not len(rectangle.lower) == len(rectangle.upper) == len(problem.x):
        raise InputError(f"A rectangle needs one range for each integer variable: {len(problem.x)} here.")
    for j, u, v in zip(problem.x, rectangle.lower, rectangle.upper, strict=True):
        x = problem.variables[j]
        if (x.lower is not None and u < x.lower) or (x.upper is not None and v > x.upper):
            raise InputError(f"The range [{u},{v}] goes past the bounds of {x.name}.", "Choose a rectangle inside H.")


def pieces_found(event: WalkEvent) -> tuple[Piece, ...]:
    """The pieces of μ1 that a step looks at."""
    if isinstance(event, Bracketed):
        return event.left, event.right
    return (event.piece,) if isinstance(event, Advanced | Traced) else ()


def _all_pieces(events: list[WalkEvent]) -> tuple[Piece, ...]:
    for event in events:
        if isinstance(event, Solved):
            mu1 = Mu1(event.tableau)
            return (*reversed(list(mu1.rest(Side.LEFT))), *mu1.rest(Side.RIGHT))
    return ()
