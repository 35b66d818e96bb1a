"""Where the plane's labels would like to be: a line's along it, a rectangle's inside it, a cut's on its own side."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain, product

from parambb.figures import positions, styles
from parambb.figures.geometry import Box, Point, Viewport, between, clip
from parambb.figures.obstacles import Weight
from parambb.figures.placing import Attempt
from parambb.figures.positions import Position
from parambb.figures.scene import text_size
from parambb.figures.styles import Style
from parambb.story.text import Text

MAX_PLACES = 7  # along each side of a rectangle, at which its name is tried
SHARES = (0.5, 0.3, 0.7, 0.12, 0.88)  # of a line's length, at which a leader may start


def line_attempts(
    style: Style, text: Text, ends: Sequence[Point], side: int, points: Sequence[Point], view: Viewport
) -> Iterator[Attempt]:
    """Along a line if it can be, and otherwise at the end of a leader from one of some points on it."""
    start, end = ends
    for clearance in 4, 9:  # the larger is for a line that is drawn thick
        yield Attempt(positions.along(view, style, text, start, end, side, clearance), Weight.SMALL_DOT)
    yield Attempt(positions.along(view, style, text, start, end, side), Weight.BORDER)
    yield Attempt(positions.with_leader(view, style, text, points), Weight.SMALL_DOT)
    yield Attempt(positions.along(view, style, text, start, end, side), Weight.LINE)


def point_attempts(style: Style, text: Text, point: Point, view: Viewport) -> Iterator[Attempt]:
    for may_cover in Weight.NOTHING, Weight.LINE:
        yield Attempt(positions.beside(view, style, text, [point]), may_cover)
        yield Attempt(positions.with_leader(view, style, text, [point]), may_cover)


def cut_attempts(text: Text, ends: Sequence[Point], axis: int, lower: bool, view: Viewport) -> Iterator[Attempt]:
    """Level, beside the line on which a half will end, and on that half's side of it."""
    style = styles.CUT_NOTE
    if not (visible := clip(min(ends), max(ends), view.box)):
        return
    size, sign = text_size(text, style), -1 if lower else 1
    points = []
    for share in 0.92, 0.75, 0.58, 0.42, 0.25, 0.08:
        pixel = list(view.pixel(between(*visible, share)))
        pixel[axis] += sign * (size[axis] / 2 + 8)
        if size[0] / 2 <= pixel[0] <= view.width - size[0] / 2:
            points.append(view.point(tuple(pixel)))
    yield Attempt(positions.centred(view, style, text, points), Weight.SMALL_DOT)
    line = visible if (axis == 0) == lower else visible[::-1]
    beside_it = positions.along(view, style, text, *line, side=1)
    yield Attempt(
        (place for place in beside_it if sign * (place.shift.up if axis else place.shift.across) > 0), Weight.SMALL_DOT
    )
    on_line = [between(*visible, share) for share in (1, *SHARES)]
    led, level = positions.with_leader(view, style, text, on_line, 55), view.pixel(visible[0])[axis]
    yield Attempt((place for place in led if sign * (place.patch[axis] - level) > 0), Weight.SMALL_DOT)
    yield Attempt(positions.centred(view, style, text, points), Weight.LINE)
    yield Attempt(positions.with_leader(view, style, text, on_line), Weight.LINE)


def name_attempts(
    style: Style, box: Box, part: Sequence[Point], names: Sequence[Text], view: Viewport
) -> Iterator[Attempt]:
    """Inside a rectangle if there is room, else along it or at the end of a leader. The last name is a short one."""
    if not (visible := box.within(view.box)):
        return
    room = _Room(view, style, visible, part)
    full, short = names[:2], names[-1:]
    yield Attempt(room.inside(full), Weight.SMALL_DOT)
    yield Attempt(room.alongside(full[0]))
    if style is styles.CURRENT_NAME:
        yield Attempt(room.outside(full, 55), Weight.SMALL_DOT)
        yield Attempt(room.upright(full[0]), Weight.SMALL_DOT)
        yield Attempt(room.outside(full, 85), Weight.BORDER)
        yield Attempt(chain(room.inside(names), room.alongside(full[0]), room.outside(full, math.inf)), Weight.LINE)
        yield Attempt(positions.with_leader(view, style, names[-1], room.starts), Weight.LINE)
    elif max(room.pixels.size) >= 12 or not max(box.size):  # a speck goes without a name, and a true point does not
        yield Attempt(chain(room.outside(full, 55), room.upright(full[0])))
        if len(names) > 1:
            yield Attempt(chain(room.inside(short), room.alongside(short[0])), Weight.SMALL_DOT)
        yield Attempt(room.outside(short, 55), Weight.SMALL_DOT)


