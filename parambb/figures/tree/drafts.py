"""The boxes and levels of the tree at one step, in a given detail, before they are placed from left to right."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from parambb.figures.cards import CardForm, Cards
from parambb.figures.tree.layout import LABELLED_GAP, PLAIN_GAP, Item, Levels, stack
from parambb.solver.node import Node

ELIDED = -1  # the key of the item that stands for the middle of a deep path
SPACE = 7  # px between neighbouring cards
ROOMY_CARD, EXPECTED_LABEL, STAR_WIDTH = 142, 62, 18  # px wide
FOLD_SIZE, ELIDED_SIZE = (96, 47), (250, 24)
LEAST_TOP = 140  # px for the root and the elided splits
# How many ancestors of the focus keep their cards in a folded tree, by how many rectangles there are at most.
ANCESTORS_KEPT = {600: 5, 2001: 1}

_Row = list[tuple[Item, CardForm]]  # one level of the tree


@dataclass(frozen=True)
class Detail:
    """How the rectangles off the path are shown."""

    near: CardForm  # the best, and those beside the path that are not split
    open: CardForm
    done: CardForm  # closed or split
    labels: bool = False  # on the edges to them
    lean: float = 0.08  # the share of the distance between two halves that the one on the path moves aside
    dot: float = 13  # px between dots
    least_card: float = 0  # px wide

    @property
    def has_focus(self) -> bool:
        return self.done != "full"


FOLDED = Detail("small", "small", "small", labels=True, lean=0.15)


@dataclass
class TreeView:
    detail: Detail
    focus: Node | None  # None if every rectangle has a full card
    path: set[int]  # from the root to the focus and its halves
    items: dict[int, Item]  # by the rectangle's number, parents first. Two may keep room for halves to come.
    forms: dict[int, CardForm]
    levels: Levels

    @property
    def root(self) -> Item:
        return self.items[0]

    @property
    def folds(self) -> bool:
        return self.detail is FOLDED


class TreeDraft:
    def __init__(self, cards: Cards, step: int, focus: Node, height: float) -> None:
        self.cards, self.step, self.focus, self.height = cards, step, focus, height
        self.timelines, self.count = cards.history.timelines, cards.history.states[step].rectangles
        self.halves = self._halves(focus)
        self.expects_halves = self.timelines[focus.number].chosen <= step and not self.halves

    def _halves(self, node: Node) -> list[Node]:
        return [half for half in self.timelines[node.number].halves if half.number < self.count]

    def unfolded(self, detail: Detail) -> TreeView | None:
        """Every rectangle, if the levels fit the height."""
        path = {node.number for node in (*self.focus.path, *self.halves)}
        by_depth: dict[int, list[Node]] = {}
        for timeline in self.timelines[: self.count]:
            by_depth.setdefault(timeline.node.depth, []).append(timeline.node)
        coming = self.focus.depth + 1 if self.expects_halves and detail.has_focus else 0

        @cache
        def row(depth: int, tier: CardForm) -> _Row:
            items = [self._shown(node, tier, detail, path) for node in by_depth.get(depth, ())]
            return items + self._coming() if depth == coming > 0 else items

        @cache
        def heights(depth: int, tier: CardForm) -> tuple[float, float]:
            return _heights(row(depth, tier), detail)

        depths = max(len(by_depth), coming + 1)
        for tiers in self._tiers(depths, detail):
            if levels := _levels([heights(depth, tier) for depth, tier in enumerate(tiers)], self.height):
                return self._view(detail, [row(depth, tier) for depth, tier in enumerate(tiers)], levels, path)
        return None

    def _shown(self, node: Node, tier: CardForm, detail: Detail, path: set[int]) -> tuple[Item, CardForm]:
        """`tier` is the largest form that its level has room for."""
        state, is_beside = self.cards.state(node.number, self.step), node.parent and node.parent.number in path
        form: CardForm = detail.open if state == "open" else detail.done
        if node.number in path:
            form = "full"
        elif state == "best" or (is_beside and (state == "open" or detail.done == "dot") and state != "split"):
            form = detail.near
        if form == "dot" or tier == "dot":
            return Item(node.number, STAR_WIDTH if state == "best" else detail.dot, 0), "dot"
        return self._item(node, form if tier == "full" else tier, detail, detail.labels or node.number in path)

    def _tiers(self, depths: int, detail: Detail) -> Iterator[list[CardForm]]:
        """The largest form on each level, from the most room down. What lies below the focus gives way first."""
        tiers: list[CardForm] = ["full"] * depths
        yield tiers
        if not detail.has_focus or depths > self.height / 7:
            return
        depth = self.focus.depth
        below = depth + (2 if self.halves or self.expects_halves else 1)
        for tier in ("line", "dot"):
            tiers[below:] = [tier] * (depths - below)
            yield tiers
        for level in range(depth - 1):
            tiers[level] = "line"
            yield tiers
        for level in range(1, depth - 2):
            tiers[level] = "dot"
            yield tiers

    def folded(self) -> Iterator[TreeView]:
        """The root and ever fewer of the last ancestors, each with its other half folded. One view always comes."""
        most = next((kept for count, kept in ANCESTORS_KEPT.items() if self.count <= count), 0)
        line = [self.focus]
        while (parent := line[0].parent) and len(line) <= most:
            line.insert(0, parent)
        for first, top in enumerate(line):
            shown = line[first:] if top.depth > 2 else self.focus.path  # one split is not worth leaving out
            least = sum(self.cards.split_height(node.number) + LABELLED_GAP for node in shown)
            if top is not self.focus and least + (LEAST_TOP if top.depth > 2 else 0) > self.height:
                continue
            rows = self._folded_rows(shown)
            heights = [_heights(row, FOLDED) for row in rows]
            room = max(self.height, sum(map(sum, heights))) if top is self.focus else self.height
            if levels := _levels(heights, room):
                yield self._view(FOLDED, rows, levels, {0, ELIDED, *(node.number for node in shown + self.halves)})

    def _folded_rows(self, line: list[Node]) -> list[_Row]:
        root = self.timelines[0].node
        rows = [[self._item(root, "full", FOLDED)]]
        if line[0] is not root:
            lower, upper = self._halves(root)
            assert lower.split
            is_lower = line[0].rectangle.upper[lower.split.axis] <= lower.split.at
            elided: tuple[Item, CardForm]
            elided = Item(ELIDED, *ELIDED_SIZE, self.cards.label((lower if is_lower else upper).number).width), "elided"
            rows.append([elided, self._beside(upper)] if is_lower else [self._beside(lower), elided])
            rows.append([self._item(line[0], "full", FOLDED)])
        for parent, node in pairwise(line):
            halves = self._halves(parent)
            rows.append([self._item(half, "full", FOLDED) if half is node else self._beside(half) for half in halves])
        last = self._coming() if self.expects_halves else [self._item(half, "full", FOLDED) for half in self.halves]
        return [*rows, last] if last else rows

    def _beside(self, node: Node) -> tuple[Item, CardForm]:
        if self._halves(node):
            return Item(node.number, *FOLD_SIZE, self.cards.label(node.number).width), "fold"
        return self._item(node, "small", FOLDED)

    def _item(self, node: Node, form: CardForm, detail: Detail, labelled: bool = True) -> tuple[Item, CardForm]:
        card = self.cards.card(node.number, self.step, form)
        width, height = max(card.width, detail.least_card), card.height
        if form != "full" and self.cards.is_open(node.number, self.step):
            width = self.cards.small_width(node.number, form)
        elif detail.has_focus and (node is self.focus or node in self.halves):
            width = max(width, ROOMY_CARD)
        if node is self.focus and self.expects_halves and detail.has_focus:
            height = self.cards.split_height(node.number)  # its last line hangs into the gap until they come
        return Item(node.number, width + SPACE, height, self.cards.label(node.number).width if labelled else 0), form

    def _coming(self) -> _Row:
        """Room for the halves of the focus, guessed from its own card, so that nothing need move when they come."""
        card = self.cards.card(self.focus.number, self.step, "full")
        width = max(card.width + 10, ROOMY_CARD) + SPACE
        return [(Item(self.count + side, width, card.height, EXPECTED_LABEL), "full") for side in (0, 1)]

    def _view(self, detail: Detail, rows: list[_Row], levels: Levels, path: set[int]) -> TreeView:
        items = {item.key: item for row in rows for item, _ in row}
        for level, row in enumerate(rows[1:], 1):
            for item, _ in row:
                item.level, item.parent = level, items[self._parent(item, items)]
                item.parent.children.append(item)
        for key in path & items.keys():
            on_path = [child.key in path for child in items[key].children]
            if on_path in ([True, False], [False, True]):
                lean = detail.lean if items[key].height else max(detail.lean, 0.3)
                items[key].lean = lean if on_path[0] else 1 - lean
        forms = {item.key: form for row in rows for item, form in row}
        path = path | {self.count, self.count + 1}
        return TreeView(detail, self.focus if detail.has_focus else None, path, items, forms, levels)

    def _parent(self, item: Item, items: dict[int, Item]) -> int:
        if item.key == ELIDED or item.key >= self.count:
            return 0 if item.key == ELIDED else self.focus.number
        parent = self.timelines[item.key].node.parent
        return parent.number if parent and parent.number in items else ELIDED


def _heights(row: _Row, detail: Detail) -> tuple[float, float]:
    """The least gap above a level, and its band."""
    plain = PLAIN_GAP if detail.dot >= 9 else 7
    return LABELLED_GAP if any(item.label for item, _ in row) else plain, max([item.height for item, _ in row])


def _levels(heights: list[tuple[float, float]], room: float) -> Levels | None:
    bands = [band for _, band in heights]
    bands[-1] = max(bands[-1], 8)  # for the lower half of a dot
    return stack(bands, [gap for gap, _ in heights[1:]], room)
