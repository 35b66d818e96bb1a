"""Rectangles M = [u, v] with integer corners, and their subdivision."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from parambb.model.numbers import Q


class Split(NamedTuple):
    """The cut into x[axis] ≤ at and x[axis] ≥ at + 1. The paper calls them j and δ; the axis counts from 0."""

    axis: int
    at: int


@dataclass(frozen=True, slots=True)
class Rectangle:
    lower: tuple[int, ...]  # u
    upper: tuple[int, ...]  # v

    def __str__(self) -> str:
        return "×".join(f"[{u},{v}]" for u, v in zip(self.lower, self.upper, strict=True)) or "a single point"

    @property
    def edges(self) -> list[int]:
        """The length of each edge."""
        return [v - u for u, v in zip(self.lower, self.upper, strict=True)]

    @property
    def is_empty(self) -> bool:
        return any(length < 0 for length in self.edges)

    def contains(self, point: Sequence[Q | int]) -> bool:
        return all(u <= value <= v for u, value, v in zip(self.lower, point, self.upper, strict=True))

    def cheapest_corner(self, c: Sequence[Q]) -> tuple[int, ...]:
        """w¹ of Lemma 1, where cᵀx takes its least value d1."""
        return tuple(u if cost >= 0 else v for cost, u, v in zip(c, self.lower, self.upper, strict=True))

    def dearest_corner(self, c: Sequence[Q]) -> tuple[int, ...]:
        """w² of Lemma 1, where cᵀx takes its greatest value d2."""
        return tuple(v if cost >= 0 else u for cost, u, v in zip(c, self.lower, self.upper, strict=True))

    def halves(self, split: Split) -> tuple["Rectangle", "Rectangle"]:
        """M⁻ and M⁺, equations (4) and (5)."""
        j, at = split
        u, v = self.lower, self.upper
        return Rectangle(u, (*v[:j], at, *v[j + 1 :])), Rectangle((*u[:j], at + 1, *u[j + 1 :]), v)
