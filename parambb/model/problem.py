"""A mixed integer program as its author stated it, with the paper's min form as a view."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from parambb.model.numbers import ZERO, Extended, Q, Vector, dot, is_finite


@dataclass(frozen=True)
class Variable:
    """A bound of None is no bound. The cost is in the author's own sense, max or min."""

    name: str
    cost: Q = ZERO
    lower: Q | None = ZERO
    upper: Q | None = None
    integer: bool = False

    @property
    def is_binary(self) -> bool:
        return self.integer and self.lower == 0 and self.upper == 1


@dataclass(frozen=True)
class Row:
    """lower ≤ coefficients · variables ≤ upper, with one coefficient for each variable. None is no limit."""

    name: str
    coefficients: Vector
    lower: Q | None = None
    upper: Q | None = None


@dataclass(frozen=True)
class Problem:
    """The problem (P). The integer variables, in order, are the paper's x; the others are its y."""

    variables: tuple[Variable, ...]
    rows: tuple[Row, ...] = ()
    maximize: bool = False
    constant: Q = ZERO
    objective_name: str = ""
    comment: str = ""  # the file's opening comment, without its comment marks
    notes: tuple[str, ...] = field(default=(), compare=False)  # what the reader assumed, in plain sentences

    @cached_property
    def x(self) -> tuple[int, ...]:
        """The positions of the integer variables."""
        return tuple(j for j, variable in enumerate(self.variables) if variable.integer)

    @cached_property
    def y(self) -> tuple[int, ...]:
        """The positions of the continuous variables."""
        return tuple(j for j, variable in enumerate(self.variables) if not variable.integer)

    @cached_property
    def costs(self) -> Vector:
        """The costs of f, the objective in the paper's form: minimised, and with no constant."""
        return tuple(-variable.cost if self.maximize else variable.cost for variable in self.variables)

    @cached_property
    def c(self) -> Vector:
        return tuple(self.costs[j] for j in self.x)

    @cached_property
    def d(self) -> Vector:
        return tuple(self.costs[j] for j in self.y)

    def point(self, x: Sequence[Q], y: Sequence[Q]) -> Vector:
        """(x, y) in the order of the variables."""
        return tuple(value for _, value in sorted(zip(self.x + self.y, (*x, *y), strict=True)))

    def f(self, point: Sequence[Q]) -> Q:
        return dot(self.costs, point)

    def own_sense(self, value: Extended) -> Extended:
        """A value of f as the author's objective has it."""
        value = -value if self.maximize else value
        return value + self.constant if is_finite(value) else value

    def part(self, row: Row) -> Literal["D", "E", "S"]:
        """Which of the paper's sets a row belongs to: D is on x alone, E on y alone, and S ties them."""
        if not any(row.coefficients[j] for j in self.y):
            return "D"
        return "S" if any(row.coefficients[j] for j in self.x) else "E"

    def violation(self, point: Sequence[Q]) -> str | None:
        """Why a point, with one value for each variable, is not feasible. None if it is."""
        checks = [(v.name, value, v.lower, v.upper) for v, value in zip(self.variables, point, strict=True)]
        checks += [(f"row {row.name}", dot(row.coefficients, point), row.lower, row.upper) for row in self.rows]
        for name, value, lower, upper in checks:
            if lower is not None and value < lower:
                return f"{name} is {value}, but must be at least {lower}"
            if upper is not None and value > upper:
                return f"{name} is {value}, but must be at most {upper}"
        for j in self.x:
            if point[j].denominator != 1:
                return f"{self.variables[j].name} is {point[j]}, but must be an integer"
        return None
