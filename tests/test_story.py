"""The words and the questions, held against the worked example and against plain recomputation."""

from dataclasses import replace

import pytest
from solver_oracles import awkward, breakpoints, stated_box

from parambb.model import INF, Q, is_finite
from parambb.samples import samples
from parambb.solver import Options, search, walk
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided
from parambb.story import steps, transcript
from parambb.story.history import History
from parambb.story.rectangles import rectangle_records
from parambb.story.tableau import piece_tables
from parambb.story.text import as_fractions, name, num, plain, quoted, shown, to_html, to_label

DELIVERY = samples()["delivery"].problem
H = search(DELIVERY).enclosure.h


def options_for(seed):
    rules = {"bound": list(BOUNDS)[seed % 3], "split": list(SPLITS)[seed // 3 % 3]}
    return Options(**rules, select=list(SELECTIONS)[seed // 9 % 3], harvest=seed % 2 == 0)


@pytest.mark.parametrize(
    ("value", "fraction", "decimal"),
    [
        (Q(80, 3), "80/3", "≈26.67"),
        (Q(-5, 4), "−5/4", "−1.25"),
        (Q(7), "7", "7"),
        (Q(123456789, 1000003), "≈123.456", "≈123.456"),
        (-INF, "−∞", "−∞"),
    ],
)
def test_a_number_is_exact_or_marked_as_rounded(value, fraction, decimal):
    assert (shown(num(value), 0), shown(num(value), 1)) == (fraction, decimal)
    assert not is_finite(value) or Q(plain(num(value)).replace("−", "-")) == value


def test_users_words_are_never_markup():
    text = f"${name('<b>$x$')}$ {quoted('</script>&')}"
    assert to_html(text) == "<var>&lt;b&gt;$x$</var> &lt;/script&gt;&amp;"
    assert to_label(text) == "&lt;b&gt;&#36;x&#36; &lt;/script&gt;&amp;"
    assert as_fractions(to_html(quoted("\ue0001\ue0012\ue002"))) == " 1 2 "


def test_the_published_walk_says_why_it_stops_at_once():
    lines = list(transcript(walk(DELIVERY, H, name="H")))
    assert "from λ = 1/2 to 5/4" in lines[2] and "δ = β = 58/3" in lines[2]
    assert "μ(H) = 80/3" in lines[-1] and "β ≤ d₂ and δ ≥ d₁ always hold" in lines[-1]


def test_the_cost_gap_is_called_ours():
    last = list(transcript(walk(DELIVERY, H, Options(bound="cost-gap"), name="H")))[-1]
    assert "smaller of 169/6 and 27" in last and "ours, not the paper's" in last


def test_the_answer_is_in_the_users_sense():
    flipped = tuple(replace(variable, cost=-variable.cost) for variable in DELIVERY.variables)
    lines = list(transcript(search(replace(DELIVERY, variables=flipped, maximize=True, constant=Q(100)))))
    assert "f is minus your objective, without its constant" in lines[0]
    assert "the maximum is cost = 72, at x₁ = 2, x₂ = 1, y₁ = 0, y₂ = 3 and y₃ = 0" in lines[-1]


def test_the_table_of_rectangles():
    records = rectangle_records(History(search(DELIVERY)))
    assert [record[4] for record in records[1:]] == ["80/3", "80/3", "38", "80/3", "29", "80/3", "28", "30", "30"]
    assert records[7][:4] == ["M6", "M3", "x₁ ≥ 2", "[2,2]×[0,2]"] and "Deleted in step 3" in records[7][6]


def test_degenerate_pivots_are_shown_one_by_one():
    problem = samples()["twin_shifts"].problem
    run = walk(problem, search(problem).enclosure.h)
    captions = [plain(table.caption) for piece in run.pieces for table in piece_tables(piece)]
    assert any("λ = 3/4" in caption and "Degenerate" in caption for caption in captions)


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


@pytest.mark.parametrize("seed", range(60))
def test_questions_on_a_walk_ask_for_true_breakpoints(seed):
    problem = awkward(seed)
    run = walk(problem, stated_box(problem), start=Q(seed % 7 - 2, 2), trace_rest=True)
    questions = [step.question for step in steps(run) if step.question]
    asked = {question.number for question in questions if question.kind == "number"} - {INF, -INF}
    assert not asked or asked <= set(breakpoints(problem, stated_box(problem)))
    rights = [plain(c.label)[0] for question in questions for c in question.choices if c.right]
    assert rights == [case[-1] for case in run.cases]
