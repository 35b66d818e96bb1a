"""With three integer variables, the rectangles of Algorithm 2 as boxes in space, round the relaxation's edges."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from parambb.figures import styles
from parambb.figures.geometry import padded, real
from parambb.figures.parts import PANEL
from parambb.figures.plane.picture import axis_title, step_past
from parambb.figures.scene import EYE, Axis, Scene, Shift
from parambb.model import INF, Extended, Problem, Q, Rectangle, Vector, dot, is_finite
from parambb.solver.node import Node
from parambb.story.history import Appearance, History, Timeline
from parambb.story.naming import m

MAX_BOXES = 25  # rectangles; once there are more, only the current ones are drawn
MAX_ROWS = 16  # with more, the relaxation is left out
# A walk along all twelve edges of a box. Bit j of a corner says whether it is at the upper end of axis j.
EDGES = (0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4)
# Of two halves, the one that looks higher is named above its point and the other below, so the names never meet.
BELOW, ABOVE = Shift(0, -26, "center"), Shift(0, 26, "center")


def boxes_scene(history: History) -> Scene:
    problem, h = history.run.problem, history.run.enclosure.h
    assert h
    edges = list(relaxation_edges(problem, h))
    points: list[Sequence[Q | int]] = [h.lower, h.upper, *(end for edge in edges for end in edge)]
    x, y, z = (
        Axis(*padded([point[k] for point in points], 0.1, 0.1), axis_title(problem, problem.variables[j]), "integers")
        for k, j in enumerate(problem.x)
    )
    scene = Scene("boxes", "In 3D", x, y, PANEL, history.length, z)
    for edge in edges:
        scene.add(styles.RELAXATION_EDGE, *edge)
    scene.add(styles.FINE_EDGE, *_edges(h))
    _draw_current(scene.during(0, 1), h, styles.CURRENT_EDGE)
    scene.add(styles.CURRENT_BOX, h.upper, text="H", shift=ABOVE)
    for timeline in history.timelines:
        node = timeline.node
        pair = history.timelines[node.parent.number].halves if node.parent else (node,)
        higher = max(pair, key=lambda half: _height(_name_point(half), (x, y, z)))
        _draw_rectangle(scene, timeline, ABOVE if node is higher else BELOW, step_past(history, MAX_BOXES))
    for step, state in enumerate(history.states):
        if state.incumbent:
            scene.during(step, step + 1).add(styles.STAR_IN_SPACE, state.incumbent.x, text="★")
    return scene


def _name_point(node: Node) -> Sequence[Q | int]:
    return node.t or [Q(u + v, 2) for u, v in zip(node.rectangle.lower, node.rectangle.upper, strict=True)]


def _height(point: Sequence[Q | int], axes: Sequence[Axis]) -> float:
    """How far up the screen a point looks from the eye."""
    spans = ((axis.low, axis.high) for axis in axes)
    x, y, z = (
        (real(at) - low) / (high - low) - 0.5 - eye for at, (low, high), eye in zip(point, spans, EYE, strict=True)
    )
    level = x * EYE[0] + y * EYE[1]
    return (z * (EYE[0] ** 2 + EYE[1] ** 2) - level * EYE[2]) / -(level + z * EYE[2])


def _draw_rectangle(scene: Scene, timeline: Timeline, shift: Shift, crowded: int) -> None:
    node, edges = timeline.node, _edges(timeline.node.rectangle)
    if timeline.bounded < crowded:
        scene.during(timeline.bounded).add(styles.SPOT, *edges, node=node.number)
    for since, until, appearance in timeline.appearances(scene.length):
        is_open = appearance.state == "open"
        if timeline.is_subject_at(since):
            _draw_current(scene.during(since, until), node.rectangle, styles.CURRENT_EDGE if is_open else styles.EDGE)
            scene.add(styles.CURRENT_BOX, _name_point(node), text=_name(timeline, appearance), shift=shift)
            if node.t:
                scene.add(styles.T_IN_SPACE, node.t, text="◆")
                scene.add(styles.PLUMB_LINE, node.t, (*node.t[:2], node.rectangle.lower[2]))
        elif appearance.state != "split":
            scene.during(since, min(until, crowded)).add(styles.OPEN_EDGE if is_open else styles.FINE_EDGE, *edges)


def _draw_current(scene: Scene, rectangle: Rectangle, edge: styles.Style) -> None:
    scene.add(styles.CURRENT_SOLID, rectangle.lower, rectangle.upper)
    scene.add(edge, *_edges(rectangle))


def _name(timeline: Timeline, appearance: Appearance) -> str:
    return m(timeline.node) if appearance.state == "open" else f"{m(timeline.node)} {timeline.reason}"


def _edges(rectangle: Rectangle) -> list[list[float]]:
    ends = rectangle.lower, rectangle.upper
    return [[real(ends[corner >> axis & 1][axis]) for axis in range(3)] for corner in EDGES]


def relaxation_edges(problem: Problem, h: Rectangle) -> Iterator[tuple[Vector, Vector]]:
    """As far as one unit beyond H. None if a row ties x to y, since the rows on x alone then do not give its shape."""
    if len(problem.rows) > MAX_ROWS or any(problem.part(row) == "S" for row in problem.rows):
        return
    units = [tuple(Q(int(j == k)) for j in range(3)) for k in range(3)]
    limits = [
        (unit, problem.variables[j].lower, problem.variables[j].upper) for unit, j in zip(units, problem.x, strict=True)
    ]
    limits += [
        (tuple(row.coefficients[j] for j in problem.x), row.lower, row.upper)
        for row in problem.rows
        if problem.part(row) == "D"
    ]
    faces = _half_spaces(limits)
    near = _half_spaces([(unit, Q(u - 1), Q(v + 1)) for unit, u, v in zip(units, h.lower, h.upper, strict=True)])
    edges = (_edge(first, second, faces + near) for first, second in combinations(faces, 2))
    yield from dict.fromkeys(filter(None, edges))


def _half_spaces(limits: Sequence[tuple[Vector, Q | None, Q | None]]) -> list[tuple[Vector, Q]]:
    """Each (a, b) says aᵀx ≤ b."""
    below = [(a, upper) for a, _, upper in limits if upper is not None]
    return below + [(tuple(-entry for entry in a), -lower) for a, lower, _ in limits if lower is not None]


def _edge(
    first: tuple[Vector, Q], second: tuple[Vector, Q], faces: list[tuple[Vector, Q]]
) -> tuple[Vector, Vector] | None:
    """The part of the line in which two faces meet that all the faces allow, if it is more than a point."""
    way = _cross(first[0], second[0])
    if not any(way):
        return None
    mixed = tuple(first[1] * b - second[1] * a for a, b in zip(first[0], second[0], strict=True))
    point = tuple(entry / dot(way, way) for entry in _cross(mixed, way))
    low: Extended = -INF
    high: Extended = INF
    for a, b in faces:
        rate, room = dot(a, way), b - dot(a, point)
        if rate > 0:
            high = min(high, room / rate)
        elif rate < 0:
            low = max(low, room / rate)
        elif room < 0:
            return None
    if not (is_finite(low) and is_finite(high) and low < high):
        return None
    start, end = sorted(tuple(p + share * d for p, d in zip(point, way, strict=True)) for share in (low, high))
    return start, end


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
