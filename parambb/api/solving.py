"""The two algorithms, called with plain Python values."""

from collections.abc import Callable, Iterable
from inspect import Parameter, signature
from typing import Any, Concatenate, ParamSpec, SupportsFloat

from parambb.api.numbers import Given, entries, finite, whole
from parambb.api.results import Bound, Solution
from parambb.model import InputError, Problem, Rectangle
from parambb.solver import Options, search, walk
from parambb.solver.enclosure import Enclosure
from parambb.solver.meter import TimeUpError
from parambb.solver.options import OPTIONS
from parambb.solver.walks import walk_on_h

Keywords = ParamSpec("Keywords")


def _with_keywords_of(
    options: Callable[Keywords, Options],
) -> Callable[[Callable[..., Solution]], Callable[Concatenate[Problem, Keywords], Solution]]:
    """Show help() and type checkers one keyword for each option."""

    def declare(function: Any) -> Any:
        own = signature(function)
        keywords: list[Parameter] = [p for p in signature(options).parameters.values() if p.name in OPTIONS]
        function.__signature__ = own.replace(parameters=[own.parameters["problem"], *keywords])
        return function

    return declare


@_with_keywords_of(Options)
def solve(problem: Problem, **options: Any) -> Solution:
    """Algorithm 2. The defaults are the paper's, and reaching a limit is a result with the status "limit".

    `preset="textbook"` gives a textbook's tree; an option given beside it wins.
    `split` may be a function (problem, node) → (axis, at), which cuts into x[axis] ≤ at and x[axis] ≥ at + 1.
    `select` may be a function that is given the open nodes and returns one.
    """
    _check(problem)
    return Solution(search(problem, _options(options)))


def bound(
    problem: Problem,
    rectangle: Rectangle | Iterable[Iterable[int]] | None = None,
    *,
    start: Given = 1,
    cost_gap: bool = False,
    trace: bool = False,
    preset: str = Options.preset,
    root: str = Options.root,
    time_limit: float | None = Options.time_limit,
) -> Bound:
    """Algorithm 1 on a rectangle, given as a (least, greatest) pair for each integer variable, or else on H.

    As published, it starts at λ = 1 and stops at once. From another `start` it climbs. `cost_gap` asks for our
    extension, and `trace` adds a step for each piece of μ1 that the bound did not need. `preset` and `root` say how
    H is found, as for `solve`. Raises TimeoutError at the time limit.
    """
    _check(problem)
    name = "cost-gap" if cost_gap else "published"
    options = _options({"bound": name, "preset": preset, "root": root, "time_limit": time_limit})
    lam = finite(start, "start")
    try:
        if rectangle is not None:
            return Bound(walk(problem, _rectangle(rectangle), options, start=lam, trace_rest=trace))
        run = walk_on_h(problem, options, start=lam, trace_rest=trace)
    except TimeUpError:
        raise TimeoutError("The time ran out before there was a bound. Raise time_limit.") from None
    if isinstance(run, Enclosure):
        state = "unbounded" if run.verdict == "unbounded" else "infeasible"
        raise InputError(f"The problem is {state}, and has no rectangle H.", "parambb.solve says why.")
    return Bound(run)


def _check(problem: object) -> None:
    if not isinstance(problem, Problem):
        raise TypeError(f"A Problem is needed, not {type(problem).__name__}. Make one with parambb.load or parse.")


def _options(given: dict[str, Any]) -> Options:
    return Options(**{key: _checked(key, value) for key, value in given.items()})


def _checked(key: str, value: Any) -> Any:
    if key not in OPTIONS:
        raise TypeError(f"solve() got an unexpected keyword argument {key!r}. It takes: {', '.join(OPTIONS)}.")
    kind = OPTIONS[key].kind
    is_number = kind == "count" or (kind == "seconds" and value is not None)
    if is_number and not isinstance(value, SupportsFloat):
        raise InputError(f"{key} must be a number, not {type(value).__name__}.")
    if kind == "point" and value is not None:
        if not hasattr(value, "items"):
            raise InputError(f"{key} must be a dict by name.", 'Write it as in {"x1": 2, "x2": 1}.')
        return {name: finite(number, f"{key}[{name!r}]") for name, number in value.items()}
    return value


def _rectangle(given: Rectangle | Iterable[Iterable[int]]) -> Rectangle:
    pairs = zip(given.lower, given.upper, strict=False) if isinstance(given, Rectangle) else given
    edges = [[whole(*end) for end in entries(*edge)] for edge in entries(pairs, "rectangle")]
    for j, edge in enumerate(edges):
        if len(edge) != 2 or edge[0] > edge[1]:
            raise InputError(f"rectangle[{j}] is not a pair (least, greatest).", "Write it as in [(0, 4), (0, 2)].")
    return Rectangle(tuple(u for u, _ in edges), tuple(v for _, v in edges))
