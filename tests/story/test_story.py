"""The words and the questions, held against the worked example and against plain recomputation."""

import re
from dataclasses import replace

import pytest
from solver_oracles import awkward, optimum

from parambb.formats import read
from parambb.model import INF, Q, Rectangle, is_finite, is_integer
from parambb.problems.families import FAMILIES
from parambb.problems.samples import samples
from parambb.solver import Options, search, walk
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided, Tested
from parambb.story import steps, transcript
from parambb.story.history import History
from parambb.story.rectangles import rectangle_records
from parambb.story.text import name, plain
from parambb.story.walk import explore_step

DELIVERY = samples()["delivery"].problem
H = search(DELIVERY).enclosure.h


def options_for(seed):
    rules = {"bound": list(BOUNDS)[seed % 3], "split": list(SPLITS)[seed // 3 % 3]}
    return Options(**rules, select=list(SELECTIONS)[seed // 9 % 3], harvest=seed % 2 == 0)


def test_the_answer_is_in_the_users_sense():
    flipped = tuple(replace(variable, cost=-variable.cost) for variable in DELIVERY.variables)
    lines = list(transcript(search(replace(DELIVERY, variables=flipped, maximize=True, constant=Q(100)))))
    assert "f is minus your objective, without its constant" in lines[0]
    assert "the maximum is cost = 72, at x₁ = 2, x₂ = 1, y₁ = 0, y₂ = 3 and y₃ = 0" in lines[-1]


def test_the_table_of_rectangles():
    records = rectangle_records(History(search(DELIVERY)))
    assert [record[4] for record in records[1:]] == ["80/3", "80/3", "38", "80/3", "29", "80/3", "28", "30", "30"]
    assert records[7][:4] == ["M6", "M3", "x₁ ≥ 2", "[2,2]×[0,2]"] and "Deleted in step 3" in records[7][6]


@pytest.mark.parametrize("seed", range(120))
def test_questions_on_a_search_take_every_tie_and_nothing_else(seed):
    problem, options = awkward(seed) if seed > 26 else samples()["twin_shifts"].problem, options_for(seed)
    run, waiting = search(problem, options), {}
    measure = {"best-bound": lambda n: n.bound, "depth-first": lambda n: -n.depth, "breadth-first": lambda n: n.depth}
    for event, step in zip(run.events, steps(run), strict=True):
        assert step.words.count("$") % 2 == 0 and "None" not in plain(step.words)
        picks = {choice.pick: choice.right for choice in step.question.choices} if step.question else {}
        if isinstance(event, Deleted):
            assert picks == {number: waiting[number].bound >= event.gamma for number in picks}
            waiting = {number: node for number, node in waiting.items() if node.bound < event.gamma}
        elif isinstance(event, Chosen):
            rank = measure[options.select]
            assert picks == {number: rank(waiting[number]) == min(map(rank, waiting.values())) for number in picks}
            del waiting[event.node.number]
        elif isinstance(event, Bounded):
            waiting |= {node.number: node for node in event.nodes}
        elif isinstance(event, Divided) and step.question and options.split == "longest-edge":
            edges = event.node.rectangle.edges
            assert sum(choice.right for choice in step.question.choices) == edges.count(max(edges))
        if step.question and step.question.kind == "one":
            assert any(choice.right for choice in step.question.choices)
            assert all(choice.right or choice.why or step.question.why for choice in step.question.choices)


def told(run):
    return [plain(step.words) for step in steps(run)]


def number(text):
    return Q(text.strip("()").replace("−", "-").replace(" ", ""))


@pytest.mark.parametrize("problem", [samples()["knapsack"].problem, *map(FAMILIES["knapsack"].make, range(3))])
@pytest.mark.parametrize("rule", ["longest-edge", "most-fractional"])
def test_a_question_on_many_variables_shows_what_decides_it(problem, rule):
    run = search(problem, Options(split=rule, max_rectangles=201))
    names = [plain(name(variable.name)) for variable in problem.variables]
    for event, step in zip(run.events, steps(run), strict=True):
        prompt = plain(step.question.prompt) if step.question else ""
        if isinstance(event, Divided) and prompt:
            axes = [j for j, called in enumerate(names) if called in re.findall(r"[^ ,]+", prompt)] or range(len(names))
            box = event.node.rectangle
            assert "×".join(f"[{box.lower[j]},{box.upper[j]}]" for j in axes) in prompt
            assert ", ".join(str(event.node.t[j]) for j in axes) in prompt
            assert {names.index(plain(choice.label).split()[0]) for choice in step.question.choices} <= set(axes)
        elif isinstance(event, Tested) and prompt:
            shown_ts = re.findall(r"has t = (.*?) with f", prompt)
            assert ["/" in t for t in shown_ts] == [not is_integer(node.t) for node in event.nodes if node.t]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a + b <= 0.7", "With the stated bounds rounded inward, no point meets"),  # but a = 1/2 does
        ("a + b <= 4", "With the stated bounds rounded inward, LPs over the relaxation give a ≤ 4 and b ≤ 3."),
    ],
)
def test_what_rests_on_rounded_bounds_says_so(text, words):
    assert told(search(read(f"min a + b\n{text}\na >= 0.5\na, b integer")))[0].startswith(words)


def test_the_point_that_gave_h_is_not_denied():
    first, *rest = told(search(samples()["fertiliser"].problem, Options(max_rectangles=1)))
    assert "is feasible" in first and first.endswith("The search itself starts from γ = +∞.")
    assert rest[-2].startswith("The search has no feasible point yet") and "It has found no feasible" in rest[-1]


def test_the_better_of_two_points_is_not_called_the_first():
    problem = read("min a + y\n2a - y <= 1\n8a + y >= 4\n3y + 4a >= 2\na <= 1\na integer")  # f is 4 at 0, and 2 at 1
    assert "with f = 2. The search had none before, so γ = 2." in told(search(problem))[7]


def test_a_given_point_is_not_searched_for():
    run = search(read("max y\n2a + y >= 1\na <= 3\na integer"), Options(incumbent={"a": Q(1), "y": Q(0)}))
    assert told(run)[1].endswith("The relaxation is unbounded. So is (P), as it has a feasible point.")


def test_one_rectangle_is_not_spoken_of_as_many():
    words = told(search(DELIVERY, Options(incumbent={"x1": Q(2), "x2": Q(1)})))[3]
    assert words == "μ(M₀) = 80/3 is below γ = 28. M₀ may hold a better point, so it stays."


def test_the_t_of_the_tien_muu_bound_is_not_called_the_relaxations():
    assert "That t is the LP's value of x." in told(search(DELIVERY))[1]
    assert "That t solves Q₁ at λ = 0." in told(search(DELIVERY, Options(bound="tien-muu")))[1]


def test_with_no_integer_variables_no_empty_t_is_written():
    problem = read("max 3a + 2b\na + b <= 4.5\na <= 3")
    options = Options(incumbent={"a": Q(3), "b": Q(3, 2)}, stop_at_gamma=True)
    run = walk(problem, Rectangle((), ()), options, trace_rest=True)
    words = [*told(search(problem, options)), *told(run), plain(explore_step(run, Q(1), [run.pieces[0]]).words)]
    assert [each for each in words if "()" in each] == []


@pytest.mark.parametrize("seed", range(162))
def test_what_a_search_says_of_the_optimum_holds_by_enumeration(seed):
    problem = awkward(seed)
    remarks = {"stop_at_gamma": seed % 5 < 2, "stop_early": seed % 7 < 2, "max_rectangles": 3 if seed % 4 == 3 else 999}
    words, least = " ".join(told(search(problem, replace(options_for(seed), **remarks)))), optimum(problem)

    def said(pattern):
        return [number(found) for found in re.findall(pattern.replace("#", r"(−?\d[\d/]*)"), words)]

    assert all(low <= least for low in said("(?:has f below|f lies between|f is at least) #"))
    assert all(high >= least for high in said(r"(?:lies between \S+ and|and at most|so γ =) #\."))
    own = problem.own_sense(least)
    assert all(value <= own for value in said("None can be below #"))
    assert all(value >= own for value in said("None can be above #"))
    if "stops at its limit" not in words:
        assert said(f"the {'maximum' if problem.maximize else 'minimum'} is #") == [own] * is_finite(least)
        assert ("(P) is infeasible" in words, "(P) is unbounded" in words) == (least == INF, least == -INF)
