"""The random families and exercises."""

import subprocess
import sys
from pathlib import Path

import pytest

from parambb.analysis import highs
from parambb.formats import read, write_lp
from parambb.model import is_finite
from parambb.model.description import title_of
from parambb.problems.families import FAMILIES, random_exercise
from parambb.solver import Options, search, walk

METHOD = Path(__file__).parents[2] / "docs" / "method.md"


@pytest.mark.parametrize("name", FAMILIES)
@pytest.mark.slow
def test_each_member_has_an_optimum_and_the_size_described(name):
    family = FAMILIES[name]
    problems = [family.make(seed) for seed in range(15)]
    assert len({problem.rows for problem in problems}) == len(problems)
    for seed, problem in enumerate(problems):
        verdict = highs.check(search(problem, trace=False), seconds=60)
        assert (verdict.agrees, verdict.status) == (True, "optimal")
        assert f"{len(problem.variables)} variables, {len(problem.rows)} rows" in family.description
        assert title_of(problem) == f"{family.title}, seed {seed}"


@pytest.mark.parametrize("seed", [*range(12), -1, 10**30])
def test_an_exercise_suits_a_blackboard(seed):
    problem = random_exercise(seed)
    run = search(problem)
    breakpoints = walk(problem, run.enclosure.h).breakpoints
    numbers = [number for node in run.nodes for number in (node.bound, *(node.t or ())) if is_finite(number)]
    assert len(problem.x) == 2
    assert 5 <= run.end.rectangles <= 15
    assert len(breakpoints) >= 3
    assert max(number.denominator for number in numbers + breakpoints) <= 6
    assert highs.check(run, seconds=60).agrees


def test_exercises_differ():
    assert len({random_exercise(seed).rows for seed in range(12)}) == 12


def test_a_seed_gives_the_same_problem_in_another_process():
    script = (
        "from parambb.problems.families import *; "
        "print(ascii([random_exercise(7), *(family.make(7) for family in FAMILIES.values())]))"
    )
    there = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert there.strip() == ascii([random_exercise(7), *(family.make(7) for family in FAMILIES.values())])


def test_each_survives_being_saved():
    for problem in random_exercise(0), *(family.make(0) for family in FAMILIES.values()):
        assert read(write_lp(problem).encode(), "saved.lp") == problem


@pytest.mark.parametrize("name", FAMILIES)
@pytest.mark.slow
def test_the_totals_in_the_manual_are_current(name):
    problems = [FAMILIES[name].make(seed) for seed in range(30)]
    ends = [[search(p, Options(bound=bound), trace=False).end for p in problems] for bound in ("published", "cost-gap")]
    totals = [f"{sum(getattr(end, count) for end in row):,}" for count in ("rectangles", "pivots") for row in ends]
    assert f"| {name} | {' | '.join(totals)} |" in METHOD.read_text(encoding="utf-8")
