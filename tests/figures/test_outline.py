"""The relaxation's outlines, in x and in costs."""

import pytest
from solver_oracles import awkward, lattice, least_over_y, shadow, stated_box

from parambb.figures import outline
from parambb.model import INF, Q, is_finite
from parambb.solver import walk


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
