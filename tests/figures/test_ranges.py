"""The ranges picture is true, is drawn only once it is found, and says what it leaves out."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from search_pictures import KINDS, box_round, ending_after, even_sum, faults, histories, number_of, picture, value_of
from textbook_problems import TREES

from parambb.figures import scenes
from parambb.figures.cards import Cards, foci
from parambb.figures.ranges import styles
from parambb.figures.ranges.picture import ranges_sketch
from parambb.figures.styles import SPOT
from parambb.formats import read
from parambb.model import INF
from parambb.solver import Options, search
from parambb.story.history import History
from parambb.story.text import plain

FIXED, BEST = (styles.FIXED_CELL, styles.CHIP_PRINT), (styles.BEST_CELL, styles.CHIP_PRINT)


def ranges_scene(history):
    return ranges_sketch(Cards(history)).finished()


def printed(scene, step, wanted, low, high):
    """The texts of some styles between two heights, from left to right."""
    layers = dict(scene.at(step))
    found = [(x, plain(m.text)) for s in wanted for m in layers.get(s, ()) for x, y in m.points if low < y < high]
    return [text for _, text in sorted(found)]


def rows(scene, step):
    """The heights between which each rectangle's row lies, from the top."""
    boxes = [(mark.node, box_round(mark.points)) for mark in dict(scene.at(step)).get(SPOT, ())]
    return {node: (box.bottom, box.top) for node, box in sorted(boxes, key=lambda row: -row[1].top)}


def notes(scene, step):
    return printed(scene, step, [styles.QUIET_WORDS], -INF, INF)


def best_row(scene, step):
    [(_, y)] = [point for mark in dict(scene.at(step))[styles.STAR] for point in mark.points]
    return printed(scene, step, BEST, y - 1, y + 1), printed(scene, step, [styles.BEST_WORDS], y - 1, y + 1)


def test_the_binary_exercise_as_it_splits_m4():
    scene = ranges_scene(History(search(read(TREES["binary"][0]), Options(preset="textbook"))))
    found = rows(scene, 17)
    assert list(found) == [0, 2, 4, 3]
    assert [printed(scene, 17, FIXED, *row) for row in found.values()] == [[], ["1"], ["1", "1"], ["1", "0"]]
    fractions = [printed(scene, 17, [styles.FRACTIONAL_PRINT], *row) for row in found.values()]
    assert fractions == [["5/6"], ["4/5", "4/5"], ["1/2"], ["4/5"]]
    assert [printed(scene, 17, [styles.WORDS], *row) for row in found.values()] == [
        ["33/2"],
        ["81/5"],
        ["16"],
        ["69/5"],
    ]
    assert best_row(scene, 17) == (["0", "1", "0", "1"], ["9"])
    assert {"The way down to M₄", "Also open", "Best so far, from M₁"} <= set(notes(scene, 17))
    assert styles.SPLIT_FRAME in dict(scene.at(17)) and styles.SPLIT_FRAME not in dict(scene.at(16))


def check(history, steps, kind):
    scene, focus, p = ranges_scene(history), list(foci(history)), len(history.run.problem.x)
    assert {step: found for step in steps if (found := faults(scene, step))} == {}
    for step in filter(None, steps):
        state, found = history.states[step], rows(scene, step)
        halves = [
            half.number for half in history.timelines[focus[step].number].halves if half.number < state.rectangles
        ]
        assert {focus[step].number, *halves} <= found.keys() and max(found) < state.rectangles
        left_out = sum(int(n) for note in notes(scene, step) for n in re.findall(r"(\d+) variables? left out", note))
        assert not left_out or kind.startswith("many") or kind == "thousands"
        for number, row in found.items():
            assert number_of(printed(scene, step, [styles.STRONG_WORDS], *row)[0]) == number
            assert_true_row(scene, step, history.timelines[number].node, row, p - left_out)
        if state.incumbent:
            point, [value] = best_row(scene, step)
            assert left_out or list(map(value_of, point)) == list(state.incumbent.x)
            assert value_of(value) == history.sense.value(state.gamma)


def assert_true_row(scene, step, node, row, columns):
    box = node.rectangle
    fixed = [value_of(text) for text in printed(scene, step, FIXED, *row)]
    spans = [text for text in printed(scene, step, [styles.QUIET_PRINT], *row) if text != "✕"]
    ends = [tuple(map(value_of, re.split("[–…]", text))) for text in spans]
    fractions = [value_of(text) for text in printed(scene, step, [styles.FRACTIONAL_PRINT], *row)]
    true_ends = [(u, v) for u, v in zip(box.lower, box.upper, strict=True) if u < v]
    true_fixed = [u for u, v in zip(box.lower, box.upper, strict=True) if u == v]
    assert set(fractions) <= {t for t in node.t or () if t.denominator != 1}
    if columns == len(box.lower):
        assert fixed == true_fixed and ends in ([], true_ends)
        if not ends and node.bound != INF:
            marked = printed(scene, step, [styles.FRACTIONAL_T], *row)
            assert len(marked) == sum(t.denominator != 1 for t in node.t)
    else:
        assert set(fixed) <= set(true_fixed) and set(ends) <= set(true_ends)


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=1)
@given(data=st.data())
def test_the_ranges_are_true_and_clear(kind, data):
    history = data.draw(histories(kind, 15))
    check(history, range(0, history.length, 13), kind)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=2)
@given(data=st.data())
def test_the_ranges_of_a_longer_search_are_true_and_clear(kind, data):
    history = data.draw(histories(kind, 31))
    check(history, range(0, history.length, 5), kind)


@pytest.mark.slow
def test_the_ranges_of_a_very_long_search_are_true_and_clear():
    history = even_sum(15, 401)
    check(history, range(0, history.length, 131), "15 binaries")


@settings(max_examples=5)
@given(st.sampled_from(list(KINDS)).flatmap(histories), st.floats(0, 1))
def test_a_step_looks_the_same_whatever_comes_after_it(history, share):
    step = 1 + int(share * (history.length - 3))
    assert picture(ranges_scene(history), step) == picture(ranges_scene(ending_after(history, step)), step)


def test_bars_follow_a_rectangle_that_would_be_a_speck_in_h():
    history = History(search(read("max 13a + 8b\n7a + 4b <= 31234\n3a + 5b <= 28111\nall integer")))
    scene, focus = ranges_scene(history), list(foci(history))
    assert min(focus, key=lambda node: max(node.rectangle.edges)).depth > 15
    for step in range(1, history.length):
        low, high = rows(scene, step)[focus[step].number]
        bars = [box_round(m.points) for m in dict(scene.at(step)).get(styles.BAR, ()) if low < m.points[0][1] < high]
        assert all(bar.right - bar.left >= 4 for bar in bars)


@pytest.mark.parametrize(
    ("variables", "tabs"),
    [
        ("a b |", ["rectangles", "ranges"]),
        ("a | y", ["rectangles", "ranges"]),
        ("| y z", ["rectangles", "ranges"]),
        ("a b | y z", ["rectangles", "ranges"]),
        ("a | y z", ["ranges", "rectangles"]),
        ("| w y z", ["ranges"]),
        ("a b c |", ["ranges", "rectangles", "boxes"]),
        ("a b c d | y", ["ranges", "rectangles"]),
    ],
)
def test_each_problem_opens_on_the_picture_that_suits_it(variables, tabs):
    x, y = (part.split() for part in variables.split("|"))
    text = f"max {' + '.join(x + y)}\n2{' + 2'.join(x + y)} <= 3\n" + (f"{', '.join(x)} integer" if x else "")
    assert list(scenes(search(read(text)))) == ["tree", "gap", *tabs]
