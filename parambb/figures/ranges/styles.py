"""The marks of the ranges picture. Its many numbers are printed on dots, which are far cheaper to draw than labels."""

from parambb.figures.styles import Style

CURRENT_ROW = Style("area", "current", "current-fill", 1.5)
RULE = Style("line", "rule", width=1.5)
SPLIT_FRAME = Style("area", "ink", "current-wash", 2)
TRACK = Style("line", "faint", width=1.5)
OVERVIEW = Style("line", "lower", width=5)
BAR = Style("line", "lower-bar", width=9)
BEYOND = Style("area", fill="lower-bar")
CUT = Style("line", "ink", width=2.5)
FIXED_CHIP = Style("area", fill="ink")
BEST_CHIP = Style("area", fill="upper")

FREE_CELL = Style("dot", "ink", "lower-fill", 1, "lower-bar", symbol="square", size=20)
FIXED_CELL = Style("dot", "paper", "ink", symbol="square", size=21, bold=True)
BEST_CELL = Style("dot", "paper", "upper", symbol="square", size=21, bold=True)
INTEGER_T = Style("dot", "paper", "lower", 1, symbol="diamond", size=12)
FRACTIONAL_T = Style("dot", "ink", "current", 1.5, symbol="diamond", size=15)
STAR = Style("dot", "paper", "upper", 1, symbol="star", size=22)

PRINT = Style("dot")
QUIET_PRINT = Style("dot", "muted")
FRACTIONAL_PRINT = Style("dot", "lower", bold=True)
CHIP_PRINT = Style("dot", "paper", bold=True)
BEST_PRINT = Style("dot", "upper", bold=True)

WORDS = Style("label")
QUIET_WORDS = Style("label", "muted")
STRONG_WORDS = Style("label", bold=True)
BEST_WORDS = Style("label", "upper", bold=True)
