"""The ranges of Algorithm 1's axes. Each is fitted to what has been found, and is kept for as long as it serves."""

from collections.abc import Iterable, Sequence
from math import ceil, floor
from typing import NamedTuple

from parambb.figures.geometry import padded, real, round_step
from parambb.model import ONE, ZERO, Extended, Q, is_finite
from parambb.solver import WalkRun
from parambb.solver.parametric import Piece
from parambb.story.walk.states import WalkState

FEW_PIECES = 12  # with more, the view no longer closes in on each short one
SHORT_PIECE = 0.03  # as a share of the view
REACH = 5  # a breakpoint further off than so many widths of the others would squeeze them together


class Interval(NamedTuple):
    low: float
    high: float

    @classmethod
    def of(cls, values: Iterable[Extended | int]) -> "Interval":
        reals = list(map(real, values))
        return cls(min(reals), max(reals))

    @property
    def width(self) -> float:
        return self.high - self.low

    @property
    def is_point(self) -> bool:
        return self.width <= 1e-12 * abs(self.low)

    def padded(self, below: float, above: float) -> "Interval":
        return Interval(*padded(self, below, above))

    def holds(self, other: "Interval", below: float = 0, above: float = 0) -> bool:
        """Whether it holds another interval, with margins that are shares of its own width."""
        return self.low + below * self.width <= other.low and other.high <= self.high - above * self.width

    def at(self, share: float) -> float:
        return self.low + share * self.width


HOME = Interval(-0.34, 2.42)  # both classical bounds, and as much again on the right


def lambda_spans(states: Sequence[WalkState], start: Q) -> list[Interval]:
    if states[0].pieces:  # λ is being explored
        whole = _explored_span(states[0].pieces)
        lambdas = [Interval.of([state.lam or 0]) for state in states]
        return [whole if whole.holds(lam, 0.1, 0.03) else _grown(whole, lam, 0.17) for lam in lambdas]
    home = HOME if HOME.holds(Interval.of([start]), 0.1, 0.05) else Interval.of([0, 2, start]).padded(0.17, 0.17)
    spans = [home]
    for state in states:
        focus, least = _focus(state, state is states[-1])
        grown = _grown(spans[-1], focus, 0.5)
        choices = spans[-1], home, grown, _grown(home, focus, 0.17)
        fits = (span for span in choices if span.holds(focus, 0.1, 0.05) and focus.width >= least * span.width)
        room = 1.5 if least == SHORT_PIECE else 0.17
        spans.append(next(fits, None) or focus.padded(room, room))
    return spans[1:]


def explored_lambdas(run: WalkRun) -> list[Q]:
    """Every breakpoint, 0 and 1, and some thirty round values between."""
    span = _explored_span(run.pieces)
    step = Q(f"{round_step(span.width, 45):.0e}")
    grid = (step * k for k in range(ceil(span.at(0.101) / float(step)), floor(span.at(0.96) / float(step)) + 1))
    return sorted({ZERO, ONE, *run.breakpoints, *grid})


def _explored_span(pieces: Iterable[Piece]) -> Interval:
    return _overview((piece.end for piece in pieces if is_finite(piece.end)), [Q(3, 2)]).padded(0.2, 0.14)


def _overview(breakpoints: Iterable[Q], around: Iterable[Q]) -> Interval:
    """λ = 0 and 1, some given values, and the breakpoints that are not far from those."""
    span = first = Interval.of([0, 1, *around])
    lambdas = sorted(map(real, breakpoints), key=lambda lam: abs(lam - 1))
    for lam in lambdas:
        if len(lambdas) > FEW_PIECES:  # a long chain of them would lead ever further
            is_near = first.padded(2, 2).holds(Interval(lam, lam))
        else:
            is_near = span.padded(REACH, REACH).holds(Interval(lam, lam))
        if is_near:
            span = Interval.of([*span, lam])
    return span


def _focus(state: WalkState, is_last: bool) -> tuple[Interval, float]:
    """The λ that a step is about, and the least share of the view that they should take."""
    here = ONE if state.lam is None else state.lam
    ends = [end for piece in state.active for end in (piece.start, piece.end) if is_finite(end)]
    if is_last:
        return _overview((piece.end for piece in state.pieces if is_finite(piece.end)), [here, *ends]), 0.3
    if state.judged:
        ends = [here, state.judged[0].start]
    if len(set(ends)) > 1:
        return Interval.of([here, *ends]), SHORT_PIECE if len(state.pieces) <= FEW_PIECES else 0
    if ends and state.bound is not None:  # a ray of the trace
        return Interval.of(ends), 0
    return Interval.of([0, 1, here]), 0.1


def _grown(span: Interval, focus: Interval, slack: float) -> Interval:
    """With some slack on each side that has to grow, so that it need not grow again at once."""
    both = Interval.of([*span, *focus])
    below = 0 if span.low + 0.1 * both.width * (1 + slack) <= focus.low else slack
    return both.padded(below, 0 if focus.high <= span.at(0.95) else slack)


def value_span(
    span: Interval | None, found: Interval, margins: tuple[float, float], least: float, slack: float
) -> Interval:
    """`span` itself if it holds what is found within its `margins`, and that fills the share `least` of it.

    One that has to grow gets some `slack`, so that it need not grow again at once.
    """
    below, above = margins
    if span and span.holds(found, below, above) and (found.is_point or found.width >= least * span.width):
        return span
    inner = 1 - below - above - 0.04
    if span and not found.is_point and found.width >= least * span.width:
        sinks, rises = found.low < span.at(below), found.high > span.at(1 - above)
        found = found.padded(slack / 3 if sinks else 0, slack if rises else 0)
    return found.padded((below + 0.02) / inner, (above + 0.02) / inner)
