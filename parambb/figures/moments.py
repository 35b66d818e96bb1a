"""What is known at each step of Algorithm 1, or at each λ that is explored, for its figures to draw."""

from dataclasses import dataclass, replace
from math import ceil, floor
from typing import NamedTuple, assert_never

from parambb.figures.geometry import padded, round_step
from parambb.model import INF, ONE, ZERO, Extended, Q, Vector, is_finite
from parambb.solver import WalkRun
from parambb.solver import walk_events as events
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Piece, Side
from parambb.solver.runs import pieces_found


class Vertex(NamedTuple):
    """A solution of Q1, with its costs s = cᵀt and w = dᵀy."""

    t: Vector
    s: Q
    w: Q


class Stop(NamedTuple):
    """A λ where the walk has stood, with μ there."""

    lam: Q
    mu: Q
    side: Side | None  # of a cost gap


@dataclass(frozen=True)
class Moment:
    costs: CostRange  # the range in use, which a cost gap narrows
    known: tuple[Piece, ...] = ()
    active: tuple[Piece, ...] = ()  # the pieces that the step looks at
    lam: Q | None = None
    vertex: Vertex | None = None
    stops: tuple[Stop, ...] = ()
    judged: tuple[tuple[Piece, Q], ...] = ()  # the slopes of μ that decide the step: on a piece, beyond a λ
    gap: events.GapFound | None = None
    sides: tuple[events.SideBegun, ...] = ()
    endless: tuple[Side, ...] = ()  # the sides where μ has been found to rise for ever
    bound: Extended | None = None  # once the walk has ended, or has found that there is none to make

    @property
    def side(self) -> Side | None:
        return self.sides[-1].side if self.sides else None

    def standing_at(self, lam: Q, vertex: Vertex) -> "Moment":
        stop = Stop(lam, vertex.w + lam * vertex.s + self.costs.mu2(lam), self.side)
        return replace(self, lam=lam, vertex=vertex, stops=(*self.stops, stop))


def vertex_of(found: Piece | events.Solved) -> Vertex:
    return Vertex(found.t, found.s, found.w)


def walked(run: WalkRun) -> list[Moment]:
    moments, now = [], Moment(CostRange.of(run.problem.c, run.rectangle))
    first: Vertex | None = None
    for event in run.events:
        found = pieces_found(event)
        known = (*now.known, *(piece for piece in found if piece not in now.known))
        before, now = now, replace(now, known=known, active=found, judged=())
        match event:
            case events.Solved():
                now = now.standing_at(event.lam, first := vertex_of(event))
            case events.Unsolvable():
                now = replace(now, bound=event.mu1)
            case events.Advanced():
                now = replace(now, vertex=vertex_of(event.piece))
            case events.Traced():
                now = replace(now, lam=event.piece.start, vertex=vertex_of(event.piece))
            case events.Decided():
                pieces = before.active if event.case == "start-a" else (event.piece,)
                now = replace(now, active=pieces, judged=tuple((piece, event.lam) for piece in pieces))
                if not is_finite(event.to):
                    now = replace(now, endless=(*now.endless, event.piece.side))
                elif event.to != event.lam:
                    now = now.standing_at(event.to, vertex_of(event.piece))
            case events.GapFound():
                now = replace(now, gap=event)
            case events.SideBegun():
                assert first
                now = replace(now, costs=event.costs, sides=(*now.sides, event), lam=ONE, vertex=first)
            case events.WalkEnded():
                now = replace(now, bound=event.bound)
            case events.WalkBegun() | events.Bracketed() | events.CutShort():
                pass
            case _:
                assert_never(event)
        moments.append(now)
    return moments


def explored(run: WalkRun) -> list[Moment]:
    """With all of μ1 known: every breakpoint, 0 and 1, and some sixty round values of λ between."""
    whole = Moment(CostRange.of(run.problem.c, run.rectangle), run.pieces)
    low, high = lambda_range([whole], everything=True)
    step = Q(f"{round_step(high - low, 90):.0e}")
    grid = (step * k for k in range(ceil(low / float(step)), floor(high / float(step)) + 1))
    moments = []
    for lam in sorted({ZERO, ONE, *run.breakpoints, *grid}):
        here = {piece.s for piece in run.pieces if piece.covers(lam)}
        active = tuple(piece for piece in run.pieces if piece.s in here)
        moments.append(replace(whole, active=active, lam=lam, vertex=vertex_of(active[0])))
    return moments


def bends(known: tuple[Piece, ...]) -> dict[Q, Piece]:
    """The breakpoints of μ1 that are known, each with a piece that ends or starts there."""
    found = {piece.end: piece for piece in known if is_finite(piece.end)}
    slopes: dict[Q, Q] = {}
    for piece in known:  # λ0 starts two pieces, which may lie on one line
        if slopes.setdefault(piece.start, piece.s) != piece.s:
            found[piece.start] = piece
    return found


def lambda_range(moments: list[Moment], everything: bool) -> tuple[float, float]:
    """Where the walk goes, and the breakpoints near it. One far away would squeeze the others together."""
    last = moments[-1]
    shown = {ONE, *(stop.lam for stop in last.stops)}
    if len(shown) == 1 or not last.sides:
        shown.add(ZERO)
    low, high = min(shown), max(shown)
    for lam in sorted(bends(last.known), key=lambda lam: abs(lam - 1)):
        if max(low - lam, lam - high) <= (12 if everything else 2) * (high - low):
            low, high = min(low, lam), max(high, lam)
    return padded((low, high), 0.16, 0.16)


def known_span(moment: Moment) -> tuple[Extended, Extended]:
    """The λ from and to which μ1 is known."""
    ends = [end for piece in moment.known for end in (piece.start, piece.end)] + [stop.lam for stop in moment.stops]
    return min(ends, default=INF), max(ends, default=INF)
