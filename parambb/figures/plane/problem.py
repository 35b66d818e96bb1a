"""What the plane shows of the problem itself: the relaxation, the named constraints, the lattice, and the overview."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import TypeAlias

from parambb.figures import outline, styles
from parambb.figures.geometry import Box, Point, Viewport, between, real
from parambb.figures.outline import Corner
from parambb.figures.placing import Label
from parambb.figures.plane.labels import line_attempts
from parambb.figures.plane.projection import MAX_LINES, Constraint, Plane, drawn, drawn_within, line_across
from parambb.figures.plane.windows import Window
from parambb.figures.scene import Scene
from parambb.figures.styles import Style
from parambb.model import Rectangle, ceil, floor

Ts: TypeAlias = dict[int, list[Corner]]  # by step, the t of the rectangles that are bounded or chosen in it

MAX_STRESSED = 3  # of more than MAX_LINES constraints, so many are named at a time
LEAST_SPACING = 16  # px between lattice points that are drawn
LEADER_STARTS = (0.85, 0.15, 0.7, 0.3, 0.5)  # shares of a line's length


def draw_problem(scene: Scene, plane: Plane, h: Rectangle, window: Window, ts: Ts) -> list[Label]:
    """Returns the constraints' names, which are still to be placed."""
    scene.during(window.since, window.until)
    corners = drawn_within(plane.relaxation or [], surroundings(window.view))
    draw_shape(scene, corners, styles.FEASIBLE_AREA, styles.FEASIBLE_LINE, styles.FEASIBLE.dot)
    if len(corners) > 2:
        scene.add(styles.RELAXATION, *corners)
    if len(plane.integer_axes) == 2 or plane.is_line:
        _draw_lattice(scene, plane, h, window)
    elif plane.integer_axes:
        _draw_segments(scene, plane, window)
    return list(_draw_constraints(scene, plane, window, ts))


def surroundings(view: Viewport) -> Box:
    """As far as lines and outlines are drawn, so that there is something to see on a drag."""
    return Box.around(*view.box.centre, *(5 * span for span in view.box.size))


def draw_shape(
    scene: Scene, corners: list[Point], area: Style | None, line: Style | None, dot: Style | None = None
) -> None:
    """A polygon, which may be a segment or a point."""
    if corners and (style := area if len(corners) > 2 else line if len(corners) == 2 else dot):
        scene.add(style, *corners)


def _draw_constraints(scene: Scene, plane: Plane, window: Window, ts: Ts) -> Iterator[Label]:
    view = window.view
    lines = {constraint: ends for constraint in plane.names if (ends := line_across(constraint.side, view.box))}
    for constraint in lines if len(lines) > MAX_LINES else ():
        scene.add(styles.FINE_CONSTRAINT, *line_across(constraint.side, surroundings(view)))
    for constraint, since, until in _stressed(list(lines), window, ts):
        scene.during(since, until).add(styles.CONSTRAINT, *line_across(constraint.side, surroundings(view)))
        start, end = ends = lines[constraint]
        a, b = (real(value) for value in constraint.side[:2])
        outward = 1 if (end[0] - start[0]) * b > (end[1] - start[1]) * a else -1
        if plane.relaxation == [] and constraint.row.lower != constraint.row.upper:
            _draw_allowed_side(scene, view, ends, -outward)
        words, starts = plane.names[constraint], [between(start, end, share) for share in LEADER_STARTS]
        attempts = partial(line_attempts, styles.CONSTRAINT_NOTE, words, ends, outward, starts)
        yield Label(styles.CONSTRAINT_NOTE, since, until, attempts)


def _stressed(constraints: list[Constraint], window: Window, ts: Ts) -> Iterator[tuple[Constraint, int, int]]:
    """The constraints to name, each with its steps. Of many, these are the ones on which the latest t lie."""
    if len(constraints) <= MAX_LINES:
        yield from ((constraint, window.since, window.until) for constraint in constraints)
        return
    named = dict.fromkeys(constraints[:MAX_STRESSED], window.since)
    for step in range(window.since, window.until):
        if tight := [c for c in constraints if any(c.side.excess(t) == 0 for t in ts.get(step, ()))]:
            before, named = named, {c: named.get(c, step) for c in tight[:MAX_STRESSED]}
            yield from ((c, since, step) for c, since in before.items() if c not in named)
    yield from ((constraint, since, window.until) for constraint, since in named.items())


