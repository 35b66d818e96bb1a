"""Algorithm 2 under every bound and subdivision: on one problem, or on a seeded family of them."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from parambb.model import Problem, exact
from parambb.problems.families import FAMILIES
from parambb.solver import Options, Searching
from parambb.solver.meter import Meter
from parambb.solver.rules import BOUNDS, SPLITS
from parambb.solver.search_events import Stopped


class Rules(NamedTuple):
    bound: str
    split: str

    def within(self, options: Options) -> Options:
        return replace(options, bound=self.bound, split=self.split)


RULES = tuple(Rules(bound, split) for bound in BOUNDS for split in SPLITS)
AS_PUBLISHED = RULES[0]

Trial: TypeAlias = dict[Rules, Stopped]  # how one problem's search ends under each of the rules


class Effort(NamedTuple):
    rectangles: int
    pivots: int
    ended: bool  # False if a limit cut a search short, so that the counts are only a beginning


class _Share(Meter):
    """One search's part of the time. It also ends when the whole is stopped."""

    def __init__(self, whole: Meter, parts: int) -> None:
        super().__init__((whole.deadline - time.monotonic()) / parts)
        self._whole = whole

    def check(self) -> None:
        self._whole.check()
        super().check()


def searches(problem: Problem, options: Options, meter: Meter) -> Iterator[tuple[Rules, Stopped]]:
    """Each search gets an equal share of the time that is left, so a slow one cannot starve those after it."""
    for done, rules in enumerate(RULES):
        yield rules, _end(problem, rules.within(options), _Share(meter, len(RULES) - done))


def _end(problem: Problem, options: Options, meter: Meter) -> Stopped:
    return Searching(problem, options, trace=False, meter=meter).finish().end


def effort(trials: Sequence[Trial], rules: Rules) -> Effort:
    """The total over the trials."""
    ends = [trial[rules] for trial in trials]
    ended = all(end.status != "limit" for end in ends)
    return Effort(sum(end.rectangles for end in ends), sum(end.pivots for end in ends), ended)


@dataclass(frozen=True)
class Experiment:
    """The other options are the paper's."""

    family: str
    count: int = 30
    first_seed: int = 0
    harvest: bool = False  # Remark 4

    def problem(self, seed: int) -> Problem:
        return FAMILIES[self.family].make(seed)

    def trials(self, meter: Meter) -> Iterator[tuple[int, Trial]]:
        """By seed. The problem under way when the time runs out is left out, so all totals cover the same problems."""
        options = Options(harvest=self.harvest)
        for seed in range(self.first_seed, self.first_seed + self.count):
            problem = self.problem(seed)
            trial = {rules: _end(problem, rules.within(options), meter) for rules in RULES}
            if any(end.limit == "time" for end in trial.values()):
                return
            yield seed, trial

    def records(self, trials: dict[int, Trial]) -> Iterator[list[str]]:
        """A heading, and a row for each search. The objective is in the problem's own sense."""
        yield ["family", "seed", "remark 4", "bound", "subdivision", "status", "objective", "rectangles", "pivots"]
        for seed, trial in trials.items():
            problem, case = self.problem(seed), [self.family, str(seed), "on" if self.harvest else "off"]
            for rules, end in trial.items():
                objective = exact(problem.own_sense(end.incumbent.value)) if end.incumbent else ""
                yield [*case, *rules, end.status, objective, str(end.rectangles), str(end.pivots)]
