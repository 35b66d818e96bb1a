"""The gap as a number line: where the optimum can still lie, between γ and the best bound."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from parambb.model import INF, Extended, is_finite
from parambb.story.history import History, SearchState
from parambb.story.sense import Sense
from parambb.story.text import Text, brief

MARGIN = 0.14  # of the line, beyond the first values on each side
LEAST_GAP = 0.06  # of the line: two different values never look like one


class GapEnd(NamedTuple):
    """One end of the stretch that holds the optimum."""

    kind: Literal["best", "bound", "none"]  # none: the stretch runs off the line
    at: float  # from 0 to 1
    words: Text


class NumberLine(NamedTuple):
    since: int
    title: Text
    ends: tuple[GapEnd, ...]  # from left to right; one if the gap has closed, and none if there is no optimum


def number_lines(history: History) -> Iterator[NumberLine]:
    """One for each step at which it changes. The scale is the first bound's and the first γ's, so both move inward."""
    first_bound: Extended = -INF
    first_gamma: Extended = INF
    last = None
    for step, state in enumerate(history.states):
        status = history.run.end.status if step == history.length - 1 else None
        if (now := (state.lowest, state.gamma, status)) == last:
            continue
        last = now
        if not is_finite(first_bound):
            first_bound = state.lowest
        if not is_finite(first_gamma):
            first_gamma = state.gamma
        if status == "unbounded":
            yield NumberLine(step, f"There is no {history.sense.optimum}", ())
        elif status == "infeasible" or state.lowest == INF:
            yield NumberLine(step, "No feasible point", ())
        else:
            yield _line(step, history.sense, state, first_bound, first_gamma)


def _line(step: int, sense: Sense, state: SearchState, first_bound: Extended, first_gamma: Extended) -> NumberLine:
    """Laid out for f, with the bound on the left, and turned round for a maximum."""
    bound, gamma = state.lowest, state.gamma
    left, right = (_share(value, first_bound, first_gamma) for value in (bound, gamma))
    best = (
        GapEnd("best", right, f"γ = {brief(sense.value(gamma))}") if state.incumbent else GapEnd("none", 1, "no γ yet")
    )
    if bound == gamma:
        title, ends = f"The {sense.optimum} is {brief(sense.value(gamma))}", [best._replace(words="no gap")]
    else:
        at = min(left, best.at - LEAST_GAP)
        other = GapEnd("bound", at, brief(sense.value(bound))) if is_finite(bound) else GapEnd("none", 0, "no bound")
        title, ends = f"{'The' if state.incumbent else 'Any'} {sense.optimum} lies here", [other, best]
    told = (end._replace(at=sense.mirrored(end.at)) for end in ends)
    return NumberLine(step, title, tuple(sorted(told, key=lambda end: end.at)))


def _share(value: Extended, low: Extended, high: Extended) -> float:
    if not is_finite(low) or not is_finite(high) or not is_finite(value):
        return MARGIN if value < high else 1 - MARGIN
    return MARGIN + (1 - 2 * MARGIN) * float((value - low) / (high - low)) if low < high else 0.5
