"""The first rectangle H: from the stated bounds of x, from the relaxation, or cut off beyond an optimal point."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from parambb.model import ONE, ZERO, InputError, Problem, Q, Rectangle, Row, Vector, ceil, floor
from parambb.solver.binding import Binding, Place, binding, side_of
from parambb.solver.costs import cost_unit
from parambb.solver.divisibility import row_with_no_integers
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.node import Incumbent, Node
from parambb.solver.scouting import TEXTBOOK, Corners, Scout
from parambb.solver.simplex import Infeasible, Unbounded, extreme, minimise
from parambb.solver.tableau import Tableau

Source: TypeAlias = Literal["stated", "relaxation", "cutoff", "optimum", "textbook", "arbitrary"]
MARGINS = (1, 2, 4, 16, 64, 1024)  # how far beyond the textbook's points H is cut off: the first at which no side binds
LISTED = 12  # the most values of a point that an error gives


@dataclass(frozen=True)
class End:
    """One end of one edge of H, before it is rounded.

    stated: the variable's own bound.
    relaxation: as far as the variable goes in the relaxation.
    cutoff: no point as good as the enclosure's `point` goes further.
    optimum: beyond the relaxation's solution and the enclosure's `point`, which a search has proved optimal.
    textbook: beyond every t of the textbook's best-bound search, which ended at `point`.
    arbitrary: the relaxation has no point, so any end will do.

    With "optimum" or "textbook" and no `point`, that search proved the problem infeasible.
    """

    value: Q
    source: Source


Ends: TypeAlias = dict[Place, End]


@dataclass(frozen=True)
class Enclosure:
    """H and how it was found. With no H, `verdict` says what settled the problem instead.

    empty-edge: no integer lies between the ends on `axis`.
    parity: no integers satisfy `row`, whose limits are its range in the relaxation.
    unbounded: f falls for ever from `point` along `ray`.
    time: the time ran out first.
    """

    h: Rectangle | None
    ends: Ends = field(default_factory=dict)
    point: Incumbent | None = None  # the best feasible point that was known, where one was sought
    verdict: Literal["empty-edge", "parity", "unbounded", "time"] | None = None
    axis: int | None = None
    row: Row | None = None
    ray: Vector | None = None
    outward: bool = False  # whether the ends are rounded outward, as under root=relaxation
    needs_rounding: bool = False  # the textbook's search ended only once it rounded its bounds

    @property
    def artificial(self) -> list[Place]:
        """The sides at which H is cut off, though the relaxation goes on."""
        return sorted(place for place, end in self.ends.items() if end.source in ("cutoff", "optimum", "textbook"))

    @property
    def is_arbitrary(self) -> bool:
        """Whether the relaxation has no point, so that some end of H was put anywhere."""
        return any(end.source == "arbitrary" for end in self.ends.values())

    def binding(self, problem: Problem, box: Rectangle, t: Vector | None = None) -> Binding | None:
        """How the sides of H raise the LP's value on a box inside H, if they do. `t` solves that LP, if it is known."""
        return binding(problem, box, self._narrowing(box), t, Meter())

    def _narrowing(self, box: Rectangle) -> list[Place]:
        """The sides of H that the box shares, and that cut off a part of the relaxation."""
        assert self.h is not None
        inward = not self.outward and any(end.value.denominator != 1 for end in self.ends.values())
        places = sorted(self.ends) if inward else self.artificial
        return [place for place in places if side_of(box, place) == side_of(self.h, place)]


class BoundNeededError(InputError):
    """No H was found. `point` is the best feasible point known, in the order of the variables, or None."""

    problem: Problem
    point: Vector | None


def enclose(problem: Problem, meter: Meter, given: Incumbent | None = None, root: str = "rounded") -> Enclosure:
    """Raises BoundNeededError, naming the variable, where x cannot be enclosed."""
    scout = Scout(problem, meter, given)
    try:
        return _outward(problem, scout) if root == "relaxation" else _inward(problem, scout)
    except TimeUpError:
        return Enclosure(None, point=scout.best, verdict="time")


def divisibility_proof(problem: Problem, meter: Meter) -> Row | None:
    """The row that no integers satisfy, if there is one and there is time to find it."""
    tableau = Tableau.of(problem, *_corners(problem, _stated(problem)), meter)
    try:
        return None if isinstance(minimise(tableau, ONE), Infeasible) else row_with_no_integers(problem, tableau)
    except TimeUpError:
        return None


