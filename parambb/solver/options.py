"""How a search is to be run."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from parambb.model import ONE, Extended, InputError, Problem, Q, Vector
from parambb.solver.meter import Meter
from parambb.solver.node import Incumbent
from parambb.solver.remarks import Remarks
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS, Selection, Subdivision
from parambb.solver.simplex import Infeasible, minimise
from parambb.solver.tableau import Tableau


@dataclass(frozen=True, kw_only=True)
class Options:
    """The defaults are the paper's."""

    bound: str = "published"
    split: str | Subdivision = "longest-edge"
    select: str | Selection = "best-bound"
    stop_at_gamma: bool = False  # Remark 2: end a walk once μ ≥ γ
    stop_early: bool = False  # Remark 2: end it at the first Right step with λ ≥ 1 or Left step with λ ≤ 0
    harvest: bool = False  # Remark 4: any integer t met on a walk may improve γ
    incumbent: Mapping[str, Q] | None = None  # a feasible point by name; an x left out is 0, a y the best it can be
    max_rectangles: int = 100_000
    time_limit: float | None = 60  # seconds

    def __post_init__(self) -> None:
        _check_name("bound", self.bound, BOUNDS)
        if not callable(self.split):
            _check_name("subdivision", self.split, SPLITS)
        if not callable(self.select):
            _check_name("selection", self.select, SELECTIONS)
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

    def first_incumbent(self, problem: Problem, meter: Meter | None = None) -> Incumbent | None:
        """The given point, once it is checked."""
        if self.incumbent is None:
            return None
        names = [variable.name for variable in problem.variables]
        for name in self.incumbent:
            _check_name("variable", name, names)
        point = _completed(problem, self.incumbent, meter or Meter())
        if fault := problem.violation(point):
            raise _not_feasible(fault)
        return Incumbent(problem.f(point), tuple(point[j] for j in problem.x), tuple(point[j] for j in problem.y))


def _completed(problem: Problem, given: Mapping[str, Q], meter: Meter) -> Vector:
    """The given values, with 0 for an x that is left out. An LP finds the y that are left out."""
    values = [Q(given.get(v.name, 0)) if v.integer or v.name in given else None for v in problem.variables]
    held = tuple(
        variable if value is None else replace(variable, lower=value, upper=value, integer=False)
        for variable, value in zip(problem.variables, values, strict=True)
    )
    tableau = Tableau.of(replace(problem, variables=held), (), (), meter)
    if isinstance(minimise(tableau, ONE), Infeasible):
        left_out = [j for j, value in enumerate(values) if value is None]
        settled = tuple(row for row in problem.rows if not any(row.coefficients[j] for j in left_out))
        unheld = tuple(
            replace(v, lower=None, upper=None) if j in left_out else v for j, v in enumerate(problem.variables)
        )
        fault = Problem(unheld, settled).violation(tableau.y)
        raise _not_feasible(fault or "no values of the continuous variables left out meet all the rows")
    return tableau.y


def _not_feasible(fault: str) -> InputError:
    return InputError(f"The first incumbent is not feasible: {fault}.", "Change it, or give none.")


def _check_name(kind: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise InputError(f"There is no {kind} called “{name}”.", f"Choose from: {', '.join(known)}.")
