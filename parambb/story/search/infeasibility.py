"""Why a rectangle is infeasible: where one row or one stated bound shows it alone, that one."""

from collections.abc import Iterator
from typing import NamedTuple

from parambb.model import ZERO, Problem, Q, Rectangle, Row
from parambb.story.naming import is_labelled, row_words
from parambb.story.text import Text, listed, name, num

MAX_CONDITIONS = 4  # that are written out


class Breach(NamedTuple):
    """All over a rectangle, a row's left side is past one of its limits."""

    row: Row
    too_high: bool
    nearest: Q  # the closest that the left side comes to the limit
    limit: Q
    conditions: tuple[Text, ...]  # the sides of the rectangle that force it, other than stated bounds


def ranges(problem: Problem, rectangle: Rectangle) -> list[tuple[Q | None, Q | None]]:
    """Each variable's least and greatest value in a rectangle, by its stated bounds and the rectangle's edges."""
    found = [(variable.lower, variable.upper) for variable in problem.variables]
    for j, u, v in zip(problem.x, rectangle.lower, rectangle.upper, strict=True):
        lower, upper = found[j]
        found[j] = Q(u) if lower is None else max(lower, Q(u)), Q(v) if upper is None else min(upper, Q(v))
    return found


def breaches(problem: Problem, rectangle: Rectangle) -> Iterator[Breach]:
    limits = ranges(problem, rectangle)
    for row in problem.rows:
        for too_high, limit in (True, row.upper), (False, row.lower):
            if limit is not None and (breach := _breach(problem, row, too_high, limit, limits)):
                yield breach


def _breach(
    problem: Problem, row: Row, too_high: bool, limit: Q, limits: list[tuple[Q | None, Q | None]]
) -> Breach | None:
    total, sides = ZERO, []
    for j, a in enumerate(row.coefficients):
        if a:
            upper, (low, high) = (a > 0) != too_high, limits[j]
            if (end := high if upper else low) is None:
                return None
            total += a * end
            sides.append((j, upper, end))
    if total <= limit if too_high else total >= limit:
        return None
    return Breach(row, too_high, total, limit, tuple(filter(None, (_condition(problem, *side) for side in sides))))


def _condition(problem: Problem, j: int, upper: bool, end: Q) -> Text:
    variable = problem.variables[j]
    if end == (variable.upper if upper else variable.lower):
        return ""
    sign = "=" if variable.is_binary else "≤" if upper else "≥"
    return f"${name(variable.name)} {sign} {num(end)}$"


def passed_bound(problem: Problem, rectangle: Rectangle) -> Text:
    """A clause, if an edge lies wholly past a stated bound, as it may where H is rounded outward."""
    for j, u, v in zip(problem.x, rectangle.lower, rectangle.upper, strict=True):
        x = problem.variables[j]
        if x.upper is not None and u > x.upper:
            return f"${name(x.name)} ≥ {num(u)}$ breaks the stated ${name(x.name)} ≤ {num(x.upper)}$"
        if x.lower is not None and v < x.lower:
            return f"${name(x.name)} ≤ {num(v)}$ breaks the stated ${name(x.name)} ≥ {num(x.lower)}$"
    return ""


def why_infeasible(problem: Problem, rectangle: Rectangle) -> tuple[Text, Text]:
    """For a rectangle whose LP has no point: a full clause, and a short one."""
    if passed := passed_bound(problem, rectangle):
        return passed, passed
    breach = min(breaches(problem, rectangle), key=lambda breach: len(breach.conditions), default=None)
    if breach is None:
        return "no point in it meets all the rows at once, even with fractions", "its LP has no point"
    return breach_words(problem, breach), f"it breaks {row_words(problem, breach.row)}"


def breach_words(problem: Problem, breach: Breach) -> Text:
    row, conditions, nearest, limit = breach.row, breach.conditions, num(breach.nearest), num(breach.limit)
    if 0 < len(conditions) <= MAX_CONDITIONS:
        subject, ending = listed(conditions), "s" if len(conditions) == 1 else ""
    else:
        subject, ending = "every point in it", "s"
    if is_labelled(row) and min(row.coefficients) >= 0 and breach.limit >= 0:  # an amount of something
        if breach.too_high:
            return f"{subject} need{ending} ${nearest}$ of {name(row.name)}; there is ${limit}$"
        return f"{subject} give{ending} at most ${nearest}$ of {name(row.name)}; it takes ${limit}$"
    side = f"at {'least' if breach.too_high else 'most'} ${nearest}$"
    called = row_words(problem, row)
    against = "" if called.startswith("$") else f" and must be at {'most' if breach.too_high else 'least'} ${limit}$"
    return f"{subject} break{ending} {called}, whose left side is {side}{against}"
