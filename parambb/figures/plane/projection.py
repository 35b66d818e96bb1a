"""A problem as it is seen on two of its variables: its constraints' lines, its relaxation, and a rectangle's part."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from parambb.figures import outline
from parambb.figures.geometry import FAR, Box, Point, real
from parambb.figures.outline import Corner, HalfPlane, Polygon
from parambb.model import ONE, ZERO, Problem, Q, Rectangle, Row, Variable
from parambb.solver.node import Incumbent, Node
from parambb.story.problem import given_name, row_text
from parambb.story.text import Text, name

MAX_LINES = 5  # with more constraints, only those that bound the relaxation are drawn
LONGEST_NAME = 22  # letters of a row's name


class Constraint(NamedTuple):
    """One limit of a row, or of a variable, that involves no hidden variable."""

    side: HalfPlane
    row: Row  # with only this limit, or with both if they are equal
    position: int | None  # among the problem's rows; None for a variable's bound


class Plane:
    """`axes` are axes of x. With fewer than two of them, continuous variables make up the pair.

    A problem with one variable gets a second, which has no meaning and lies between −1 and 1.
    """

    def __init__(self, problem: Problem, axes: Sequence[int]) -> None:
        self.is_line = len(problem.variables) == 1
        self.problem = problem = _widened(problem) if self.is_line else problem
        self.pair = _pair(problem, axes)
        self.variables = [problem.variables[j] for j in self.pair]
        self.integer_axes = [k for k in (0, 1) if self.variables[k].integer]
        hidden = [variable for j, variable in enumerate(problem.variables) if j not in self.pair]
        self.is_whole = not hidden
        self.hides_x = any(variable.integer for variable in hidden)
        self.shows_objective = any(v.cost for v in self.variables) and not any(v.cost for v in hidden)
        self.constraints = list(self._constraints())
        self._places = [(problem.x + problem.y).index(j) for j in self.pair]
        self._meter = outline.WorkMeter(problem)
        self.relaxation = self._relaxation()  # None if it is too much work

    def _constraints(self) -> Iterator[Constraint]:
        problem = self.problem
        rows: list[tuple[int | None, Row]] = [*enumerate(problem.rows)]
        for j, variable in zip(self.pair, self.variables, strict=True):
            unit = tuple(Q(int(k == j)) for k in range(len(problem.variables)))
            rows.append((None, Row("", unit, variable.lower, variable.upper)))
        for position, row in rows:
            a, b = (row.coefficients[j] for j in self.pair)
            if (a or b) and not any(value for j, value in enumerate(row.coefficients) if j not in self.pair):
                is_equation = row.lower == row.upper
                if row.upper is not None:
                    own = row if is_equation else replace(row, lower=None)
                    yield Constraint(HalfPlane(a, b, row.upper), own, position)
                if row.lower is not None and not is_equation:
                    yield Constraint(HalfPlane(-a, -b, -row.lower), replace(row, upper=None), position)

    def _relaxation(self) -> Polygon | None:
        if not self.is_whole or not all(any(row.coefficients) for row in self.problem.rows):
            return outline.shadow(self.problem, self.pair, None, self._meter)
        polygon = outline.EVERYWHERE
        for side, row, _ in self.constraints:
            polygon = (outline.chord if row.lower == row.upper else outline.cut)(polygon, side)
        return polygon

    @cached_property
    def names(self) -> dict[Constraint, Text]:
        """The constraints that are worth drawing, each with its author's name for it, or else its inequality."""
        constraints = sorted(filter(self._is_notable, self.constraints), key=self._contact, reverse=True)
        if len(constraints) > MAX_LINES and self.relaxation:
            constraints = [c for c in constraints if self._contact(c) >= min(2, len(self.relaxation))]
        return {constraint: self._name(constraint) for constraint in constraints}

    def _contact(self, constraint: Constraint) -> int:
        """2 if its line holds a side of the relaxation, 1 if only a corner, and otherwise 0."""
        return min(2, len(outline.chord(self.relaxation or [], constraint.side)))

    def _is_notable(self, constraint: Constraint) -> bool:
        """Every row is. x ≥ 0 and a binary's bounds go without saying, and so does a bound that cuts nothing off."""
        if constraint.position is not None:
            return True
        variable = self.variables[0 if constraint.side.a else 1]
        if not variable.name or not constraint.side.limit:
            return False
        return not variable.is_binary and (not self.relaxation or self._contact(constraint) == 2)

    def _name(self, constraint: Constraint) -> Text:
        row, position = constraint.row, constraint.position
        if position is None or not given_name(self.problem, position):
            return row_text(self.problem, row)
        return name(row.name if len(row.name) <= LONGEST_NAME else row.name[: LONGEST_NAME - 1] + "…")

    def corner(self, x: Sequence[Q], y: Sequence[Q]) -> Corner:
        values = (*x, *y, ZERO)
        return values[self._places[0]], values[self._places[1]]

    def t(self, node: Node) -> Corner | None:
        return None if node.t is None or node.y is None else self.corner(node.t, node.y)

    def best(self, incumbent: Incumbent) -> Point:
        return drawn(self.corner(incumbent.x, incumbent.y))

    def axis_of(self, axis: int) -> int | None:
        """0 if an axis of x runs across, 1 if it runs up, and None if it is hidden."""
        return self._places.index(axis) if axis in self._places else None

    def ends(self, rectangle: Rectangle) -> tuple[list[Q | None], list[Q | None]]:
        """A rectangle's lower and upper corner. A continuous variable has its own bounds, or None."""
        lower, upper = [v.lower for v in self.variables], [v.upper for v in self.variables]
        for k in self.integer_axes:
            lower[k], upper[k] = Q(rectangle.lower[self._places[k]]), Q(rectangle.upper[self._places[k]])
        return lower, upper

    def box(self, rectangle: Rectangle) -> Box:
        lower, upper = self.ends(rectangle)
        return Box(*(-FAR if u is None else real(u) for u in lower), *(FAR if v is None else real(v) for v in upper))

    def part(self, rectangle: Rectangle) -> Polygon:
        """The relaxation's points in a rectangle. Empty, too, where finding them is too much work."""
        if self.hides_x:
            return outline.shadow(self.problem, self.pair, rectangle, self._meter) or []
        return outline.within(self.relaxation or [], *self.ends(rectangle))

    def level(self, corner: Corner) -> HalfPlane:
        """The objective's line through a point."""
        a, b = (variable.cost for variable in self.variables)
        return HalfPlane(a, b, a * corner[0] + b * corner[1])


