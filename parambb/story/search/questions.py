"""What is asked before a step of Algorithm 2, while the step before it is on the screen.

A question is put only if that screen holds all that it needs, and not its answer. So whatever a card will print is
asked before step d): the LP's solution, the bound, the new γ and the reason to close. Every tied answer is right.
"""

from dataclasses import replace

from parambb.model import INF, ONE, Extended, Problem, Q, is_finite, is_integer
from parambb.solver import Options
from parambb.solver.node import Node
from parambb.solver.rules import BOUNDS, FirstOf, Lowest
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided, Tested
from parambb.story.enclosure import foretells_root
from parambb.story.history import History, SearchState, Timeline
from parambb.story.naming import axis_name, m, point, rectangle_words, row_words, value_at
from parambb.story.room import MAX_PROMPT, first_fitting, fits, sentences, with_short_names
from parambb.story.rules import RuleRecords, SelectRule, SplitRule
from parambb.story.search.bound_questions import gamma_question
from parambb.story.search.infeasibility import breach_words, breaches, passed_bound
from parambb.story.search.point_question import MAX_ROWS, point_question
from parambb.story.sense import Sense
from parambb.story.step import Blank, Choice, Limit, Question, in_turn
from parambb.story.text import MAX_LISTED, Text, are_short, box, listed, num

MAX_RECTANGLES = 63  # in a larger tree nothing more is asked
MAX_READABLE = 9  # rectangles in a tree that is sure to name them all
MAX_CHOICES = 4
MAX_LABELS = 58  # characters on a row of choices


def question_before(history: History, options: Options, rules: RuleRecords, index: int) -> Question | None:
    event, before = history.run.events[index], history.states[max(index - 1, 0)]
    problem, asked = history.run.problem, list[Question | None]()
    if before.rectangles >= MAX_RECTANGLES:
        return None
    if isinstance(event, Deleted):
        asked = [deletion_question(history.sense, event, before)]
    elif isinstance(event, Chosen) and rules.select.question and isinstance(options.selection, Lowest):
        asked = [selection_question(rules.select, options.selection, event.node, before)]
    elif isinstance(event, Divided) and rules.split.question and isinstance(options.subdivision, FirstOf):
        asked = [
            axis_question(problem, rules.split, options.subdivision, event),
            cut_question(problem, rules.split, event),
        ]
    elif isinstance(event, Bounded) and not (event.k is None and foretells_root(history)):
        asked = _before_bounding(history, rules, index, event.nodes)
    return in_turn(*map(_in_its_room, asked))


def _in_its_room(question: Question | None) -> Question | None:
    if question is None:
        return None
    prompt = first_fitting(question.prompt, room=MAX_PROMPT)
    return replace(question, prompt=prompt) if fits(prompt, MAX_PROMPT) else None


def _before_bounding(
    history: History, rules: RuleRecords, index: int, nodes: tuple[Node, ...]
) -> list[Question | None]:
    """In this order, no prompt holds the answer to a later question."""
    run, sense, tested = history.run, history.sense, history.run.events[index + 1]
    assert isinstance(tested, Tested)
    problem, earlier = run.problem, run.nodes[: nodes[0].number]
    printed: set[Extended] = {tested.gamma, *(node.bound for node in earlier)}
    marked = [node.t for node in earlier if node.t] + ([x.x] if (x := history.states[index].incumbent) else [])
    asked: list[Question | None] = []
    if BOUNDS[run.options.bound].lam == ONE:  # so that t solves the LP relaxation
        new = [node for node in nodes if node.t is None or (is_finite(node.bound) and node.t not in marked)]
        asked += [point_question(problem, sense, node) for node in new]
    if not any(asked):
        asked += [row_question(problem, node) for node in nodes if node.t is None][:1]
    if tested.improved and tested.improved.value not in printed:
        asked.append(gamma_question(problem, sense, tested))
    unseen = [node for node in nodes if is_finite(node.bound) and node.bound not in printed]
    if tested.improved:  # the question on γ has dealt with the value at each t
        unseen = [node for node in unseen if node.bound not in (tested.improved.value, value_at(problem, node))]
    if unseen:
        asked.append(rules.bound.question(problem, sense, unseen[0]))
    return [*asked, fate_question(history, tested, index)]


