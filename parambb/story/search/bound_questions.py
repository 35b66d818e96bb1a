"""Questions that are answered with a value of the objective: a rectangle's bound, and the new γ."""

from collections.abc import Iterator, Sequence

from parambb.model import INF, Extended, Problem, Q, Vector, ceil, dot, floor, is_integer
from parambb.solver.node import Node
from parambb.solver.search_events import Tested
from parambb.story.naming import m, value_at
from parambb.story.room import MAX_PROMPT, fits
from parambb.story.sense import Sense
from parambb.story.step import Blank, Question
from parambb.story.text import MAX_LISTED, Text, are_short, box, listed, name, num, operand, vector

BOUND, GAMMA = "the bound", "the new $γ$"


def form_note(problem: Problem, sense: Sense) -> Text:
    """For a prompt, where the numbers asked for are not those of the problem in view."""
    return "" if sense == Sense.own(problem) else ", in the paper's min form"


def lp_value_question(problem: Problem, sense: Sense, node: Node) -> Question | None:
    if node.t is None or node.y is None or not _can_be_valued(problem, node.t, node.y):
        return None
    mistakes = list(_usual_errors(problem, sense, node.t, node.y))
    for rounded in floor, ceil:
        whole = problem.f(problem.point([Q(rounded(t)) for t in node.t], node.y))
        mistakes.append((sense.value(whole), "That is with $t$ rounded. The bound keeps the fractions."))
        mistakes.append((Q(rounded(Q(sense.value(node.bound)))), "Do not round it: give the LP's own value."))
    if node.parent:
        mistakes.append((sense.value(node.parent.bound), f"That is the bound of {m(node.parent)}. Use the new $t$."))
    return Question(
        BOUND,
        f"The LP on {m(node)} has the solution {_solution(problem, node)}. "
        f"What is its bound{form_note(problem, sense)}?",
        blanks=(Blank(f"$μ({m(node)}) =$", sense.value(node.bound), mistakes),),
        why=f"It is the objective at that point: {_worked(problem, sense, node.t, node.y)}.",
        hint="Put the point into the objective, fractions and all.",
    )


def tien_muu_question(problem: Problem, sense: Sense, node: Node) -> Question | None:
    if node.t is None or node.y is None or not 0 < len(node.t) <= 4:
        return None
    best, worst = (tuple(map(Q, x(problem.c))) for x in (node.rectangle.cheapest_corner, node.rectangle.dearest_corner))
    if not _can_be_valued(problem, best, node.y) or not are_short(*node.t):
        return None
    mistakes = [
        (sense.value(value_at(problem, node)), "That is the value at $t$. This bound puts $x$ at a corner."),
        (sense.value(problem.f(problem.point(worst, node.y))), "That is the rectangle's worst corner."),
        *_usual_errors(problem, sense, best, node.y),
    ]
    return Question(
        BOUND,
        f"On ${m(node)} = {box(node.rectangle)}$, $Q₁$ at $λ = 0$ gives {_solution(problem, node)}. "
        f"What is the Tien–Muu bound{form_note(problem, sense)}?",
        blanks=(Blank(f"$μ({m(node)}) =$", sense.value(node.bound), mistakes),),
        why=f"It takes $x$ at the best corner, ${vector(best)}$: {_worked(problem, sense, best, node.y)}.",
        hint="Put $x$ at the corner that is best for the objective, feasible or not.",
    )


def gamma_question(problem: Problem, sense: Sense, event: Tested) -> Question | None:
    """Asked before the rectangles are bounded: afterwards the answer is on a card."""
    best, solved = event.improved, [node for node in event.nodes if node.t]
    if best is None or best.on_walk or not _can_be_valued(problem, best.x, best.y):
        return None
    if not solved or not all(are_short(*(node.t or ()), *(node.y or ())) for node in solved):
        return None
    mistakes = [(sense.value(event.gamma), "There is a feasible point here that beats that.")]
    for node in solved:
        flaw = "the other point is better" if is_integer(node.t or ()) else "its $t$ is not integer"
        mistakes.append((sense.value(value_at(problem, node)), f"That is the value in {m(node)}, but {flaw}."))
    given = "; ".join(f"{m(node)} gives {_solution(problem, node, is_integer(node.t or ()))}" for node in solved)
    so_far = "There is no best point yet." if event.gamma == INF else f"So far $γ = {sense.num(event.gamma)}$."
    return Question(
        GAMMA,
        f"{so_far} {given}. What is $γ$ next{form_note(problem, sense)}?",
        blanks=(Blank("$γ =$", sense.value(best.value), [*mistakes, *_usual_errors(problem, sense, best.x, best.y)]),),
        why=f"$t = {vector(best.x)}$ is integer, and the best so far: {_worked(problem, sense, best.x, best.y)}.",
        hint="$γ$ is the objective's value at the best point whose $t$ is integer.",
    )


def _can_be_valued(problem: Problem, t: Vector, y: Vector) -> bool:
    """By hand, from the screen, and not by copying one of the point's entries."""
    point = problem.point(t, y)
    values = problem.f(point), problem.own_sense(problem.f(point))
    exact = are_short(*point, *problem.costs, problem.constant, *values)
    return len(point) <= MAX_LISTED and exact and not any(value in point for value in values)


def _solution(problem: Problem, node: Node, with_y: bool = True) -> Text:
    assert node.t is not None and node.y is not None
    parts = [f"$t = {vector(node.t)}$"] if node.t else []
    if with_y:
        parts += [f"${name(problem.variables[j].name)} = {num(y)}$" for j, y in zip(problem.y, node.y, strict=True)]
    return listed(parts)


def _usual_errors(problem: Problem, sense: Sense, t: Vector, y: Vector) -> Iterator[tuple[Extended, Text]]:
    f = problem.f(problem.point(t, y))
    if sense != Sense.own(problem):
        yield problem.own_sense(f), "That is your objective's value. The paper's $f$ is minimised, with no constant."
    if sense.constant:
        yield sense.value(f) - sense.constant, f"The objective also has the constant ${num(sense.constant)}$."
    yield -sense.value(f), f"Mind the sign: this is told as a {sense.optimum}."
    if y:
        yield sense.value(dot(problem.c, t)), "That leaves out the continuous variables."
    if len(t) == 2:
        yield sense.value(problem.f(problem.point(t[::-1], y))), "The two entries are the other way round."


def _worked(problem: Problem, sense: Sense, t: Sequence[Q], y: Sequence[Q]) -> Text:
    """The objective at a point, term by term if there is room."""
    point, total = problem.point(t, y), ""
    terms = [(cost, f"·{operand(x)}") for cost, x in zip(sense.costs(problem.costs), point, strict=True) if cost and x]
    for cost, factor in [*terms, (sense.constant, "")]:
        if cost:
            total += f" {'−' if cost < 0 else '+'} {num(abs(cost))}{factor}" if total else f"{num(cost)}{factor}"
    value = sense.num(problem.f(point))
    return f"${total} = {value}$" if terms and fits(total, MAX_PROMPT // 3) else f"${value}$"
