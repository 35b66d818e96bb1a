"""The primal and dual simplex methods for min λ·cᵀt + dᵀy on a bounded-variable tableau.

Both take the greediest pivot until they stall, and then Bland's lowest index until they gain again. A cycle
gains nothing, so it would end up under Bland's rule, which cannot cycle.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from parambb.model import INF, ONE, ZERO, Extended, Q, Vector, is_finite
from parambb.solver.tableau import Tableau

MAX_STALLED = 12  # pivots in a row with no gain, before Bland's rule takes over


class Move(NamedTuple):
    """A nonbasic variable's way off its bound, as far as the first variable that stops it."""

    entering: int
    up: bool
    length: Extended  # INF if nothing stops it
    leaving: int  # the entering variable itself, if its other bound comes first


@dataclass(frozen=True)
class Infeasible:
    blocked: int  # a variable outside its bounds that no pivot can bring back: its row is the Farkas certificate


@dataclass(frozen=True)
class Unbounded:
    ray: Vector  # a direction in (t, y) that stays feasible and lowers the cost


def minimise(tableau: Tableau, lam: Q) -> Infeasible | Unbounded | None:
    """Solve the LP in place, by the dual method where the tableau comes from a parent. None means optimal."""
    start = tableau.optimal_at
    failure = _phase_one(tableau) if start is None else _dual(tableau, start)
    if failure or start == lam:
        return failure
    return primal(tableau, lam)


def least(tableau: Tableau, lam: Q) -> Extended:
    """Solve the LP in place, and give its value: μ1(λ)."""
    if failure := minimise(tableau, lam):
        return INF if isinstance(failure, Infeasible) else -INF
    return lam * tableau.s + tableau.w


def extreme(feasible: Tableau, a: Sequence[Q], upper: bool) -> Q | None:
    """The greatest or the least aᵀt, which takes the place of the tableau's costs. None if it goes on for ever."""
    feasible.meter.check()
    sign = -1 if upper else 1
    feasible.price([sign * entry for entry in a], [])
    return None if primal(feasible, ONE) else sign * feasible.s


def _phase_one(tableau: Tableau) -> Infeasible | None:
    """Reach a feasible basis: the dual method, on made-up costs for which the present basis is optimal."""
    for k, (u, v) in enumerate(zip(tableau.lower, tableau.upper, strict=True)):
        if u is not None and v is not None and u > v:
            return Infeasible(k)
    at_a_bound = [k for k in tableau.nonbasic if tableau.can_move(k, True) != tableau.can_move(k, False)]
    tableau.c, tableau.d = {}, {k: ONE if tableau.can_move(k, True) else -ONE for k in at_a_bound}
    failure = _dual(tableau, ZERO)
    tableau.price(tableau.problem.c, tableau.problem.d)
    return failure


def _dual(tableau: Tableau, lam: Q) -> Infeasible | None:
    value, lower, upper = tableau.value, tableau.lower, tableau.upper
    stalled = 0
    while True:
        outside = {}  # basic variable → the change that would bring it to its bound
        for basic in tableau.rows:
            if (u := lower[basic]) is not None and value[basic] < u:
                outside[basic] = u - value[basic]
            elif (v := upper[basic]) is not None and value[basic] > v:
                outside[basic] = v - value[basic]
        if not outside:
            return None
        leaving = min(outside)
        if len(outside) > 1 and stalled < MAX_STALLED:
            leaving = max(sorted(outside), key=lambda basic: abs(outside[basic]))
        rates, rising = tableau.rows[leaving], outside[leaving] > ZERO
        c, d, fixed = tableau.c, tableau.d, tableau.fixed
        ratios = [
            (abs((lam * c.get(k, ZERO) + d.get(k, ZERO)) / a), k)
            for k, a in rates.items()
            if k not in fixed
            and ((limit := upper[k] if (a > ZERO) == rising else lower[k]) is None or value[k] != limit)
        ]
        if not ratios:
            return Infeasible(leaving)
        ratio, entering = min(ratios)
        stalled = 0 if ratio else stalled + 1
        tableau.shift(entering, outside[leaving] / rates[entering])
        tableau.pivot(entering, leaving)


def primal(tableau: Tableau, lam: Q) -> Unbounded | None:
    """From a feasible basis to an optimal one."""
    tableau.optimal_at = None
    stalled = 0
    while True:
        costs = {k: tableau.reduced_cost(k, lam) for k in tableau.nonbasic}
        gainful = [k for k, cost in costs.items() if cost and tableau.can_move(k, cost < 0)]
        if not gainful:
            tableau.optimal_at = lam
            return None
        entering = max(gainful, key=lambda k: abs(costs[k])) if stalled < MAX_STALLED else gainful[0]
        move = ratio_test(tableau, entering, costs[entering] < 0)
        if not is_finite(move.length):
            return Unbounded(_ray(tableau, move))
        stalled = 0 if move.length else stalled + 1
        make_move(tableau, move)


def ratio_test(tableau: Tableau, entering: int, up: bool) -> Move:
    """How far a nonbasic variable can move, and which variable stops it. Ties go to the lowest index."""
    value, lower, upper = tableau.value, tableau.lower, tableau.upper
    own = upper[entering] if up else lower[entering]
    stops = [] if own is None else [(abs(own - value[entering]), entering)]
    for k, rates in tableau.rows.items():
        if entering in rates and (limit := upper[k] if (rates[entering] > ZERO) == up else lower[k]) is not None:
            stops.append((abs((limit - value[k]) / rates[entering]), k))
    length, leaving = min(stops) if stops else (INF, entering)
    return Move(entering, up, length, leaving)


def make_move(tableau: Tableau, move: Move) -> None:
    assert is_finite(move.length)
    tableau.shift(move.entering, move.length if move.up else -move.length)
    if move.leaving != move.entering:
        tableau.pivot(move.entering, move.leaving)


def _ray(tableau: Tableau, move: Move) -> Vector:
    ahead = tableau.copy()
    ahead.shift(move.entering, ONE if move.up else -ONE)
    return tuple(ahead.value[k] - tableau.value[k] for k in range(len(tableau.problem.variables)))
