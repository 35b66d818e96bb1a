"""The curves of Algorithm 1, stacked on one λ axis: μ1, μ2, and their sum μ."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import floor, log10

from parambb.figures.geometry import Point, round_step
from parambb.figures.placing import settle
from parambb.figures.scene import Scene
from parambb.figures.walk import styles
from parambb.figures.walk.axes import FEW_PIECES, lambda_spans
from parambb.figures.walk.curve import Curve
from parambb.figures.walk.lambda_ticks import add_ticks
from parambb.figures.walk.styles import FADED, MU, MU1, MU2, SIDE_PENS, CurvePen
from parambb.model import INF, ONE, Q, is_finite
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Piece, Side
from parambb.story.text import num
from parambb.story.walk.states import Segment, Stop, WalkState
from parambb.story.walk.wording import SIDE_NAMES

REACH = Q(5, 4)  # of λ to either side of λ₀, over which the first view of μ1 expects it to run


def curve_scenes(states: Sequence[WalkState], start: Q, stacked: bool = True) -> tuple[Scene, Scene, Scene]:
    """`start` is λ₀. Stacked, only the lowest has the λ axis; otherwise each can stand alone."""
    spans = lambda_spans(states, start)
    heights = (156, 122, 212) if stacked else (300, 300, 300)
    mu1 = Curve("mu1", "$μ₁(λ)$: the linear program", spans, heights[0], has_ticks=not stacked)
    mu2 = Curve("mu2", "$μ₂(λ)$: the rectangle", spans, heights[1], has_ticks=not stacked)
    mu = Curve("mu", "$μ(λ) = μ₁ + μ₂$: the bound", spans, heights[2], has_ticks=True)
    before = WalkState(states[0].costs)
    for step, state in enumerate(states):
        _find_mu1(mu1, step, before, state)
        _find_mu2(mu2, step, before, state)
        _find_mu(mu, step, before, state)
        before = state
    curves = mu1, mu2, mu
    may_be_asked = not states[0].vertex
    fitted = mu1.fit(0.17, 0.3, may_be_asked), mu2.fit(0, 0, may_be_asked), mu.fit(0.25, 0.5, may_be_asked)
    left = max(_tick_room(y.low, y.high) for axes in fitted for y in set(axes))
    for curve, axes, name, pen in zip(curves, fitted, ("μ₁", "+ μ₂", "= μ"), (MU1, MU2, MU), strict=True):
        curve.frame(axes, left)
        curve.draw_found(name, pen.colour)
    for step, state in enumerate(states):
        guides = _guides(state, is_last=step == len(states) - 1)
        _mark_mu1(mu1.at(step), state, guides)
        _mark_mu2(mu2.at(step), state, guides)
        _mark_mu(mu.at(step), state, guides)
    _name_mu2_slopes(mu2, states)
    scenes = settle(mu1.scene), settle(mu2.scene), settle(mu.scene)
    for scene in scenes[-1:] if stacked else scenes:
        add_ticks(scene, states, start)
    return scenes


def _tick_room(low: float, high: float) -> float:
    """px for the numbers of a y axis."""
    decimals = max(0, -floor(log10(round_step(high - low, 4))))
    return 14 + 10 * min(8, max(len(f"{value:.{decimals}f}") for value in (low, high)))


def _of_piece(piece: Piece) -> Segment:
    return Segment(piece.start, piece.end, piece.w, piece.s)


def _wing(costs: CostRange, side: Side) -> Segment:
    """μ2 to one side of λ = 1."""
    cost = costs.d2 if side is Side.RIGHT else costs.d1
    return Segment(ONE, side * INF, cost, -cost)


def _mu1_here(state: WalkState) -> Q:
    assert state.vertex and state.lam is not None
    return state.vertex.w + state.lam * state.vertex.s


def _find_mu1(curve: Curve, step: int, before: WalkState, state: WalkState) -> None:
    for piece in state.pieces[len(before.pieces) :]:
        curve.find(step, MU1, _of_piece(piece), in_full=True, dot=MU1.dot_among(len(state.pieces)))
    if state.vertex and state.lam is not None:
        curve.find_point(step, state.lam, _mu1_here(state), None)
        if not before.vertex and not state.pieces:  # μ1 lies under this solution's line
            near = max(state.lam - REACH, Q(curve.spans[step].low)), min(state.lam + REACH, Q(curve.spans[step].high))
            curve.expect(step, [state.vertex.w + lam * state.vertex.s for lam in near])


def _find_mu2(curve: Curve, step: int, before: WalkState, state: WalkState) -> None:
    if step == 0:
        for side in Side:
            curve.find(step, MU2, _wing(state.costs, side), in_full=True, arrow=False)
        curve.find_point(step, ONE, Q(0), MU2.dot)
    elif state.gap_side is not None and state.gap_side is not before.gap_side:
        curve.find(step, SIDE_PENS[state.gap_side], _wing(state.costs, state.gap_side), in_full=True, arrow=False)
        curve.fade(step, _wing(before.costs if len(state.sides) == 1 else state.sides[0].costs, state.gap_side), FADED)


def _pen_of(stop: Stop) -> CurvePen:
    """Both sides of a cost gap set out from λ = 1."""
    return SIDE_PENS[stop.gap_side] if stop.gap_side and stop.lam != 1 else MU


def _find_mu(curve: Curve, step: int, before: WalkState, state: WalkState) -> None:
    """Across a cost gap only the stops are kept in view, as the gain may be small beside the drop beyond them."""
    for segment in state.segments[len(before.segments) :]:
        if segment.gap_side:
            rises_for_ever = segment.gap_side in state.endless
            curve.find(step, SIDE_PENS[segment.gap_side], segment, in_view=rises_for_ever, in_full=True)
        else:
            curve.find(step, MU, segment, dot=MU.dot_among(len(state.pieces)))
    for stop in state.stops[len(before.stops) :]:
        curve.find_point(step, stop.lam, stop.mu, _pen_of(stop).dot_among(len(state.pieces)))
    if state.vertex and state.lam is not None and not before.vertex:  # μ lies under this solution's two lines
        _, s, w = state.vertex
        drops = [drop for drop in (s - state.costs.d1, state.costs.d2 - s) if drop]
        here = _mu1_here(state) + state.costs.mu2(state.lam)
        curve.expect(step, [here, s + w, *([s + w - min(drops)] if drops and here == s + w else [])])


def _guides(state: WalkState, is_last: bool) -> dict[Q, Piece]:
    """The breakpoints that are to be read down the stack, each with a piece that ends there."""
    pieces = state.pieces if is_last and len(state.pieces) <= FEW_PIECES else state.active
    if not state.stops:  # while λ is explored, the one line that moves is enough
        return {}
    return {piece.end: piece for piece in pieces if is_finite(piece.end) and piece.end != state.lam}


def _mark_mu1(curve: Curve, state: WalkState, guides: dict[Q, Piece]) -> None:
    if not state.vertex or state.lam is None:
        curve.say(state.bound)
        return
    for lam, piece in guides.items():
        curve.guide(lam, up_to=piece.at(lam))
        if curve.are_apart(lam, state.lam):
            curve.label(MU1.value, lam, piece.at(lam))
    curve.cursor(state.lam, up_to=_mu1_here(state))
    curve.scene.add(styles.TERM_HERE, (state.lam, _mu1_here(state)))
    curve.label(styles.MU1_HERE, state.lam, _mu1_here(state))
    places: dict[Q, list[Point]] = {}  # by slope, as λ₀ cuts a piece in two
    slopes = {piece.s for piece in state.active}
    for piece in state.active if state.stops else (piece for piece in state.pieces if piece.s in slopes):
        places.setdefault(piece.s, []).extend(curve.stress(MU1, _of_piece(piece))[:3])
    for slope, along in places.items():
        curve.scene.add(MU1.slope, *along, text=f"slope {num(slope)}")
    curve.unknown(_ends(state))


def _ends(state: WalkState) -> Iterable[Q | float]:
    assert state.lam is not None
    return state.lam, *(piece.end for piece in state.pieces)


def _mark_mu2(curve: Curve, state: WalkState, guides: dict[Q, Piece]) -> None:
    for lam in guides:
        curve.guide(lam)
    if state.lam is None:
        curve.label(styles.MU2_HERE, ONE, Q(0))
    else:
        curve.cursor(state.lam)
        curve.scene.add(styles.TERM_HERE, (state.lam, _mu2_here(state)))
        curve.label(styles.MU2_HERE, state.lam, _mu2_here(state))


def _name_mu2_slopes(curve: Curve, states: Sequence[WalkState]) -> None:
    """Label μ2's slopes, once for each stretch of steps in which neither they nor the axes change."""
    changes = {frame.since for frame in curve.scene.frames}
    changes |= {step for step, (a, b) in enumerate(pairwise(states), 1) if a.gap_side is not b.gap_side}
    for since, until in pairwise([*sorted(changes), len(states)]):
        narrowed = {begun.side: begun.costs for begun in states[since].sides}
        for side, symbol in (Side.LEFT, "d₁"), (Side.RIGHT, "d₂"):
            wing, pen = _wing(narrowed.get(side, states[0].costs), side), SIDE_PENS[side] if side in narrowed else MU2
            curve.at(since, until).label_clear_of(wing, pen.centred, f"slope −{symbol} = {num(wing.slope)}")


