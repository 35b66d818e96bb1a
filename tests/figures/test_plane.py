"""The plane is true at every step, shows nothing early, and keeps its labels clear, on problems of every kind."""

from dataclasses import replace
from itertools import combinations
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from label_faults import all_label_faults
from scene_marks import labels, points
from solver_oracles import is_within, least_over_y, ranges, solve_square
from textbook_problems import TREES

from parambb.figures import styles
from parambb.figures.plane.picture import busiest_axes, problem_scene, rectangles_sketch
from parambb.figures.plane.projection import Plane
from parambb.formats import read
from parambb.model import INF, Problem, Q, Row, Variable, dot
from parambb.solver import Options, search
from parambb.solver.search_events import Bounded, Divided
from parambb.story.history import History
from parambb.story.text import plain

TEXTBOOK = Options(preset="textbook")
PARTS = (styles.CURRENT_PART, styles.CLOSED_PART, styles.OPEN_PART_SEGMENT, styles.CLOSED_PART_SEGMENT)
OPEN_BORDERS = (styles.OPEN_BORDER, styles.OPEN_SEGMENT, styles.OPEN_POINT)
# Integer variables, continuous ones, and how large the numbers are.
KINDS = {
    "two integer": (2, 0, 1),
    "one of each": (1, 1, 1),
    "two continuous": (0, 2, 1),
    "two integer and a continuous": (2, 1, 1),
    "one integer and two continuous": (1, 2, 1),
    "three integer": (3, 0, 1),
    "thousands": (2, 0, 700),
}


def rectangles_scene(history, axes):
    return rectangles_sketch(history, axes).finished()


def seeded(seed, p, q, scale):
    """Every variable is bounded, and most rows pass close by one point."""
    random = Random(seed)
    variables = []
    for j in random.sample(range(p + q), p + q):
        lower = Q(random.choice([0, 0, 0, -3, 1]) * scale)
        upper = lower + scale * random.choice([1, 3, 5, 8]) + random.choice([0, 0, Q(1, 2)])
        variables.append(Variable(f"x{j}" if j < p else f"y{j}", Q(random.randint(-9, 9)), lower, upper, j < p))
    anchor = [v.lower + (v.upper - v.lower) * Q(random.randint(1, 6), 7) for v in variables]
    rows = []
    for i in range(random.choice([1, 2, 2, 3, 7 if p + q == 2 else 2])):
        coefficients = tuple(Q(random.randint(-5, 9)) for _ in variables)
        level, room = Q(round(dot(coefficients, anchor))), random.randint(0, 6)
        limits = random.choice([(level - room, None), (None, level + room)] * 4 + [(level, level), (level, level + 5)])
        rows.append(Row(random.choice([f"c{i + 1}", f"supply_{i}"]), coefficients, *limits))
    return Problem(tuple(variables), tuple(rows), random.random() < 0.5, Q(random.choice([0, 0, 7])))


def drawn(problem, options=TEXTBOOK):
    history = History(search(read(problem) if isinstance(problem, str) else problem, options))
    return history, rectangles_scene(history, busiest_axes(history.run))


def marks(scene, step, *wanted):
    return [mark for style, layer in scene.at(step) if style in wanted for mark in layer]


def vertices(problem, box):
    """Of the relaxation in a box, by trying every basis. Each is (t, y)."""
    limits = ranges(problem, box)
    limits += [(limits[k][0], problem.variables[j].lower, problem.variables[j].upper) for k, j in enumerate(problem.x)]
    faces = {(a, limit) for a, *ends in limits for limit in ends if limit is not None}
    found = (solve_square(*zip(*chosen, strict=True)) for chosen in combinations(faces, len(problem.variables)))
    return [point for point in found if point and is_within(limits, point)]


def supports(corners):
    """Two convex sets with the same extremes in many directions are the same."""
    ways = [(a, b) for a in range(-3, 4) for b in range(-3, 4)]
    return pytest.approx([max(a * float(x) + b * float(y) for x, y in corners) for a, b in ways], abs=1e-6)


def check_new_rectangle(history, scene, step, node, shown):
    problem, view = history.run.problem, scene.framed(step).view
    corners = [shown(vertex) for vertex in vertices(problem, node.rectangle)]
    assert bool(corners) == (node.t is not None)
    if not corners:
        return
    t = tuple(map(float, shown(node.t + node.y)))
    assert t in points(scene, step, styles.T_DOT, styles.CLOSED_T_DOT) and view.holds(t)
    if len(set(corners)) > 1:
        assert supports(corners) in [supports(mark.points).expected for mark in marks(scene, step, *PARTS)]
    if len(problem.variables) == 2 and any(problem.costs):
        value = dot(problem.c + problem.d, node.t + node.y)
        lines = marks(scene, step, styles.OBJECTIVE_LINE)
        levels = [[sum(map(float.__mul__, map(float, problem.c + problem.d), end)) for end in m.points] for m in lines]
        assert [pytest.approx(float(value), abs=1e-6)] * 2 in levels


