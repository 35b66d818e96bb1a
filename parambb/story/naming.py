"""The names of things, the same in words, figures and menus."""

from collections.abc import Sequence

from parambb.model import Problem, Q, Split
from parambb.solver.node import Node
from parambb.story.sense import min_form as min_form
from parambb.story.text import Text, name, num, sub

BOUND_NAMES = {"published": "Published bound", "cost-gap": "Cost-gap bound (ours)", "tien-muu": "Tien–Muu bound"}
SPLIT_NAMES = {"longest-edge": "Longest edge", "adaptive": "Adaptive (Remark 3)", "most-fractional": "Most fractional"}
SELECT_NAMES = {"best-bound": "Best bound", "depth-first": "Depth first", "breadth-first": "Breadth first"}


def m(node: Node) -> Text:
    return "M" + sub(node.number)


def mu(node: Node) -> Text:
    return f"$μ({m(node)}) = {num(node.bound)}$"


def axis_name(problem: Problem, axis: int) -> Text:
    return name(problem.variables[problem.x[axis]].name)


def is_binary(problem: Problem, axis: int) -> bool:
    variable = problem.variables[problem.x[axis]]
    return (variable.lower, variable.upper) == (0, 1)


def side_of(problem: Problem, split: Split, lower: bool) -> Text:
    """What one half of a split obeys: x₁ ≤ 3, or x₁ = 0 for a binary."""
    sign = "=" if is_binary(problem, split.axis) else "≤" if lower else "≥"
    return f"{axis_name(problem, split.axis)} {sign} {num(split.at if lower else split.at + 1)}"


def origin(problem: Problem, node: Node) -> Text:
    """The inequality that made a rectangle out of its parent."""
    return side_of(problem, node.split, node.is_lower_half) if node.split else ""


def cuts(problem: Problem, node: Node) -> list[Text]:
    """What a rectangle adds to the problem: the cuts on its path, by variable, less those that a later one implies."""
    latest = {(step.split.axis, step.is_lower_half): step for step in node.path if step.split}
    return [origin(problem, latest[side]) for side in sorted(latest)]


def column_name(problem: Problem, k: int) -> Text:
    """A variable of the tableau: one of t, one of y, or a row's slack, which goes by the row's name."""
    order = problem.x + problem.y
    return name(problem.variables[order[k]].name if k < len(order) else problem.rows[k - len(order)].name)


def assignments(problem: Problem, point: Sequence[Q], zeros: bool = True) -> list[Text]:
    pairs = zip(problem.variables, point, strict=True)
    return [f"${name(variable.name)} = {num(value)}$" for variable, value in pairs if zeros or value]
