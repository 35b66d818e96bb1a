"""What a label must keep clear of, in px, and at which steps it is in the way."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

import numpy as np

from parambb.figures.geometry import Box, Point, Viewport, clip
from parambb.figures.scene import Mark
from parambb.figures.styles import Style

StepSet: TypeAlias = int  # a set of steps, as bits, counted from a label's first step in its view

CELL = 40  # px, the side of the squares by which small dots are filed
SMALL_DOT = 8  # px; a dot of this size or less, such as a lattice point, is background
CLEARANCE = 1  # px between a label and a line or a dot
DOT_REACH = 11  # px; a label this near to a large dot seems to be that dot's


class Weight(IntEnum):
    """How bad it is to cover something."""

    NOTHING = 0
    SMALL_DOT = 1
    BORDER = 2  # of an area
    LINE = 3
    LARGE_DOT = 4
    LABEL = 5


_SMALL_DOT, _LARGE_DOT = Weight.SMALL_DOT, Weight.LARGE_DOT  # an enum's members are slow to look up


class Patch(NamedTuple):
    """A rectangle at any angle: its centre, the direction of its length, and half its length and width."""

    x: float
    y: float
    cos: float
    sin: float
    length: float
    width: float

    @classmethod
    def between(cls, start: Point, end: Point, reach: float) -> "Patch":
        across, up = end[0] - start[0], end[1] - start[1]
        length = math.hypot(across, up)
        cos, sin = (across / length, up / length) if length else (1, 0)
        return cls(start[0] + across / 2, start[1] + up / 2, cos, sin, length / 2, reach)

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        x, y, cos, sin, length, width = self
        across, up = abs(length * cos) + abs(width * sin), abs(length * sin) + abs(width * cos)
        return x - across, y - up, x + across, y + up

    def meets(self, other: "Patch") -> bool:
        """Two rectangles meet unless a side of one separates them."""
        x, y, cos, sin, length, width = self
        far_x, far_y, far_cos, far_sin, far_length, far_width = other
        x, y = far_x - x, far_y - y
        along, across = abs(cos * far_cos + sin * far_sin), abs(cos * far_sin - sin * far_cos)
        return (
            abs(y * far_cos - x * far_sin) < far_width + length * across + width * along
            and abs(x * far_cos + y * far_sin) < far_length + length * along + width * across
            and abs(y * cos - x * sin) < width + far_length * across + far_width * along
            and abs(x * cos + y * sin) < length + far_length * along + far_width * across
        )

    def distance(self, x: float, y: float) -> float:
        x, y = x - self.x, y - self.y
        along, across = abs(x * self.cos + y * self.sin), abs(y * self.cos - x * self.sin)
        return math.hypot(max(along - self.length, 0), max(across - self.width, 0))


class Obstacle(NamedTuple):
    """A patch, after its extent. A dot is the disc that fits its patch."""

    left: float
    bottom: float
    right: float
    top: float
    patch: Patch
    weight: Weight
    since: int
    until: int

    @classmethod
    def of(cls, patch: Patch, weight: Weight, since: int, until: int) -> "Obstacle":
        return cls(*patch.extent, patch, weight, since, until)

    def is_dot_at(self, pixel: Point) -> bool:
        return self.weight is _LARGE_DOT and math.dist(self.patch[:2], pixel) < self.patch.width


def obstacles_of(style: Style, mark: Mark, view: Viewport) -> Iterator[Obstacle]:
    """The dots of a mark, or its sides, as far as they are in view."""
    since, until, pixels = mark.since, mark.until, list(map(view.pixel, mark.points))
    plot = Box(-DOT_REACH, -DOT_REACH, view.width + DOT_REACH, view.height + DOT_REACH)
    if style.kind == "dot":
        radius, is_large = style.size / 2 + CLEARANCE, style.size > SMALL_DOT
        reach, weight = (max(radius, DOT_REACH), Weight.LARGE_DOT) if is_large else (radius, Weight.SMALL_DOT)
        for x, y in filter(plot.holds, pixels):
            yield Obstacle(
                x - reach, y - reach, x + reach, y + reach, Patch(x, y, 1, 0, radius, radius), weight, since, until
            )
        return
    corners, weight = (pixels + pixels[:1], Weight.BORDER) if style.kind == "area" else (pixels, Weight.LINE)
    for start, end in pairwise(corners):
        if side := (start, end) if plot.holds(start) and plot.holds(end) else clip(start, end, plot):
            yield Obstacle.of(Patch.between(*side, style.width / 2 + CLEARANCE), weight, since, until)


def clear_steps(label: Patch, gap: float, others: Iterable[Obstacle], since: int, steps: StepSet) -> StepSet:
    """Those of some steps at which a label covers no obstacle. `gap` is its distance from its own point.

    Most of the time of placing is spent here, so the usual case, a level label against a line, is written out.
    """
    x, y, _, slant, length, width = label
    left, bottom, right, top = label.extent if slant else (x - length, y - width, x + length, y + width)
    for low_x, low_y, high_x, high_y, other, weight, first, end in others:
        if low_x < right and left < high_x and low_y < top and bottom < high_y:
            far_x, far_y, cos, sin, _, reach = other
            if weight is _LARGE_DOT or weight is _SMALL_DOT:
                if weight is _LARGE_DOT and reach < gap - 1:
                    reach = max(reach, min(gap - 1, DOT_REACH))
                is_clear = label.distance(far_x, far_y) >= reach
            elif slant:
                is_clear = not label.meets(other)
            else:
                is_clear = abs((far_y - y) * cos - (far_x - x) * sin) >= reach + length * abs(sin) + width * abs(cos)
            if not is_clear:
                steps &= ~((1 << end - since) - (1 << first - since if first > since else 1))
                if not steps:
                    break
    return steps


def steps_between(first: int, end: int) -> StepSet:
    return (1 << end) - (1 << first)


class Obstacles:
    """All those of one view. Small dots are many and last long, so they are filed by place, and the rest by time."""

    def __init__(self, obstacles: Iterable[Obstacle]) -> None:
        self._all: list[Obstacle] = []
        self._cells: dict[tuple[int, int], list[Obstacle]] = defaultdict(list)
        self._asked: dict[tuple[int, int, Weight], list[Obstacle]] = {}  # a label's attempts ask the same again
        for obstacle in obstacles:
            if obstacle.weight is _SMALL_DOT:
                self._cells[int(obstacle.patch.x // CELL), int(obstacle.patch.y // CELL)].append(obstacle)
            else:
                self._all.append(obstacle)
        spare = [0] * (len(self._all) + 16)
        self._since = np.array([obstacle.since for obstacle in self._all] + spare, dtype=np.int32)
        self._until = np.array([obstacle.until for obstacle in self._all] + spare, dtype=np.int32)

    def add(self, obstacle: Obstacle) -> None:
        if (count := len(self._all)) == len(self._since):
            self._since, self._until = np.pad(self._since, (0, count)), np.pad(self._until, (0, count))
        self._since[count], self._until[count] = obstacle.since, obstacle.until
        self._all.append(obstacle)
        self._asked.clear()

    def during(self, since: int, until: int, above: Weight) -> list[Obstacle]:
        """Those above a weight that are there at some of the steps, less the small dots."""
        if (key := (since, until, above)) not in self._asked:
            [live] = ((self._since < until) & (self._until > since)).nonzero()
            self._asked[key] = [obstacle for k in live.tolist() if (obstacle := self._all[k]).weight > above]
        return self._asked[key]

    def small_dots(self, near: Patch, since: int, until: int) -> list[Obstacle]:
        if not self._cells:
            return []
        left, bottom, right, top = (int(side // CELL) for side in Box(*near.extent).grown(SMALL_DOT))
        cells = product(range(left, right + 1), range(bottom, top + 1))
        return [dot for cell in cells for dot in self._cells.get(cell, ()) if dot.since < until and since < dot.until]