def _inward(problem: Problem, scout: Scout) -> Enclosure:
    """H for root=rounded, which is as small as rounding and a feasible point's value can make it."""
    ends = _stated(problem)
    if settled := _settled(problem, ends):
        return settled
    tableau, centre, failure = _relax(problem, ends, scout.meter)
    if settled := _settled(problem, ends):
        return settled
    if row := row_with_no_integers(problem, tableau):
        return Enclosure(None, ends, verdict="parity", row=row)

    corners = _corners(problem, ends)
    if failure:
        scout.ignore_costs()
    scout.seek_feasible(corners, centre)
    endless = _missing(problem, ends)
    if scout.best and not failure:
        cut = ends | _no_worse_than(scout.best, problem, ends, scout.meter)
        if settled := _settled(problem, cut):
            return replace(settled, point=scout.best)
        endless = _missing(problem, cut)
    if not (failure and scout.best) and not scout.seek_optimal(corners, centre):
        raise _ask_for_bound(problem, endless, centre, scout.best)
    if isinstance(failure, Unbounded) and scout.best:
        return Enclosure(None, ends, scout.best, "unbounded", ray=failure.ray)
    return _cut_off(problem, ends, [centre, scout.best.x] if scout.best else [centre], 1, "optimum", scout.best)


def _outward(problem: Problem, scout: Scout) -> Enclosure:
    """H for root=relaxation, which holds the whole relaxation or else all of it that the textbook's search meets."""
    ends = _stated(problem)
    if settled := _settled(problem, ends, outward=True):
        return settled
    _, centre, failure = _relax(problem, ends, scout.meter, outward=True)
    if settled := _settled(problem, ends, outward=True):
        return settled

    met = [centre]
    for rounding in () if failure else (False, True) if cost_unit(problem) else (False,):
        scouted = scout.search(_corners(problem, ends, outward=True), replace(TEXTBOOK, round_bounds=rounding))
        met += _points(scouted.nodes)
        if scouted.ended:
            found = _beyond_the_textbook(problem, ends, _points(scouted.nodes), scout, rounding)
            return replace(found, needs_rounding=rounding)

    inner = _inward(problem, scout)
    if inner.h is None:
        return inner
    corners = [tuple(map(Q, corner)) for corner in (inner.h.lower, inner.h.upper)]
    if any(end.source == "cutoff" for end in inner.ends.values()):  # then the textbook's search is long, but ends
        return _cut_off(problem, ends, [*corners, *met], 1, "cutoff", inner.point, outward=True)
    points = [centre, scout.best.x] if scout.best else [centre]
    return _cut_off(problem, ends, points, 1, "optimum", scout.best, outward=True)


def _beyond_the_textbook(problem: Problem, ends: Ends, met: list[Vector], scout: Scout, rounding: bool) -> Enclosure:
    """Where an LP has several solutions, the search inside H may meet other points than the open one: so try it."""
    met = [*met, scout.best.x] if scout.best else met
    tried = [_cut_off(problem, ends, met, margin, "textbook", scout.best, outward=True) for margin in MARGINS]
    for enclosure in tried:
        assert enclosure.h is not None
        corners: Corners = list(enclosure.h.lower), list(enclosure.h.upper)
        scouted = scout.search(corners, replace(TEXTBOOK, round_bounds=rounding))
        if not scouted.ended:
            break
        if not any(enclosure.binding(problem, node.rectangle, node.t) for node in scouted.nodes):
            return enclosure
    return tried[0]


def _points(nodes: list[Node]) -> list[Vector]:
    return [node.t for node in nodes if node.t is not None]


def _stated(problem: Problem) -> Ends:
    limits = [(problem.variables[j].lower, problem.variables[j].upper) for j in problem.x]
    return {
        (axis, upper): End(value, "stated")
        for axis, (low, high) in enumerate(limits)
        for upper, value in ((False, low), (True, high))
        if value is not None
    }


def _relax(
    problem: Problem, ends: Ends, meter: Meter, outward: bool = False
) -> tuple[Tableau, Vector, Infeasible | Unbounded | None]:
    """Add the ends that the relaxation gives. Returns its tableau, its solution t, and why it has none if so."""
    corners = _corners(problem, ends, outward)
    tableau = Tableau.of(problem, *corners, meter)
    failure = minimise(tableau, ONE)
    if isinstance(failure, Infeasible):  # any rectangle encloses the empty set
        for axis, upper in _missing(problem, ends):
            opposite = corners[0] if upper else corners[1]
            ends[axis, upper] = End(Q(opposite[axis] or 0), "arbitrary")
    centre = tableau.t
    ends |= _extremes(tableau, _missing(problem, ends), "relaxation")
    return tableau, centre, failure


