"""A set of exercises keeps its promises, checked by listing vertices and lattice points."""

from dataclasses import replace
from itertools import combinations

import pytest
from solver_oracles import breakpoints, is_within, optimum, ranges, solve_square

from parambb.model import InputError, Q, dot
from parambb.problems.exercises import KINDS, ExerciseSet
from parambb.solver import Options
from parambb.solver.meter import Meter, TimeUpError

RULES = {
    "published": Options(),
    "textbook": Options(preset="textbook", round_bounds=True),
    "fractional": Options(split="most-fractional", select="depth-first"),
    "cost gap": Options(bound="cost-gap", harvest=True),
}


def made(**how):
    wanted = ExerciseSet(**how)
    exercises = list(wanted.exercises(Meter()))
    assert len(exercises) == wanted.count
    return exercises


def optimal_vertices(problem, box, lam=1):
    limits = ranges(problem, box)
    planes = [(a, side) for a, *sides in limits for side in sides if side is not None]
    chosen = combinations(planes, len(problem.variables))
    points = (solve_square([a for a, _ in some], [side for _, side in some]) for some in chosen)
    vertices = {tuple(point) for point in points if point is not None and is_within(limits, point)}
    costs = [lam * cost for cost in problem.c] + list(problem.d)
    least = min((dot(costs, vertex) for vertex in vertices), default=None)
    return [vertex for vertex in vertices if dot(costs, vertex) == least]


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize("kind", KINDS)
def test_a_correct_student_cannot_differ_from_the_key(kind, rules):
    for exercise in made(count=4, seed=5, kind=kind, options=RULES[rules]):
        assert exercise.search.end.incumbent.value == optimum(exercise.problem)
        for node in exercise.search.nodes:
            assert optimal_vertices(exercise.problem, node.rectangle) == ([node.t + node.y] if node.t else [])


@pytest.mark.parametrize("kind", KINDS)
def test_a_class_gets_different_problems_of_the_kind_with_even_work_and_small_numbers(kind):
    exercises = made(count=30, seed=2, kind=kind)
    problems = [exercise.problem for exercise in exercises]
    assert len({replace(problem, comment="") for problem in problems}) == 30
    assert sum(problem.maximize for problem in problems) == 15
    assert {bool(problem.y) for problem in problems} == {kind == "mixed"}
    assert {all(problem.variables[j].upper == 1 for j in problem.x) for problem in problems} == {kind == "binary"}
    counts = [exercise.search.end.rectangles for exercise in exercises]
    assert min(counts) >= 5 and max(counts) - min(counts) <= 4
    nodes = [node for exercise in exercises for node in exercise.search.nodes if node.t]
    assert max(number.denominator for node in nodes for number in (node.bound, *node.t, *node.y)) <= 6


def test_algorithm_1_gets_curves_that_bend_and_one_solution_on_each_piece():
    for exercise in made(count=4, algorithm=1):
        bends = breakpoints(exercise.problem, exercise.walk.rectangle)
        assert 2 <= len(bends) <= 4 and max(lam.denominator for lam in bends) <= 6
        for lam in (bend + way * Q(1, 100) for bend in bends for way in (-1, 1)):
            assert len(optimal_vertices(exercise.problem, exercise.walk.rectangle, lam)) == 1


def test_the_seed_alone_decides_the_problems():
    def problems(**how):
        return [replace(exercise.problem, comment="") for exercise in made(**how)]

    assert problems(count=6, seed=3)[:4] == problems(count=4, seed=3)
    assert not set(problems(count=4, seed=3)) & set(problems(count=4, seed=4))


@pytest.mark.parametrize(
    ("how", "words"),
    [
        ({"count": 0}, "from 1 to 500"),
        ({"count": 501}, "from 1 to 500"),
        ({"options": Options(max_rectangles=7)}, "up to 9 rectangles"),
        ({"kind": "binary", "options": Options(bound="tien-muu")}, "no one key"),
    ],
)
def test_a_set_that_cannot_be_made_is_refused(how, words):
    with pytest.raises(InputError, match=words):
        ExerciseSet(**how)


def test_the_work_stops_with_its_meter():
    meter = Meter()
    exercises = ExerciseSet().exercises(meter)
    next(exercises)
    meter.stop()
    with pytest.raises(TimeUpError):
        next(exercises)
