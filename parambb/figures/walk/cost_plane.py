"""Why μ1 bends: Q1's feasible set in the plane (cᵀt, dᵀy), with a line of slope −λ that rolls round it."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice
from operator import itemgetter

from parambb.figures.geometry import Box, Point, between, clip, real
from parambb.figures.placing import settle
from parambb.figures.scene import Axis, Scene
from parambb.figures.walk import styles
from parambb.figures.walk.axes import Interval, value_span
from parambb.figures.walk.styles import MU, MU1, MU2, SIDE_PENS
from parambb.model import Extended, Q, is_finite
from parambb.solver import WalkRun
from parambb.solver.costs import Attainable
from parambb.solver.parametric import Side
from parambb.story.text import num, vector
from parambb.story.walk.states import WalkState
from parambb.story.walk.wording import SIDE_NAMES

SIZE = 420, 420
MAX_TICKS = 70
MAX_CORNERS = 30  # of the shaded set; with more, the eye cannot tell that some are left out
TICK_HEIGHT = 0.045  # as a share of the plot


def cost_plane(run: WalkRun, states: Sequence[WalkState]) -> Scene:
    """Where y has no cost, the plane is a line."""
    scene = Scene(
        "cost-plane", "Cost plane", Axis(0, 1, "$cᵀt$", "bare"), Axis(0, 1, "$dᵀy$", "bare"), SIZE, len(states)
    )
    is_line = not any(run.problem.d)
    _fit(scene, states, is_line)
    _draw_corners(scene, states)
    attainable = cache(lambda x: _attainable(run, x))
    for step, state in enumerate(states):
        view = scene.during(step, step + 1).framed(step).view
        if not state.vertex or state.lam is None:
            _draw_nothing(scene, view, state)
            continue
        if not is_line:
            _draw_outer_set(scene, view, state)
            _draw_rolling_line(scene, view, state)
        if state.gap:
            _draw_gap(scene, view, state, attainable(scene.axes_at(step)[0]), is_line)
        else:
            _draw_range(scene, view, state)
        t, s, w = state.vertex
        scene.add(styles.HERE, (s, w))
        scene.add(styles.STRONG_NOTE, (s, w), text=f"t = {vector(t)}" if 0 < len(t) <= 3 else f"cᵀt = {num(s)}")
    return settle(scene)


def _fit(scene: Scene, states: Sequence[WalkState], is_line: bool) -> None:
    across: Interval | None = None
    up: Interval | None = None
    for step, (state, corners) in enumerate(zip(states, _in_view(states), strict=True)):
        if not corners:
            continue
        costs, heights = (Interval.of(values) for values in zip(*corners, strict=True))
        if state.gap and _has_gap(state):
            gap, first = Interval.of([state.gap.below, state.gap.above]), real(state.stops[0].vertex.w)
            costs = Interval.of([*costs, *gap.padded(1.5, 1.5)])
            heights = Interval.of([*heights, first - gap.width, first + 2 * gap.width])
        elif costs.is_point and not across:
            costs = Interval.of([state.costs.d1, state.costs.d2])
        before, across = across, value_span(across, costs, (0.08, 0.08), 0.4 if _has_gap(state) else 0.02, 0.2)
        if across != before and heights.width < across.width / 100:  # so that λ = 1 is about the diagonal
            heights, up = Interval(heights.low - across.width / 5, heights.high + across.width / 2), None
        up = value_span(up, heights, (0.17, 0.12), 0.3 if _has_gap(state) else 0.02, 0.2)
        y = Axis(-1, 1, ticks="hidden") if is_line else Axis(*up, "$dᵀy$")
        scene.reframe(step, Axis(*across, "$cᵀt$"), y)


def _in_view(states: Sequence[WalkState]) -> Iterator[list[tuple[Q, Q]]]:
    """By step: the outermost corners found. Across a cost gap, which may be narrow, only the first and the current."""
    seen, outermost = 0, list[tuple[Q, Q]]()
    for state in states:
        if state.vertex:
            corners = [*outermost, (state.vertex.s, state.vertex.w), *((p.s, p.w) for p in state.pieces[seen:])]
            outermost = [pick(corners, key=itemgetter(axis)) for pick in (min, max) for axis in (0, 1)]
            seen = len(state.pieces)
        yield [(v.s, v.w) for v in (state.stops[0].vertex, state.vertex) if v] if _has_gap(state) else outermost


def _has_gap(state: WalkState) -> bool:
    return state.gap is not None and state.gap.below != state.gap.above


def _draw_corners(scene: Scene, states: Sequence[WalkState]) -> None:
    """Each from the step that finds it. The edge at a breakpoint joins the two pieces that meet there."""
    seen, corner_at = 0, dict[Extended, Point]()
    for step, state in enumerate(states):
        for piece in state.pieces[seen:]:
            corner = real(piece.s), real(piece.w)
            scene.during(step).add(MU1.dot_among(len(state.pieces)), corner)
            for lam in piece.start, piece.end:
                if (other := corner_at.setdefault(lam, corner)) != corner:
                    scene.add(MU1.thin, other, corner)
        seen = len(state.pieces)


def _draw_nothing(scene: Scene, view: Box, state: WalkState) -> None:
    middle = between(view[:2], view[2:])
    if state.bound is None:
        scene.add(styles.NOT_FOUND, middle, text="?")
    else:
        scene.add(styles.STRONG_NOTE, middle, text="no feasible point" if state.bound > 0 else "dᵀy has no lower limit")


def _draw_outer_set(scene: Scene, view: Box, state: WalkState) -> None:
    """What is known to hold the feasible set: all above the corners found, and above the lines that leave them."""
    assert state.vertex and state.lam is not None
    known = sorted((real(p.s), real(p.w)) for p in state.pieces) or [(real(state.vertex.s), real(state.vertex.w))]
    floor = list(dict.fromkeys(known[:: 1 + len(known) // MAX_CORNERS] + known[-1:]))
    lambdas = [state.lam, *(piece.end for piece in state.pieces)]
    left, right = _leaving(view, floor[0], max(lambdas), view.left), _leaving(view, floor[-1], min(lambdas), view.right)
    top = max(view.top, left[1], right[1])
    scene.add(styles.OUTER_SET, (left[0], top), left, *floor, right, (right[0], top))
    for corner, far in (floor[0], left), (floor[-1], right):
        if state.pieces and far[0] != corner[0] and (part := clip(corner, far, view)):
            scene.add(styles.NEXT_EDGE, *part)


def _leaving(view: Box, corner: Point, lam: Extended, edge: float) -> Point:
    """Where the line of slope −λ from a corner gets to one side of the view, or well beyond its top or bottom."""
    s, w = corner
    if not is_finite(lam):
        return s, view.top
    rise, most = -real(lam) * (edge - s), 20 * (view.top - view.bottom)
    return between(corner, (edge, w + rise), min(1, most / abs(rise)) if rise else 1)


def _draw_rolling_line(scene: Scene, view: Box, state: WalkState) -> None:
    assert state.vertex and state.lam is not None
    corner = real(state.vertex.s), real(state.vertex.w)
    ends = (_leaving(view, corner, state.lam, edge) for edge in (view.left, view.right))
    if seen := clip(next(ends), next(ends), view._replace(bottom=view.bottom + 0.06 * (view.top - view.bottom))):
        scene.add(styles.ROLLING_LINE, *seen)
        places = (between(*seen, share) for share in (0.8, 0.2, 0.9, 0.1, 0.5))
        scene.add(MU.slope, *places, text=f"slope −λ = {num(-state.lam)}")


def _draw_range(scene: Scene, view: Box, state: WalkState) -> None:
    """d₁ and d₂, on the axis of cᵀt."""
    for symbol, cost in ("d₁", state.costs.d1), ("d₂", state.costs.d2):
        if view.left <= cost <= view.right:
            top = cost, view.bottom + TICK_HEIGHT * (view.top - view.bottom)
            scene.add(styles.COST_TICK, (cost, view.bottom), top)
            scene.add(MU2.value, top, text=f"{symbol} = {num(cost)}")


def _attainable(run: WalkRun, x: Axis) -> list[Q] | None:
    """The part of V in view, if its ticks can be told apart."""
    attainable = Attainable(run.problem.c, run.rectangle)
    costs = list(islice(attainable.between(Q(x.low), Q(x.high)), MAX_TICKS + 1))
    return costs if attainable.exact and len(costs) <= MAX_TICKS else None


def _draw_gap(scene: Scene, view: Box, state: WalkState, costs: list[Q] | None, is_line: bool) -> None:
    assert state.gap
    x, y, (below, above) = (
        Interval(view.left, view.right),
        Interval(view.bottom, view.top),
        (state.gap.below, state.gap.above),
    )
    foot, head = (y.at(0.5 - TICK_HEIGHT), y.at(0.5 + TICK_HEIGHT)) if is_line else (y.low, y.at(TICK_HEIGHT))
    for cost in (below, above) if costs is None else costs:
        scene.add(styles.COST_TICK, (cost, foot), (cost, head))
    words = "too many costs to draw" if costs is None else "costs of integer x"
    scene.add(MU2.value, *((x.at(share), foot if is_line else head) for share in (0.22, 0.78, 0.5)), text=words)
    if below == above:
        return
    scene.add(styles.GAP, *Box(real(below), foot, real(above), head).corners)
    for side, symbol, cost in (Side.RIGHT, "s⁻", below), (Side.LEFT, "s⁺", above):
        scene.add(SIDE_PENS[side].thin, (cost, y.low), (cost, y.high))
        words = f"{symbol} = {num(cost)}" + (
            f"\n{SIDE_NAMES[side]}" if any(b.side is side for b in state.sides) else ""
        )
        scene.add(
            styles.SIDE_LIMITS[side], *((cost, y.at(share)) for share in (0.88, 0.75, 0.25, 0.6, 0.4)), text=words
        )
