"""Draws a scene step after step, for figures whose parts move: a part's marks last until it is put differently."""

from collections.abc import Collection, Hashable
from functools import lru_cache
from typing import NamedTuple

from parambb.figures.geometry import Point
from parambb.figures.scene import CENTRED, Axis, Mark, Scene, Shift
from parambb.figures.styles import Style
from parambb.solver import progress
from parambb.story.text import Text

LEFT, RIGHT = Shift(0, 0, "left"), Shift(0, 0, "right")
PANEL = (510, 460)  # px
MARGINS = (8, 10)  # px of a scene with hidden axes, across and down


class Shape(NamedTuple):
    """A mark without its steps."""

    style: Style
    points: tuple[Point, ...]
    text: Text = ""
    node: int | None = None
    shift: Shift = CENTRED
    angle: float = 0


def canvas(key: str, title: Text, size: tuple[int, int], length: int) -> Scene:
    """A scene whose coordinates are px from the top left corner of its plot, with y downward and so negative."""
    x, y = Axis(0, size[0] - MARGINS[0], ticks="hidden"), Axis(MARGINS[1] - size[1], 0, ticks="hidden")
    return Scene(key, title, x, y, size, length)


class Parts:
    def __init__(self, scene: Scene) -> None:
        self.scene, self.step = scene, 0
        self._live: dict[Hashable, dict[Shape, Mark]] = {}

    def advance(self, step: int) -> None:
        progress.report(step / self.scene.length, "Drawing")
        self.step = step

    def put(self, part: Hashable, *shapes: Shape) -> None:
        """From this step on, the part is these shapes. Those that it had already carry on."""
        old, new = self._live.get(part, {}), {}
        for shape in shapes:
            if (mark := old.pop(shape, None)) is None:
                mark = Mark(self.step, self.scene.length, *shape[1:])
                self.scene.layers.setdefault(shape.style, []).append(mark)
            new[shape] = mark
        for mark in old.values():
            mark.until = self.step
        self._live[part] = new

    def keep(self, parts: Collection[Hashable]) -> None:
        """End all the others."""
        for part in [part for part in self._live if part not in parts]:
            for mark in self._live.pop(part).values():
                mark.until = self.step


@lru_cache(maxsize=1024)
def rounded_box(left: int, top: int, right: int, bottom: int) -> tuple[Point, ...]:
    """A polygon that looks like a box with round corners."""
    corner = ((0, 5), (1, 1), (5, 0))
    return (
        *((left + a, top - b) for a, b in corner),
        *((right - b, top - a) for a, b in corner),
        *((right - a, bottom + b) for a, b in corner),
        *((left + b, bottom + a) for a, b in corner),
    )