def _no_worse_than(point: Incumbent, problem: Problem, ends: Ends, meter: Meter) -> Ends:
    cut = replace(problem, rows=(*problem.rows, Row("cutoff", problem.costs, upper=point.value)))
    tableau = Tableau.of(cut, *_corners(problem, ends), meter)
    minimise(tableau, ONE)
    return _extremes(tableau, _missing(problem, ends), "cutoff")


def _extremes(feasible: Tableau, places: list[Place], source: Source) -> Ends:
    """How far each variable can go. One that goes on for ever gets no end."""
    found = {(axis, upper): extreme(feasible, [ZERO] * axis + [ONE], upper) for axis, upper in places}
    return {place: End(value, source) for place, value in found.items() if value is not None}


def _cut_off(
    problem: Problem,
    ends: Ends,
    points: Sequence[Vector],
    margin: int,
    source: Source,
    best: Incumbent | None,
    outward: bool = False,
) -> Enclosure:
    """Put each missing end at the `margin`-th integer beyond all the points."""
    ends = dict(ends)
    for axis, upper in _missing(problem, ends):
        values = [point[axis] for point in points]
        ends[axis, upper] = End(Q(floor(max(values)) + margin if upper else ceil(min(values)) - margin), source)
    settled = _settled(problem, ends, outward)
    assert settled is not None
    return replace(settled, point=best)


def _missing(problem: Problem, ends: Ends) -> list[Place]:
    return [(axis, upper) for axis in range(len(problem.x)) for upper in (False, True) if (axis, upper) not in ends]


def _corners(problem: Problem, ends: Ends, outward: bool = False) -> Corners:
    axes, (round_lower, round_upper) = range(len(problem.x)), (floor, ceil) if outward else (ceil, floor)
    lower = [round_lower(ends[axis, False].value) if (axis, False) in ends else None for axis in axes]
    upper = [round_upper(ends[axis, True].value) if (axis, True) in ends else None for axis in axes]
    return lower, upper


def _settled(problem: Problem, ends: Ends, outward: bool = False) -> Enclosure | None:
    """The enclosure, if an edge is empty or no end is missing."""
    lower, upper = _corners(problem, ends, outward)
    for axis, (u, v) in enumerate(zip(lower, upper, strict=True)):
        if u is not None and v is not None and u > v:
            return Enclosure(None, ends, verdict="empty-edge", axis=axis)
    if _missing(problem, ends):
        return None
    return Enclosure(Rectangle(tuple(u or 0 for u in lower), tuple(v or 0 for v in upper)), ends, outward=outward)


def _ask_for_bound(problem: Problem, missing: list[Place], centre: Vector, best: Incumbent | None) -> InputError:
    """Names the first variable with a missing end. The bounds it suggests leave room round the best point known."""
    axis = missing[0][0]
    name = problem.variables[problem.x[axis]].name
    far = 10 ** (len(str(ceil(abs((best.x if best else centre)[axis])))) + 1)
    ways = {False: ("fall", f"{name} >= -{far}"), True: ("grow", f"{name} <= {far}")}
    verbs, bounds = zip(*(ways[upper] for other, upper in missing if other == axis), strict=True)
    point = problem.point(best.x, best.y) if best else None
    error = BoundNeededError(
        f"The search needs a bounded rectangle H, but the integer variable {name} can {' or '.join(verbs)} "
        f"without end, and a search with no H did not finish. {_best_known(problem, point)}",
        f"Add a bound, such as {' and '.join(bounds)}.",
    )
    error.problem, error.point = problem, point
    return error


def _best_known(problem: Problem, point: Vector | None) -> str:
    if point is None:
        return "It found no feasible point."
    values = [f"{variable.name} = {value}" for variable, value in zip(problem.variables, point, strict=True) if value]
    where = ", ".join(values[:LISTED]) or "every variable at 0"
    if len(values) > LISTED:
        where += ", …"
    elif 0 < len(values) < len(point):
        where += " and the rest 0"
    return f"The best point known, not proved optimal, has the value {problem.own_sense(problem.f(point))}: {where}."
