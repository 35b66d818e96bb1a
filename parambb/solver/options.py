"""How a search is to be run. The command line, links, the menu and the API all take their options from here."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Literal

from parambb.model import Extended, InputError, Problem, Q
from parambb.solver.costs import cost_unit
from parambb.solver.given import given_point
from parambb.solver.meter import Meter
from parambb.solver.node import Incumbent
from parambb.solver.remarks import Remarks
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS, Selection, Subdivision

PRESETS: dict[str, dict[str, str]] = {"paper": {}, "textbook": {"root": "relaxation", "split": "first-fractional"}}
ROOTS = ("rounded", "relaxation")
SENSES = ("own", "paper")


@dataclass(frozen=True)
class Option:
    """One option's declaration. Its key, in `OPTIONS`, is its keyword, its key in a link and its flag."""

    kind: Literal["choice", "switch", "count", "seconds", "point"]
    purpose: str  # for --help, and beside a switch in the menu
    noun: str = ""  # what a choice is a choice of
    choices: Collection[str] = ()
    for_walk: bool = False  # whether Algorithm 1 takes it too
    takes_function: bool = False


class _Unset(str):
    """A default that a preset may replace; no other default can be. The same word, if it is given, stays."""


def _option(default: object, *declaration: Any, **more: Any) -> Any:
    return field(default=default, metadata={"option": Option(*declaration, **more)})


@dataclass(frozen=True, kw_only=True)
class Options:
    """The defaults are the paper's. A preset fills in the options that are not given, once, when they are made."""

    preset: str = _option(
        "paper", "choice", "textbook: the plain relaxation, cut at the first fractional t", "preset", PRESETS, True
    )
    bound: str = _option("published", "choice", "the bound; cost-gap is our extension of the paper", "bound", BOUNDS)
    split: str | Subdivision = _option(
        _Unset("longest-edge"), "choice", "where a rectangle is divided", "subdivision", SPLITS, takes_function=True
    )
    select: str | Selection = _option(
        "best-bound", "choice", "which rectangle is divided next", "selection", SELECTIONS, takes_function=True
    )
    root: str = _option(
        _Unset("rounded"), "choice", "H is rounded inward, or holds the plain LP relaxation", "root", ROOTS, True
    )
    round_bounds: bool = _option(False, "switch", "Round μ(M) to a value that f can take")
    sense: str = _option("own", "choice", "tell it in the problem's own sense, or as a minimum", "sense", SENSES)
    stop_at_gamma: bool = _option(False, "switch", "Remark 2: end a walk once μ ≥ γ", for_walk=True)
    stop_early: bool = _option(False, "switch", "Remark 2: end it at λ ≥ 1 (Right) or λ ≤ 0 (Left)", for_walk=True)
    harvest: bool = _option(False, "switch", "Remark 4: an integer t on a walk may improve γ", for_walk=True)
    # By name. An x that is left out is 0, and a y the best that it can be.
    incumbent: Mapping[str, Any] | None = _option(
        None, "point", 'a feasible point to start from, such as "x1=2;x2=1"', for_walk=True
    )
    max_rectangles: int = _option(100_000, "count", "the most rectangles to bound")
    time_limit: float | None = _option(60, "seconds", "in seconds", for_walk=True)
    # Not a user's option: the limit on rectangles is only a pause, so nothing is concluded on reaching it.
    pauses: bool = field(default=False, repr=False)

    def __post_init__(self) -> None:
        for key, option in OPTIONS.items():
            value = getattr(self, key)
            if isinstance(value, _Unset):
                object.__setattr__(self, key, PRESETS[self.preset].get(key, str(value)))
            elif option.kind == "choice" and not (option.takes_function and callable(value)):
                _check_name(option.noun, value, option.choices)
        if self.max_rectangles < 1:
            raise InputError("The limit on rectangles must be at least 1.")
        if self.time_limit is not None and not self.time_limit > 0:
            raise InputError("The time limit must be more than 0 seconds.")

    @property
    def subdivision(self) -> Subdivision:
        return SPLITS[self.split] if isinstance(self.split, str) else self.split

    @property
    def selection(self) -> Selection:
        return SELECTIONS[self.select] if isinstance(self.select, str) else self.select

    def remarks(self, gamma: Extended) -> Remarks:
        return Remarks(self.stop_at_gamma, self.stop_early, self.harvest, gamma)

    def rounding_unit(self, problem: Problem) -> Q | None:
        """g, if step a) rounds bounds to its multiples. None if `round_bounds` is off, or f has no such unit."""
        return cost_unit(problem) if self.round_bounds else None

    def first_incumbent(self, problem: Problem, meter: Meter | None = None) -> Incumbent | None:
        """The given point, once it is checked."""
        if self.incumbent is None:
            return None
        names = [variable.name for variable in problem.variables]
        for name in self.incumbent:
            _check_name("variable", name, names)
        return given_point(problem, self.incumbent, meter or Meter())


OPTIONS: dict[str, Option] = {f.name: f.metadata["option"] for f in fields(Options) if f.metadata}


def _check_name(kind: str, name: object, known: Collection[str]) -> None:
    if not isinstance(name, str) or name not in known:
        raise InputError(f"There is no {kind} called “{name}”.", f"Choose from: {', '.join(known)}.")
