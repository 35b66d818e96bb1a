"""The cost-gap bound without its whole walks, for a search, which needs the number alone.

`algorithm1.cost_gap` finds each piece of μ1 in full. This makes the same moves in the same order, and leaves off
as soon as the bound is certain.
"""

from parambb.model import INF, ONE, Extended, Q, Rectangle, is_finite
from parambb.solver.costs import Attainable
from parambb.solver.parametric import Side, critical_values, next_move
from parambb.solver.remarks import Remarks
from parambb.solver.simplex import make
from parambb.solver.tableau import Tableau


def cost_gap(solved: Tableau, rectangle: Rectangle, remarks: Remarks) -> Extended:
    """From a tableau that is optimal at λ = 1, which is left as it is."""
    mu = solved.s + solved.w
    if remarks.reason_to_stop(mu, ONE, None):
        return mu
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
        if mu >= enough:
            break
        if is_finite(move.length) and move.length:  # the slope changes here, so this is a breakpoint
            if to != lam and remarks.reason_to_stop(mu, to, side):
                return mu
            if abs(tableau.c[move.entering] * move.length) >= abs(slope):  # case a) is sure to follow
                tableau.meter.pivots += 1  # the move counts as a pivot, though no tableau is needed after it
                return mu
            lam = to
        if tableau is solved:
            tableau = solved.copy()
        make(tableau, move)
    return enough
