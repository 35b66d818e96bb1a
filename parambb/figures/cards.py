"""What the figures say of a rectangle at a step, in few words: its name, bound, LP point and fate."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from parambb.figures.scene import LINE_HEIGHT, text_size
from parambb.figures.styles import Style
from parambb.figures.tree_styles import WORDS
from parambb.model import INF, Extended, Problem, Q, Split
from parambb.solver.node import Node
from parambb.solver.search_events import Chosen, Divided
from parambb.story.history import History, Timeline
from parambb.story.naming import m, origin
from parambb.story.text import Text, brief, name, shown, strong, tinted

# full: all that there is to say.   small: the name over the bound.   line: the name beside the bound.
# fold: a triangle for a subtree.   elided: a note for the middle of a path.
Form: TypeAlias = Literal["full", "small", "line", "dot", "fold", "elided"]
State: TypeAlias = Literal["open", "split", "closed", "best"]

PADDING = (8, 5)  # px round a card's words, across and down
MAX_POINT, MAX_NAME = 196, 96  # px wide
FEW_VARIABLES = 4  # up to here, a point has its y too


class Card(NamedTuple):
    text: Text
    width: float
    height: float


def width_of(text: Text, style: Style = WORDS) -> float:
    return text_size(text, style)[0]


@lru_cache(maxsize=1024)
def short_name(variable: str, room: float) -> Text:
    """A long name loses its middle, since names often differ only at the end."""
    kept, text = min(len(variable), 40), name(variable)
    while width_of(text) > room and kept > 3:
        kept -= 1
        tail = min(3, kept // 2)
        text = name(f"{variable[: kept - tail]}…{variable[-tail:]}")
    return text


def foci(history: History) -> Iterator[Node]:
    """For each step, the rectangle that was chosen last; once the search has ended well, the best one."""
    focus, end = history.timelines[0].node, history.run.events[-1]
    best = history.states[-1].incumbent
    for event in history.run.events:
        if isinstance(event, Chosen):
            focus = event.node
        elif event is end and best and best.node and not history.states[-1].open_count:
            focus = best.node
        yield focus


def point_words(problem: Problem, node: Node, room: float = MAX_POINT) -> Text:
    """The LP point with its fractional entries marked. Where it is too long, those are the ones to stay."""
    if node.t is None:
        return ""
    values = problem.point(node.t, node.y or ())
    for prefix, places in ("", range(len(values))), ("t = " if problem.y else "", problem.x):
        if 0 < len(places) <= (FEW_VARIABLES if places is not problem.x else 8):
            entries = ", ".join(_entry(problem, j, values[j]) for j in places)
            if width_of(text := prefix + (f"({entries})" if len(places) > 1 else entries)) <= room:
                return text if len(places) > 1 else _named(problem, places[0], values, room)
    if fractional := [j for j in problem.x if values[j].denominator != 1]:
        return _fractional_words(problem, fractional, values, room)
    first = [brief(values[j]) for j in (problem.x or problem.y)[:6]]
    texts = (f"({', '.join([*first[:kept], '…'])})" for kept in range(len(first) - 1, -1, -1))
    return next((text for text in texts if width_of(text) <= 0.72 * room), "(…)")


def _entry(problem: Problem, j: int, value: Q) -> Text:
    return strong(brief(value), "lower") if problem.variables[j].integer and value.denominator != 1 else brief(value)


def _named(problem: Problem, j: int, values: Sequence[Q], room: float) -> Text:
    entry = f" = {_entry(problem, j, values[j])}"
    return short_name(problem.variables[j].name, int(min(MAX_NAME, room - width_of(entry) - 26))) + entry


def _fractional_words(problem: Problem, fractional: list[int], values: Sequence[Q], room: float) -> Text:
    """By name, on up to two lines. If even those cannot hold them, the last line says how many more there are."""
    lines = [""]
    for index, j in enumerate(fractional):
        entry, left = _named(problem, j, values, room), len(fractional) - index - 1
        end = f" +{left} more" if len(lines) == 2 and left else ", …"
        if not lines[-1] or width_of(f"{lines[-1]}, {entry}{end}") <= room:
            lines[-1] += f", {entry}" if lines[-1] else entry
        elif len(lines) == 1:
            lines = [f"{lines[0]},", entry]
        else:
            return "\n".join(lines) + strong(f" +{left + 1} more", "lower")
    return "\n".join(lines) + ", …"


def fate_words(history: History, timeline: Timeline) -> Text:
    """Why a closed rectangle is closed."""
    if timeline.reason != "bound" or timeline.deletion is None:
        return f"✕ {timeline.reason}"
    sense, gamma = history.sense, history.sense.num(timeline.deletion.gamma)
    if timeline.rounded is not None:
        rounded = sense.num(timeline.rounded)
        return f"✕ bound: {rounded if len(shown(rounded)) <= 5 else 'rounded'} {sense.no_better} γ"
    return f"✕ bound {sense.no_better} {gamma if len(shown(gamma)) <= 5 else 'γ'}"


class Cards:
    """Makes each card once."""

    def __init__(self, history: History) -> None:
        self.history, self.problem, self.timelines = history, history.run.problem, history.timelines
        self._cards: dict[tuple[int, Form, Text, bool], Card] = {}
        self._points: dict[int, Text] = {}
        self._labels: dict[int, Card] = {}

    def value(self, f: Extended) -> Text:
        return brief(self.history.sense.value(f))

    def bound(self, number: int) -> Text:
        return self.value(self.timelines[number].node.bound)

    def point(self, number: int) -> Text:
        if number not in self._points:
            node = self.timelines[number].node
            self._points[number] = point_words(self.problem, node) if node.bound != INF else ""
        return self._points[number]

    def turns(self, number: int) -> list[int]:
        """The steps at which a rectangle may look different from the step before."""
        timeline, end = self.timelines[number], self.history.length
        steps = {since for since, _, _ in timeline.appearances(end)} | {timeline.chosen + 1}
        return sorted(step for step in steps if step < end)

    def is_closed(self, number: int, step: int) -> bool:
        return step >= self.timelines[number].closed

    def is_open(self, number: int, step: int) -> bool:
        timeline = self.timelines[number]
        return step < timeline.closed and not (timeline.halves and step >= timeline.chosen + 2)

    def is_best(self, number: int, step: int) -> bool:
        return self.timelines[number].starred <= step < self.timelines[number].unstarred

    def state(self, number: int, step: int) -> State:
        if self.is_best(number, step):
            return "best"
        return "closed" if self.is_closed(number, step) else "open" if self.is_open(number, step) else "split"

    def split(self, number: int, step: int) -> Split | None:
        """The cut, in the step that chooses it."""
        event = self.history.run.events[step]
        return event.split if isinstance(event, Divided) and event.node.number == number else None

    def fate(self, number: int, step: int) -> Text:
        """Nothing for one that has been split, as its halves say so."""
        timeline = self.timelines[number]
        if split := self.split(number, step):
            return f"splitting at {short_name(self.problem.variables[self.problem.x[split.axis]].name, MAX_NAME)}"
        if not self.is_closed(number, step):
            return "open" if self.is_open(number, step) else ""
        if timeline.reason == "integer" and self.is_best(number, step):
            return "★ integer: best"
        return fate_words(self.history, timeline)

    def card(self, number: int, step: int, form: Form) -> Card:
        return self._card(number, form, self.fate(number, step), self.is_best(number, step))

    def split_height(self, number: int) -> float:
        """Of the full card, once the rectangle is split."""
        return self._card(number, "full", "", False).height

    def small_width(self, number: int, form: Form) -> float:
        """Whatever its fate, so that closing it moves nothing."""
        return self._card(number, form, "✕", False).width

    def label(self, number: int) -> Card:
        """Of the edge that leads to a rectangle."""
        if number not in self._labels:
            node = self.timelines[number].node
            text = origin(self.problem, node)
            if node.split:
                variable = self.problem.variables[self.problem.x[node.split.axis]].name
                text = text.replace(name(variable), short_name(variable, MAX_NAME))
            self._labels[number] = Card(text, width_of(text) if text else 0, LINE_HEIGHT)
        return self._labels[number]

    def _card(self, number: int, form: Form, fate: Text, best: bool) -> Card:
        if (key := (number, form, fate, best)) not in self._cards:
            lines = self._full(number, fate, best) if form == "full" else self._short(number, form, fate, best)
            text = "\n".join(filter(None, lines))
            height = round((text.count("\n") + 1) * LINE_HEIGHT + PADDING[1])
            self._cards[key] = Card(text, round(width_of(text) + PADDING[0]), height)
        return self._cards[key]

    def _full(self, number: int, fate: Text, best: bool) -> list[Text]:
        node = self.timelines[number].node
        title = strong(m(node) if node.bound == INF else f"{m(node)}\u2002\u2009{self.bound(number)}", "")
        if best and not fate.startswith("★"):
            title = strong("★ ", "upper") + title
        return [title, self.point(number), fate and tinted(fate, "upper" if fate.startswith("★") else "muted")]

    def _short(self, number: int, form: Form, fate: Text, best: bool) -> list[Text]:
        node = self.timelines[number].node
        sign = tinted("★", "upper") if best else tinted("✕", "muted") if fate.startswith("✕") else ""
        title, bound = strong(m(node), ""), "" if node.bound == INF else self.bound(number)
        if form == "line":
            return [" ".join(filter(None, [sign, title, bound]))]
        return [f"{sign}{title}", bound] if bound else [title, sign]
