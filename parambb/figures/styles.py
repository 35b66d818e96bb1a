"""The drawing primitives: every kind of mark that a figure can hold. Within a kind, later styles lie on top."""

from dataclasses import dataclass, field
from itertools import count
from typing import Literal, NamedTuple, TypeAlias

Kind = Literal["area", "line", "arrow", "dot", "label", "tick", "title", "spot", "solid"]
# Where a label goes: just at its point; near one of its points, on any side or on one; or centred on one of them.
LabelPlace = Literal["fixed", "beside", "above", "below", "left", "right", "inside"]


@dataclass(frozen=True, eq=False)
class Style:
    """Colours are roles of the palette, and sizes are pixels.

    area: a polygon.   line: a polyline.   arrow: a head at the second point.   dot: a symbol at each point,
    with the mark's text, if any, printed on it in `colour`; of size 0, the text alone.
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
    place: LabelPlace = "fixed"
    needed: bool = False  # a label with no clear place takes a leader or a backing, and is not left out
    order: int = field(default_factory=count().__next__)


TITLE = Style("title")
TICK = Style("tick")
SPOT = Style("spot")

FEASIBLE_AREA = Style("area", fill="feasible-wash")

# The plane. A rectangle, or its part of the relaxation, may be an area, a segment or a point.
CURRENT_AREA, CURRENT_SEGMENT = Style("area", "current", "current-wash", 10), Style("line", "current", width=16)
CLOSED_PART, OPEN_PART, CURRENT_PART = (Style("area", fill=fill) for fill in ("rule", "lower-fill", "lower-bar"))
CUT_STRIP = Style("area", fill="paper-wash")
RELAXATION = Style("area", "feasible", width=2.5)
FINE_CONSTRAINT, CONSTRAINT = Style("line", "feasible", width=0.7), Style("line", "feasible", width=2)
FEASIBLE_LINE = Style("line", "feasible", width=6)
CLOSED_PART_SEGMENT, OPEN_PART_SEGMENT = Style("line", "faint", width=8), Style("line", "lower-bar", width=9)
CLOSED_BORDER, CLOSED_SEGMENT = Style("area", "faint", width=2), Style("line", "faint", width=3.5)
EMPTY_BORDER = Style("area", "faint", width=2, dashed=True)
EMPTY_SEGMENT = Style("line", "faint", width=3.5, dashed=True)
OPEN_BORDER, OPEN_SEGMENT = Style("area", "lower", width=2.5), Style("line", "lower", width=3.5)
FEASIBLE_SEGMENT = Style("line", "ink", width=3)
GAMMA_LINE, OBJECTIVE_LINE = (Style("line", colour, width=2.5, dashed=True) for colour in ("upper", "lower"))
CUT = Style("line", "ink", width=3, dashed=True)
ALLOWED_SIDE = Style("arrow", "feasible", width=2)
OVERVIEW = Style("area", "muted", "paper", 1.5)
OVERVIEW_RELAXATION = Style("area", "feasible", "feasible-wash", 1.5)
OVERVIEW_H = Style("area", "faint", width=1)
OVERVIEW_VIEW = Style("area", "ink", "current-wash", 2)
CURRENT_POINT = Style("dot", fill="current", symbol="square", size=27)
CLOSED_POINT = Style("dot", "faint", width=2, symbol="square-open", size=19)
OPEN_POINT = Style("dot", "lower", width=2.5, symbol="square-open", size=19)

CURRENT_SOLID = Style("solid", fill="current")
RELAXATION_EDGE, CURRENT_EDGE = Style("line", "feasible", width=3), Style("line", "lower", width=4)
PLUMB_LINE = Style("line", "ink", width=1.5)

LEADER = Style("line", "muted", width=1.2)
FINE_EDGE = Style("line", "faint", width=1)
EDGE = Style("line", "faint", width=2)
OPEN_EDGE = Style("line", "lower", width=2)


@dataclass(frozen=True)
class Pen:
    """A line, an arrow, a dot and a label in one colour: enough for a figure of your own."""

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


LATTICE, FINE_LATTICE = Style("dot", "faint", "paper", 1.3, size=7), Style("dot", "faint", "paper", 1, size=5)
PROJECTED_LATTICE = Style("dot", fill="faint", size=4)
FEASIBLE_DOT, FINE_FEASIBLE_DOT = Style("dot", fill="ink", size=8), Style("dot", fill="ink", size=6)
QUIET, INK, LOWER, UPPER, FEASIBLE, OTHER = map(Pen.of, ("faint", "ink", "lower", "upper", "feasible", "other"))

INTEGER_T_DOT = Style("dot", "muted", width=2, symbol="circle-open", size=17)
CLOSED_T_DOT = Style("dot", "paper", "faint", 1, symbol="diamond", size=12)
T_DOT = Style("dot", "paper", "lower", 1, symbol="diamond", size=15)
STAR = Style("dot", "paper", "upper", 1, symbol="star", size=24)

NAME = Style("label", place="inside", needed=True)
CLOSED_NAME = Style("label", "muted", place="inside")
CURRENT_NAME = Style("label", bold=True, place="inside")
CONSTRAINT_NOTE, OBJECTIVE_NOTE, BEST_NOTE = (
    Style("label", colour, "paper", place="beside") for colour in ("feasible", "lower", "upper")
)
T_IN_SPACE, STAR_IN_SPACE = Style("label", "lower", size=24), Style("label", "upper", size=30)
CUT_NOTE = Style("label", bold=True, place="beside")
CURRENT_BOX = Style("label", "on-current", "current", 2, "ink", bold=True)


Shapes: TypeAlias = tuple[Style | None, Style | None, Style | None]  # for an area, a segment and a point


class RectangleStyles(NamedTuple):
    """How the plane draws a rectangle in one state."""

    border: Shapes
    part: Shapes
    current_part: Shapes
    t: Style


CURRENT_SHAPES: Shapes = (CURRENT_AREA, CURRENT_SEGMENT, CURRENT_POINT)
_CLOSED: Shapes = (CLOSED_BORDER, CLOSED_SEGMENT, CLOSED_POINT)
_GREY: Shapes = (CLOSED_PART, CLOSED_PART_SEGMENT, None)
OPEN_RECTANGLE = RectangleStyles(
    (OPEN_BORDER, OPEN_SEGMENT, OPEN_POINT),
    (OPEN_PART, OPEN_PART_SEGMENT, None),
    (CURRENT_PART, OPEN_PART_SEGMENT, None),
    T_DOT,
)
CLOSED_RECTANGLES = {
    "infeasible": RectangleStyles((EMPTY_BORDER, EMPTY_SEGMENT, CLOSED_POINT), _GREY, _GREY, CLOSED_T_DOT),
    "integer": RectangleStyles(_CLOSED, _GREY, _GREY, INTEGER_T_DOT),
    "bound": RectangleStyles(_CLOSED, _GREY, _GREY, CLOSED_T_DOT),
}
