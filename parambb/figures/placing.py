"""Finds each label a place for its whole life, clear of other labels and, where it can, of lines and dots."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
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
    lefts, bottoms, rights, tops = zip(*(box for *_, box in places), strict=True)
    region = Box(min(lefts), min(bottoms), max(rights), max(tops))
    others = [item for era in _eras(wish) for item in taken[era] if item.box.meets(region) and _shared(item.mark, wish)]
    near = [
        (stroke, share)
        for mark, strokes in drawn
        if mark.since < wish.until and wish.since < mark.until and (share := _shared(mark, wish))
        for stroke in strokes
        if stroke.extent.meets(region)
    ]
    least, best = math.inf, places[0]
    for rank, (point, shift, box) in enumerate(places):
        if least <= rank * FUSS:
            break
        cost = rank * FUSS + sum([50 * _shared(item.mark, wish) for item in others if item.box.meets(box)])
        own = 0 if style.place == "inside" else box.distance(scene.pixel(point))
        for stroke, share in near:
            if cost >= least:
                break
            if stroke.extent.meets(box) and (
                not stroke.slants or clip(stroke.start, stroke.end, box.grown(stroke.reach))
            ):
                cost += stroke.weight * (0.05 + share)
            elif own and stroke.start == stroke.end and box.distance(stroke.start) < own - 1:
                cost += 2 * share  # the label would seem to be that dot's
        if cost < least:
            least, best = cost, (point, shift, box)
    point, shift, box = best
    spans, since = [], wish.since
    for start_step, until in sorted((i.mark.since, i.mark.until) for i in others if i.box.meets(box)):
        spans.append((since, start_step))
        since = max(since, until)
    spans.append((since, wish.until))
    return [_Taken(replace(wish, since=a, until=b, points=(point,), shift=shift), box) for a, b in spans if a < b]


def _places(scene: Scene, style: Style, wish: Mark) -> Iterator[tuple[Point, Shift, Box]]:
    """Where a label might go, best first. Those beside a point slide along, to stay within the plot."""
    (width, height), plot = text_size(wish.text, style), scene.plot
    ways = [(across, up, room) for room in (12, 22) for across, up in WAYS if _is_on(style.place, across, up)]
    points = [(point, scene.pixel(point)) for point in filter(scene.view.holds, wish.points)]
    for across, up, room in [(0, 0, 0)] if style.place == "inside" else ways:
        near = room * (0.7 if across and up else 1)
        for point, (x, y) in points:
            middle = min(max(x + across * (width / 2 + near), width / 2 + 2), plot.right - width / 2)
            level = y + up * (height / 2 + near)
            box = Box.around(middle, level, width + 4, height)
            if box.bottom >= 0 and box.top <= plot.top + 4 and width <= plot.right:
                edge = across if across * (middle - x) > width / 2 else 0  # so that a narrower font stays as near
                yield point, Shift(round(middle - edge * width / 2 - x), round(level - y), ANCHORS[edge]), box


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
