"""The tree of Algorithm 2: a card for each rectangle while there is room, and then for the path to the current one."""

import math
from bisect import bisect_left, insort
from collections.abc import Iterator

from parambb.figures.cards import Cards, foci, width_of
from parambb.figures.parts import LEFT, PANEL, RIGHT, Parts, Shape, canvas, rounded_box
from parambb.figures.scene import Scene
from parambb.figures.sketch import Sketch
from parambb.figures.styles import SPOT
from parambb.figures.tree import styles
from parambb.figures.tree.drafts import ELIDED, SPACE, TreeView
from parambb.figures.tree.layout import Item
from parambb.figures.tree.views import Planner
from parambb.story.history import History
from parambb.story.text import count, strong, tinted

INSET = 4  # px round the tree, for the halo of a card
KEY = f"{tinted('■', 'lower')} open\u2002{tinted('✕', 'muted')} closed"
MIN_DOT = 6  # px between dots, below which only the open ones are drawn


def tree_scene(history: History, size: tuple[int, int] = PANEL, cards: Cards | None = None) -> Scene:
    return tree_sketch(cards or Cards(history), size).finished()


def tree_sketch(cards: Cards, size: tuple[int, int] = PANEL) -> Sketch:
    scene = canvas("tree", "The tree", size, cards.history.length)
    return Sketch(scene, _drawing(scene, cards))


def _drawing(scene: Scene, cards: Cards) -> Iterator[int]:
    planner = Planner(cards, scene.x.high - 2 * INSET, -scene.y.low - 2 * INSET)
    painter = _Painter(scene, cards)
    for step, (focus, changed) in enumerate(zip(foci(cards.history), _changes(cards), strict=True)):
        yield step
        painter.advance(step, changed)
        if not step:
            painter.paint_h()
        elif planner.view and planner.holds(step, focus, changed):
            painter.repaint(planner.view, changed)
        else:
            painter.paint(planner.plan(step, focus))


def _changes(cards: Cards) -> list[list[int]]:
    """For each step, the rectangles that may look different from the step before."""
    changes: list[list[int]] = [[] for _ in range(cards.history.length)]
    for number in range(len(cards.timelines)):
        for step in cards.change_steps(number):
            changes[step].append(number)
    return changes


class _Subtrees:
    """How many rectangles each subtree holds so far, and how many of them are open, without walking it."""

    def __init__(self, history: History) -> None:
        self.sizes = [1] * len(history.timelines)  # in the end. They only order the rectangles, each subtree together.
        for timeline in reversed(history.timelines):
            self.sizes[timeline.node.number] += sum(self.sizes[half.number] for half in timeline.halves)
        self.places = [0] * len(self.sizes)
        for timeline in history.timelines:
            place = self.places[timeline.node.number] + 1
            for half in timeline.halves:
                self.places[half.number], place = place, place + self.sizes[half.number]
        self.found: list[int] = []
        self.open: list[int] = []
        self.best: list[int] = []

    def set(self, places: list[int], number: int, present: bool) -> None:
        index = bisect_left(places, place := self.places[number])
        if places[index : index + 1] == [place]:
            del places[index]
        if present:
            insort(places, place)

    def count(self, places: list[int], number: int) -> int:
        first = self.places[number]
        return bisect_left(places, first + self.sizes[number]) - bisect_left(places, first)


