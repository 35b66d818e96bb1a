"""The events of a search, indexed by step and by rectangle, for the words and the figures to look things up in."""

from bisect import bisect_left, insort
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple, assert_never

from parambb.model import INF, Extended
from parambb.solver import SearchRun
from parambb.solver.node import Incumbent, Node
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided, SearchBegun, Stopped, Tested, Updated


@dataclass(frozen=True)
class SearchState:
    """Where the search stands once a step is done."""

    k: int | None  # None in the initial step
    incumbent: Incumbent | None
    rectangles: int  # bounded so far
    open_count: int
    lowest_open: tuple[Node, ...]  # up to six open rectangles, from the lowest bound up
    highest_open: tuple[Node, ...]  # up to six, to the highest

    @property
    def gamma(self) -> Extended:
        return self.incumbent.value if self.incumbent else INF

    @property
    def lowest(self) -> Extended:
        """No feasible point has a lower f."""
        if not self.rectangles:
            return -INF
        return min(self.gamma, self.lowest_open[0].bound) if self.lowest_open else self.gamma


class Appearance(NamedTuple):
    """How a rectangle is to be shown."""

    state: Literal["open", "split", "deleted"]
    current: bool  # the step is about it
    star: bool  # the incumbent was found in it


@dataclass
class Timeline:
    """The steps, by their index, at which things happen to one rectangle. The run's length stands for never."""

    node: Node
    bounded: int
    chosen: int
    deleted: int
    starred: int
    unstarred: int
    deletion: Deleted | None = None
    halves: tuple[Node, ...] = ()

    def appearance(self, step: int) -> Appearance:
        current = step - self.bounded in (0, 1) or step - self.chosen in (0, 1) or step == self.deleted
        star = self.starred <= step < self.unstarred
        return Appearance(
            "deleted" if step >= self.deleted else "split" if step > self.chosen + 1 else "open", current, star
        )

    def in_the_spotlight(self, step: int) -> bool:
        """Whether a step is about this rectangle, and not about a crowd that is deleted together."""
        return self.appearance(step).current and not (
            step == self.deleted and self.deletion and len(self.deletion.nodes) > 3
        )

    def appearances(self, end: int) -> list[tuple[int, int, Appearance]]:
        """Each appearance with the steps it lasts: since, and until."""
        turns = {self.bounded, self.bounded + 2, self.chosen, self.chosen + 2, self.deleted, self.deleted + 1}
        steps = sorted(step for step in turns | {self.starred, self.unstarred} if step < end)
        return [(since, until, self.appearance(since)) for since, until in pairwise([*steps, end])]


class History:
    def __init__(self, run: SearchRun) -> None:
        self.run = run
        self.length = len(run.events)
        self.timelines: list[Timeline] = []  # by the rectangle's number
        self.states: list[SearchState] = []  # by step
        self._open: list[Node] = []  # in the order of _rank
        self._incumbent: Incumbent | None = None
        k = None
        for step, event in enumerate(run.events):
            match event:
                case SearchBegun() | Stopped():
                    self._incumbent = event.incumbent
                case Bounded():
                    self._bounded(step, event.nodes)
                case Tested():
                    self._tested(step, event.improved)
                case Deleted():
                    k = event.k
                    for node in event.nodes:
                        self._close(node)
                        self.timelines[node.number].deleted, self.timelines[node.number].deletion = step, event
                case Chosen():
                    self.timelines[event.node.number].chosen = step
                case Divided() | Updated():
                    pass
                case _:
                    assert_never(event)
            lowest, highest = tuple(self._open[:6]), tuple(self._open[-6:])
            self.states.append(SearchState(k, self._incumbent, len(self.timelines), len(self._open), lowest, highest))

    @property
    def standings(self) -> list[SearchState]:
        """The released name of `states`."""
        return self.states

    def _bounded(self, step: int, nodes: tuple[Node, ...]) -> None:
        if parent := nodes[0].parent:
            self._close(parent)
            self.timelines[parent.number].halves = nodes
        for node in nodes:
            insort(self._open, node, key=_rank)
            self.timelines.append(Timeline(node, step, self.length, self.length, self.length, self.length))

    def _tested(self, step: int, improved: Incumbent | None) -> None:
        if improved and improved.node:
            if self._incumbent and self._incumbent.node:
                self.timelines[self._incumbent.node.number].unstarred = step
            self.timelines[improved.node.number].starred = step
            self._incumbent = improved

    def _close(self, node: Node) -> None:
        del self._open[bisect_left(self._open, _rank(node), key=_rank)]


def _rank(node: Node) -> tuple[Extended, int]:
    return node.bound, node.number
