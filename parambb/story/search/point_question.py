"""The question for a rectangle's LP solution, where a student can find it by hand and it is the only one."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from parambb.model import ONE, ZERO, Problem, Q, Rectangle, Vector, dot
from parambb.solver.node import Node
from parambb.story.naming import m, rectangle_words, row_words
from parambb.story.room import MAX_LINE, MAX_PROMPT, first_fitting, with_short_names
from parambb.story.search.infeasibility import ranges, why_infeasible
from parambb.story.sense import Sense
from parambb.story.step import Blank, Choice, Limit, Question
from parambb.story.text import Text, are_short, listed, name, num

MAX_ROWS = 6  # that the problem in view is sure to show
MAX_ITEMS = 4  # of a knapsack: one blank each


class Inequality(NamedTuple):
    """coefficients · (t, y) ≤ most, from a row or from the range of a variable."""

    coefficients: Vector
    most: Q
    words: Text
    is_row: bool
    is_edge: bool = False  # of the rectangle


def point_question(problem: Problem, sense: Sense, node: Node) -> Question | None:
    """For two variables, by the plane; for one row, by the ratios of cost to coefficient."""
    order, plane = problem.x + problem.y, len(problem.variables) == 2
    if not problem.x or len(problem.rows) > MAX_ROWS or not (plane or _is_knapsack(problem)):
        return None
    sides, costs = list(_sides(problem, node.rectangle)), problem.c + problem.d
    solution = None if node.t is None or node.y is None else node.t + node.y
    if not are_short(*costs, *(solution or ()), *(n for side in sides for n in (*side.coefficients, side.most))):
        return None
    if solution and plane and not _is_only_solution(sides, costs, solution):
        return None
    corners = _corners(sides) if plane else []
    labels = [with_short_names(f"${name(problem.variables[j].name)} =$") for j in order]
    return Question(
        "the LP's solution" if solution else "an infeasible rectangle",
        f"{rectangle_words(problem, node)}. Which point solves its LP relaxation?",
        choices=(Choice("Infeasible", solution is None, f"Some points of {m(node)} do meet every row."),),
        blanks=tuple(Blank(label, solution[k] if solution else None) for k, label in enumerate(labels)),
        why=first_fitting(*_why(problem, node, sides, solution), room=MAX_PROMPT),
        hint=_PLANE_HINT if plane else _KNAPSACK_HINT,
        mistakes=list(_mistakes(problem, sense, node, sides, corners)),
        limits=[Limit(side.coefficients, side.most, _broken(node, side)) for side in sides],
        corners=corners,
    )


_PLANE_HINT = "That point is allowed, but not the best. Fractions may be used: try the corners."
_KNAPSACK_HINT = "That point is allowed, but not the best. Rank the variables by cost ÷ coefficient."


def _is_knapsack(problem: Problem) -> bool:
    """One row, and ratios that differ: then at most one variable has a reduced cost of 0, and the row settles it."""
    if len(problem.rows) != 1 or not 2 < len(problem.variables) <= MAX_ITEMS:
        return False
    pairs = list(zip(problem.costs, problem.rows[0].coefficients, strict=True))
    return all(cost and a for cost, a in pairs) and len({cost / a for cost, a in pairs}) == len(pairs)


def _sides(problem: Problem, rectangle: Rectangle) -> Iterator[Inequality]:
    order, limits = problem.x + problem.y, ranges(problem, rectangle)
    for j in order:
        for sign, relation, end in zip((-1, 1), "≥≤", limits[j], strict=True):
            if end is not None:
                unit = tuple(sign * (ONE if k == j else ZERO) for k in order)
                words = f"${name(problem.variables[j].name)} {relation} {num(end)}$"
                yield Inequality(unit, sign * end, words, is_row=False, is_edge=j in problem.x)
    for row in problem.rows:
        for sign, limit in (-1, row.lower), (1, row.upper):
            if limit is not None:
                words = row_words(problem, row)
                yield Inequality(tuple(sign * row.coefficients[j] for j in order), sign * limit, words, True)


def _tight(sides: list[Inequality], point: Vector) -> list[Inequality]:
    return [side for side in sides if any(side.coefficients) and dot(side.coefficients, point) == side.most]


def _is_only_solution(sides: list[Inequality], costs: Vector, point: Vector) -> bool:
    """Whether, both ways along the objective's line, the region ends at the point."""
    along = [dot(side.coefficients, (-costs[1], costs[0])) for side in _tight(sides, point)]
    return any(rate > 0 for rate in along) and any(rate < 0 for rate in along)


def _corners(sides: list[Inequality]) -> list[Vector]:
    """Every point where two lines meet, inside the region or not: a click gives nothing away."""
    found = set()
    for ((a, b), e, *_), ((c, d), f, *_) in combinations(sides, 2):
        if determinant := a * d - b * c:
            found.add(((e * d - b * f) / determinant, (a * f - e * c) / determinant))
    return sorted(found)


def _mistakes(
    problem: Problem, sense: Sense, node: Node, sides: list[Inequality], corners: list[Vector]
) -> Iterator[tuple[Vector, Text]]:
    parent = node.parent
    if parent and parent.t is not None and parent.y is not None:
        yield parent.t + parent.y, f"That is the solution for {m(parent)}, and the cut removes it."
    for corner in corners:
        if all(dot(side.coefficients, corner) <= side.most for side in sides):
            worth = sense.num(dot(problem.c + problem.d, corner))
            yield corner, f"That corner is worth ${worth}$. Another is {sense.better} that."


def _broken(node: Node, side: Inequality) -> Text:
    fault = f"is outside {m(node)}, which needs" if side.is_edge else "breaks"
    return first_fitting(f"That point {fault} {side.words}.", room=MAX_LINE)


def _stops_the_objective(pair: tuple[Inequality, Inequality], costs: Vector) -> bool:
    """Whether these two sides alone make their corner the best: −costs lies between their outward normals."""
    (a, b), (c, d) = (side.coefficients for side in pair)
    determinant = a * d - b * c
    weights = c * costs[1] - d * costs[0], b * costs[0] - a * costs[1]
    return determinant != 0 and all(weight * determinant >= 0 for weight in weights)


def _why(problem: Problem, node: Node, sides: list[Inequality], solution: Vector | None) -> list[Text]:
    if solution is None:
        return [f"{m(node)} is infeasible: {clause}." for clause in why_infeasible(problem, node.rectangle)]
    if len(solution) > 2:
        return ["Taken in the order of cost ÷ coefficient, each variable goes as far as its range and the row allow."]
    tight = sorted(_tight(sides, solution), key=lambda side: not side.is_row)
    crossing = next(pair for pair in combinations(tight, 2) if _stops_the_objective(pair, problem.c + problem.d))
    last = "The objective's line last touches the region"
    return [f"{last} where {listed(side.words for side in crossing)} meet.", f"{last} at that corner."]
