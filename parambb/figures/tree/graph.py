"""The search tree as a networkx graph."""

from collections.abc import Sequence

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
