"""What a label must keep clear of, in px, and at which steps it is in the way."""

import math
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from parambb.figures.geometry import Box, Point, View, clip
from parambb.figures.scene import Mark
from parambb.figures.styles import Style

SMALL_DOT = 8  # px; a dot of this size or less, such as a lattice point, is background
CLEARANCE = 1  # px between a label and a line or a dot
DOT_REACH = 11  # px; a label this near to a large dot seems to be that dot's


class Weight(IntEnum):
    """How bad it is to cover something."""

    NOTHING = 0
    SMALL_DOT = 1
    LINE = 2
    LARGE_DOT = 3
    LABEL = 4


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
    """A dot is the disc that fits its patch."""

    patch: Patch
    weight: Weight
    since: int
    until: int

    def is_dot_at(self, pixel: Point) -> bool:
        return self.weight is Weight.LARGE_DOT and math.dist(self.patch[:2], pixel) < self.patch.width

    def is_under(self, label: Patch, gap: float) -> bool:
        """`gap` is the label's distance from its own point."""
        patch, weight = self.patch, self.weight
        if weight is Weight.LINE or weight is Weight.LABEL:
            return label.meets(patch)
        reach = max(patch.width, min(gap - 1, DOT_REACH)) if weight is Weight.LARGE_DOT else patch.width
        return label.distance(patch.x, patch.y) < reach


def obstacles_of(style: Style, mark: Mark, view: View) -> Iterator[Obstacle]:
    """The dots of a mark, or its sides as far as they are in the plot."""
    since, until, pixels = mark.since, mark.until, list(map(view.pixel, mark.points))
    if style.kind == "dot":
        reach, weight = style.size / 2 + CLEARANCE, Weight.LARGE_DOT if style.size > SMALL_DOT else Weight.SMALL_DOT
        for x, y in pixels:
            yield Obstacle(Patch(x, y, 1, 0, reach, reach), weight, since, until)
        return
    plot = Box(-8, -8, view.width + 8, view.height + 8)
    for start, end in pairwise(pixels + pixels[:1] if style.kind == "area" else pixels):
        side = (start, end) if plot.holds(start) and plot.holds(end) else clip(start, end, plot)
        if side:
            yield Obstacle(Patch.between(*side, style.width / 2 + CLEARANCE), Weight.LINE, since, until)


class Obstacles:
    """All those of one view. Arrays of their steps and extents find the few that are worth a closer look."""

    def __init__(self, obstacles: Iterable[Obstacle]) -> None:
        self._all = list(obstacles)
        rows = [_row(obstacle) for obstacle in self._all]
        self._columns = np.array(rows + [(0,) * 7] * 32, dtype=np.float32).T.copy()

    def add(self, obstacle: Obstacle) -> None:
        if len(self._all) == self._columns.shape[1]:
            self._columns = np.hstack([self._columns, self._columns])
        self._columns[:, len(self._all)] = _row(obstacle)
        self._all.append(obstacle)

    def near(self, patches: Sequence[Patch], since: int, until: int, above: Weight) -> list[list[Obstacle]]:
        """For each patch, those above a weight that are there at some of the steps, and meet its extent."""
        columns = self._columns[:, : len(self._all)]
        [live] = ((columns[0] < until) & (columns[1] > since) & (columns[2] > int(above))).nonzero()
        limits = [(right, top, -left, -bottom) for left, bottom, right, top in (patch.extent for patch in patches)]
        meets = (columns[3:, live] < np.array(limits, dtype=np.float32)[:, :, None]).all(axis=1)
        found: list[list[Obstacle]] = [[] for _ in patches]
        which, others = meets.nonzero()
        for index, other in zip(which.tolist(), live[others].tolist(), strict=True):
            found[index].append(self._all[other])
        return found


def _row(obstacle: Obstacle) -> tuple[float, ...]:
    """Right and top are negated, so that one comparison serves for all four sides."""
    left, bottom, right, top = obstacle.patch.extent
    more = DOT_REACH if obstacle.weight is Weight.LARGE_DOT else 0
    return obstacle.since, obstacle.until, int(obstacle.weight), left - more, bottom - more, -right - more, -top - more
