"""Algorithm 2 under one set of rules after another: on one problem, or on a seeded family of them."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple, TypeAlias

from parambb.model import Problem, exact
from parambb.problems.families import FAMILIES
from parambb.solver import Options, Searching
from parambb.solver.enclosure import Enclosure
from parambb.solver.meter import Meter
from parambb.solver.options import PRESETS
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS
from parambb.solver.search_events import Stopped

Varied: TypeAlias = Literal["split", "select"]  # the rule that changes along with the bound


class Rules(NamedTuple):
    """A bound and a subdivision."""

    bound: str
    split: str

    def within(self, options: Options) -> Options:
        return replace(options, bound=self.bound, split=self.split)


class Selecting(NamedTuple):
    """A bound and a selection."""

    bound: str
    select: str

    def within(self, options: Options) -> Options:
        return replace(options, bound=self.bound, select=self.select)


class Preset(NamedTuple):
    """A preset's bound, subdivision, selection and root."""

    name: str

    def within(self, options: Options) -> Options:
        usual = Options(preset=self.name)
        rules: dict[str, Any] = {key: getattr(usual, key) for key in ("preset", "bound", "split", "select", "root")}
        return replace(options, **rules)


Entry: TypeAlias = Rules | Selecting | Preset  # what one search of a comparison changes in the options
Trial: TypeAlias = dict[Entry, Stopped]  # how one problem's search ends under each


def entries(varied: Varied = "split") -> list[Entry]:
    """The presets and each bound with each subdivision; or each bound with each selection."""
    if varied == "select":
        return [Selecting(bound, select) for bound in BOUNDS for select in SELECTIONS]
    return [*map(Preset, PRESETS), *(Rules(bound, split) for bound in BOUNDS for split in SPLITS)]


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


def searches(
    problem: Problem, options: Options, meter: Meter, varied: Varied = "split", share: bool = True
) -> Iterator[tuple[Entry, Stopped]]:
    """With `share`, each search gets an equal part of the time that is left, so a slow one cannot starve the rest."""
    enclosures: dict[str, Enclosure] = {}  # by root
    ends: dict[tuple[object, ...], Stopped] = {}  # a preset is often one of the other entries too
    todo = entries(varied)
    for done, entry in enumerate(todo):
        own = entry.within(options)
        if (key := (own.bound, own.split, own.select, own.root)) not in ends:
            if own.root not in enclosures:
                enclosures[own.root] = Searching(problem, own, meter=meter).enclosure
            part = _Share(meter, len(todo) - done) if share else meter
            ends[key] = Searching(problem, own, False, part, enclosures[own.root]).finish().end
        yield entry, ends[key]


def effort(trials: Sequence[Trial], rules: Entry) -> Effort:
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
    varied: Varied = "split"

    def problem(self, seed: int) -> Problem:
        return FAMILIES[self.family].make(seed)

    def trials(self, meter: Meter) -> Iterator[tuple[int, Trial]]:
        """By seed. The problem under way when the time runs out is left out, so all totals cover the same problems."""
        options = Options(harvest=self.harvest)
        for seed in range(self.first_seed, self.first_seed + self.count):
            trial = dict(searches(self.problem(seed), options, meter, self.varied, share=False))
            if any(end.limit == "time" for end in trial.values()):
                return
            yield seed, trial

    def records(self, trials: dict[int, Trial]) -> Iterator[list[str]]:
        """A heading, and a row for each search. The objective is in the problem's own sense."""
        counts = ["status", "objective", "rectangles", "pivots"]
        yield ["family", "seed", "remark 4", "bound", "subdivision", *counts, "selection", "root"]
        for seed, trial in trials.items():
            problem, case = self.problem(seed), [self.family, str(seed), "on" if self.harvest else "off"]
            rows = []
            for entry, end in trial.items():
                own = entry.within(Options())
                objective = exact(problem.own_sense(end.incumbent.value)) if end.incumbent else ""
                cells = own.bound, own.split, end.status, objective, end.rectangles, end.pivots, own.select, own.root
                rows.append((*case, *map(str, cells)))
            yield from map(list, dict.fromkeys(rows))  # the paper's preset is one of the others
