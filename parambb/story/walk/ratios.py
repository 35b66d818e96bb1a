"""The ratio test on λ, read off a basis that the solver has kept."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from parambb.model import INF, ZERO, Extended, Q, is_finite
from parambb.solver.parametric import Basis, Piece, Side
from parambb.solver.tableau import Tableau
from parambb.solver.walk_events import Bracketed
from parambb.story.text import Text, line, num

WAY = {Side.RIGHT: "right", Side.LEFT: "left"}
MAX_ASKED = 5  # reduced costs in a question


class ReducedCost(NamedTuple):
    """constant + rate·λ, which must keep a sign: ≥ 0 at a lower bound, ≤ 0 at an upper one, and 0 with neither."""

    column: int
    constant: Q
    rate: Q
    relation: Literal["≥", "≤", "="]

    def limit(self, side: Side) -> Extended:
        """How far λ can go to one side."""
        change = side * self.rate
        crosses = {"≥": change < 0, "≤": change > 0, "=": change != 0}[self.relation]
        return -self.constant / self.rate if crosses else side * INF

    @property
    def formula(self) -> Text:
        if self.constant < 0 < self.rate:
            return f"{line(ZERO, self.rate)} − {num(-self.constant)}"
        return line(self.constant, self.rate)


def reduced_costs(tableau: Tableau) -> list[ReducedCost]:
    def relation(k: int) -> Literal["≥", "≤", "="]:
        if not tableau.can_move(k, up=False):
            return "≥"
        return "=" if tableau.can_move(k, up=True) else "≤"

    return [ReducedCost(k, tableau.d.get(k, ZERO), tableau.c.get(k, ZERO), relation(k)) for k in tableau.nonbasic]


@dataclass(frozen=True)
class RatioTest:
    """The ratio test that gives a piece its end. Its basis is optimal from λ = since to there."""

    piece: Piece
    position: int  # of the basis among the piece's, which is how many pivots led to it
    since: Q

    @classmethod
    def of(cls, piece: Piece) -> "RatioTest":
        since = piece.start
        for position, basis in enumerate(piece.bases):
            if basis.move is None or (until := basis.ratios[basis.move.entering]) == piece.end:
                return cls(piece, position, since)
            since = until
        raise AssertionError("A piece's last basis reaches its end.")

    @property
    def basis(self) -> Basis:
        return self.piece.bases[self.position]

    @cached_property
    def costs(self) -> list[ReducedCost]:
        return reduced_costs(self.basis.tableau)

    @cached_property
    def order(self) -> list[int]:
        return by_ratio(self.basis, self.piece.side)

    @cached_property
    def asked_costs(self) -> list[ReducedCost]:
        """The reduced costs that a question on this test shows."""
        return nearest([self], MAX_ASKED)

    @cached_property
    def first(self) -> list[int]:
        """The variables whose reduced costs reach 0 at the piece's end. The solver takes the first of them."""
        return sorted(k for k, lam in self.basis.ratios.items() if lam == self.piece.end)

    def shares_basis(self, other: "RatioTest") -> bool:
        return self.basis.tableau.rows.keys() == other.basis.tableau.rows.keys() and (
            self.basis.tableau.value == other.basis.tableau.value
        )


def by_ratio(basis: Basis, side: Side) -> list[int]:
    """The variables that limit λ to one side, the soonest first."""
    return sorted(sorted(basis.ratios), key=basis.ratios.__getitem__, reverse=side is Side.LEFT)


def nearest(tests: Sequence[RatioTest], most: int) -> list[ReducedCost]:
    """Of one basis's reduced costs, those that limit λ soonest in any of the tests, in the order of the variables."""
    ranks: dict[int, int] = {}
    for test in tests:
        for rank, k in enumerate(test.order[:most]):
            ranks[k] = min(rank, ranks.get(k, rank))
    return sorted(sorted(tests[0].costs, key=lambda cost: (ranks.get(cost.column, most), not cost.rate))[:most])


def main_side(bracket: Bracketed, gap_side: Side | None) -> Side:
    """The side of λ₀ that Start 2 is shown and asked on: the way the walk may go, or else one with a breakpoint."""
    if gap_side:
        return gap_side
    if bracket.lam != 1:
        return Side.RIGHT if bracket.lam < 1 else Side.LEFT
    return Side.RIGHT if is_finite(bracket.right.end) else Side.LEFT