def _draw_allowed_side(scene: Scene, view: Viewport, ends: list[Point], side: int) -> None:
    """With no region to fill, arrows say which side of a line its constraint allows."""
    (x, y), (far_x, far_y) = map(view.pixel, ends)
    reach = 24 * side / math.hypot(far_x - x, far_y - y)
    for share in 0.3, 0.7:
        start = between((x, y), (far_x, far_y), share)
        end = view.point((start[0] - reach * (far_y - y), start[1] + reach * (far_x - x)))
        scene.add(styles.ALLOWED_SIDE, view.point(start), end)


def _is_hidden(window: Window, point: Point) -> bool:
    return window.overview is not None and window.overview.grown(5).holds(window.view.pixel(point))


def _draw_lattice(scene: Scene, plane: Plane, h: Rectangle, window: Window) -> None:
    """The points of H, and the feasible points beyond it. With no integer variable hidden, feasible ones are filled."""
    view = window.view
    spacing = min((view.width, view.height)[k] / view.box.size[k] for k in plane.integer_axes)
    if spacing < LEAST_SPACING:
        return
    feasible: list[Point] = []
    if not plane.hides_x:
        rows = (0, 0) if plane.is_line else (view.box.bottom, view.box.top)
        visible = outline.within(plane.relaxation or [], (view.box.left, rows[0]), (view.box.right, rows[1]))
        for chord in outline.chords(visible, 0):
            (x, low), (_, high) = min(chord), max(chord)
            feasible += [(float(x), float(y)) for y in range(ceil(low), floor(high) + 1)]
    others: list[Point] = []
    if box := plane.box(h).within(view.box):
        xs, ys = (range(math.ceil(box[k]), math.floor(box[k + 2]) + 1) for k in (0, 1))
        others = sorted(set(product(xs, [0] if plane.is_line else ys)) - set(feasible))
    dots = (styles.LATTICE, styles.FEASIBLE_DOT) if spacing >= 28 else (styles.FINE_LATTICE, styles.FINE_FEASIBLE_DOT)
    if plane.hides_x:  # a hollow point would seem to be infeasible
        dots = (styles.PROJECTED_LATTICE, dots[1])
    for style, points in zip(dots, (others, feasible), strict=True):
        if shown := [point for point in points if not _is_hidden(window, point)]:
            scene.add(style, *shown)


def _draw_segments(scene: Scene, plane: Plane, window: Window) -> None:
    """With one integer variable, the feasible points are a segment at each integer."""
    view, [k] = window.view, plane.integer_axes
    if (view.width, view.height)[k] / view.box.size[k] >= LEAST_SPACING / 2:
        for chord in outline.chords(outline.within(plane.relaxation or [], view.box[:2], view.box[2:]), k):
            scene.add(styles.FEASIBLE_SEGMENT if len(chord) > 1 else styles.FEASIBLE_DOT, *map(drawn, chord))


def draw_overview(scene: Scene, plane: Plane, h: Rectangle, first: Viewport, window: Window) -> None:
    """The first view in small, with H, the relaxation, and a mark round what is in view now."""
    if not (place := window.overview):
        return
    view, inner = window.view, place.grown(-7)
    whole = Box.of([*first.box.corners, *view.box.corners])
    small = Viewport(whole, *inner.size)

    def shrunk(point: Point) -> Point:
        x, y = small.pixel(point)
        return inner.left + x, inner.bottom + y

    scene.during(window.since, window.until).add(styles.OVERVIEW, *map(view.point, place.corners))
    corners = [view.point(shrunk(corner)) for corner in drawn_within(plane.relaxation or [], whole)]
    if len(corners) > 1:
        scene.add(styles.OVERVIEW_RELAXATION, *corners)
    if box := plane.box(h).within(whole):
        scene.add(styles.OVERVIEW_H, *(view.point(shrunk(corner)) for corner in box.corners))
    here = Box.of(map(shrunk, view.box.corners))
    here = Box.around(*here.centre, *(max(span, 9) for span in here.size))
    scene.add(styles.OVERVIEW_VIEW, *map(view.point, here.corners))
