"""Algorithm 1's questions: each can be worked out from the screen, which does not give it away."""

import re
from collections import Counter

from hypothesis import assume, example, given, settings
from scene_marks import labels, points
from solver_oracles import attainable, mu1
from walk_runs import cells, constant_and_rate, number, on_screen, runs

from parambb.figures import styles
from parambb.figures.walk import styles as walk_styles
from parambb.model import INF, Q, Rectangle, is_finite
from parambb.solver import Options, walk
from parambb.solver.walk_events import Decided
from parambb.story import steps
from parambb.story.text import plain, shown
from parambb.story.walk.reasons import why_there
from parambb.story.walk.states import walk_states
from parambb.story.walk.tableau import tableaux
from parambb.story.walk.wording import Names

H = Rectangle((0, 0), (4, 5))
NUMBER = r"(−?\d[\d/]*)"


def asked(run):
    """(step, topic, question) for each."""
    return [(k, plain(q.topic), q) for k, step in enumerate(steps(run)) for q in step.questions]


def answers(question):
    return [blank.answer for blank in question.blanks] or [plain(c.label) for c in question.choices if c.right]


def feedback(blank, typed):
    return next(plain(words) for value, words in blank.mistakes if value == typed)


def test_the_cost_gap_of_the_worked_example_asks_what_an_exam_would(delivery):
    questions = asked(walk(delivery, H, Options(bound="cost-gap")))
    assert [(step, topic, answers(question)) for step, topic, question in questions[:7]] == [
        (0, "d₁ and d₂", [0, 80]),
        (2, "s⁻ and s⁺", [17, 20]),
        (4, "the entering variable", ["y₃"]),
        (4, "the next breakpoint", [Q(5, 4)]),
        (5, "the slopes of μ", [Q(7, 3)]),
        (5, "the case that applies", ["c) go right"]),
        (5, "the new μ", [Q(109, 4)]),
    ]


def test_a_climb_asks_for_its_first_bound(delivery):
    _, topic, question = asked(walk(delivery, H, start=Q(2)))[1]
    assert (topic, answers(question)) == ("the first bound", [9 + 18 * 2 - 80])


def test_the_usual_errors_get_their_own_feedback(delivery):
    questions = {topic: question for _, topic, question in asked(walk(delivery, H))}
    right = questions["the slopes of μ"].blanks[1]
    assert feedback(right, Q(58, 3)) == "That is the slope of μ₁; μ₂ adds −d₂."
    assert "not +d₂" in feedback(right, Q(58, 3) + 80)
    [lam] = questions["the next breakpoint"].blanks
    assert "y₁ is 0 there, but another reaches 0 sooner" in feedback(lam, Q(17, 7))
    assert "r₃ is 0 there, but it moves away" in feedback(lam, Q(1, 2))
    assert "Upside down" in feedback(lam, Q(4, 5))


def ratio_test_from(table, prompt):
    """As a student would do it: the next breakpoint, and the variables that reach 0 there."""
    way, lam = re.match(rf"λ moves (right|left) from λ\S* = {NUMBER}", prompt).groups()
    way, lam, limits = 1 if way == "right" else -1, number(lam), {}
    for name, formula, blank in cells(table)[1:]:
        (constant, rate), sign = constant_and_rate(formula), -1 if "▲" in name else 1
        assert blank == "?" and sign * (constant + lam * rate) >= 0
        if sign * way * rate < 0 or ("free" in name and rate):
            limits[name.split()[0]] = -constant / rate
    end = way * min((way * limit for limit in limits.values()), default=INF)
    return end, [name for name, limit in limits.items() if limit == end] or ["none"]


def slopes_from(prompt):
    """By side, and λ."""
    lam, d1, d2 = (number(re.search(rf"{name} = {NUMBER}", prompt)[1]) for name in (r"λ\S*", "d₁", "d₂"))
    given = [number(s) for s in re.search(rf"slope {NUMBER}(?: left and {NUMBER})?", prompt).groups() if s]
    sides = {"Left": [-1], "Right": [1]}.get(prompt.split()[0], [-1, 1])
    return {side: given[0 if side < 0 else -1] - (d1 if (lam, side) < (1, 0) else d2) for side in sides}


def mu_from(prompt, mu1_at):
    lam, d1, d2 = (number(re.search(rf"{name} = {NUMBER}", prompt)[1]) for name in (r"λ\S*", "d₁", "d₂"))
    return lam, mu1_at(lam) + min((1 - lam) * d1, (1 - lam) * d2)