def _mu2_here(state: WalkState) -> Q:
    """Across a cost gap, each side of λ = 1 has its own range."""
    assert state.lam is not None
    side = Side.RIGHT if state.lam > 1 else Side.LEFT
    return next((begun.costs for begun in state.sides if begun.side is side), state.costs).mu2(state.lam)


def _mark_mu(curve: Curve, state: WalkState, guides: dict[Q, Piece]) -> None:
    if not state.vertex or state.lam is None:
        curve.say(state.bound)
        return
    drawn = {s.end: s for s in state.segments[-2 * FEW_PIECES :] if not s.gap_side} if guides else {}
    for lam in guides:
        curve.guide(lam)
        if lam in drawn and curve.are_apart(lam, state.lam):
            curve.label(MU.value, lam, drawn[lam].at(lam))
    for stop in state.stops if len(state.stops) <= FEW_PIECES else ():
        if stop.lam != state.lam and not (stop.lam in guides and stop.lam in drawn):
            curve.label(_pen_of(stop).value, stop.lam, stop.mu)
    for segment in state.judged:
        pen = SIDE_PENS[segment.gap_side] if segment.gap_side else MU
        curve.scene.add(pen.slope, *curve.stress(pen, segment), text=f"slope {num(segment.slope)}")
    for begun in state.sides:
        _name_side(curve, state, begun.side)
    here = _mu1_here(state) + _mu2_here(state)
    curve.cursor(state.lam)
    curve.scene.add(styles.HERE, (state.lam, here))
    curve.label(styles.STRONG_NOTE, state.lam, here)


def _name_side(curve: Curve, state: WalkState, side: Side) -> None:
    """Each of the two walks is named over its own half of the axis."""
    words = SIDE_NAMES[side] + (": +∞" if side in state.endless else "")
    x, y = curve.axes
    edge = x.high if side is Side.RIGHT else x.low
    places = [(1 + (edge - 1) * across, y.at(up)) for up in (0.1, 0.9, 0.3, 0.7) for across in (0.55, 0.35, 0.75, 0.2)]
    curve.scene.add(SIDE_PENS[side].name, *places, text=f"{words} →" if side is Side.RIGHT else f"← {words}")
