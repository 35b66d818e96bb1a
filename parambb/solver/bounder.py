"""Makes the nodes of a search: each is bounded by the dual simplex method from its parent's basis."""

from collections.abc import MutableMapping
from numbers import Real
from typing import Any

from parambb.model import INF, Extended, InputError, Problem, Q, Rectangle, Split, is_integer
from parambb.solver.meter import Meter
from parambb.solver.node import Incumbent, Node
from parambb.solver.options import Options
from parambb.solver.rules import BOUNDS
from parambb.solver.simplex import minimise
from parambb.solver.tableau import Tableau, cell_count

BUDGET = 8_000_000  # tableau cells kept for open rectangles; past it, a tableau is made again when it is needed


def inherited_tableau(
    problem: Problem, node: Node, lam: Q, meter: Meter, solved: MutableMapping[Node, Tableau]
) -> Tableau:
    """The tableau that a node began with, not yet solved: its ancestors' LPs at λ, solved again just as they were.

    It starts from the nearest ancestor in `solved`, and adds the root and the parent to it.
    """
    path = [node]
    while (parent := path[-1].parent) and parent not in solved:
        path.append(parent)
    tableau = solved[parent] if parent else None
    for step in reversed(path):
        box = step.rectangle
        if tableau is None or step.split is None:
            tableau = Tableau.of(problem, box.lower, box.upper, meter)
        else:
            tableau = _inherit(tableau, box, step.split.axis)
            tableau.meter = meter
        if step is not node:
            minimise(tableau, lam)
            if step is node.parent or step.parent is None:
                solved[step] = tableau
    assert tableau is not None
    return tableau


def _inherit(parent: Tableau, half: Rectangle, axis: int) -> Tableau:
    return parent.narrowed(axis, half.lower[axis], half.upper[axis])


class Bounder:
    def __init__(self, problem: Problem, options: Options, meter: Meter) -> None:
        self.count = 0  # how many rectangles have been bounded
        self._problem, self._options, self._meter = problem, options, meter
        self._bound = BOUNDS[options.bound]
        self._kept: dict[int, Tableau] = {}  # the solved tableaux of open rectangles, by number
        self._room = BUDGET // cell_count(problem)
        self._points: list[Incumbent] = []  # the integer points met since `take_points`

    def root(self, h: Rectangle, gamma: Extended) -> list[Node]:
        tableau = Tableau.of(self._problem, h.lower, h.upper, self._meter)
        nodes = [self._node(0, h, tableau, gamma, None, None)]
        self.count = 1
        return nodes

    def halves(self, node: Node, split: Split, gamma: Extended) -> list[Node]:
        self._meter.check()
        tableau = self._kept.pop(node.number, None) or self._solve_again(node)
        nodes = [
            self._node(number, half, _inherit(tableau, half, split.axis), gamma, node, split)
            for number, half in enumerate(node.rectangle.halves(split), self.count)
        ]
        self.count += 2
        return nodes

    def take_points(self) -> list[Incumbent]:
        points, self._points = self._points, []
        return points

    def forget(self, nodes: list[Node]) -> None:
        for node in nodes:
            self._kept.pop(node.number, None)

    def _solve_again(self, node: Node) -> Tableau:
        pivots = self._meter.pivots  # the count is the method's, so it does not depend on the budget
        tableau = inherited_tableau(self._problem, node, self._bound.lam, self._meter, {})
        minimise(tableau, self._bound.lam)
        self._meter.pivots = pivots
        return tableau

    def _node(
        self, number: int, box: Rectangle, tableau: Tableau, gamma: Extended, parent: Node | None, split: Split | None
    ) -> Node:
        remarks = self._options.remarks(gamma)
        bound = self._bound.value(tableau, box, remarks)
        depth = parent.depth + 1 if parent else 0
        if bound == INF and not tableau.is_feasible:
            return Node(number, box, bound, None, None, depth, gamma, parent, split)
        t, y = tableau.t, tableau.y
        node = Node(number, box, bound, t, y, depth, gamma, parent, split)
        if is_integer(t):
            self._points.append(Incumbent(tableau.s + tableau.w, t, y, node))
        for met in remarks.met:
            self._points.append(Incumbent(met.s + met.w, met.t, met.y, node, on_walk=True))
        if len(self._kept) < self._room:
            self._kept[number] = tableau
        return node


def checked_split(answer: Any, node: Node) -> Split:
    """What a subdivision function returned, if it leaves both halves non-empty."""
    box = node.rectangle
    match answer:
        case (axis, at) if axis in range(len(box.lower)) and isinstance(answer[1], Real):
            if box.lower[int(axis)] <= at < box.upper[int(axis)] and at % 1 == 0:
                return Split(int(axis), int(at))
    raise InputError(
        f"{answer} does not divide M{node.number} = {box}.",
        "A split is (axis, at), whole numbers with lower[axis] ≤ at < upper[axis].",
    )
