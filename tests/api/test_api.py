"""The Python API, and the examples of docs/python.md."""

import doctest
import itertools
import math
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

import parambb
from parambb import InputError, from_arrays, from_milp
from parambb.solver import meter

DELIVERY = parambb.load("delivery")
PAGE = Path(__file__).parents[2] / "docs" / "python.md"


@pytest.mark.slow
def test_the_examples_in_the_docs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = PAGE.read_text(encoding="utf-8")
    examples = doctest.DocTestParser().get_doctest(text.replace("```", "\n"), {}, PAGE.name, str(PAGE), 0)
    assert doctest.DocTestRunner().run(examples) == (0, text.count(">>> "))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["delivery.html", "sheet.tex"]


def test_the_public_names():
    assert all(getattr(parambb, name).__name__ == name for name in parambb.__all__)
    assert dir(parambb) == sorted(parambb.__all__)
    with pytest.raises(AttributeError, match="no attribute 'slove'"):
        parambb.slove  # noqa: B018


@pytest.mark.slow
def test_solving_imports_nothing_heavy():
    script = """
import sys
from parambb import *
solve(load("delivery")).values, bound(from_milp([1], integrality=1, bounds=(0, 2))).value
print(*{"streamlit", "plotly", "scipy", "numpy", "networkx"} & set(sys.modules))
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "\n"


def test_a_file_comes_before_a_sample(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("delivery").write_text("max a\n2a <= 7\na integer")
    assert parambb.solve(parambb.load("delivery")).objective == 3
    assert parambb.load(tmp_path / "delivery") == parambb.parse("max a\n2a <= 7\na integer")


@pytest.mark.parametrize(
    ("source", "words"), [("delivry", "write just delivery"), (".", "Cannot read"), ("max x\nx <= 1", "parambb.parse")]
)
def test_what_cannot_be_loaded(source, words):
    with pytest.raises(InputError, match=words):
        parambb.load(source)


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        (0.1, Fraction(1, 10)),
        (np.float64(0.1), Fraction(1, 10)),
        (np.float32(0.1), Fraction(1, 10)),
        (np.array(0.1), Fraction(1, 10)),
        (1e-7, Fraction(1, 10**7)),
        (1e22, 10**22),
        ("1/3", Fraction(1, 3)),
        (Fraction(-2, 7), Fraction(-2, 7)),
        (Decimal("2.50"), Fraction(5, 2)),
        (np.int8(-3), -3),
        (np.True_, 1),
        (10**30 + 1, 10**30 + 1),
    ],
    ids=repr,
)
def test_a_number_means_what_is_written(given, meant):
    assert from_milp([given]).variables[0].cost == meant
    assert from_arrays([1], A=[[given]], b=[given]).rows[0].coefficients == (meant,)


A = [[1, 0.1], [3, 0]]
ROWS = [((1, Fraction(1, 10)), None, 4), ((3, 0), 1, 5)]
LB, UB = [-np.inf, 1], [4, 5]


@pytest.mark.parametrize(
    "constraints",
    [
        LinearConstraint(A, LB, UB),
        LinearConstraint(sparse.csr_array(A), LB, UB),
        [LinearConstraint(A, LB, UB)],
        (A, LB, UB),
        [(A, LB, UB)],
        (np.array(A, dtype=np.float32), np.array(LB), np.array(UB)),
        (sparse.coo_matrix(A), LB, UB),
        (sparse.csc_matrix(A).todense(), LB, UB),
        [LinearConstraint(A[0], ub=4), (A[1], 1, 5)],
        [(A[0], -math.inf, 4), ([A[1]], [1], [5])],
    ],
)
def test_each_way_to_give_milp_its_constraints(constraints):
    assert milp([1, 1], constraints=constraints).success
    rows = from_milp([1, 1], constraints=constraints).rows
    assert [(row.coefficients, row.lower, row.upper) for row in rows] == ROWS


def test_three_constraints_are_not_taken_for_one():
    for three in [([1, 0, 0], 0, 1), ([0, 1, 0], 0, 2), ([0, 0, 1], 0, 3)], [LinearConstraint([1, 1, 1], 0, 2)] * 3:
        assert parambb.solve(from_milp([-1] * 3, constraints=three)).objective == milp([-1] * 3, constraints=three).fun


def test_bounds_and_names_from_milp():
    problem = from_milp([1, 2, 3], integrality=np.array([0, 1, 0]), bounds=Bounds([-np.inf, -1, 0.5], 2))
    assert [(v.name, v.lower, v.upper) for v in problem.variables] == [("y1", None, 2), ("x1", -1, 2), ("y2", 0.5, 2)]
    assert [(v.lower, v.upper, v.integer) for v in from_milp([1]).variables] == [(0, None, False)]


@pytest.mark.slow
@settings(max_examples=25)
@given(st.data())
def test_from_milp_agrees_with_milp(data):
    def whole(low, high, shape):
        return data.draw(arrays(int, shape, elements=st.integers(low, high), fill=st.nothing()))

    c, lb = whole(-30, 30, 4) / 10, np.array([-np.inf, -2, 0.5])[whole(0, 2, 3)]
    arguments = {
        "integrality": whole(0, 1, 4),
        "bounds": Bounds(whole(-2, 0, 4), whole(1, 3, 4)),
        "constraints": LinearConstraint(whole(-20, 20, (3, 4)) / 10, lb, whole(5, 30, 3) / 10),
    }
    theirs, ours = milp(c, **arguments, options={"mip_rel_gap": 0}), parambb.solve(from_milp(c, **arguments))
    assert ours.status == {0: "optimal", 2: "infeasible"}[theirs.status]
    assert ours.objective == pytest.approx(theirs.fun, abs=1e-5)


@settings(max_examples=20)
@given(st.tuples(*[st.integers(-5, 9)] * 3), st.tuples(*[st.integers(1, 6)] * 3), st.integers(5, 20), st.randoms())
def test_own_rules_on_arrays_agree_with_enumeration(c, a, b, rng):
    points = [x for x in itertools.product(range(-1, 4), repeat=3) if np.dot(a, x) <= b]

    def anywhere(problem, node):
        axis = rng.choice([j for j, edge in enumerate(node.rectangle.edges) if edge])
        return axis, rng.randrange(node.rectangle.lower[axis], node.rectangle.upper[axis])

    run = parambb.solve(from_arrays(c, A=[a], b=b, u=-1, v=3, maximize=True), split=anywhere, select=rng.choice)
    assert run.objective == max(np.dot(c, x) for x in points) == np.dot(c, list(run.values.values()))


def test_own_rules_are_the_ones_used():
    run = parambb.solve(DELIVERY, split=lambda problem, node: (0, 3), select=lambda nodes: nodes[0], max_rectangles=3)
    assert (run.status, [str(node.rectangle) for node in run.nodes[1:]]) == ("limit", ["[0,3]×[0,5]", "[4,4]×[0,5]"])
    assert "longest edge" not in run.to_tex()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: from_milp([1, math.nan]), r"c\[1\]: NaN"),
        (lambda: from_milp([1], bounds=(0, np.nan)), "bounds.ub: NaN"),
        (lambda: from_milp([1], constraints=(np.array([[np.nan]]), 0, 1)), r"constraints.A\[0\]\[0\]: NaN"),
        (lambda: from_milp([math.inf]), "must be finite"),
        (lambda: from_milp([1, 1], integrality=[1, 2]), r"integrality\[1\] is 2, and semi-continuous"),
        (lambda: from_milp([1], integrality=3), "semi-integer"),
        (lambda: from_milp([1], integrality=0.5), "whole number"),
        (lambda: from_milp([1], bounds=(math.inf, None)), "no value can meet"),
        (lambda: from_milp([1] * 3, bounds=[(0, 1)] * 3), "a pair"),
        (lambda: from_milp([1] * 3, bounds=([0, 0], 1)), "bounds.lb has 2 entries, but needs 3"),
        (lambda: from_milp([1, 1], constraints=([[1, 2, 3]], 0, 1)), "has 3 entries, but needs 2"),
        (lambda: from_milp([1], constraints={"type": "eq"}), "must be a LinearConstraint"),
        (lambda: from_milp([[1, 2]]), "not list"),
        (lambda: from_milp([1j]), "not complex"),
        (lambda: from_milp(["one"]), r"c\[0\]: “one” is not a number"),
        (lambda: from_milp([]), "no variables"),
        (lambda: from_milp([1] * 201), "the limit is 200"),
        (lambda: from_arrays([1], [1], [[1]], [[1], [2]], [1]), "A has 1 rows, but B has 2"),
        (lambda: from_arrays([1], b=[1]), "no rows"),
        (lambda: from_arrays([1], A=[[1]]), "b has 0 entries"),
        (lambda: parambb.solve(DELIVERY, split="widest"), "longest-edge"),
        (lambda: parambb.solve(DELIVERY, split=lambda problem, node: (0, 9)), "does not divide"),
        (lambda: parambb.solve(DELIVERY, select=lambda nodes: 0), "must return one of"),
        (lambda: parambb.solve(DELIVERY, incumbent={"x1": 0.5}), "must be an integer"),
        (lambda: parambb.solve(DELIVERY, incumbent=[2, 1]), "a dict by name"),
        (lambda: parambb.solve(DELIVERY, max_rectangles=None), "max_rectangles must be a number, not NoneType"),
        (lambda: parambb.solve(DELIVERY, time_limit="5"), "time_limit must be a number, not str"),
        (lambda: parambb.bound(DELIVERY, time_limit="5"), "time_limit must be a number, not str"),
        (lambda: parambb.bound(DELIVERY, [(0, 4)]), "one range for each"),
        (lambda: parambb.bound(DELIVERY, [(3, 1), (0, 1)]), "least, greatest"),
        (lambda: parambb.bound(DELIVERY, [(0, 1.5), (0, 1)]), "whole number"),
        (lambda: parambb.bound(DELIVERY, [(0, 9), (0, 1)]), "inside H"),
        (lambda: parambb.bound(DELIVERY, start=0, cost_gap=True), "always starts at"),
        (lambda: parambb.bound(parambb.parse("max a\na integer")), "unbounded, and has no rectangle H"),
        (lambda: parambb.solve(DELIVERY).save("run.pdf"), ".html or .tex"),
        (lambda: parambb.solve(DELIVERY).save("run.html", exercise=True), "name in .tex"),
    ],
)
def test_bad_input_says_where_and_why(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_a_name_is_not_a_problem():
    with pytest.raises(TypeError, match=r"parambb\.load"):
        parambb.solve("delivery")


def test_a_bound_that_runs_out_of_time(monkeypatch):
    clock = itertools.count(step=100)
    monkeypatch.setattr(meter, "time", SimpleNamespace(monotonic=lambda: next(clock)))
    with pytest.raises(TimeoutError, match="time_limit"):
        parambb.bound(DELIVERY)


def test_results_are_plain_numbers_in_the_problems_own_sense():
    run = parambb.solve(parambb.parse("max 2a + y + 1\n2a + 3y <= 5\na integer"))
    assert (run.objective, run.best_bound) == (Fraction(16, 3),) * 2
    assert [(value, type(value)) for value in run.values.values()] == [(2, int), (Fraction(1, 3), Fraction)]
    assert parambb.bound(run.problem).value == Fraction(-13, 3)


@pytest.mark.parametrize(
    ("text", "status"), [("max a\na integer", "unbounded"), ("min a\n0.2 <= a <= 0.8\na integer", "infeasible")]
)
def test_a_problem_with_no_optimum_is_a_result(text, status):
    run = parambb.solve(parambb.parse(text))
    assert (run.status, run.objective, run.values, run.best_bound) == (status, None, {}, math.inf)
    assert (repr(run), run.figures(), len(run.tree())) == (f"<Solution: {status}, 0 rectangles>", {}, 0)
    assert status in run.explain()[-1]


def test_the_tree_and_the_figures_of_a_step():
    run = parambb.solve(DELIVERY)
    assert nx.is_arborescence(run.tree())
    assert run.tree().nodes[0]["bound"] == Fraction(80, 3)
    assert len(run.explain()) == len(list(run))

    def labels(step):
        return " ".join(note.text for note in run.figures(step)["tree"].layout.annotations)

    assert "M₀" in labels(1) and "M₁" not in labels(1) and "M₈" in labels(-1)
    with pytest.raises(IndexError, match="from 0 to"):
        run.figures(len(run.events))


def test_a_nodes_rectangle_can_be_bounded():
    nodes = parambb.solve(DELIVERY).nodes
    assert len(nodes) == 9
    for node in nodes:
        assert parambb.bound(DELIVERY, node.rectangle, start="-1/2").value == node.bound
