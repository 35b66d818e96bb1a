"""The positions that a label might take, best first: beside a point, on it, at the end of a leader, or along a line."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import product
from typing import Literal, NamedTuple

from parambb.figures.geometry import Point, Viewport, between, clip
from parambb.figures.obstacles import Patch
from parambb.figures.scene import CENTRED, Shift, text_size
from parambb.figures.styles import LabelPlace, Style
from parambb.story.text import Text

WAYS = ((0, 1), (-1, 1), (1, -1), (1, 1), (-1, -1), (0, -1), (1, 0), (-1, 0))  # from a point, best first
WAYS_BY_SIDE: dict[LabelPlace, tuple[tuple[int, int], ...]] = {
    "above": ((0, 1), (-1, 1), (1, 1)),
    "below": ((0, -1), (1, -1), (-1, -1)),
    "left": ((-1, 1), (-1, -1), (-1, 0)),
    "right": ((1, -1), (1, 1), (1, 0)),
}
ANCHORS: dict[int, Literal["left", "center", "right"]] = {1: "left", 0: "center", -1: "right"}
GAPS = (12, 22)  # px from a point to its label
LEADERS = (30, 55, 85, 125)  # px, their lengths
MAX_ALONG = 16  # positions on each side of a line
PADDING = 2  # px at each end of a label


class Position(NamedTuple):
    text: Text
    point: Point
    shift: Shift
    patch: Patch  # what the label covers, in px
    gap: float = 0  # px from the point that it belongs to
    leader: Point | None = None  # where a line to the label starts
    angle: float = 0


def beside(view: Viewport, style: Style, text: Text, points: Iterable[Point]) -> Iterator[Position]:
    """On the sides that the style allows. Near the plot's edge a label slides, to stay within it."""
    width, height = text_size(text, style)
    pixels = [(point, view.pixel(point)) for point in points if view.box.holds(point)]
    length, lowest, highest = width / 2 + PADDING, height / 2, view.height + 4 - height / 2
    leftmost, rightmost = length, view.width - width / 2
    for gap in GAPS if leftmost <= rightmost else ():
        offsets = _offsets(width, height, style.place, gap)
        for point, (x, y) in pixels:
            for across, shift in offsets:
                middle, level = x + across, y + shift.up
                if lowest <= level <= highest:
                    if not leftmost <= middle <= rightmost:
                        middle = leftmost if middle < leftmost else rightmost
                        shift = Shift(round(middle - x), shift.up, "center")
                    yield Position(text, point, shift, Patch(middle, level, 1, 0, length, lowest), gap)


@lru_cache(maxsize=1024)
def _offsets(width: float, height: float, place: LabelPlace, gap: int) -> list[tuple[float, Shift]]:
    """px across to a label's middle, and its shift. That is of its near edge, so that a narrower font stays near."""
    offsets = []
    for across, up in WAYS_BY_SIDE.get(place, WAYS):
        near = round(gap * 0.75) if across and up else gap
        offsets.append(
            (across * (width / 2 + near), Shift(across * near, up * round(height / 2 + near), ANCHORS[across]))
        )
    return offsets


def centred(view: Viewport, style: Style, text: Text, points: Iterable[Point]) -> Iterator[Position]:
    """On each point, or as near to it as the plot's sides allow."""
    width, height = text_size(text, style)
    leftmost, rightmost = width / 2 + PADDING, view.width - width / 2
    for point in points if leftmost <= rightmost else ():
        x, y = view.pixel(point)
        if 0 <= x <= view.width and height / 2 <= y <= view.height + 4 - height / 2:
            middle = min(max(x, leftmost), rightmost)
            shift = CENTRED if middle == x else Shift(round(middle - x), 0, "center")
            yield Position(text, point, shift, Patch(middle, y, 1, 0, width / 2 + PADDING, height / 2))


def with_leader(
    view: Viewport, style: Style, text: Text, points: Iterable[Point], longest: float = math.inf
) -> Iterator[Position]:
    """Further off, at the end of a line from the point."""
    width, height = text_size(text, style)
    pixels = [(point, view.pixel(point)) for point in points if view.box.holds(point)]
    for across, up, aside, shift in _leads(width, height, longest):
        for point, (x, y) in pixels:
            end = x + across, y + up
            patch = Patch(end[0] + shift.across + aside, end[1] + shift.up, 1, 0, width / 2 + PADDING, height / 2)
            if _is_within(view, patch):
                yield Position(text, view.point(end), shift, patch, leader=point)


@lru_cache(maxsize=256)
def _leads(width: float, height: float, longest: float) -> list[tuple[float, float, float, Shift]]:
    """px across and up to a leader's end, px from the label's near edge to its middle, and its shift."""
    leads = []
    for length, (across, up) in product((length for length in LEADERS if length <= longest), WAYS):
        reach = length * 0.75 if across and up else length
        shift = Shift(4 * across, 0 if across else up * round(height / 2 + 3), ANCHORS[across])
        leads.append((across * reach, up * reach, across * width / 2, shift))
    return leads


def along(
    view: Viewport, style: Style, text: Text, start: Point, end: Point, side: int = 0, clearance: float = 4
) -> Iterator[Position]:
    """Parallel to a line, from its start on. `side` is the better one: 1 for the left of its way, −1 for the right."""
    if not (visible := clip(start, end, view.box)):
        return
    (width, height), line = text_size(text, style), Patch.between(view.pixel(visible[0]), view.pixel(visible[1]), 0)
    room = 2 * line.length - width
    if room < -width / 2:
        return
    forward = -1 if line.cos < -1e-9 or (line.cos < 1e-9 and line.sin < 0) else 1  # so that it is not upside down
    angle, count = (
        round(math.degrees(math.atan2(forward * line.sin, forward * line.cos))),
        min(max(0, int(room / 16)), MAX_ALONG - 1),
    )
    shares = [(width / 2 + room * (k + 0.5) / (count + 1)) / (2 * line.length) for k in range(count + 1)]
    for way in (side, -side) if side else (forward, -forward):
        across, up = (round(way * (height / 2 + clearance) * part) for part in (-line.sin, line.cos))
        for share in shares:
            x, y = view.pixel(point := between(*visible, share))
            patch = Patch(x + across, y + up, line.cos, line.sin, width / 2 + PADDING, height / 2)
            if _is_within(view, patch):
                yield Position(text, point, Shift(across, up, "center"), patch, angle=angle)


def _is_within(view: Viewport, patch: Patch) -> bool:
    left, bottom, right, top = patch.extent
    return left >= 0 and bottom >= 0 and right <= view.width + PADDING and top <= view.height + 4
