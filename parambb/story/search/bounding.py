"""Steps d) and e) in words: what bounding a rectangle gives, and whether its t improves γ."""

from parambb.model import INF, Problem, is_finite, is_integer
from parambb.solver.binding import Binding, side_of
from parambb.solver.node import Incumbent, Node
from parambb.solver.search_events import Tested
from parambb.story.history import History
from parambb.story.naming import axis_name, first_fraction, integer_variables, m, origin, point
from parambb.story.room import Wording, first_fitting, sentences
from parambb.story.rules import BoundRule
from parambb.story.search.infeasibility import why_infeasible
from parambb.story.sense import Sense
from parambb.story.text import Text, listed, num


def root_wording(history: History, rule: BoundRule, root: Node) -> Wording:
    problem, sense = history.run.problem, history.sense
    if history.tightening:
        return Wording(_beats_the_relaxation(history, root, history.tightening))
    if history.run.enclosure.is_arbitrary:  # a row that only this H breaks would be no reason
        return Wording("$M₀ = H$ is infeasible, as any other rectangle would be: no point meets the constraints.")
    if root.bound == INF:
        return Wording(first_fitting(*(f"$M₀ = H$ is infeasible: {x}." for x in _why_no_point(problem, rule, root))))
    if root.bound == -INF:
        then = "as it has a feasible point" if root.gamma < INF else "if it has a feasible point: search for one"
        return Wording(f"On $M₀ = H$ the relaxation is unbounded. So is (P), {then}.")
    bound, start = sense.num(root.bound), "Allow fractions in $M₀ = H$" if problem.x else "Bound $M₀ = H$"
    core = first_fitting(f"{start}: {rule.sentence(problem, sense, root)}.", f"$μ(M₀) = {bound}$.")
    names = integer_variables(problem) if problem.x and problem.y else ""
    gloss = f"Here $t$ stands for ${names}$." if names not in ("", "x") else ""
    return Wording(core, (rule.why(problem, sense, root), f"So no feasible point is {sense.better} ${bound}$.", gloss))


def _beats_the_relaxation(history: History, root: Node, binding: Binding) -> Text:
    problem, sense = history.run.problem, history.sense
    plain = "The plain relaxation " + (f"reaches ${sense.num(binding.plain)}$" if binding.t else "is unbounded")
    where = f", at ${point(problem, binding.t)}$" if binding.t else ""
    how = "cut off" if history.run.enclosure.outward else "rounded inward to whole numbers"
    but = f"But $H$ is {how}, with {_sides(history, binding)}."
    if root.bound == INF:
        result = at = "That leaves no point that can be integer: $M₀$ is infeasible."
    elif root.bound != binding.held:
        held, bound = sense.num(binding.held), sense.num(root.bound)
        result = at = f"Its LP gives ${held}$, and the chosen bound is $μ(M₀) = {bound}$."
    else:
        result = f"So the bound is tighter: $μ(M₀) = {sense.num(root.bound)}$."
        at = f"{result[:-1]}, with $t = {point(problem, root.t or ())}$."
    return first_fitting(f"{plain}{where}. {but} {at}", f"{plain}. {but} {at}", f"{plain}. {but} {result}")


def _sides(history: History, binding: Binding) -> Text:
    h, problem = history.run.enclosure.h, history.run.problem
    assert h is not None
    return listed(
        f"${axis_name(problem, axis)} {'≤' if upper else '≥'} {num(side_of(h, (axis, upper)))}$"
        for axis, upper in binding.sides[:2]
    )


def halves_wording(history: History, rule: BoundRule, halves: tuple[Node, ...]) -> Wording:
    """Each half has a full and a short sentence. An artificial side of H that binds is always told."""
    (full_low, short_low), (full_high, short_high) = (_half(history, rule, half) for half in halves)
    binds = _binding_side(history, halves)
    bare = " ".join(_bare(history.sense, half) for half in halves)
    wordings = [(full_low, full_high), (short_low, full_high), (full_low, short_high), (short_low, short_high), (bare,)]
    words = first_fitting(*(sentences(*wording, binds) for wording in wordings))
    return Wording(words, (_compared(history, halves),))


def _half(history: History, rule: BoundRule, node: Node) -> tuple[Text, Text]:
    problem, sense = history.run.problem, history.sense
    adds = f"{m(node)} adds ${origin(problem, node)}$"
    if node.bound == INF:
        full, short = _why_no_point(problem, rule, node)
        return f"{m(node)} is infeasible: {full}.", f"{m(node)} is infeasible: {short}."
    if node.bound == -INF:
        return (f"{adds}: its relaxation is still unbounded.",) * 2
    short = f"{adds}: its bound is ${sense.num(node.bound)}$."
    if node.parent and (node.t, node.bound) == (node.parent.t, node.parent.bound):
        return f"{adds}, but still holds the $t$ of {m(node.parent)}, and keeps its ${sense.num(node.bound)}$.", short
    return f"{adds}: {rule.sentence(problem, sense, node)}.", short


