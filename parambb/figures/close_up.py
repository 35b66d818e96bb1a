"""The part of a large tree where the search is at work, with every label: a rectangle, its halves and its ancestors."""

from itertools import pairwise

from parambb.figures import styles
from parambb.figures.geometry import Point
from parambb.figures.scene import Axis, Scene
from parambb.figures.tree import FULL, SIZE, box_style, draw_edge
from parambb.story.history import History, Timeline
from parambb.story.naming import origin
from parambb.story.text import count

FOREBEARS = 2
ACROSS, DOWN, BOX_HEIGHT = 100, 108, 27  # px from a node to each of its halves, and of a box


def close_up(history: History) -> Scene:
    width, height = SIZE[0] - 8, SIZE[1] - 10
    x, y = Axis(-width / 2, width / 2, ticks="hidden"), Axis(50 - height, 50, ticks="hidden")
    scene = Scene("close-up", "Close-up", x, y, SIZE, history.length, slack=1.05)
    scene.during(0, 1).add(styles.CURRENT_BOX, (0, 0), text="H")
    turns = sorted(
        (timeline.chosen, timeline.node.number) for timeline in history.timelines if timeline.chosen < history.length
    )
    for (since, number), (until, _) in pairwise([(0, 0), *turns, (history.length, 0)]):
        _family(scene, history, history.timelines[number], since, until)
    return scene


def _family(scene: Scene, history: History, focus: Timeline, since: int, until: int) -> None:
    line = [focus]
    while len(line) <= FOREBEARS and (parent := line[0].node.parent):
        line.insert(0, history.timelines[parent.number])
    points: dict[int, Point] = {line[0].node.number: (0, 0)}
    for timeline in line:
        across, down = points[timeline.node.number]
        for half, way in zip(timeline.halves, (-1, 1), strict=False):
            points[half.number] = across + way * ACROSS, down - DOWN
    middle = (min(p[0] for p in points.values()) + max(p[0] for p in points.values())) / 2
    points = {number: (across - middle, down) for number, (across, down) in points.items()}

    if depth := line[0].node.depth:
        words = f"{count(depth, 'split')} below M₀"
        scene.during(since, until).add(styles.EDGE_NOTE, (points[line[0].node.number][0], 32), text=words)
    for number, point in points.items():
        timeline = history.timelines[number]
        scene.during(max(since, timeline.bounded), until).add(styles.SPOT, point, node=number)
        if timeline is not line[0] and timeline.node.parent:
            draw_edge(
                scene,
                points[timeline.node.parent.number],
                point,
                origin(history.run.problem, timeline.node),
                BOX_HEIGHT,
            )
        for first, last, appearance in timeline.appearances(history.length):
            scene.during(max(first, since), min(last, until)).add(
                box_style(appearance), point, text=FULL.text(timeline, appearance)
            )
            if appearance.state == "split" and timeline not in line:
                below = point[1] - DOWN / 2.5
                scene.add(styles.FOLD, point, (point[0] - 18, below), (point[0] + 18, below))
