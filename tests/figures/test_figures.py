"""What the figures draw is true, and is drawn only once it is found."""

import base64
import gzip
import json
from dataclasses import replace
from itertools import combinations

import pytest
from awkward_problems import AWKWARD
from solver_oracles import awkward, lattice, least_over_y, mu1, shadow, stated_box

from parambb.figures import outline, scenes, styles
from parambb.figures.curves import SIDE_PENS
from parambb.figures.plotly_form import figure
from parambb.figures.tree_layout import graph_of, in_columns, packed
from parambb.formats import read
from parambb.model import INF, Q, is_finite
from parambb.player.bundle import pack
from parambb.player.searches import search_playback
from parambb.player.walks import USES, Subject
from parambb.problems.samples import samples
from parambb.solver import Options, search, walk
from parambb.story.text import plain

DELIVERY = samples()["delivery"].problem
H = search(DELIVERY).enclosure.h


def points(scene, step, *wanted):
    return [point for style, marks in scene.at(step) if style in wanted for mark in marks for point in mark.points]


def labels(scene, step):
    return {plain(mark.text) for style, marks in scene.at(step) if style.kind == "label" for mark in marks}


def test_a_breakpoint_appears_in_the_step_that_finds_it():
    curve = scenes(walk(DELIVERY, H, start=Q(0)))["mu1"]
    found = [sorted(lam for lam, _ in points(curve, step, styles.LOWER.dot)) for step in range(curve.length)]
    assert found[:2] == [[], []] and found[2] == found[3] == [0, 1 / 3]
    assert found[4] == [0, 1 / 3, 1 / 2] and found[6] == found[-1] == [0, 1 / 3, 1 / 2, 5 / 4]


def test_both_ends_of_mu1_are_rays_and_the_classical_bounds_are_named():
    drawn = scenes(walk(DELIVERY, H, trace_rest=True))
    last = drawn["mu"].length - 1
    assert len(points(drawn["mu1"], last, styles.LOWER.head)) == 4
    assert {"Tien–Muu: 0", "Land–Doig: 80/3"} <= labels(drawn["mu"], last)
    assert "Tien–Muu: 0" not in labels(drawn["mu"], 4)
    assert drawn["mu1"].x == drawn["mu2"].x == replace(drawn["mu"].x, title="")


def test_the_mu_panel_is_scaled_to_the_cost_gaps_gain():
    curve = scenes(walk(DELIVERY, H, Options(bound="cost-gap")))["mu"]
    assert 25 < curve.y.low < 80 / 3 and 169 / 6 < curve.y.high < 30
    dots = points(curve, curve.length - 1, *(pen.dot for pen in SIDE_PENS.values()))
    assert sorted(dots) == [(1 / 2, 27), (5 / 4, 109 / 4), (13 / 6, 169 / 6)]


@pytest.mark.parametrize("seed", range(40))
def test_the_drawn_curves_lie_on_the_true_ones(seed):
    problem = awkward(seed)
    box = stated_box(problem)
    run = walk(problem, box, start=Q(seed % 5 - 1, 2), trace_rest=True)
    drawn, last = scenes(run), len(run.events) - 1
    costs = [sum(c * value for c, value in zip(problem.c, x, strict=True)) for x in lattice(box)]
    on_mu1 = points(drawn["mu1"], last, styles.LOWER.thin, styles.LOWER.thick, styles.HERE)
    assert bool(on_mu1) == is_finite(run.bound)
    for lam, value in on_mu1:
        assert value == pytest.approx(float(mu1(problem, box, Q(lam))), abs=1e-6)
    for lam, value in points(drawn["mu"], last, styles.INK.thin, styles.INK.dot):
        true = mu1(problem, box, Q(lam)) + min((1 - Q(lam)) * cost for cost in costs)
        assert value == pytest.approx(float(true), abs=1e-6)


@pytest.mark.parametrize("seed", range(80))
def test_outlines_agree_with_enumeration(seed):
    problem = awkward(seed)
    box = stated_box(problem)
    if len(problem.x) == 2:
        corners = outline.in_x(problem, box, 0, 1)
        assert all(outline.holds(corners, x) == (least_over_y(problem, x) != INF) for x in lattice(box))
    if is_finite(walk(problem, box).bound):
        corners = outline.in_costs(problem, box, Q(1000))
        for lam in map(Q, range(-3, 4)):
            assert min(w + lam * s for s, w in corners) == min(w + lam * s for s, w in shadow(problem, box))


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


def test_a_step_as_a_plotly_figure_keeps_names_as_text():
    first, *rest = DELIVERY.variables
    drawn = scenes(search(replace(DELIVERY, variables=(replace(first, name="<b>$"), *rest))))
    assert figure(drawn["rectangles"], 19).layout.xaxis.title.text == "&lt;b&gt;&#36;"
    assert "&lt;b&gt;&#36; ≤ 2" in {note.text for note in figure(drawn["tree"], 19).layout.annotations}


EXTREME = (
    "min 1e30a + 1e-30y\n3a + y >= 1e20\n0 <= a <= 1e25\na integer",
    "min a + b\n2a + 2b >= 4000000000000000001\n1e18 <= a <= 1000000000000000003\n"
    "1e18 <= b <= 1000000000000000003\na, b integer",
)


@pytest.mark.parametrize(
    "problem", [*map(awkward, range(40)), *(read(text) for text in (*(a[0] for a in AWKWARD.values()), *EXTREME))]
)
def test_every_run_of_an_awkward_problem_makes_a_playback(problem):
    run = search(problem, Options(max_rectangles=301))
    playbacks = [search_playback(run)] + [
        Subject(problem, node, run.options).playback(use) for node in run.nodes[:1] for use in USES
    ]
    bundle = json.loads(gzip.decompress(base64.b64decode(pack(playbacks))), parse_constant=pytest.fail)
    assert len(bundle["playbacks"]["search"]["steps"]) == len(run.events)
    for playback in playbacks:
        for scene in (scene for panel in playback.panels for scene in panel.scenes):
            assert scene.x.low < scene.x.high and scene.y.low < scene.y.high
