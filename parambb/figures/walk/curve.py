"""One plot of Algorithm 1's stack: a curve over λ that is found a segment at a time."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, Self

from parambb.figures.geometry import Box, Point, between, clip, real
from parambb.figures.scene import Axis, Scene, Shift, text_size
from parambb.figures.styles import Style
from parambb.figures.walk import styles
from parambb.figures.walk.axes import Interval, value_span
from parambb.figures.walk.styles import CurvePen
from parambb.model import Extended, Q, is_finite
from parambb.story.text import Text, num, strong
from parambb.story.walk.states import Segment

WIDTH = 590
HEADROOM = 32  # px kept clear above the values, for the curve's name and for labels
NAME_HEIGHT = 22  # px
LABEL_GAP = 16  # px from a line to the middle of a label that runs beside it
LEAST_APART = 25  # px
UNKNOWN_WIDTH = 70  # px that a stretch of λ needs, to get a question mark


class _Found(NamedTuple):
    step: int
    pen: CurvePen
    segment: Segment
    arrow: bool
    until: int


class Curve:
    """First say what is found at each step; then `fit`, `frame` and `draw_found`; then mark each step, after `at`."""

    def __init__(self, key: str, title: Text, spans: Sequence[Interval], height: int, has_ticks: bool = False) -> None:
        x = Axis(*spans[0], ticks="marks" if has_ticks else "bare")
        self.scene = Scene(key, title, x, Axis(0, 1, ticks="bare"), (WIDTH, height), len(spans))
        self.spans = spans
        self._plot_height = height - (54 if has_ticks else 6)
        self._footroom = 26 if has_ticks else 12  # the rays of μ leave through the bottom
        self._found: list[_Found] = []
        self._dots: list[tuple[int, Style, Point]] = []
        self._kept: dict[int, list[tuple[Point, Point, float]]] = {}  # by step, to stay in view: two ends and a slope
        self._slopes: dict[Q, Q] = {}  # by start: two segments can leave one λ, and it is a bend if they differ
        self._expected: dict[int, Interval] = {}

    def find(
        self,
        step: int,
        pen: CurvePen,
        segment: Segment,
        *,
        in_view: bool = True,
        in_full: bool = False,
        arrow: bool = True,
        dot: Style | None = None,
    ) -> None:
        """A ray is kept in view only at its start, unless `in_full`."""
        self._found.append(_Found(step, pen, segment, arrow, self.scene.length))
        start = real(segment.start), real(segment.at(segment.start))
        end = (real(segment.end), real(segment.at(segment.end))) if is_finite(segment.end) else None
        if in_view:
            far = end or ((real(segment.end), 0) if in_full else start)
            self._kept.setdefault(step, []).append((start, far, real(segment.slope)))
        if dot and end:
            self._dots.append((step, dot, end))
        if dot and self._slopes.setdefault(segment.start, segment.slope) != segment.slope:
            self._dots.append((step, dot, start))

    def find_point(self, step: int, lam: Q, value: Q, dot: Style | None) -> None:
        point = real(lam), real(value)
        self._kept.setdefault(step, []).append((point, point, 0))
        if dot:
            self._dots.append((step, dot, point))

    def fade(self, step: int, segment: Segment, pen: CurvePen) -> None:
        """From a step on, a segment is drawn with another pen."""
        position, old = next((k, found) for k, found in enumerate(self._found) if found.segment == segment)
        self._found[position] = old._replace(until=step)
        self._found.append(old._replace(step=step, pen=pen))

    def expect(self, step: int, values: Iterable[Q]) -> None:
        """A range to open on, while a single value is all that is known."""
        self._expected[step] = Interval.of(values)

    def fit(self, least: float, slack: float, may_be_asked: bool) -> list[Axis]:
        """The y axis of each step. `least` and `slack` are those of `value_span`."""
        margins = self._footroom / self._plot_height, HEADROOM / self._plot_height
        span, values, axes = None, list[float](), []
        for step, lambdas in enumerate(self.spans):
            moved = step > 0 and lambdas != self.spans[step - 1]
            steps = [earlier for earlier in self._kept if earlier <= step] if moved else [step]
            values = [*(() if moved else values), *(v for k in steps for v in self._values(k, lambdas))]
            if values:
                values = list(found := Interval.of(values))
                if found.is_point and step in self._expected:
                    found = self._expected[step]
                span = value_span(span, found, margins, least, slack)
            # Step 0 may be asked about, so its axis has no numbers to read d₁ and d₂ from.
            ticks: Literal["auto", "bare"] = "bare" if may_be_asked and step == 0 else "auto"
            axes.append(Axis(*span, ticks=ticks) if span else self.scene.y)
        return axes

    def frame(self, axes: list[Axis], left: float) -> None:
        """`left` is the margin that the whole stack has."""
        self.scene.fixed_margins = Box(left, self.scene.size[1] - self._plot_height - 4, 8, 4)
        for step, (lambdas, y) in enumerate(zip(self.spans, axes, strict=True)):
            self.scene.reframe(step, Axis(*lambdas, ticks=self.scene.x.ticks), y)

    def _values(self, step: int, lambdas: Interval) -> Iterator[float]:
        for (lam, value), (far, _), slope in self._kept.get(step, ()):
            first, last = max(min(lam, far), lambdas.low), min(max(lam, far), lambdas.high)
            if first <= last:
                yield from (value + slope * (first - lam), value + slope * (last - lam))

    def draw_found(self, name: Text, colour: str) -> None:
        frames = self.scene.frames
        for frame, until in zip(frames, [*(frame.since for frame in frames[1:]), self.scene.length], strict=True):
            x, y = self.at(frame.since).axes
            corner = x.at(0.01), y.at(1 - 11 / self._plot_height)
            self.scene.during(frame.since or -1, until)
            self.scene.add(styles.CURVE_NAME, corner, text=strong(name, colour), shift=Shift(0, 0, "left"))
            for found in self._found:
                if found.step < until and frame.since < found.until:
                    self.scene.during(max(found.step, frame.since), min(found.until, until))
                    self._draw(found.pen, found.pen.thin, found.segment, found.arrow)
        for step, style, point in self._dots:
            self.scene.during(step).add(style, point)

    def at(self, step: int, until: int | None = None) -> Self:
        """Mark one step, or a stretch of them under the same axes."""
        self._framed = self.scene.framed(step)
        self.axes = Interval(self._framed.x.low, self._framed.x.high), Interval(self._framed.y.low, self._framed.y.high)
        self.scene.during(step, until or step + 1)
        return self

    def _visible(self, segment: Segment) -> tuple[Point, Point] | None:
        """The part in view, short of the curve's name."""
        x, y = self.axes
        start, end, value, slope = map(real, (segment.start, segment.end, segment.at(segment.start), segment.slope))
        first, last = (min(max(lam, x.low), x.high) for lam in (start, end))
        room = Box(x.at(0.004), y.at(0.02), x.at(0.996), y.at(1 - NAME_HEIGHT / self._plot_height))
        return clip((first, value + slope * (first - start)), (last, value + slope * (last - start)), room)

    def _draw(self, pen: CurvePen, style: Style, segment: Segment, arrow: bool = True) -> None:
        if not (part := self._visible(segment)):
            return
        if is_finite(segment.end) or not arrow:
            self.scene.add(style, *part)
            return
        (x, y), (far_x, far_y) = map(self._framed.pixel, part)
        length = max(abs(far_x - x) + abs(far_y - y), 1)
        self.scene.add(style, part[0], between(*part, max(0.0, 1 - 14 / length)))
        self.scene.add(pen.head, between(*part, max(0.0, 1 - 30 / length)), part[1])

    def along(self, segment: Segment) -> list[Point]:
        """Places for a segment's label."""
        part = self._visible(segment)
        return [between(*part, share) for share in (0.5, 0.35, 0.65, 0.8, 0.2)] if part else []

    def label_clear_of(self, segment: Segment, style: Style, text: Text) -> None:
        """Over or under the segment itself, where it cannot seem to belong to its neighbour."""
        (x, y), plot = self.axes, self._framed.plot
        half = text_size(text, style)[0] / 2 / plot.right * x.width
        rise = abs(real(segment.slope)) * half + LABEL_GAP / plot.top * y.width
        places = [(lam, value + way * rise) for lam, value in self.along(segment) for way in (1, -1)]
        if within := [place for place in places if y.at(0.08) < place[1] < y.at(0.92)] or self.along(segment):
            self.scene.add(style, *within, text=text)

    def stress(self, pen: CurvePen, segment: Segment) -> list[Point]:
        """Draw it thicker, and give places for its label."""
        self._draw(pen, pen.thick, segment)
        return self.along(segment)

    def guide(self, lam: Q, up_to: Q | None = None, style: Style = styles.GUIDE) -> None:
        """A line down the stack. In the top plot it starts from the curve, which leaves room for labels."""
        x, y = self.axes
        if x.low <= lam <= x.high:
            top = y.at(1 - NAME_HEIGHT / self._plot_height) if lam < x.at(0.1) else y.high
            self.scene.add(style, (lam, y.low), (lam, top if up_to is None else min(top, real(up_to))))

    def cursor(self, lam: Q, up_to: Q | None = None) -> None:
        self.guide(lam, up_to, styles.CURSOR)

    def are_apart(self, lam: Q, other: Q) -> bool:
        """Whether labels at two λ can be told to belong each to its own."""
        return abs(real(lam - other)) / self.axes[0].width * WIDTH > LEAST_APART

    def label(self, style: Style, lam: Q, value: Q) -> None:
        self.scene.add(style, (lam, value), text=num(value))

    def say(self, bound: Extended | None) -> None:
        """Write in a plot that has no curve: “?” if it is not yet found, or else its infinite value."""
        x, y = self.axes
        if bound is None:
            self.scene.add(styles.NOT_FOUND, (x.at(0.5), y.at(0.5)), text="?")
        else:
            self.scene.add(styles.STRONG_NOTE, (x.at(0.5), y.at(0.4)), text=f"{num(bound)} for every λ")

    def unknown(self, known: Iterable[Extended]) -> None:
        """A question mark over each stretch of λ that is still to be found."""
        (x, y), (first, last) = self.axes, Interval.of(known)
        for stretch in Interval(x.low, min(first, x.high)), Interval(max(last, x.low), x.high):
            if stretch.width / x.width * WIDTH > UNKNOWN_WIDTH:
                self.scene.add(styles.NOT_FOUND, *((stretch.at(0.55), y.at(up)) for up in (0.45, 0.2, 0.7)), text="?")
