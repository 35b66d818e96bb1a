"""A whole run of Algorithm 1 on a rectangle, with its events kept."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple
from weakref import WeakKeyDictionary

from parambb.model import INF, Extended, InputError, Problem, Q, Rectangle, Vector, ceil, floor, is_finite
from parambb.solver import algorithm1
from parambb.solver.bounder import inherited_tableau
from parambb.solver.costs import CostRange, point_costing
from parambb.solver.enclosure import Enclosure, enclose
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.node import Node
from parambb.solver.options import Options
from parambb.solver.parametric import Mu1, Piece, Side
from parambb.solver.remarks import Remarks
from parambb.solver.rules import BOUNDS
from parambb.solver.tableau import Tableau
from parambb.solver.walk_events import (
    Advanced,
    Bracketed,
    Case,
    CutShort,
    Decided,
    SideBegun,
    Solved,
    Traced,
    WalkBegun,
    WalkEnded,
    WalkEvent,
)

# By λ, the solved tableaux of the roots and parents of nodes that have been walked on. Each goes when its node does.
_SOLVED: dict[Q, WeakKeyDictionary[Node, Tableau]] = {}


class WalkResult(NamedTuple):
    """λ*, and the triple that solves Q(λ*, M): the bound is λ*·cᵀt + (1 − λ*)·cᵀx + dᵀy."""

    lam: Q
    x: tuple[int, ...] | None  # w¹ if λ* ≤ 1, else w². Across a cost gap it costs s⁻ or s⁺; None if V is too wide.
    t: Vector  # (t, y) solves Q1 on the piece along which the walk reached λ*
    y: Vector
    side: Side | None  # across a cost gap, the side whose bound is the lower
    cut_short: bool  # Remark 2 ended the walk here, so μ may be higher elsewhere


class _TracedWhenRead:
    """A field of pieces that, unless they are given, are traced when it is first read."""

    def __get__(self, run: "WalkRun | None", owner: type) -> tuple[Piece, ...]:
        if run is None:
            return ()
        if "pieces" not in vars(run):
            vars(run)["pieces"] = _all_pieces(run.events, Meter(run.time_limit))
        pieces: tuple[Piece, ...] = vars(run)["pieces"]
        return pieces

    def __set__(self, run: "WalkRun", pieces: "tuple[Piece, ...] | _TracedWhenRead") -> None:
        if isinstance(pieces, tuple):
            vars(run)["pieces"] = pieces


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
    # All of μ1, left to right; λ0 cuts one in two.
    pieces: _TracedWhenRead = field(default=_TracedWhenRead(), repr=False, compare=False)
    time_limit: float | None = field(default=None, repr=False)  # for tracing `pieces`

    @cached_property
    def result(self) -> WalkResult | None:
        """λ* and the triple. None if the bound is infinite."""
        if not is_finite(self.bound):
            return None
        solved = next(event for event in self.events if isinstance(event, Solved))
        sides = [step for step, event in enumerate(self.events) if isinstance(event, SideBegun)]
        walks = [self.events[a:b] for a, b in pairwise([*sides, None])] or [self.events]
        return next(result for events in walks if (result := self._result(solved, events)))

    def _result(self, solved: Solved, events: tuple[WalkEvent, ...]) -> WalkResult | None:
        """Where one walk ended, if it gave the bound."""
        moves = [event for event in events if isinstance(event, Decided) and event.to != event.lam]
        lam, mu = (moves[-1].to, moves[-1].mu) if moves else (solved.lam, solved.mu)
        if mu != self.bound or not is_finite(lam):
            return None
        at, c, box = moves[-1].piece if moves else solved, self.problem.c, self.rectangle
        cut_short = any(isinstance(event, CutShort) for event in events)
        if isinstance(begun := events[0], SideBegun):
            x = point_costing(begun.costs.d2 if begun.side is Side.RIGHT else begun.costs.d1, c, box)
            return WalkResult(lam, x, at.t, at.y, begun.side, cut_short)
        return WalkResult(
            lam, box.cheapest_corner(c) if lam <= 1 else box.dearest_corner(c), at.t, at.y, None, cut_short
        )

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
        start = BOUNDS[options.bound].lam
    if gap and start != 1:
        raise InputError("The cost-gap bound always starts at λ = 1.", "Give no start, or choose the published bound.")
    meter = meter or Meter(options.time_limit)
    rectangle, name = (where.rectangle, f"M{where.number}") if isinstance(where, Node) else (where, name)
    tableau, remarks = _before_start(problem, where, options, meter)
    steps, bound = algorithm1.finished(
        algorithm1.cost_gap(tableau, rectangle, remarks)
        if gap
        else algorithm1.climb(tableau, rectangle, start, remarks)
    )
    events = WalkBegun(rectangle, CostRange.of(problem.c, rectangle)), *steps, WalkEnded(bound)
    run = WalkRun(problem, rectangle, name, gap, start, bound, events, time_limit=options.time_limit)
    return with_the_rest(run, meter) if trace_rest else run


def _before_start(problem: Problem, where: Rectangle | Node, options: Options, meter: Meter) -> tuple[Tableau, Remarks]:
    """The tableau that Start 1 is to solve, and the remarks in force."""
    if isinstance(where, Node):
        lam = BOUNDS[options.bound].lam
        tableau = inherited_tableau(problem, where, lam, meter, _SOLVED.setdefault(lam, WeakKeyDictionary()))
        # Under any other bound the search made no walk that the remarks could have cut short.
        return tableau, options.remarks(where.gamma) if options.bound == "cost-gap" else Remarks()
    _check_inside(problem, where, outward=options.root == "relaxation")
    given = options.first_incumbent(problem, meter)
    return Tableau.of(problem, where.lower, where.upper, meter), options.remarks(given.value if given else INF)


def with_the_rest(run: WalkRun, meter: Meter | None = None) -> WalkRun:
    """The run, and then the pieces of μ1 that it has not found."""
    known = {piece for event in run.events for piece in pieces_found(event)}
    pieces = _all_pieces(run.events, meter or Meter(run.time_limit))
    unknown = sorted(set(pieces) - known, key=lambda piece: (-piece.side, piece.side * piece.start))
    return replace(run, events=(*run.events, *map(Traced, unknown)), pieces=pieces)


def find_h(problem: Problem, options: Options, meter: Meter) -> Enclosure:
    """H as a search with these options has it. Raises TimeUpError if the time runs out first."""
    enclosure = enclose(problem, meter, options.first_incumbent(problem, meter), options.root)
    if enclosure.verdict == "time":
        raise TimeUpError
    return enclosure


def walk_on_h(
    problem: Problem, options: Options, *, start: Q | None = None, trace_rest: bool = False, meter: Meter | None = None
) -> WalkRun | Enclosure:
    """Algorithm 1 on H. If there is no H, the enclosure that says why."""
    meter = meter or Meter(options.time_limit)
    enclosure = find_h(problem, options, meter)
    if enclosure.h is None:
        return enclosure
    return walk(problem, enclosure.h, options, start=start, trace_rest=trace_rest, name="H", meter=meter)


def _check_inside(problem: Problem, rectangle: Rectangle, outward: bool) -> None:
    """A rectangle keeps to the stated bounds of x, rounded as they are for H."""
    if not len(rectangle.lower) == len(rectangle.upper) == len(problem.x):
        raise InputError(f"A rectangle needs one range for each integer variable: {len(problem.x)} here.")
    for j, u, v in zip(problem.x, rectangle.lower, rectangle.upper, strict=True):
        x = problem.variables[j]
        too_low = x.lower is not None and u < (floor(x.lower) if outward else x.lower)
        if too_low or (x.upper is not None and v > (ceil(x.upper) if outward else x.upper)):
            raise InputError(f"The range [{u},{v}] goes past the bounds of {x.name}.", "Choose a rectangle inside H.")


def pieces_found(event: WalkEvent) -> tuple[Piece, ...]:
    """The pieces of μ1 that a step looks at."""
    if isinstance(event, Bracketed):
        return event.left, event.right
    return (event.piece,) if isinstance(event, Advanced | Traced) else ()


def _all_pieces(events: Sequence[WalkEvent], meter: Meter) -> tuple[Piece, ...]:
    for event in events:
        if isinstance(event, Solved):
            mu1 = Mu1(replace(event.tableau, meter=meter))
            return (*reversed(list(mu1.rest(Side.LEFT))), *mu1.rest(Side.RIGHT))
    return ()
