"""How H is found, and what is said when there is none."""

from dataclasses import replace

import pytest
import solver_oracles as oracle
import solver_strategies as draw
from solver_strategies import tally

from parambb.analysis import highs
from parambb.formats import read
from parambb.model import Q, Rectangle, dot
from parambb.solver import Options, scouting, search
from parambb.solver.enclosure import BoundNeededError
from parambb.solver.options import PRESETS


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


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.parametrize(
    ("text", "optimum"),
    [
        ("min x1\nx1 + x2 >= 3\nx1, x2 integer", 0),
        ("max x1 - x2\n2x1 - 2x2 <= 5\nx1, x2 integer", 2),
        ("min y\nx + y >= 2.5\nx integer", 0),
        ("min a + 3b + 5c + 0d + 2e\nd + e >= 18\nb + 2c + e >= 40\n2a + b + d >= 26\na, b, c, d, e integer", 80),
        ("min a\na - b >= 1.5\nb free\na, b integer", 0),
        ("min 0a + b\na free\na, b integer", 0),
        # On open ranges even a search that rounds never ends on these.
        ("min y\n2a - 2b + y = 1\na, b integer", 1),
        ("min a\n2a - 2b + y = 1\n2y <= 1\na, b integer", None),
        ("max a\n2a - 2b + y = 1\n2y <= 1\na, b integer", None),
    ],
)
def test_h_needs_to_hold_only_one_optimal_point(monkeypatch, text, optimum, preset):
    monkeypatch.setattr(scouting, "OPEN_RECTANGLES", 99)  # to save time
    monkeypatch.setattr(scouting, "RADII", (1, 2, 4))
    searched = run(text, preset=preset)
    assert (searched.end.status, searched.objective) == ("infeasible" if optimum is None else "optimal", optimum)
    assert searched.enclosure.artificial
    assert optimum is None or searched.enclosure.h.contains(searched.enclosure.point.x)


@pytest.mark.slow
@pytest.mark.parametrize("kind", [draw.cutting_stock, draw.goal_program, draw.free_integers])
def test_exercises_whose_x_can_grow_without_end_are_solved(kind):
    @tally(40, kind)
    def seen(problem):
        for preset in PRESETS:
            searched = search(problem, Options(preset=preset, round_bounds=True), trace=False)
            assert searched.end.status != "limit"
            yield from (highs.check(searched, seconds=0.5).agrees, *set(sources(searched.enclosure)))

    assert seen[True] >= 70 and not seen[False]
    assert seen["optimum"] >= 5 and seen["textbook"] >= 5


@pytest.mark.parametrize(
    ("text", "message", "point"),
    [
        (
            "max -y\n2a - 2b + y = 1\na, b integer",
            r"a can grow without .* the value -1: y = 1.* a <= 100\.$",
            (1, 0, 0),
        ),
        ("min y\n2a - 2b + y = 1\na >= 500\na, b integer", r"such as a <= 10000\.$", (1, 500, 500)),
        ("min a\n2a - 2b + y = 1\n2y <= 1\na, b integer", "a can grow without end, .* no feasible point", None),
        ("min y\n2a - 2b + y = 1\na, b free\na, b integer", "fall or grow .* a >= -100 and a <= 100", (1, 0, 0)),
    ],
)
def test_where_those_searches_meet_their_limits_a_bound_is_asked_for(monkeypatch, text, message, point):
    monkeypatch.setattr(scouting, "OPEN_RECTANGLES", 5)
    monkeypatch.setattr(scouting, "NEARBY_RECTANGLES", 5)
    monkeypatch.setattr(scouting, "RADII", (1, 2))
    with pytest.raises(BoundNeededError, match=message) as error:
        run(text)
    assert error.value.point == point


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.parametrize("bounds", ["", "x1 <= 1000000\nx2 <= 1000000"])
def test_divisibility_settles_what_a_search_cannot(bounds, preset):
    searched = run(f"min x1\n2x1 - 2x2 = 1\n{bounds}\nx1, x2 integer", preset=preset, max_rectangles=50)
    assert (searched.end.status, searched.end.limit) == ("infeasible", None)
    assert (searched.end.indivisible if bounds else searched.enclosure.row).coefficients == (2, -2)


def test_a_search_that_ends_or_only_pauses_needs_no_such_proof():
    text = "min x1\n2x1 - 2x2 = 1\nx1 <= 3\nx2 <= 3\nx1, x2 integer"
    assert run(text).end.indivisible is None and run(text).end.rectangles > 3
    assert run(text, max_rectangles=3, pauses=True).end.status == "limit"


@pytest.mark.parametrize("preset", PRESETS)
def test_the_point_that_gave_h_is_reported_at_a_limit(preset):
    text = "min 4a + 7b\n2a + 5b >= 23\n3a + b >= 8\na, b integer"
    searched = run(text, preset=preset, max_rectangles=1)
    assert searched.end.status == "limit" and searched.problem.violation(searched.point) is None
    assert run(text, preset=preset, max_rectangles=1, pauses=True).point is None


@pytest.mark.slow
def test_random_problems_with_bounds_taken_away():
    changes = [{"upper": None}, {"upper": None}, {"lower": None}, {"lower": None, "upper": None}]

    @tally(300, draw.awkward, draw.options(bound="published"), draw.itself)
    def seen(problem, options, random):
        loose = tuple(replace(v, **random.choice(changes)) if v.integer else v for v in problem.variables)
        searched = search(replace(problem, variables=loose), options)
        assert searched.end.lowest_bound <= oracle.optimum(problem)
        assert highs.check(searched, seconds=0.5).agrees is not False
        if ray := searched.enclosure.ray:
            direction = problem.point(ray[: len(problem.x)], ray[len(problem.x) :])
            assert dot(problem.costs, direction) < 0
        yield from {searched.enclosure.verdict, *sources(searched.enclosure)}

    assert all(seen[kind] for kind in ("relaxation", "cutoff", "optimum", "textbook", "arbitrary", "unbounded"))
