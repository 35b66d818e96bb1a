"""The kinds of mark in Algorithm 1's figures. Later ones lie on top, and later labels are placed first."""

from typing import NamedTuple

from parambb.figures.styles import Style
from parambb.figures.walk.axes import FEW_PIECES
from parambb.solver.parametric import Side

OUTER_SET = Style("area", fill="lower-fill")
GAP = Style("area", fill="upper-wash")
CURSOR = Style("line", "current-wash", width=8)
GUIDE = Style("line", "faint", width=1.5, dashed=True)
NEXT_EDGE = Style("line", "lower", width=2, dashed=True)
ROLLING_LINE = Style("line", "current", width=5)
COST_TICK = Style("line", "upper", width=2)

CURVE_NAME = Style("label")
NOT_FOUND = Style("label", "muted", bold=True, place="inside")


class CurvePen(NamedTuple):
    """The styles of one curve."""

    colour: str
    thin: Style
    thick: Style
    head: Style
    dot: Style
    small_dot: Style
    name: Style
    value: Style
    slope: Style
    centred: Style  # a slope, at one of the places given for it

    @classmethod
    def of(cls, colour: str, symbol: str = "circle") -> "CurvePen":
        return cls(
            colour,
            Style("line", colour, width=3),
            Style("line", colour, width=6),
            Style("arrow", colour, width=3),
            Style("dot", colour, colour, symbol=symbol, size=11),
            Style("dot", colour, colour, symbol=symbol, size=6),
            Style("label", colour, bold=True, place="inside"),
            Style("label", colour, place="beside"),
            Style("label", colour, place="beside", needed=True),
            Style("label", colour, "paper", place="inside"),
        )

    def dot_among(self, pieces: int) -> Style:
        return self.dot if pieces <= FEW_PIECES else self.small_dot


FADED, MU1, MU2, MU = map(CurvePen.of, ("faint", "lower", "upper", "ink"))
SIDE_PENS = {Side.RIGHT: CurvePen.of("feasible", "square"), Side.LEFT: CurvePen.of("other", "triangle-down")}
SIDE_LIMITS = {
    Side.RIGHT: Style("label", "feasible", bold=True, place="left", needed=True),
    Side.LEFT: Style("label", "other", bold=True, place="right", needed=True),
}

TERM_HERE = Style("dot", "ink", "current", 1.5, size=13)
HERE = Style("dot", "ink", "current", 2, size=19)
MU1_HERE, MU2_HERE, STRONG_NOTE = (
    Style("label", colour, bold=True, place="beside", needed=True) for colour in ("lower", "upper", "ink")
)
