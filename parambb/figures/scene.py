"""A scene is one figure for a whole run: fixed axes, and marks that each last from one step to another.

So a run costs memory in proportion to what happens in it, and any step can be drawn without the ones before.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, Self

from parambb.figures.geometry import Box, Point, real
from parambb.figures.palette import FONT_SIZE
from parambb.figures.styles import TITLE, Style
from parambb.model import Extended
from parambb.story.text import Text, shown

HEIGHT = 410  # px of a figure that fills its panel, on a 1366×768 screen
LINE_HEIGHT = 1.3 * FONT_SIZE

# In ems, for DejaVu Sans, which is the widest font of the palette's. Any other letter is 0.64.
_WIDTHS = (
    dict.fromkeys(" ,./:ijl", 0.33)
    | dict.fromkeys("()[]tfrᵀ₀₁₂₃₄₅₆₇₈₉", 0.41)
    | dict.fromkeys("−+=≈≤≥<>MWmw✕★∞→←↓…", 0.86)
)


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    title: Text = ""
    ticks: Literal["auto", "integers", "marks", "hidden"] = "auto"  # marks: the scene's own TICK marks


class Shift(NamedTuple):
    """Where a label stands: so many px from its point is the middle of its left edge, itself or its right edge."""

    across: int
    up: int
    anchor: Literal["left", "center", "right"]


CENTRED = Shift(0, 0, "center")


@dataclass(slots=True)
class Mark:
    since: int
    until: int  # the first step without it
    points: tuple[Point, ...]
    text: Text = ""
    node: int | None = None  # the rectangle that it stands for
    shift: Shift = CENTRED


@dataclass(eq=False)
class Scene:
    key: str
    title: Text
    x: Axis
    y: Axis
    size: tuple[int, int]  # px, on a 1366×768 screen; labels are placed for this size
    length: int  # steps in the run
    z: Axis | None = None
    slack: float = 1.3  # how much the text can grow before labels collide
    least_margin: float = 0  # px on the left, to line up with another scene
    layers: dict[Style, list[Mark]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._latest: dict[tuple[Style, tuple[Point, ...], Text, int | None], Mark] = {}
        self.during(0)

    def during(self, since: int, until: int | None = None) -> Self:
        """Set the steps for the marks added next. With no `until` they last to the end."""
        self._since, self._until = since, self.length if until is None else min(until, self.length)
        return self

    def add(self, style: Style, *points: Sequence[Extended | int], text: Text = "", node: int | None = None) -> None:
        """A mark that carries on from an equal one just prolongs it."""
        if self._since >= self._until:
            return
        places = tuple([tuple(map(real, point)) for point in points])
        mark = self._latest.get(key := (style, places, text, node))
        if mark and mark.since <= self._since <= mark.until:
            mark.until = max(mark.until, self._until)
        else:
            self._latest[key] = mark = Mark(self._since, self._until, places, text, node)
            self.layers.setdefault(style, []).append(mark)

    def at(self, step: int) -> Iterator[tuple[Style, list[Mark]]]:
        """What is there at one step, from the bottom up."""
        for style in self.styles:
            if marks := [mark for mark in self.layers[style] if mark.since <= step < mark.until]:
                yield style, marks

    def title_at(self, step: int) -> Text:
        return next((marks[-1].text for style, marks in self.at(step) if style is TITLE), self.title)

    @property
    def styles(self) -> list[Style]:
        return sorted(self.layers, key=lambda style: style.order)

    @property
    def view(self) -> Box:
        return Box(self.x.low, self.y.low, self.x.high, self.y.high)

    @property
    def margins(self) -> Box:
        """px round the plot, for the axes' ticks and titles."""
        digits = max(len(f"{value:.0f}") for value in (self.y.low, self.y.high))
        digits = min(7, digits + 2 * (self.y.ticks == "auto" and self.y.high - self.y.low < 6))
        left = 4 if self.y.ticks == "hidden" else 16 + 10 * digits + 26 * bool(self.y.title)
        bottom = 4 if self.x.ticks == "hidden" else 30 + 24 * bool(self.x.title)
        return Box(max(left, self.least_margin), bottom, 4 if self.x.ticks == "hidden" else 12, 6)

    @cached_property
    def plot(self) -> Box:
        """The plot in px, from its own lower left corner."""
        margins = self.margins
        return Box(0, 0, self.size[0] - margins.left - margins.right, self.size[1] - margins.bottom - margins.top)

    def pixel(self, point: Point) -> Point:
        x, y, plot = self.x, self.y, self.plot
        return (point[0] - x.low) / (x.high - x.low) * plot.right, (point[1] - y.low) / (y.high - y.low) * plot.top


@lru_cache(maxsize=1024)
def text_size(text: Text, style: Style) -> tuple[float, float]:
    """About how many px a label takes, with fractions or with decimals."""
    lines = [*shown(text, 0).split("\n"), *shown(text, 1).split("\n")]
    ems = max(sum(_WIDTHS.get(letter, 0.64 if letter < "\u2e80" else 1) for letter in line) for line in lines)
    frame = 2 * (style.width + 2) if style.width else 0
    return ems * FONT_SIZE * (1.11 if style.bold else 1) + frame, len(lines) // 2 * LINE_HEIGHT - 2 + frame
