"""The cost-gap bound without its whole walks, for a search, which needs the number alone.

`algorithm1.cost_gap` finds each piece of μ1 in full. This makes the same moves in the same order, and leaves off
as soon as the bound is certain.

Remark 4 asks for any integer t on the way. No t inside the gap is integer, as its cost is not in V. That leaves the
pieces at λ = 1 and the last on each side, and these are found only where they may improve γ.
"""

from parambb.model import INF, ONE, ZERO, Extended, Q, Rectangle, is_finite, is_integer
from parambb.solver.costs import Attainable
from parambb.solver.parametric import Side, critical_values, next_move, pivots_at
from parambb.solver.remarks import Remarks
from parambb.solver.simplex import Move, make_move
from parambb.solver.tableau import Tableau


def cost_gap(solved: Tableau, rectangle: Rectangle, remarks: Remarks) -> Extended:
    """The bound, from a tableau that is optimal at λ = 1. That tableau is left as it is."""
    mu = solved.s + solved.w
    if remarks.reason_to_stop(mu, ONE, None) or is_integer(solved.t):
        return mu
    if remarks.wants(mu) and _free_moves(solved, ONE):  # Start 2 may find other solutions than t
        for side in Side:
            _harvest(solved.copy(), ONE, side, remarks)
    below, above = Attainable(solved.problem.c, rectangle).around(solved.s)
    if below == above:
        return mu
    low_side = _one_side(solved, Side.RIGHT, below, remarks, INF)
    return _one_side(solved, Side.LEFT, above, remarks, low_side)


def _one_side(solved: Tableau, side: Side, target: Q, remarks: Remarks, enough: Extended) -> Extended:
    """μ where cᵀt reaches the target, and so μ stops rising. Or `enough`, if that is lower."""
    tableau, lam = solved, ONE
    while ratios := critical_values(tableau, side):
        to, move = next_move(tableau, ratios, side)
        slope = tableau.s - target
        mu = tableau.w + target + to * slope
        if mu >= enough and not remarks.wants(mu):
            break
        if is_finite(move.length) and move.length:  # the slope changes here, so this is a breakpoint
            if to != lam and remarks.reason_to_stop(mu, to, side):
                return min(mu, enough)
            if abs(tableau.c[move.entering] * move.length) >= abs(slope):  # case a) is sure to follow
                if remarks.wants(mu) and _may_improve(tableau, move, to, remarks):
                    make_move(last := tableau.copy(), move)
                    _harvest(last, to, side, remarks)
                else:
                    tableau.meter.pivots += 1  # the move counts as a pivot, though no tableau is needed after it
                return min(mu, enough)
            lam = to
        if tableau is solved:
            tableau = solved.copy()
        make_move(tableau, move)
    return enough


def _harvest(tableau: Tableau, lam: Q, side: Side, remarks: Remarks) -> None:
    """Remark 4 for the piece beyond λ. On the way to it f only grows, so the way is left once f reaches γ."""
    if all(remarks.wants(tableau.s + tableau.w) for _ in pivots_at(tableau, lam, side)):
        remarks.meet(tableau)


def _may_improve(tableau: Tableau, move: Move, lam: Q, remarks: Remarks) -> bool:
    """Whether the piece beyond λ may have a t for Remark 4. That t is where the move leads, unless others follow."""
    assert is_finite(move.length)
    if not remarks.wants(tableau.s + tableau.w + abs(tableau.reduced_cost(move.entering, ONE)) * move.length):
        return False
    after = tableau.copy()
    after.shift(move.entering, move.length if move.up else -move.length)
    return is_integer(after.t) or _free_moves(tableau, lam) > 1


def _free_moves(tableau: Tableau, lam: Q) -> int:
    """How many nonbasic variables can move at no cost at λ."""
    c, d = tableau.c, tableau.d
    return sum([lam * c[k] == -d.get(k, ZERO) if k in c else k not in d for k in tableau.nonbasic])
