"""The tree is true, and is drawn only once it is found."""

from itertools import combinations

import pytest
from scene_marks import labels, points

from parambb.figures import scenes, styles
from parambb.figures.tree_layout import graph_of, in_columns, packed
from parambb.formats import read
from parambb.problems.samples import samples
from parambb.solver import search

DELIVERY = samples()["delivery"].problem


def test_the_worked_examples_tree_says_why_each_rectangle_closed():
    tree = scenes(search(DELIVERY))["tree"]
    assert labels(tree, 0) == {"H"} and labels(tree, 1) == {"M₀  80/3"}
    assert {"★ M₆  28 ≥ γ", "✕ M₂  38 ≥ γ", "✕ M₇  30 ≥ γ", "x₂ ≤ 2", "x₁ ≥ 3"} <= labels(tree, tree.length - 1)


def test_layouts_centre_parents_and_keep_neighbours_apart():
    graph = graph_of(search(samples()["pipeline"].problem).nodes)
    for places in packed(graph, lambda _: 1), in_columns(graph):
        for node in graph:
            if halves := [places[half] for half in graph.successors(node)]:
                assert halves[0] < halves[1] and places[node] == pytest.approx(sum(halves) / 2)
        for a, b in combinations(graph, 2):
            assert graph.nodes[a]["depth"] != graph.nodes[b]["depth"] or abs(places[a] - places[b]) >= 1 - 1e-9


def test_a_large_tree_folds_and_keeps_the_current_rectangle_in_view():
    run = search(
        read(
            "max "
            + "+".join(f"x{j}" for j in range(11))
            + "\n"
            + "+".join(f"2x{j}" for j in range(11))
            + " <= 11\nall binary"
        )
    )
    drawn = scenes(run)
    tree, last = drawn["tree"], len(run.events) - 1
    assert len(run.nodes) > 500 and points(tree, last, styles.FOLD) and points(tree, last, styles.STAR)
    assert len(points(tree, last, styles.SPOT)) < 50
    for step in range(4, last, 6 * 23):
        chosen = run.events[step].node
        for key in "tree", "close-up":
            assert any(
                f"M{chosen.number}".translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")) + " " in text
                for text in labels(drawn[key], step)
            )
