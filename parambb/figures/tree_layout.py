"""The search tree as a networkx graph, and two tidy layouts of it. Both centre a parent over its halves."""

from collections.abc import Callable, Sequence
from itertools import zip_longest

import networkx as nx

from parambb.solver.node import Node


def graph_of(nodes: Sequence[Node]) -> "nx.DiGraph[int]":
    """Nodes by number, each with its `rectangle`, `bound`, `t` and `depth`. An edge has its `split` and `half`."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    for node in nodes:
        graph.add_node(node.number, rectangle=node.rectangle, bound=node.bound, t=node.t, depth=node.depth)
        if node.parent:
            half = "lower" if node.is_lower_half else "upper"
            graph.add_edge(node.parent.number, node.number, split=node.split, half=half)
    return graph


def packed(graph: "nx.DiGraph[int]", width_of: Callable[[int], float]) -> dict[int, float]:
    """Each node's x, with subtrees pushed together until their outlines touch (Reingold and Tilford)."""
    outlines: dict[int, list[tuple[float, float]]] = {}  # a subtree's left and right ends on each level, from its root
    offsets = {0: 0.0}  # from the parent
    for n in nx.dfs_postorder_nodes(graph, 0):
        outlines[n] = [(-width_of(n) / 2, width_of(n) / 2)]
        if halves := list(graph.successors(n)):
            left, right = (outlines.pop(half) for half in halves)
            apart = max(a[1] - b[0] for a, b in zip(left, right, strict=False)) / 2
            offsets[halves[0]], offsets[halves[1]] = -apart, apart
            for a, b in zip_longest(left, right):
                outlines[n].append((a[0] - apart if a else b[0] + apart, b[1] + apart if b else a[1] - apart))
    places = {0: 0.0}
    for parent, child in nx.bfs_edges(graph, 0):
        places[child] = places[parent] + offsets[child]
    return places


def in_columns(graph: "nx.DiGraph[int]") -> dict[int, float]:
    """Each node's x, with a column for each leaf, so that no subtree reaches under another."""
    places: dict[int, float] = {}
    leaves = 0
    for n in nx.dfs_postorder_nodes(graph, 0):
        if halves := list(graph.successors(n)):
            places[n] = (places[halves[0]] + places[halves[1]]) / 2
        else:
            places[n], leaves = leaves, leaves + 1
    return places
