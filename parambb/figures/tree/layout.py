"""A tidy layout, in px, of a tree of boxes with labelled edges (Reingold and Tilford).

Each level has a band for its boxes, and under it a gap for edges and their labels. A subtree's outline takes in its
edges and labels as well as its boxes, so no edge crosses a box or a label, and nothing lies on anything else.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

LABEL_HEIGHT = 19
LABEL_OFFSET = 5  # from an edge to its label
LABELLED_GAP, PLAIN_GAP = 27, 12  # the least room between two bands
MAX_PITCH = 127  # from the top of one level to the top of the next

_Outline = list[tuple[float, float]]  # the left and right ends of a subtree in each band and each gap, from its root


@dataclass(slots=True, eq=False)
class Item:
    """A box that hangs from the middle of its top edge. A dot has no height."""

    key: int
    width: float  # with the room that it needs beside it
    height: float
    label: float = 0  # the width of the label on the edge that leads to it
    children: list["Item"] = field(default_factory=list)  # none, one or two
    parent: "Item | None" = None
    lean: float = 0.5  # the left child's share of the distance between the two
    apart: float = 0  # that distance: the least wanted before `arrange`, and the one given after it
    level: int = 0
    x: float = 0

    def walk(self) -> Iterator["Item"]:
        """This item and all below it, parents first."""
        items = [self]
        for item in items:
            items += item.children
            yield item

    @property
    def offsets(self) -> tuple[float, float]:
        """How far each child's x is from its own."""
        return (-self.lean * self.apart, (1 - self.lean) * self.apart) if len(self.children) == 2 else (0, 0)


@dataclass(frozen=True)
class Levels:
    """Distances down from the top of the root."""

    tops: list[float]
    bands: list[float]  # the height of each level's tallest box

    def label_middle(self, level: int) -> float:
        """How far down the middle is of the labels on the edges that lead to a level."""
        return (self.tops[level - 1] + self.bands[level - 1] + self.tops[level]) / 2

    def share(self, parent: Item, down: float) -> float:
        """How far along the edges from a parent are, at a distance down."""
        start, end = self.tops[parent.level] + parent.height, self.tops[parent.level + 1]
        return min(1, (down - start) / (end - start))

    def label_offset(self, parent: Item, side: int) -> float:
        """From a parent's x to the near end of the label on its left (0) or right (1) edge."""
        share = self.share(parent, self.label_middle(parent.level + 1) + LABEL_HEIGHT / 2)
        return parent.offsets[side] * share + (LABEL_OFFSET if side else -LABEL_OFFSET)


def stack(bands: Sequence[float], gaps: Sequence[float], room: float) -> Levels | None:
    """Levels as evenly spaced as their bands and least gaps allow. None if they need more than the room."""
    least = [band + gap for band, gap in zip(bands, gaps, strict=False)]
    spare = room - bands[-1]
    if sum(least) > spare:
        return None
    pitch = float(MAX_PITCH)
    for taller, own in enumerate(sorted(least, reverse=True)):
        pitch = min(MAX_PITCH, spare // (len(least) - taller))
        if pitch >= own:
            break
        spare -= own
    return Levels([0, *accumulate(max(own, pitch) for own in least)], list(bands))


def arrange(root: Item, levels: Levels, room: float) -> float | None:
    """Push subtrees together until their outlines touch. Returns the tree's width, or None if that exceeds the room."""
    outlines: dict[Item, _Outline] = {}
    left = right = 0.0
    for item in reversed(list(root.walk())):
        below = [outlines.pop(child) for child in item.children]
        half = item.width / 2
        if len(below) == 2:
            outline = _joined(item, below[0], below[1], levels)
        else:
            outline = [(-half, half), _gap_ends(item, levels), *below[0]] if below else [(-half, half)]
        outlines[item] = outline
        left, right = min(outline)[0], max([ends[1] for ends in outline])
        if right - left > room:
            return None
    return right - left


def _joined(parent: Item, left: _Outline, right: _Outline, levels: Levels) -> _Outline:
    parent.apart = max(parent.apart, *[a[1] - b[0] for a, b in zip(left, right, strict=False)])
    to_left, to_right = parent.offsets
    half, share = parent.width / 2, levels.share(parent, levels.tops[parent.level] + levels.bands[parent.level])
    outline = [(min(-half, to_left * share), max(half, to_right * share)), _gap_ends(parent, levels)]
    outline += [(a[0] + to_left, b[1] + to_right) for a, b in zip(left, right, strict=False)]
    longer, offset = (left, to_left) if len(left) > len(right) else (right, to_right)
    return outline + [(low + offset, high + offset) for low, high in longer[len(outline) - 2 :]]


def _gap_ends(parent: Item, levels: Levels) -> tuple[float, float]:
    """How far a parent's edges and their labels reach to either side. An only child's label is on the right."""
    if len(parent.children) < 2:
        return 0, sum(LABEL_OFFSET + child.label for child in parent.children)
    first, second = parent.children
    left, right = levels.label_offset(parent, 0), levels.label_offset(parent, 1)
    return left - (first.label or -LABEL_OFFSET), right + (second.label or -LABEL_OFFSET)


def spread(root: Item, levels: Levels, stretch: float) -> tuple[float, float]:
    """Give each item its x, with the root at 0 and all distances stretched. Returns the tree's left and right ends."""
    root.x = left = right = 0.0
    for item in root.walk():
        item.apart *= stretch
        for child, offset in zip(item.children, item.offsets, strict=False):
            child.x = item.x + offset
        low, high = _gap_ends(item, levels)
        left, right = min(left, item.x + min(low, -item.width / 2)), max(right, item.x + max(high, item.width / 2))
    return left, right
