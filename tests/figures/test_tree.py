"""The tree is true, is drawn only once it is found, and stays clear however it grows."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from search_pictures import KINDS, card_faults, ending_after, even_sum, faults, histories, number_of, picture, value_of
from solver_oracles import mu1
from textbook_problems import TREES

from parambb.figures.cards import foci, point_words
from parambb.figures.styles import SPOT
from parambb.figures.tree import styles as tree_styles
from parambb.figures.tree.picture import tree_scene
from parambb.formats import read
from parambb.model import INF, Q
from parambb.solver import Options, search
from parambb.solver.search_events import Bounded
from parambb.story.history import History
from parambb.story.text import STRONG, plain

CARD_STYLES = (*tree_styles.CARDS.values(), tree_styles.ELIDED_CARD)
FATES = {
    "tables": ["", "✕ integer", "", "", "✕ infeasible", "✕ integer", "★ integer: best"],
    "rounding": ["", "★ integer: best", "", "✕ bound ≤ 23", "✕ infeasible"],
    "slanted": ["", "", "✕ infeasible", "✕ bound ≤ 7", "★ integer: best"],
    "minimum": ["", "", "✕ integer", "", "✕ infeasible", "✕ bound ≥ −3", "★ integer: best"],
    "covering": ["", "", "", "✕ infeasible", "★ integer: best", "✕ integer", "✕ integer"],
    "mixed": ["", "", "✕ infeasible", "", "✕ bound ≤ 27/2", "★ integer: best", "✕ infeasible"],
    "binary": ["", "✕ integer", "", "✕ bound ≤ 14", "", "", "✕ infeasible", "★ integer: best", "✕ infeasible"],
}


def textbook(name, **options):
    return History(search(read(TREES[name][0]), Options(preset="textbook", **options)))


def words(scene, step):
    return [plain(mark.text) for mark in dict(scene.at(step)).get(tree_styles.WORDS, ())]


def cards(scene, step):
    """The lines of each card, by its rectangle."""
    return {number_of(text): text.split("\n") for text in words(scene, step) if number_of(text) is not None}


def places(scene, step):
    spots = dict(scene.at(step)).get(SPOT, ())
    return {mark.node: sum(x for x, _ in mark.points) / len(mark.points) for mark in spots}


def assert_clear(scene, steps):
    assert {s: f for s in steps if (f := faults(scene, s) + card_faults(scene, s, CARD_STYLES))} == {}


@pytest.mark.parametrize("name", TREES)
def test_a_textbook_tree_has_full_cards_and_labelled_edges_at_every_step(name):
    history = textbook(name)
    scene = tree_scene(history)
    assert_clear(scene, range(scene.length))
    for step in range(1, scene.length):
        found = history.states[step].rectangles
        assert sorted(cards(scene, step)) == list(range(found))
        assert all(len(lines) > 1 and lines[1][0] in "(✕" for lines in cards(scene, step).values())
        assert sum(text.startswith("x") for text in words(scene, step)) == found - 1
    last = cards(scene, scene.length - 1)
    for number, ((_, *solution), fate) in enumerate(zip(TREES[name][2], FATES[name], strict=True)):
        title, *rest = last[number]
        assert title.replace("−", "-").split()[1:] == solution[:1]
        assert rest == [f"({point.replace(' ', ', ')})" for point in solution[1:]] + ([fate] if fate else [])


def test_a_card_follows_its_rectangle_from_open_to_split():
    scene = tree_scene(textbook("binary"))
    assert words(scene, 0) == ["H\nno bound yet"]
    assert [cards(scene, step)[4][2:] for step in (12, 16, 17, 18)] == [["open"], ["open"], ["splitting at x₄"], []]
    assert cards(scene, 6)[1][2] == "open" and cards(scene, 7)[1][2] == "★ integer: best"
    assert "x₄ = 0" not in words(scene, 17) and {"x₄ = 0", "x₄ = 1"} <= set(words(scene, 18))


def test_a_bound_that_only_rounding_closes_says_so():
    history = textbook("rounding", round_bounds=True)
    assert cards(tree_scene(history), history.length - 1)[2][2] == "✕ bound: 23 ≤ γ"


def test_cards_stay_where_they_are_while_new_ones_fit():
    scene = tree_scene(textbook("tables"))
    first = places(scene, 6)
    assert all(places(scene, step).items() >= first.items() for step in range(6, scene.length))


def test_a_shortened_point_keeps_its_fractional_entries():
    names = [f"x{j}" for j in range(1, 16)]
    rows = "2x7 <= 1\n3x15 <= 1"
    problem = read(f"max {'+'.join(names)}\n{rows}\nall binary")
    text = point_words(problem, search(problem, Options(preset="textbook")).nodes[0])
    assert plain(text).replace("\n", " ") == "x₇ = 1/2, x₁₅ = 1/3, …" and text.count(STRONG) == 2


@settings(max_examples=8)
@given(st.sampled_from(["two integers", "one of each"]).flatmap(lambda kind: histories(kind, 15)))
def test_a_cards_bound_is_the_best_vertex_of_its_relaxation(history):
    problem, options = history.run.problem, history.run.options
    shown = cards(tree_scene(history), history.length - 1)
    assert shown
    for number, (title, *rest) in shown.items():
        is_small = len(rest) == 1 and "\u2002" not in title  # then the bound is under the name
        heading = rest[0] if is_small else title
        least = mu1(problem, history.timelines[number].node.rectangle, Q(1))
        if options.bound == "published":
            told = [] if least == INF else [problem.own_sense(least)]
            assert [value_of(word) for word in heading.split() if word[-1] in "0123456789"] == told, shown


def check(history, steps):
    scene, focus = tree_scene(history), list(foci(history))
    assert_clear(scene, steps)
    for step in steps:
        shown, at, found = cards(scene, step), places(scene, step), history.states[step].rectangles
        assert all(number < found for number in (*shown, *at))
        for number in at:
            halves = [half.number for half in history.timelines[number].halves]
            assert not (halves and at.keys() >= set(halves)) or at[halves[0]] < at[halves[1]]
        timeline = history.timelines[focus[step].number]
        for node in (timeline.node, *timeline.halves):
            if node.number < found:
                assert_true_card(history, node, step, "\n".join(shown[node.number]))
        assert not step or 0 in shown


def assert_true_card(history, node, step, text):
    timeline = history.timelines[node.number]
    if not history.run.problem.x:
        text = text.replace("solved", "integer")  # as a linear program's card calls it
    assert ("✕" in text or "★ integer" in text) == (step >= timeline.closed)
    assert step < timeline.closed or timeline.reason in text
    assert ("★" in text) == (getattr(history.states[step].incumbent, "node", None) is node)
    if node.bound != INF:
        entries = set(re.findall(r"−?\d+(?:/\d+)?", text))
        fractional = [str(t).replace("-", "−") for t in node.t if t.denominator != 1]
        more = re.search(r"\+(\d+) more", text)
        assert sum(entry not in entries for entry in fractional) <= (int(more[1]) if more else 0)
        assert str(history.sense.value(node.bound)).replace("-", "−") in entries


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=1)
@given(data=st.data())
def test_the_tree_is_true_and_clear(kind, data):
    history = data.draw(histories(kind, 21))
    check(history, range(0, history.length, 5))


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=2)
@given(data=st.data())
def test_a_larger_tree_is_true_and_clear(kind, data):
    history = data.draw(histories(kind, 61))
    check(history, [*range(0, history.length, 5), history.length - 1])  # a split has six steps, so each kind is met


@settings(max_examples=5)
@given(st.sampled_from(list(KINDS)).flatmap(histories), st.floats(0, 1))
def test_a_step_looks_the_same_whatever_comes_after_it(history, share):
    step = 1 + int(share * (history.length - 3))
    assert picture(tree_scene(history), step) == picture(tree_scene(ending_after(history, step)), step)


@pytest.mark.slow
def test_a_large_tree_folds_with_true_counts_and_costs_in_proportion():
    history, half = even_sum(15, 801), even_sum(15, 401)
    scene = tree_scene(history)
    steps = [step for step, event in enumerate(history.run.events) if isinstance(event, Bounded)][80::47]
    check(history, [*steps, history.length - 1])
    for step in steps:
        summed = sum(int(n) for text in words(scene, step) for n in re.findall(r"(\d+) open", text))
        state = {
            mark.points: key[0] for key, s in tree_styles.CARDS.items() for mark in dict(scene.at(step)).get(s, ())
        }
        assert summed and summed + list(state.values()).count("open") == history.states[step].open_count
    marks = [sum(map(len, each.layers.values())) for each in (scene, tree_scene(half))]
    assert marks[0] < 2 * marks[1]
