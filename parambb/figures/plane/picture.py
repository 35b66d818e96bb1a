"""The rectangles of Algorithm 2 on a plane, with their parts of the relaxation, their cuts and the objective's line."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from parambb.figures import styles
from parambb.figures.geometry import Box, Point, Viewport, real
from parambb.figures.outline import Corner
from parambb.figures.parts import PANEL
from parambb.figures.placing import Label, settle, settling
from parambb.figures.plane.labels import cut_attempts, line_attempts, name_attempts, point_attempts
from parambb.figures.plane.problem import Ts, draw_overview, draw_problem, draw_shape, surroundings
from parambb.figures.plane.projection import Plane, drawn, drawn_within, line_across
from parambb.figures.plane.windows import Window, first_box, fitted, windows
from parambb.figures.scene import Axis, Scene
from parambb.figures.sketch import Sketch
from parambb.figures.styles import RectangleStyles, Style
from parambb.model import Extended, Problem, Rectangle, Variable
from parambb.model.description import glosses
from parambb.solver import SearchRun
from parambb.solver.node import Node
from parambb.story.history import Appearance, History, Timeline
from parambb.story.naming import half_words, m, origin
from parambb.story.text import Text, brief, name, quoted

MAX_NAMED = 40  # rectangles; once there are more, only the current ones have a name
MAX_UNHURRIED = 60  # and after so many, labels are placed in a hurry
THIN = 0.15  # how far from a rectangle of no width a click still picks it


def axis_title(problem: Problem, variable: Variable) -> Text:
    gloss = glosses(problem).get(variable.name)
    return f"${name(variable.name[:30])}$" + (f" ({quoted(gloss[:24])})" if gloss else "")


def busiest_axes(run: SearchRun) -> tuple[int, ...]:
    """The two axes of x that are split most often, or all of them if there are fewer."""
    splits = [node.split.axis for node in run.nodes if node.split]
    return tuple(sorted(sorted(range(len(run.problem.x)), key=lambda axis: -splits.count(axis))[:2]))


def problem_scene(problem: Problem, h: Rectangle) -> Scene:
    """H and the relaxation, before any step is taken."""
    plane = Plane(problem, range(min(2, len(problem.x))))
    box = first_box(plane, h, ())
    scene = _blank(plane, "$H$, and the relaxation", box, 1)
    window = Window(0, 1, fitted(plane, box, scene.plot.size))
    labels = _draw_window(scene, plane, h, window.view, window, {})
    draw_shape(scene, _corners(plane.box(h), surroundings(window.view)), *styles.OPEN_RECTANGLE.border)
    return settle(scene, labels)


def rectangles_sketch(history: History, axes: Sequence[int]) -> Sketch:
    """`axes` are the axes of x to show. A problem with fewer than two shows continuous variables in their place."""
    run, h = history.run, history.run.enclosure.h
    assert h
    plane = Plane(run.problem, axes)
    box = first_box(plane, h, run.enclosure.artificial)
    widest = Box.of([*box.corners, *(plane.box(h).corners if len(plane.integer_axes) == 2 else ())])
    scene = _blank(plane, "Two axes" if plane.hides_x else "The rectangles", widest, history.length)
    shown = windows(plane, history, box, scene.plot.size)
    ts = _current_ts(plane, history)
    labels = [label for window in shown for label in _draw_window(scene, plane, h, shown[0].view, window, ts)]
    drawing = _Drawing(scene, plane, history, shown)
    drawing.draw_h(h)
    for timeline in history.timelines:
        drawing.draw_rectangle(timeline)
        drawing.draw_cut(timeline)
    drawing.draw_objective()
    drawing.draw_best()
    labels += drawing.labels + drawing.quiet_labels
    hurry = step_past(history, MAX_UNHURRIED)
    return Sketch(scene, settling(scene, [label.hurried() if label.since >= hurry else label for label in labels]))


def step_past(history: History, count: int) -> int:
    """The first step with more than so many rectangles."""
    return history.timelines[count].bounded if len(history.timelines) > count else history.length


def _axes(plane: Plane, box: Box) -> tuple[Axis, Axis]:
    x, y = (
        Axis(box[k], box[k + 2], axis_title(plane.problem, variable), "integers" if variable.integer else "auto")
        for k, variable in enumerate(plane.variables)
    )
    return x, Axis(y.low, y.high, ticks="hidden") if plane.is_line else y


def _blank(plane: Plane, title: Text, widest: Box, length: int) -> Scene:
    """An empty scene. Its margins are the same in every view, and leave room for the longest ticks."""
    scene = Scene("rectangles", title, *_axes(plane, widest.grown(0.1 * widest.size[1])), PANEL, length)
    scene.fixed_margins, scene.keep_aspect = scene.margins, True
    return scene


def _draw_window(scene: Scene, plane: Plane, h: Rectangle, first: Viewport, window: Window, ts: Ts) -> list[Label]:
    scene.reframe(window.since, *_axes(plane, window.view.box))
    draw_overview(scene, plane, h, first, window)
    return draw_problem(scene, plane, h, window, ts)


def _current_ts(plane: Plane, history: History) -> Ts:
    ts: Ts = defaultdict(list)
    for timeline in history.timelines:
        if t := plane.t(timeline.node):
            ts[timeline.bounded].append(t)
            ts[timeline.chosen].append(t)
    return ts


def _corners(box: Box, limits: Box) -> list[Point]:
    """The corners of a box's part within the limits: four, or two if it has no width, or one for a point."""
    visible = box.within(limits)
    return list(dict.fromkeys(visible.corners)) if visible else []


