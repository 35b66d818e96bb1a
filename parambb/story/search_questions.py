"""What the class is asked before a step of Algorithm 2. Every tied answer is right."""

from parambb.model import INF, Problem, Rectangle, Split, Vector, floor, is_integer
from parambb.solver.node import Node
from parambb.solver.rules import SELECTIONS, SPLITS, adaptive_corners
from parambb.solver.search_events import Chosen, Deleted, Divided, Tested
from parambb.story.history import SearchState
from parambb.story.naming import axis_name, m, mu, side_of
from parambb.story.step import Choice, Question
from parambb.story.text import MAX_LISTED, Text, box, listed, num, vector


def which_go(event: Deleted, before: SearchState) -> Question | None:
    if event.gamma == INF and not event.nodes:
        return None
    nodes = sorted({*before.lowest_open[:2], *before.highest_open[-4:]}, key=lambda node: node.number)
    choices = []
    for node in nodes:
        goes = node.bound >= event.gamma
        why = f"{m(node)} {'goes' if goes else 'stays'}: ${num(node.bound)} {'≥' if goes else '<'} {num(event.gamma)}$."
        choices.append(Choice(f"{m(node)}: ${num(node.bound)}$", goes, why, node.number))
    return Question("step a)", f"$γ = {num(event.gamma)}$. Which are deleted?", tuple(choices), choose_all=True)


def which_is_chosen(event: Chosen, before: SearchState, rule: str) -> Question | None:
    if before.open_count < 2:
        return None
    priority, chosen = SELECTIONS[rule].priority, event.node

    def measure(node: Node) -> Text:
        return mu(node) if rule == "best-bound" else f"{m(node)} is at depth {node.depth}"

    nodes = sorted({chosen, *before.lowest_open[:3], *before.highest_open[-2:]}, key=lambda node: node.number)
    choices = []
    for node in nodes:
        right = priority(node) == priority(chosen)
        why = "" if right else f"{measure(node)}, but {measure(chosen)}."
        choices.append(Choice(f"{m(node)}: ${num(node.bound)}$", right, why, node.number))
    return Question("one", f"Which of these does the {rule} rule take next?", tuple(choices))


def split_reason(problem: Problem, node: Node, split: Split, rule: str) -> Text:
    """Why a rule cuts where it does."""
    assert node.t is not None
    j, variable = split.axis, f"${axis_name(problem, split.axis)}$"
    if rule == "adaptive":
        x, t_hat = adaptive_corners(problem, node)
        return (
            f"The cheapest corner is $w¹ = {vector(x)}$, and rounding $t$ away from it gives ${vector(t_hat)}$. "
            f"{f'They differ most in {variable}, so cut' if len(x) > 1 else 'Cut'} halfway "
            f"between ${num(x[j])}$ and ${num(t_hat[j])}$."
        )
    if rule == "most-fractional" and not is_integer(node.t):
        return f"In $t$, {variable} is ${num(node.t[j])}$, the furthest from a whole number, so cut that value out."
    u, v = node.rectangle.lower[j], node.rectangle.upper[j]
    return (
        ("As $t$ is integer, the edges decide. " if rule == "most-fractional" else "")
        + f"The longest edge is along {variable}, from ${num(u)}$ to ${num(v)}$. "
        f"Halve it: ${num(u)} + ⌊{num(v - u)}/2⌋ = {num(split.at)}$."
    )


def where_is_it_split(problem: Problem, event: Divided, rule: str) -> Question | None:
    node, rectangle = event.node, event.node.rectangle
    assert node.t is not None
    right = SPLITS[rule].ties(problem, node)
    others = [Split(event.split.axis, event.split.at + 1)]
    for j, (u, v) in enumerate(zip(rectangle.lower, rectangle.upper, strict=True)):
        others += [Split(j, (u + v) // 2), Split(j, floor(node.t[j]))]
    wrong = [
        s for s in dict.fromkeys(others) if s not in right and rectangle.lower[s.axis] <= s.at < rectangle.upper[s.axis]
    ]
    if not wrong:
        return None
    if len(node.t) <= MAX_LISTED:
        offered = sorted(right[:3] + wrong[:3])
        given = f"${m(node)} = {box(rectangle, MAX_LISTED)}$ has $t = {vector(node.t)}$"
    else:  # too many axes to write out, so give those of the choices
        offered = sorted(right[:1] + wrong[:2])
        axes = sorted({split.axis for split in offered})
        edges = Rectangle(tuple(rectangle.lower[j] for j in axes), tuple(rectangle.upper[j] for j in axes))
        along = listed(f"${axis_name(problem, j)}$" for j in axes)
        given = f"Along {along}, {m(node)} is ${box(edges)}$ and $t$ is ${vector([node.t[j] for j in axes])}$"
    return Question(
        "one",
        f"{given}. Which of these cuts does the {rule} rule make?",
        tuple(Choice(f"${side_of(problem, split, lower=True)}$", split in right, "") for split in offered),
        why=split_reason(problem, node, event.split, rule),
    )


def first_fraction(problem: Problem, t: Vector) -> Text:
    """The first entry of t that is not whole, by name."""
    axis = next(j for j, value in enumerate(t) if value.denominator != 1)
    return f"${axis_name(problem, axis)} = {num(t[axis])}$"


def _t_to_judge(problem: Problem, t: Vector) -> Text:
    """Where t is cut short, enough of the rest to tell whether it is integer."""
    if len(t) <= MAX_LISTED or not is_integer(t[:MAX_LISTED]):
        return f"$t = {vector(t)}$"
    return f"$t = {vector(t)}$ ({'all whole' if is_integer(t) else first_fraction(problem, t)})"


def does_gamma_improve(problem: Problem, event: Tested) -> Question | None:
    solved = [node for node in event.nodes if node.t]
    if not solved:
        return None
    given = [
        f"{m(node)} has {_t_to_judge(problem, node.t)} with $f = {num(problem.f(problem.point(node.t, node.y)))}$"
        for node in solved
        if node.t and node.y is not None
    ]
    if walked := [point for point in event.points if point.on_walk]:
        best = min(walked, key=lambda point: point.value)
        given.append(f"a walk met {_t_to_judge(problem, best.x)} with $f = {num(best.value)}$")
    if event.improved:
        why = f"$t = {vector(event.improved.x)}$ is integer, and ${num(event.improved.value)} < {num(event.gamma)}$."
    elif event.points:
        why = f"The best integer point has $f = {num(min(p.value for p in event.points))}$, which is not below $γ$."
    else:
        why = "Only an integer $t$ is feasible for (P), however low its $f$."
    choices = Choice("Yes", bool(event.improved), ""), Choice("No", not event.improved, "")
    return Question("one", f"{listed(given)}. So far $γ = {num(event.gamma)}$. Does it improve?", choices, why=why)
