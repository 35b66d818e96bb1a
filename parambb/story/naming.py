"""The names of things, the same in words, figures and menus."""

from collections.abc import Sequence

from parambb.model import Problem, Q, Split
from parambb.solver.node import Node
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


def side_of(problem: Problem, split: Split, lower: bool) -> Text:
    """The inequality that one half of a split obeys."""
    return f"{axis_name(problem, split.axis)} {'≤' if lower else '≥'} {num(split.at if lower else split.at + 1)}"


def origin(problem: Problem, node: Node) -> Text:
    """The inequality that made a rectangle out of its parent."""
    return side_of(problem, node.split, node.is_lower_half) if node.split else ""


def column_name(problem: Problem, k: int) -> Text:
    """A variable of the tableau: one of t, one of y, or a row's slack, which goes by the row's name."""
    order = problem.x + problem.y
    return name(problem.variables[order[k]].name if k < len(order) else problem.rows[k - len(order)].name)


def assignments(problem: Problem, point: Sequence[Q], zeros: bool = True) -> list[Text]:
    pairs = zip(problem.variables, point, strict=True)
    return [f"${name(variable.name)} = {num(value)}$" for variable, value in pairs if zeros or value]


def min_form(problem: Problem) -> Text:
    """How f stands to the problem's own objective, if they differ."""
    if problem.maximize:
        rest = ", without its constant" if problem.constant else ""
        return f"The paper minimises, so $f$ is minus your objective{rest}."
    return f"$f$ leaves out your objective's constant, ${num(problem.constant)}$." if problem.constant else ""
