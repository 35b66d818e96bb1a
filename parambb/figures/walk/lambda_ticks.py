"""The λ axis under Algorithm 1's curves: each breakpoint's value and name, from the step that finds it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from parambb.figures.geometry import real
from parambb.figures.scene import Scene, text_size
from parambb.figures.styles import TICK
from parambb.model import ONE, ZERO, Q, is_finite
from parambb.story.text import Text, num, shown, sub
from parambb.story.walk.states import WalkState, breakpoint_indices

MAX_TRIED = 16
GAP, NUDGE = 7, 10  # px between two ticks' texts, and the most that one moves aside to make room for another


def add_ticks(scene: Scene, states: Sequence[WalkState], start: Q) -> None:
    indices = breakpoint_indices(states[-1].pieces, start)
    chosen: dict[tuple[object, ...], list[tuple[float, Text]]] = {}
    for step, state in enumerate(states):
        framed = scene.framed(step)
        named = tuple(islice(dict.fromkeys(_named(state, start)), MAX_TRIED))
        if (key := (named, framed.x)) not in chosen:
            wanted = {lam: f"{num(lam)}\nλ{sub(indices[lam])}" for lam in named}
            round_values = (ONE, ZERO) if any(lam > 1.5 for lam in named) else (ONE, ZERO, Q(2))
            wanted |= {lam: num(lam) for lam in round_values if lam not in wanted}
            ticks = [(real(lam), text) for lam, text in wanted.items() if framed.x.low <= lam <= framed.x.high]
            chosen[key] = _spread(framed, [*ticks, (framed.x.high - (framed.x.high - framed.x.low) / 200, "λ")])
        for place, text in chosen[key]:
            scene.during(step or -1, step + 1).add(TICK, (place, 0), text=text)


def _named(state: WalkState, start: Q) -> Iterator[Q]:
    """The λ that get a named tick. Those that the step is about come first."""
    if not state.vertex:
        return
    for piece in state.active if state.stops else ():
        yield from (end for end in (piece.end, piece.start) if is_finite(end))
    yield start
    pieces = state.pieces[:: max(1, len(state.pieces) // (MAX_TRIED - 6))]
    yield from sorted((piece.end for piece in pieces if is_finite(piece.end)), key=lambda lam: abs(lam - start))


def _spread(scene: Scene, wanted: Iterable[tuple[float, Text]]) -> list[tuple[float, Text]]:
    """As many ticks as have room, the earlier ones preferred."""
    scale = scene.plot.right / (scene.x.high - scene.x.low)
    kept: list[tuple[float, Text]] = []
    places: list[float] = []
    for tick in wanted:
        tried = sorted([*kept, tick])
        moved = _apart([lam * scale for lam, _ in tried], [text_size(shown(text), TICK)[0] for _, text in tried])
        if all(abs(place - lam * scale) <= NUDGE for place, (lam, _) in zip(moved, tried, strict=True)):
            kept, places = tried, moved
    return [
        (lam if place == lam * scale else place / scale, text) for place, (lam, text) in zip(places, kept, strict=True)
    ]


def _apart(places: list[float], widths: list[float]) -> list[float]:
    """Halfway between pushing all overlaps to the right and pushing them all to the left."""
    right, left = places[:], places[:]
    for k in range(1, len(places)):
        right[k] = max(right[k], right[k - 1] + (widths[k - 1] + widths[k]) / 2 + GAP)
        left[-1 - k] = min(left[-1 - k], left[-k] - (widths[-k] + widths[-1 - k]) / 2 - GAP)
    return [(a + b) / 2 for a, b in zip(left, right, strict=True)]
