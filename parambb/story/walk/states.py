"""What is known at each step of Algorithm 1, or at each λ that is explored. Words, tables and figures all read it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, assert_never

from parambb.model import INF, ONE, Extended, Q, Vector, is_finite
from parambb.solver import WalkRun
from parambb.solver import walk_events as events
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Piece, Side
from parambb.solver.walks import pieces_found


class Vertex(NamedTuple):
    """A solution of Q1, with its costs s = cᵀt and w = dᵀy."""

    t: Vector
    s: Q
    w: Q

    @classmethod
    def of(cls, found: Piece | events.Solved) -> "Vertex":
        return cls(found.t, found.s, found.w)


class Stop(NamedTuple):
    """A λ that the walk has moved to, with μ there."""

    lam: Q
    mu: Q
    vertex: Vertex
    gap_side: Side | None


class Segment(NamedTuple):
    """constant + slope·λ, from λ = start to end, which may be infinite."""

    start: Q
    end: Extended
    constant: Q
    slope: Q
    gap_side: Side | None = None

    def at(self, lam: Q) -> Q:
        return self.constant + self.slope * lam


@dataclass(frozen=True)
class WalkState:
    """The low side of a cost gap is the one that walks Right, and the high side the one that walks Left."""

    costs: CostRange  # the range in use, which a cost gap narrows
    pieces: tuple[Piece, ...] = ()  # of μ1, in the order found
    active: tuple[Piece, ...] = ()  # those that this step is about
    segments: tuple[Segment, ...] = ()  # of μ, in the order found: each once its slope has been worked out
    judged: tuple[Segment, ...] = ()  # those whose slopes decide this step
    lam: Q | None = None
    vertex: Vertex | None = None
    stops: tuple[Stop, ...] = ()
    bracket: events.Bracketed | None = None
    gap: events.GapFound | None = None
    sides: tuple[events.SideBegun, ...] = ()
    endless: tuple[Side, ...] = ()  # the ways in which μ has been found to rise for ever
    bound: Extended | None = None  # once the walk has ended, or has found that there is none to make

    @property
    def gap_side(self) -> Side | None:
        return self.sides[-1].side if self.sides else None

    def best(self, gap_side: Side | None) -> Stop:
        """The last stop, on one side of a cost gap or with none."""
        return next(stop for stop in reversed(self.stops) if stop.gap_side is gap_side)

    def side_bound(self, gap_side: Side) -> Extended:
        """The best so far, on one side of a cost gap."""
        return INF if gap_side in self.endless else self.best(gap_side).mu

    @property
    def top(self) -> Stop | None:
        """The stop that gives the bound, once that is known and finite."""
        bests = [self.best(begun.side) for begun in self.sides if begun.side not in self.endless] or self.stops[-1:]
        return next((stop for stop in bests if stop.mu == self.bound), None)

    def moved_to(self, lam: Q, vertex: Vertex) -> "WalkState":
        stop = Stop(lam, vertex.w + lam * vertex.s + self.costs.mu2(lam), vertex, self.gap_side)
        return replace(self, lam=lam, vertex=vertex, stops=(*self.stops, stop))


def walk_states(run: WalkRun) -> list[WalkState]:
    """One for each event."""
    states = [WalkState(CostRange.of(run.problem.c, run.rectangle))]
    for event in run.events:
        states.append(_after(event, states[-1]))
    if top := states[-1].top:  # however far the trace has gone, a run ends on its result
        states[-1] = replace(states[-1], lam=top.lam, vertex=top.vertex)
    return states[1:]


def explored_states(run: WalkRun, lambdas: Iterable[Q]) -> list[WalkState]:
    """With all of μ1 known, one for each of some ascending λ. Two pieces are active at a breakpoint."""
    costs = CostRange.of(run.problem.c, run.rectangle)
    whole = WalkState(costs, run.pieces, segments=tuple(_of_pieces(run.pieces, costs)))
    states, first = [], 0
    for lam in lambdas:
        while not run.pieces[first].covers(lam):
            first += 1
        active = {piece.s: piece for piece in run.pieces[first : first + 2] if piece.covers(lam)}
        states.append(replace(whole, active=tuple(active.values()), lam=lam, vertex=Vertex.of(run.pieces[first])))
    return states


def _after(event: events.WalkEvent, before: WalkState) -> WalkState:
    found = pieces_found(event)
    new = found if isinstance(event, events.Traced) else [piece for piece in found if piece not in before.pieces]
    now = replace(before, pieces=(*before.pieces, *new), active=found, judged=())
    match event:
        case events.Solved():
            return now.moved_to(event.lam, Vertex.of(event))
        case events.Unsolvable():
            return replace(now, bound=event.mu1)
        case events.Bracketed():
            return replace(now, bracket=event)
        case events.Advanced():
            return replace(now, vertex=Vertex.of(event.piece))
        case events.Decided():
            return _decided(event, now)
        case events.GapFound():
            return replace(now, gap=event)
        case events.SideBegun():
            return replace(now, costs=event.costs, sides=(*now.sides, event)).moved_to(ONE, now.stops[0].vertex)
        case events.WalkEnded():
            rest = [] if now.sides else [s for s in _of_pieces(now.pieces, now.costs) if s not in now.segments]
            now = replace(now, bound=event.bound, segments=(*now.segments, *rest))
            return replace(now, lam=top.lam, vertex=top.vertex) if (top := now.top) else now
        case events.Traced():
            segments = () if now.sides else tuple(_of_pieces(found, now.costs))
            vertex = Vertex.of(event.piece)
            return replace(now, segments=(*now.segments, *segments), lam=event.piece.start, vertex=vertex)
        case events.WalkBegun() | events.CutShort():
            return now
        case _:
            assert_never(event)


def _decided(event: events.Decided, now: WalkState) -> WalkState:
    pieces = judged_pieces(event, now)
    judged = tuple(_beyond(event.lam, piece, event.costs, now.gap_side) for piece in pieces)
    now = replace(now, active=pieces, judged=judged, segments=(*now.segments, *judged))
    if not is_finite(event.to):
        return replace(now, endless=(*now.endless, event.piece.side))
    return now if event.to == event.lam else now.moved_to(event.to, Vertex.of(event.piece))


def judged_pieces(event: events.Decided, state: WalkState) -> tuple[Piece, ...]:
    """Start looks both ways, but a side of a cost gap changes μ only one way."""
    if not event.case.startswith("start"):
        return (event.piece,)
    assert state.bracket
    return tuple(piece for piece in (state.bracket.left, state.bracket.right) if state.gap_side in (None, piece.side))


def _beyond(lam: Q, piece: Piece, costs: CostRange, gap_side: Side | None = None) -> Segment:
    """μ from λ, along a piece of μ1, to where it next bends."""
    slope = costs.slope(piece, lam)
    return Segment(lam, costs.next_breakpoint(piece, lam), costs.mu(piece, lam) - slope * lam, slope, gap_side)


def _of_pieces(pieces: Iterable[Piece], costs: CostRange) -> Iterator[Segment]:
    """μ over some pieces of μ1. One that has λ = 1 within it gives two segments."""
    for piece in pieces:
        yield (first := _beyond(piece.start, piece, costs))
        if first.end != piece.end:
            yield _beyond(ONE, piece, costs)


def breakpoint_indices(pieces: Iterable[Piece], start: Q) -> dict[Q, int]:
    """The k of each λₖ. The paper counts the breakpoints of μ1 outward from λ₀, so a later find renames none."""
    ends = sorted({start, *(piece.end for piece in pieces if is_finite(piece.end))})
    origin = ends.index(start)
    return {lam: position - origin for position, lam in enumerate(ends)}
