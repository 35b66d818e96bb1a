"""What every other part speaks of: exact numbers, problems, rectangles, and the error for bad input."""

from parambb.model.errors import InputError
from parambb.model.numbers import INF, ONE, ZERO, Extended, Q, Vector, ceil, dot, exact, floor, is_finite, is_integer
from parambb.model.problem import Problem, Row, Variable
from parambb.model.rectangle import Rectangle, Split

__all__ = [
    "INF",
    "ONE",
    "ZERO",
    "Extended",
    "InputError",
    "Problem",
    "Q",
    "Rectangle",
    "Row",
    "Split",
    "Variable",
    "Vector",
    "ceil",
    "dot",
    "exact",
    "floor",
    "is_finite",
    "is_integer",
]
