"""The bounds, subdivisions and selections that Algorithm 2 can be given."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from parambb.model import ONE, ZERO, Extended, Problem, Q, Rectangle, Split, ceil, floor, is_finite
from parambb.solver import shortcut
from parambb.solver.costs import CostRange
from parambb.solver.node import Node
from parambb.solver.remarks import Remarks
from parambb.solver.simplex import least
from parambb.solver.tableau import Tableau

Subdivision: TypeAlias = Callable[[Problem, Node], Split | tuple[int, int]]
Selection: TypeAlias = Callable[[Sequence[Node]], Node]


@dataclass(frozen=True)
class Bound:
    """`value` solves the tableau in place at λ = `lam`, which leaves t^M in it, and returns μ(M)."""

    lam: Q
    value: Callable[[Tableau, Rectangle, Remarks], Extended]


def published(tableau: Tableau, rectangle: Rectangle, remarks: Remarks) -> Extended:
    """μ(1). Every slope of μ1 lies in [d1, d2], so the rest of Algorithm 1 could only confirm it: Start a)."""
    return least(tableau, ONE)


def cost_gap(tableau: Tableau, rectangle: Rectangle, remarks: Remarks) -> Extended:
    mu = least(tableau, ONE)
    return shortcut.cost_gap(tableau, rectangle, remarks) if is_finite(mu) else mu


def tien_muu(tableau: Tableau, rectangle: Rectangle, remarks: Remarks) -> Extended:
    """μ(0)."""
    mu1 = least(tableau, ZERO)
    return mu1 if isinstance(mu1, float) else mu1 + CostRange.of(tableau.problem.c, rectangle).d1


def longest_edges(problem: Problem, node: Node) -> list[Split]:
    """Equation (3): halve the longest edge."""
    edges = node.rectangle.edges
    longest = max(edges)
    return [Split(j, node.rectangle.lower[j] + longest // 2) for j, edge in enumerate(edges) if edge == longest]


def adaptive_corners(problem: Problem, node: Node) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """x and t̂ of Remark 3. Every bound here ends at λ ≤ 1 or is read there, so x is w¹."""
    assert node.t is not None
    x = node.rectangle.cheapest_corner(problem.c)
    return x, tuple(floor(t) if t < corner else ceil(t) for corner, t in zip(x, node.t, strict=True))


def adaptive_edges(problem: Problem, node: Node) -> list[Split]:
    """Remark 3: halve the longest edge of the smallest integer rectangle round x and t."""
    ends = list(zip(*adaptive_corners(problem, node), strict=True))
    longest = max(abs(x - t) for x, t in ends)
    return [Split(j, (x + t) // 2) for j, (x, t) in enumerate(ends) if abs(x - t) == longest]


def most_fractional_edges(problem: Problem, node: Node) -> list[Split]:
    """Cut where t is furthest from an integer. Under the Tien–Muu bound t may be integer: then as in (3)."""
    assert node.t is not None
    distances = {j: min(t - floor(t), ceil(t) - t) for j, t in enumerate(node.t) if t.denominator != 1}
    furthest = max(distances.values(), default=None)
    splits = [Split(j, floor(node.t[j])) for j, distance in distances.items() if distance == furthest]
    return splits or longest_edges(problem, node)


def first_fractional_edges(problem: Problem, node: Node) -> list[Split]:
    """Cut at the first fractional entry of t, as textbooks do. If t is integer, as in (3)."""
    assert node.t is not None
    splits = [Split(j, floor(t)) for j, t in enumerate(node.t) if t.denominator != 1]
    return splits[:1] or longest_edges(problem, node)


@dataclass(frozen=True)
class FirstOf:
    """A subdivision that lists its tied splits, and takes the one with the lowest index."""

    ties: Callable[[Problem, Node], list[Split]]

    def __call__(self, problem: Problem, node: Node) -> Split:
        return self.ties(problem, node)[0]


@dataclass(frozen=True)
class Lowest:
    """A selection by priority. Ties go to the rectangle made first."""

    priority: Callable[[Node], Extended]

    def __call__(self, nodes: Sequence[Node]) -> Node:
        return min(nodes, key=lambda node: (self.priority(node), node.number))


# The first of each is the paper's.
BOUNDS = {"published": Bound(ONE, published), "cost-gap": Bound(ONE, cost_gap), "tien-muu": Bound(ZERO, tien_muu)}
SPLITS = {
    "longest-edge": FirstOf(longest_edges),
    "adaptive": FirstOf(adaptive_edges),
    "most-fractional": FirstOf(most_fractional_edges),
    "first-fractional": FirstOf(first_fractional_edges),
}
SELECTIONS = {
    "best-bound": Lowest(lambda node: node.bound),
    "depth-first": Lowest(lambda node: -node.depth),
    "breadth-first": Lowest(lambda node: node.depth),
}
