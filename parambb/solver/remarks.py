"""Remarks 2 and 4: what a walk may do with the incumbent's value γ."""

from dataclasses import dataclass, field
from typing import Literal

from parambb.model import INF, Extended, Q, is_integer
from parambb.solver.parametric import Piece, Side
from parambb.solver.tableau import Tableau


@dataclass(slots=True)
class Remarks:
    """The remarks in force while one rectangle is bounded."""

    stop_at_gamma: bool = False  # Remark 2, first part
    stop_early: bool = False  # Remark 2, second part
    harvest: bool = False  # Remark 4
    gamma: Extended = INF
    met: list[Piece | Tableau] = field(default_factory=list)  # the solutions whose integer t improved γ, under Remark 4

    def wants(self, f: Q) -> bool:
        """Whether an integer point with this value would improve γ by Remark 4."""
        return self.harvest and f < self.gamma

    def meet(self, solution: Piece | Tableau) -> None:
        if self.wants(f := solution.s + solution.w) and is_integer(solution.t):
            self.met.append(solution)
            self.gamma = f

    def reason_to_stop(self, mu: Q, lam: Q, side: Side | None) -> Literal["gamma", "early"] | None:
        """Asked at λ0, with no side, and before each Right or Left step."""
        if self.stop_at_gamma and mu >= self.gamma:
            return "gamma"
        if self.stop_early and ((side is Side.RIGHT and lam >= 1) or (side is Side.LEFT and lam <= 0)):
            return "early"
        return None
