"""Which part of the plane is in view at each step.

The first view is fitted to the problem alone. Where the integers are too close together in it, or a step happens
outside it, the view follows the search. It moves only when it must, and only to what that step shows.
"""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

from parambb.figures import outline
from parambb.figures.geometry import Box, Point, Viewport, real
from parambb.figures.outline import Corner, HalfPlane
from parambb.figures.plane.projection import Plane, drawn
from parambb.model import Q, Rectangle, Split
from parambb.solver.node import Node
from parambb.solver.search_events import Bounded, Chosen, Divided, Stopped, Tested
from parambb.story.history import History

NEAR_PAD, FAR_PAD = 16, 34  # px round the problem: at the axes, and at the far sides, where names go
MAX_SKEW = 2.5  # both axes get one scale, unless one range would then fill less than 1 / this of its axis
LEAST_UNIT = 24  # px between integers, below which the view follows the search
LEAST_SPAN = 7  # integers across a view that follows the search
OVERVIEW = 96  # px, the side of the small picture of the whole


class Window(NamedTuple):
    since: int
    until: int
    view: Viewport
    overview: Box | None = None  # where the small picture is, in px


def first_box(plane: Plane, h: Rectangle, artificial: Collection[tuple[int, bool]]) -> Box:
    """Holds H and the relaxation's corners. It leaves out far artificial sides of H, and corners far from H."""
    box, corners = plane.box(h), _landmarks(plane, h)
    cut_off = {(plane.axis_of(axis), upper) for axis, upper in artificial}
    ranges = []
    for k in (0, 1):
        values, sides = [corner[k] for corner in corners], {False: box[k], True: box[k + 2]}
        if k in plane.integer_axes:
            values += [side for upper, side in sides.items() if (k, upper) not in cut_off]
            low, high = min(values, default=box[k]), max(values, default=box[k + 2])
            reach = max(high - low, 4)
            values += [side for side in sides.values() if low - reach <= side <= high + reach]
        else:
            values = _without_far_bounds(values, list(sides.values()))
        ranges.append((min(values, default=0), max(values, default=0)))
    (left, right), (bottom, top) = (_opened(plane, ranges, corners, k) for k in (0, 1))
    return Box(left, -4, right, 4) if plane.is_line else Box(left, bottom, right, top)


def _landmarks(plane: Plane, h: Rectangle) -> list[Point]:
    """The relaxation's corners near H. If it is empty, the points at which the constraints cross the axes."""
    box = plane.box(h)
    lower: list[float | None] = [None, None]
    upper: list[float | None] = [None, None]
    if not plane.relaxation:
        sides = [constraint.side for constraint in plane.constraints] if plane.relaxation == [] else []
        crossings: list[Point] = [(real(limit / a), 0.0) for a, _, limit in sides if a]
        return crossings + [(0.0, real(limit / b)) for _, b, limit in sides if b]
    for k in plane.integer_axes:
        reach = max(1.5 * box.size[k], 6)
        lower[k], upper[k] = box[k] - reach, box[k + 2] + reach
    near = set(outline.within(plane.relaxation, lower, upper))
    corners = [corner for corner in plane.relaxation if corner in near]
    if len(plane.integer_axes) == 1 or not corners:  # the continuous axis needs the relaxation's height over H
        corners += plane.part(h) if not plane.hides_x else []
    return [drawn(corner) for corner in corners if not outline.is_endless(corner)]


def _without_far_bounds(values: list[float], bounds: list[float]) -> list[float]:
    """A bound such as y ≤ 10⁶ would flatten all else. A near one, such as y ≥ 0, is kept in view."""
    inner = [value for value in values if value not in bounds] or sorted(values, key=abs)[:1] or [0]
    low, high = min(inner), max(inner)
    reach = 5 * max(high - low, abs(low), abs(high), 3)
    return inner + [
        value for value in bounds if low - reach <= value <= high + reach and (value in values or not value)
    ]


def _opened(plane: Plane, ranges: list[tuple[float, float]], corners: list[Point], k: int) -> tuple[float, float]:
    """A range with room past the last corner, where the relaxation goes on. It is never empty."""
    low, high = ranges[k]
    span = high - low or max(ranges[1 - k][1] - ranges[1 - k][0], 1)
    more = max(0.25 * span, 1 if k in plane.integer_axes else 0)
    values = [real(corner[k]) for corner in plane.relaxation or ()]
    inner = [corner[k] for corner in corners if low <= corner[k] <= high]
    if min(values, default=low) < low:
        low = min(low, min(inner, default=low) - more)
    if max(values, default=high) > high:
        high = max(high, max(inner, default=high) + more)
    return (low, high) if low < high else (low - 1, high + 1)


def fitted(plane: Plane, box: Box, size: Point, centred: bool = False) -> Viewport:
    """A view that holds a box, with one scale on both axes where its sides allow that."""
    spans = [max(span, 1e-9 * abs(middle)) for span, middle in zip(box.size, box.centre, strict=True)]
    scales = [(room - NEAR_PAD - FAR_PAD) / span for room, span in zip(size, spans, strict=True)]
    is_roomy = len(plane.integer_axes) == 2 and min(scales) >= 2 * LEAST_UNIT
    if (is_roomy or max(scales) <= MAX_SKEW * min(scales)) and not plane.is_line:
        scales = [min(scales)] * 2
    width, height = (room / scale for room, scale in zip(size, scales, strict=True))
    left, bottom = box.left - NEAR_PAD / scales[0], box.bottom - NEAR_PAD / scales[1]
    return Viewport(
        Box.around(*box.centre, width, height) if centred else Box(left, bottom, left + width, bottom + height), *size
    )


