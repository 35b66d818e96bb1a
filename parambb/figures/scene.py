"""A scene is one figure for a whole run: axes that seldom change, and marks that each last from one step to another.

So a run costs memory in proportion to what happens in it, and any step can be drawn without the ones before.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, Self

from parambb.figures.geometry import Box, Point, real
from parambb.figures.palette import FONT_SIZE
from parambb.figures.styles import TITLE, Style
from parambb.model import Extended
from parambb.solver import progress
from parambb.story.text import Text, tokens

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
    # marks: the scene's own TICK marks.   bare: a line with no ticks.   hidden: not even a line.
    ticks: Literal["auto", "integers", "marks", "bare", "hidden"] = "auto"


class Frame(NamedTuple):
    """The axes from one step on."""

    since: int
    x: Axis
    y: Axis


class Shift(NamedTuple):
    """Where a label stands: so many px from its point is the middle of its left edge, itself or its right edge."""

    across: int
    up: int
    anchor: Literal["left", "center", "right"]


CENTRED = Shift(0, 0, "center")
EYE = (1.8, 1.05, 0.8)  # from where a scene in space is first seen, as a cube of side 1 round the origin


@dataclass(slots=True)
class Mark:
    since: int
    until: int  # the first step without it
    points: tuple[Point, ...]
    text: Text = ""
    node: int | None = None  # the rectangle that it stands for
    shift: Shift = CENTRED
    angle: float = 0  # of a label, in degrees anticlockwise, at the scene's own size


@dataclass(eq=False)
class Scene:
    key: str
    title: Text
    x: Axis  # x and y are the first axes; see `reframe`
    y: Axis
    size: tuple[int, int]  # px, on a 1366×768 screen; labels are placed for this size
    length: int  # steps in the run
    z: Axis | None = None
    slack: float = 1.3  # released, and no longer read: text now grows with the figure
    least_margin: float = 0  # px on the left, to line up with another scene
    layers: dict[Style, list[Mark]] = field(default_factory=dict)
    fixed_margins: Box | None = None  # in place of those that the axes need
    keep_aspect: bool = False  # in a panel of another shape, the plot keeps its own
    later_frames: list[Frame] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._latest: dict[tuple[Style, tuple[Point, ...], Text, int | None, Shift, float], Mark] = {}
        self._framed: dict[Frame, Scene] = {}
        self.during(0)

    def during(self, since: int, until: int | None = None) -> Self:
        """Set the steps for the marks added next. With no `until` they last to the end."""
        if since:
            progress.report(since / self.length, "Drawing")
        self._since, self._until = since, self.length if until is None else min(until, self.length)
        return self

    def reframe(self, since: int, x: Axis, y: Axis) -> None:
        """New axes from a step on. Call it in the order of the steps."""
        if since <= 0:
            self.x, self.y = x, y
            self.__dict__.pop("plot", None)
        self.later_frames = [frame for frame in self.later_frames if frame.since < since]
        if since < self.length and (x, y) != self.axes_at(since):
            self.later_frames.append(Frame(since, x, y))

    @property
    def frames(self) -> list[Frame]:
        return [Frame(0, self.x, self.y), *self.later_frames]

    def axes_at(self, step: int) -> tuple[Axis, Axis]:
        framed = self.framed(step)
        return framed.x, framed.y

    def framed(self, step: int) -> "Scene":
        """The same marks under one step's axes, so that `view`, `margins`, `plot` and `pixel` are that step's."""
        passed = bisect_right(self.later_frames, step, key=lambda frame: frame.since)
        if not passed:
            return self
        frame = self.later_frames[passed - 1]
        if frame not in self._framed:
            self._framed[frame] = replace(self, x=frame.x, y=frame.y, later_frames=[])
        return self._framed[frame]

    def add(
        self,
        style: Style,
        *points: Sequence[Extended | int],
        text: Text = "",
        node: int | None = None,
        shift: Shift = CENTRED,
        angle: float = 0,
    ) -> None:
        """A mark that carries on from an equal one just prolongs it."""
        if self._since >= self._until:
            return
        places = tuple([tuple(map(real, point)) for point in points])
        mark = self._latest.get(key := (style, places, text, node, shift, angle))
        if mark and mark.since <= self._since <= mark.until:
            mark.until = max(mark.until, self._until)
        else:
            self._latest[key] = mark = Mark(self._since, self._until, places, text, node, shift, angle)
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
        if self.fixed_margins:
            return self.fixed_margins
        digits = max(len(f"{value:.0f}") for value in (self.y.low, self.y.high))
        if self.y.ticks == "auto" and self.y.high - self.y.low < 6:
            digits += 2  # for a decimal place
        left = 4 if self.y.ticks in ("bare", "hidden") else 16 + 10 * min(7, digits)
        bottom = 4 if self.x.ticks in ("bare", "hidden") else 30
        if self.y.title and self.y.ticks != "hidden":
            left += 26
        if self.x.title and self.x.ticks != "hidden":
            bottom += 24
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
    fractions, decimals = (_line_widths(text, part, style.bold) for part in (0, 1))
    frame = 2 * (style.width + 2) if style.width else 0
    return max(fractions + decimals) * FONT_SIZE + frame, len(fractions) * LINE_HEIGHT - 2 + frame


def _line_widths(text: Text, part: int, bold: bool) -> list[float]:
    """The width of each line, in ems."""
    widths, weights = [0.0], [bold]
    for kind, parts in tokens(text):
        if kind in ("strong", "tinted"):
            weights.append(weights[-1] or kind == "strong")
        elif kind == "end":
            weights.pop()
        for letter in parts[part if kind == "number" else 0]:
            if letter == "\n":
                widths.append(0)
            else:
                widths[-1] += _WIDTHS.get(letter, 0.64 if letter < "\u2e80" else 1) * (1.11 if weights[-1] else 1)
    return widths