class _Painter:
    def __init__(self, scene: Scene, cards: Cards) -> None:
        self.parts, self.cards, self.timelines = Parts(scene), cards, cards.history.timelines
        self.subtrees, self.step, self.width = _Subtrees(cards.history), 0, int(scene.x.high)

    def advance(self, step: int, changed: list[int]) -> None:
        self.step = step
        self.parts.advance(step)
        subtrees = self.subtrees
        for number in changed:
            subtrees.set(subtrees.found, number, True)
            subtrees.set(subtrees.open, number, self.cards.is_open(number, step))
            subtrees.set(subtrees.best, number, self.cards.is_best(number, step))

    def paint_h(self) -> None:
        x, box = self.width // 2, rounded_box(self.width // 2 - 71, -INSET, self.width // 2 + 71, -INSET - 47)
        words = f"{strong('H', '')}\n{tinted('no bound yet', 'muted')}"
        shapes = Shape(styles.HALO, box), Shape(styles.CARDS["open", True], box)
        self.parts.put(0, *shapes, Shape(styles.WORDS, ((x, -INSET - 24),), words))

    def paint(self, view: TreeView) -> None:
        self.parts.keep(view.items)
        self.parts.put("key", *self._key(view))
        for key in view.items:
            self._put(view, key)

    def repaint(self, view: TreeView, changed: list[int]) -> None:
        if changed:
            summaries = [key for key, form in view.forms.items() if form in ("fold", "elided")] if view.folds else []
            for key in dict.fromkeys(changed + summaries):
                if key in view.items:
                    self._put(view, key)

    def _key(self, view: TreeView) -> Iterator[Shape]:
        """What the dots mean, in a top corner that the root leaves free."""
        root = view.root
        if "dot" in view.forms.values() and root.height:
            left, right = root.x - root.width / 2, self.width - root.x - root.width / 2 - 2 * INSET
            if max(left, right) >= width_of(KEY) + 6:
                x, shift = (0, LEFT) if left >= right else (self.width, RIGHT)
                yield Shape(styles.QUIET_WORDS, ((x, -INSET - 10),), KEY, shift=shift)

    def _put(self, view: TreeView, key: int) -> None:
        if key >= self.cards.history.states[self.step].rectangles:  # room for a half that is yet to come
            self.parts.put(key)
            return
        item, form = view.items[key], view.forms[key]
        x, top = round(item.x) + INSET, -round(view.levels.tops[item.level]) - INSET
        if form == "dot":
            shapes = self._dot(key, x, top, view.detail.dot)
        elif form == "fold":
            shapes = self._fold(key, x, top)
        else:
            shapes = self._elided(view, item, x, top) if form == "elided" else self._card(view, item, x, top)
        self.parts.put(key, *self._edge(view, item, x, top), *shapes)

    def _edge(self, view: TreeView, item: Item, x: int, top: int) -> Iterator[Shape]:
        if (parent := item.parent) is None:
            return
        levels, on_path = view.levels, view.focus is not None and item.key in view.path
        start = round(parent.x) + INSET, -round(levels.tops[parent.level] + parent.height) - INSET
        fine = view.forms[item.key] == "dot" and view.detail.dot < 13
        yield Shape(styles.PATH if on_path else styles.FINE_EDGE if fine else styles.EDGE, (start, (x, top)))
        if item.label:
            side = 1 if item is parent.children[-1] else 0
            place = round(parent.x + levels.label_offset(parent, side)) + INSET, -round(levels.label_middle(item.level))
            number = self.timelines[0].halves[side].number if item.key == ELIDED else item.key
            text = self.cards.label(number).text
            yield Shape(styles.WORDS, ((place[0], place[1] - INSET),), text, shift=LEFT if side else RIGHT)

    def _card(self, view: TreeView, item: Item, x: int, top: int) -> Iterator[Shape]:
        card, half = self.cards.card(item.key, self.step, view.forms[item.key]), int(item.width - SPACE) // 2
        bottom = top - int(card.height)
        box, current = rounded_box(x - half, top, x + half, bottom), self._is_current(item.key)
        if current:
            yield Shape(styles.HALO, box)
        yield Shape(styles.CARDS[self.cards.state(item.key, self.step), current], box)
        yield Shape(styles.WORDS, ((x, (top + bottom) // 2),), card.text)
        yield Shape(SPOT, ((x - half, bottom), (x + half, top)), node=item.key)

    def _is_current(self, number: int) -> bool:
        return self.timelines[number].appearance(self.step).current

    def _dot(self, number: int, x: int, y: int, room: float) -> Iterator[Shape]:
        state, at = self.cards.state(number, self.step), ((x, y),)
        if room >= MIN_DOT or state in ("open", "best"):
            yield Shape((styles.DOTS if room >= 9 else styles.FINE_DOTS)[state], at)
            yield Shape(SPOT, at, node=number)
        if self._is_current(number):
            yield Shape(styles.DOT_HALO, at)

    def _fold(self, number: int, x: int, top: int) -> Iterator[Shape]:
        """A triangle that grows with the subtree."""
        subtrees = self.subtrees
        half = min(42, round(4.5 * math.log2(subtrees.count(subtrees.found, number)) + 5))
        still_open = subtrees.count(subtrees.open, number)
        corners = (x, top), (x - half, top - 25), (x + half, top - 25)
        yield Shape(styles.OPEN_FOLD if still_open else styles.FOLD, corners)
        words = tinted(f"{still_open:,} open", "lower") if still_open else tinted("all closed", "muted")
        yield Shape(styles.WORDS, ((x, top - 37),), words)
        yield Shape(SPOT, ((x - 42, top - 46), (x + 42, top)), node=number)
        if subtrees.count(subtrees.best, number):
            yield Shape(styles.DOTS["best"], ((x, top - 15),))

    def _elided(self, view: TreeView, item: Item, x: int, top: int) -> Iterator[Shape]:
        """It stands for the splits between the root's and the next that is shown, and for all that hangs from them."""
        assert item.parent
        first = self.timelines[0].halves[item.parent.children.index(item)].number
        below, subtrees = self.timelines[item.children[0].key].node, self.subtrees
        still_open, best = (
            subtrees.count(places, first) - subtrees.count(places, below.number)
            for places in (subtrees.open, subtrees.best)
        )
        words = count(below.depth - 1, "more split") + (f", {still_open:,} open" if still_open else "")
        words = tinted(words, "muted") + (tinted(" ★", "upper") if best else "")
        half = int(width_of(words)) // 2 + 4
        yield Shape(styles.ELIDED_CARD, rounded_box(x - half, top, x + half, top - int(item.height)))
        yield Shape(styles.WORDS, ((x, top - int(item.height) // 2),), words)