def windows(plane: Plane, history: History, box: Box, size: Point) -> list[Window]:
    follower = _Follower(plane, box, size, history.length)
    at_t = False  # whether the last cut was next to t, as the textbook's are
    for step, event in enumerate(history.run.events):
        match event:
            case Chosen(node=node) if not follower.shows(points := _ts(plane, [node])):
                follower.move(step, points, [] if at_t else _corners(plane, node))
            case Divided(node=node, split=split):
                at_t = node.t is not None and split.at < node.t[split.axis] < split.at + 1
                points = _ts(plane, [node]) + (_crossings(plane, node, split) if at_t else [])
                follower.study(step, points, [] if at_t else _corners(plane, node))
            case Bounded(nodes=nodes) if not follower.shows(points := _ts(plane, nodes)):
                follower.move(step, points, follower.subject)
            case Tested(improved=best) | Stopped(incumbent=best) if best and not follower.shows([plane.best(best)]):
                follower.move(step, [plane.best(best)], [])
    return follower.windows


class _Follower:
    """`points` must be seen, clear of the overview. `extent` only has to be in the view."""

    def __init__(self, plane: Plane, box: Box, size: Point, length: int) -> None:
        self.plane, self.box, self.size = plane, box, size
        self.first = fitted(plane, box, size)
        self.windows = [Window(0, length, self.first)]
        self.subject: list[Point] = box.corners  # what the last cut was about

    def shows(self, points: Sequence[Point], extent: Sequence[Point] = ()) -> bool:
        _, _, view, overview = self.windows[-1]
        plot = Box(0, 0, view.width, view.height).grown(-8)
        if overview and any(overview.grown(12).holds(view.pixel(point)) for point in points):
            return False
        return all(plot.holds(view.pixel(point)) for point in (*points, *extent))

    def study(self, step: int, points: list[Point], extent: list[Point]) -> None:
        """Move if a cut is out of view, or if it is too fine to see and a closer view can be had."""
        self.subject, view = points + extent, self.windows[-1].view
        is_fine = any(self.size[k] / view.box.size[k] < LEAST_UNIT for k in self.plane.integer_axes)
        worth = 2.5 if extent else 1.5
        if not self.shows(points, extent) or (is_fine and self._zoom(view, self._around(self.subject)) >= worth):
            self.move(step, points, extent)

    def move(self, step: int, points: list[Point], extent: list[Point]) -> None:
        view, overview = self._around(points + extent), None
        if self._zoom(self.first, view) < 1.5 and all(map(self.box.holds, points + extent)):
            view = self.first
        elif not all(map(view.box.holds, self.box.corners)):  # or else an overview would show nothing more
            overview = max(self._overviews(), key=lambda box: min(box.distance(view.pixel(point)) for point in points))
        last = self.windows.pop()
        if last.since < step:
            self.windows.append(last._replace(until=step))
        self.windows.append(Window(step, last.until, view, overview))

    def _zoom(self, view: Viewport, closer: Viewport) -> float:
        return max((view.box.size[k] / closer.box.size[k] for k in self.plane.integer_axes), default=1)

    def _around(self, points: list[Point]) -> Viewport:
        """With room on every side, but not much beyond the first view. A continuous axis zooms with the other."""
        box, first = Box.of(points), self.box
        spans = [max(1.5 * box.size[k], min(LEAST_SPAN, first.size[k])) for k in (0, 1)]
        for k in self.plane.integer_axes if len(self.plane.integer_axes) == 1 else ():
            spans[1 - k] = max(1.5 * box.size[1 - k], first.size[1 - k] * min(1, spans[k] / first.size[k]))
        if self.plane.is_line:
            spans[1] = first.size[1]
        view = fitted(self.plane, Box.around(*box.centre, *spans), self.size, centred=True)
        starts = []
        for k in (0, 1):
            span, pad = view.box.size[k], NEAR_PAD * view.box.size[k] / self.size[k]
            low, high = min(first[k], box[k]) - pad, max(first[k + 2], box[k + 2]) + 7 * pad
            starts.append(max(low, min(view.box[k], high - span)))
        left, bottom = starts
        return Viewport(Box(left, bottom, left + view.box.size[0], bottom + view.box.size[1]), *self.size)

    def _overviews(self) -> list[Box]:
        lefts, bottoms = ((room - OVERVIEW - 2, 4) for room in self.size)
        return [Box(x, y, x + OVERVIEW, y + OVERVIEW) for y in bottoms for x in lefts]


def _ts(plane: Plane, nodes: Sequence[Node]) -> list[Point]:
    return [drawn(t) for node in nodes if (t := plane.t(node))]


def _corners(plane: Plane, node: Node) -> list[Point]:
    """Two opposite corners of a rectangle. On a continuous axis, where it has no end, they are level with t."""
    box, t = plane.box(node.rectangle), _ts(plane, [node])[0]
    return [tuple(box[k + far] if k in plane.integer_axes else t[k] for k in (0, 1)) for far in (0, 2)]


def _crossings(plane: Plane, node: Node, split: Split) -> list[Point]:
    """On each side of a cut, the nearest point to t at which the cut leaves the rectangle's part of the relaxation."""
    k, t = plane.axis_of(split.axis), plane.t(node)
    if k is None or t is None or plane.hides_x:
        return []

    def distance(corner: Corner) -> float:
        return math.dist(drawn(corner), drawn(t))

    part = plane.part(node.rectangle)
    chords = (outline.chord(part, HalfPlane(Q(1 - k), Q(k), Q(at))) for at in (split.at, split.at + 1))
    ends = [min(chord, key=distance) for chord in chords if chord]
    return [drawn(end) for end in ends if not outline.is_endless(end)]
