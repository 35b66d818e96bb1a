"""With three integer variables, the rectangles of Algorithm 2 as boxes in space."""

from parambb.figures import styles
from parambb.figures.geometry import real
from parambb.figures.rectangles import MOST_NAMED, SIZE, axis_title
from parambb.figures.scene import Axis, Scene
from parambb.model import Rectangle
from parambb.story.history import History
from parambb.story.naming import m

PAD = 0.3
# A walk along all twelve edges of a box. Bit j of a corner says whether it is at the upper end of axis j.
EDGES = (0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4)


def boxes_scene(history: History) -> Scene:
    problem, h = history.run.problem, history.run.enclosure.h
    assert h
    x, y, z = (
        Axis(real(u) - 0.5, real(v) + 0.5, axis_title(problem, problem.variables[j]), "integers")
        for j, u, v in zip(problem.x, h.lower, h.upper, strict=True)
    )
    scene = Scene("boxes", "In 3D", x, y, SIZE, history.length, z)
    scene.add(styles.EDGE, *_edges(h))
    for timeline in history.timelines:
        node, few = timeline.node, len(history.timelines) <= MOST_NAMED
        if few:
            scene.during(timeline.bounded).add(styles.SPOT, *_edges(node.rectangle), node=node.number)
        for since, until, appearance in timeline.appearances(history.length):
            if appearance.state == "split" or (appearance.state == "deleted" and not appearance.current and not few):
                continue
            is_open, spotlight = appearance.state == "open", timeline.in_the_spotlight(since)
            solid = (
                styles.CURRENT_SOLID if appearance.current else styles.OPEN_SOLID if is_open else styles.DELETED_SOLID
            )
            scene.during(since, until).add(solid, *_ends(node.rectangle))
            if spotlight or (is_open and few):
                scene.add(styles.PATH if spotlight else styles.OPEN_EDGE, *_edges(node.rectangle))
            if node.t and is_open and (few or spotlight):
                scene.add(styles.T_DOT, node.t)
            if spotlight:
                corner = _ends(node.rectangle)[not node.is_lower_half]  # so that two halves' names stand apart
                scene.add(styles.CURRENT_BOX, corner, text="✕" * (not is_open) + m(node))
    for step, state in enumerate(history.states):
        if state.incumbent:
            scene.during(step, step + 1).add(styles.UPPER.note, state.incumbent.x, text="★")
    return scene


def _ends(rectangle: Rectangle) -> tuple[list[float], list[float]]:
    return [real(u) - PAD for u in rectangle.lower], [real(v) + PAD for v in rectangle.upper]


def _edges(rectangle: Rectangle) -> list[list[float]]:
    ends = _ends(rectangle)
    return [[ends[corner >> axis & 1][axis] for axis in range(3)] for corner in EDGES]
