"""The rectangles that remain to be examined: the paper's 𝓜 and 𝓡."""

import heapq

from parambb.model import INF, Extended, InputError, Q
from parambb.solver.costs import rounded_up
from parambb.solver.node import Node
from parambb.solver.rules import Lowest, Selection


class Pool:
    def __init__(self, select: Selection, unit: Q | None) -> None:
        self._select = select
        self._unit = unit  # bounds are rounded up to its multiples before they are held against γ
        self._open: dict[int, Node] = {}  # by number, in the order they were made
        self._fresh: list[Node] = []  # those not yet held against γ
        self._gamma: Extended = INF  # what the others were held against
        self._heap: list[tuple[Extended, int]] = []  # (priority, number), which may outlive their rectangles

    def __bool__(self) -> bool:
        return bool(self._open)

    @property
    def lowest_bound(self) -> Extended:
        return min((node.bound for node in self._open.values()), default=INF)

    def add(self, nodes: list[Node]) -> None:
        self._fresh += nodes
        for node in nodes:
            self._open[node.number] = node
            if isinstance(self._select, Lowest):
                heapq.heappush(self._heap, (self._select.priority(node), node.number))

    def remove(self, node: Node) -> None:
        del self._open[node.number]

    def delete(self, gamma: Extended) -> list[Node]:
        """Take out every rectangle with μ(M) ≥ γ."""
        suspects = self._fresh if gamma == self._gamma else self._open.values()
        deleted = [node for node in suspects if rounded_up(node.bound, self._unit) >= gamma]
        for node in deleted:
            self.remove(node)
        self._fresh, self._gamma = [], gamma
        return deleted

    def choose(self) -> Node:
        """The rectangle to divide next. It stays in the pool until it is removed."""
        if not isinstance(self._select, Lowest):
            node = self._select(list(self._open.values()))
            if not isinstance(node, Node) or self._open.get(node.number) is not node:
                raise InputError("The selection function must return one of the open rectangles that it is given.")
            return node
        while self._heap[0][1] not in self._open:
            heapq.heappop(self._heap)
        return self._open[self._heap[0][1]]
