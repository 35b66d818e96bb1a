"""The columns of the ranges picture: which variables have one, how wide it is, and the scale of its bars."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from parambb.figures.cards import short_name, width_of
from parambb.model import Problem, Rectangle
from parambb.story.text import Text, name, num

NARROW, WIDE = 23, 50  # px: the least column for a binary, and the least in which it is a bar
MAX_COLUMN = 190
FEW_VARIABLES = 5  # up to here, the continuous ones have columns too
MUST_SHOW = 4  # of the variables that matter most; the columns change only if one of these has none
ZOOM_RATIO = 12  # a range this many times smaller than its column's scale has the scale follow it
LEAST_NAME, SLANTED_NAME = 70, 82  # px: the least to which a name is shortened, and the longest at a slant

_Names = Literal["level", "staggered", "slanted"]  # staggered: on two lines, by turns


class Column(NamedTuple):
    variable: int  # its index in x and then y
    kind: Literal["binary", "integer", "continuous"]
    left: int
    width: int
    scale: tuple[int, int]  # the values at the two ends of a bar's track
    name: Text
    middle: int
    is_narrow: bool  # too narrow for a bar


@dataclass(frozen=True, eq=False)
class ColumnGrid:
    columns: tuple[Column, ...]
    left_out: int  # integer variables without a column
    names: _Names
    zoomed: bool  # some scale is less than H
    margins: tuple[int, int]  # px for the rectangles' names on the left, and for their bounds on the right

    @cached_property
    def has_ends(self) -> bool:
        """Whether rows need a line for the ends of their ranges."""
        return any(column.kind == "integer" for column in self.columns)

    @cached_property
    def is_narrow(self) -> bool:
        return any(column.is_narrow for column in self.columns)


def ends(lower: int, upper: int) -> Text:
    return f"{num(lower)}{'…' if lower < 0 else '–'}{num(upper)}"


class Columns:
    """Keeps a grid for as long as it shows what matters."""

    def __init__(self, problem: Problem, h: Rectangle, width: int) -> None:
        self.problem, self.h, self.width, self.p = problem, h, width, len(problem.x)
        with_y = self.p <= 1 or len(problem.variables) <= FEW_VARIABLES
        self.needs = [_least_width(u, v) for u, v in zip(h.lower, h.upper, strict=True)]
        self.needs += [84] * len(problem.y) if with_y else []
        self.grid: ColumnGrid | None = None

    def fit(self, focus: Rectangle, wanted: list[int], recent: Iterable[int], margins: tuple[int, int]) -> ColumnGrid:
        """`wanted` are the variables that matter now, the most important first, and `recent` those cut of late."""
        old, room = self.grid, self.width - sum(margins)
        scales = {column.variable: column.scale for column in old.columns} if old else {}
        shown = list(scales)
        if not old or old.margins != margins or not scales.keys() >= set(self._within(wanted[:MUST_SHOW], room)):
            shown = sorted(self._within([*wanted, *recent, *range(self.p), *range(len(self.needs))], room))
        new = {j: self._scale(j, focus, scales.get(j)) for j in shown}
        if old is None or old.margins != margins or new != scales:
            old = self.grid = self._grid(new, margins)
        return old

    def _within(self, indices: list[int], room: int) -> list[int]:
        """As many of these variables as fit in the room, in this order, and at least one."""
        chosen: list[int] = []
        for j in dict.fromkeys(indices):
            if self.needs[j] <= room or not chosen:
                chosen.append(j)
                room -= self.needs[j]
        return chosen

    def _scale(self, j: int, focus: Rectangle, before: tuple[int, int] | None) -> tuple[int, int]:
        if j >= self.p:
            return 0, 0
        whole, u, v = (self.h.lower[j], self.h.upper[j]), focus.lower[j], focus.upper[j]
        length = max(v - u, 2)
        if u == v and before and before[0] <= u <= before[1]:  # a fixed variable has no bar
            return before
        for low, high in (whole, before or whole):
            if low <= u and v <= high and high - low <= ZOOM_RATIO * length:
                return low, high
        return max(whole[0], u - length), min(whole[1], v + length)

    def _grid(self, scales: dict[int, tuple[int, int]], margins: tuple[int, int]) -> ColumnGrid:
        room = self.width - sum(margins)
        spare = (room - sum(self.needs[j] for j in scales)) / max(len(scales), 1)
        widths = {j: min(self.needs[j] + spare, max(MAX_COLUMN, self.needs[j])) for j in scales}
        order = self.problem.x + self.problem.y
        names = {j: self.problem.variables[order[j]].name for j in scales}
        cramped = [widths[j] for j in scales if widths[j] < LEAST_NAME and width_of(name(names[j])) > widths[j] + 1]
        style: _Names = "level" if not cramped else "staggered" if 2 * min(widths.values()) >= LEAST_NAME else "slanted"
        columns, left = [], margins[0] + (room - sum(widths.values())) / 2
        for j, scale in scales.items():
            rooms = {"level": max(widths[j] - 6, min(widths[j] + 1, LEAST_NAME)), "slanted": SLANTED_NAME}
            text = short_name(names[j], rooms.get(style, 2 * min(widths.values()) - 4))
            kind, start, width = self._kind(j), round(left), int(widths[j])
            is_narrow = kind == "binary" and width < WIDE
            columns.append(Column(j, kind, start, width, scale, text, start + width // 2, is_narrow))
            left += widths[j]
        zoomed = any(j < self.p and scale != (self.h.lower[j], self.h.upper[j]) for j, scale in scales.items())
        return ColumnGrid(tuple(columns), self.p - sum(j < self.p for j in scales), style, zoomed, margins)

    def _kind(self, j: int) -> Literal["binary", "integer", "continuous"]:
        if j >= self.p:
            return "continuous"
        return "binary" if _is_within_0_and_1(self.h.lower[j], self.h.upper[j]) else "integer"


def _is_within_0_and_1(lower: int, upper: int) -> bool:
    return lower >= 0 and upper <= 1


def _least_width(lower: int, upper: int) -> int:
    """Enough for the ends of any range within these."""
    if _is_within_0_and_1(lower, upper):
        return NARROW
    digits = max(len(str(lower)), len(str(upper)))
    number = 11 * digits + (4 if lower < 0 else 0) if digits <= 9 else 144
    return max(42, 2 * number + (22 if lower < 0 else 18))
