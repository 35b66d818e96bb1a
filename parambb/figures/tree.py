"""The tree of Algorithm 2, with as much text as there is room for: boxes, then dots, then folded subtrees."""

from dataclasses import dataclass
from typing import Literal

import networkx as nx

from parambb.figures import styles
from parambb.figures.geometry import Point, between, padded
from parambb.figures.placing import settle
from parambb.figures.scene import HEIGHT, LINE_HEIGHT, Axis, Scene, text_size
from parambb.figures.styles import Style
from parambb.figures.tree_layout import graph_of, in_columns, packed
from parambb.model import INF
from parambb.story.history import Appearance, History, Timeline
from parambb.story.naming import m, origin
from parambb.story.text import Text, num

SIZE = (600, HEIGHT)
MOST_BOXES = 80  # rectangles; a larger tree is drawn as dots without trying boxes
FOLD_FROM = 200  # rectangles; from here on, finished subtrees fold


@dataclass(frozen=True)
class Detail:
    """How much a box says, and whether edges are labelled."""

    words: Literal["all", "bound", "name"]
    gap: str  # between the name and the bound
    edges: bool

    def text(self, timeline: Timeline, appearance: Appearance) -> Text:
        node, deleted = timeline.node, appearance.state == "deleted"
        name = ("★" if appearance.star else "✕" if deleted else "") + " " * (self.words != "name") + m(node)
        value = "empty" if deleted and node.t is None else num(node.bound)
        why = " ≥ γ" if deleted and node.bound != INF and self.words == "all" else ""
        return (name if self.words == "name" else name + self.gap + value + why).strip()


FULL = Detail("all", "  ", edges=True)
DETAILS = (
    FULL,
    Detail("all", "\n", edges=True),
    Detail("bound", "\n", edges=True),
    Detail("all", "  ", edges=False),
    Detail("bound", "  ", edges=False),
    Detail("bound", "\n", edges=False),
    Detail("name", "", edges=False),
)


def box_style(appearance: Appearance) -> Style:
    if appearance.current or appearance.star:
        return styles.CURRENT_BOX if appearance.current else styles.STAR_BOX
    return {"open": styles.OPEN_BOX, "split": styles.SPLIT_BOX, "deleted": styles.DELETED_BOX}[appearance.state]


def tree_scene(history: History, size: tuple[int, int] = SIZE) -> tuple[Scene, bool]:
    """The scene, and whether it had room for every label."""
    graph = graph_of(history.run.nodes)
    for detail in DETAILS if len(graph) <= MOST_BOXES else ():
        if scene := _with_boxes(history, graph, detail, size):
            return scene, detail.edges
    return _with_dots(history, graph, size), False


def _with_boxes(history: History, graph: "nx.DiGraph[int]", detail: Detail, size: tuple[int, int]) -> Scene | None:
    problem, timelines, end = history.run.problem, history.timelines, history.length
    box_height = text_size(
        detail.text(timelines[0], timelines[0].appearance(timelines[0].bounded)), styles.CURRENT_BOX
    )[1]
    depth = max(timeline.node.depth for timeline in timelines)
    level = box_height + (LINE_HEIGHT + 12 if detail.edges else 7)
    room = size[0] - 8, size[1] - 14 - box_height
    if level * depth > room[1]:
        return None
    sizes = (
        (
            text_size(detail.text(timeline, appearance), styles.CURRENT_BOX)
            for *_, appearance in timeline.appearances(end)
        )
        for timeline in timelines
    )
    widths = [max(width for width, _ in each) + 8 for each in sizes]
    if detail.edges:  # an edge's label stands two thirds of the way to its node
        notes = (text_size(origin(problem, timeline.node), styles.EDGE_NOTE)[0] for timeline in timelines)
        widths = [max(width, 1.5 * note + 12) for width, note in zip(widths, notes, strict=True)]
    places = packed(graph, widths.__getitem__)

    def ends(stretch: float) -> tuple[float, float]:
        edges = [stretch * x + side * widths[n] / 2 for n, x in places.items() for side in (-1, 1)]
        return min(edges), max(edges)

    left, right = ends(1)
    slack = min(room[0] / (right - left), room[1] / (level * depth or 1), 1.6)
    if slack < 1:
        return None
    stretch = next(
        s / 20 for s in range(40, 19, -1) if ends(s / 20)[1] - ends(s / 20)[0] <= room[0] / min(slack, 1.1) or s == 20
    )
    middle, level = sum(ends(stretch)) / 2, min(room[1] / max(depth, 1), 110)
    x = Axis(middle - room[0] / 2, middle + room[0] / 2, ticks="hidden")
    y = Axis(-room[1] - box_height / 2 - 2, box_height / 2 + 2, ticks="hidden")
    scene = Scene("tree", "The tree, with $μ(M)$", x, y, size, end, slack=slack)
    points = {n: (stretch * place, -level * timelines[n].node.depth) for n, place in places.items()}
    scene.during(0, 1).add(styles.CURRENT_BOX, points[0], text="H")
    for timeline in timelines:
        node, point = timeline.node, points[timeline.node.number]
        scene.during(timeline.bounded).add(styles.SPOT, point, node=node.number)
        if node.parent:
            draw_edge(
                scene, points[node.parent.number], point, origin(problem, node) if detail.edges else "", box_height
            )
        for since, until, appearance in timeline.appearances(end):
            scene.during(since, until).add(box_style(appearance), point, text=detail.text(timeline, appearance))
            scene.add(_dot_style(appearance), point)  # shows where a small screen leaves no room for the box
    return scene