def drawn(corner: Corner) -> Point:
    return real(corner[0]), real(corner[1])


def drawn_within(polygon: Polygon, box: Box) -> list[Point]:
    return list(map(drawn, outline.within(polygon, box[:2], box[2:])))


def line_across(side: HalfPlane, box: Box) -> list[Point]:
    """The ends of a half-plane's edge in a box, the higher one first. Empty if it misses the box."""
    ends = list(map(drawn, outline.chord([(Q(x), Q(y)) for x, y in box.corners], side)))
    return sorted(ends, key=lambda end: end[::-1], reverse=True) if len(ends) == 2 else []


def _pair(problem: Problem, axes: Sequence[int]) -> list[int]:
    """The positions of the variables across and up. Of several continuous ones, those tied to x and with a cost."""
    if len(problem.variables) == 2 and not axes:
        return [0, 1]
    tied = [row for row in problem.rows if problem.part(row) == "S"]
    others = sorted(problem.y, key=lambda j: (not any(row.coefficients[j] for row in tied), not problem.costs[j]))
    return [*(problem.x[axis] for axis in axes), *others][:2]


def _widened(problem: Problem) -> Problem:
    rows = tuple(replace(row, coefficients=(*row.coefficients, ZERO)) for row in problem.rows)
    return replace(problem, variables=(*problem.variables, Variable("", ZERO, -ONE, ONE)), rows=rows)
