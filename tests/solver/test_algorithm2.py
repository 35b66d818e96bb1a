"""Algorithm 2 under every rule, against enumeration and HiGHS."""

from dataclasses import replace
from itertools import product

import pytest
import solver_oracles as oracle
import solver_strategies as draw
from solver_strategies import for_all, tally

from parambb.analysis import highs
from parambb.formats import read
from parambb.model import INF, InputError, Q, ceil, floor, is_finite
from parambb.problems.families import FAMILIES
from parambb.solver import Options, algorithm1, bounder, rules, search, walk, walks
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided, Tested, Updated
from parambb.solver.walk_events import Solved

pure = draw.one_of(draw.maximum, draw.covering)


def larger(random):
    return random.choice(list(FAMILIES.values())).make(random.randrange(100))


def assert_right(problem, options):
    run, best = search(problem, options, trace=False), oracle.optimum(problem)
    assert run.end.status == oracle.status_of(best)
    assert run.end.lowest_bound == best
    if run.point is not None:
        assert problem.violation(run.point) is None
    if run.end.status == "optimal":
        own = sum(v.cost * value for v, value in zip(problem.variables, run.point, strict=True)) + problem.constant
        assert problem.f(run.point) == best
        assert run.objective == own


def test_any_rules_agree_with_enumeration():
    @tally(150, draw.awkward, draw.options())
    def seen(problem, options):
        assert_right(problem, options)
        yield oracle.status_of(oracle.optimum(problem))
        yield "long" if search(problem).end.rectangles >= 5 else "short"

    assert min(seen[kind] for kind in ("optimal", "infeasible", "unbounded", "long")) >= 5


@pytest.mark.slow
@pytest.mark.parametrize(("bound", "split", "select"), list(product(BOUNDS, SPLITS, SELECTIONS)))
def test_every_rule_agrees_with_enumeration(bound, split, select):
    for_all(draw.awkward, draw.options(bound=bound, split=split, select=select), examples=100)(assert_right)()


@pytest.mark.slow
@for_all(draw.one_of(draw.awkward, larger), draw.options(), examples=150)
def test_highs_agrees(problem, options):
    assert highs.check(search(problem, options, trace=False), seconds=60).agrees


def can_improve(problem, options, bound, gamma):
    """With rounding, whether f has a value from the bound up to γ."""
    costs = [cost * 2 for cost in problem.c]  # the awkward ones have halves
    if not (options.round_bounds and any(costs) and not any(problem.d) and is_finite(bound) and is_finite(gamma)):
        return bound < gamma
    unit = Q(max(g for g in range(1, 25) if all(cost % g == 0 for cost in costs)), 2)
    return bound <= gamma - unit


