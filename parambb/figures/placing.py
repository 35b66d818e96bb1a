"""Gives each label a position clear of other labels, lines and dots.

A label keeps one position throughout if any is clear for so long. Otherwise it moves, as seldom as it can.
At steps with no clear position it is left out, unless its style is `needed` or has a fill: then it takes a leader,
or lies over lines on a backing. No label ever covers another, or a large dot.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from parambb.figures import positions
from parambb.figures.geometry import Box, Point, Viewport
from parambb.figures.obstacles import (
    CLEARANCE,
    Obstacle,
    Obstacles,
    Patch,
    StepSet,
    Weight,
    clear_steps,
    obstacles_of,
    steps_between,
)
from parambb.figures.positions import ANCHORS, Position
from parambb.figures.scene import Mark, Scene, text_size
from parambb.figures.sketch import Sketch, opening_steps
from parambb.figures.styles import CURRENT_AREA, LEADER, OVERVIEW, Style
from parambb.solver import progress

Choices: TypeAlias = list[tuple[Position, StepSet]]  # each position with the steps at which it serves
FEW_VIEWS = 8  # with more, it pays to find first which marks are near each view
ANYWHERE = Box(-math.inf, -math.inf, math.inf, math.inf)
_EDGES = {anchor: edge for edge, anchor in ANCHORS.items()}


class Attempt(NamedTuple):
    """Some positions, best first, and the most that a label in one of them may cover. Small dots are avoided first."""

    positions: Iterable[Position]
    may_cover: Weight = Weight.NOTHING


class Label(NamedTuple):
    """A label to be placed. Each attempt is for the steps at which those before it failed."""

    style: Style
    since: int
    until: int
    attempts: Callable[[Viewport], Iterable[Attempt]]
    node: int | None = None

    def hurried(self) -> "Label":
        """With no search for a clear position, which is slow in a crowded picture: it goes straight on a backing."""
        return self._replace(attempts=lambda view: (a for a in self.attempts(view) if a.may_cover >= Weight.LINE))


def settle(scene: Scene, labels: Sequence[Label] = ()) -> Scene:
    """Place the given labels in their order, and then the scene's own: later styles first, and lasting ones first."""
    return Sketch(scene, settling(scene, labels)).finished()


def settling(scene: Scene, labels: Sequence[Label]) -> Iterator[int]:
    """`settle`, as the drawing of a Sketch."""
    labels = [label for label in (*labels, *_take_labels(scene)) if label.since < label.until]
    marks = [(style, mark) for style, layer in scene.layers.items() if _is_in_the_way(style) for mark in layer]
    durations = _columns([(label.since, label.until) for label in labels], 2)
    many = len(scene.frames) > FEW_VIEWS
    spans = _columns([(mark.since, mark.until, *(Box.of(mark.points) if many else ANYWHERE)) for _, mark in marks], 6)
    for since, until, view in _views(scene):
        yield since
        if here := ((durations[0] < until) & (durations[1] > since)).nonzero()[0].tolist():
            near = Box.around(*view.box.centre, *(2 * side for side in view.box.size))
            are_near = (
                (spans[2] <= near.right) & (spans[3] <= near.top) & (spans[4] >= near.left) & (spans[5] >= near.bottom)
            )
            shown = ((spans[0] < until) & (spans[1] > since) & are_near).nonzero()[0].tolist()
            obstacles = Obstacles(part for k in shown for part in _obstacles(view, *marks[k]))
            for step, k in _opening_first(labels, here, since, opening_steps(scene.length)):
                yield step
                progress.report(k / len(labels), "Placing labels")
                label = labels[k]
                _place(scene, view, obstacles, label, max(since, label.since), min(until, label.until))


def _opening_first(labels: Sequence[Label], here: list[int], since: int, opening: int) -> list[tuple[int, int]]:
    """A view's labels, each after a step before which it changes nothing. Those that share a step keep their order.

    A label depends on the earlier ones that it meets at any of its steps, and so may reach beyond the opening.
    """
    steps, reach = [], opening
    for k in reversed(here):
        if max(since, labels[k].since) < reach:
            steps.append((since, k))
            reach = max(reach, labels[k].until)
        else:
            steps.append((max(since, opening), k))
    return sorted(steps)


def _views(scene: Scene) -> Iterator[tuple[int, int, Viewport]]:
    """Each view, after its first step and its end."""
    for since, until in pairwise([*(frame.since for frame in scene.frames), scene.length]):
        framed = scene.framed(since)
        yield since, until, Viewport(framed.view, *framed.plot.size)


def _columns(rows: Sequence[Sequence[float]], count: int) -> NDArray[np.float64]:
    return np.array(rows, dtype=np.float64).reshape(-1, count).T.copy()


def _take_labels(scene: Scene) -> Iterator[Label]:
    for style in reversed(scene.styles):
        if style.kind == "label" and style.place != "fixed":
            for mark in sorted(scene.layers[style], key=lambda mark: mark.since - mark.until):
                yield Label(style, mark.since, mark.until, partial(_attempts, style, mark), mark.node)
            scene.layers[style] = []


