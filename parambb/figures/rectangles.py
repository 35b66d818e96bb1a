"""The rectangles of Algorithm 2 over the integer lattice: on a plane of two axes of x, or on a number line."""

from collections.abc import Sequence
from itertools import product

from parambb.figures import outline, styles
from parambb.figures.geometry import Box, Point, padded, real
from parambb.figures.placing import settle
from parambb.figures.scene import HEIGHT, Axis, Scene, text_size
from parambb.model import Problem, Q, Rectangle
from parambb.model.description import glosses
from parambb.solver import SearchRun
from parambb.story.history import History, Timeline
from parambb.story.naming import axis_name, m
from parambb.story.text import Text, quoted

SIZE = (450, HEIGHT)
PAD = 0.42  # a rectangle is drawn this much larger, so that it shows even if it is one point thick
MOST_DOTS = 300  # of the lattice
MOST_NAMED = 60  # rectangles; in a longer run only the current ones get a name and their t
# Where in a rectangle its name may stand, as shares of the room from its middle; the nearest first.
NAME_PLACES = sorted(product((0, -0.16, 0.16, -0.32, 0.32, -0.48, 0.48), repeat=2), key=lambda s: abs(s[0]) + abs(s[1]))


def axis_of(problem: Problem, h: Rectangle, axis: int) -> Axis:
    gloss = glosses(problem).get(problem.variables[problem.x[axis]].name)
    title = f"${axis_name(problem, axis)}$" + (f" ({quoted(gloss[:24])})" if gloss else "")
    return Axis(*padded((real(h.lower[axis]) - 0.5, real(h.upper[axis]) + 0.5), 0.01, 0.01), title, "integers")


def busiest_axes(run: SearchRun) -> tuple[int, ...]:
    """The two axes that are split most often, or the only one."""
    splits = [node.split.axis for node in run.nodes if node.split]
    return tuple(sorted(sorted(range(len(run.problem.x)), key=lambda axis: -splits.count(axis))[:2]))


class Plane:
    """x as it is seen on one or two of its axes."""

    def __init__(self, problem: Problem, h: Rectangle, axes: Sequence[int], length: int) -> None:
        self.problem, self.h = problem, h
        self.across, self.up = axes[0], axes[1] if len(axes) > 1 else None
        self.whole = len(axes) == len(problem.x)  # no axis is hidden
        y = Axis(-1.5, 1.5, ticks="hidden") if self.up is None else axis_of(problem, h, self.up)
        title = "The rectangles" if self.whole else "The rectangles, on two axes"
        self.scene = Scene("rectangles", title, axis_of(problem, h, self.across), y, SIZE, length)

    def point(self, x: Sequence[Q | int]) -> Point:
        return real(x[self.across]), 0 if self.up is None else real(x[self.up])

    def box(self, rectangle: Rectangle) -> Box:
        (left, bottom), (right, top) = self.point(rectangle.lower), self.point(rectangle.upper)
        return Box(left - PAD, bottom - PAD, right + PAD, top + PAD)

    def draw_problem(self) -> None:
        """The relaxation's outline, and the lattice. Where no axis is hidden, feasible points are filled."""
        scene, corners = self.scene, outline.in_x(self.problem, self.h, self.across, self.up)
        if corners and len(corners) > 2:
            scene.add(styles.FEASIBLE_AREA, *corners)
            scene.add(styles.RELAXATION, *corners)
        elif corners:
            scene.add(styles.FEASIBLE_LINE if len(corners) == 2 else styles.FEASIBLE.dot, *corners)
        spans = [(0, 0) if j is None else (self.h.lower[j], self.h.upper[j]) for j in (self.across, self.up)]
        counts = [v - u + 1 for u, v in spans]
        if counts[0] * counts[1] <= MOST_DOTS and max(counts) <= 40:
            for x, y in product(*(range(u, v + 1) for u, v in spans)):
                feasible = self.whole and corners and outline.holds(corners, (x, y))
                scene.add(styles.FEASIBLE_DOT if feasible else styles.LATTICE, (x, y))

    def name(self, box: Box, words: Text) -> bool:
        """Label a rectangle inside itself, if there is room."""
        (left, bottom), (right, top) = self.scene.pixel(box[:2]), self.scene.pixel(box[2:])
        width, height = text_size(words, styles.NAME)
        if right - left < width + 2 or top - bottom < height:
            return False
        free = 1 - (width + 2) / (right - left), 1 - height / (top - bottom)
        places = (
            (
                box.left + (0.5 + a * free[0]) * (box.right - box.left),
                box.bottom + (0.5 + b * free[1]) * (box.top - box.bottom),
            )
            for a, b in NAME_PLACES
        )
        self.scene.add(styles.NAME, *places, text=words)
        return True