@pytest.mark.parametrize("rounding", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_the_events_follow_the_papers_steps(rounding):
    priority = {"best-bound": lambda n: n.bound, "depth-first": lambda n: -n.depth, "breadth-first": lambda n: n.depth}

    @tally(
        250 if rounding else 60,
        pure if rounding else draw.one_of(draw.awkward, pure),
        draw.options(max_rectangles=61, round_bounds=rounding),
    )
    def seen(problem, options):
        run, remaining, gamma = search(problem, options), [], INF
        for event in run.events:
            match event:
                case Bounded(None, nodes):
                    remaining += nodes
                case Deleted(_, nodes):
                    assert list(nodes) == [n for n in remaining if not can_improve(problem, options, n.bound, gamma)]
                    remaining = [node for node in remaining if node not in nodes]
                    yield from ("rounded" for node in nodes if node.bound < gamma <= event.rounded(node))
                case Chosen(_, node):
                    assert node is min(remaining, key=priority[options.select])
                    yield options.select
                case Divided(_, node, split):
                    assert split == expected_split(problem, node, options.split)
                    yield options.split
                case Tested(_, nodes, points):
                    whole = {n.t for n in nodes if n.t is not None and all(t == floor(t) for t in n.t)}
                    assert {point.x for point in points if not point.on_walk} == whole
                    assert event.gamma == gamma
                    gamma = min([gamma, *(point.value for point in points)])
                case Updated(_, node, halves):
                    parts = [x for half in halves for x in oracle.lattice(half.rectangle)]
                    assert sorted(parts) == list(oracle.lattice(node.rectangle))
                    remaining = [other for other in remaining if other is not node] + list(halves)
        assert not remaining or run.end.status in ("unbounded", "limit")

    assert all(seen[kind] >= 5 for kind in (*SPLITS, *SELECTIONS)) and bool(seen["rounded"]) == rounding


def expected_split(problem, node, rule):
    ends = list(zip(node.rectangle.lower, node.rectangle.upper, strict=True))
    if rule == "most-fractional" and any(t != floor(t) for t in node.t):
        j = min(range(len(ends)), key=lambda j: abs(node.t[j] - floor(node.t[j]) - Q(1, 2)))
        return j, floor(node.t[j])
    if rule == "first-fractional" and any(t != floor(t) for t in node.t):
        return next((j, floor(t)) for j, t in enumerate(node.t) if t != floor(t))
    if rule == "adaptive":
        sides = zip(problem.c, ends, node.t, strict=True)
        ends = [(u, ceil(t)) if cost >= 0 else (floor(t), v) for cost, (u, v), t in sides]
    j = max(range(len(ends)), key=lambda j: ends[j][1] - ends[j][0])
    return j, sum(ends[j]) // 2


@for_all(draw.awkward, draw.options())
def test_no_bound_exceeds_the_best_point_of_its_rectangle(problem, options):
    values = oracle.values_by_x(problem, oracle.stated_box(problem))
    for node in oracle.bounded_nodes(search(problem, options)):
        assert node.bound <= min(values.get(x, INF) for x in oracle.lattice(node.rectangle))


@for_all(draw.one_of(draw.awkward, larger), draw.options(max_rectangles=15), draw.itself)
def test_a_nodes_walk_is_the_one_that_the_search_made(problem, options, random):
    nodes = oracle.bounded_nodes(search(problem, options))
    for node in random.sample(nodes, len(nodes)):
        run = walk(problem, node, options)
        solved = next((event for event in run.events if isinstance(event, Solved)), None)
        # The Tien–Muu bound is where a climb from 0 starts.
        assert node.bound == (solved.mu if solved and options.bound == "tien-muu" else run.bound)
        if solved:
            assert (solved.t, solved.y) == (node.t, node.y)
            assert options.bound != "published" or run.cases == ["start-a"]


def test_walks_on_the_nodes_of_a_search_solve_each_ancestor_again_only_once(monkeypatch):
    problem, solves = FAMILIES["knapsack"].make(0), []
    nodes = search(problem).nodes
    minimise = bounder.minimise
    monkeypatch.setattr(bounder, "minimise", lambda *arguments: solves.append(minimise(*arguments)))
    monkeypatch.setattr(walks, "_all_pieces", None)
    assert [walk(problem, node).bound for node in nodes] == [node.bound for node in nodes]
    assert len(solves) == len(nodes) // 2 > 10


def facts(run):
    nodes = [(node.rectangle, node.bound, node.t) for node in run.nodes]
    return run.end.status, run.point, run.end.lowest_bound, run.end.rectangles, nodes


@pytest.mark.parametrize("examples", [40, pytest.param(500, marks=pytest.mark.slow)])
def test_the_shortcut_makes_the_search_that_the_whole_walks_make(monkeypatch, examples):
    whole = rules.Bound(Q(1), lambda *arguments: algorithm1.finished(algorithm1.cost_gap(*arguments))[1])

    def improvements(run):
        tests = [event.improved for event in run.events if isinstance(event, Tested)]
        return [best and (best.x, best.y, best.node.number, best.on_walk) for best in tests]

    @tally(examples, draw.one_of(draw.awkward, larger, pure), draw.options(bound="cost-gap", max_rectangles=41))
    def seen(problem, options):
        short = search(problem, options)
        with monkeypatch.context() as patch:
            patch.setitem(BOUNDS, "cost-gap", whole)
            long = search(problem, options)
        assert (facts(short), improvements(short)) == (facts(long), improvements(long))
        yield from ("harvested" for best in improvements(short) if best and best[-1])

    assert seen["harvested"] >= examples // 20


@pytest.mark.slow
def test_a_searchs_cost_gap_bounds_are_remark_1_solved_exactly():
    @tally(100, draw.awkward)
    def gains(problem):
        for node in search(problem, Options(bound="cost-gap")).nodes[:3]:
            if node.bound != -INF:
                assert node.bound == oracle.remark_1(problem, node.rectangle)
                yield node.bound > oracle.mu1(problem, node.rectangle, 1)

    assert gains[True] >= 5


@for_all(draw.awkward, draw.options())
def test_a_trace_changes_nothing(problem, options):
    bare, traced = search(problem, options, trace=False), search(problem, options)
    assert (facts(bare)[:-1], bare.end.pivots) == (facts(traced)[:-1], traced.end.pivots)
    assert bare.events == (bare.end,)


@pytest.mark.slow
@for_all(draw.one_of(draw.awkward, larger), draw.options(max_rectangles=25), examples=40)
def test_keeping_no_tableaux_changes_nothing(problem, options):
    kept = search(problem, options)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(bounder, "BUDGET", 0)
        made_again = search(problem, options)
    assert (facts(made_again), made_again.end.pivots) == (facts(kept), kept.end.pivots)


@pytest.mark.slow
@for_all(draw.awkward, draw.options())
def test_any_feasible_x_serves_as_a_first_incumbent(problem, options):
    for x, value in list(oracle.values_by_x(problem, oracle.stated_box(problem)).items())[::7]:
        point = {problem.variables[j].name: Q(at) for j, at in zip(problem.x, x, strict=True)}
        with_it = replace(options, incumbent=point)
        if value == INF:
            with pytest.raises(InputError, match="not feasible"):
                search(problem, with_it)
        else:
            assert value == -INF or with_it.first_incumbent(problem).value == value
            assert_right(problem, with_it)


@pytest.mark.parametrize(
    ("point", "message"),
    [
        ({"x1": 5}, "x1 is 5, but must be at most 4"),
        ({"x1": Q(1, 2)}, "x1 is 1/2, but must be an integer"),
        ({"x1": 4, "x2": 5}, "row drivers is 14, but must be at most 8"),
        ({"x1": 2, "x2": 1, "y2": 0}, "row east is 4, but must be at least 7"),
        ({"x3": 1}, "no variable called “x3”"),
    ],
)
def test_a_wrong_first_incumbent_is_explained(delivery, point, message):
    with pytest.raises(InputError, match=message):
        search(delivery, Options(incumbent=point))


def test_rules_of_ones_own(delivery):
    def peel(problem, node):
        axis = next(j for j, edge in enumerate(node.rectangle.edges) if edge)
        return axis, node.rectangle.lower[axis]

    run = search(delivery, Options(split=peel, select=lambda nodes: nodes[-1]))
    assert (run.objective, str(run.nodes[1].rectangle)) == (28, "[0,0]×[0,5]")


@pytest.mark.parametrize("answer", [(0, 4), (2, 0), (-1, 0), (0, 0.5), (0, "1"), (0, None), (0, INF), None, 3, "01"])
def test_a_split_that_divides_nothing_is_refused(delivery, answer):
    with pytest.raises(InputError, match="does not divide M0"):
        search(delivery, Options(split=lambda problem, node: answer))


def test_remark_4_takes_an_integer_t_that_ties_with_the_lps_solution():
    problem = read("min x + z + y\nx + z + y >= 2\nx - z <= 1\nx <= 3\nz <= 3\nx, z integer")
    plain, run = (search(problem, Options(bound="cost-gap", harvest=harvest)) for harvest in (False, True))
    assert (run.objective, run.end.rectangles, run.end.incumbent.on_walk) == (2, 1, True)
    assert plain.end.rectangles > 1


def test_a_selection_must_return_an_open_rectangle(delivery):
    with pytest.raises(InputError, match="one of the open rectangles"):
        search(delivery, Options(select=lambda nodes: nodes[0].path[0]))


def test_a_stronger_bound_can_lengthen_a_search():
    text = b"min 6a + 4b + 4u + 2v\n2a + b + u >= 5\n3a + 3b + v >= 10\na <= 3\nb <= 3\na, b integer"
    problem = read(text, "longer.txt")
    published, gap = (search(problem, Options(bound=bound)) for bound in ("published", "cost-gap"))
    assert published.objective == gap.objective == oracle.optimum(problem)
    assert published.end.rectangles < gap.end.rectangles
