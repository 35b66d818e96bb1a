"""The curves of Algorithm 1 on one λ scale: μ1, μ2 and their sum μ."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from parambb.figures import styles
from parambb.figures.geometry import Box, Point, between, clip, padded, real
from parambb.figures.moments import Moment, bends, known_span, lambda_range
from parambb.figures.placing import settle
from parambb.figures.scene import HEIGHT, Axis, Scene
from parambb.figures.styles import INK, LOWER, QUIET, UPPER, Pen
from parambb.model import INF, ONE, ZERO, Extended, Q, is_finite
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Piece, Side
from parambb.story.text import num
from parambb.story.walk import SIDE_NAMES

SMALL, LARGE = (310, HEIGHT // 2 - 15), (520, HEIGHT)
SIDE_PENS = {Side.RIGHT: styles.FEASIBLE, Side.LEFT: styles.OTHER}
CLASSICAL = {ZERO: "Tien–Muu", ONE: "Land–Doig"}


@dataclass(frozen=True)
class Segment:
    """constant + slope·λ, from λ = start to end, which may be infinite."""

    start: Q
    end: Extended
    constant: Q
    slope: Q

    def at(self, lam: Q) -> Q:
        return self.constant + self.slope * lam


def curve_scenes(moments: list[Moment], everything: bool) -> tuple[Scene, Scene, Scene]:
    """μ1, μ2 and μ. `everything` says that the run is after all the breakpoints, and not only the bound."""
    low, high = lambda_range(moments, everything)
    whole, last, steps = moments[0].costs, moments[-1], len(moments)
    lam = Axis(low, high, ticks="marks")
    mu1_values = [
        *_values(map(_mu1, last.known), lam),
        *(m.vertex.w + m.lam * m.vertex.s for m in moments if m.vertex and m.lam is not None),
    ]
    mu1 = Scene("mu1", "$μ₁(λ)$: the linear program", lam, Axis(*padded(mu1_values, 0.14, 0.14)), SMALL, steps)
    mu2_values = [value for costs in {m.costs for m in moments} for value in _values(_mu2(costs), lam)]
    mu2 = Scene("mu2", "$μ₂(λ)$: the rectangle", lam, Axis(*padded(mu2_values, 0.12, 0.3)), SMALL, steps)
    mu1.least_margin = mu2.least_margin = max(mu1.margins.left, mu2.margins.left)
    mu_axis = Axis(*_mu_range(whole, last, lam, everything))
    mu = Scene("mu", "$μ(λ) = μ₁ + μ₂$: the bound", replace(lam, title="$λ$"), mu_axis, LARGE, steps)
    for step, moment in enumerate(moments):
        for scene in mu1, mu2, mu:
            _ticks(scene.during(step, step + 1), moment, breakpoints=scene is not mu2)
        _draw_mu1(mu1, moment)
        _draw_mu2(mu2, moment, whole)
        _draw_mu(mu, moment, whole)
    return settle(mu1), settle(mu2), settle(mu)


def _mu1(piece: Piece) -> Segment:
    return Segment(piece.start, piece.end, piece.w, piece.s)


def _mu2(costs: CostRange) -> tuple[Segment, Segment]:
    return Segment(ONE, -INF, costs.d1, -costs.d1), Segment(ONE, INF, costs.d2, -costs.d2)


def _mu(piece: Piece, costs: CostRange) -> Iterator[Segment]:
    """μ over a piece of μ1: two segments if λ = 1 lies within it."""
    within = costs.next_breakpoint(piece, piece.start) != piece.end
    for start, end in pairwise((piece.start, ONE, piece.end) if within else (piece.start, piece.end)):
        assert is_finite(start)
        slope = costs.slope(piece, start)
        yield Segment(start, end, costs.mu(piece, start) - slope * start, slope)


def _values(segments: Iterator[Segment] | tuple[Segment, ...], lam: Axis) -> Iterator[Q]:
    """At the ends of the parts in view."""
    for segment in segments:
        first, last = max(min(segment.start, segment.end), lam.low), min(max(segment.start, segment.end), lam.high)
        if first <= last:
            yield from (segment.at(Q(first)), segment.at(Q(last)))


def _mu_range(whole: CostRange, last: Moment, lam: Axis, everything: bool) -> tuple[float, float]:
    """The part that matters: what the walk gains, or else the top of the curve."""
    stops = [stop.mu for stop in last.stops]
    if len(set(stops)) > 1:
        return padded(stops, *((0.35, 0.35) if last.sides else (0.15, 0.25)))
    segments = [segment for piece in last.known for segment in _mu(piece, whole)]
    if last.sides:
        return padded(
            [*stops, *(v for side in last.sides for v in _values(_wing(last, side.side, side.costs), lam))], 0.3, 0.3
        )
    values = [*stops, *_values(iter(segments), lam)]
    top = max(values, default=ZERO)
    halves = replace(lam, high=1), replace(lam, low=1)
    drops = [drop for half in halves if (drop := top - min(_values(iter(segments), half), default=top))]
    drop = min(max(drops), min(drops) * (4 if everything else 2)) if drops else ZERO
    tien_muu = [whole.mu(piece, ZERO) for piece in last.known if piece.covers(ZERO)]
    return padded([top, top - drop, *tien_muu], 0.12, 0.22)


def _wing(moment: Moment, side: Side, costs: CostRange) -> Iterator[Segment]:
    """μ for one side of a cost gap, on the side of λ = 1 where it differs."""
    return (segment for piece in moment.known if piece.side is side for segment in _mu(piece, costs))


def _draw(scene: Scene, pen: Pen, segment: Segment, thick: bool = False) -> list[Point]:
    """A ray ends in an arrow at the edge of the plot. Returns places along the part in view, for a label."""
    x, y = scene.x, scene.y
    width, height = x.high - x.low, y.high - y.low
    end = Q(max(x.low - 50 * width, min(x.high + 50 * width, segment.end)))
    ends = (real(segment.start), real(segment.at(segment.start))), (real(end), real(segment.at(end)))
    inner = Box(x.low + width / 90, y.low + height / 60, x.high - width / 90, y.high - height / 60)
    seen = clip(*ends, inner)
    if seen and not is_finite(segment.end):
        pixels = sum(abs(a - b) for a, b in zip(*map(scene.pixel, seen), strict=True))
        neck = between(*seen, max(0.0, 1 - 14 / max(pixels, 1)))
        scene.add(pen.thick if thick else pen.thin, ends[0] if y.low - 50 * height < ends[0][1] else seen[0], neck)
        scene.add(pen.head, between(*seen, max(0.0, 1 - 30 / max(pixels, 1))), seen[1])
    elif near := clip(*ends, Box(x.low - 50 * width, y.low - 50 * height, x.high + 50 * width, y.high + 50 * height)):
        scene.add(pen.thick if thick else pen.thin, *near)
    return [between(*seen, share) for share in (0.5, 0.35, 0.65, 0.8, 0.2)] if seen else []


def _ticks(scene: Scene, moment: Moment, breakpoints: bool) -> None:
    for lam in ONE, ZERO, *(stop.lam for stop in moment.stops), *(bends(moment.known) if breakpoints else ()):
        if scene.x.low <= lam <= scene.x.high:
            scene.add(styles.TICK, (lam, 0), text=num(lam))


def _unknown(scene: Scene, moment: Moment, words: bool) -> None:
    """Grey over the λ where μ1 is not known yet."""
    view, (first, last) = scene.view, known_span(moment)
    if moment.bound is not None and moment.vertex is None:
        scene.add(styles.STRONG_NOTE, between(view[:2], view[2:]), text=f"{num(moment.bound)} for every λ")
        return
    for band in view._replace(right=min(real(first), view.right)), view._replace(left=max(real(last), view.left)):
        if band.left < band.right:
            scene.add(styles.UNKNOWN, *band.corners)
            if words and scene.pixel(band[2:])[0] - scene.pixel(band[:2])[0] > 84:
                middle = (band.left + band.right) / 2
                places = ((middle, band.bottom + share * (band.top - band.bottom)) for share in (0.4, 0.2, 0.7))
                scene.add(styles.QUIET_NOTE, *places, text="not found\nyet" if moment.bound is None else "not\nneeded")


def _here(scene: Scene, lam: Q, value: Q) -> Point:
    """The current λ, and the curve's point there."""
    floor = scene.y.low + (scene.y.high - scene.y.low) / 30
    point = real(lam), max(real(value), floor)
    scene.add(styles.GUIDE, (lam, scene.y.low), point)
    scene.add(styles.HERE if value >= floor else styles.BEYOND, point)
    return point


