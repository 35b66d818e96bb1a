"""The first rectangle H: from the stated bounds of x, from the relaxation, or from a feasible point's value."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from parambb.model import ONE, ZERO, InputError, Problem, Q, Rectangle, Row, Vector, ceil, floor
from parambb.solver.algorithm2 import Search
from parambb.solver.costs import common_measure
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.node import Incumbent
from parambb.solver.options import Options
from parambb.solver.search_events import Stopped
from parambb.solver.simplex import Infeasible, Unbounded, minimise, primal
from parambb.solver.tableau import Tableau

RADII = (1, 2, 4, 8, 16, 64, 256, 10**3, 10**4, 10**6, 10**9)  # of the boxes in which a feasible point is sought
PROBE = Options(split="most-fractional", select="depth-first", max_rectangles=601)  # the search of each box

Source: TypeAlias = Literal["stated", "relaxation", "cutoff", "arbitrary"]
Place: TypeAlias = tuple[int, bool]  # an axis, and whether the upper end is meant


@dataclass(frozen=True)
class End:
    """One end of one edge of H, before it is rounded inward. "arbitrary" is for a relaxation with no point."""

    value: Q
    source: Source


@dataclass(frozen=True)
class Enclosure:
    """H and how it was found. With no H, `verdict` says what settled the problem instead.

    empty-edge: no integer lies between the ends on `axis`.
    parity: no integers satisfy `row`, whose limits are its range in the relaxation.
    unbounded: f falls for ever from `point` along `ray`.
    time: the time ran out first.
    """

    h: Rectangle | None
    ends: dict[Place, End] = field(default_factory=dict)
    point: Incumbent | None = None  # whose value is the cutoff
    verdict: Literal["empty-edge", "parity", "unbounded", "time"] | None = None
    axis: int | None = None
    row: Row | None = None
    ray: Vector | None = None


def enclose(problem: Problem, meter: Meter, given: Incumbent | None = None) -> Enclosure:
    """Raises InputError, naming the variable, where x cannot be enclosed."""
    try:
        return _enclose(problem, meter, given)
    except TimeUpError:
        return Enclosure(None, verdict="time")


def _enclose(problem: Problem, meter: Meter, given: Incumbent | None) -> Enclosure:
    ends: dict[Place, End] = {}
    for axis, j in enumerate(problem.x):
        for upper, value in (False, problem.variables[j].lower), (True, problem.variables[j].upper):
            if value is not None:
                ends[axis, upper] = End(value, "stated")
    if settled := _settled(problem, ends):
        return settled

    tableau = Tableau.of(problem, *_corners(problem, ends), meter)
    failure = minimise(tableau, ONE)
    if isinstance(failure, Infeasible):  # any rectangle encloses the empty set
        for axis, upper in _missing(problem, ends):
            other = _corners(problem, ends)[not upper][axis]
            ends[axis, upper] = End(Q(other or 0), "arbitrary")
    centre = tableau.t
    ends |= _extremes(tableau, _missing(problem, ends), "relaxation")
    if settled := _settled(problem, ends):
        return settled

    if row := _row_with_no_integers(problem, tableau):
        return Enclosure(None, ends, verdict="parity", row=row)
    point = given or _feasible_point(problem, ends, centre, meter, any_will_do=failure is not None)
    if point is None:
        raise _ask_for_bound(problem, ends, centre, "and no feasible point turned up near the relaxation's solution")
    if isinstance(failure, Unbounded):
        return Enclosure(None, ends, point, "unbounded", ray=failure.ray)

    cut = replace(problem, rows=(*problem.rows, Row("cutoff", problem.costs, upper=point.value)))
    tableau = Tableau.of(cut, *_corners(problem, ends), meter)
    minimise(tableau, ONE)
    ends |= _extremes(tableau, _missing(problem, ends), "cutoff")
    if settled := _settled(problem, ends):
        return replace(settled, point=point)
    raise _ask_for_bound(problem, ends, point.x, "even among the points that are as good as a known feasible one")


def _missing(problem: Problem, ends: dict[Place, End]) -> list[Place]:
    return [(axis, upper) for axis in range(len(problem.x)) for upper in (False, True) if (axis, upper) not in ends]


def _corners(problem: Problem, ends: dict[Place, End]) -> tuple[list[int | None], list[int | None]]:
    """The ends rounded inward, with None for a missing one."""
    axes = range(len(problem.x))
    lower = [ceil(ends[axis, False].value) if (axis, False) in ends else None for axis in axes]
    upper = [floor(ends[axis, True].value) if (axis, True) in ends else None for axis in axes]
    return lower, upper


def _settled(problem: Problem, ends: dict[Place, End]) -> Enclosure | None:
    """The enclosure, if an edge is empty or no end is missing."""
    lower, upper = _corners(problem, ends)
    for axis, (u, v) in enumerate(zip(lower, upper, strict=True)):
        if u is not None and v is not None and u > v:
            return Enclosure(None, ends, verdict="empty-edge", axis=axis)
    if _missing(problem, ends):
        return None
    return Enclosure(Rectangle(tuple(u or 0 for u in lower), tuple(v or 0 for v in upper)), ends)


def _extreme(feasible: Tableau, a: Sequence[Q], upper: bool) -> Q | None:
    """The greatest or the least aᵀt in the relaxation. None if it goes on for ever."""
    feasible.meter.check()
    sign = -1 if upper else 1
    feasible.price([sign * entry for entry in a], [])
    return None if primal(feasible, ONE) else sign * feasible.s


def _extremes(feasible: Tableau, places: list[Place], source: Source) -> dict[Place, End]:
    """How far each variable can go. One that goes on for ever gets no end."""
    found = {(axis, upper): _extreme(feasible, [ZERO] * axis + [ONE], upper) for axis, upper in places}
    return {place: End(value, source) for place, value in found.items() if value is not None}


def _row_with_no_integers(problem: Problem, feasible: Tableau) -> Row | None:
    """A row on x alone, with its range in the relaxation, if no integers put it in that range.

    On integers such a row takes only multiples of its coefficients' common measure.
    """
    for row in problem.rows:
        if problem.part(row) == "D" and (measure := common_measure(row.coefficients)):
            lower, upper = (_extreme(feasible, [row.coefficients[j] for j in problem.x], up) for up in (False, True))
            if lower is not None and upper is not None and ceil(lower / measure) > floor(upper / measure):
                return replace(row, lower=lower, upper=upper)
    return None


def _feasible_point(
    problem: Problem, ends: dict[Place, End], centre: Vector, meter: Meter, any_will_do: bool
) -> Incumbent | None:
    """Search ever larger boxes round the centre. With `any_will_do` the costs are ignored."""
    free = tuple(replace(variable, cost=ZERO) for variable in problem.variables)
    sought = replace(problem, variables=free) if any_will_do else problem
    lower, upper = _corners(problem, ends)
    for radius in RADII:
        low = [floor(t) - radius + 1 for t in centre]
        high = [ceil(t) + radius - 1 for t in centre]
        box = Rectangle(
            tuple(a if u is None else max(a, u) for a, u in zip(low, lower, strict=True)),
            tuple(b if v is None else min(b, v) for b, v in zip(high, upper, strict=True)),
        )
        [end] = Search(sought, box, PROBE, meter, trace=False)
        assert isinstance(end, Stopped)
        if found := end.incumbent:
            return Incumbent(problem.f(problem.point(found.x, found.y)), found.x, found.y)
        meter.check()
    return None


def _ask_for_bound(problem: Problem, ends: dict[Place, End], near: Vector, why: str) -> InputError:
    """Names the first variable with a missing end. The bounds it suggests leave room round `near`."""
    missing = _missing(problem, ends)
    axis = missing[0][0]
    name = problem.variables[problem.x[axis]].name
    far = 10 ** (len(str(ceil(abs(near[axis])))) + 1)
    ways = {False: ("fall", f"{name} >= -{far}"), True: ("grow", f"{name} <= {far}")}
    verbs, bounds = zip(*(ways[upper] for other, upper in missing if other == axis), strict=True)
    return InputError(
        f"The search needs a bounded rectangle H, but the integer variable {name} can "
        f"{' or '.join(verbs)} without end, {why}.",
        f"Add a bound, such as {' and '.join(bounds)}.",
    )
