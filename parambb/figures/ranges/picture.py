"""Rectangles as rows of ranges, one column for each variable: for problems that a plane cannot show.

From the top: the way down to the rectangle that was chosen last, the others that are open, and the best point.
"""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from parambb.figures.cards import Cards, foci, width_of
from parambb.figures.geometry import Point
from parambb.figures.parts import LEFT, PANEL, RIGHT, Parts, Shape, canvas, rounded_box
from parambb.figures.ranges import styles
from parambb.figures.ranges.columns import Column, ColumnGrid, Columns, ends
from parambb.figures.ranges.rows import (
    ABOVE,
    BAR,
    BEST_HEIGHT,
    KEY_HEIGHT,
    best_shapes,
    cut_shapes,
    key_shapes,
    range_shapes,
    row_height,
    track,
)
from parambb.figures.sketch import Sketch
from parambb.figures.styles import SPOT
from parambb.model import INF, Split
from parambb.solver.node import Incumbent, Node
from parambb.solver.search_events import Deleted
from parambb.story.naming import m
from parambb.story.text import Text, count

HEADING, NOTE = 25, 20  # px high
SPARSE = 150  # px; with more to spare, the best point follows the rows
MAX_ROWS = {150: 9, 2001: 5}  # by how many rectangles there are at most. Beyond, only the focus and its halves.
SLANT = 60  # degrees, of names that are wider than their columns
SIGNS = {"best": "★", "closed": "✕"}


class Line(NamedTuple):
    """One line of the picture, under the names."""

    kind: Literal["heading", "note", "key", "row", "best"]
    text: Text = ""
    node: Node | None = None  # None in the row of H, before it is bounded
    current: bool = False
    sign: Text = ""  # ★ or ✕
    split: Split | None = None
    best: Incumbent | None = None


def ranges_sketch(cards: Cards) -> Sketch:
    picture = _Picture(cards)
    return Sketch(picture.scene, picture.drawing())


