"""Algorithm 2 under every rule, against enumeration and HiGHS."""

from collections import Counter
from itertools import product

import pytest
import solver_oracles as oracle
from solver_oracles import awkward

from parambb.analysis import highs
from parambb.formats import read
from parambb.model import INF, InputError, Q, ceil, floor
from parambb.problems.families import FAMILIES
from parambb.solver import Options, bounder, search, walk
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided, Tested, Updated
from parambb.solver.walk_events import Solved

RULES = [dict(zip(("bound", "split", "select"), rule, strict=True)) for rule in product(BOUNDS, SPLITS, SELECTIONS)]
REMARKS = [
    dict(zip(("stop_at_gamma", "stop_early", "harvest"), on, strict=True)) for on in product([False, True], repeat=3)
]


def label(rules):
    return " ".join(key if value is True else value for key, value in rules.items() if value)


def varied(count):
    """Problems, each with another mix of rules and remarks."""
    return [(awkward(seed), Options(**RULES[seed % 27], **REMARKS[seed % 8])) for seed in range(count)]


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


def test_the_random_problems_are_of_every_kind():
    problems = [awkward(seed) for seed in range(300)]
    statuses = Counter(oracle.status_of(oracle.optimum(problem)) for problem in problems)
    assert min(statuses[status] for status in ("optimal", "infeasible", "unbounded")) >= 20
    assert sum(search(problem).end.rectangles >= 5 for problem in problems) >= 40


@pytest.mark.parametrize("rules", RULES, ids=label)
def test_every_rule_agrees_with_enumeration(rules):
    for seed in range(300):
        assert_right(awkward(seed), Options(**rules))


@pytest.mark.parametrize("remarks", REMARKS[1:], ids=label)
def test_every_remark_agrees_with_enumeration(remarks):
    for seed in range(300):
        assert_right(awkward(seed), Options(**RULES[seed % 27] | {"bound": "cost-gap"}, **remarks))


def test_highs_agrees_on_the_awkward_problems():
    for problem, options in varied(300):
        assert highs.check(search(problem, options, trace=False), seconds=60).agrees


@pytest.mark.parametrize("family", FAMILIES)
def test_every_rule_agrees_with_highs_on_larger_problems(family):
    problem = FAMILIES[family].make(0)
    verdict = highs.check(search(problem), seconds=60)
    for i, rules in enumerate(RULES):
        run = search(problem, Options(**rules, **REMARKS[i % 8]), trace=False)
        assert float(run.objective) == pytest.approx(verdict.objective)


def test_the_events_follow_the_papers_steps():
    for problem, options in varied(300):
        run, remaining, gamma = search(problem, options), [], INF
        priority = {"best-bound": lambda n: n.bound, "depth-first": lambda n: -n.depth}
        for event in run.events:
            match event:
                case Bounded(None, nodes):
                    remaining += nodes
                case Deleted(_, nodes):
                    assert list(nodes) == [node for node in remaining if node.bound >= gamma]
                    remaining = [node for node in remaining if node.bound < gamma]
                case Chosen(_, node):
                    assert node is min(remaining, key=priority.get(options.select, lambda n: n.depth))
                case Divided(_, node, split):
                    assert split == expected_split(problem, node, options.split)
                case Tested(_, nodes, points):
                    whole = {n.t for n in nodes if n.t is not None and all(t == floor(t) for t in n.t)}
                    assert {point.x for point in points if not point.on_walk} == whole
                    assert event.gamma == gamma
                    gamma = min([gamma, *(point.value for point in points)])
                case Updated(_, node, halves):
                    parts = [x for half in halves for x in oracle.lattice(half.rectangle)]
                    assert sorted(parts) == list(oracle.lattice(node.rectangle))
                    remaining = [other for other in remaining if other is not node] + list(halves)
        assert not remaining or run.end.status == "unbounded"


