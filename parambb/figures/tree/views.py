"""Chooses how much of the tree to show at a step, from what has been found by then.

The focus is the rectangle that was chosen last. It keeps a full card, as do its halves and, as far up as there is
room, its ancestors. The rest become small cards, then dots, and in the end each subtree beside the path is folded.
"""

from collections.abc import Iterator
from dataclasses import replace

from parambb.figures.cards import Cards
from parambb.figures.tree.drafts import ROOMY_CARD, SPACE, Detail, TreeDraft, TreeView
from parambb.figures.tree.layout import Item, arrange, spread
from parambb.solver.node import Node

FEW = 15  # rectangles; up to here, every view is tried from full cards down
MAX_UNFOLDED, MAX_UNFOLDED_AT_END = 150, 4001  # rectangles. Unfolded, each split costs as much as the whole tree.

DETAILS = (
    Detail("full", "full", "full", labels=True, lean=0.5, least_card=ROOMY_CARD),
    Detail("full", "full", "full", labels=True, lean=0.5),
    Detail("full", "full", "small", labels=True, lean=0.5),
    Detail("small", "small", "small", labels=True, lean=0.35),
    Detail("small", "small", "small", labels=True),
    Detail("small", "small", "small"),
    Detail("small", "small", "dot"),
    Detail("small", "dot", "dot"),
    *(Detail("dot", "dot", "dot", dot=dot) for dot in (13, 9, 6)),
)
FINEST = tuple(replace(DETAILS[-1], dot=dot) for dot in (4, 2.5, 1.5, 0.9, 0.5, 0.2))  # for the last step alone


class Planner:
    """Makes each view as like the one before as it can."""

    def __init__(self, cards: Cards, width: float, height: float) -> None:
        self.cards, self.history, self.width, self.height = cards, cards.history, width, height
        self.view: TreeView | None = None

    def holds(self, step: int, focus: Node, changed: list[int]) -> bool:
        """Whether the last view will still do, now that these rectangles have changed."""
        view = self.view
        if view is None or view.focus not in (None, focus):
            return False
        for number in changed:
            if item := view.items.get(number):
                if view.forms[number] in ("full", "small", "line"):
                    card, label = self.cards.card(number, step, view.forms[number]), self.cards.label(number)
                    too_tall = card.height > item.height and not item.children
                    if too_tall or card.width + SPACE > item.width or 0 < item.label < label.width:
                        return False
            elif self.history.timelines[number].bounded == step:
                return False
        return True

    def plan(self, step: int, focus: Node) -> TreeView:
        draft = TreeDraft(self.cards, step, focus, self.height)
        before = self.view
        for view in self._candidates(draft):
            if self._place(view, before if before and before.detail == view.detail else None):
                break
        else:
            self._place(view, None, cramped=True)
        self.view = view
        return view

    def _candidates(self, draft: TreeDraft) -> Iterator[TreeView]:
        last = draft.step == self.history.length - 1
        if draft.count <= (MAX_UNFOLDED_AT_END if last else MAX_UNFOLDED):
            first = 0
            if self.view and draft.count > FEW and not last:
                before = DETAILS.index(self.view.detail) if self.view.detail in DETAILS else len(DETAILS)
                first = before if self.view.focus is draft.focus else max(0, before - 1)
            for detail in (*DETAILS[first:], *FINEST) if last else DETAILS[first:]:
                if (draft.count <= 2 * FEW or detail.has_focus) and (view := draft.unfolded(detail)):
                    yield view
        yield from draft.folded()

    def _place(self, view: TreeView, before: TreeView | None, cramped: bool = False) -> bool:
        """Give the items their x, if they fit. Cards stay where they were for as long as new ones fit among them."""
        root, levels = view.root, view.levels
        needed = arrange(root, levels, float("inf") if cramped else self.width)
        if needed is None:
            return False
        stretch = max(1, min(self.width / needed, 2.5 if view.detail.done == "dot" else 1.4))
        tight = {item: item.apart for item in view.items.values()}
        x = self._as_before(view, before, tight) if before and len(tight) <= 2 * FEW else None
        if x is None:
            for item, apart in tight.items():
                item.apart = apart
            x = (self.width - sum(spread(root, levels, stretch))) / 2
        for item in view.items.values():
            item.x += x
        return True

    def _as_before(self, view: TreeView, before: TreeView, tight: dict[Item, float]) -> float | None:
        """The root's x, if the tree fits with no two halves nearer than they were."""
        if view.folds:
            return None
        for item, apart in tight.items():
            old = before.items.get(item.key)
            item.apart = old.apart if old and old.children else 1.1 * apart
        if arrange(view.root, view.levels, self.width) is None:
            return None
        left, right = spread(view.root, view.levels, 1)
        return before.root.x if -left <= before.root.x <= self.width - right else (self.width - left - right) / 2
