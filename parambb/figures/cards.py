"""What the figures say of a rectangle at a step, in few words: its name, bound, LP point and fate."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from parambb.figures.scene import LINE_HEIGHT, text_size
from parambb.figures.styles import Style
from parambb.figures.tree.styles import WORDS
from parambb.model import INF, Extended, Problem, Q, Split
from parambb.solver.node import Node
from parambb.solver.search_events import Chosen, Divided
from parambb.story.history import History, Timeline
from parambb.story.naming import m, origin
from parambb.story.text import Text, brief, name, shown, strong, tinted

# full: all that there is to say.   small: the name over the bound.   line: the name beside the bound.
# fold: a triangle for a subtree.   elided: a note for the middle of a path.
CardForm: TypeAlias = Literal["full", "small", "line", "dot", "fold", "elided"]
State: TypeAlias = Literal["open", "split", "closed", "best"]

PADDING = (8, 5)  # px round a card's words, across and down
MAX_POINT, MAX_WHOLE, MAX_NAME = 184, 140, 96  # px wide: a line of a point, a shortened integer point, and a name
MAX_ENTRIES = 8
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


def point_words(problem: Problem, node: Node) -> Text:
    """The LP point on at most two lines, with its fractional entries marked. If it is too long, those are kept."""
    if node.t is None:
        return ""
    values = problem.point(node.t, node.y or ())
    entries = {j: _entry(problem, j, values[j]) for j in problem.x or problem.y}
    fractional = [j for j in problem.x if values[j].denominator != 1]
    if 1 < len(values) <= FEW_VARIABLES:
        text = f"({', '.join(_entry(problem, j, value) for j, value in enumerate(values))})"
        if width_of(text) <= MAX_POINT:
            return text
    if len(entries) == 1:
        return _named(problem, *next(iter(entries.items())))
    if len(entries) <= MAX_ENTRIES:
        lines = _wrapped("t = (" if problem.x and problem.y else "(", list(entries.values()))
        if len(lines) == 1 or (len(lines) == 2 and not 0 < len(fractional) < len(entries) / 2):
            return "\n".join(lines)
    if not fractional:
        first = list(entries.values())[:5]
        texts = (f"({', '.join([*first[:kept], '…'])})" for kept in range(len(first) - 1, 0, -1))
        return next((text for text in texts if width_of(text) <= MAX_WHOLE), "(…)")
    if len(fractional) <= 2:
        return ",\n".join(_named(problem, j, entries[j]) for j in fractional) + ", …"
    return _only_fractional(entries, fractional)


def _entry(problem: Problem, j: int, value: Q) -> Text:
    return strong(brief(value), "lower") if problem.variables[j].integer and value.denominator != 1 else brief(value)


def _named(problem: Problem, j: int, entry: Text) -> Text:
    room = min(MAX_NAME, MAX_POINT - width_of(f" = {entry}, …"))
    return f"{short_name(problem.variables[j].name, int(max(room, 64)))} = {entry}"


def _wrapped(opening: Text, entries: list[Text]) -> list[Text]:
    pieces = [f"{entry}," for entry in entries[:-1]] + [f"{entries[-1]})"]
    lines = [opening + pieces[0]]
    for piece in pieces[1:]:
        if width_of(lines[-1]) + width_of(f" {piece}") <= MAX_POINT:
            lines[-1] += f" {piece}"
        else:
            lines.append(piece)
    return lines


def _only_fractional(entries: dict[int, Text], fractional: list[int]) -> Text:
    """In their order, with … for the rest. If two lines cannot hold them, it says how many more there are."""
    for kept in range(min(len(fractional), MAX_ENTRIES), -1, -1):
        more = len(fractional) - kept
        pieces = [entries[j] if j in fractional[:kept] else "…" for j in entries]
        pieces = [piece for piece, after in pairwise([*pieces, ""]) if piece != "…" or after != "…"]
        if more:
            pieces[-1] = tinted(f"+{more} more", "lower")
        if len(lines := _wrapped("(", pieces)) <= 2:
            break
    return "\n".join(lines)


def why_closed(history: History, timeline: Timeline) -> Text:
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
        self._cards: dict[tuple[int, CardForm, Text, bool], Card] = {}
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

    def change_steps(self, number: int) -> list[int]:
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
        """A card's last line. It is empty for a rectangle that has been split, as its halves say so."""
        timeline = self.timelines[number]
        if split := self.split(number, step):
            return f"splitting at {short_name(self.problem.variables[self.problem.x[split.axis]].name, MAX_NAME)}"
        if not self.is_closed(number, step):
            return "open" if self.is_open(number, step) else ""
        if timeline.reason == "integer" and self.is_best(number, step):
            return f"★ {self.history.reason_word(timeline)}: best"
        return why_closed(self.history, timeline)

    def card(self, number: int, step: int, form: CardForm) -> Card:
        return self._card(number, form, self.fate(number, step), self.is_best(number, step))

    def split_height(self, number: int) -> float:
        """The height of the full card, once the rectangle is split."""
        return self._card(number, "full", "", False).height

    def small_width(self, number: int, form: CardForm) -> float:
        """The width that a small card has once it is closed, so that closing it moves nothing."""
        return self._card(number, form, "✕", False).width

    def label(self, number: int) -> Card:
        """The label of the edge that leads to a rectangle."""
        if number not in self._labels:
            node = self.timelines[number].node
            text = origin(self.problem, node)
            if node.split:
                variable = self.problem.variables[self.problem.x[node.split.axis]].name
                text = text.replace(name(variable), short_name(variable, MAX_NAME))
            self._labels[number] = Card(text, width_of(text) if text else 0, LINE_HEIGHT)
        return self._labels[number]

    def _card(self, number: int, form: CardForm, fate: Text, best: bool) -> Card:
        if (key := (number, form, fate, best)) not in self._cards:
            lines = self._full(number, fate, best) if form == "full" else self._short(number, form, fate, best)
            text = "\n".join(filter(None, lines))
            height = round((text.count("\n") + 1) * LINE_HEIGHT + PADDING[1])
            self._cards[key] = Card(text, round(max(map(width_of, text.split("\n"))) + PADDING[0]), height)
        return self._cards[key]

    def _full(self, number: int, fate: Text, best: bool) -> list[Text]:
        node = self.timelines[number].node
        title = strong(m(node) if node.bound == INF else f"{m(node)}\u2002\u2009{self.bound(number)}", "")
        if best and not fate.startswith("★"):
            title = strong("★ ", "upper") + title
        return [title, self.point(number), fate and tinted(fate, "upper" if fate.startswith("★") else "muted")]

    def _short(self, number: int, form: CardForm, fate: Text, best: bool) -> list[Text]:
        node = self.timelines[number].node
        sign = tinted("★", "upper") if best else tinted("✕", "muted") if fate.startswith("✕") else ""
        title, bound = strong(m(node), ""), "" if node.bound == INF else self.bound(number)
        if form == "line":
            return [" ".join(filter(None, [sign, title, bound]))]
        return [f"{sign}\u2009{title}" if sign else title, bound] if bound else [title, sign]
