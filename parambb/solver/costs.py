"""The costs that integer points of a rectangle can have: their range [d1, d2], μ2, and the set V."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import gcd, lcm

from parambb.model import ONE, Extended, Problem, Q, Rectangle, Split, Vector, ceil, dot, is_finite
from parambb.solver.parametric import Piece, Side

WIDEST = 1 << 20  # the most values of V that are held as bits


@dataclass(frozen=True)
class CostRange:
    """[d1, d2], which fixes μ2 by Lemma 1 and so turns each piece of μ1 into pieces of μ."""

    d1: Q
    d2: Q

    @classmethod
    def of(cls, c: Sequence[Q], rectangle: Rectangle) -> "CostRange":
        return cls(dot(c, rectangle.cheapest_corner(c)), dot(c, rectangle.dearest_corner(c)))

    def mu2(self, lam: Q) -> Q:
        return (1 - lam) * (self.d1 if lam <= 1 else self.d2)

    def mu(self, piece: Piece, lam: Q) -> Q:
        return piece.at(lam) + self.mu2(lam)

    @staticmethod
    def uses_d1(lam: Q, side: Side) -> bool:
        """Whether μ2 has slope −d1, and not −d2, just to one side of λ."""
        return lam < 1 or (lam == 1 and side is Side.LEFT)

    def slope(self, piece: Piece, lam: Q) -> Q:
        """The slope of μ just beyond λ, on the piece's side."""
        return piece.s - (self.d1 if self.uses_d1(lam, piece.side) else self.d2)

    def rises(self, piece: Piece, lam: Q) -> bool:
        """Whether μ grows as λ moves on along the piece."""
        return piece.side * self.slope(piece, lam) > 0

    def next_breakpoint(self, piece: Piece, lam: Q) -> Extended:
        """Where μ next bends: at the piece's end, unless μ2 bends first."""
        mu2_first = self.d1 < self.d2 and piece.side * (1 - lam) > 0 and piece.reaches_past(ONE)
        return ONE if mu2_first else piece.end


def common_measure(values: Sequence[Q]) -> Q:
    """The greatest g of which every value is a whole multiple; 0 if they are all 0."""
    return Q(gcd(*(value.numerator for value in values)), lcm(*(value.denominator for value in values)))


def cost_unit(problem: Problem) -> Q | None:
    """g, where f takes only its multiples: some x has a cost, and no y has."""
    return None if any(problem.d) else common_measure(problem.c) or None


def rounded_up(bound: Extended, unit: Q | None) -> Extended:
    """The least multiple of the unit that is no lower than the bound. With no unit, the bound itself."""
    return unit * ceil(bound / unit) if unit and is_finite(bound) else bound


class Attainable:
    """V = {cᵀx : x integer in M}, as d1 + g·k for the bits k of a big integer.

    Where that would be too wide, every k stands in: a superset of V, so bounds stay valid.
    """

    def __init__(self, c: Vector, rectangle: Rectangle) -> None:
        whole, self._scale = _in_whole_numbers(c)  # all that is private counts in units of 1/scale
        self._d1, free = 0, []
        for cost, u, v in zip(whole, rectangle.lower, rectangle.upper, strict=True):
            self._d1 += cost * (u if cost > 0 else v)
            if cost and u < v:
                free.append((abs(cost), v - u))
        self._g = g = gcd(*[cost for cost, _ in free]) or self._scale
        self._width = sum([cost * edge for cost, edge in free]) // g
        self.exact = self._width <= WIDEST
        bits = 1
        for cost, edge in free if self.exact else []:
            step = cost // g
            while edge:  # 0..edge as a sum of batches, each half of what is left
                bits |= bits << step * ((edge + 1) // 2)
                edge //= 2
        self._bits = bits

    def around(self, s: Q) -> tuple[Q, Q]:
        """The nearest values at most and at least s, for s in [d1, d2]. Both are s if s is in V."""
        top, bottom = int(s.numerator), int(s.denominator)
        below, rest = divmod(top * self._scale - self._d1 * bottom, self._g * bottom)
        above = below + 1 if rest else below
        if self.exact:
            below = (self._bits & ((2 << below) - 1)).bit_length() - 1
            higher = self._bits >> above
            above += (higher & -higher).bit_length() - 1
        return self._value(below), self._value(above)

    def between(self, low: Q, high: Q) -> Iterator[Q]:
        """The values from low to high, ascending."""
        low = max(low, self._value(0))
        while low <= self._value(self._width) and (value := self.around(low)[1]) <= high:
            yield value
            low = value + Q(self._g, self._scale)

    def __contains__(self, s: Q) -> bool:
        return self._value(0) <= s <= self._value(self._width) and self.around(s)[0] == s

    def _value(self, k: int) -> Q:
        return Q(self._d1 + self._g * k, self._scale)


def point_costing(s: Q, c: Vector, rectangle: Rectangle) -> tuple[int, ...] | None:
    """An integer x in the rectangle with cᵀx = s, by bisection. None if none is found, as where V is too wide."""
    for axis in range(len(c)):
        while (u := rectangle.lower[axis]) < (v := rectangle.upper[axis]):
            low, high = rectangle.halves(Split(axis, (u + v) // 2))
            rectangle = low if s in Attainable(c, low) else high
    return rectangle.lower if dot(c, rectangle.lower) == s else None


@lru_cache(maxsize=16)
def _in_whole_numbers(c: Vector) -> tuple[tuple[int, ...], int]:
    """The costs times their common denominator, and that denominator."""
    scale = lcm(*(cost.denominator for cost in c))
    return tuple(int(cost * scale) for cost in c), scale
