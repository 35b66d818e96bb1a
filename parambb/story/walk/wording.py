"""The phrases that Algorithm 1's sentences, tables and questions share."""

from collections.abc import Sequence
from functools import cached_property

from parambb.model import Extended, Q, is_finite
from parambb.solver import WalkRun
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Piece, Side
from parambb.solver.walks import pieces_found
from parambb.story.text import Text, num, operand, sub, vector
from parambb.story.walk.columns import column_names
from parambb.story.walk.ratios import RatioTest
from parambb.story.walk.states import breakpoint_indices

SIDE_NAMES = {Side.RIGHT: "low side", Side.LEFT: "high side"}
CLASSICAL_BOUNDS = {Q(0): "Tien–Muu", Q(1): "Land–Doig"}  # by λ


def rectangle_name(run: WalkRun) -> Text:
    return run.name[0] + sub(run.name[1:])


def range_end(costs: CostRange, lam: Q, side: Side) -> tuple[Text, Q]:
    """d₁ or d₂, whichever gives μ2 its slope just beyond λ."""
    return ("d₁", costs.d1) if costs.uses_d1(lam, side) else ("d₂", costs.d2)


def slope_sum(costs: CostRange, piece: Piece, lam: Q, at_start: bool) -> Text:
    """The slope of μ worked out, such as β − d₁ = 58/3 − 0 = 58/3. Start calls the slope on the left δ."""
    letter = "δ" if at_start and piece.side is Side.LEFT else "β"
    symbol, value = range_end(costs, lam, piece.side)
    return f"${letter} − {symbol} = {num(piece.s)} − {operand(value)} = {num(costs.slope(piece, lam))}$"


def solution(t: Sequence[Q]) -> Text:
    """The subject of a sentence about a solution of Q1."""
    return f"$t = {vector(t)}$" if 0 < len(t) <= 4 else "this $t$" if t else "this $y$"


class Names:
    """What things are called in one run, and its ratio tests."""

    def __init__(self, run: WalkRun) -> None:
        self.run, self.rectangle = run, rectangle_name(run)
        self._indices = breakpoint_indices((p for event in run.events for p in pieces_found(event)), run.start)
        self._tests: dict[tuple[Side, Q], RatioTest] = {}

    def ratio_test(self, piece: Piece) -> RatioTest:
        """The sentence, the tables and the questions of a step all read the same one."""
        if (key := (piece.side, piece.start)) not in self._tests:
            self._tests[key] = RatioTest.of(piece)
        return self._tests[key]

    @cached_property
    def columns(self) -> list[Text]:
        return column_names(self.run.problem)

    @cached_property
    def is_pure(self) -> bool:
        """Whether all of the cost is on x, which leaves μ1 = λ·cᵀt."""
        return any(self.run.problem.c) and not any(self.run.problem.d)

    def symbol(self, lam: Extended) -> Text:
        """λₖ for λ₀ and for a breakpoint of μ1, and otherwise λ."""
        return "λ" + sub(self._indices[lam]) if is_finite(lam) and lam in self._indices else "λ"

    def at(self, lam: Extended) -> Text:
        return f"${self.symbol(lam)} = {num(lam)}$"

    def first_to_reach_0(self, piece: Piece) -> Text:
        return f"${self.columns[self.ratio_test(piece).first[0]]}$"
