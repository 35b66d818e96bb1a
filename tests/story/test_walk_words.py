"""Algorithm 1's sentences, held against the worked example and against enumeration."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from solver_oracles import breakpoints, mu1, optimum
from walk_runs import number, runs

from parambb.formats import read
from parambb.model import INF, Q, Rectangle, dot, is_finite
from parambb.problems.families import FAMILIES
from parambb.problems.samples import samples
from parambb.solver import Options, walk
from parambb.solver.walks import walk_on_h
from parambb.story import steps
from parambb.story.text import plain, shown
from parambb.story.walk.columns import column_names
from parambb.story.walk.problem import sharing, walk_statement

DELIVERY = samples()["delivery"].problem
H = Rectangle((0, 0), (4, 5))
TABLES = "max 8x1 + 5x2\nx1 + x2 <= 6\n9x1 + 5x2 <= 45\nx1, x2 integer"


def told(run):
    return [plain(step.words) for step in steps(run)]


def assert_fits(run):
    for step in steps(run):
        for words in step.words, *(words for _, words in step.tab_words):
            assert max(len(shown(words, 0)), len(shown(words, 1))) <= 210, shown(words)
            assert words.count("$") % 2 == 0 and not re.search(r"None|\(\)", plain(words))
        assert len(step.listing) <= 8 and max(len(plain(line).strip()) for line in step.listing) <= 32


def test_the_published_run_names_each_breakpoint_as_it_is_found():
    words = told(walk(DELIVERY, H, trace_rest=True, name="H"))
    assert "the cheapest x in H costs d₁ = 0, and the dearest d₂ = 80" in words[0]
    assert "that of r₃ at λ₋₁ = 1/2, and that of y₃ at λ₁ = 5/4" in words[2]
    assert "between d₁ and d₂, so Start a) always applies" in words[4]
    first = {
        name: next(k for k, each in enumerate(words) if name in each) for name in ("λ₂ = 13/6", "λ₋₂ = 1/3", "λ₋₃ = 0")
    }
    assert first == {"λ₂ = 13/6": 5, "λ₋₂ = 1/3": 7, "λ₋₃ = 0": 8}
    result = "μ(H) = 80/3, at λ* = 1 with x = (0, 0), t = (2/3, 4/3), y = (0, 11/3, 0)."
    assert result in words[4] and result in words[-1] and "with 5 breakpoints" in words[-1]


def test_the_cost_gap_is_called_ours():
    last = told(walk(DELIVERY, H, Options(bound="cost-gap"), name="H"))[-1]
    assert "μ(H) = 27, at λ* = 1/2" in last and "smaller of 169/6 and 27" in last and "is ours" in last


def test_an_infinite_cost_gap_bound_says_why():
    last = told(walk_on_h(read("min a + b\n2a + 2b = 1\na <= 3\nb <= 3\na, b integer"), Options(bound="cost-gap")))[-1]
    assert "μ(H) = +∞. The LP has points, but none at a cost that an integer x can have." in last


@pytest.mark.parametrize("trace_rest", [False, True])
def test_a_maximum_ends_with_its_bound_in_both_forms(trace_rest):
    last = told(walk_on_h(replace(read(TABLES), constant=Q(10)), Options(), trace_rest=trace_rest))[-1]
    assert "μ(H) = −165/4" in last and "your maximum is at most 205/4" in last


def test_a_pure_integer_problem_is_told_why_it_has_one_breakpoint():
    words = told(walk_on_h(read(TABLES), Options()))[2]
    assert "no continuous variable, so μ₁ = λ·cᵀt" in words and "The only breakpoint is λ₋₁ = 0" in words


def test_one_side_of_a_gap_reaching_gamma_does_not_delete_the_rectangle():
    options = Options(bound="cost-gap", stop_at_gamma=True, incumbent={"x1": Q(2), "x2": Q(1)})
    words = " ".join(told(walk(DELIVERY, H, options)))
    assert "169/6 has reached γ = 28: no point on this side can beat that" in words and "μ(M) = 27" in words
    assert "delete" not in words
    assert "29 has reached γ = 28: enough to delete" in " ".join(
        told(walk(DELIVERY, Rectangle((3, 0), (4, 2)), options))
    )


def test_a_walk_that_stops_before_start_2_can_still_be_traced():
    options = Options(stop_at_gamma=True, incumbent={"x1": Q(2), "x2": Q(1)})
    words = told(walk(DELIVERY, Rectangle((3, 0), (4, 2)), options, trace_rest=True))
    assert "Right of λ₀ = 1, μ₁ =" in words[4] and "μ(M) = 29" in words[-1]


def test_the_problem_column_names_slacks_and_translates_a_maximum():
    problem = replace(read(TABLES.replace("x1, x2", "x1 <= 2.5\nx1, x2")), constant=Q(10))
    run = walk_on_h(problem, Options(root="relaxation"))
    column = walk_statement(run)
    assert [plain(row.note) for row in column.rows] == ["slack r₁", "slack r₂"]
    assert re.fullmatch(r"x integer in H = \[0,3\]×\[0,\d+\], x₁ ≤ 5/2", plain(column.domains[0]))
    assert {"Min form: f = 10 − objective", "μ₁ = min λ(−8t₁ − 5t₂)"} <= set(map(plain, sharing(run)))


def test_the_open_cost_plane_is_spoken_of():
    run = walk(DELIVERY, H, Options(bound="cost-gap"))
    in_plane = [plain(dict(step.tab_words)["cost-plane"]) for step in steps(run)][:-1]
    assert [words for words in in_plane if "cost plane" not in words] == []


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("min x1 + x3 + x2\nx1 + x2 + x3 >= 1\nx1, x3 integer", "t₁ t₃ x₂ r₁"),
        ("min r1 + t1\nr1 + t1 >= 1\nr1 - t1 <= 1\nr1 integer", "t′₁ t₁ q₁ q₂"),
        ("min a + b\nr2: a + b >= 1\nr1: a - b <= 1\na integer", "t₁ b q₁ q₂"),
        ("min r + q + z + e\nr + q + z + e >= 1", "r q z e r′₁"),
    ],
)
def test_a_slack_or_a_copy_shares_no_name(text, names):
    assert " ".join(map(plain, column_names(read(text)))) == names


@settings(max_examples=60)
@given(runs())
def test_what_is_said_holds_by_enumeration(run):
    assert_fits(run)
    words, problem = told(run), run.problem
    named = dict(re.findall(r"λ([₋₁-₉][₀-₉]*) = (−?\d[\d/]*)", " ".join(words)))
    true = breakpoints(problem, run.rectangle) if run.pieces else []
    for index, value in named.items():
        k = int(index.translate(str.maketrans("₋₀₁₂₃₄₅₆₇₈₉", "-0123456789")))
        beyond = [lam for lam in true if lam > run.start] if k > 0 else [lam for lam in true[::-1] if lam < run.start]
        assert beyond[abs(k) - 1] == number(value)
    if not is_finite(run.bound):
        assert "∞" in words[-1] and (run.bound < 0 or optimum(problem) == INF)
        return
    bound, lam = map(number, re.search(r"μ\(H\) = (\S+), at λ\* = (−?[\d/]+)", words[-1]).groups())
    triple = {
        letter: list(map(number, values.split(", ")))
        for letter, values in re.findall(r"\b([xty]) = (\(.*?\)|−?[\d/]+)", words[-1])
    }
    in_q1 = lam * dot(problem.c, triple.get("t", [])) + dot(problem.d, triple.get("y", []))
    assert in_q1 == mu1(problem, run.rectangle, lam)
    assert bound == in_q1 + (1 - lam) * dot(problem.c, triple.get("x", [])) <= optimum(problem)
    own = re.findall(r"your (?:maximum is at most|minimum is at least) (−?[\d/]+)", words[-1])
    assert list(map(number, own)) == ([problem.own_sense(bound)] if problem.maximize or problem.constant else [])


@pytest.mark.parametrize("family", FAMILIES)
def test_the_sentences_of_larger_problems_fit_too(family):
    variables = FAMILIES[family].make(1).variables
    long = tuple(
        replace(v, name=f"a_rather_long_name_{j}", cost=v.cost * Q(-10007, 13)) for j, v in enumerate(variables)
    )
    problem = replace(FAMILIES[family].make(1), variables=long, maximize=not FAMILIES[family].make(1).maximize)
    assert_fits(walk_on_h(problem, Options(), trace_rest=True))
    assert_fits(walk_on_h(problem, Options(), start=Q(0)))
    assert_fits(walk_on_h(problem, Options(bound="cost-gap")))
