"""The relaxation's shadow on two variables."""

from hypothesis import given, settings
from hypothesis import strategies as st
from solver_oracles import awkward, lattice, least_over_y, stated_box

from parambb.figures import outline
from parambb.formats import read
from parambb.model import INF, Q


@settings(max_examples=40)
@given(st.integers(0, 999).map(awkward).filter(lambda problem: len(problem.x) == 2))
def test_a_shadow_holds_just_the_feasible_integers(problem):
    box = stated_box(problem)
    corners = outline.shadow(problem, problem.x, box, outline.WorkMeter(problem))
    for x in lattice(box):
        assert bool(outline.within(corners, x, x)) == (least_over_y(problem, x) != INF)


def test_an_unbounded_shadow_runs_on_and_keeps_its_true_corners():
    problem = read("min a + b + y\n3a + 2b + y >= 6\n2a + 3b >= 7\ny <= 1\na, b integer")
    corners = outline.shadow(problem, (0, 1), None, outline.WorkMeter(problem))
    true = {corner for corner in corners if not outline.is_endless(corner)}
    assert true == {(0, Q(5, 2)), (Q(1, 5), Q(11, 5)), (Q(7, 2), 0)} and len(corners) == 6


def test_a_large_problem_is_given_up_before_any_pivot():
    rows = "\n".join(" + ".join(f"{1 + i * j % 20}x{j}" for j in range(50)) + " >= 900" for i in range(25))
    problem = read(f"min x0\n{rows}\nall integer")
    allowance = outline.WorkMeter(problem)
    assert outline.shadow(problem, (0, 1), None, allowance) is None and allowance.pivots == 0
