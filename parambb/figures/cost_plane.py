"""Why μ1 bends: Q1's feasible set in the plane (cᵀt, dᵀy), with a line of slope −λ that rolls round it."""

from itertools import islice, pairwise

from parambb.figures import outline, styles
from parambb.figures.geometry import Box, between, clip, padded, real, strip
from parambb.figures.moments import Moment, vertex_of
from parambb.figures.placing import settle
from parambb.figures.scene import HEIGHT, Axis, Scene
from parambb.figures.styles import INK, LOWER, UPPER
from parambb.model import Q
from parambb.solver import WalkRun
from parambb.solver.costs import Attainable
from parambb.story.text import num, vector

MOST_TICKS = 70
RUG = 0.05  # the height of V's ticks, as a share of the plot


def cost_plane(run: WalkRun, moments: list[Moment]) -> Scene:
    last = moments[-1]
    vertices = [*map(vertex_of, last.known), *(moment.vertex for moment in moments if moment.vertex)]
    if len(set(vertices)) < 3:  # show where the hull leads next
        found = {vertex.s for vertex in vertices}
        vertices += [vertex_of(new) for pair in pairwise(run.pieces) if found & {p.s for p in pair} for new in pair]
    costs = [vertex.s for vertex in vertices] + ([last.gap.below, last.gap.above] if last.gap else [])
    if len(set(costs)) < 2:
        costs += [moments[0].costs.d1, moments[0].costs.d2]
    x = Axis(*padded(costs, 0.14, 0.14), "$cᵀt$")
    y = Axis(*padded((vertex.w for vertex in vertices), 0.4, 0.25), "$dᵀy$")
    scene = Scene("cost-plane", "Why: the cost plane", x, y, (470, HEIGHT), len(moments))
    _attainable(scene, run)
    corners = outline.in_costs(run.problem, run.rectangle, Q(2 * y.high - y.low)) if vertices else None
    shadow = [(real(s), real(w)) for s, w in corners or ()]
    if len(shadow) > 2:
        scene.during(1).add(styles.UNKNOWN, *shadow)

    for step, moment in enumerate(moments):
        scene.during(step, step + 1)
        hull = sorted({(piece.s, piece.w) for piece in moment.known})
        if len(hull) > 1:
            scene.add(LOWER.thin, *hull)
            if part := strip(shadow, real(hull[0][0]), real(hull[-1][0])):
                scene.add(styles.SHADOW, *part)
        for point in hull:
            scene.add(LOWER.dot, point)
        if (gap := moment.gap) and gap.below != gap.above:
            scene.add(styles.GAP, *Box(real(gap.below), y.low, real(gap.above), y.high).corners)
            for note, symbol, cost in (styles.LEFT_NOTE, "s⁻", gap.below), (styles.RIGHT_NOTE, "s⁺", gap.above):
                places = ((cost, y.low + share * (y.high - y.low)) for share in (0.88, 0.78, 0.2))
                scene.add(note, *places, text=f"{symbol} = {num(cost)}")
        if moment.vertex and moment.lam is not None:
            _rolling_line(scene, moment.lam, moment.vertex.s, moment.vertex.w)
            scene.add(styles.HERE, moment.vertex[1:])
            if moment.vertex.t:
                words = (
                    f"t = {vector(moment.vertex.t)}" if len(moment.vertex.t) <= 3 else f"cᵀt = {num(moment.vertex.s)}"
                )
                scene.add(styles.STRONG_NOTE, moment.vertex[1:], text=words)
        elif moment.bound is not None:
            words = "no feasible point" if moment.bound > 0 else "dᵀy has no lower limit"
            scene.add(styles.STRONG_NOTE, between(scene.view[:2], scene.view[2:]), text=words)
    return settle(scene)


def _attainable(scene: Scene, run: WalkRun) -> None:
    """V, as a row of ticks, if they can be told apart."""
    x, y = scene.x, scene.y
    attainable, top = Attainable(run.problem.c, run.rectangle), y.low + RUG * (y.high - y.low)
    costs = list(islice(attainable.between(Q(x.low), Q(x.high)), MOST_TICKS + 1))
    drawn = attainable.exact and len(costs) <= MOST_TICKS
    for cost in costs if drawn else ():
        scene.add(styles.COSTS, (cost, y.low), (cost, top))
    words = "costs of integer x" if drawn else "too many costs of integer x to draw"
    scene.add(UPPER.note, *(between((x.low, top), (x.high, top), share) for share in (0.2, 0.8, 0.5)), text=words)


def _rolling_line(scene: Scene, lam: Q, s: Q, w: Q) -> None:
    ends = [(edge, real(w - lam * (Q(edge) - s))) for edge in (scene.x.low, scene.x.high)]
    if seen := clip(ends[0], ends[1], scene.view):
        scene.add(styles.ROLLING, *seen)
        scene.add(INK.note, *(between(*seen, share) for share in (0.2, 0.8, 0.1, 0.9)), text=f"slope −λ = {num(-lam)}")
