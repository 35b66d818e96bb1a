"""Plane geometry for drawing, in floats. No number that is shown as text passes through here."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from parambb.model import Extended

Point: TypeAlias = tuple[float, ...]
FAR = 1e100  # larger numbers are drawn as this


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, x: float, y: float, width: float, height: float) -> "Box":
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def of(cls, points: Iterable[Point]) -> "Box":
        """The least box that holds some points."""
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def size(self) -> tuple[float, float]:
        return self.right - self.left, self.top - self.bottom

    def within(self, other: "Box") -> "Box | None":
        """The part that lies in another box. It may have no width."""
        box = Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))
        return box if box.left <= box.right and box.bottom <= box.top else None

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def distance(self, point: Point) -> float:
        x, y = point
        return math.hypot(max(self.left - x, 0, x - self.right), max(self.bottom - y, 0, y - self.top))

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.bottom <= point[1] <= self.top


class Viewport(NamedTuple):
    """A part of the plane, drawn so many px wide and high. px count from its lower left corner."""

    box: Box
    width: float
    height: float

    def pixel(self, point: Point) -> Point:
        (left, bottom, right, top), width, height = self
        return (point[0] - left) / (right - left) * width, (point[1] - bottom) / (top - bottom) * height

    def point(self, pixel: Point) -> Point:
        (left, bottom, right, top), width, height = self
        return left + pixel[0] / width * (right - left), bottom + pixel[1] / height * (top - bottom)


def real(value: Extended | int) -> float:
    try:
        if -FAR < (number := float(value)) < FAR:  # floats compare many times faster than a fraction does with one
            return number
    except OverflowError:
        pass
    return FAR if value > 0 else -FAR


def padded(values: Iterable[Extended | int], below: float = 0.1, above: float = 0.1) -> tuple[float, float]:
    """A range round some values, with margins as shares of its width. It is never empty."""
    reals = [real(value) for value in values] or [0]
    low, high = min(reals), max(reals)
    if high - low <= 1e-13 * abs(low):
        half = max(1, abs(low) / 10)
        low, high = low - half, high + half
    return low - below * (high - low), high + above * (high - low)


def clip(start: Point, end: Point, box: Box) -> tuple[Point, Point] | None:
    """The part of a segment that lies in a box."""
    first, last = 0.0, 1.0
    for a, b, low, high in (start[0], end[0], box.left, box.right), (start[1], end[1], box.bottom, box.top):
        if a != b:
            enter, leave = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            first, last = max(first, enter), min(last, leave)
        elif not low <= a <= high:
            return None
    return (between(start, end, first), between(start, end, last)) if first <= last else None


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def strip(polygon: Sequence[Point], left: float, right: float) -> list[Point]:
    """The part of a convex polygon from x = left to x = right."""
    column = Box(left, -math.inf, right, math.inf)
    sides = (clip(a, b, column) for a, b in zip(polygon, [*polygon[1:], *polygon[:1]], strict=True))
    return [point for side in sides if side for point in side]


def round_step(span: float, most: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that cuts a span into at most so many parts."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor * most >= span)
