"""Labels keep clear of one another, of lines and of dots, at every step."""

from dataclasses import replace
from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from label_faults import all_label_faults, label_faults
from scene_marks import labels

from parambb.figures import positions, styles
from parambb.figures.placing import Attempt, Label, settle
from parambb.figures.scene import Axis, Scene

FRAMED = styles.Style("label", "on-current", "current", 1, "ink", bold=True, place="beside")
NOTE = styles.INK.note
NEEDED = replace(NOTE, needed=True)
INSIDE = replace(NOTE, place="inside")
STEPS = 6


def blank():
    return Scene("test", "", Axis(0, 10), Axis(0, 10), (400, 300), STEPS)


def hatch(scene):
    for k in range(41):
        scene.add(styles.EDGE, (0, k / 4), (10, k / 4))


def marks_of(scene, text):
    return [(style, mark) for style in scene.styles for mark in scene.layers[style] if mark.text == text]


def along(text, start, end):
    def attempts(view):
        return [Attempt(positions.along(view, NOTE, text, start, end))]

    return Label(NOTE, 0, STEPS, attempts)


places = st.tuples(st.integers(-2, 22), st.integers(-2, 22)).map(lambda point: (point[0] / 2, point[1] / 2))
lives = st.tuples(st.integers(0, STEPS - 1), st.integers(1, STEPS)).map(lambda life: (life[0], sum(life)))
texts = st.sampled_from(["a", "165/4", "a longer label", "two\nlines"])
some = partial(st.lists, min_size=3, max_size=8)


@settings(max_examples=40)
@given(
    some(st.tuples(lives, st.sampled_from([styles.EDGE, styles.STAR, styles.LATTICE]), places, places)),
    some(st.tuples(lives, st.sampled_from([NOTE, NEEDED, INSIDE, FRAMED]), places, texts)),
    st.integers(1, STEPS),
)
def test_no_label_is_ever_at_fault(drawn, wished, reframed):
    scene = blank()
    scene.reframe(reframed, Axis(2, 8), Axis(-1000, 1000))
    for life, style, start, end in drawn:
        scene.during(*life).add(style, start, end)
    for life, style, point, text in wished:
        scene.during(*life).add(style, point, text=text)
    slanted = [along("slanted", start, end) for _, style, start, end in drawn if style is styles.EDGE]
    assert all_label_faults(settle(scene, slanted)) == {}


def test_a_label_stays_put_where_one_position_is_always_clear():
    scene = blank()
    scene.add(NOTE, (5, 5), text="here")
    scene.during(3).add(styles.EDGE, (0, 5.8), (10, 5.8))
    [(_, mark)] = marks_of(settle(scene), "here")
    assert (mark.since, mark.until) == (0, STEPS) and mark.shift.up < 0


def test_a_label_moves_once_where_no_position_is_always_clear():
    scene = blank()
    scene.add(INSIDE, (5, 7), (5, 3), text="here")
    scene.during(0, 2).add(styles.EDGE, (0, 3), (10, 3))
    scene.during(4).add(styles.EDGE, (0, 7), (10, 7))
    moves = [(mark.since, mark.until, mark.points) for _, mark in marks_of(settle(scene), "here")]
    assert moves == [(0, 4, ((5, 7),)), (4, STEPS, ((5, 3),))]


def test_with_no_clear_position_only_a_needed_label_shows_and_on_a_backing():
    scene = blank()
    hatch(scene.during(2, 4))
    scene.during(0).add(NOTE, (2, 5), text="optional")
    scene.add(NEEDED, (8, 5), text="needed")
    settle(scene)
    assert ["optional" in labels(scene, step) for step in range(STEPS)] == [True, True, False, False, True, True]
    assert [(mark.since, mark.until) for style, mark in marks_of(scene, "needed") if style.fill] == [(2, 4)]


def test_a_needed_label_whose_place_is_taken_gets_a_leader():
    scene = blank()
    scene.add(styles.STAR, (5, 5))
    scene.add(styles.NAME, (5, 5), text="name")
    [(_, mark)] = marks_of(settle(scene), "name")
    assert [leader.points for leader in scene.layers[styles.LEADER]] == [((5, 5), mark.points[0])]


def test_a_label_is_placed_anew_for_new_axes():
    scene = blank()
    scene.reframe(3, Axis(0, 100), Axis(0, 100))
    scene.add(NOTE, (50, 50), text="far")
    assert [(mark.since, mark.until) for _, mark in marks_of(settle(scene), "far")] == [(3, STEPS)]


@pytest.mark.parametrize(("end", "angle"), [((9, 5), 0), ((1, 5), 0), ((5, 9), 90), ((5, 1), 90), ((1, 9), -37)])
def test_a_label_along_a_line_is_never_upside_down(end, angle):
    [(_, mark)] = marks_of(settle(blank(), [along("name", (5, 5), end)]), "name")
    assert mark.angle == pytest.approx(angle, abs=1)


def test_the_faults_are_seen():
    scene, fixed = blank(), replace(NOTE, place="fixed")
    for point, text in ((2, 2), "a"), ((2.1, 2), "b"), ((5, 5), "c"), ((8, 8), "d"), ((10, 5), "a long way out"):
        scene.add(fixed, point, text=text)
    scene.add(styles.EDGE, (4, 4), (6, 6))
    scene.add(styles.STAR, (8, 8))
    expected = ["“a” overlaps “b”", "“c” is struck through", "“d” covers a dot", "“a long way out” is clipped"]
    assert label_faults(scene, 0) == expected