def _attempts(style: Style, mark: Mark, view: Viewport) -> Iterator[Attempt]:
    near = positions.centred if style.place == "inside" else positions.beside
    yield Attempt(near(view, style, mark.text, mark.points))
    if style.needed:
        yield Attempt(positions.with_leader(view, style, mark.text, mark.points[:1]))
    if style.needed or style.fill:
        yield Attempt(near(view, style, mark.text, mark.points), Weight.LINE)
        yield Attempt(positions.with_leader(view, style, mark.text, mark.points[:1]), Weight.LINE)


def _is_in_the_way(style: Style) -> bool:
    if style.kind == "label":
        return style.place == "fixed"
    if style is CURRENT_AREA:  # its border is only a glow round another's
        return False
    return style.kind == "dot" or (style.kind in ("line", "area", "arrow") and style.width > 0)


def _obstacles(view: Viewport, style: Style, mark: Mark) -> Iterable[Obstacle]:
    if style is OVERVIEW:
        box = Box.of(map(view.pixel, mark.points)).grown(2)
        return [
            Obstacle.of(
                Patch(*box.centre, 1, 0, box.size[0] / 2, box.size[1] / 2), Weight.LABEL, mark.since, mark.until
            )
        ]
    if style.kind != "label":
        return obstacles_of(style, mark, view)
    (x, y), (width, height), shift = view.pixel(mark.points[-1]), text_size(mark.text, style), mark.shift
    turn = math.radians(mark.angle)
    middle = x + shift.across + _EDGES[shift.anchor] * width / 2
    patch = Patch(middle, y + shift.up, math.cos(turn), math.sin(turn), width / 2, height / 2)
    return [Obstacle.of(patch, Weight.LABEL, mark.since, mark.until)]


def _place(scene: Scene, view: Viewport, obstacles: Obstacles, label: Label, since: int, until: int) -> None:
    wanted = steps_between(0, until - since)
    for attempt in label.attempts(view):
        clear, covering = _choices(view, obstacles, attempt, since, wanted)
        for style, choices in (label.style, clear), (_backed(label.style), covering):
            for position, first, end in _longest_runs(choices, wanted):
                wanted &= ~steps_between(first, end)
                text, point, shift, patch, _, leader, angle = position
                steps = since + first, since + end
                scene.layers.setdefault(style, []).append(Mark(*steps, (point,), text, label.node, shift, angle))
                obstacles.add(Obstacle.of(patch, Weight.LABEL, *steps))
                if leader:
                    scene.layers.setdefault(LEADER, []).append(Mark(*steps, (leader, point)))
                    obstacles.add(Obstacle.of(_leader(view, position), Weight.LINE, *steps))
            if not wanted:
                return


def _choices(
    view: Viewport, obstacles: Obstacles, attempt: Attempt, since: int, wanted: StepSet
) -> tuple[Choices, Choices]:
    """The positions that cover nothing, and those that cover what they may. One that always serves ends the search."""
    clear: Choices = []
    covering: Choices = []
    until, may_cover = since + wanted.bit_length(), attempt.may_cover
    others, minds_dots = obstacles.during(since, until, may_cover), may_cover <= Weight.SMALL_DOT
    crossed: dict[Point, list[Obstacle]] = {}  # what a leader may not cross, by its start
    for position in attempt.positions:
        steps = clear_steps(position.patch, position.gap, others, since, wanted)
        if steps and (start := position.leader):
            if start not in crossed:
                pixel, heavy = view.pixel(start), obstacles.during(since, until, Weight.LINE)
                crossed[start] = [other for other in heavy if not other.is_dot_at(pixel)]
            steps = clear_steps(_leader(view, position), 0, crossed[start], since, steps)
        if not steps:
            continue
        if may_cover:
            covering.append((position, steps))
        if minds_dots:
            if dots := obstacles.small_dots(position.patch, since, until):
                steps = clear_steps(position.patch, 0, dots, since, steps)
            clear.append((position, steps))
        if steps == wanted:
            return clear[-1:], covering[-1:]
    return clear, covering


def _longest_runs(choices: Choices, wanted: StepSet) -> Iterator[tuple[Position, int, int]]:
    """From each wanted step on, the position that serves for longest, with its first step and its end."""
    if len(choices) == 1 and choices[0][1] == wanted and not wanted & (wanted + 1):  # the usual case, for speed
        yield choices[0][0], 0, wanted.bit_length()
        return
    left = 0
    for _, steps in choices:
        left |= steps & wanted
    while left:
        first = _lowest(left)
        lengths = [_lowest(~((steps & wanted) >> first)) for _, steps in choices]
        end = first + max(lengths)
        yield choices[lengths.index(end - first)][0], first, end
        left &= ~steps_between(0, end)


def _lowest(steps: StepSet) -> int:
    return (steps & -steps).bit_length() - 1


def _leader(view: Viewport, position: Position) -> Patch:
    assert position.leader
    return Patch.between(view.pixel(position.leader), view.pixel(position.point), LEADER.width / 2 + CLEARANCE)


@cache
def _backed(style: Style) -> Style:
    return style if style.fill else replace(style, fill="paper")
