"""The second opinion must be able to disagree, and must say when it has none."""

import os
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace

import pytest

from parambb.analysis import highs, highs_process
from parambb.formats import read
from parambb.solver import Options, search

# HiGHS prints a line of its own about this one, whatever its options say.
NOISY = """min 13x1 + 7x2 + 20x3 + 17y1 + 28y2
-7x1 + 16x3 + 3y1 + 21y2 = 159
-9x1 + 6x2 + 2x3 + 13y1 + 18y2 = 181
x1, x2, x3 integer"""


def run_of(text):
    return search(read(text.encode(), "problem.txt"))


def test_the_objective_is_in_the_problems_own_sense():
    verdict = highs.check(run_of("max 3a + 10\n2a <= 5\na integer"), seconds=60)
    assert verdict == highs.Verdict(True, "optimal", pytest.approx(16))


def ended(run, **changes):
    return highs.check(replace(run, events=(replace(run.end, **changes),)), seconds=60)


def test_a_wrong_answer_of_ours_is_caught(delivery):
    run = search(delivery)
    worse = Options(incumbent={"x1": 0, "x2": 3}).first_incumbent(delivery)
    assert ended(run, incumbent=worse) == highs.Verdict(False, "optimal", pytest.approx(28))
    assert ended(run, status="infeasible", incumbent=None) == highs.Verdict(False, "optimal", pytest.approx(28))
    assert ended(run, status="unbounded").agrees is False


def test_a_point_of_ours_that_fails_is_named(delivery):
    run = search(delivery)
    best = run.end.incumbent
    verdict = ended(run, incumbent=replace(best, value=29))
    assert (verdict.agrees, verdict.our_fault) == (False, "its value is 28")
    verdict = ended(run, incumbent=replace(best, value=22, y=(0, 0, 0)))
    assert verdict.agrees is False and "is 4, but must be at least 7" in verdict.our_fault


def test_a_better_value_that_rests_on_a_tolerance_is_highs_fault():
    run = run_of("min 2x1 + 3x2 + 100y1 + 50y2\nx1 + x2 >= 1\nx1 <= 1000000y1\nx2 <= 1000000y2\ny1, y2 binary")
    verdict = highs.check(run, seconds=60)
    assert run.objective == 53 and verdict.objective < 3
    assert (verdict.agrees, verdict.highs_fault) == (None, "y1 is 1e-06, but must be an integer")


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        (("optimal", 38.0, [0, 3, 0, 1, 0]), {"ours_better": True}),
        (("infeasible", None, None), {"ours_better": True}),
        (("optimal", 27.0, [2, 1, 0, 2.5, 0]), {"highs_fault": "its exact value is at best 28"}),
        (("optimal", 27.0, [4, 3, 0, 0, 0]), {"highs_fault": "row drivers misses its limit by 2"}),
    ],
)
def test_a_wrong_answer_of_highs_is_not_held_against_us(delivery, monkeypatch, answer, expected):
    monkeypatch.setattr(highs, "_solve", lambda *_: answer)
    assert highs.check(search(delivery)) == highs.Verdict(None, *answer[:2], **expected)


@pytest.mark.slow
def test_highs_prints_nothing_while_other_threads_can(capfd):
    with ThreadPoolExecutor(4) as threads:
        checks = [threads.submit(highs.check, run_of(NOISY), 60 + k) for k in range(4)]
        printed = 0
        while not all(check.done() for check in checks):
            printed += os.write(1, b".")
            wait(checks, 0.002)
    assert all(check.result().agrees for check in checks)
    assert capfd.readouterr() == ("." * printed, "")


@pytest.mark.slow
def test_a_worker_that_has_died_is_replaced(delivery):
    assert highs.check(search(delivery), seconds=71).agrees
    for worker in highs_process._idle:
        worker.kill()
        worker.wait()
    assert highs.check(search(delivery), seconds=72).agrees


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
