"""Algorithm 1's curves and cost plane are true, are drawn only once they are found, and can be read."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from label_faults import all_label_faults
from scene_marks import labels, points
from solver_oracles import attainable, mu1, shadow
from walk_runs import on_screen, runs

from parambb.figures import scenes, walk_panels
from parambb.figures.styles import TICK
from parambb.figures.walk import styles
from parambb.figures.walk.axes import explored_lambdas
from parambb.figures.walk.styles import MU, MU1, SIDE_PENS
from parambb.formats import read
from parambb.model import Q, Rectangle, is_finite
from parambb.solver import Options, walk
from parambb.solver.walks import walk_on_h
from parambb.story.text import plain
from parambb.story.walk.states import explored_states

H = Rectangle((0, 0), (4, 5))
CURVES = "mu1", "mu2", "mu"


def ticks(scene, step):
    return {plain(mark.text) for style, marks in scene.at(step) if style is TICK for mark in marks}


def test_a_breakpoint_appears_in_the_step_that_finds_it(delivery):
    curve = on_screen(walk(delivery, H, start=Q(0)))["mu1"]
    found = [sorted(lam for lam, _ in points(curve, step, MU1.dot)) for step in range(curve.length)]
    assert found[:2] == [[], []] and found[2] == found[3] == [0, 1 / 3]
    assert found[4] == [0, 1 / 3, 1 / 2] and found[6] == found[-1] == [0, 1 / 3, 1 / 2, 5 / 4]


def test_the_axis_names_the_breakpoints_and_the_sum_can_be_read_down(delivery):
    drawn = on_screen(walk(delivery, H, trace_rest=True))
    named = [{tick.replace("\n", " is ") for tick in ticks(drawn["mu"], step) if "\n" in tick} for step in (1, 2, 9)]
    assert named[:2] == [{"1 is λ₀"}, {"1/2 is λ₋₁", "1 is λ₀", "5/4 is λ₁"}]
    assert named[2] - named[1] == {"0 is λ₋₃", "1/3 is λ₋₂", "13/6 is λ₂"}
    for key, value in zip(CURVES, ("63/2", "−20", "23/2"), strict=True):
        assert value in labels(drawn[key], 5) and {lam for lam, _ in points(drawn[key], 5, styles.CURSOR)} == {5 / 4}
    assert len(points(drawn["mu1"], 9, MU1.head)) == 4
    assert len({frame.x for frame in drawn["mu"].frames}) == 1 and len(drawn["mu"].frames) <= 5


def test_the_two_walks_of_a_cost_gap_are_told_apart_and_fill_the_plot(delivery):
    curve = on_screen(walk(delivery, H, Options(bound="cost-gap")))["mu"]
    last = curve.length - 1
    _, y = curve.axes_at(last)
    assert 25 < y.low < 80 / 3 and 169 / 6 < y.high < 31
    low, high = (sorted(points(curve, last, pen.dot)) for pen in SIDE_PENS.values())
    assert (low, high) == ([(5 / 4, 109 / 4), (13 / 6, 169 / 6)], [(1 / 2, 27)])
    assert {"low side →", "← high side"} <= labels(curve, last)


def test_the_cost_gap_of_a_pure_integer_problem_has_its_line_and_ticks():
    problem = read("max 8x1 + 5x2\nx1 + x2 <= 6\n9x1 + 5x2 <= 45\nx1, x2 integer")
    run = walk_on_h(problem, Options(bound="cost-gap"))
    side = walk_panels(run)[-1]
    assert [tab.key for tab in side.tabs] == ["why", "tableau", "cost-plane"]
    [plane] = side.scenes
    x, y = plane.axes_at(2)
    in_view = {cost for cost in attainable(problem, run.rectangle) if x.low <= cost <= x.high}
    assert y.ticks == "hidden" and {s for s, _ in points(plane, 2, styles.COST_TICK)} == in_view >= {-42, -41}


def test_exploring_reads_each_curve_at_each_lambda(delivery):
    run = walk(delivery, H)
    lambdas = explored_lambdas(run)
    stack, _ = walk_panels(run, moments=explored_states(run, lambdas))
    for scene, value in zip(stack.scenes, ("45", "−80", "−35"), strict=True):
        assert value in labels(scene, lambdas.index(2)) and all_label_faults(scene) == {}


@settings(max_examples=25)
@given(runs())
def test_the_curves_are_true_and_in_line_and_their_labels_are_clear(run):
    drawn, last, problem = on_screen(run), len(run.events) - 1, run.problem
    costs = attainable(problem, run.rectangle)
    on_mu1 = points(drawn["mu1"], last, MU1.thin, MU1.thick, MU1.dot)
    assert on_mu1 or not is_finite(run.bound)
    for lam, value in on_mu1:
        assert value == pytest.approx(float(mu1(problem, run.rectangle, Q(lam))), abs=1e-6)
    for lam, value in points(drawn["mu"], last, MU.thin, MU.dot):
        true = mu1(problem, run.rectangle, Q(lam)) + min((1 - Q(lam)) * cost for cost in costs)
        assert value == pytest.approx(float(true), abs=1e-6)
    corners = {(float(s), float(w)) for s, w in shadow(problem, run.rectangle)} if on_mu1 else set()
    assert set(points(drawn["cost-plane"], last, MU1.dot, MU1.thin)) <= corners
    for step in range(last + 1):
        framed = [drawn[key].framed(step) for key in CURVES]
        assert len({(s.x.low, s.x.high, s.margins.left, s.plot.right) for s in framed}) == 1
        assert all(map(framed[-1].view.holds, points(drawn["mu"], step, styles.HERE)))
    assert [faults for scene in drawn.values() if (faults := all_label_faults(scene))] == []


def test_no_view_is_fitted_to_what_is_found_later(delivery):
    """A dearer courier moves only the last breakpoint."""
    *others, y1, y2, y3 = delivery.variables
    dearer = replace(delivery, variables=(*others, replace(y1, cost=Q(500)), y2, y3))
    near, far = (on_screen(walk(problem, H, trace_rest=True)) for problem in (delivery, dearer))
    for key, scene in near.items():
        assert [scene.axes_at(step) for step in range(5)] == [far[key].axes_at(step) for step in range(5)]
    assert far["mu"].axes_at(5)[0].high > 100


def test_each_figure_of_the_api_has_a_lambda_axis_of_its_own(delivery):
    drawn = scenes(walk(delivery, H))
    assert all("5/4\nλ₁" in ticks(drawn[key], 2) and all_label_faults(drawn[key]) == {} for key in CURVES)
