"""A problem from arrays: in the paper's notation, or as `scipy.optimize.milp` takes them."""

from collections.abc import Iterator, Sequence
from typing import Any

from parambb.api.numbers import entries, finite, is_array, limit, matrix, whole
from parambb.formats.limits import MAX_COUNT, too_many
from parambb.model import INF, ZERO, InputError, Problem, Row, Variable


def from_arrays(
    c: Any, d: Any = (), A: Any = None, B: Any = None, b: Any = (), u: Any = 0, v: Any = None, *, maximize: bool = False
) -> Problem:
    """min cᵀx + dᵀy, where Ax + By ≤ b, u ≤ x ≤ v, x is integer and y ≥ 0. A matrix left out is zero.

    The variables are x1, x2, … and y1, y2, …. A number may be an int, a Fraction, text such as "1/3", or a float,
    which means the decimal as written.
    """
    x = _variables("x", entries(c, "c"), (u, "u"), (v, "v"), True)
    y = _variables("y", entries(d, "d"), (0, ""), (None, ""), False)
    _check_size(len(x) + len(y), "variables")
    given = {name: matrix(m, name, len(of)) for name, m, of in (("A", A, x), ("B", B, y)) if m is not None}
    heights = {len(rows) for rows in given.values() if rows} or {0}
    if len(heights) > 1:
        raise InputError(f"A has {len(given['A'])} rows, but B has {len(given['B'])}.", "Give both the same number.")
    height = heights.pop()
    if not height and entries(b, "b"):
        raise InputError("b is given, but there are no rows in A or B.", "Give A, B or both.")
    left, right = (given.get(name) or [(ZERO,) * len(of)] * height for name, of in (("A", x), ("B", y)))
    rows = [
        Row(f"r{i + 1}", left[i] + right[i], None, limit(*entry, INF))
        for i, entry in enumerate(entries(b, "b", height))
    ]
    _check_size(len(rows), "rows")
    return Problem((*x, *y), tuple(rows), maximize)


def from_milp(c: Any, *, integrality: Any = None, bounds: Any = None, constraints: Any = None) -> Problem:
    """The problem that `scipy.optimize.milp` would solve. Numbers are read as in `from_arrays`.

    The variables keep their order. The integer ones are called x1, x2, …, and the others y1, y2, ….
    """
    costs = entries(c, "c")
    _check_size(len(costs), "variables")
    marks = entries(0 if integrality is None else integrality, "integrality", len(costs))
    kinds, (least, most) = [_is_integer(*mark) for mark in marks], _bounds(bounds)
    lower, upper = entries(least, "bounds.lb", len(costs)), entries(most, "bounds.ub", len(costs))
    variables = tuple(
        Variable(
            f"{'x' if integer else 'y'}{kinds[: j + 1].count(integer)}",
            finite(*costs[j]),
            limit(*lower[j], -INF),
            limit(*upper[j], INF),
            integer,
        )
        for j, integer in enumerate(kinds)
    )
    rows: list[Row] = []
    for where, (a, lb, ub) in _constraints(constraints):
        lines = matrix(a, f"{where}.A", len(costs))
        sides = entries(lb, f"{where}.lb", len(lines)), entries(ub, f"{where}.ub", len(lines))
        for line, low, high in zip(lines, *sides, strict=True):
            rows.append(Row(f"r{len(rows) + 1}", line, limit(*low, -INF), limit(*high, INF)))
    _check_size(len(rows), "rows")
    return Problem(variables, tuple(rows))


def _variables(
    letter: str, costs: list[tuple[Any, str]], lower: tuple[Any, str], upper: tuple[Any, str], integer: bool
) -> list[Variable]:
    columns = zip(costs, entries(*lower, len(costs)), entries(*upper, len(costs)), strict=True)
    return [
        Variable(f"{letter}{j}", finite(*cost), limit(*low, -INF), limit(*high, INF), integer)
        for j, (cost, low, high) in enumerate(columns, 1)
    ]


def _check_size(count: int, what: str) -> None:
    if count > MAX_COUNT:
        raise too_many(count, what)
    if not count and what == "variables":
        raise InputError("The problem has no variables.", "Give at least one cost.")


def _is_integer(value: Any, where: str) -> bool:
    kind = whole(value, where)
    if kind not in (0, 1):
        what = {2: "semi-continuous", 3: "semi-integer"}.get(kind)
        cause = f"{where} is {kind}" + (f", and {what} variables are not supported." if what else ".")
        raise InputError(cause, "Use 0 for a continuous variable and 1 for an integer.")
    return kind == 1


def _bounds(bounds: Any) -> Sequence[Any]:
    if bounds is None:
        return 0, None
    if hasattr(bounds, "lb"):
        return bounds.lb, bounds.ub
    if not is_array(bounds) or len(sides := list(bounds)) > 2:
        raise InputError("bounds must be a Bounds, or a pair (lb, ub).", "As in milp, it is not one pair a variable.")
    return [*sides, None, None][:2]


def _constraints(constraints: Any) -> Iterator[tuple[str, Sequence[Any]]]:
    """Each as (A, lb, ub), with its name. As in milp, three things are one constraint if they can be."""
    if constraints is None:
        return
    if _is_constraint(constraints) or not is_array(constraints):
        yield "constraints", _parts(constraints, "constraints")
        return
    given = list(constraints)
    if len(given) == 3 and _depth(given[0]) <= 2 and max(map(_depth, given[1:])) <= 1:
        yield "constraints", given
        return
    for i, constraint in enumerate(given):
        yield f"constraints[{i}]", _parts(constraint, f"constraints[{i}]")


def _is_constraint(value: Any) -> bool:
    return hasattr(value, "A") and hasattr(value, "lb")


def _depth(value: Any) -> int:
    """How many axes an array has. A constraint counts as more than a matrix."""
    if _is_constraint(value):
        return 3
    if hasattr(value, "shape"):
        return len(value.shape)
    return 1 + max(map(_depth, value), default=0) if is_array(value) else 0


def _parts(constraint: Any, where: str) -> Sequence[Any]:
    if _is_constraint(constraint):
        return constraint.A, constraint.lb, constraint.ub
    if not isinstance(constraint, tuple | list) or not 1 <= len(constraint) <= 3:
        raise InputError(f"{where} must be a LinearConstraint, or a tuple (A, lb, ub).")
    return [*constraint, None, None][:3]
