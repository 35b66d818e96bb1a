"""The events of a search, indexed by step and by rectangle, for the words and the figures to look things up in."""

from bisect import bisect_left, insort
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias, assert_never

from parambb.model import INF, Extended
from parambb.solver import SearchRun
from parambb.solver.binding import Binding
from parambb.solver.node import Incumbent, Node
from parambb.solver.search_events import Bounded, Chosen, Deleted, Divided, SearchBegun, Stopped, Tested, Updated
from parambb.story.sense import Sense

# Why a rectangle closes: it holds no feasible point; its own t is integer and attains its bound; it cannot beat γ.
Reason: TypeAlias = Literal["infeasible", "integer", "bound"]


@dataclass(frozen=True)
class SearchState:
    """Where the search stands once a step is done, in the solver's min form. A closed rectangle is not open."""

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

    state: Literal["open", "split", "deleted"]  # "deleted" from the step at which it closes
    current: bool  # the step is about it
    star: bool  # the incumbent was found in it


@dataclass
class Timeline:
    """The steps, by their index, at which things happen to one rectangle. The run's length stands for never."""

    node: Node
    bounded: int
    chosen: int
    closed: int  # its reason shows: step d) if it is infeasible, e) if integer, a) if by its bound
    deleted: int  # step a) takes it off the paper's list, whatever the reason
    starred: int
    unstarred: int
    reason: Reason | None = None
    deletion: Deleted | None = None
    halves: tuple[Node, ...] = ()

    @property
    def rounded(self) -> Extended | None:
        """The rounded bound, if only the rounding closes the rectangle."""
        if self.deletion and self.node.bound < self.deletion.gamma:
            return self.deletion.rounded(self.node)
        return None

    def appearance(self, step: int) -> Appearance:
        is_new = step - self.bounded in (0, 1) and step <= self.closed
        current = is_new or step - self.chosen in (0, 1) or step == self.closed
        star = self.starred <= step < self.unstarred
        return Appearance(
            "deleted" if step >= self.closed else "split" if step > self.chosen + 1 else "open", current, star
        )

    def is_subject_at(self, step: int) -> bool:
        """Whether a step is about this rectangle, and not about a crowd that is deleted together."""
        return self.appearance(step).current and not (
            step == self.closed == self.deleted and self.deletion and len(self.deletion.nodes) > 3
        )

    def appearances(self, end: int) -> list[tuple[int, int, Appearance]]:
        """Each appearance with the steps it lasts: since, and until."""
        turns = {self.bounded, self.bounded + 2, self.chosen, self.chosen + 2, self.closed, self.closed + 1}
        steps = sorted(step for step in turns | {self.starred, self.unstarred} if step < end)
        return [(since, until, self.appearance(since)) for since, until in pairwise([*steps, end])]


class History:
    def __init__(self, run: SearchRun) -> None:
        self.run = run
        self.sense = Sense.of(run.problem, run.options)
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
                    self._tested(step, event)
                case Deleted():
                    k = event.k
                    self._deleted(step, event)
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

    @cached_property
    def tightening(self) -> Binding | None:
        """The sides of H that make μ(H) beat the plain relaxation, if it does."""
        if not self.timelines:
            return None
        root = self.timelines[0].node
        binding = self.run.binding(root)
        return binding if binding and root.bound > binding.plain else None

    def reason_word(self, timeline: Timeline) -> str:
        """Why a closed rectangle is closed. A linear program's solution may be fractional, so it is not "integer"."""
        return "solved" if timeline.reason == "integer" and not self.run.problem.x else timeline.reason or ""

    def _bounded(self, step: int, nodes: tuple[Node, ...]) -> None:
        if parent := nodes[0].parent:
            self._remove(parent)
            self.timelines[parent.number].halves = nodes
        never = self.length
        for node in nodes:
            insort(self._open, node, key=_rank)
            self.timelines.append(Timeline(node, step, never, never, never, never, never))
            if node.bound == INF:
                self._close(step, node, "infeasible")

    def _tested(self, step: int, event: Tested) -> None:
        for point in event.points:
            if point.node and not point.on_walk and point.value == point.node.bound:
                self._close(step, point.node, "integer")
        if (improved := event.improved) and improved.node:
            if self._incumbent and self._incumbent.node:
                self.timelines[self._incumbent.node.number].unstarred = step
            self.timelines[improved.node.number].starred = step
            self._incumbent = improved

    def _deleted(self, step: int, event: Deleted) -> None:
        for node in event.nodes:
            timeline = self.timelines[node.number]
            timeline.deleted, timeline.deletion = step, event
            if timeline.reason is None:
                self._close(step, node, "bound")

    def _close(self, step: int, node: Node, reason: Reason) -> None:
        timeline = self.timelines[node.number]
        timeline.closed, timeline.reason = step, reason
        self._remove(node)

    def _remove(self, node: Node) -> None:
        del self._open[bisect_left(self._open, _rank(node), key=_rank)]


def _rank(node: Node) -> tuple[Extended, int]:
    return node.bound, node.number
