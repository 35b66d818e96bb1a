"""Exact numbers."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, TypeAlias, TypeGuard

if TYPE_CHECKING:  # gmpy2 ships no type stubs, and its mpq behaves as a Fraction does
    from fractions import Fraction as Q
else:
    from gmpy2 import mpq as Q

__all__ = ["Q"]

ZERO = Q(0)
ONE = Q(1)

# ±INF is the only float in the solver. It is compared and negated, never added: mpq + inf is an inexact mpfr.
INF = math.inf
Extended: TypeAlias = Q | float
Vector: TypeAlias = tuple[Q, ...]


def is_finite(value: Extended) -> TypeGuard[Q]:
    return not isinstance(value, float)


def is_integer(values: Iterable[Q]) -> bool:
    """Whether every component is a whole number."""
    return all(value.denominator == 1 for value in values)


def floor(value: Q) -> int:
    return int(value.numerator // value.denominator)


def ceil(value: Q) -> int:
    return -floor(-value)


def dot(left: Iterable[Q], right: Iterable[Q | int]) -> Q:
    return sum((a * b for a, b in zip(left, right, strict=True) if a and b), ZERO)


def exact(value: Extended) -> str:
    """The number as text that loses nothing: "80/3", "inf" or "-inf"."""
    return str(value)
