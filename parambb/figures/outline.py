"""Convex polygons in exact numbers, and the shadow that the relaxation casts on the plane of two variables.

A polygon is its corners, anticlockwise. It may be a segment, a point, or empty.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from parambb.model import ONE, ZERO, Problem, Q, Rectangle, ceil, dot, floor
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.simplex import minimise, primal
from parambb.solver.tableau import Tableau, cell_count

Corner: TypeAlias = tuple[Q, Q]
Polygon: TypeAlias = list[Corner]
ENDLESS = Q(10) ** 110  # an unbounded shadow is cut off here, beyond all that can be drawn
WORK = 200_000  # for all the shadows of one picture: pivots and LPs, times cells of the tableau
EVERYWHERE: Polygon = [(-ENDLESS, -ENDLESS), (ENDLESS, -ENDLESS), (ENDLESS, ENDLESS), (-ENDLESS, ENDLESS)]


class HalfPlane(NamedTuple):
    """a·x + b·y ≤ limit."""

    a: Q
    b: Q
    limit: Q

    def excess(self, point: Corner) -> Q:
        return self.a * point[0] + self.b * point[1] - self.limit


class WorkMeter(Meter):
    """Counts work and not seconds, so that a picture is the same on a busy machine."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self.most = WORK // cell_count(problem)
        if self.most < 4 * (len(problem.rows) + len(problem.variables)):  # too few for even one shadow
            self.most = -1

    def check(self) -> None:
        if self.pivots > self.most:
            raise TimeUpError


def cut(polygon: Polygon, side: HalfPlane) -> Polygon:
    """The part of a polygon that lies in a half-plane."""
    excesses = [side.excess(corner) for corner in polygon]
    if all(excess <= 0 for excess in excesses):
        return polygon
    kept = []
    for k, (end, after) in enumerate(zip(polygon, excesses, strict=True)):
        start, before = polygon[k - 1], excesses[k - 1]
        if before * after < 0:
            share = before / (before - after)
            kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        if after <= 0:
            kept.append(end)
    return list(dict.fromkeys(kept))


def within(polygon: Polygon, lower: Sequence[Q | float | None], upper: Sequence[Q | float | None]) -> Polygon:
    """The part of a polygon between two corners. None leaves an end open."""
    for (a, b), low, high in zip(((ONE, ZERO), (ZERO, ONE)), lower, upper, strict=True):
        if low is not None:
            polygon = cut(polygon, HalfPlane(-a, -b, -Q(low)))
        if high is not None:
            polygon = cut(polygon, HalfPlane(a, b, Q(high)))
    return polygon


def chord(polygon: Polygon, side: HalfPlane) -> Polygon:
    """The part of a polygon that lies on the edge of a half-plane."""
    return cut(cut(polygon, side), HalfPlane(-side.a, -side.b, -side.limit))


def is_endless(corner: Corner) -> bool:
    return max(abs(corner[0]), abs(corner[1])) >= ENDLESS


def chords(polygon: Polygon, axis: int) -> Iterator[Polygon]:
    """The parts of a bounded polygon at which one coordinate is an integer."""
    if polygon:
        values = [corner[axis] for corner in polygon]
        for value in range(ceil(min(values)), floor(max(values)) + 1):
            yield chord(polygon, HalfPlane(Q(1 - axis), Q(axis), Q(value)))


def shadow(problem: Problem, pair: Sequence[int], box: Rectangle | None, meter: WorkMeter) -> Polygon | None:
    """The projection of the relaxation, or of its part in a box, on two variables. None if it is too much work."""
    try:
        meter.check()
        tableau = Tableau.of(_relaxed(problem, pair, box), (), (), meter)
        minimise(tableau, ONE)
        return _hull(tableau, pair) if tableau.is_feasible else []
    except TimeUpError:
        return None


def _relaxed(problem: Problem, pair: Sequence[int], box: Rectangle | None) -> Problem:
    """The problem with no costs and no integers, and with finite bounds on the pair."""
    limits = dict.fromkeys(pair, (-ENDLESS, ENDLESS))
    if box:
        limits |= {j: (Q(u), Q(v)) for j, u, v in zip(problem.x, box.lower, box.upper, strict=True)}
    variables = [replace(variable, cost=ZERO, integer=False) for variable in problem.variables]
    for j, (low, high) in limits.items():
        lower, upper = variables[j].lower, variables[j].upper
        lower, upper = low if lower is None else max(low, lower), high if upper is None else min(high, upper)
        variables[j] = replace(variables[j], lower=lower, upper=upper)
    return replace(problem, variables=tuple(variables))


def _hull(feasible: Tableau, pair: Sequence[int]) -> Polygon:
    """Each LP either finds a new corner beyond a side, or proves that side."""

    def furthest(way: Corner) -> Corner:
        feasible.meter.check()
        feasible.meter.pivots += 1
        costs = [ZERO] * len(feasible.problem.variables)
        costs[pair[0]], costs[pair[1]] = -way[0], -way[1]
        feasible.price([], costs)
        primal(feasible, ONE)
        return feasible.value[pair[0]], feasible.value[pair[1]]

    corners = list(dict.fromkeys(map(furthest, ((-ONE, ZERO), (ZERO, -ONE), (ONE, ZERO), (ZERO, ONE)))))
    done = 0  # the sides before this corner are sides of the shadow
    while done < len(corners) and len(corners) > 1:
        a, b = corners[done], corners[(done + 1) % len(corners)]
        outward = b[1] - a[1], a[0] - b[0]
        if dot(outward, found := furthest(outward)) > dot(outward, a):
            corners.insert(done + 1, found)
        else:
            done += 1
    return _without_straight_corners(corners)


def _without_straight_corners(corners: Polygon) -> Polygon:
    """An LP may end in the middle of a side."""
    if len(corners) < 3:
        return corners
    threes = zip([corners[-1], *corners[:-1]], corners, [*corners[1:], corners[0]], strict=True)
    turning = [b for a, b, c in threes if (b[0] - a[0]) * (c[1] - b[1]) != (b[1] - a[1]) * (c[0] - b[0])]
    return turning or [min(corners), max(corners)]
