"""The second opinion must be able to disagree, and must say when it has none."""

from dataclasses import replace

import pytest

from parambb import highs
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