def row_question(problem: Problem, node: Node) -> Question | None:
    found = list(breaches(problem, node.rectangle))
    others = [row for row in problem.rows if all(row is not breach.row for breach in found)]
    if not found or not others or len(problem.rows) > MAX_ROWS or passed_bound(problem, node.rectangle):
        return None
    if len(problem.variables) > MAX_LISTED or not all(are_short(*row.coefficients) for row in problem.rows):
        return None
    offered = [row for row in problem.rows if row is found[0].row or any(row is x for x in others[: MAX_CHOICES - 1])]
    labels = [with_short_names(row_words(problem, row)) for row in offered]
    if not fits("".join(labels), MAX_LABELS):
        labels = [with_short_names(row_words(problem, row, most=0)) for row in offered]
    feedback = f"Some point of {m(node)} meets that row. Give each variable its most helpful value."
    return Question(
        "an infeasible rectangle",
        f"{rectangle_words(problem, node)}. It is infeasible. Which row shows that by itself?",
        tuple(Choice(label, row is found[0].row, feedback) for label, row in zip(labels, offered, strict=True)),
        why=first_fitting(f"In {m(node)}, {breach_words(problem, found[0])}.", "No point meets it.", room=MAX_PROMPT),
    )


def fate_question(history: History, tested: Tested, index: int) -> Question | None:
    """Of the rectangles bounded at step `index`, one that closes by the next step a), if there is one."""
    problem, sense, next_a = history.run.problem, history.sense, index + (2 if tested.k is None else 3)
    if next_a >= history.length or not isinstance(deletion := history.run.events[next_a], Deleted):
        return None

    def fate(timeline: Timeline) -> str:
        return timeline.reason if timeline.reason and timeline.closed <= next_a else "open"

    timelines = [history.timelines[node.number] for node in tested.nodes if _can_be_judged(problem, node)]
    if not timelines or deletion.gamma == INF or not are_short(sense.value(deletion.gamma)):
        return None
    timeline = min(timelines, key=lambda timeline: ("bound", "integer", "open").index(fate(timeline)))
    node, answer = timeline.node, fate(timeline)
    if answer == "open" and any(
        x.reason == "bound" and x.closed == x.bounded + 3 for x in history.timelines[:MAX_RECTANGLES]
    ):
        return None  # the topic is asked twice, so save it for that one
    gamma = tested.gamma if tested.improved and tested.improved.node is node and answer == "integer" else deletion.gamma
    if not are_short(sense.value(node.bound), sense.value(gamma)):
        return None
    best = "There is no best point yet" if gamma == INF else f"The best value is $γ = {sense.num(gamma)}$"
    rounding = ", and step a) rounds" if deletion.unit else ""
    return Question(
        "why a rectangle closes",
        f"{best}{rounding}. {m(node)} gets the bound ${sense.num(node.bound)}$, with "
        f"$t = {point(problem, node.t or ())}$. Does it close, and why?",
        _fates(sense, answer, node, gamma, deletion.rounded(node) >= gamma),
        why=_why_fate(sense, node, answer, deletion),
    )


def _can_be_judged(problem: Problem, node: Node) -> bool:
    """Whether its bound and its t, as they are written out, settle what becomes of it."""
    if not node.t or not is_finite(node.bound) or not are_short(*node.t):
        return False
    return not is_integer(node.t) or (len(node.t) <= MAX_LISTED and value_at(problem, node) == node.bound)


def _fates(sense: Sense, answer: str, node: Node, gamma: Extended, cannot_beat: bool) -> tuple[Choice, ...]:
    """An integer t that cannot beat γ is a reason twice over, and either is right."""
    compare = f"Compare ${sense.num(node.bound)}$ with ${sense.num(gamma)}$. In a {sense.optimum}, a rectangle"
    if answer == "integer":
        not_open = "Look at $t$: is there anything left to cut out?"
    elif node.bound < gamma:
        not_open = "Round the bound to a value that the objective can take, then compare."
    else:
        not_open = f"{compare} stays open only if its bound is {sense.better} $γ$."
    not_bound = f"{compare} closes so only if $μ(M) {sense.no_better} γ$."
    return (
        Choice("Infeasible", False, "Its LP has a solution, $t$. An infeasible rectangle has none."),
        Choice("Integer", answer == "integer", "That needs every entry of $t$ to be whole."),
        Choice(
            "Bound", cannot_beat, "There is no best point to hold its bound against." if gamma == INF else not_bound
        ),
        Choice("It stays open", answer == "open", not_open),
    )


def _why_fate(sense: Sense, node: Node, answer: str, deletion: Deleted) -> Text:
    if answer == "integer":
        return f"Its $t$ is integer and attains its bound, so {m(node)} holds nothing better. It closes as integer."
    compared = f"{sense.num(deletion.rounded(node))} {sense.beats if answer == 'open' else sense.no_better} γ"
    rounded = "rounded " if deletion.unit else ""
    then = "may hold a better point" if answer == "open" else "cannot beat the best point"
    return f"Its $t$ is fractional, and its {rounded}bound is ${compared}$, so {m(node)} {then}."