def _draw_mu1(scene: Scene, moment: Moment) -> None:
    _unknown(scene, moment, words=False)
    named = {piece.s: piece for piece in moment.known if piece in moment.active}  # one for each slope
    for piece in moment.known:
        places = _draw(scene, LOWER, _mu1(piece), thick=piece in moment.active)
        if places and piece is named.get(piece.s):
            scene.add(LOWER.note, *places, text=f"slope {num(piece.s)}")
    for lam, piece in bends(moment.known).items():
        scene.add(LOWER.dot, (lam, piece.at(lam)))
    if moment.vertex and moment.lam is not None:
        _here(scene, moment.lam, moment.vertex.w + moment.lam * moment.vertex.s)


def _draw_mu2(scene: Scene, moment: Moment, whole: CostRange) -> None:
    for symbol, before, now in zip(("d₁", "d₂"), _mu2(whole), _mu2(moment.costs), strict=True):
        if before != now:
            _draw(scene, QUIET, before)
        if places := _draw(scene, UPPER, now):
            scene.add(UPPER.note, *places, text=f"slope −{symbol}")
    scene.add(UPPER.dot, (1, 0))
    if moment.lam is not None:
        _here(scene, moment.lam, moment.costs.mu2(moment.lam))


def _draw_mu(scene: Scene, moment: Moment, whole: CostRange) -> None:
    _unknown(scene, moment, words=True)
    for piece in moment.known:
        for segment in _mu(piece, whole):
            _draw(scene, QUIET if moment.sides else INK, segment)
    tops = {stop.side: stop for stop in moment.stops if stop.side not in moment.endless}  # each side's best
    for begun in moment.sides:
        pen = SIDE_PENS[begun.side]
        drawn = [place for segment in _wing(moment, begun.side, begun.costs) for place in _draw(scene, pen, segment)]
        if drawn and begun.side not in tops:
            scene.add(pen.note, *drawn[-5:], text=SIDE_NAMES[begun.side] + "\nto +∞" * (begun.side in moment.endless))
    for piece, lam in moment.judged:
        pen = SIDE_PENS[moment.side] if moment.side else INK
        segment = [s for s in _mu(piece, moment.costs) if piece.side * (lam - s.start) >= 0][-1]
        if places := _draw(scene, pen, segment, thick=True):
            scene.add(pen.note, *places, text=f"slope {num(segment.slope)}")

    named = {lam: whole.mu(piece, lam) for lam, piece in bends(moment.known).items() if not moment.sides}
    named |= {lam: whole.mu(piece, lam) for lam in CLASSICAL for piece in moment.known if piece.covers(lam)}
    named |= {stop.lam: stop.mu for stop in moment.stops if not stop.side}
    for lam, value in named.items():
        scene.add(INK.dot, (lam, value))
        if lam in CLASSICAL:
            scene.add(styles.STRONG_NOTE, (lam, value), text=f"{CLASSICAL[lam]}: {num(value)}")
        else:
            scene.add(INK.note, (lam, value), text=num(value))
    for stop in moment.stops:
        if stop.side:
            scene.add(SIDE_PENS[stop.side].dot, stop[:2])
            words = f"{SIDE_NAMES[stop.side]}\n" * (stop is tops.get(stop.side)) + num(stop.mu)
            scene.add(SIDE_PENS[stop.side].note, stop[:2], text=words)

    if moment.vertex and (at := moment.lam) is not None and not (moment.sides and moment.bound is not None):
        value = moment.vertex.w + at * moment.vertex.s + moment.costs.mu2(at)
        point = _here(scene, at, value)
        if not moment.stops and (at not in named or value < scene.y.low):
            scene.add(styles.CURRENT_TAG, point, text=f"μ = {num(value)}")
    elif moment.sides and moment.bound is not None:
        _gap_bound(scene, moment.bound)


def _gap_bound(scene: Scene, bound: Extended) -> None:
    level = real(bound) if is_finite(bound) else (scene.y.low + 3 * scene.y.high) / 4
    ends = (scene.x.low, level), (scene.x.high, level)
    if is_finite(bound):
        scene.add(styles.ROLLING, *ends)
    places = (between(*ends, share) for share in (0.75, 0.9, 0.6, 0.15, 0.4))
    scene.add(styles.CURRENT_TAG, *places, text=f"cost gap (ours): {num(bound)}")
