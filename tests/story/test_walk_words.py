"""The words and the questions of Algorithm 1."""

import re

import pytest
from solver_oracles import awkward, breakpoints, stated_box

from parambb.model import INF, Q, Rectangle
from parambb.problems.samples import samples
from parambb.solver import Options, search, walk
from parambb.story import steps, transcript
from parambb.story.tableau import piece_tables
from parambb.story.text import plain

DELIVERY = samples()["delivery"].problem
H = search(DELIVERY).enclosure.h


def test_the_published_walk_says_why_it_stops_at_once():
    lines = list(transcript(walk(DELIVERY, H, name="H")))
    assert "from λ = 1/2 to 5/4" in lines[2] and "δ = β = 58/3" in lines[2]
    assert "μ(H) = 80/3" in lines[-1] and "β ≤ d₂ and δ ≥ d₁ always hold" in lines[-1]


def test_the_cost_gap_is_called_ours():
    last = list(transcript(walk(DELIVERY, H, Options(bound="cost-gap"), name="H")))[-1]
    assert "smaller of 169/6 and 27" in last and "ours, not the paper's" in last


def test_degenerate_pivots_are_shown_one_by_one():
    problem = samples()["twin_shifts"].problem
    run = walk(problem, search(problem).enclosure.h)
    captions = [plain(table.caption) for piece in run.pieces for table in piece_tables(piece)]
    assert any("λ = 3/4" in caption and "Degenerate" in caption for caption in captions)


@pytest.mark.parametrize("seed", range(60))
def test_questions_on_a_walk_ask_for_true_breakpoints(seed):
    problem = awkward(seed)
    run = walk(problem, stated_box(problem), start=Q(seed % 7 - 2, 2), trace_rest=True)
    questions = [step.question for step in steps(run) if step.question]
    asked = {question.number for question in questions if question.kind == "number"} - {INF, -INF}
    assert not asked or asked <= set(breakpoints(problem, stated_box(problem)))
    rights = [plain(c.label)[0] for question in questions for c in question.choices if c.right]
    assert rights == [case[-1] for case in run.cases]


def told(run):
    return [plain(step.words) for step in steps(run)]


def number(text):
    return Q(text.strip("()").replace("−", "-").replace(" ", ""))


def constant_and_rate(cost):
    """From “3 − (1/2)λ”."""
    constant, sign, size = re.fullmatch(r"(−?[\d/]+(?= |$))?(?: ?([+−]?) ?([\d/()]*)λ)?", cost).groups()
    return number(constant or "0"), Q(0) if size is None else number(size or "1") * (-1 if sign == "−" else 1)


@pytest.mark.parametrize("problem", [*(sample.problem for sample in samples().values()), *map(awkward, range(150))])
def test_the_next_breakpoint_follows_from_the_reduced_costs_that_the_question_gives(problem):
    h = search(problem, Options(max_rectangles=1)).enclosure.h
    for step in steps(walk(problem, h, start=Q(0), trace_rest=True)) if h else ():
        prompt = plain(step.question.prompt) if step.question else ""
        if given := re.match(r"Just (right|left) of λ = ([−\d/]+).* costs (?:are|include) (.*)\. The basis", prompt):
            way, lam, changes = 1 if given[1] == "right" else -1, number(given[2]), []
            for cost in re.split(", | and ", given[3]):
                constant, rate = constant_and_rate(cost.removesuffix(" (at an upper bound)"))
                assert (constant + lam * rate) * (-1 if "upper" in cost else 1) >= 0, prompt
                changes += [-constant / rate * way] if rate and (-constant / rate - lam) * way > 0 else []
            assert step.question.number == way * min(changes, default=INF), prompt


def test_one_side_of_a_gap_reaching_gamma_does_not_delete_the_rectangle():
    options = Options(bound="cost-gap", stop_at_gamma=True, incumbent={"x1": Q(2), "x2": Q(1)})
    words = " ".join(told(walk(DELIVERY, H, options)))
    assert "169/6 has reached γ = 28: no point on this side can beat that" in words and "μ(M) = 27" in words
    assert "delete" not in words
    assert "29 has reached γ = 28: enough to delete" in " ".join(
        told(walk(DELIVERY, Rectangle((3, 0), (4, 2)), options))
    )
