"""Algorithm 2's questions: right by recomputation, workable from the screen, and not given away by it."""

import re
from itertools import combinations
from math import ceil, floor

import pytest
from hypothesis import assume, example, given, settings
from solver_oracles import solve_square
from story_problems import ANY, OPTIONS, SMALL, TABLES, number, rules_out, run_of, typed

from parambb.model import Q, dot, is_integer
from parambb.problems.samples import samples
from parambb.solver import Options, search
from parambb.story import steps
from parambb.story.naming import row_words
from parambb.story.room import MAX_PROMPT, length
from parambb.story.step import Question, in_turn
from parambb.story.text import name, plain, shown

POINT, NO_POINT, BOUND, GAMMA = "the LP's solution", "an infeasible rectangle", "the bound", "the new γ"
FATE, DELETION, NEXT = "why a rectangle closes", "what step a) deletes", "the next rectangle"
AXIS, CUT = "the variable to split", "where to cut"
KNAPSACK = "max 8a + 11b + 6c + 4d; 5a + 7b + 4c + 3d <= 14; a, b, c, d binary"
TEXTBOOK = {"preset": "textbook"}


def with_every_topic(test):
    """Whatever else a property test draws, it meets each kind of question."""
    test = example(samples()["delivery"].problem, Options())(test)
    test = example(typed(TABLES), Options(**TEXTBOOK))(test)
    return example(typed(TABLES), Options(bound="tien-muu", select="breadth-first", max_rectangles=9))(test)


def asked(run):
    return [(index, question) for index, step in enumerate(steps(run)) for question in step.questions]


def answer(question):
    """The right choices, or else the numbers."""
    right = [plain(choice.label) for choice in question.choices if choice.right]
    return ", ".join(right or [str(blank.answer) for blank in question.blanks])