def deletion_question(sense: Sense, event: Deleted, before: SearchState) -> Question | None:
    """Only where some go and some stay: the number line shows when the gap has closed."""
    nodes = sorted({*before.lowest_open[:2], *before.highest_open[2 - MAX_CHOICES :]}, key=lambda node: node.number)
    going = [node for node in nodes if node in event.nodes]
    if not 0 < len(going) < len(nodes) or not are_short(*map(sense.value, [event.gamma, *(x.bound for x in nodes)])):
        return None
    rule = f"$μ(M) {sense.no_better} γ$" + (", once it is rounded" if event.unit else "")

    def feedback(node: Node) -> Text:
        if node.bound == event.gamma:
            return "A rectangle whose bound equals $γ$ holds nothing better."
        if node in going and node.bound < event.gamma:
            return "Round each bound to a value that the objective can take, then compare."
        return f"Look again at {m(node)}. In a {sense.optimum}, only a bound {sense.better} $γ$ leaves room to improve."

    return Question(
        "what step a) deletes",
        f"Now $γ = {sense.num(event.gamma)}${', and step a) rounds' if event.unit else ''}. "
        "Choose each of these rectangles that closes by its bound.",
        tuple(Choice(f"{m(x)}: ${sense.num(x.bound)}$", x in going, feedback(x), x.number) for x in nodes),
        why=f"Step a) deletes each $M$ with {rule}: {listed(map(m, going))}.",
        choose_all=True,
    )


def selection_question(rule: SelectRule, selection: Lowest, chosen: Node, before: SearchState) -> Question | None:
    others = [node for node in before.lowest_open if selection.priority(node) != selection.priority(chosen)]
    if not others or before.rectangles > MAX_READABLE:
        return None
    nodes = sorted([chosen, *others[: MAX_CHOICES - 1]], key=lambda node: node.number)
    return Question(
        "the next rectangle",
        f"Which of these open rectangles does {rule.question} take next?",
        tuple(Choice(m(node), node is chosen, rule.feedback(node), node.number) for node in nodes),
        why=f"Of these, {rule.sentence(Sense(), chosen)}.",
    )


def axis_question(problem: Problem, rule: SplitRule, subdivision: FirstOf, event: Divided) -> Question | None:
    node, edges = event.node, event.node.rectangle.edges
    assert node.t is not None
    fractions = [j for j, t in enumerate(node.t) if t.denominator != 1]
    right = [split.axis for split in subdivision.ties(problem, node)]
    wrong = [j for j in dict.fromkeys([*fractions, *range(len(edges))]) if edges[j] and j not in right]
    if not wrong or (rule.follows_fractions and len(fractions) < 2) or set(fractions) == set(right):
        return None  # nothing to choose between, or the screen marks the answer as fractional
    axes = sorted([*right[:2], *wrong][:MAX_CHOICES])
    if len(edges) > MAX_LISTED or not are_short(*node.t, *map(Q, node.rectangle.lower + node.rectangle.upper)):
        return None
    return Question(
        "the variable to split",
        f"${m(node)} = {box(node.rectangle, MAX_LISTED)}$ has $t = {point(problem, node.t)}$. "
        f"Across which variable does {rule.question} cut?",
        tuple(Choice(with_short_names(f"${axis_name(problem, j)}$"), j in right, rule.axis_hint) for j in axes),
        why=first_fitting(rule.sentence(problem, node, event.split), room=MAX_PROMPT),
    )


def cut_question(problem: Problem, rule: SplitRule, event: Divided) -> Question | None:
    node, (axis, at) = event.node, event.split
    assert node.t is not None
    u, v, t, variable = node.rectangle.lower[axis], node.rectangle.upper[axis], node.t[axis], axis_name(problem, axis)
    if v - u < 2 or not are_short(Q(u), Q(v), t) or (rule.follows_fractions and is_integer(node.t)):
        return None
    reason = rule.sentence(problem, node, event.split)
    halves = f"So the halves have ${variable} ≤ {num(at)}$ and ${variable} ≥ {num(at + 1)}$."
    worked = sentences(reason, rule.working(node, event.split))
    whole = "A cut lies between two whole numbers, so that no integer point is lost."
    lower = [(t, whole), (Q(u + v, 2), whole)]
    return Question(
        "where to cut",
        f"In {m(node)}, ${variable}$ runs from ${num(u)}$ to ${num(v)}$, and is ${num(t)}$ in $t$. "
        f"Which two halves does {rule.question} make across it?",
        blanks=(
            Blank(with_short_names(f"${variable} ≤$"), Q(at), [pair for pair in lower if pair[0].denominator != 1]),
            Blank(with_short_names(f"${variable} ≥$"), Q(at + 1)),
        ),
        why=first_fitting(sentences(worked, halves), worked, reason, room=MAX_PROMPT),
        hint=rule.cut_hint,
        mistakes=[
            *(((Q(n), Q(n)), f"Both halves would hold ${num(n)}$. They must not overlap.") for n in (at, at + 1)),
            ((Q(at + 1), Q(at)), "Those overlap. The first half is the lower one."),
        ],
        limits=[Limit((-ONE, ONE), ONE, "The whole numbers between those two would be lost.")],
    )
