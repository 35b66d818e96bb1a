"""The drawing primitives: every kind of mark that a figure can hold. Within a kind, later styles lie on top."""

from dataclasses import dataclass, field
from itertools import count
from typing import Literal

Kind = Literal["area", "line", "arrow", "dot", "label", "tick", "title", "spot", "solid"]
# Where a label goes: just at its point; near one of its points, on any side or on one; or centred on one of them.
Place = Literal["fixed", "beside", "above", "below", "left", "right", "inside"]


@dataclass(frozen=True, eq=False)
class Style:
    """Colours are roles of the palette, and sizes are pixels.

    area: a polygon.   line: a polyline.   arrow: a head at the second point.   dot: a symbol at each point.
    label: text; with a `fill`, in a box.   tick: a labelled place on the x axis.   title: the figure's.
    spot: a point, or a box by two corners, that stands for a rectangle when clicked.   solid: a 3D box by two corners.
    """

    kind: Kind
    colour: str = "ink"
    fill: str | None = None
    width: float = 0  # of the line or border
    border: str | None = None  # its colour, if that is not `colour`
    dashed: bool = False
    symbol: str = "circle"
    size: int = 0
    bold: bool = False
    place: Place = "fixed"
    needed: bool = False  # a label with no clear place takes a leader or a backing, and is not left out
    order: int = field(default_factory=count().__next__)


TITLE = Style("title")
TICK = Style("tick")
SPOT = Style("spot")

UNKNOWN = Style("area", fill="unknown")
SHADOW = Style("area", fill="lower-fill")
GAP = Style("area", fill="upper-wash")
FOLD = Style("area", "faint", "deleted-fill", 1)
FEASIBLE_AREA = Style("area", fill="feasible-wash")
DELETED_AREA = Style("area", "faint", "deleted-fill", 1.5)
OPEN_AREA = Style("area", "lower", "lower-wash", 2)
CURRENT_AREA = Style("area", "ink", "current-wash", 2.5)
RELAXATION = Style("area", "feasible", width=2.5)

DELETED_SOLID = Style("solid", fill="faint")
OPEN_SOLID = Style("solid", fill="lower")
CURRENT_SOLID = Style("solid", fill="current")

GUIDE = Style("line", "faint", width=1.5, dashed=True)
LEADER = Style("line", "muted", width=1.2)
FINE_EDGE = Style("line", "faint", width=1)
EDGE = Style("line", "faint", width=2)
OPEN_EDGE = Style("line", "lower", width=2)
PATH = Style("line", "ink", width=2.5)
COSTS = Style("line", "upper", width=2)
CUT = Style("line", "ink", width=3, dashed=True)
ROLLING = Style("line", "ink", width=2, dashed=True)
FEASIBLE_LINE = Style("line", "feasible", width=6)


@dataclass(frozen=True)
class Pen:
    """The styles of one curve, in one colour."""

    thin: Style
    thick: Style
    head: Style
    dot: Style
    note: Style

    @classmethod
    def of(cls, colour: str) -> "Pen":
        return cls(
            Style("line", colour, width=3),
            Style("line", colour, width=7),
            Style("arrow", colour, width=3),
            Style("dot", colour, colour, size=11),
            Style("label", colour, place="beside"),
        )


LATTICE = Style("dot", "faint", width=1.3, symbol="circle-open", size=7)
FEASIBLE_DOT = Style("dot", fill="ink", size=8)
QUIET_NOTE = Style("label", "muted", place="inside")
QUIET, INK, LOWER, UPPER, FEASIBLE, OTHER = map(Pen.of, ("faint", "ink", "lower", "upper", "feasible", "other"))

SPLIT_DOT = Style("dot", "faint", "paper", 1.5, size=7)
DELETED_DOT = Style("dot", "faint", "faint", symbol="x", size=8)
FINE_OPEN_DOT = Style("dot", "lower", "lower", symbol="square", size=4)
OPEN_DOT = Style("dot", "lower", "lower", symbol="square", size=9)
T_DOT = Style("dot", "paper", "lower", 1, symbol="diamond", size=13)
BEYOND = Style("dot", "ink", "current", 2, symbol="triangle-down", size=18)
HERE = Style("dot", "ink", "current", 2, size=19)
STAR = Style("dot", "paper", "upper", 1, symbol="star", size=24)

EDGE_NOTE = Style("label", "muted", "paper")
NAME = Style("label", place="inside", needed=True)
SPLIT_BOX = Style("label", "ink", "paper", 2, "faint")
DELETED_BOX = Style("label", "ink", "deleted-fill", 2, "faint")
OPEN_BOX = Style("label", "ink", "lower-fill", 2, "lower")
STAR_BOX = Style("label", "ink", "paper", 3, "upper", bold=True)
CURRENT_BOX = Style("label", "on-current", "current", 2, "ink", bold=True)
GAMMA_NOTE = Style("label", "upper", place="above")
LOWEST_NOTE = Style("label", "lower", place="below")
LEFT_NOTE, RIGHT_NOTE = Style("label", "upper", place="left"), Style("label", "upper", place="right")
STRONG_NOTE = Style("label", bold=True, place="beside")
CURRENT_TAG = Style("label", "on-current", "current", 1, "ink", bold=True, place="beside")
