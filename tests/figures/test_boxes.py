"""The rectangles as boxes in space."""

from itertools import product

from scene_marks import labels, points

from parambb.figures import styles
from parambb.figures.boxes import boxes_scene
from parambb.formats import read
from parambb.solver import Options, search
from parambb.story.history import History

PROBLEM = read("max 4x1 + 3x2 + 5x3\n2x1 + 3x2 + 4x3 <= 18\nx1 <= 3\nall integer")
RUN = search(PROBLEM, Options(preset="textbook"))


def test_the_relaxation_is_drawn_by_its_edges():
    scene = boxes_scene(History(RUN))
    corners = {(0, 0, 0), (0, 6, 0), (0, 0, 4.5), (3, 0, 0), (3, 4, 0), (3, 0, 3)}  # a pyramid with its tip cut off
    assert set(points(scene, 0, styles.RELAXATION_EDGE)) == corners and len(scene.layers[styles.RELAXATION_EDGE]) == 9


def test_only_the_current_boxes_are_named_and_their_edges_lie_on_their_bounds():
    run = search(read("max 4x1 + 3x2 + 5x3\n2x1 + 3x2 + 4x3 <= 17\n5x1 + 2x2 + 3x3 <= 19\nall integer"))
    scene, halves = boxes_scene(History(run)), run.events[12].nodes
    ends = (zip(half.rectangle.lower, half.rectangle.upper, strict=True) for half in halves)
    assert set(points(scene, 12, styles.CURRENT_EDGE)) == {corner for box in ends for corner in product(*box)}
    assert labels(scene, 0) == {"H"} and labels(scene, 12) == {"M₃", "M₄", "◆", "★"}
    assert set(points(scene, 12, styles.T_IN_SPACE)) == {tuple(map(float, half.t)) for half in halves}


def test_the_names_of_two_halves_point_away_from_each_other():
    run = search(read("max 5x + 4y + 3w\n2x + 3y + w <= 7\n4x + y + 2w <= 11\n3x + 4y + 2w <= 10\nall integer"))
    names = dict(boxes_scene(History(run)).at(12))[styles.CURRENT_BOX]
    # M₃'s t is (1, 0, 3.5), and M₄ has none: its middle is half a unit higher, but much nearer to the eye.
    assert [(mark.points[0], mark.shift.up > 0) for mark in names] == [((1, 0, 3.5), True), ((2, 1, 4), False)]
