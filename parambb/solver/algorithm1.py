"""Algorithm 1: the lower bound μ(M), as the maximum of μ(λ) = μ1(λ) + μ2(λ).

`maximise` is the paper's walk. `climb` and `cost_gap` put it to use; the algorithm as published is the climb
from λ0 = 1. Each yields its events, and returns the bound.
"""

from collections.abc import Generator
from dataclasses import replace
from typing import TypeAlias

from parambb.model import INF, ONE, Extended, Q, Rectangle, is_finite
from parambb.solver.costs import Attainable, CostRange
from parambb.solver.parametric import Mu1, Side
from parambb.solver.remarks import Remarks
from parambb.solver.simplex import Infeasible, minimise
from parambb.solver.tableau import Tableau
from parambb.solver.walk_events import (
    Advanced,
    Bracketed,
    Case,
    CutShort,
    Decided,
    GapFound,
    SideBegun,
    Solved,
    Unsolvable,
    WalkEvent,
)

Steps: TypeAlias = Generator[WalkEvent, None, Extended]

# The paper's names for "stop here", "μ rises for ever" and "move on".
STEP_CASES: dict[Side, tuple[Case, Case, Case]] = {
    Side.RIGHT: ("right-a", "right-b", "right-c"),
    Side.LEFT: ("left-a", "left-b", "left-c"),
}
START_CASES: dict[Side, tuple[Case, Case, Case]] = {
    Side.RIGHT: ("start-a", "start-b", "start-c"),
    Side.LEFT: ("start-a", "start-b", "start-d"),
}


def maximise(mu1: Mu1, costs: CostRange, remarks: Remarks) -> Steps:
    """From Start 2 on: walk uphill from λ0, one breakpoint at a time."""
    lam = mu1.origin
    left, right = mu1.beyond(lam, Side.LEFT), mu1.beyond(lam, Side.RIGHT)
    yield Bracketed(lam, left, right)
    remarks.meet(left)
    remarks.meet(right)
    piece = left if costs.rises(left, lam) else right
    mu, side = costs.mu(piece, lam), piece.side
    stop, for_ever, move_on = START_CASES[side]

    while costs.rises(piece, lam):
        to = costs.next_breakpoint(piece, lam)
        if not is_finite(to):  # case b)
            yield Decided(for_ever, costs, piece, lam, to, INF)
            return INF
        mu = costs.mu(piece, to)  # case c), or Start d)
        yield Decided(move_on, costs, piece, lam, to, mu)
        lam = to
        if why := remarks.reason_to_stop(mu, lam, side):
            yield CutShort(why, lam, mu, remarks.gamma)
            return mu

        piece = mu1.beyond(lam, side)  # Right, or Left
        yield Advanced(lam, piece)
        remarks.meet(piece)
        stop, for_ever, move_on = STEP_CASES[side]

    yield Decided(stop, costs, piece, lam, lam, mu)  # case a)
    return mu


def start(tableau: Tableau, lam: Q, costs: CostRange, remarks: Remarks) -> Generator[WalkEvent, None, Mu1 | Extended]:
    """Start 1: solve Q1 at λ0. Returns μ1 to walk on, or the bound if there is no walk to make."""
    if failure := minimise(tableau, lam):
        value = INF if isinstance(failure, Infeasible) else -INF
        yield Unsolvable(value)
        return value
    mu = tableau.w + lam * tableau.s + costs.mu2(lam)
    yield Solved(lam, tableau.t, tableau.y, tableau.s, tableau.w, mu, tableau.copy())
    if why := remarks.reason_to_stop(mu, lam, None):
        yield CutShort(why, lam, mu, remarks.gamma)
        return mu
    return Mu1(tableau)


def climb(tableau: Tableau, rectangle: Rectangle, lam: Q, remarks: Remarks) -> Steps:
    costs = CostRange.of(tableau.problem.c, rectangle)
    mu1 = yield from start(tableau, lam, costs, remarks)
    if not isinstance(mu1, Mu1):
        return mu1
    return (yield from maximise(mu1, costs, remarks))


def cost_gap(tableau: Tableau, rectangle: Rectangle, remarks: Remarks) -> Steps:
    """Remark 1's relaxation, solved exactly: no integer x costs between s⁻ and s⁺, so bound each side."""
    costs = CostRange.of(tableau.problem.c, rectangle)
    mu1 = yield from start(tableau, ONE, costs, remarks)
    if not isinstance(mu1, Mu1):
        return mu1
    attainable = Attainable(tableau.problem.c, rectangle)
    below, above = attainable.around(tableau.s)
    yield GapFound(tableau.s, below, above, attainable.exact)
    if below == above:
        return (yield from maximise(mu1, costs, remarks))
    bounds = []
    for side, narrowed in (Side.RIGHT, replace(costs, d2=below)), (Side.LEFT, replace(costs, d1=above)):
        yield SideBegun(side, narrowed)
        bounds.append((yield from maximise(mu1, narrowed, remarks)))
    return min(bounds)


def finished(steps: Steps) -> tuple[list[WalkEvent], Extended]:
    """A walk's events, and its bound."""
    events = []
    try:
        while True:
            events.append(next(steps))
    except StopIteration as end:
        return events, end.value