def subject(run, question):
    """The rectangle that a prompt names first."""
    digits = re.search("M([₀-₉]+)", plain(question.prompt))[1]
    return run.nodes[int(digits.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")))]


def feedback(question, *numbers):
    """As the browser finds it."""
    values = tuple(map(Q, numbers))
    found = [why for wrong, why in question.mistakes if tuple(wrong) == values]
    for blank, value in zip(question.blanks, values, strict=True):
        found += [why for wrong, why in blank.mistakes if wrong == value != blank.answer]
    found += [limit.feedback for limit in question.limits if dot(limit.coefficients, values) > limit.most]
    return plain([*found, question.hint][0])


@pytest.mark.parametrize(
    ("text", "options", "step", "topic", "right"),
    [
        (TABLES, TEXTBOOK, 1, POINT, "15/4, 9/4"),
        (TABLES, TEXTBOOK, 1, BOUND, "165/4"),
        (TABLES, TEXTBOOK, 5, AXIS, "x₁"),
        (TABLES, TEXTBOOK, 5, CUT, "3, 4"),
        (TABLES, TEXTBOOK, 6, GAMMA, "39"),
        (TABLES, TEXTBOOK, 6, FATE, "Integer"),
        (TABLES, TEXTBOOK, 12, NO_POINT, "Infeasible"),
        (TABLES, TEXTBOOK, 12, FATE, "It stays open"),
        (TABLES, TEXTBOOK, 18, FATE, "Integer, Bound"),
        (TABLES, TEXTBOOK | {"sense": "paper"}, 1, BOUND, "-165/4"),
        (TABLES, {}, 5, AXIS, "x₂"),
        (TABLES, {"split": "adaptive"}, 5, CUT, "4, 5"),
        (TABLES, {"bound": "tien-muu"}, 1, BOUND, "70"),
        (TABLES, {"bound": "tien-muu", "select": "breadth-first"}, 16, NEXT, "M₂"),
        ("rounding", TEXTBOOK, 12, FATE, "Bound"),
        ("rounding", TEXTBOOK | {"round_bounds": True}, 6, FATE, "Bound"),
        ("binary", TEXTBOOK, 18, NO_POINT, "row 1"),
        ("covering", TEXTBOOK, 6, BOUND, "10"),
        (KNAPSACK, TEXTBOOK, 1, POINT, "1, 1, 1/2, 0"),
    ],
)
def test_it_asks_what_an_exam_asks(text, options, step, topic, right):
    questions = asked(run_of(text, **options))
    assert right in [answer(x) for index, x in questions if (index, plain(x.topic)) == (step, topic)]


def test_it_asks_what_step_a_deletes(delivery):
    [(index, question)] = [(index, x) for index, x in asked(search(delivery)) if x.topic == DELETION]
    assert (index, answer(question), len(question.choices)) == (21, "M₄: 29", 2)


@pytest.mark.parametrize(
    ("text", "step", "topic", "numbers", "words"),
    [
        (TABLES, 1, POINT, ("5", "0"), "That corner is worth 40. Another is above that."),
        (TABLES, 1, POINT, ("0", "9"), "outside M₀, which needs x₂ ≤ 6"),
        (TABLES, 1, POINT, ("4", "2"), "breaks wood"),
        (TABLES, 1, POINT, ("3", "2"), "allowed, but not the best"),
        (TABLES, 6, POINT, ("15/4", "9/4"), "the solution for M₀"),
        (TABLES, 1, BOUND, ("34",), "with t rounded"),
        (TABLES, 1, BOUND, ("41",), "Do not round"),
        (TABLES, 1, BOUND, ("-165/4",), "Mind the sign"),
        (TABLES.replace("5x2;", "5x2 + 1;", 1), 6, GAMMA, ("39",), "the constant 1"),
        (TABLES, 6, GAMMA, ("41",), "the value in M₂, but its t is not integer"),
        (TABLES, 18, GAMMA, ("37",), "the other point is better"),
        (TABLES, 5, CUT, ("3", "3"), "must not overlap"),
        (TABLES, 5, CUT, ("15/4", "15/4"), "between two whole numbers"),
        (TABLES, 5, CUT, ("2", "4"), "would be lost"),
    ],
)
def test_a_usual_error_gets_its_own_feedback(text, step, topic, numbers, words):
    question = next(x for index, x in asked(run_of(text, **TEXTBOOK)) if (index, plain(x.topic)) == (step, topic))
    assert words in feedback(question, *numbers)


def test_a_point_is_not_asked_for_where_there_are_several():
    questions = asked(run_of("max 2a + 2b; 2a + 2b <= 7; a <= 3; b <= 3; a, b integer", **TEXTBOOK))
    assert [x.topic for index, x in questions if index == 1] == [BOUND]


def test_questions_come_in_turn():
    a, b, c = (Question(topic, "") for topic in "abc")
    first = in_turn(None, in_turn(a, b), None, c)
    assert [first.topic, first.then.topic, first.then.then.topic, first.then.then.then] == ["a", "b", "c", None]


def vertices(problem, rectangle):
    """Of the LP on a rectangle, in the order of the variables, by solving every square system."""

    n = len(problem.variables)
    limits = [(row.coefficients, row.lower, row.upper) for row in problem.rows]
    limits += [([Q(k == j) for k in range(n)], v.lower, v.upper) for j, v in enumerate(problem.variables)]
    for j, u, v in zip(problem.x, rectangle.lower, rectangle.upper, strict=True):
        limits.append(([Q(k == j) for k in range(n)], Q(u), Q(v)))
    planes = list({(tuple(a), end) for a, *ends in limits for end in ends if end is not None})
    found = set()
    for chosen in combinations(planes, n):
        point = solve_square([list(a) for a, _ in chosen], [end for _, end in chosen])
        if point and all(
            (lo is None or lo <= dot(a, point)) and (hi is None or dot(a, point) <= hi) for a, lo, hi in limits
        ):
            found.add(tuple(point))
    return found


def check_point(run, index, question):
    problem, found = run.problem, vertices(run.problem, subject(run, question).rectangle)
    assert bool(found) != question.choices[0].right
    if found:
        [only] = [point for point in found if problem.f(point) == min(map(problem.f, found))]
        solution = tuple(blank.answer for blank in question.blanks)
        assert solution == tuple(only[j] for j in problem.x + problem.y)
        assert not question.corners or solution in question.corners


def told_objective(run):
    """The costs and the constant of the objective that is told, and +1 if more is better."""
    problem = run.problem
    if run.options.sense == "paper":
        return problem.costs, 0, -1
    return [v.cost for v in problem.variables], problem.constant, 1 if problem.maximize else -1


def values_in_prompt(run, question):
    """The objective at each point that the prompt gives in full, with that point's t."""
    (costs, constant, _), problem = told_objective(run), run.problem
    for part in plain(question.prompt).split("; "):
        t = re.search(r"\bt = (\([^)]*\)|[−\d/]+)", part)
        t = [number(entry) for entry in t[1].strip("()").split(", ")] if t else []
        y = [number(entry) for entry in re.findall(r"\by\S+ = ([−\d/]+)", part)]
        if len(y) == len(problem.y):
            yield t, dot(costs, problem.point(t, y)) + constant


def check_bound(run, index, question):
    if run.options.bound == "published":
        [(_, value)] = values_in_prompt(run, question)
        assert question.number == value
    else:
        (costs, constant, way), node, problem = told_objective(run), subject(run, question), run.problem
        edges = zip(problem.x, node.rectangle.lower, node.rectangle.upper, strict=True)
        corner = [max(u, v, key=lambda end: way * costs[j] * end) for j, u, v in edges]
        assert question.number == dot(costs, problem.point(corner, node.y)) + constant


def check_gamma(run, index, question):
    way = told_objective(run)[2]
    assert way * question.number == max(way * value for t, value in values_in_prompt(run, question) if is_integer(t))


def can_beat(run, prompt, bound, gamma):
    _, constant, way = told_objective(run)
    if "rounds" in prompt:
        unit = run.options.rounding_unit(run.problem)
        bound = constant + way * unit * floor(way * (bound - constant) / unit)
    return way * bound > way * gamma


def check_fate(run, index, question):
    prompt = plain(question.prompt)
    bound, gamma = number(re.search(r"bound ([−\d/]+)", prompt)[1]), re.search(r"γ = ([−\d/]+)", prompt)
    reasons = [] if "/" in prompt.split("t = ")[1] else ["Integer"]
    if gamma and not can_beat(run, prompt, bound, number(gamma[1])):
        reasons.append("Bound")
    assert answer(question) == ", ".join(reasons or ["It stays open"])


def check_deletion(run, index, question):
    prompt = plain(question.prompt)
    gamma = number(re.search(r"γ = ([−\d/]+)", prompt)[1])
    for choice in question.choices:
        assert choice.right != can_beat(run, prompt, number(plain(choice.label).split(": ")[1]), gamma)


def check_next(run, index, question):
    depths = [run.nodes[choice.pick].depth for choice in question.choices]
    wanted = {"depth-first": max, "breadth-first": min}[run.options.select](depths)
    assert [choice.right for choice in question.choices] == [depth == wanted for depth in depths]


def by_the_rule(run, node):
    """For each axis, how much the rule wants it, and where it would cut it."""
    for j, (u, v, t, c) in enumerate(
        zip(node.rectangle.lower, node.rectangle.upper, node.t, run.problem.c, strict=True)
    ):
        corner = u if c >= 0 else v
        away = floor(t) if t < corner else ceil(t)
        yield {
            "longest-edge": (v - u, (u + v) // 2),
            "adaptive": (abs(corner - away), (corner + away) // 2),
            "most-fractional": (abs(t - round(t)), floor(t)),
            "first-fractional": ((t != floor(t), -j), floor(t)),
        }[run.options.split]


def check_axis(run, index, question):
    wants = [want for want, _ in by_the_rule(run, subject(run, question))]
    names = [plain(name(run.problem.variables[j].name)) for j in run.problem.x]
    assert all(choice.right == (wants[names.index(plain(choice.label))] == max(wants)) for choice in question.choices)


def check_cut(run, index, question):
    _, at = max(by_the_rule(run, subject(run, question)), key=lambda pair: pair[0])
    assert [blank.answer for blank in question.blanks] == [at, at + 1]


def check_no_point(run, index, question):
    if question.blanks:
        return check_point(run, index, question)
    problem, rectangle = run.problem, subject(run, question).rectangle
    [right] = [plain(choice.label) for choice in question.choices if choice.right]
    names = {plain(row_words(problem, row, most)): row for row in problem.rows for most in (0, 34)}
    assert rules_out(problem, names[right], rectangle)


CHECKS = {
    POINT: check_point, NO_POINT: check_no_point, BOUND: check_bound, GAMMA: check_gamma, FATE: check_fate,
    DELETION: check_deletion, NEXT: check_next, AXIS: check_axis, CUT: check_cut,
}  # fmt: skip


@pytest.mark.slow
def test_each_answer_follows_from_the_problem_and_the_prompt_alone():
    checked = set()

    @settings(max_examples=200)
    @with_every_topic
    @given(SMALL, OPTIONS)
    def check(problem, options):
        run = search(problem, options)
        for index, question in asked(run):
            CHECKS[plain(question.topic)](run, index, question)
            checked.add(plain(question.topic))

    check()
    assert checked == set(CHECKS)


@settings(max_examples=50)
@given(ANY, OPTIONS)
def test_a_question_fits_is_exact_and_has_feedback_for_every_mistake(problem, options):
    questions = asked(search(problem, options))
    assume(questions)  # if nothing were ever asked, hypothesis would find no example, and fail
    for _, question in questions:
        wrong = [choice for choice in question.choices if not choice.right]
        assert question.blanks or 0 < len(wrong) < len(question.choices)
        assert question.why and all(choice.why for choice in wrong) and (question.hint or not question.blanks)
        assert max(length(question.prompt), length(question.why)) <= MAX_PROMPT
        assert "≈" not in shown(question.prompt)
        notes = [question.hint, *(x.why for x in wrong), *(x.feedback for x in question.limits)]
        notes += [why for blank in question.blanks for _, why in blank.mistakes] + [x for _, x in question.mistakes]
        assert max(map(length, notes)) <= 110
