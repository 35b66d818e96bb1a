"""Algorithm 1's result in words: the bound in both forms, λ*, and the triple (x, t, y)."""

from collections.abc import Iterator

from parambb.model import INF, ONE, is_finite
from parambb.solver.parametric import Piece
from parambb.story.naming import point
from parambb.story.room import first_fitting
from parambb.story.sense import Sense
from parambb.story.text import Text, count, line, num, vector
from parambb.story.walk.ratios import WAY
from parambb.story.walk.states import WalkState
from parambb.story.walk.wording import Names


def ended(names: Names, state: WalkState) -> Text:
    if not is_finite(names.run.bound):
        return _infinite(names, state)
    why, briefly = _remark(names, state)
    return first_fitting(*(f"{result} {rest}".strip() for result in _results(names) for rest in (why, briefly, "")))


def all_traced(names: Names, piece: Piece, state: WalkState) -> Text:
    """The last piece of μ1, and the result once more."""
    ray = f"{WAY[piece.side].title()} of {names.at(piece.start)}, $μ₁ = {line(piece.w, piece.s)}$ for ever"
    if not is_finite(names.run.bound):
        return first_fitting(f"{ray}. {_infinite(names, state)}", _infinite(names, state))
    found = count(len({each.s for each in state.pieces}) - 1, "breakpoint")
    openings = f"{ray}. That is all of $μ₁$, with {found}. The bound is still", f"{ray}. Still"
    return first_fitting(
        *(f"{opening} {result}" for result in _results(names) for opening in openings), *_results(names)
    )


def _results(names: Names) -> Iterator[Text]:
    """The whole result, and then shorter ways to say it."""
    run, result, sense = names.run, names.run.result, Sense.own(names.run.problem)
    assert result
    bound = f"$μ({names.rectangle}) = {num(run.bound)}$"
    where = "" if run.name == "H" else f" in ${names.rectangle}$"
    own = "" if sense.is_paper else f" So your {sense.optimum}{where} is {sense.at_best} ${sense.num(run.bound)}$."
    triple = [f"$x = {vector(result.x)}$"] if result.x else []
    triple += [f"$t = {point(run.problem, result.t)}$"] if result.t else []
    triple += [f"$y = {vector(result.y)}$"] if result.y else []
    at = f"at $λ* = {num(result.lam)}$"
    yield f"{bound}, {at} with {', '.join(triple)}.{own}"
    yield f"{bound}, {at}.{own}"


def _remark(names: Names, state: WalkState) -> tuple[Text, Text]:
    """What the bound is worth: in full, and briefly."""
    run, first = names.run, state.stops[0].mu
    if state.sides:
        low, high = (num(state.side_bound(begun.side)) for begun in state.sides)
        compared = "beats" if run.bound > first else "equals"
        smaller = f"It is the smaller of ${low}$ and ${high}$"
        return (
            f"{smaller}, and {compared} the Land–Doig bound ${num(first)}$. This bound is ours.",
            f"{smaller} (ours).",
        )
    if run.result and run.result.cut_short:
        return "The walk was cut short, but every value of $μ$ is a valid bound.", "The walk was cut short."
    if run.gap:
        return "With no gap to use, the cost-gap bound (ours) is the Land–Doig bound.", "There was no gap to use."
    named = "This is the Land–Doig bound"
    if run.start == ONE:
        return f"{named}: every slope of $μ₁$ lies between $d₁$ and $d₂$, so Start a) always applies.", f"{named}."
    return f"{named}, where every climb ends. This one began at ${num(first)}$.", f"{named}."


def _infinite(names: Names, state: WalkState) -> Text:
    result = f"$μ({names.rectangle}) = {num(names.run.bound)}$"
    if state.sides:
        return (
            f"Both sides rise for ever, so {result}. The LP has points, but none at a cost that an integer $x$ can "
            f"have. So ${names.rectangle}$ holds no feasible point. This bound is ours, not the paper's."
        )
    if names.run.bound == INF:
        return f"{result}: the rectangle holds no feasible point, and a search would close it as infeasible."
    return f"{result}: there is no finite bound. If the rectangle holds a feasible point, (P) is unbounded."
