"""Algorithm 2 in words: a Step for each event."""

from collections.abc import Iterator
from typing import assert_never

from parambb.analysis.highs import Verdict
from parambb.model import INF, Problem, is_finite
from parambb.solver import Options
from parambb.solver.enclosure import Enclosure
from parambb.solver.node import Node
from parambb.solver.rules import SELECTIONS, SPLITS
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided, SearchBegun, Stopped, Tested, Updated
from parambb.story import pseudocode
from parambb.story.enclosure import enclosure_words
from parambb.story.history import History, SearchState, Timeline
from parambb.story.naming import axis_name, m, min_form, mu, origin, side_of
from parambb.story.outcome import outcome_facts, outcome_words
from parambb.story.search_questions import (
    does_gamma_improve,
    first_fraction,
    split_reason,
    where_is_it_split,
    which_go,
    which_is_chosen,
)
from parambb.story.step import Question, Step
from parambb.story.text import MAX_LISTED, Text, box, count, listed, num, vector


def search_steps(history: History, verdict: Verdict | None = None) -> Iterator[Step]:
    run = history.run
    problem, options = run.problem, run.options
    listing = pseudocode.algorithm_2(options)
    for index, event in enumerate(run.events):
        before, now = history.states[max(index - 1, 0)], history.states[index]
        question: Question | None = None
        about: Node | None = None
        facts = state_facts(now)
        match event:
            case SearchBegun():
                line, words = 0, _begun(problem, event, run.enclosure)
            case Deleted():
                line, words, question = 1, _deleted(event, now), which_go(event, before)
            case Chosen():
                line, words, about = 2, _chosen(event, now, options), event.node
                if isinstance(options.select, str):
                    question = which_is_chosen(event, before, options.select)
            case Divided():
                line, words, about = 3, _divided(problem, event, options), event.node
                if isinstance(options.split, str):
                    question = where_is_it_split(problem, event, options.split)
            case Bounded():
                line, words, about = 0 if event.k is None else 4, _bounded(problem, event, options), event.nodes[0]
            case Tested():
                line, words = 0 if event.k is None else 5, _tested(problem, event, now)
                question, about = does_gamma_improve(problem, event), event.improved.node if event.improved else None
            case Updated():
                line, words = 6, _updated(event, now)
            case Stopped():
                words, facts = outcome_words(run), outcome_facts(run, verdict)
                line = 0 if not event.rectangles else 5 if event.status == "unbounded" else 2
            case _:
                assert_never(event)
        landmark = isinstance(event, Deleted | Stopped)
        yield Step(listing, line, words.strip(), facts, question, landmark, about.number if about else None)


def state_facts(now: SearchState) -> tuple[Text, ...]:
    facts = ["Initial step" if now.k is None else f"Step $k = {now.k}$", f"$γ = {num(now.gamma)}$"]
    if now.rectangles:
        shown = [f"{m(node)} (${num(node.bound)}$)" for node in now.lowest_open[:3]]
        facts.append(f"Open: {listed(shown, now.open_count) or 'none'}")
    return tuple(facts)


def node_words(problem: Problem, node: Node) -> Text:
    """What is known of a rectangle once it is bounded."""
    source = f" is the part of {m(node.parent)} with ${origin(problem, node)}$" if node.parent else " is $H$"
    point = f", with $t = {vector(node.t)}$" if node.t else ": no point in it is feasible" if node.t is None else ""
    return f"${m(node)} = {box(node.rectangle, MAX_LISTED)}${source}. {mu(node)}{point}."


def fate_words(problem: Problem, timeline: Timeline) -> Text:
    """What became of a rectangle in the end."""
    if timeline.deletion:
        why = "empty" if timeline.node.bound == INF else f"$μ ≥ γ = {num(timeline.deletion.gamma)}$"
        return f"Deleted in step {timeline.deletion.k}: {why}."
    if timeline.halves:
        return f"Split at ${origin(problem, timeline.halves[0])}$."
    return "Unbounded." if timeline.node.bound == -INF and timeline.starred < timeline.deleted else "Still open."


def _begun(problem: Problem, event: SearchBegun, enclosure: Enclosure) -> Text:
    if event.incumbent:
        gamma = f"The given point is feasible, so the best value so far is $γ = {num(event.incumbent.value)}$."
    elif enclosure.point:  # it served to find H, and is no incumbent
        gamma = "The search itself starts from $γ = +∞$."
    else:
        gamma = "The best value of the objective $f$ so far starts as $γ = +∞$."
    return f"{enclosure_words(problem, enclosure)} {gamma} {min_form(problem)}"


def _deleted(event: Deleted, now: SearchState) -> Text:
    gamma = f"$γ = {num(event.gamma)}$"
    if not event.nodes:
        if event.gamma == INF:
            return (
                "The search has no feasible point yet: $γ = +∞$, and only an empty rectangle could go. There is none."
            )
        highest = now.highest_open[-1]
        if now.open_count == 1:
            return f"{mu(highest)} is below {gamma}. {m(highest)} may hold a better point, so it stays."
        return f"Even the highest bound, {mu(highest)}, is below {gamma}. Each may hold a better point, so none goes."
    empty = [node for node in event.nodes if node.bound == INF]
    beaten = [node for node in event.nodes if node.bound != INF]
    words = []
    if beaten:
        bounds = listed(map(mu, beaten[:4]), len(beaten))
        verb, them = ("is", "it") if len(beaten) == 1 else ("are", "them")
        words.append(f"{bounds} {verb} at least {gamma}, so nothing in {them} can beat the best point so far.")
    if empty:
        words.append(f"{listed(map(m, empty))} {'holds' if len(empty) == 1 else 'hold'} no feasible point.")
    return " ".join([*words, f"Delete {listed(map(m, event.nodes[:4]), len(event.nodes))}."])


