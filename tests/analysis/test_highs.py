"""The second opinion must be able to disagree, and must say when it has none."""

from dataclasses import replace

import pytest

from parambb.analysis import highs
from parambb.formats import read
from parambb.solver import Options, search


def run_of(text):
    return search(read(text.encode(), "problem.txt"))


def test_the_objective_is_in_the_problems_own_sense():
    verdict = highs.check(run_of("max 3a + 10\n2a <= 5\na integer"), seconds=60)
    assert verdict == highs.Verdict(True, "optimal", pytest.approx(16))


def test_a_wrong_value_or_status_is_caught(delivery):
    run = search(delivery)
    for wrong in {"incumbent": replace(run.end.incumbent, value=29)}, {"status": "infeasible", "incumbent": None}:
        verdict = highs.check(replace(run, events=(replace(run.end, **wrong),)), seconds=60)
        assert verdict == highs.Verdict(False, "optimal", pytest.approx(28))


def test_a_search_at_its_limit_is_not_judged(delivery):
    verdict = highs.check(search(delivery, Options(max_rectangles=1)), seconds=60)
    assert verdict == highs.Verdict(None, "optimal", pytest.approx(28))


def test_numbers_too_large_for_floats_are_not_judged():
    assert highs.check(run_of(f"min {10**17} a\n2a >= 1\na integer")) == highs.Verdict(None, "out of range", None)


def test_a_feasible_problem_that_its_presolve_calls_infeasible():
    run = run_of(
        """max -5a + 6b - 2/3 c - 5d + 0e + f - g
        5c + 4e <= 13.5
        c + e >= 1.5
        3b + 4e - 3g >= 8.5
        5c + f - 2g >= 18
        5b + c + 2f - g = 17
        -2 <= a <= -1
        -inf <= b <= 3
        1 <= c <= 6
        d >= -2
        0 <= f <= 6
        g >= -3
        b, f, g integer
        e binary"""
    )
    assert run.problem.violation(run.point) is None
    assert highs.check(run, seconds=60) == highs.Verdict(True, "optimal", pytest.approx(92 / 3))
