"""A rectangle that has been bounded, and a feasible point that has been found."""

from dataclasses import dataclass, field

from parambb.model import Extended, Q, Rectangle, Split, Vector


@dataclass(frozen=True, slots=True, weakref_slot=True, eq=False)
class Node:
    """The rectangle M<number>. They are numbered as they are made, from M0 = H."""

    number: int
    rectangle: Rectangle
    bound: Extended  # μ(M)
    t: Vector | None  # t^M and y^M; None if Q1 has no feasible point
    y: Vector | None
    depth: int
    gamma: Extended = field(repr=False)  # γ when it was bounded
    parent: "Node | None" = field(repr=False)
    split: Split | None  # how the parent was divided

    @property
    def is_lower_half(self) -> bool:
        return self.split is not None and self.rectangle.upper[self.split.axis] == self.split.at

    @property
    def path(self) -> list["Node"]:
        """The nodes from the root down to this one."""
        nodes = [self]
        while parent := nodes[-1].parent:
            nodes.append(parent)
        return nodes[::-1]


@dataclass(frozen=True)
class Incumbent:
    """A feasible point of (P), and its value f."""

    value: Q
    x: Vector
    y: Vector
    node: Node | None = None  # where it was found; None if it was given, or found while H was sought
    on_walk: bool = False  # met by Remark 4, and not as t^M