def _chosen(event: Chosen, now: SearchState, options: Options) -> Text:
    node, rule = event.node, options.select
    if now.open_count == 1:
        return (
            f"{m(node)} is the only rectangle left, so take it. "
            f"Its bound ${num(node.bound)}$ is below $γ$: it may hold a better point."
        )
    if not isinstance(rule, str):
        return f"Of the {now.open_count} open rectangles, the choice is {m(node)}, with {mu(node)}."
    if rule != "best-bound":
        which = "deepest" if rule == "depth-first" else "shallowest"
        return (
            f"Of the {now.open_count} open rectangles take the {which}, whatever its bound: {m(node)}, at depth "
            f"{node.depth}. Among equals, the one made first."
        )
    priority = SELECTIONS[rule].priority
    tied = [other for other in now.lowest_open if other is not node and priority(other) == priority(node)]
    return (
        f"Of the {now.open_count} open rectangles, {m(node)} has the lowest bound, ${num(node.bound)}$, so it leaves "
        "the most room for a better point. Take it."
        + (f" {m(tied[0])} ties with it, but was made later." if tied else "")
    )


def _divided(problem: Problem, event: Divided, options: Options) -> Text:
    node, split, rule = event.node, event.split, options.split
    words = f"Split ${m(node)} = {box(node.rectangle)}$. "
    if isinstance(rule, str):
        words += split_reason(problem, node, split, rule) + " "
        if len(ties := SPLITS[rule].ties(problem, node)) > 1:
            words += f"(${axis_name(problem, ties[1].axis)}$ ties; the first wins.) "
    lower, upper = (side_of(problem, split, half) for half in (True, False))
    return words + f"The halves ${lower}$ and ${upper}$ lose no integer point."


def _bounded(problem: Problem, event: Bounded, options: Options) -> Text:
    how = {"published": "Algorithm 1", "cost-gap": "The cost-gap bound (ours)", "tien-muu": "The Tien–Muu bound"}
    words = []
    for node in event.nodes:
        which = f"{m(node)} (${origin(problem, node)}$)" if node.parent else "$M₀ = H$"
        if node.t is None:
            words.append(f"{which} has no feasible point, even with fractions: {mu(node)}.")
        elif node.parent and node.t == node.parent.t and options.bound == "published":
            words.append(f"{which} still holds its parent's $t$, and keeps the bound ${num(node.bound)}$.")
        else:
            words.append(f"{which} gets {mu(node)}" + (f", with $t = {vector(node.t)}$." if node.t else "."))
    if event.k is None and is_finite(bound := event.nodes[0].bound):
        if problem.x:
            at_zero = options.bound == "tien-muu"
            words.append("That $t$ solves $Q₁$ at $λ = 0$." if at_zero else "That $t$ is the LP's value of $x$.")
        words.append(f"No feasible point has $f$ below ${num(bound)}$.")
    elif event.k is None and bound == -INF:
        known = event.nodes[0].gamma < INF
        why = "as it has a feasible point" if known else "if it has a feasible point: search for one"
        words.append(f"The relaxation is unbounded. So is (P), {why}.")
    lead = "bounds both halves" if len(event.nodes) == 2 else "is applied to the whole rectangle"
    return " ".join([f"{how[options.bound]} {lead}.", *words])


def _tested(problem: Problem, event: Tested, now: SearchState) -> Text:
    if best := event.improved:
        assert best.node
        found = f"On the walk for {m(best.node)} (Remark 4)" if best.on_walk else f"In {m(best.node)}"
        point = f"$t = {vector(best.x)}$ is integer" if problem.x else "nothing needs to be integer"
        beats = "The search had none before" if event.gamma == INF else f"That beats ${num(event.gamma)}$"
        words = f"{found}, {point}, so this is a feasible point, with $f = {num(best.value)}$. "
        words += f"{beats}, so $γ = {num(best.value)}$."
        if is_finite(now.lowest) and now.lowest < best.value:
            words += f" The least $f$ lies between ${num(now.lowest)}$ and ${num(best.value)}$."
        return words
    stays = f"$γ$ stays ${num(event.gamma)}$."
    if event.points:
        met = min(event.points, key=lambda point: point.value)
        point = f"$t = {vector(met.x)}$ is integer and" if problem.x else "The LP's solution is"
        return f"{point} feasible, but its $f = {num(met.value)}$ is no better. {stays}"
    if all(node.t is None for node in event.nodes):
        return f"With no feasible point in {listed(map(m, event.nodes))}, there is no $t$ to test. {stays}"
    flaws = [_fraction_in(problem, node) for node in event.nodes]
    return f"Only an integer $t$ gives a feasible point, but {listed(flaws)}. {stays}"


def _fraction_in(problem: Problem, node: Node) -> Text:
    if node.t is None:
        return f"{m(node)} has no $t$ at all"
    return f"the $t$ of {m(node)} has {first_fraction(problem, node.t)}"


def _updated(event: Updated, now: SearchState) -> Text:
    least = f"The least $f$ is at least ${num(now.lowest)}$" + f" and at most ${num(now.gamma)}$" * bool(now.incumbent)
    if now.lowest == -INF:
        least = "There is no finite bound yet"
    elif now.lowest == now.gamma:
        least = "No bound among them is below $γ$"
    return (
        f"{listed(map(m, event.halves))} take the place of {m(event.node)}, so the list holds "
        f"{count(now.open_count, 'rectangle')}. {least}. Go to step $k = {event.k + 1}$."
    )
