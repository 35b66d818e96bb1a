"""Algorithm 2 in words: a Step for each event."""

from collections.abc import Iterator
from typing import assert_never

from parambb.analysis.highs import Verdict
from parambb.model import INF, Problem, is_finite
from parambb.solver import Options, progress
from parambb.solver.node import Node
from parambb.solver.rules import Lowest
from parambb.solver.search_events import (
    Bounded,
    Chosen,
    Deleted,
    Divided,
    SearchBegun,
    SearchEvent,
    Stopped,
    Tested,
    Updated,
)
from parambb.story.enclosure import begun_words
from parambb.story.history import History, SearchState
from parambb.story.naming import assignments_within, half_words, m, mu
from parambb.story.outcome import outcome_facts, outcome_words
from parambb.story.pseudocode import listing_of
from parambb.story.room import MAX_LINE, Wording, first_fitting, sentences, with_remarks
from parambb.story.rules import RuleRecords
from parambb.story.search.bounding import halves_wording, root_wording, tested_wording
from parambb.story.search.pointers import pointers
from parambb.story.search.questions import question_before
from parambb.story.search.rounding import rounding_fact, values_taken
from parambb.story.step import Step
from parambb.story.text import Text, count, listed

MAX_NAMED = 3  # rectangles in a list
MAX_ON_CARD = 4  # variables, for a card in the tree to give y beside t


def search_steps(
    history: History, verdict: Verdict | None = None, moves: int = 0, options: Options | None = None
) -> Iterator[Step]:
    """In a game of “You choose”, the first `moves` splits are the player's, and the others follow `options`."""
    options = options or history.run.options
    rules = RuleRecords.of(options)
    listings = {each: listing_of(each, history.sense) for each in (rules, rules.played())}
    for index, event in enumerate(history.run.events):
        progress.report(index / history.length, "Writing the steps")
        now = history.states[index]
        in_force = rules.played() if (now.k or 0) < moves else rules
        line, told, about = _told(history, in_force, event, index)
        wording = Wording(told) if isinstance(told, str) else told
        words = wording.text()
        pointed = ((tab, wording.text(pointer)) for tab, pointer in pointers(history, index))
        yield Step(
            listings[in_force],
            line,
            words,
            outcome_facts(history.run, verdict) if isinstance(event, Stopped) else _facts(history, event, now),
            question_before(history, options, in_force, index),
            landmark=isinstance(event, Deleted | Stopped),
            node=about.number if about else None,
            tab_words=tuple(pair for pair in pointed if pair[1] != words),
        )


def _told(
    history: History, rules: RuleRecords, event: SearchEvent, index: int
) -> tuple[int, Wording | Text, Node | None]:
    """The line of the pseudocode, the sentence, and the rectangle that it is about."""
    now = history.states[index]
    match event:
        case SearchBegun():
            return 0, begun_words(history, event), None
        case Deleted():
            return 1, _deleted(history, event, now), None
        case Chosen():
            return 2, _chosen(history, rules, event.node, now), event.node
        case Divided():
            return 3, _divided(history.run.problem, rules, event), event.node
        case Bounded(k=None):
            return 0, root_wording(history, rules.bound, event.nodes[0]), event.nodes[0]
        case Bounded():
            return 4, halves_wording(history, rules.bound, event.nodes), _first_feasible(event.nodes)
        case Tested():
            about = event.improved.node if event.improved else _first_feasible(event.nodes)
            return 0 if event.k is None else 5, tested_wording(history, event), about
        case Updated():
            return 6, _updated(history, event, now), None
        case Stopped():
            line = 0 if not event.rectangles else 5 if event.status == "unbounded" else 2
            return line, outcome_words(history.run), None
        case _:
            assert_never(event)


def _first_feasible(nodes: tuple[Node, ...]) -> Node:
    return next((node for node in nodes if node.bound < INF), nodes[0])


def step_fact(now: SearchState) -> Text:
    return "Initial step" if now.k is None else f"Step $k = {now.k}$"


def _facts(history: History, event: SearchEvent, now: SearchState) -> tuple[Text, ...]:
    """What no picture shows: the paper's k, what rounding does, and the values of y."""
    problem, facts = history.run.problem, [step_fact(now)]
    on_cards = len(problem.variables) <= (MAX_ON_CARD if len(problem.x) > 1 else 2)
    hides_y = problem.y and not on_cards
    if isinstance(event, SearchBegun) and history.run.options.round_bounds:
        facts.append(rounding_fact(problem, history.sense))
    elif hides_y and isinstance(event, Tested) and event.improved:
        facts.append(f"★ has {assignments_within(problem, problem.y, event.improved.y, MAX_LINE - 24)}")
    elif hides_y and isinstance(event, Bounded | Chosen):
        nodes = event.nodes if isinstance(event, Bounded) else (event.node,)
        solved = [node for node in nodes if is_finite(node.bound)]
        room = (MAX_LINE - 16) // max(len(solved), 1) - 7
        facts += [f"{m(node)}: {assignments_within(problem, problem.y, node.y or (), room)}" for node in solved]
    return tuple(facts)


