"""What Algorithm 1 reports: one event for each of its steps."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from parambb.model import Extended, Q, Rectangle, Vector
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Piece, Side
from parambb.solver.tableau import Tableau

Case: TypeAlias = Literal[
    "start-a", "start-b", "start-c", "start-d", "right-a", "right-b", "right-c", "left-a", "left-b", "left-c"
]


@dataclass(frozen=True)
class WalkBegun:
    """Lemma 1 gives μ2 before any LP is solved."""

    rectangle: Rectangle
    costs: CostRange


@dataclass(frozen=True)
class Solved:
    """Start 1 b): (t, y) solves Q1 at λ0."""

    lam: Q
    t: Vector
    y: Vector
    s: Q
    w: Q
    mu: Q
    tableau: Tableau = field(repr=False, compare=False)


@dataclass(frozen=True)
class Unsolvable:
    """Start 1 a): μ1 is +∞, as Q1 has no feasible point. Or μ1 is −∞, as y can lower its cost for ever."""

    mu1: float


@dataclass(frozen=True)
class Bracketed:
    """Start 2: the pieces of μ1 on either side of λ0."""

    lam: Q
    left: Piece
    right: Piece


@dataclass(frozen=True)
class Advanced:
    """A Right or Left step finds the piece of μ1 beyond λ."""

    lam: Q
    piece: Piece


@dataclass(frozen=True)
class Decided:
    """One of the ten cases, judged at λ on a piece. The walk is then at `to`, with the best value `mu`."""

    case: Case
    costs: CostRange
    piece: Piece
    lam: Q
    to: Extended
    mu: Extended


@dataclass(frozen=True)
class CutShort:
    """Remark 2 ends the walk before its maximum."""

    why: Literal["gamma", "early"]
    lam: Q
    mu: Q
    gamma: Extended


@dataclass(frozen=True)
class GapFound:
    """Cost gap: the values of V nearest to s* = cᵀt⁰. Both equal s* where there is no gap."""

    s: Q
    below: Q
    above: Q
    exact: bool  # False if V was too wide, and a superset stood in


@dataclass(frozen=True)
class SideBegun:
    """Cost gap: a walk with a narrowed range. The low side walks Right, the high side Left."""

    side: Side
    costs: CostRange


@dataclass(frozen=True)
class WalkEnded:
    bound: Extended


@dataclass(frozen=True)
class Traced:
    """A further piece of μ1, which the bound did not need."""

    piece: Piece


WalkEvent: TypeAlias = (
    WalkBegun
    | Solved
    | Unsolvable
    | Bracketed
    | Advanced
    | Decided
    | CutShort
    | GapFound
    | SideBegun
    | WalkEnded
    | Traced
)
