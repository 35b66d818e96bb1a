"""γ and the best bound over the steps of Algorithm 2, closing in on the optimum from both sides."""

from collections.abc import Iterator

from parambb.figures.geometry import padded, real
from parambb.figures.parts import LEFT, PANEL, Parts, Shape
from parambb.figures.scene import Axis, Scene
from parambb.figures.styles import Style
from parambb.model import Extended, is_finite
from parambb.story.history import History, SearchState
from parambb.story.sense import Sense
from parambb.story.text import Text, brief, strong, tinted

FIRST_SPLITS = 5  # on the first x axis, which doubles when the search outgrows it
MAX_DOTTED = 20  # splits; beyond, only the latest values have a mark
HEADROOM = 0.55  # above the curves, for their key
BAND = Style("area", fill="lower-fill")
BOUND_LINE, GAMMA_LINE = Style("line", "lower", width=3), Style("line", "upper", width=3)
BOUND_DOT = Style("dot", "paper", "lower", 1, symbol="diamond", size=13)
GAMMA_DOT = Style("dot", "paper", "upper", 1, symbol="star", size=18)
KEY = Style("label")

_Values = tuple[Extended, Extended]  # the best bound and γ, as they are told


def gap_scene(history: History) -> Scene:
    """The point at k shows how things stand after k splits."""
    sense = history.sense
    scene = Scene("gap", "The gap", _splits_axis(0), Axis(0, 1, sense.symbol, "bare"), PANEL, history.length)
    parts = Parts(scene)
    values: dict[int, _Values] = {}  # by k
    extremes: list[float] = []  # the least and the greatest value so far
    for step, state in enumerate(history.states):
        parts.advance(step)
        k, now = state.rectangles // 2, (sense.value(state.lowest), sense.value(state.gamma))
        if values.get(k) == now:
            continue
        values[k] = now
        extremes += [real(value) for value in now if is_finite(value)]
        extremes = [min(extremes), max(extremes)] if extremes else []
        x, y = _splits_axis(k), _values_axis(scene.axes_at(step)[1], extremes)
        if (x, y) != scene.axes_at(step):
            scene.reframe(step, x, y)
        if k:
            parts.put(k, *_piece(k, values[k - 1], now))
        parts.put("dots", *_dots(values if k <= MAX_DOTTED else {k: now}))
        left, line = x.low + 0.03 * (x.high - x.low), 0.052 * (y.high - y.low)
        key = enumerate(_key(sense, state), 1)
        parts.put("key", *(Shape(KEY, ((left, y.high - (i - 0.4) * line),), text, shift=LEFT) for i, text in key))
    return scene


def _piece(k: int, before: _Values, now: _Values) -> Iterator[Shape]:
    """From one split to the next: each value holds, and then steps."""
    if all(map(is_finite, before)):
        bound, gamma = map(real, before)
        yield Shape(BAND, ((k - 1, bound), (k, bound), (k, gamma), (k - 1, gamma)))
    for style, old, new in zip((BOUND_LINE, GAMMA_LINE), before, now, strict=True):
        if is_finite(old) and is_finite(new):
            yield Shape(style, tuple(dict.fromkeys([(k - 1, real(old)), (k, real(old)), (k, real(new))])))


def _dots(values: dict[int, _Values]) -> Iterator[Shape]:
    for k, pair in values.items():
        for style, value in zip((BOUND_DOT, GAMMA_DOT), pair, strict=True):
            if is_finite(value):
                yield Shape(style, ((k, real(value)),))


def _splits_axis(k: int) -> Axis:
    last = FIRST_SPLITS
    while last < k:
        last *= 2
    return Axis(*padded((0, last), 0.04, 0.04), "splits made", "integers")


def _values_axis(axis: Axis, found: list[float]) -> Axis:
    """The same one, for as long as it holds the values under the key and they are more than a speck in it."""
    if not found:
        return axis
    low, high = found
    span = axis.high - axis.low
    holds = axis.ticks == "auto" and axis.low + 0.02 * span <= low and high <= axis.high - 0.2 * span
    if holds and (low == high or high - low >= span / 6):
        return axis
    return Axis(*padded(found, 0.25, HEADROOM), axis.title)


def _key(sense: Sense, state: SearchState) -> list[Text]:
    bound = (
        brief(sense.value(state.lowest)) if is_finite(state.lowest) else "none yet" if not state.rectangles else "none"
    )
    gamma = brief(sense.value(state.gamma)) if state.incumbent else "none yet"
    lines = [tinted(f"◆ {sense.bound_kind} bound: {bound}", "lower"), tinted(f"★ best so far, γ: {gamma}", "upper")]
    if is_finite(state.lowest) and state.incumbent:
        lines.append(strong(f"the gap: {brief(state.gamma - state.lowest)}", ""))
    return lines
