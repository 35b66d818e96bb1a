"""The textbook's rules give the textbook's tree."""

import pytest
import solver_oracles as oracle
import solver_strategies as draw
from solver_strategies import tally
from textbook_problems import TREES

from parambb.formats import read
from parambb.model import INF, Q, Rectangle, dot, floor
from parambb.solver import Options, search, walk

TEXTBOOK = Options(preset="textbook")


def described(problem, node):
    parent = node.parent.number if node.parent else None
    if node.t is None:
        return (parent,)
    return parent, str(problem.own_sense(node.bound)), " ".join(map(str, problem.point(node.t, node.y)))


@pytest.mark.parametrize("name", TREES)
def test_a_classroom_exercise_gives_its_tree(name):
    text, optimum, tree = TREES[name]
    run = search(read(text), TEXTBOOK)
    assert [described(run.problem, node) for node in run.nodes] == tree
    assert run.objective == Q(optimum)
    assert not any(run.binding(node) for node in run.nodes)


@pytest.mark.parametrize(("name", "rectangles"), [("rounding", 3), ("covering", 5), ("mixed", 7)])
def test_rounded_bounds_shorten_the_tree(name, rectangles):
    text, optimum, tree = TREES[name]
    run = search(read(text), Options(preset="textbook", round_bounds=True))
    assert [described(run.problem, node) for node in run.nodes] == tree[:rectangles]
    assert run.objective == Q(optimum)


def test_rounding_keeps_a_whole_bound_and_does_nothing_where_a_y_has_a_cost():
    rounding = Options(round_bounds=True, incumbent={"x": 3})
    assert search(read("min x\nx + 2z >= 2\n4z <= 1\nx, z integer"), rounding).objective == 2
    assert search(read("min x + 0z\n2x + 2z >= 5\n2x >= 4\nx <= 4\nz <= 4\nx, z integer"), rounding).objective == 2
    assert search(read("min x + y\n2x + 5y >= 5\n5y <= 1\nx <= 4\nx integer"), rounding).objective == Q(11, 5)
    assert rounding.rounding_unit(read("min x + y\nx + y >= 1\nx integer")) is None
    assert rounding.rounding_unit(read("min 1.5x + 6z\nx + y + z >= 1\nx, z integer")) == Q(3, 2)


def textbook_search(problem, solutions):
    """Best bound, cut at the first fraction, with no H. Gives each node's parent and bound, and the optimum.

    An LP may have several solutions, so it takes the one in `solutions`, once it has checked it.
    """
    tree, waiting, best = [], [], INF

    def bound(parent, cuts):
        nonlocal best
        limits = oracle.plain_limits(problem, cuts)
        value, point = oracle.least_at_a_vertex(problem, limits), solutions[len(tree)]
        if value != INF:
            assert oracle.is_within(limits, point) and dot(problem.c + problem.d, point) == value
            fractions = [(j, t) for j, t in enumerate(point[: len(problem.x)]) if t != floor(t)]
            if fractions:
                waiting.append((value, len(tree), cuts, fractions[0]))
            else:
                best = min(best, value)
        tree.append((parent, value))

    bound(None, [])
    while waiting and min(waiting)[0] < best:
        waiting.sort()
        _, number, cuts, (j, t) = waiting.pop(0)
        bound(number, [*cuts, (j, None, floor(t))])
        bound(number, [*cuts, (j, floor(t) + 1, None)])
    return tree, best


@pytest.mark.parametrize("examples", [15, pytest.param(120, marks=pytest.mark.slow)])
@pytest.mark.parametrize("kind", [draw.maximum, draw.minimum, draw.covering, draw.mixed, draw.binary])
def test_a_random_exercise_gives_the_tree_of_an_independent_search(kind, examples):
    @tally(examples, kind)
    def seen(problem):
        run = search(problem, TEXTBOOK)
        tree, best = textbook_search(problem, [node.t and node.t + node.y for node in run.nodes])
        assert [(node.parent and node.parent.number, node.bound) for node in run.nodes] == tree
        assert run.end.lowest_bound == best
        yield len(tree) >= 5

    assert seen[True] >= examples // 20


def cuts_on_the_path(node):
    splits = [(step.split, step.is_lower_half) for step in node.path[1:]]
    return [(axis, None, at) if lower else (axis, at + 1, None) for (axis, at), lower in splits]


@pytest.mark.slow
def test_under_any_rules_a_side_is_said_to_bind_just_where_it_does():
    @tally(80, draw.covering, draw.options(bound="published"))
    def seen(problem, options):
        run = search(problem, options)
        for node in run.nodes[:15]:
            plain = oracle.least_at_a_vertex(problem, oracle.plain_limits(problem, cuts_on_the_path(node)))
            binding = run.binding(node)
            assert (binding.plain, binding.held) == (plain, node.bound) if binding else plain == node.bound
            if binding:
                assert binding.plain < binding.held and set(binding.sides) <= set(run.enclosure.artificial)
                assert binding.sides and not node.rectangle.contains(binding.t)
                yield options.root

    assert seen["relaxation"] and seen["rounded"]


def test_a_rounded_h_can_beat_the_plain_relaxation():
    run = search(read(TREES["slanted"][0]))
    binding = run.binding(run.nodes[0])
    assert (binding.plain, binding.held, binding.t) == (Q(-59, 7), Q(-15, 2), (Q(20, 7), 3))
    assert binding.sides == ((0, True),)
    run = search(read(TREES["tables"][0]))
    assert run.binding(run.nodes[0]) is None


def test_a_stated_fractional_bound_stays():
    problem = read("max 3x + y\nx + y <= 4\nx <= 2.5\nx, y integer")
    run = search(problem, TEXTBOOK)
    assert run.enclosure.h == Rectangle((0, 0), (3, 4))
    assert [described(problem, node) for node in run.nodes] == [(None, "9", "5/2 3/2"), (0, "8", "2 2"), (0,)]
    assert [walk(problem, where, TEXTBOOK).bound for where in (run.enclosure.h, *run.nodes)] == [-9, -9, -8, INF]


def test_a_search_that_would_never_end_is_ended_by_a_side_of_h():
    run = search(read("max x1 - x2\n2x1 - 2x2 <= 5\nx1, x2 integer"), TEXTBOOK)
    assert run.objective == 2 and len(run.nodes) < 20
    assert any(run.binding(node) for node in run.nodes)


def test_an_option_beside_the_preset_wins():
    assert (TEXTBOOK.root, TEXTBOOK.split) == ("relaxation", "first-fractional")
    options = Options(preset="textbook", split="longest-edge")
    assert (options.root, options.split) == ("relaxation", "longest-edge")