def _bare(sense: Sense, node: Node) -> Text:
    if is_finite(node.bound):
        return f"$μ({m(node)}) = {sense.num(node.bound)}$."
    return f"{m(node)} is infeasible." if node.bound == INF else f"{m(node)} has no bound."


def _why_no_point(problem: Problem, rule: BoundRule, node: Node) -> tuple[Text, Text]:
    return why_infeasible(problem, node.rectangle) if node.t is None else (rule.no_point, rule.no_point)


def _binding_side(history: History, halves: tuple[Node, ...]) -> Text:
    """Under root=relaxation, where the search leaves the textbook's because H had to end somewhere."""
    if not history.run.enclosure.outward:
        return ""
    bound = [(half, binding) for half in halves if (binding := history.run.binding(half))]
    if not bound:
        return ""
    half, binding = bound[0]
    plain = f"reach ${history.sense.num(binding.plain)}$" if binding.t else "be unbounded"
    others = " It binds in the other half too." if len(bound) > 1 else ""
    return f"Cutting $H$ off at {_sides(history, binding)} binds in {m(half)}: its LP would {plain}.{others}"


def _compared(history: History, halves: tuple[Node, ...]) -> Text:
    sense, parent = history.sense, halves[0].parent
    bounds = [half.bound for half in halves if is_finite(half.bound)]
    if parent and len(bounds) == 2 and min(bounds) > parent.bound:
        return f"With fewer points, both are {sense.worse} ${sense.num(parent.bound)}$."
    return ""


def tested_wording(history: History, event: Tested) -> Wording:
    problem, sense = history.run.problem, history.sense
    own = [found for found in event.points if not found.on_walk and found is not event.improved]
    closed = [line for node in event.nodes if (line := history.timelines[node.number]).reason == "integer"]
    closes = ""
    if closed:
        names, reason = listed(m(line.node) for line in closed), history.reason_word(closed[0])
        closes = f"{names} {'closes' if len(closed) == 1 else 'close'} as {reason}."
    if best := event.improved:
        also = [f"{m(x.node)}'s $t$ is integer too, and worth ${sense.num(x.value)}$." for x in own if x.node]
        full, short = _improved(problem, sense, event, best)
        words = first_fitting(sentences(full, *also, closes), sentences(short, *also, closes), sentences(short, closes))
        return Wording(words, (_why_closed(history, event),))
    stays = "There is no best point yet." if event.gamma == INF else f"$γ$ stays ${sense.num(event.gamma)}$."
    if own:
        found = min(own, key=lambda found: found.value)
        worth = f"worth ${sense.num(found.value)}$, which does not beat $γ = {sense.num(event.gamma)}$."
        words = first_fitting(*(sentences(start, worth, closes) for start in _is_feasible(problem, found)))
        return Wording(words, (_why_closed(history, event),))
    solved = [node for node in event.nodes if node.bound < INF and node.t and not is_integer(node.t)]
    if not solved:
        verb = "is" if len(event.nodes) == 1 else "are"
        return Wording(f"{listed(map(m, event.nodes))} {verb} infeasible, so there is no $t$ to test. {stays}")
    flaws = listed(f"{m(node)} has {first_fraction(problem, node.t or ())}" for node in solved)
    return Wording(first_fitting(f"Only an integer $t$ is a feasible point, but {flaws}. {stays}"))


def _is_feasible(problem: Problem, found: Incumbent) -> tuple[Text, Text]:
    """The start of a sentence, full and short, that goes on with what the point is worth."""
    assert found.node
    if not problem.x:
        return ("Nothing needs to be integer, so the LP's solution is a feasible point,",) * 2
    place = f"On the walk for {m(found.node)} (Remark 4)," if found.on_walk else f"In {m(found.node)},"
    full = f"{place} $t = {point(problem, found.x)}$ is integer: a feasible point,"
    return full, f"{place} $t$ is integer: a feasible point,"


def _improved(problem: Problem, sense: Sense, event: Tested, best: Incumbent) -> tuple[Text, Text]:
    value = sense.num(best.value)
    if event.gamma == INF:
        then = f"There was no best point, so $γ = {value}$."
    else:
        then = f"That beats ${sense.num(event.gamma)}$, so $γ$ {sense.improves} to ${value}$."
    full, short = _is_feasible(problem, best)
    return f"{full} worth ${value}$. {then}", f"{short} worth ${value}$. {then}"


def _why_closed(history: History, event: Tested) -> Text:
    integer = [found.node for found in event.points if found.node and not found.on_walk]
    if unclosed := [node for node in integer if history.timelines[node.number].reason != "integer"]:
        return f"{m(unclosed[0])}'s $t$ falls short of its bound, so it may hold a better point."
    if len(integer) == 1:
        return "Nothing else in it can be better."
    return ""