def _deleted(history: History, event: Deleted, now: SearchState) -> Wording | Text:
    sense = history.sense
    beaten = [node for node in event.nodes if history.timelines[node.number].reason == "bound"]
    earlier = [
        f"{m(x)} ({why})" for x in event.nodes if (why := history.reason_word(history.timelines[x.number])) != "bound"
    ]
    leave = ""
    if earlier:
        leave = (
            f"{listed(earlier)} {'has closed, and leaves' if len(earlier) == 1 else 'have closed, and leave'} the list."
        )
    if beaten:
        return Wording(_closed_by_bound(history, event, beaten), (leave,))
    if not now.open_count:
        return f"{leave} No rectangle is open."
    if event.gamma == INF:
        which = m(now.lowest_open[0]) if now.open_count == 1 else "every open rectangle"
        return sentences(leave, f"There is no best point yet to hold a bound against, so {which} stays.")
    worst = now.highest_open[-1]
    bound = mu(sense, worst) if now.open_count == 1 else f"Even the {sense.worst} open bound, {mu(sense, worst)},"
    rounded = event.rounded(worst)
    also = f", and so is ${sense.num(rounded)}$, to which it rounds" if rounded != worst.bound else ""
    then = f"{m(worst)} may hold a better point, and stays" if now.open_count == 1 else "Each may hold a better point"
    stays = f"{bound} is {sense.better} $γ = {sense.num(event.gamma)}${also}. {then}."
    return first_fitting(sentences(leave, stays), stays)


def _closed_by_bound(history: History, event: Deleted, beaten: list[Node]) -> Text:
    sense, gamma = history.sense, f"$γ = {history.sense.num(event.gamma)}$"
    names = listed(map(m, beaten[:MAX_NAMED]), len(beaten))
    closes = f"{names} {'closes by its bound' if len(beaten) == 1 else 'close by their bounds'}."
    if by_rounding := [node for node in beaten if node.bound < event.gamma]:
        node, values = by_rounding[0], values_taken(history.run.problem, sense)
        rounds = f"{mu(sense, node)} rounds {sense.rounding} to ${sense.num(event.rounded(node))}$"
        others = " Nor can the rest." if len(beaten) > 1 else ""
        told = f"{rounds}, which cannot beat {gamma}.{others} {closes}"
        return first_fitting(f"The objective takes only {values}, so {told}", told)
    verb, them = ("is", "it") if len(beaten) == 1 else ("are", "them")
    so = f"{verb} not {sense.better} {gamma}, so nothing in {them} can beat the best point so far. {closes}"
    bounds = (listed((mu(sense, node) for node in beaten[:most]), len(beaten)) for most in (MAX_NAMED, 1))
    return first_fitting(*(f"{each} {so}" for each in bounds))


def _chosen(history: History, rules: RuleRecords, node: Node, now: SearchState) -> Text:
    sense = history.sense
    if not is_finite(node.bound):
        which = "the only open rectangle" if now.open_count == 1 else f"one of the {now.open_count:,} open rectangles"
        return f"Take {m(node)}, {which}. Its relaxation is unbounded, so any feasible point in it settles (P)."
    if now.open_count == 1:
        bound, only = sense.num_and_decimal(node.bound), f"{m(node)} is the only open rectangle, so take it."
        if not now.incumbent:
            return f"{only} Nothing in it is {sense.better} its bound, ${bound}$, but it may hold a feasible point."
        return f"{only} Its bound, ${bound}$, leaves room for a better point than $γ = {sense.num(now.gamma)}$."
    words = f"Of the {now.open_count:,} open rectangles, {rules.select.sentence(sense, node)}."
    return with_remarks(words, _tie(history, node, now))


def _tie(history: History, node: Node, now: SearchState) -> Text:
    selection = history.run.options.selection
    if not isinstance(selection, Lowest):
        return ""
    tied = [x for x in now.lowest_open if x is not node and selection.priority(x) == selection.priority(node)]
    return f"{m(tied[0])} ties, but was made later." if tied else ""


def _divided(problem: Problem, rules: RuleRecords, event: Divided) -> Text:
    node, split = event.node, event.split
    assert node.t is not None
    lower, upper = (half_words(problem, split, half) for half in (True, False))
    halves = f"Split into ${lower}$ and ${upper}$"
    if split.at < node.t[split.axis] < split.at + 1:
        why = "both halves lose this $t$, and neither loses an integer point"
    else:
        why = (
            f"no integer point is lost, but $t$ stays in the {'first' if node.t[split.axis] <= split.at else 'second'}"
        )
    reason = rules.split.sentence(problem, node, split)
    worked = sentences(reason, rules.split.working(node, split))
    return first_fitting(f"{worked} {halves}: {why}.", f"{reason} {halves}: {why}.", f"{reason} {halves}.")


def _updated(history: History, event: Updated, now: SearchState) -> Text:
    sense = history.sense
    left = listed(map(m, sorted(now.lowest_open, key=lambda node: node.number)))
    if now.open_count > MAX_NAMED:
        left = count(now.open_count, "rectangle")
    are_open = f"{left} {'is' if now.open_count == 1 else 'are'} open" if now.open_count else "nothing is open"
    if set(now.lowest_open) == set(event.halves):
        are_open = "both are open"
    words = f"{listed(map(m, event.halves))} take the place of {m(event.node)}, and {are_open}."
    if not now.open_count or not is_finite(now.lowest):
        return words
    limit = f"${sense.num_and_decimal(now.lowest)}$, the {sense.best} open bound"
    if not now.incumbent:
        return f"{words} No feasible point is {sense.better} {limit}."
    if now.lowest == now.gamma:
        return f"{words} The next step holds the open bounds against $γ = {sense.num(now.gamma)}$."
    gamma = f"$γ = {sense.num(now.gamma)}$"
    return f"{words} The {sense.optimum} is {sense.at_worst} {gamma}, and {sense.at_best} {limit}."