def expected_split(problem, node, rule):
    ends = list(zip(node.rectangle.lower, node.rectangle.upper, strict=True))
    if rule == "most-fractional" and any(t != floor(t) for t in node.t):
        j = min(range(len(ends)), key=lambda j: abs(node.t[j] - floor(node.t[j]) - Q(1, 2)))
        return j, floor(node.t[j])
    if rule == "adaptive":
        sides = zip(problem.c, ends, node.t, strict=True)
        ends = [(u, ceil(t)) if cost >= 0 else (floor(t), v) for cost, (u, v), t in sides]
    j = max(range(len(ends)), key=lambda j: ends[j][1] - ends[j][0])
    return j, sum(ends[j]) // 2


def test_no_bound_exceeds_the_best_point_of_its_rectangle():
    for problem, options in varied(300):
        values = oracle.values_by_x(problem, oracle.stated_box(problem))
        for node in search(problem, options).nodes:
            assert node.bound <= min(values[x] for x in oracle.lattice(node.rectangle))


def test_a_nodes_walk_is_the_one_that_the_search_made():
    larger = [(family.make(1), Options(bound="cost-gap", **REMARKS[-1])) for family in FAMILIES.values()]
    for problem, options in varied(500) + larger:
        for node in search(problem, options).nodes:
            run = walk(problem, node, options)
            solved = next((event for event in run.events if isinstance(event, Solved)), None)
            # The Tien–Muu bound is where a climb from 0 starts.
            assert node.bound == (solved.mu if solved and options.bound == "tien-muu" else run.bound)
            if solved:
                assert (solved.t, solved.y) == (node.t, node.y)
                assert options.bound != "published" or run.cases == ["start-a"]


@pytest.mark.parametrize("remarks", REMARKS[::2], ids=label)
def test_the_shortcut_gives_the_bound_of_the_whole_walks(remarks):
    options = Options(bound="cost-gap", **remarks)
    larger = [family.make(seed) for family in FAMILIES.values() for seed in range(3)]
    for problem in [*map(awkward, range(300)), *larger]:
        for node in search(problem, options).nodes:
            assert node.bound == walk(problem, node, options).bound


def test_a_searchs_cost_gap_bounds_are_remark_1_solved_exactly():
    gains = 0
    for problem in map(awkward, range(300)):
        for node in search(problem, Options(bound="cost-gap")).nodes[:3]:
            if node.bound != -INF:
                assert node.bound == oracle.remark_1(problem, node.rectangle)
                gains += node.bound > oracle.mu1(problem, node.rectangle, 1)
    assert gains > 30


def outcome(run):
    return run.end.status, run.point, run.end.lowest_bound, run.end.rectangles, run.end.pivots


def test_a_trace_changes_nothing():
    for problem, options in varied(300):
        bare = search(problem, options, trace=False)
        assert outcome(bare) == outcome(search(problem, options))
        assert bare.events == (bare.end,)


def test_keeping_no_tableaux_changes_nothing(monkeypatch):
    def facts():
        cases = varied(300) + [(family.make(2), Options(bound="cost-gap")) for family in FAMILIES.values()]
        runs = [search(problem, options) for problem, options in cases]
        return [(outcome(run), [(node.rectangle, node.bound, node.t) for node in run.nodes]) for run in runs]

    before = facts()
    monkeypatch.setattr(bounder, "BUDGET", 0)
    assert facts() == before


def test_any_feasible_x_serves_as_a_first_incumbent():
    for problem, options in varied(200):
        for x, value in list(oracle.values_by_x(problem, oracle.stated_box(problem)).items())[::7]:
            given = {problem.variables[j].name: Q(at) for j, at in zip(problem.x, x, strict=True)}
            with_it = Options(**vars(options) | {"incumbent": given})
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


def test_a_selection_must_return_an_open_rectangle(delivery):
    with pytest.raises(InputError, match="one of the open rectangles"):
        search(delivery, Options(select=lambda nodes: nodes[0].path[0]))


def test_a_stronger_bound_can_lengthen_a_search():
    text = b"min 6a + 4b + 4u + 2v\n2a + b + u >= 5\n3a + 3b + v >= 10\na <= 3\nb <= 3\na, b integer"
    problem = read(text, "longer.txt")
    published, gap = (search(problem, Options(bound=bound)) for bound in ("published", "cost-gap"))
    assert published.objective == gap.objective == oracle.optimum(problem)
    assert published.end.rectangles < gap.end.rectangles
