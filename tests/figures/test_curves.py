"""Algorithm 1's curves are true, and are drawn only once they are found."""

from dataclasses import replace

import pytest
from scene_marks import labels, points
from solver_oracles import awkward, lattice, mu1, stated_box

from parambb.figures import scenes, styles
from parambb.figures.curves import SIDE_PENS
from parambb.model import Q, is_finite
from parambb.problems.samples import samples
from parambb.solver import Options, search, walk

DELIVERY = samples()["delivery"].problem
H = search(DELIVERY).enclosure.h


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