def worked_out(run, topic, prompt, table):
    """From the prompt and “Why there” alone. What those say is held against enumeration."""
    costs = attainable(run.problem, run.rectangle)
    if topic == "d₁ and d₂":
        terms = [
            [number(cost) * number(end) for end in ends.strip("[]").split(",")]
            for _, cost, ends, *_ in cells(table)[1:-1]
        ]
        assert [sum(map(min, terms)), sum(map(max, terms))] == [costs[0], costs[-1]]
        return [costs[0], costs[-1]]
    if topic == "s⁻ and s⁺":
        s = number(re.search(rf"s\* = {NUMBER}", prompt)[1])
        return [max(cost for cost in costs if cost < s), min(cost for cost in costs if cost > s)]
    if topic in ("the entering variable", "the next breakpoint"):
        end, first = ratio_test_from(table, prompt)
        return first if "entering" in topic else [end]
    if topic == "the slopes of μ":
        return list(slopes_from(prompt).values())
    if topic == "the first bound":
        s, w = (number(re.search(rf"{name} = {NUMBER}", prompt)[1]) for name in ("cᵀt", "dᵀy"))
    else:
        w, s = constant_and_rate(re.search(r"along μ₁ = (.*?)\. With", prompt)[1])
    lam, mu = mu_from(prompt, lambda lam: w + lam * s)
    assert w + lam * s == mu1(run.problem, run.rectangle, lam)
    return [mu]


def test_each_question_can_be_worked_out_from_the_screen(delivery):
    seen = Counter()

    @settings(max_examples=60)
    @example(walk(delivery, H, Options(bound="cost-gap")))
    @example(walk(delivery, H, start=Q(2)))
    @given(runs())
    def check(run):
        why = why_there(Names(run), walk_states(run))
        for step, topic, question in asked(run):
            prompt = plain(question.prompt)
            seen[topic] += 1
            if topic == "the case that applies":
                rises = [side for side, slope in slopes_from(prompt).items() if side * slope > 0]
                [case] = answers(question)
                assert case[0] == run.events[step].case[-1] and (case[0] == "a") == (not rises)
                assert case[0] in "ab" or ("right" if rises == [1] else "left") in case
            else:
                assert answers(question) == worked_out(run, topic, prompt, why[step].asked), prompt
            hints = [
                question.hint,
                *(c.why for c in question.choices),
                *(w for b in question.blanks for _, w in b.mistakes),
            ]
            assert len(shown(prompt)) <= 140 and all(len(shown(hint)) <= 110 for hint in hints)

    check()
    assert len(seen) == 8, seen


def numbers_in(texts):
    return {number(found) for text in texts for found in re.findall(NUMBER, plain(text))}


@settings(max_examples=25)
@given(runs())
def test_the_screen_gives_no_answer_away(run):
    assume(asked(run))  # if nothing were ever asked, hypothesis would find no example, and fail
    drawn, names, states = on_screen(run), Names(run), walk_states(run)
    tabs = why_there(names, states), tableaux(names, states)
    pens = walk_styles.MU, *walk_styles.SIDE_PENS.values()
    for step, topic, question in asked(run):
        on_show = step - 1
        if topic == "d₁ and d₂":
            assert labels(drawn["mu2"], on_show) == {"+ μ₂"} and not points(drawn["mu2"], on_show, walk_styles.MU2.thin)
            assert drawn["mu2"].axes_at(on_show)[1].ticks == drawn["cost-plane"].axes_at(on_show)[0].ticks == "bare"
            assert [row[3:] for row in cells(tabs[0][step].asked)[1:-1]] == [["?", "?"]] * len(run.problem.x)
        elif topic in ("the entering variable", "the next breakpoint"):
            for table in (tab[step].asked for tab in tabs):
                assert not (table.marked_rows or table.marked_columns or table.pivots)
                assert not re.search("0 at λ|first|enters", plain(f"{table.caption} {table.note} {table.cells}"))
            if topic == "the next breakpoint" and is_finite(end := question.number):
                ticks = [
                    mark.text for style, marks in drawn["mu"].at(on_show) if style is styles.TICK for mark in marks
                ]
                assert end not in numbers_in(tick for tick in ticks if "\n" in tick)
                marks = walk_styles.MU1.dot, walk_styles.GUIDE
                assert float(end) not in [lam for lam, _ in points(drawn["mu1"], on_show, *marks)]
        elif topic == "s⁻ and s⁺":
            assert not any(
                "s⁻" in label or "s⁺" in label or "integer" in label for label in labels(drawn["cost-plane"], on_show)
            )
        elif isinstance(event := run.events[step], Decided):
            curve = points(drawn["mu"], on_show, *(style for pen in pens for style in (pen.thin, pen.thick, pen.dot)))
            for piece in states[step].active:
                assert (
                    all(piece.side * (lam - event.lam) <= 1e-9 for lam, _ in curve)
                    or piece.side * (run.start - event.lam) > 0
                )
            assert not any(label.startswith("slope") for label in labels(drawn["mu"], on_show))