class _Level(NamedTuple):
    """The objective's line through a point."""

    line: Style
    note: Style
    words: Text


class _Drawing:
    """The search, drawn over the problem. The labels of what each step is about are placed before the quiet ones."""

    def __init__(self, scene: Scene, plane: Plane, history: History, shown: list[Window]) -> None:
        self.scene, self.plane, self.history = scene, plane, history
        self.limits = Box.of(corner for window in shown for corner in surroundings(window.view).corners)
        self.window_at = [window for window in shown for _ in range(window.since, window.until)]
        self.crowded = step_past(history, MAX_NAMED)
        self.labels: list[Label] = []
        self.quiet_labels: list[Label] = []

    def draw_h(self, h: Rectangle) -> None:
        box, part = self.plane.box(h), drawn_within(self.plane.part(h), self.limits)
        self.scene.during(0, 1)
        self._draw_box(box, part, styles.OPEN_RECTANGLE, is_current=True)
        self.labels.append(
            Label(styles.CURRENT_NAME, 0, 1, partial(name_attempts, styles.CURRENT_NAME, box, part, ["H"]))
        )

    def draw_rectangle(self, timeline: Timeline) -> None:
        scene, plane, node = self.scene, self.plane, timeline.node
        box, t = plane.box(node.rectangle), plane.t(node)
        is_filled = t and not (plane.hides_x and timeline.bounded >= self.crowded)  # with an axis hidden, it takes LPs
        part = drawn_within(plane.part(node.rectangle), self.limits) if is_filled else []
        for since, until, appearance in timeline.appearances(scene.length):
            is_open, is_subject = appearance.state == "open", timeline.is_subject_at(since)
            if appearance.state == "split" or (plane.hides_x and not is_open and not is_subject):
                continue  # with an axis hidden, closed rectangles would lie over the open ones
            scene.during(since, until)
            drawn_as = styles.OPEN_RECTANGLE if is_open else styles.CLOSED_RECTANGLES[timeline.reason or "bound"]
            self._draw_box(box, part if is_subject or not plane.hides_x else [], drawn_as, is_subject)
            self._draw_spot(box, node)
            if not is_subject and not appearance.star:
                until = since if plane.hides_x else min(until, self.crowded)
            if t and not (appearance.star and timeline.reason == "integer"):
                scene.during(since, until).add(drawn_as.t, drawn(t))
            if since < until:
                style = styles.CURRENT_NAME if is_subject else styles.NAME if is_open else styles.CLOSED_NAME
                attempts = partial(name_attempts, style, box, part, self._names(timeline, appearance))
                if plane.hides_x and t:  # rectangles may coincide here, but their t seldom do
                    attempts = partial(point_attempts, style, self._names(timeline, appearance)[0], drawn(t))
                (self.labels if is_subject else self.quiet_labels).append(
                    Label(style, since, until, attempts, node.number)
                )

    def _draw_box(self, box: Box, part: list[Point], drawn_as: RectangleStyles, is_current: bool) -> None:
        corners = _corners(box, self.limits) if self.plane.integer_axes else []
        if is_current:
            draw_shape(self.scene, corners, *styles.CURRENT_SHAPES)
        draw_shape(self.scene, part, *(drawn_as.current_part if is_current else drawn_as.part))
        draw_shape(self.scene, corners, *drawn_as.border)

    def _draw_spot(self, box: Box, node: Node) -> None:
        if visible := box.within(self.limits):
            spot = Box.around(*visible.centre, *(span or 2 * THIN for span in visible.size))
            self.scene.add(styles.SPOT, spot[:2], spot[2:], node=node.number)

    def draw_cut(self, timeline: Timeline) -> None:
        """At step c): the strip that holds no integer, between the lines on which the halves will end."""
        split, step = timeline.halves[0].split if timeline.halves else None, timeline.chosen + 1
        if split is None or (k := self.plane.axis_of(split.axis)) is None:
            return
        strip = list(self.plane.box(timeline.node.rectangle))
        strip[k], strip[k + 2] = real(split.at), real(split.at + 1)
        if not (visible := Box(*strip).within(surroundings(self.window_at[step].view))):
            return
        draw_shape(self.scene.during(step, step + 1), _corners(visible, visible), styles.CUT_STRIP, None)
        for lower in True, False:
            ends = [corner for corner in visible.corners if corner[k] == visible[k if lower else k + 2]]
            if ends[0] != ends[1]:
                self.scene.add(styles.CUT, *ends)
            words = f"${half_words(self.history.run.problem, split, lower)}$"
            self.labels.append(Label(styles.CUT_NOTE, step, step + 1, partial(cut_attempts, words, ends, k, lower)))

    def draw_objective(self) -> None:
        """Through the current rectangles' t. Through the best point too, where γ closes a rectangle, and at the end."""
        if not self.plane.shows_objective:
            return
        levels: dict[int, dict[_Level, Corner]] = defaultdict(dict)  # two halves may share one line
        for step, level, corner in self._levels():
            levels[step].setdefault(level, corner)
        steps: dict[tuple[_Level, Corner], list[int]] = defaultdict(list)
        for step in sorted(levels):
            for line in levels[step].items():
                steps[line].append(step)
        for (level, corner), own in steps.items():
            runs = groupby(enumerate(own), lambda item: (item[1] - item[0], self.window_at[item[1]]))
            for (_, window), run in runs:
                since, *rest = (step for _, step in run)
                self._draw_level(level, corner, window.view, since, since + len(rest) + 1)

    def _draw_level(self, level: _Level, corner: Corner, view: Viewport, since: int, until: int) -> None:
        side = self.plane.level(corner)
        if ends := line_across(side, view.box):
            self.scene.during(since, until).add(level.line, *line_across(side, surroundings(view)))
            attempts = partial(line_attempts, level.note, level.words, ends, 0, [drawn(corner)])
            self.labels.append(Label(level.note, since, until, attempts))

    def _levels(self) -> Iterator[tuple[int, _Level, Corner]]:
        history, plane, sense = self.history, self.plane, self.history.sense
        compared = {history.length - 1} | {
            timeline.closed for timeline in history.timelines if timeline.reason == "bound"
        }
        best_at: dict[int, Extended] = {}
        for step in compared:
            if best := history.states[step].incumbent:
                best_at[step] = best.value
                level = _Level(styles.GAMMA_LINE, styles.BEST_NOTE, f"$γ = {brief(sense.value(best.value))}$")
                yield step, level, plane.corner(best.x, best.y)
        for timeline in history.timelines:
            node = timeline.node
            if node.t is None or node.y is None:
                continue
            value = history.run.problem.f(history.run.problem.point(node.t, node.y))
            level = _Level(
                styles.OBJECTIVE_LINE, styles.OBJECTIVE_NOTE, f"${sense.symbol} = {brief(sense.value(value))}$"
            )
            for since, until, _ in timeline.appearances(history.length):
                if timeline.is_subject_at(since) and best_at.get(since) != value:
                    yield from ((step, level, plane.corner(node.t, node.y)) for step in range(since, until))

    def draw_best(self) -> None:
        since = 0
        for best, run in groupby(state.incumbent for state in self.history.states):
            until = since + len(list(run))
            if best:
                self.scene.during(since, until).add(styles.STAR, self.plane.best(best))
            since = until

    def _names(self, timeline: Timeline, appearance: Appearance) -> list[Text]:
        """What a rectangle may be called, the fullest first. A cut that cannot be seen is said."""
        node = timeline.node
        if appearance.state == "open":
            if node.split and self.plane.axis_of(node.split.axis) is None:
                return [f"{m(node)}: ${origin(self.plane.problem, node)}$"]
            return [m(node)]
        short = f"{'★' if appearance.star and timeline.reason == 'integer' else '✕'} {m(node)}"
        reason = self.history.reason_word(timeline)
        return [f"{short} {reason}", f"{short}\n{reason}", short]