def check_lattice(problem, scene, step):
    for x in points(scene, step, styles.FEASIBLE_DOT, styles.FINE_FEASIBLE_DOT):
        assert is_feasible(problem, x)
    for x in points(scene, step, styles.LATTICE, styles.FINE_LATTICE):
        assert not is_feasible(problem, x)


def is_feasible(problem, x):
    variables = [problem.variables[j] for j in problem.x]
    in_bounds = all(v.lower <= value <= v.upper for v, value in zip(variables, x, strict=True))
    return in_bounds and least_over_y(problem, tuple(map(int, x))) != INF


def check_plane(problem, options):
    run = search(problem, replace(options, max_rectangles=15))
    if not run.nodes:
        return
    history, axes = History(run), busiest_axes(run)
    scene, order = rectangles_scene(history, axes), problem.x + problem.y
    places = [order.index(j) for j in Plane(problem, axes).pair]
    assert len(problem.variables) > 2 or places == [0, 1]
    for step, event in enumerate(run.events):
        for node in event.nodes if isinstance(event, Bounded) else ():
            check_new_rectangle(history, scene, step, node, lambda point: tuple(point[k] for k in places))
        assert bool(marks(scene, step, styles.CUT)) <= isinstance(event, Divided)
    for frame in scene.frames if len(problem.x) == 2 else ():
        check_lattice(problem, scene, frame.since)
    assert all_label_faults(scene) == {}


def picture(scene, step):
    """Less where labels stand, and the leaders to them."""
    layers = ((style, layer) for style, layer in scene.at(step) if style.kind in ("area", "line", "dot"))
    view = scene.framed(step).view
    inside = {(style, point) for style, layer in layers for mark in layer for point in mark.points if view.holds(point)}
    return view, {(style.order, point) for style, point in inside if style not in (styles.LEADER, styles.GAMMA_LINE)}


def check_nothing_is_early(problem, options):
    """A run that is cut short shows the same, as far as it goes."""
    runs = [search(problem, replace(options, max_rectangles=most)) for most in (3, 15)]
    if runs[0].nodes:
        short, long = (rectangles_scene(History(run), range(min(2, len(problem.x)))) for run in runs)
        for step in range(short.length - 1):
            assert picture(short, step) == picture(long, step)


RULES = st.sampled_from([TEXTBOOK, Options(), TEXTBOOK, Options(bound="cost-gap"), Options(bound="tien-muu")])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("count", [2, pytest.param(10, marks=pytest.mark.slow)])
def test_every_step_is_true_and_clear_and_not_early(kind, count):
    @settings(max_examples=count)
    @given(st.integers(0, 10**6), RULES)
    def check(seed, options):
        problem = seeded(seed, *KINDS[kind])
        check_plane(problem, options)
        check_nothing_is_early(problem, options)

    check()


NAMED = "max 8x1 + 5x2\nlabour: x1 + x2 <= 6\n9x1 + 5x2 <= 45\nx1, x2 integer"


def test_rows_go_by_their_names_or_their_inequalities_and_the_objective_by_its_own_value():
    _, scene = drawn(NAMED)
    assert labels(scene, 0) == {"H", "labour", "9x₁ + 5x₂ ≤ 45"}
    assert labels(scene, 12) - labels(scene, 0) == {"★ M₁ integer", "M₃", "✕ M₄\ninfeasible", "z = 365/9"}
    assert "f = −365/9" in labels(drawn(NAMED, replace(TEXTBOOK, sense="paper"))[1], 12)


def test_step_c_shows_the_cut_and_the_parent_and_nothing_of_the_halves():
    _, scene = drawn(NAMED)
    assert {"x₁ ≤ 3", "x₁ ≥ 4", "M₀"} <= labels(scene, 5) and not {"M₁", "M₂"} & labels(scene, 5)
    assert sorted(points(scene, 5, styles.CUT)) == [(3, 0), (3, 6), (4, 0), (4, 6)]
    assert points(scene, 5, styles.T_DOT) == [(15 / 4, 9 / 4)]