def draw_edge(scene: Scene, parent: Point, child: Point, words: Text, box_height: float) -> None:
    """From under one box to the top of the next, with the label halfway down."""
    start, end = (parent[0], parent[1] - box_height / 2 + 4), (child[0], child[1] + box_height / 2 - 4)
    scene.add(styles.EDGE, parent, start, end, child)
    if words:
        scene.add(styles.EDGE_NOTE, (between(start, end, 2 / 3)[0], between(start, end)[1]), text=words)


def _dot_style(appearance: Appearance) -> Style:
    return {"open": styles.OPEN_DOT, "split": styles.SPLIT_DOT, "deleted": styles.DELETED_DOT}[appearance.state]


def _with_dots(history: History, graph: "nx.DiGraph[int]", size: tuple[int, int]) -> Scene:
    timelines, end, large = history.timelines, history.length, len(graph) >= FOLD_FROM
    places = in_columns(graph) if large else packed(graph, lambda _: 1)
    points = {n: (place, -timelines[n].node.depth) for n, place in places.items()}
    x = Axis(*padded(places.values(), 0.03, 0.03), ticks="hidden")
    y = Axis(*padded((point[1] for point in points.values()), 0.05, 0.05), ticks="hidden")
    scene = Scene("tree", f"The tree: ■ open, {'▲ finished' if large else '✕ deleted'}", x, y, size, end)
    folds = _fold(scene, history, graph, points) if large else dict.fromkeys(points, end)
    for timeline in timelines:
        node, point = timeline.node, points[timeline.node.number]
        hidden = folds[node.parent.number] if node.parent else end
        scene.during(timeline.bounded, hidden).add(styles.SPOT, point, node=node.number)
        if node.parent:
            scene.add(styles.FINE_EDGE if large else styles.EDGE, points[node.parent.number], point)
        for since, until, appearance in timeline.appearances(end):
            scene.during(since, min(until, hidden))
            if not large:
                scene.add(_dot_style(appearance), point)
            elif appearance.state == "open":
                scene.add(styles.FINE_OPEN_DOT, point)
            if appearance.star:
                scene.add(styles.STAR, point)
            if timeline.in_the_spotlight(since):
                scene.add(styles.HERE, point)
                scene.add(styles.CURRENT_TAG, point, text=FULL.text(timeline, appearance))
    return settle(scene)


def _fold(
    scene: Scene, history: History, graph: "nx.DiGraph[int]", points: dict[int, tuple[float, int]]
) -> dict[int, int]:
    """Draw each finished subtree as a triangle, unless it holds the incumbent. Returns the step at which each folds."""
    folds: dict[int, int] = {}
    extents: dict[int, tuple[float, float, int]] = {}  # a subtree's left, right and bottom
    for n in nx.dfs_postorder_nodes(graph, 0):
        timeline, halves, (x, y) = history.timelines[n], list(graph.successors(n)), points[n]
        done = [folds[half] for half in halves] or [timeline.deleted + 1]
        folds[n] = max(*done, timeline.unstarred if timeline.starred < history.length else 0)
        extents[n] = (x, x, y)
        if halves:
            left, right = (extents[half] for half in halves)
            extents[n] = left[0], right[1], min(left[2], right[2])
    folds[0] = history.length
    for parent, n in graph.edges:
        if graph.out_degree(n):
            first, last, bottom = extents[n]
            scene.during(folds[n], folds[parent]).add(styles.FOLD, points[n], (first, bottom), (last, bottom))
    return folds
