"""Finds each label a place for its whole life, clear of other labels and, where it can, of lines and dots."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from parambb.figures.geometry import Box, Point, clip
from parambb.figures.scene import Mark, Scene, Shift, text_size
from parambb.figures.styles import TICK, Place, Style

WAYS = ((0, 1), (-1, 1), (1, -1), (1, 1), (-1, -1), (0, -1), (1, 0), (-1, 0))  # from a point, best first
ANCHORS: dict[int, Literal["left", "center", "right"]] = {1: "left", 0: "center", -1: "right"}
FUSS = 0.02  # the cost of going one further down the list of places; covering a thin line costs about 1
BUSY = 700  # marks; in a scene with more, labels look out only for one another
ERA = 32  # steps; labels are filed by era, so that each meets only those of its own time


class _Taken(NamedTuple):
    mark: Mark
    box: Box


class _Stroke(NamedTuple):
    """A dot, or one side of a line or an area."""

    extent: Box
    start: Point
    end: Point
    reach: float  # half its width
    weight: float  # how bad it is to cover it

    @classmethod
    def of(cls, start: Point, end: Point, reach: float, weight: float) -> "_Stroke":
        (x, y), (far_x, far_y) = start, end
        left, right = (x, far_x) if x < far_x else (far_x, x)
        bottom, top = (y, far_y) if y < far_y else (far_y, y)
        return cls(Box(left - reach, bottom - reach, right + reach, top + reach), start, end, reach, weight)

    @property
    def slants(self) -> bool:
        """If not, it fills its extent."""
        return self.start[0] != self.end[0] and self.start[1] != self.end[1]


_Drawn: TypeAlias = list[tuple[Mark, list[_Stroke]]]
_Near: TypeAlias = list[
    tuple[Box, float, _Stroke | None]
]  # an extent, the cost of covering it, and its line if it slants


def settle(scene: Scene) -> Scene:
    """Place the labels, the later styles first. One with no room gives way for the steps that it is in the way."""
    drawn = _drawn(scene) if sum(map(len, scene.layers.values())) <= BUSY else []
    taken: dict[int, list[_Taken]] = defaultdict(list)
    for style in reversed(scene.styles):
        if style.kind == "label" and style.place != "fixed":
            placed = []
            for wish in sorted(scene.layers[style], key=lambda mark: mark.since - mark.until):
                for item in _place(scene, style, wish, drawn, taken):
                    placed.append(item.mark)
                    for era in _eras(item.mark):
                        taken[era].append(item)
            scene.layers[style] = placed
    if TICK in scene.layers:
        scene.layers[TICK] = _spaced_ticks(scene)
    return scene


def _place(scene: Scene, style: Style, wish: Mark, drawn: _Drawn, taken: dict[int, list[_Taken]]) -> list[_Taken]:
    places = list(_places(scene, style, wish))
    if not places:
        return []
    lefts, bottoms, rights, tops = zip(*[box for _, _, box in places], strict=True)
    region = Box(min(lefts), min(bottoms), max(rights), max(tops))
    others = [item for era in _eras(wish) for item in taken[era] if item.box.meets(region) and _shared(item.mark, wish)]
    near: _Near = [(item.box, 50 * _shared(item.mark, wish), None) for item in others]
    dots = []
    for mark, strokes in drawn:
        if mark.since < wish.until and wish.since < mark.until:
            for stroke in strokes:
                if stroke.extent.meets(region):
                    share = _shared(mark, wish)
                    near.append((stroke.extent, stroke.weight * (0.05 + share), stroke if stroke.slants else None))
                    if stroke.start == stroke.end and style.place != "inside":
                        dots.append((stroke, share))

    least, best = math.inf, places[0]
    for rank, (point, edge, box) in enumerate(places):
        if least <= rank * FUSS:
            break
        cost = _covering(box, near, rank * FUSS, least)
        if dots and cost < least:  # beside another dot, the label would seem to be that dot's
            own = box.distance(scene.pixel(point))
            cost += sum(
                2 * share for dot, share in dots if not dot.extent.meets(box) and box.distance(dot.start) < own - 1
            )
        if cost < least:
            least, best = cost, (point, edge, box)

    point, edge, box = best
    (x, y), width = scene.pixel(point), text_size(wish.text, style)[0]
    middle, level = (box.left + box.right) / 2, (box.bottom + box.top) / 2
    shift = Shift(round(middle - edge * width / 2 - x), round(level - y), ANCHORS[edge])
    spans, since = [], wish.since
    for start_step, until in sorted((i.mark.since, i.mark.until) for i in others if i.box.meets(box)):
        spans.append((since, start_step))
        since = max(since, until)
    spans.append((since, wish.until))
    return [_Taken(Mark(a, b, (point,), wish.text, wish.node, shift), box) for a, b in spans if a < b]


def _covering(box: Box, near: _Near, cost: float, enough: float) -> float:
    """The cost, with that of all that the box covers. Once it is enough, the rest is not looked at."""
    left, bottom, right, top = box
    for (low_x, low_y, high_x, high_y), price, slanting in near:
        meets = low_x < right and left < high_x and low_y < top and bottom < high_y
        if meets and (not slanting or clip(slanting.start, slanting.end, box.grown(slanting.reach))):
            cost += price
            if cost >= enough:
                break
    return cost


def _places(scene: Scene, style: Style, wish: Mark) -> Iterator[tuple[Point, int, Box]]:
    """Where a label might go, best first, and its key in ANCHORS. Beside a point it slides, to stay within the plot."""
    (width, height), plot = text_size(wish.text, style), scene.plot
    if width > plot.right:
        return
    ways = [(across, up, room) for room in (12, 22) for across, up in WAYS if _is_on(style.place, across, up)]
    points = [(point, scene.pixel(point)) for point in filter(scene.view.holds, wish.points)]
    leftmost, rightmost = width / 2 + 2, plot.right - width / 2
    for across, up, room in [(0, 0, 0)] if style.place == "inside" else ways:
        near = room * (0.7 if across and up else 1)
        for point, (x, y) in points:
            middle = min(max(x + across * (width / 2 + near), leftmost), rightmost)
            box = Box.around(middle, y + up * (height / 2 + near), width + 4, height)
            if box.bottom >= 0 and box.top <= plot.top + 4:
                edge = across if across * (middle - x) > width / 2 else 0  # so that a narrower font stays as near
                yield point, edge, box


def _is_on(place: Place, across: int, up: int) -> bool:
    return {"above": up > 0, "below": up < 0, "left": across < 0, "right": across > 0}.get(place, True)


def _drawn(scene: Scene) -> _Drawn:
    """The marks that a label had better not cover, in px."""
    drawn = []
    for style, marks in scene.layers.items():
        for mark in marks if style.kind == "dot" or (style.kind in ("line", "area") and style.width) else ():
            pixels = list(map(scene.pixel, mark.points))
            if style.kind == "dot":
                drawn.append((mark, [_Stroke.of(p, p, style.size / 2, style.size / 3) for p in pixels]))
            else:
                sides = pairwise(pixels + pixels[:1] if style.kind == "area" else pixels)
                drawn.append((mark, [_Stroke.of(a, b, style.width / 2, style.width / 2) for a, b in sides]))
    return drawn


def _spaced_ticks(scene: Scene) -> list[Mark]:
    """The ticks that have room, in the order in which they were added."""
    kept: list[_Taken] = []
    for mark in scene.layers[TICK]:
        box = Box.around(scene.pixel(mark.points[0])[0], 0, text_size(mark.text, TICK)[0] * 0.8 + 6, 1)
        if not any(item.box.meets(box) for item in kept):
            kept.append(_Taken(mark, box))
    return [item.mark for item in kept]


def _shared(other: Mark, mark: Mark) -> float:
    """The share of a mark's life that another is there too."""
    return max(0, min(other.until, mark.until) - max(other.since, mark.since)) / (mark.until - mark.since)


def _eras(mark: Mark) -> range:
    return range(mark.since // ERA, (mark.until - 1) // ERA + 1)