def test_edges_lie_on_the_bounds_and_a_rectangle_of_no_width_shows_and_can_be_picked():
    _, scene = drawn(NAMED)
    assert sorted(points(scene, 12, *OPEN_BORDERS)) == [(4, 0), (4, 1), (5, 0), (5, 1)]
    assert sorted(points(scene, 12, styles.EMPTY_BORDER)) == [(4, 2), (4, 6), (5, 2), (5, 6)]
    assert sorted(points(scene, 18, styles.OPEN_SEGMENT)) == [(4, 0), (4, 1), (5, 0), (5, 1)]
    [((left, bottom), (right, top))] = [spot.points for spot in marks(scene, 18, styles.SPOT) if spot.node == 5]
    assert left < 4 < right < 4.5 and (bottom, top) == (0, 1)


@pytest.mark.parametrize("name", ["tables", "rounding", "slanted", "minimum", "covering"])
@pytest.mark.parametrize("options", [TEXTBOOK, pytest.param(Options(), marks=pytest.mark.slow)])
def test_a_classroom_exercise_has_one_view_at_one_scale_and_names_each_current_rectangle(name, options):
    history, scene = drawn(TREES[name][0], options)
    (across, up), (width, height) = scene.view.size, scene.plot.size
    assert len(scene.frames) == 1 and width / across == pytest.approx(height / up)
    for timeline in history.timelines:
        named = [mark for _, layer in scene.at(timeline.bounded) for mark in layer if mark.text]
        assert timeline.node.number in [mark.node for mark in named]
    assert all_label_faults(scene) == {}


def test_an_unbounded_relaxation_runs_to_the_views_edge_and_a_far_side_of_h_does_not_shrink_it():
    history, _ = drawn(TREES["covering"][0])
    enclosure = history.run.enclosure
    far = replace(enclosure, h=replace(enclosure.h, upper=(1024, 1024)))
    scene = rectangles_scene(History(replace(history.run, enclosure=far)), (0, 1))
    assert max(scene.view.size) < 7
    assert any(x > scene.x.high and y > scene.y.high for x, y in points(scene, 0, styles.RELAXATION))


def test_one_integer_and_one_continuous_variable_have_a_feasible_segment_at_each_integer():
    _, scene = drawn("max 2y + 3x\n2x + y <= 9.5\n2x + 5y <= 21\nx integer")
    segments = sorted(sorted(mark.points) for mark in marks(scene, 0, styles.FEASIBLE_SEGMENT))
    assert segments == [[(x, 0), (x, pytest.approx(min(9.5 - 2 * x, (21 - 2 * x) / 5)))] for x in range(5)]


def test_a_view_that_has_only_widened_has_no_overview():
    _, scene = drawn("min 2u + v\n7x1 + 3x2 + u - p = 40\n10x1 + 5x2 + q - v = 52\nx1, x2 integer", Options())
    assert min(scene.framed(12).view.size) > max(scene.view.size) / 2 and len(scene.frames) > 1
    assert not points(scene, 12, styles.OVERVIEW)


@pytest.mark.parametrize("options", [TEXTBOOK, pytest.param(Options(), marks=pytest.mark.slow)])
def test_the_view_follows_a_search_in_the_thousands_and_seldom_changes(options):
    _, scene = drawn("max 8x1 + 5x2\n3x1 + 4x2 <= 16001\n9x1 + 5x2 <= 30011\nx1, x2 integer", options)
    last = scene.length - 1
    assert min(scene.view.size) > 3000 and not points(scene, 0, styles.OVERVIEW)
    assert max(scene.framed(last).view.size) < 20 and points(scene, last, styles.OVERVIEW)
    assert points(scene, last, styles.STAR)[0] in points(scene, last, styles.FEASIBLE_DOT)
    assert len(scene.frames) < scene.length / 10


def test_of_many_rows_those_through_t_are_named():
    rows = [(1, 9, 75), (2, 7, 61), (3, 5, 52), (5, 5, 63), (7, 4, 73), (9, 2, 82), (8, 3, 76), (1, 1, 99)]
    text = "\n".join(f"row{k}: {a}x1 + {b}x2 <= {c}" for k, (a, b, c) in enumerate(rows))
    history, scene = drawn(f"max 5x1 + 6x2\n{text}\nx1, x2 integer")
    x, y = history.run.nodes[0].t
    tight = {f"row{k}" for k, (a, b, c) in enumerate(rows) if a * x + b * y == c}
    assert {text for text in labels(scene, 1) if text.startswith("r")} == tight


def test_the_problems_own_picture_has_h_and_the_rows():
    problem = read(NAMED)
    scene = problem_scene(problem, search(problem).enclosure.h)
    assert sorted(points(scene, 0, *OPEN_BORDERS)) == [(0, 0), (0, 6), (5, 0), (5, 6)]
    assert "labour" in {plain(mark.text) for mark in marks(scene, 0, styles.CONSTRAINT_NOTE)}
