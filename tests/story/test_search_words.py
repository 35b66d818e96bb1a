"""The words of Algorithm 2, held against textbook trees and against enumeration."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from solver_oracles import optimum
from story_problems import ANY, OPTIONS, SMALL, TABLES, number, rules_out, run_of, told, typed

import parambb
from parambb.analysis.highs import Verdict
from parambb.model import INF, Q, Rectangle, is_finite, is_integer
from parambb.solver import search
from parambb.story import steps, transcript
from parambb.story.history import History
from parambb.story.naming import cuts, point
from parambb.story.rectangles import fate_words, node_words, rectangle_records, rectangle_rows
from parambb.story.room import MAX_LINE, length
from parambb.story.search.infeasibility import breaches
from parambb.story.text import plain

FIXED_CHARGE = "min 2x1 + 3x2 + 30y1 + 12y2; x1 + x2 >= 14; x1 <= 20y1; x2 <= 10y2; y1, y2 binary"
FATES = {
    "tables": "split integer split split infeasible integer integer",
    "rounding": "split integer split bound infeasible",
    "slanted": "split split infeasible bound integer",
    "minimum": "split split integer split infeasible bound integer",
    "covering": "split split split infeasible integer integer integer",
    "mixed": "split split infeasible split bound integer infeasible",
    "binary": "split integer split bound split split infeasible integer infeasible",
}


def facts(run, step, verdict=None):
    return [plain(fact) for fact in list(steps(run, verdict))[step].facts]


def all_text(run):
    history = History(run)
    for step in steps(run):
        yield from (*step.listing, step.words, *step.facts, *(words for _, words in step.tab_words))
        for question in step.questions:
            yield from (question.prompt, question.why, *(choice.label for choice in question.choices))
    for timeline in history.timelines:
        yield from (node_words(history, timeline), fate_words(history, timeline))
    yield from (cell for row in [*rectangle_rows(history), *rectangle_records(history)] for cell in row)


@pytest.mark.parametrize("name", FATES)
def test_each_rectangle_closes_for_the_textbooks_reason(name):
    run = run_of(name, preset="textbook")
    history, words = History(run), told(run)
    assert [timeline.reason or "split" for timeline in history.timelines] == FATES[name].split()
    assert [re.match(r"\w+", record[6])[0].lower() for record in rectangle_records(history)[1:]] == FATES[name].split()
    for timeline in history.timelines:
        assert timeline.reason is None or timeline.reason in words[timeline.closed]


@settings(max_examples=40)
@given(SMALL, OPTIONS)
def test_a_closed_rectangle_is_never_open_and_its_reason_is_true(problem, options):
    history = History(search(problem, options))
    assert len(history.timelines) == history.run.end.rectangles
    for timeline in history.timelines:
        node = timeline.node
        assert (timeline.reason == "infeasible") == (node.bound == INF) == (timeline.closed == timeline.bounded)
        attained = node.t is not None and is_integer(node.t) and problem.f(problem.point(node.t, node.y)) == node.bound
        assert (timeline.reason == "integer") == attained
        assert not any(node in state.lowest_open + state.highest_open for state in history.states[timeline.closed :])


def test_a_maximum_is_told_with_no_minus_sign():
    run = run_of(TABLES, preset="textbook")
    assert [text for text in map(plain, all_text(run)) if re.search(r"−|∞|-\d|\binf\b|minim", text)] == []
    lines = list(transcript(run))
    assert "165/4 at t = (15/4, 9/4)" in lines[1] and "μ(M) ≤ γ" in lines[3] and "highest bound" in lines[4]
    assert "M₄ is infeasible: x₁ ≥ 4 and x₂ ≥ 2 need 46 of wood; there is 45." in lines[12]
    assert "γ rises to 40" in lines[19] and "the maximum is 40, at x₁ = 5 and x₂ = 0" in lines[22]


def test_the_constant_is_told_and_the_papers_form_is_a_switch():
    text = TABLES.replace("5x2;", "5x2 + 100;", 1)
    own, paper = run_of(text, preset="textbook"), run_of(text, preset="textbook", sense="paper")
    bounds = [record[4] for record in rectangle_records(History(own))[1:]]
    assert bounds == ["565/4", "139", "141", "1265/9", "", "137", "140"]
    assert [record[4] for record in rectangle_records(History(paper))[1:3]] == ["-165/4", "-39"]
    lines = list(transcript(paper))
    assert "f is minus your objective, without its constant" in lines[0] and "lowest bound" in lines[4]
    assert "the least f is −40 and the maximum is 140" in lines[-1]


@settings(max_examples=60)
@given(SMALL, OPTIONS)
def test_what_a_search_says_of_the_optimum_holds_by_enumeration(problem, options):
    run, least = search(problem, options), optimum(problem)
    *way, last = told(run)
    own, before = problem.own_sense(least), " ".join(way)
    best = least if options.sense == "paper" else own

    def said(pattern, words=None):
        return [number(found) for found in re.findall(pattern.replace("#", r"(−?\d[\d/]*)"), words or before)]

    assert all(best <= high for high in said("(?:o feasible point is above|imum is at most γ =|, and at most) #"))
    assert all(best >= low for low in said("(?:o feasible point is below|imum is at least γ =|, and at least) #"))
    assert all(own <= x for x in said("None can be above #", last))
    assert all(own >= x for x in said("None can be below #", last))
    if options.bound == "published" and run.nodes and way[1].startswith("Allow fractions"):
        assert said("(?:no feasible point is (?:above|below)|μ\\(M₀\\) =) #", way[1])
    if run.end.status != "limit":
        answer = said(f"the {'maximum' if problem.maximize else 'minimum'} is #", last)
        assert answer == ([own] if is_finite(least) else [])
        assert ("(P) is infeasible" in last, "(P) is unbounded" in last) == (least == INF, least == -INF)


@settings(max_examples=60)
@given(ANY, OPTIONS)
def test_every_step_fits_its_room(problem, options):
    *way, last = steps(search(problem, options))
    for step in *way, last:
        assert len(step.listing) <= 8 and max(map(length, step.listing)) <= 32
        for words in step.words, *(words for _, words in step.tab_words):
            assert length(words) <= 210, plain(words)
            assert words.count("$") % 2 == 0 and not re.search(r"None\b(?! can)|\(\)|∞|  | \.", plain(words))
    assert all(sum(length(fact) + 2 for fact in step.facts) <= MAX_LINE + 6 for step in way)
    assert all(length(fact) <= MAX_LINE for fact in last.facts)


@settings(max_examples=60)
@given(SMALL, OPTIONS)
def test_a_row_is_blamed_only_if_no_point_of_the_rectangle_meets_it(problem, options):
    for node in search(problem, options).nodes:
        for breach in breaches(problem, node.rectangle):
            assert node.t is None
            assert rules_out(problem, breach.row, node.rectangle)


def test_a_row_that_no_point_of_the_rectangle_meets_is_blamed():
    # By hand: (2, 4) needs 6 of labour and 38 of wood, and (3, 4) needs 7 and 47.
    problem = typed(TABLES)
    assert not list(breaches(problem, Rectangle((2, 4), (5, 6))))
    found = breaches(problem, Rectangle((3, 4), (5, 6)))
    assert [(breach.row.name, breach.nearest) for breach in found] == [("labour", 7), ("wood", 47)]


@pytest.mark.parametrize(
    ("text", "options", "step", "words"),
    [
        ("binary", {"preset": "textbook"}, 5, "Split into x₁ = 0 and x₁ = 1"),
        (
            "binary",
            {"preset": "textbook"},
            18,
            "x₂ = 1 and x₄ = 1 break 6x₁ + 3x₂ + 5x₃ + 2x₄ ≤ 10, whose left side is at least 11",
        ),
        (
            "min 5a + 4b; iron: 3a + 2b >= 5; 2a + 3b >= 7; a, b integer",
            {"preset": "textbook"},
            12,
            "give at most 4 of iron; it takes 5",
        ),
        ("max 2x + y; x + y <= 9; x <= 2.5; x integer", {"preset": "textbook"}, 6, "x ≥ 3 breaks the stated x ≤ 5/2"),
        ("slanted", {}, 1, "reaches 59/7, at (20/7, 3). But H is rounded inward to whole numbers, with x₁ ≤ 2"),
        ("slanted", {}, 1, "μ(M₀) = 15/2"),
        ("slanted", {}, 0, "Rounding H inward tightens the plain relaxation's 59/7 to 15/2."),
        ("slanted", {"sense": "paper"}, 0, "tightens the plain relaxation's −59/7 to −15/2."),
        ("mixed", {"bound": "cost-gap"}, 1, "Its LP gives 71/5, and the chosen bound is μ(M₀) = 14."),
        (FIXED_CHARGE, {}, 0, "The stated bounds give H = [0,1]×[0,1], which holds every feasible (y₁, y₂)."),
        (FIXED_CHARGE, {}, 1, "Here t stands for (y₁, y₂)."),
        ("min 5x + 4y; 3x + 2y >= 5; 2x + 3y >= 7; x, y integer", {}, 0, "But (x, y) = (0, 3) is feasible"),
        ("max x1 - x2; 2x1 - 2x2 <= 5; x1, x2 integer", {"preset": "textbook"}, 0, "meets if it rounds its bounds."),
        ("covering", {"preset": "textbook"}, 0, "the textbook's search meets."),
        ("max x + y; x + y >= 5; x + y <= 3; x, y integer", {}, 1, "as any other rectangle would be"),
        ("slanted", {"preset": "textbook"}, 1, "its relaxation reaches 59/7"),
        ("covering", {"preset": "textbook"}, 0, "cut off at x₁ ≤ 3 and x₂ ≤ 4"),
        ("covering", {}, 0, "x = (0, 3) is feasible, worth 12"),
        ("min x1; x1 + x2 >= 3; x1, x2 integer", {}, 0, "just beyond an optimal point"),
        (
            "rounding",
            {"preset": "textbook", "round_bounds": True},
            9,
            "70/3 rounds down to 23, which cannot beat γ = 23",
        ),
        (
            "tables",
            {"preset": "textbook", "round_bounds": True},
            15,
            "365/9 is above γ = 39, and so is 40, to which it rounds",
        ),
        ("tables", {"incumbent": {"x1": Q(3), "x2": Q(3)}}, 0, "The given point is feasible, so γ = 39."),
        ("tables", {"bound": "tien-muu"}, 2, "falls short of its bound"),
        ("min x1; 2x1 - 2x2 = 1; x1, x2 integer", {}, 0, "2x₁ − 2x₂ is a multiple of 2, but it must be 1"),
        ("min x1; 2x1 - 2x2 = 1; x1 <= 999; x2 <= 999; x1, x2 integer", {"max_rectangles": 9}, -1, "a multiple of 2"),
        ("covering", {"max_rectangles": 1}, -1, "found while H was sought, is worth 12. None can be below 49/5"),
        (
            "min a + b; 2a + 2b = 3; a <= 2; b <= 2; a, b integer",
            {"bound": "cost-gap"},
            1,
            "infeasible: its LP has points, but none at a cost",
        ),
        ("min a + b; a + b <= 0.7; a >= 0.5; a, b integer", {}, 0, "With the stated bounds rounded inward, no point"),
        (
            "max y; 2a + y >= 1; a <= 3; a integer",
            {"incumbent": {"a": Q(1), "y": Q(0)}},
            1,
            "as it has a feasible point",
        ),
        ("max x + y; x - y <= 2; x integer", {}, 0, "(P) is unbounded. From the feasible"),
    ],
)
def test_a_step_gives_its_reason(text, options, step, words):
    assert words in told(run_of(text, **options))[step]


def test_a_side_of_h_that_binds_is_owned_up_to():
    run = run_of("min 5a + 4b; 3a + 2b >= 25; 2a + 3b >= 7; a, b integer", preset="textbook")
    assert "binds" not in " ".join(told(run))
    played = search(run.problem, replace(run.options, split="longest-edge", select="depth-first"))
    words, history = told(played), History(played)
    binding = [timeline for timeline in history.timelines if played.binding(timeline.node)]
    assert binding and all(re.search("off at .* binds in .*: its LP would reach", words[x.bounded]) for x in binding)


def test_the_facts_say_what_rounding_does():
    assert "Step a) rounds bounds down to whole values" in facts(run_of("tables", round_bounds=True), 0)
    odd = run_of("min 4a + 6b + 1; 2a + 3b >= 7; a, b integer", round_bounds=True)
    assert "Step a) rounds bounds up to 1 plus multiples of 2" in facts(odd, 0)
    assert "Rounding does nothing here: x₄ is continuous, and has a cost" in facts(
        run_of("mixed", round_bounds=True), 0
    )


def test_a_linear_programs_fractional_solution_is_never_called_integer():
    run = run_of("max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 17")
    assert "M₀ closes as solved" in told(run)[2]
    assert not re.search(r"as integer|\(integer\)|Integer", " ".join(map(plain, all_text(run))))


def test_cuts_that_meet_read_as_one_equation():
    run = run_of("tables", preset="textbook")
    assert [plain(cut) for cut in cuts(run.problem, run.nodes[5])] == ["x₁ = 4", "x₂ ≤ 1"]


def test_what_the_first_step_tells_of_h_is_not_asked():
    assert list(steps(run_of("slanted", preset="textbook")))[1].questions
    assert not list(steps(run_of("slanted")))[1].questions


def test_the_lines_that_explain_a_corner_are_those_that_stop_the_objective():
    question = list(steps(run_of("tables", preset="textbook")))[18].question
    assert "where x₁ ≤ 4 and x₂ ≤ 1 meet" in plain(question.why)  # x₁ ≥ 4 passes through (4, 1) too


def test_only_the_sense_asks_whether_a_search_is_for_a_maximum():
    package = Path(parambb.__file__).parent
    files = [path for part in ("story", "figures", "player") for path in (package / part).rglob("*.py")]
    asking = [path for path in files if ".maximize" in path.read_text(encoding="utf-8")]
    assert [path.name for path in asking if path.parent.name != "walk"] == ["sense.py"]


def test_the_facts_give_y():
    run = run_of("max 3x + 2u + v; 2x + u + v <= 7; u <= 2; v <= 0.5; x integer", preset="textbook")
    assert "M₀: u = 2, v = 0" in facts(run, 1)


def test_a_shortened_point_keeps_its_fractions():
    problem = typed(
        f"max {' + '.join(f'x{j}' for j in range(1, 10))}; {', '.join(f'x{j}' for j in range(1, 10))} binary"
    )
    assert plain(point(problem, [Q(1)] * 7 + [Q(2, 3), Q(0)])) == "(…, x₈ = 2/3, …)"


@pytest.mark.parametrize(
    ("verdict", "words"),
    [
        (Verdict(True, "optimal", 40.0), "✓ HiGHS agrees: 40"),
        (
            Verdict(None, "optimal", 41.0, highs_fault="y is 1e-06"),
            "HiGHS says 41, but its point fails an exact test: y is 1e-06",
        ),
        (
            Verdict(None, "infeasible", None, ours_better=True),
            "HiGHS says infeasible, but our point passes an exact test, and beats that",
        ),
        (Verdict(False, "optimal", 39.0, our_fault="row r is 9"), "✕ Our point fails an exact test: row r is 9"),
    ],
)
def test_the_verdict_says_whose_point_fails(verdict, words):
    assert facts(run_of("tables"), -1, verdict)[-1] == words


def test_the_worked_examples_table(delivery):
    records = rectangle_records(History(search(delivery)))
    assert [record[4] for record in records[1:]] == ["80/3", "80/3", "38", "80/3", "29", "80/3", "28", "30", "30"]
    assert records[7] == ["M6", "M3", "x₁ ≥ 2", "[2,2]×[0,2]", "28", "(2, 1)", "Integer: γ = 28.", "(0, 3, 0)"]
    assert records[5][6] == "Bound: μ ≥ γ = 28."