class _Picture:
    def __init__(self, cards: Cards) -> None:
        history = cards.history
        assert history.run.enclosure.h
        self.history, self.cards, self.h = history, cards, history.run.enclosure.h
        self.scene = canvas("ranges", "Ranges", PANEL, history.length)
        self.width, self.height = int(self.scene.x.high), int(-self.scene.y.low)
        self.parts, self.columns = Parts(self.scene), Columns(history.run.problem, self.h, self.width)
        self.drawn: dict[int, Line] = {}  # by its top
        self.grid: ColumnGrid | None = None
        self.bound_width = 58

    def drawing(self) -> Iterator[int]:
        for step, focus in enumerate(foci(self.history)):
            yield step
            self._draw(step, focus)

    def _draw(self, step: int, focus: Node) -> None:
        self.parts.advance(step)
        grid = self._grid(step, focus)
        if grid is not self.grid:
            self.grid, self.drawn = grid, {}
            self.parts.put("names", *self._names(grid))
        lines = self._lines(step, focus, grid)
        if lines != self.drawn:
            for top, line in lines.items():
                if (before := self.drawn.get(top)) != line:
                    self.parts.put(top, *self._shapes(grid, top, line))
                    if not before or before[:3] != line[:3]:  # else only its state has changed
                        self.parts.put((top, "ranges"), *self._ranges(grid, top, line))
            self.parts.keep({"names", *lines, *((top, "ranges") for top in lines)})
            self.drawn = lines

    def _halves(self, step: int, focus: Node) -> tuple[Node, ...]:
        halves = self.history.timelines[focus.number].halves
        return halves if halves and halves[0].number < self.history.states[step].rectangles else ()

    def _grid(self, step: int, focus: Node) -> ColumnGrid:
        state, halves = self.history.states[step], self._halves(step, focus)
        newest = (*halves, focus) if step else ()
        split = self.cards.split(focus.number, step)
        fractional = [j for node in newest for j, t in enumerate(node.t or ()) if t.denominator != 1]
        numbers = [self.cards.bound(node.number) for node in newest if node.bound != INF]
        if state.incumbent:
            numbers.append(self.cards.value(state.incumbent.value))
        if (widest := max(map(width_of, numbers), default=0)) + 4 > self.bound_width:
            self.bound_width = max(80, int(widest) + 10)
        names = 44 if state.rectangles <= 1000 else 58
        wanted = [split.axis, *fractional] if split else fractional
        return self.columns.fit(focus.rectangle, wanted, _recent_cuts(focus), (names, self.bound_width))

    def _lines(self, step: int, focus: Node, grid: ColumnGrid) -> dict[int, Line]:
        """By their tops. The best point keeps to the bottom of a full picture, so that it seldom moves."""
        heights = {"heading": HEADING, "note": NOTE, "row": row_height(grid), "best": BEST_HEIGHT}
        best, top, bottom = self.history.states[step].incumbent, -_names_height(grid), -self.height
        lines: dict[int, Line] = {}
        if grid.is_narrow:
            lines[bottom := bottom + KEY_HEIGHT] = Line("key")
        bottom += BEST_HEIGHT + HEADING if best else 0
        for line in self._rectangles(step, focus, top - bottom, heights["row"]):
            if line.kind != "row" or line.node or not step:
                lines[top] = line
            top -= heights[line.kind]
        if best:
            top = bottom if top - bottom < SPARSE or self.history.states[step].rectangles > min(MAX_ROWS) else top - 12
            lines[top] = Line("heading", self._best_heading(step, best))
            lines[top - HEADING] = Line("best", best=best)
        return lines

    def _best_heading(self, step: int, best: Incumbent) -> Text:
        optimal = step == self.history.length - 1 and self.history.run.end.status == "optimal"
        return ("The best" if optimal else "Best so far") + (f", from {m(best.node)}" if best.node else ", as given")

    def _rectangles(self, step: int, focus: Node, room: int, height: int) -> Iterator[Line]:
        if not step:
            yield from (Line("heading", "The first rectangle"), Line("row", current=True))
            return
        halves, found = self._halves(step, focus), self.history.states[step].rectangles
        heading, others, total = self._others(step, focus)
        coming = 2 if halves or self.history.timelines[focus.number].chosen <= step else 0
        most = next((most for limit, most in MAX_ROWS.items() if found <= limit), 3)
        for spare in (room, room - NOTE):  # a path that is cut short needs a note
            rows = min((spare - 2 * HEADING) // height, most)
            kept = max(1, min(focus.depth + 1, rows - coming - min(total, 1 if rows < 7 else 2)))
            if kept > focus.depth:
                break
        way = f"The way down to {m(focus)}" if focus.depth else m(focus)
        yield Line("heading", f"{way} and its halves" if halves else way if focus.depth else "The first rectangle")
        yield from self._path(step, focus, kept)
        yield from (self._row(step, half) for half in halves)
        if not self.h.lower:
            yield Line("note", "No variable is integer, so there is nothing to split.")
        blank = coming - len(halves) if found > min(MAX_ROWS) else 0  # so that no row moves when the halves come
        if shown := others[: max(0, rows - kept - len(halves) - blank)]:
            yield from [Line("row")] * blank
            yield Line("heading", heading if len(shown) == total else f"{heading}: {len(shown)} of {total:,}")
            yield from (self._row(step, node) for node in sorted(shown, key=lambda node: node.number))
        elif total:
            yield Line("heading", f"{heading}: {total:,}")

    def _others(self, step: int, focus: Node) -> tuple[Text, list[Node], int]:
        """A heading, the rectangles off the path that are most worth a row, and how many such there are in all."""
        event, state = self.history.run.events[step], self.history.states[step]
        own = (focus, *self._halves(step, focus))
        if isinstance(event, Deleted) and (gone := [node for node in event.nodes if node not in own]):
            return "Deleted now", gone, len(gone)
        others = [node for node in state.lowest_open if node not in own]
        return "Also open", others, state.open_count - sum(self.cards.is_open(node.number, step) for node in own)

    def _path(self, step: int, focus: Node, kept: int) -> Iterator[Line]:
        """`kept` rows of the path to the focus: its last ones, and with three or more the root as well."""
        nodes, with_root = [focus], 3 <= kept <= focus.depth
        while len(nodes) < (kept - 1 if with_root else kept) and (parent := nodes[0].parent):
            nodes.insert(0, parent)
        if with_root:
            yield self._row(step, self.history.timelines[0].node)
        if kept <= focus.depth:
            yield Line("note", f"⋮  {focus.depth + 1 - kept:,} more on the way")
        yield from (self._row(step, node) for node in nodes)

    def _row(self, step: int, node: Node) -> Line:
        current = self.history.timelines[node.number].appearance(step).current
        split = self.cards.split(node.number, step) if current else None
        return Line("row", "", node, current, SIGNS.get(self.cards.state(node.number, step), ""), split)

    def _names(self, grid: ColumnGrid) -> Iterator[Shape]:
        y = -_names_height(grid) + (42 if grid.zoomed else 13)
        yield Shape(styles.QUIET_WORDS, ((self.width, y),), "bound", shift=RIGHT)
        for index, column in enumerate(grid.columns):
            if grid.names == "slanted":
                yield Shape(styles.WORDS, (_slanted_middle(column, y - 6),), column.name, angle=SLANT)
            else:
                raised = grid.names == "staggered" and (len(grid.columns) - index) % 2
                yield Shape(styles.PRINT, ((column.middle, y + 19 if raised else y),), column.name)
            if grid.zoomed and column.kind == "integer":
                yield from self._overview(column, y - 15)
        if grid.zoomed:
            yield Shape(styles.QUIET_WORDS, ((self.width, y - 29),), "◂ zoom", shift=RIGHT)
        if grid.left_out:
            words = f"{count(grid.left_out, 'variable')} left out"
            yield Shape(styles.QUIET_WORDS, ((self.width, -_names_height(grid) - 12),), words, shift=RIGHT)

    def _overview(self, column: Column, y: int) -> Iterator[Shape]:
        """Where a column's scale lies within H."""
        (left, right), low, high = track(column), self.h.lower[column.variable], self.h.upper[column.variable]
        start, end = (left + (right - left) * (value - low) // (high - low or 1) for value in column.scale)
        yield Shape(styles.TRACK, ((left, y), (right, y)))
        yield Shape(styles.OVERVIEW, ((start, y), (max(end, start + 1), y)))
        yield Shape(styles.QUIET_PRINT, ((column.middle, y - 14),), ends(*column.scale))

    def _shapes(self, grid: ColumnGrid, top: int, line: Line) -> Iterator[Shape]:
        if line.kind == "heading":
            yield Shape(styles.QUIET_WORDS, ((0, top - 12),), line.text, shift=LEFT)
            yield Shape(styles.RULE, ((0, top - HEADING + 2), (self.width, top - HEADING + 2)))
        elif line.kind == "note":
            yield Shape(styles.QUIET_WORDS, ((10, top - 11),), line.text, shift=LEFT)
        elif line.kind == "key":
            yield from key_shapes(top)
        elif line.best:
            y = top - BEST_HEIGHT // 2
            yield Shape(styles.STAR, ((16, y),))
            yield from best_shapes(grid, top, (*line.best.x, *line.best.y))
            yield Shape(styles.BEST_WORDS, ((self.width - 3, y),), self.cards.value(line.best.value), shift=RIGHT)
        else:
            yield from self._row_shapes(grid, top, line)

    def _row_shapes(self, grid: ColumnGrid, top: int, line: Line) -> Iterator[Shape]:
        """What shows a rectangle's state."""
        bottom = top - row_height(grid)
        if line.current:
            yield Shape(styles.CURRENT_ROW, rounded_box(0, top, self.width, bottom + 1))
        elif grid.has_ends:
            yield Shape(styles.RULE, ((0, bottom), (self.width, bottom)))
        if line.split:
            yield from cut_shapes(grid, top, line.split)
        if line.node and line.node.bound == INF:
            yield Shape(styles.QUIET_WORDS, ((self.width - 3, top - ABOVE),), "✕ infeasible", shift=RIGHT)
        elif line.sign:
            yield Shape(styles.BEST_PRINT if line.sign == "★" else styles.QUIET_PRINT, ((11, top - ABOVE),), line.sign)

    def _ranges(self, grid: ColumnGrid, top: int, line: Line) -> list[Shape]:
        """What stays the same in a rectangle's row."""
        if line.kind != "row":
            return []
        node, y = line.node, top - BAR
        shapes = [Shape(styles.STRONG_WORDS, ((3, y),), m(node) if node else "H", shift=LEFT)]
        if node is None:
            return shapes + range_shapes(grid, top, self.h, None)
        shapes.append(Shape(SPOT, ((0, top - row_height(grid)), (self.width, top)), node=node.number))
        if node.bound == INF:
            return shapes + range_shapes(grid, top, node.rectangle, None)
        shapes.append(Shape(styles.WORDS, ((self.width - 3, y),), self.cards.bound(node.number), shift=RIGHT))
        return shapes + range_shapes(grid, top, node.rectangle, None if node.t is None else (*node.t, *(node.y or ())))


def _slanted_middle(column: Column, y: int) -> Point:
    """The middle of a slanted name, which rises from above its column."""
    half, angle = 0.45 * width_of(column.name), math.radians(SLANT)  # most fonts are narrower than is reckoned
    return round(column.middle + half * math.cos(angle)), round(y + half * math.sin(angle))


def _names_height(grid: ColumnGrid) -> int:
    return {"level": 24, "staggered": 43, "slanted": 94}[grid.names] + (29 if grid.zoomed else 0)


def _recent_cuts(node: Node) -> Iterator[int]:
    """The axes of the last cuts on the way to a rectangle, the latest first."""
    for _ in range(20):
        if node.split and node.parent:
            yield node.split.axis
            node = node.parent
