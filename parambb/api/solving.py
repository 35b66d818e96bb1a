"""The two algorithms, called with plain Python values."""

from collections.abc import Iterable, Mapping
from typing import SupportsFloat

from parambb.api.numbers import Given, entries, finite, whole
from parambb.api.results import Bound, Solution
from parambb.model import InputError, Problem, Rectangle
from parambb.solver import Options, search, walk
from parambb.solver.enclosure import enclose
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.rules import Selection, Subdivision


def solve(
    problem: Problem,
    *,
    bound: str = Options.bound,
    split: str | Subdivision = Options.split,
    select: str | Selection = Options.select,
    stop_at_gamma: bool = False,
    stop_early: bool = False,
    harvest: bool = False,
    incumbent: Mapping[str, Given] | None = None,
    max_rectangles: int = Options.max_rectangles,
    time_limit: float | None = Options.time_limit,
) -> Solution:
    """Algorithm 2. The defaults are the paper's, and reaching a limit is a result with the status "limit".

    `split` may be a function (problem, node) → (axis, at), which cuts into x[axis] ≤ at and x[axis] ≥ at + 1.
    `select` may be a function that is given the open nodes and returns one.
    """
    _check(problem, time_limit)
    _check_number(max_rectangles, "max_rectangles")
    if incumbent is not None and not hasattr(incumbent, "items"):
        raise InputError("incumbent must be a dict by name.", 'Write it as in {"x1": 2, "x2": 1}.')
    point = None if incumbent is None else {key: finite(v, f"incumbent[{key!r}]") for key, v in incumbent.items()}
    options = Options(
        bound=bound,
        split=split,
        select=select,
        stop_at_gamma=stop_at_gamma,
        stop_early=stop_early,
        harvest=harvest,
        incumbent=point,
        max_rectangles=max_rectangles,
        time_limit=time_limit,
    )
    return Solution(search(problem, options))


def bound(
    problem: Problem,
    rectangle: Rectangle | Iterable[Iterable[int]] | None = None,
    *,
    start: Given = 1,
    cost_gap: bool = False,
    trace: bool = False,
    time_limit: float | None = Options.time_limit,
) -> Bound:
    """Algorithm 1 on a rectangle, given as a (least, greatest) pair for each integer variable, or else on H.

    As published, it starts at λ = 1 and stops at once. From another `start` it climbs. `cost_gap` asks for our
    extension, and `trace` adds a step for each piece of μ1 that the bound did not need.
    Raises TimeoutError at the time limit.
    """
    _check(problem, time_limit)
    options = Options(bound="cost-gap" if cost_gap else "published", time_limit=time_limit)
    lam, meter = finite(start, "start"), Meter(time_limit)
    try:
        where, name = (_h(problem, meter), "H") if rectangle is None else (_rectangle(rectangle), "M")
        return Bound(walk(problem, where, options, start=lam, trace_rest=trace, name=name, meter=meter))
    except TimeUpError:
        raise TimeoutError("The time ran out before there was a bound. Raise time_limit.") from None


def _check(problem: object, time_limit: object) -> None:
    if not isinstance(problem, Problem):
        raise TypeError(f"A Problem is needed, not {type(problem).__name__}. Make one with parambb.load or parse.")
    if time_limit is not None:
        _check_number(time_limit, "time_limit")


def _check_number(value: object, where: str) -> None:
    if not isinstance(value, SupportsFloat):
        raise InputError(f"{where} must be a number, not {type(value).__name__}.")


def _h(problem: Problem, meter: Meter) -> Rectangle:
    enclosure = enclose(problem, meter)
    if enclosure.verdict == "time":
        raise TimeUpError
    if enclosure.h is None:
        state = "unbounded" if enclosure.verdict == "unbounded" else "infeasible"
        raise InputError(f"The problem is {state}, and has no rectangle H.", "parambb.solve says why.")
    return enclosure.h


def _rectangle(given: Rectangle | Iterable[Iterable[int]]) -> Rectangle:
    pairs = zip(given.lower, given.upper, strict=False) if isinstance(given, Rectangle) else given
    edges = [[whole(*end) for end in entries(*edge)] for edge in entries(pairs, "rectangle")]
    for j, edge in enumerate(edges):
        if len(edge) != 2 or edge[0] > edge[1]:
            raise InputError(f"rectangle[{j}] is not a pair (least, greatest).", "Write it as in [(0, 4), (0, 2)].")
    return Rectangle(tuple(u for u, _ in edges), tuple(v for _, v in edges))