def problem_scene(problem: Problem, h: Rectangle) -> Scene:
    """H and the relaxation, before any step is taken."""
    plane = Plane(problem, h, range(min(2, len(problem.x))), 1)
    plane.scene.title = "$H$, and the relaxation's outline in $x$"
    corners = plane.box(h).corners
    plane.scene.add(styles.OPEN_EDGE, *corners, corners[0])
    plane.draw_problem()
    return plane.scene


def rectangles_scene(history: History, axes: Sequence[int]) -> Scene:
    run = history.run
    assert run.enclosure.h
    plane = Plane(run.problem, run.enclosure.h, axes, history.length)
    scene = plane.scene
    plane.draw_problem()
    scene.during(0, 1).add(styles.CURRENT_AREA, *plane.box(plane.h).corners)
    plane.name(plane.box(plane.h), "H")
    for timeline in history.timelines:
        _draw_life(plane, timeline, named=len(history.timelines) <= MOST_NAMED)
    for step, state in enumerate(history.states):
        if state.incumbent:
            scene.during(step, step + 1).add(styles.STAR, plane.point(state.incumbent.x))
    return settle(scene)


def _draw_life(plane: Plane, timeline: Timeline, named: bool) -> None:
    scene, node, box = plane.scene, timeline.node, plane.box(timeline.node.rectangle)
    has_name = {}  # by whether it is deleted
    for deleted, since, until in (
        (False, timeline.bounded, min(timeline.deleted, timeline.chosen + 2)),
        (True, timeline.deleted, None),
    ):
        if named and plane.whole and since < scene.length:
            scene.during(since, until)
            has_name[deleted] = plane.name(box, "✕" * deleted + m(node))
    for since, until, appearance in timeline.appearances(scene.length):
        if appearance.state == "split":
            break
        deleted, words = appearance.state == "deleted", "✕" * (appearance.state == "deleted") + m(node)
        if deleted and not appearance.current and not plane.whole:  # filled, it would hide those behind it
            scene.during(since, until).add(styles.FINE_EDGE, *box.corners, box.corners[0])
            continue
        scene.during(since, until).add(styles.SPOT, box[:2], box[2:], node=node.number)
        scene.add(
            styles.CURRENT_AREA if appearance.current else styles.DELETED_AREA if deleted else styles.OPEN_AREA,
            *box.corners,
        )
        spotlight = timeline.in_the_spotlight(since)
        if node.t and not deleted and (named or spotlight):
            scene.add(styles.T_DOT, plane.point(node.t))
        if spotlight and not has_name.get(deleted):
            middle = (box.left + box.right) / 2
            scene.add(styles.CURRENT_TAG, (middle, box.top), (middle, box.bottom), text=words)
    if timeline.halves and (split := timeline.halves[0].split) and split.axis in (plane.across, plane.up):
        at = real(split.at) + 0.5
        ends = ((at, box.bottom), (at, box.top)) if split.axis == plane.across else ((box.left, at), (box.right, at))
        scene.during(timeline.chosen + 1, timeline.chosen + 2).add(styles.CUT, *ends)