class _Room:
    """The positions for a rectangle's name."""

    def __init__(self, view: Viewport, style: Style, visible: Box, part: Sequence[Point]) -> None:
        self.view, self.style, self.visible = view, style, visible
        self.pixels = Box(*view.pixel(visible[:2]), *view.pixel(visible[2:]))
        near = [view.pixel(corner) for corner in part if view.box.holds(corner)]
        self.middle = (
            tuple(sum(values) / len(near) for values in zip(*near, strict=True))
            if len(near) > 2
            else self.pixels.centre
        )
        self.starts = list(dict.fromkeys(between(visible[:2], visible[2:], share) for share in (0.5, 0.75, 0.25)))

    def inside(self, texts: Sequence[Text]) -> Iterator[Position]:
        """The nearest to the middle of its part of the relaxation first."""
        view, pixels, middle = self.view, self.pixels, self.middle
        for text in texts:
            reach = [side / 2 + 4 for side in text_size(text, self.style)]
            xs, ys = (_levels(view, k, pixels[k] + reach[k], pixels[k + 2] - reach[k], middle[k]) for k in (0, 1))
            places = sorted(product(xs, ys), key=lambda place: math.dist(place, middle))
            yield from positions.centred(view, self.style, text, map(view.point, places))

    def outside(self, texts: Sequence[Text], longest: float) -> Iterator[Position]:
        for text in texts:
            far = positions.with_leader(self.view, self.style, text, self.starts, longest)
            yield from (position for position in far if not self.pixels.holds(position.patch[:2]))

    def alongside(self, text: Text) -> Iterator[Position]:
        """Positions along a rectangle that is too thin to hold a name."""
        thickness, length = sorted(self.pixels.size)
        if thickness < 14 and length > 0.6 * text_size(text, self.style)[0]:
            yield from positions.along(self.view, self.style, text, *self._spine, clearance=10 + thickness / 2)

    def upright(self, text: Text) -> Iterator[Position]:
        """Inside a tall and narrow rectangle."""
        (width, height), (length, thickness) = self.pixels.size, text_size(text, self.style)
        if thickness + 8 <= width < length <= height - 8:
            yield from positions.along(self.view, self.style, text, *self._spine, clearance=-thickness / 2)

    @property
    def _spine(self) -> tuple[Point, Point]:
        """The longer of the two lines that halve it."""
        (left, bottom, right, top), (x, y) = self.visible, self.visible.centre
        return ((right, y), (left, y)) if self.pixels.size[0] > self.pixels.size[1] else ((x, top), (x, bottom))


def _levels(view: Viewport, axis: int, low: float, high: float, middle: float) -> list[float]:
    """px from low to high. Where the lattice is wide enough, they include those halfway between its points."""
    if low > high:
        return []
    unit = (view.width, view.height)[axis] / view.box.size[axis]
    if 24 <= unit <= 150:
        first = (math.floor(view.box[axis]) + 0.5 - view.box[axis]) * unit
        steps = range(math.ceil((low - first) / unit), math.floor((high - first) / unit) + 1)
        levels = sorted((first + step * unit for step in steps), key=lambda level: abs(level - middle))
        return [*levels[: MAX_PLACES - 2], low, high] if len(levels) < 3 else levels[:MAX_PLACES]
    count = min(MAX_PLACES - 1, math.ceil((high - low) / 16)) or 1
    return [low + (high - low) * k / count for k in range(count + 1)]
