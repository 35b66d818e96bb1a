"""The names of things, the same in words, figures and menus."""

import re
from collections.abc import Sequence

from parambb.model import Problem, Q, Row, Split, dot
from parambb.solver.node import Node
from parambb.story.problem import given_name, row_text
from parambb.story.room import first_fitting, fits
from parambb.story.sense import Sense
from parambb.story.text import MAX_LISTED, Text, box, listed, name, num, sub, vector

MAX_FRACTIONS = 3  # that a shortened point names
MAX_NAMES = 16  # characters in a list of the integer variables
_X_NAME = re.compile(r"x_?[0-9]*")
_DEFAULT_ROW_NAME = re.compile(r"[cr]?_?[0-9]+_*|\(.*\)", re.IGNORECASE)


def m(node: Node) -> Text:
    return "M" + sub(node.number)


def mu(sense: Sense, node: Node) -> Text:
    return f"$μ({m(node)}) = {sense.num_and_decimal(node.bound)}$"


def value_at(problem: Problem, node: Node) -> Q:
    """f at a rectangle's own t and y."""
    assert node.t is not None and node.y is not None
    return dot(problem.c, node.t) + dot(problem.d, node.y)


def axis_name(problem: Problem, axis: int) -> Text:
    return name(problem.variables[problem.x[axis]].name)


def is_binary(problem: Problem, axis: int) -> bool:
    return problem.variables[problem.x[axis]].is_binary


def half_words(problem: Problem, split: Split, lower: bool) -> Text:
    """What one half of a split obeys: x₁ ≤ 3, or x₁ = 0 for a binary."""
    sign = "=" if is_binary(problem, split.axis) else "≤" if lower else "≥"
    return f"{axis_name(problem, split.axis)} {sign} {num(split.at if lower else split.at + 1)}"


def origin(problem: Problem, node: Node) -> Text:
    """The inequality that made a rectangle out of its parent."""
    return half_words(problem, node.split, node.is_lower_half) if node.split else ""


def cuts(problem: Problem, node: Node) -> list[Text]:
    """What a rectangle adds to the problem: the cuts on its path, by variable, less those that a later one implies."""
    latest = {(step.split.axis, step.is_lower_half): step for step in node.path if step.split}
    found = []
    for axis in sorted({axis for axis, _ in latest}):
        sides = [origin(problem, latest[axis, lower]) for lower in (False, True) if (axis, lower) in latest]
        if len(sides) == 2 and not node.rectangle.edges[axis]:
            sides = [f"{axis_name(problem, axis)} = {num(node.rectangle.lower[axis])}"]
        found += sides
    return found


def integer_variables(problem: Problem) -> Text:
    """The paper's x in the author's names, or nothing if they are too long. It is x only if it is the author's too."""
    named_x = tuple(j for j, variable in enumerate(problem.variables) if _X_NAME.fullmatch(variable.name))
    if named_x == tuple(problem.x) and len(named_x) > 1:
        return "x"
    names = ", ".join(axis_name(problem, axis) for axis in range(len(problem.x)))
    if not fits(names, MAX_NAMES):
        return ""
    return names if len(problem.x) == 1 else f"({names})"


def integer_point(problem: Problem, x: Sequence[Q]) -> Text:
    """The values of the integer variables, under their names if those take little room."""
    names = integer_variables(problem)
    if len(x) > 2 and names != "x":
        names = ""
    return f"${names} = {point(problem, x)}$" if names else f"${point(problem, x)}$"


def assignments(problem: Problem, point: Sequence[Q], zeros: bool = True) -> list[Text]:
    pairs = zip(problem.variables, point, strict=True)
    return [f"${name(variable.name)} = {num(value)}$" for variable, value in pairs if zeros or value]


def assignments_within(problem: Problem, variables: Sequence[int], values: Sequence[Q], room: int) -> Text:
    """All of them if they fit, or else those that are not 0, or else as many of those as fit."""
    pairs = [(f"${name(problem.variables[j].name)} = {num(v)}$", v) for j, v in zip(variables, values, strict=True)]
    if len(pairs) <= MAX_LISTED and fits(everything := ", ".join(words for words, _ in pairs), room):
        return everything
    others = [words for words, value in pairs if value]
    if not others:
        return "all 0"
    wordings = [listed(others[:most], len(others)) for most in range(min(len(others), 12), 0, -1)]
    if len(others) <= 12 and len(others) < len(pairs):
        wordings.insert(0, f"{', '.join(others)}, the rest 0")
    return first_fitting(*wordings, room=room)


def point(problem: Problem, t: Sequence[Q]) -> Text:
    """t, or if it is long, its fractional entries by name."""
    fractions = [f"{axis_name(problem, j)} = {num(value)}" for j, value in enumerate(t) if value.denominator != 1]
    if len(t) <= MAX_LISTED or not fractions:
        return vector(t)
    return f"(…, {', '.join(fractions[:MAX_FRACTIONS])}, …)"


def first_fraction(problem: Problem, t: Sequence[Q]) -> Text:
    """The first entry of t that is not whole, by name."""
    axis = next(j for j, value in enumerate(t) if value.denominator != 1)
    return f"${axis_name(problem, axis)} = {num(t[axis])}$"


def rectangle_words(problem: Problem, node: Node) -> Text:
    """A clause that gives all of a rectangle, for a question about it."""
    if node.parent and all(is_binary(problem, axis) for axis in range(len(problem.x))):
        return f"{m(node)} has {listed(f'${cut}$' for cut in cuts(problem, node))}"
    edges = f"${box(node.rectangle, MAX_LISTED)}$"
    return f"{m(node)} adds ${origin(problem, node)}$, and is {edges}" if node.parent else f"$M₀ = H$ is {edges}"


def is_labelled(row: Row) -> bool:
    """Whether its name is a word of its author's, and not a number."""
    return not _DEFAULT_ROW_NAME.fullmatch(row.name)


def row_words(problem: Problem, row: Row, most: int = 34) -> Text:
    """A row by its label; or else written out, if that takes at most `most` characters; or else by its number."""
    if is_labelled(row):
        return name(row.name)
    if sum(map(bool, row.coefficients)) <= MAX_LISTED and fits(written := row_text(problem, row), most):
        return written
    place = next(i for i, other in enumerate(problem.rows) if other.name == row.name)
    return f"row {given_name(problem, place) or place + 1}"
