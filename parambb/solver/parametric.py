"""μ1(λ), found one piece at a time by the parametric-objective simplex method."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum

from parambb.model import INF, ZERO, Extended, Q, Vector, is_finite
from parambb.solver.simplex import Move, make_move, ratio_test
from parambb.solver.tableau import Tableau


class Side(IntEnum):
    LEFT = -1
    RIGHT = 1


@dataclass(frozen=True)
class Basis:
    """A basis met on the walk, with its ratio test on λ."""

    tableau: Tableau
    ratios: dict[int, Q]  # nonbasic variable → the λ at which its reduced cost takes the wrong sign
    move: Move | None  # the pivot due at the nearest of them; None if the basis stays optimal for ever


@dataclass(frozen=True)
class Piece:
    """μ1(λ) = w + λ·s, from λ = start out to λ = end, where (t, y) solves Q1: s = cᵀt and w = dᵀy."""

    side: Side
    start: Q
    end: Extended
    s: Q
    w: Q
    t: Vector
    y: Vector
    bases: tuple[Basis, ...] = field(repr=False, compare=False)  # in order

    def at(self, lam: Q) -> Q:
        return self.w + lam * self.s

    def covers(self, lam: Q) -> bool:
        return min(self.start, self.end) <= lam <= max(self.start, self.end)

    def reaches_past(self, lam: Extended) -> bool:
        return self.end > lam if self.side is Side.RIGHT else self.end < lam


class Mu1:
    """The part of μ1 known so far, which grows outward from the λ where Q1 was solved."""

    def __init__(self, solved: Tableau) -> None:
        assert solved.optimal_at is not None
        self.origin = solved.optimal_at
        self._frontier = {side: solved.copy() for side in Side}  # each side walks with a basis of its own
        self.found: dict[Side, list[Piece]] = {side: [] for side in Side}

    def beyond(self, lam: Q, side: Side) -> Piece:
        """The piece that begins at, or runs through, λ towards one side."""
        for piece in self.found[side]:
            if piece.reaches_past(lam):
                return piece
        return next(piece for piece in self.rest(side) if piece.reaches_past(lam))

    def rest(self, side: Side) -> Iterator[Piece]:
        """Find the pieces on one side that are not known yet."""
        found = self.found[side]
        while is_finite(start := found[-1].end if found else self.origin):
            found.append(_next_piece(self._frontier[side], start, side))
            yield found[-1]


def _next_piece(tableau: Tableau, start: Q, side: Side) -> Piece:
    bases = tuple(Basis(tableau.copy(), ratios, move) for ratios, move in pivots_at(tableau, start, side))
    last = bases[-1]
    end = last.ratios[last.move.entering] if last.move else side * INF
    return Piece(side, start, end, tableau.s, tableau.w, tableau.t, tableau.y, bases)


def pivots_at(tableau: Tableau, start: Q, side: Side) -> Iterator[tuple[dict[int, Q], Move | None]]:
    """Pivot in place at `start` until the basis is optimal beyond it, then on through degenerate pivots.

    Yields each basis's ratio test, and the move that is due. Entering and leaving ties go to the lowest index.
    At one λ that is Bland's rule for the cost ±cᵀt on the optimal face, so it cannot cycle. As t is bounded, no
    move that changes cᵀt is endless.
    """
    while True:
        ratios = critical_values(tableau, side)
        end, move = next_move(tableau, ratios, side) if ratios else (None, None)
        yield ratios, move
        if move is None or (move.length and end != start):  # the next pivot would change the slope
            return
        make_move(tableau, move)


def critical_values(tableau: Tableau, side: Side) -> dict[int, Q]:
    """The ratio test on λ: where, towards one side, each nonbasic variable's reduced cost takes the wrong sign."""
    value, d, right = tableau.value, tableau.d, side is Side.RIGHT
    return {
        k: -d.get(k, ZERO) / rate
        for k, rate in tableau.c.items()
        if k not in tableau.fixed
        and ((limit := (tableau.upper if (rate < ZERO) == right else tableau.lower)[k]) is None or value[k] != limit)
    }


def next_move(tableau: Tableau, ratios: dict[int, Q], side: Side) -> tuple[Q, Move]:
    """The nearest of the critical values, and the move that is due there."""
    right = side is Side.RIGHT
    entering = (min if right else max)(sorted(ratios), key=ratios.__getitem__)
    return ratios[entering], ratio_test(tableau, entering, (tableau.c[entering] < ZERO) == right)
