"""What Algorithm 2 reports: one event for each of its steps."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from parambb.model import Extended, Q, Rectangle, Row, Split
from parambb.solver.costs import rounded_up
from parambb.solver.node import Incumbent, Node

Status: TypeAlias = Literal["optimal", "infeasible", "unbounded", "limit"]


@dataclass(frozen=True)
class SearchBegun:
    """The initial step takes H, and a first incumbent if there is one."""

    h: Rectangle
    incumbent: Incumbent | None


@dataclass(frozen=True)
class Deleted:
    """a) The rectangles with μ(M) ≥ γ go."""

    k: int
    nodes: tuple[Node, ...]
    gamma: Extended
    unit: Q | None = None  # g, if each μ(M) was first rounded up to a multiple of it

    def rounded(self, node: Node) -> Extended:
        """What was compared with γ. Where `node.bound < gamma`, only the rounding deletes the node."""
        return rounded_up(node.bound, self.unit)


@dataclass(frozen=True)
class Chosen:
    """b) The rectangle to divide."""

    k: int
    node: Node


@dataclass(frozen=True)
class Divided:
    """c) Where it is cut."""

    k: int
    node: Node
    split: Split


@dataclass(frozen=True)
class Bounded:
    """d) Both halves get their bounds. In the initial step, where k is None, H alone does."""

    k: int | None
    nodes: tuple[Node, ...]


@dataclass(frozen=True)
class Tested:
    """e) The integer points among their solutions, and the best of them if it improves γ."""

    __test__ = False  # its name would have pytest collect it

    k: int | None
    nodes: tuple[Node, ...]
    points: tuple[Incumbent, ...]
    gamma: Extended  # before this step
    improved: Incumbent | None


@dataclass(frozen=True)
class Updated:
    """f) The halves take their parent's place in the list."""

    k: int
    node: Node
    halves: tuple[Node, ...]


@dataclass(frozen=True)
class Stopped:
    """b) finds the list empty, or the search ends for another reason."""

    status: Status
    incumbent: Incumbent | None
    lowest_bound: Extended  # no feasible point has a lower f
    rectangles: int
    pivots: int
    limit: Literal["rectangles", "time"] | None = None
    # The search met a limit, with rectangles still open, but no integers put this row between its limits.
    indivisible: Row | None = None


SearchEvent: TypeAlias = SearchBegun | Deleted | Chosen | Divided | Bounded | Tested | Updated | Stopped
