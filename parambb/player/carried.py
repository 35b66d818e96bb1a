"""The runs of Algorithm 1 that an offline file carries beside its own run.

They have a budget, which counts work and not seconds, so the same input always gives the same file.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from parambb.model import Problem
from parambb.player.payload import PlaybackData
from parambb.player.walks import MODES, USE_OF_BOUND, Mode, WalkInput, walk_playback
from parambb.solver import SearchRun
from parambb.solver.meter import TimeUpError
from parambb.solver.node import Node
from parambb.solver.progress import EXTRAS, WatchedMeter, as_part
from parambb.story.naming import m

# The unit of work is one cell of a tableau in one pivot.
BUDGET = 3_500_000
STEP_WORK = 4_000  # to tell and draw a step, besides a unit for each cell
OPENING_STEPS = 3  # what a playback costs before its first step


class _OverBudgetError(Exception):
    pass


class _Budget(WatchedMeter):
    def __init__(self, problem: Problem, seconds: float | None) -> None:
        super().__init__(seconds)
        self.limit, self.steps = BUDGET, 0
        self._cells = (len(problem.rows) + 2) * (len(problem.variables) + 2)

    @property
    def spent(self) -> int:
        return self.pivots * self._cells + self.steps * (STEP_WORK + self._cells)

    def check(self) -> None:
        super().check()
        if self.spent > self.limit:
            raise _OverBudgetError

    def playbacks(self, given: WalkInput, modes: Iterable[Mode]) -> dict[str, PlaybackData]:
        """All of them, or an error. Steps are paid for before they are drawn."""
        with as_part(self.spent / BUDGET, EXTRAS):
            self.check()
            if isinstance(given.where, Node):  # with its parent solved, it takes the same pivots every time
                given.run("published", WatchedMeter(given.options.time_limit))
            runs = {mode: given.run(mode, self) for mode in modes}
            steps = sum(OPENING_STEPS + len(run.events) for run in runs.values())
            if self.spent + steps * (STEP_WORK + self._cells) > self.limit:
                raise _OverBudgetError
            self.steps += steps
            made = (walk_playback(given, run, mode) for mode, run in runs.items())
            return {playback.key: playback.packed() for playback in made}


@dataclass
class Carried:
    playbacks: dict[str, PlaybackData] = field(default_factory=dict)
    words: str = ""  # what they are, for the file's heading


def walks_of_search(run: SearchRun) -> Carried:
    """Half of the budget is for the first rectangles' own runs, and the rest for the first of those in every mode."""
    carried, budget, own = Carried(), _Budget(run.problem, run.options.time_limit), USE_OF_BOUND[run.options.bound]

    def add(nodes: Sequence[Node], modes: list[Mode], limit: int) -> Sequence[Node]:
        """Returns the rectangles that there was room for."""
        budget.limit = limit
        for count, node in enumerate(nodes):
            try:
                carried.playbacks |= budget.playbacks(WalkInput(run.problem, node, run.options), modes)
            except (_OverBudgetError, TimeUpError):
                return nodes[:count]
        return nodes

    with_own = add(run.nodes, [own], BUDGET // 2)
    with_all = add(with_own, [mode for mode in MODES if mode != own], BUDGET)
    carried.words = _words(with_own, with_all, len(run.nodes))
    return carried


def _words(with_own: Sequence[Node], with_all: Sequence[Node], count: int) -> str:
    def span(nodes: Sequence[Node]) -> str:
        if len(nodes) == count:
            return "every rectangle"
        return f"{m(nodes[0])} to {m(nodes[-1])}" if nodes[1:] else m(nodes[0])

    if not with_own:
        return "Algorithm 1 is not in this file" if count else ""
    if len(with_all) == len(with_own):
        return f"With Algorithm 1 for {span(with_own)}"
    return f"With Algorithm 1 for {span(with_own)}; its other uses for {span(with_all) if with_all else 'none'}"


def other_modes(given: WalkInput, own: Mode) -> Carried:
    carried, budget = Carried(), _Budget(given.problem, given.options.time_limit)
    with suppress(_OverBudgetError, TimeUpError):
        for mode in MODES:
            if mode != own:
                carried.playbacks |= budget.playbacks(given, [mode])
    if len(carried.playbacks) < len(MODES) - 1:
        carried.words = "Some other uses of Algorithm 1 are not in this file"
    return carried
