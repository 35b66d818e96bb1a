"""Where a side of H, which the problem does not state, makes a rectangle's LP differ from the plain relaxation's."""

from dataclasses import dataclass
from typing import TypeAlias

from parambb.model import INF, ONE, Extended, Problem, Rectangle, Vector
from parambb.solver.meter import Meter
from parambb.solver.simplex import least
from parambb.solver.tableau import Tableau

Place: TypeAlias = tuple[int, bool]  # an axis, and whether the upper end is meant


@dataclass(frozen=True)
class Binding:
    """Both values are of f, and `plain` is the lower."""

    sides: tuple[Place, ...]  # the sides of H that cut `t` off; never empty
    held: Extended  # the LP's value on the rectangle; +∞ if it has no point there
    plain: Extended  # its value with the stated bounds and the cuts on the path alone; it may be −∞
    t: Vector | None  # where it takes that value, if that is finite


def side_of(rectangle: Rectangle, place: Place) -> int:
    axis, upper = place
    return rectangle.upper[axis] if upper else rectangle.lower[axis]


def binding(problem: Problem, box: Rectangle, sides: list[Place], t: Vector | None, meter: Meter) -> Binding | None:
    """Whether the LP on the box would be lower without these sides. `t`, if known, solves it with them."""
    if not sides or (t is not None and all(t[axis] != side_of(box, (axis, upper)) for axis, upper in sides)):
        return None
    low = [None if (axis, False) in sides else u for axis, u in enumerate(box.lower)]
    high = [None if (axis, True) in sides else v for axis, v in enumerate(box.upper)]
    tableau = Tableau.of(problem, low, high, meter)
    plain = least(tableau, ONE)
    if plain == INF or (held := least(Tableau.of(problem, box.lower, box.upper, meter), ONE)) == plain:
        return None
    if plain == -INF:
        return Binding(tuple(sides), held, plain, None)
    point = tableau.t
    passed = [(j, upper) for j, upper in sides if (point[j] > box.upper[j] if upper else point[j] < box.lower[j])]
    return Binding(tuple(passed), held, plain, point)
