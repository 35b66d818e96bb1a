"""How H is found, and what is said when there is none."""

from collections import Counter
from dataclasses import replace
from random import Random

import pytest
import solver_oracles as oracle

from parambb.analysis import highs
from parambb.formats import read
from parambb.model import InputError, Q, Rectangle, dot
from parambb.solver import Options, search


def run(text, **options):
    return search(read(text.encode(), "problem.txt"), Options(**options))


def sources(enclosure):
    return [end.source for _, end in sorted(enclosure.ends.items())]


def test_stated_bounds_are_rounded_inward():
    assert run("min x\n-2.5 <= x <= 3.5\nx integer").enclosure.h == Rectangle((-2,), (3,))


def test_a_missing_bound_comes_from_the_relaxation():
    found = run("max 8a + 5b\na + b <= 6\n9a + 5b <= 44\na, b integer").enclosure
    assert found.h == Rectangle((0, 0), (4, 6))
    assert sources(found) == ["stated", "relaxation"] * 2
    assert found.ends[0, True].value == Q(44, 9)


def test_a_covering_problem_is_enclosed_by_a_feasible_points_value():
    text = "min 4a + 7b\n2a + 5b >= 23\n3a + b >= 8\na, b integer"
    searched = run(text)
    assert sources(searched.enclosure) == ["stated", "cutoff"] * 2
    assert searched.objective == oracle.optimum(searched.problem, Rectangle((0, 0), (12, 8)))
    assert run(text, incumbent={"a": 12}).enclosure.point.value == 48


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("min x\n0.2 <= x <= 0.8\nx integer", "empty-edge"),
        ("min x\n2x + y = 1\n4y <= 1\nx free\nx integer", "empty-edge"),
        ("min a\n2a - 2b = 1\na, b free\na, b integer", "parity"),
        ("max a\n1 <= 3a - 3b <= 2\na, b integer", "parity"),
        ("max a\n3a - 3b >= 1\n6b - 6a >= -4\na, b integer", "parity"),
    ],
)
def test_infeasible_with_no_search(text, verdict):
    searched = run(text)
    assert (searched.end.status, searched.enclosure.verdict) == ("infeasible", verdict)


def test_an_empty_relaxation_needs_no_bounds():
    assert run("min a\na + b <= 1\na + b >= 2\na, b free\na, b integer").end.status == "infeasible"


def test_an_unbounded_problem_has_a_point_and_a_ray():
    searched = run("max a + b\n3a - 5b = 1\na, b integer")
    ray = searched.enclosure.ray
    assert (searched.end.status, searched.objective) == ("unbounded", None)
    assert searched.problem.violation(searched.point) is None
    assert 3 * ray[0] == 5 * ray[1] > 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("min a\na + b >= 1.5\na, b integer", r"b can grow without end, even among .* b <= 100"),
        ("min a\na - b >= 1.5\nb free\na, b integer", r"b can fall without end, .* b >= -100"),
        ("min 0a + b\na >= 500\na, b integer", r"such as a <= 10000\.$"),
        ("min 0a + b\na free\na, b integer", "a can fall or grow without end, .* a >= -100 and a <= 100"),
        ("min a\n2a - 2b + y = 1\n2y <= 1\na, b integer", "a can grow without end, and no feasible point turned up"),
    ],
)
def test_a_variable_that_cannot_be_enclosed_is_named(text, message):
    with pytest.raises(InputError, match=message):
        run(text)


def test_random_problems_with_bounds_taken_away():
    seen = Counter()
    for seed in range(400):
        problem, random = oracle.awkward(seed), Random(seed)
        changes = [{"upper": None}, {"upper": None}, {"lower": None}, {"lower": None, "upper": None}]
        loose = tuple(replace(v, **random.choice(changes)) if v.integer else v for v in problem.variables)
        try:
            searched = search(replace(problem, variables=loose))
        except InputError as error:
            assert "Add a bound" in error.mend
            seen["asked"] += 1
            continue
        seen.update({searched.enclosure.verdict, *sources(searched.enclosure)})
        assert searched.end.lowest_bound <= oracle.optimum(problem)
        assert highs.check(searched, seconds=1).agrees is not False
        if ray := searched.enclosure.ray:
            direction = problem.point(ray[: len(problem.x)], ray[len(problem.x) :])
            assert dot(problem.costs, direction) < 0
    assert all(seen[kind] for kind in ("asked", "relaxation", "cutoff", "arbitrary", "unbounded", "empty-edge"))
    assert seen["asked"] < 40
