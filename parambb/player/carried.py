"""The runs of Algorithm 1 that an offline file carries beside its own run.

They have a budget, which counts work and not seconds, so the same input always gives the same file.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from parambb.model import Problem
from parambb.player.payload import PlaybackData
from parambb.player.walks import MODES, USE_OF_BOUND, Mode, WalkInput, packed_playbacks
from parambb.solver import SearchRun, WalkRun
from parambb.solver.meter import TimeUpError
from parambb.solver.node import Node
from parambb.solver.progress import EXTRAS, WatchedMeter, as_part
from parambb.solver.tableau import cell_count
from parambb.story.naming import m

# The unit of work is one cell of a tableau in one pivot.
BUDGET = 3_500_000
STEP_WORK = 4_000  # to tell and draw a step, besides a unit for each cell
OPENING_STEPS = 3  # what a playback costs before its first step
# What all the other modes together are expected to take, for each continuous variable. With less left, none is tried.
EXPECTED_STEPS, EXPECTED_PIVOTS = 12, 24


class Carried(NamedTuple):
    playbacks: dict[str, PlaybackData]
    words: str  # what they are, for the file's heading


@dataclass
class _PaidFor:
    given: WalkInput
    runs: dict[Mode, WalkRun] = field(default_factory=dict)


class _OverBudgetError(Exception):
    pass


class _Budget(WatchedMeter):
    def __init__(self, problem: Problem, seconds: float | None) -> None:
        super().__init__(seconds)
        self.limit, self._steps = BUDGET, 0
        self._cells = cell_count(problem)

    def check(self, steps: int = 0, pivots: int = 0) -> None:
        """That the work so far, and so much more, is within the limit."""
        super().check()
        if (self.pivots + pivots) * self._cells + (self._steps + steps) * (STEP_WORK + self._cells) > self.limit:
            raise _OverBudgetError

    def pay_for(self, given: WalkInput, modes: Sequence[Mode]) -> dict[Mode, WalkRun]:
        """Runs them, and pays for their steps, which are yet to be drawn. It is all or none."""
        if isinstance(given.where, Node) and given.where.parent:
            given.run("published", WatchedMeter(given.options.time_limit))  # from now on its pivots are always the same
        runs = {mode: given.run(mode, self) for mode in modes}
        steps = sum(OPENING_STEPS + len(run.events) for run in runs.values())
        self.check(steps)
        self._steps += steps
        return runs


def walks_of_search(run: SearchRun) -> Carried:
    """Half of the budget is for the first rectangles' own runs, and the rest for the first of those in every mode."""
    budget, own, size = (
        _Budget(run.problem, run.options.time_limit),
        USE_OF_BOUND[run.options.bound],
        len(run.problem.y),
    )
    paid: list[_PaidFor] = []
    budget.limit = BUDGET // 2
    with as_part(0, EXTRAS), suppress(_OverBudgetError, TimeUpError):
        for node in run.nodes:
            given = WalkInput(run.problem, node, run.options)
            paid.append(_PaidFor(given, budget.pay_for(given, [own])))
    budget.limit = BUDGET
    with as_part(0, EXTRAS), suppress(_OverBudgetError, TimeUpError):
        for each in paid:
            budget.check(EXPECTED_STEPS * size, EXPECTED_PIVOTS * size)
            each.runs |= budget.pay_for(each.given, [mode for mode in MODES if mode != own])
    drawn = list(_drawn(paid))
    in_every_mode = sum(len(playbacks) == len(MODES) for playbacks in drawn)
    playbacks = {key: data for each in drawn for key, data in each.items()}
    return Carried(playbacks, _words(run.nodes, len(drawn), in_every_mode))


def other_modes(given: WalkInput, own: Mode) -> Carried:
    budget, paid = _Budget(given.problem, given.options.time_limit), _PaidFor(given)
    with as_part(0, EXTRAS), suppress(_OverBudgetError, TimeUpError):
        for mode in MODES:
            if mode != own:
                paid.runs |= budget.pay_for(given, [mode])
    playbacks = next(_drawn([paid]), {})
    is_whole = len(playbacks) == len(MODES) - 1
    return Carried(playbacks, "" if is_whole else "Some other uses of Algorithm 1 are not in this file")


def _drawn(paid: Sequence[_PaidFor]) -> Iterator[dict[str, PlaybackData]]:
    """The playbacks of each rectangle, for as many as there is time for."""
    for done, each in enumerate(paid):
        try:
            with as_part(done / len(paid), EXTRAS):
                playbacks = packed_playbacks(each.given, each.runs)
        except TimeUpError:
            return
        yield playbacks


def _words(nodes: Sequence[Node], with_own: int, in_every_mode: int) -> str:
    def first(count: int) -> str:
        if count == len(nodes):
            return "every rectangle"
        return {0: "none", 1: m(nodes[0])}.get(count) or f"{m(nodes[0])} to {m(nodes[count - 1])}"

    if not with_own:
        return "Algorithm 1 is not in this file" if nodes else ""
    others = "" if in_every_mode == with_own else f"; its other uses for {first(in_every_mode)}"
    return f"With Algorithm 1 for {first(with_own)}{others}"
