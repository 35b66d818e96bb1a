"""The marks of the tree. A card's border and fill say its state, and yellow says that the step is about it."""

from parambb.figures.styles import Style

EDGE = Style("line", "faint", width=2)
FINE_EDGE = Style("line", "faint", width=1)
PATH = Style("line", "ink", width=2.5)

FOLD = Style("area", "faint", "deleted-fill", 1.5)
OPEN_FOLD = Style("area", "lower", "lower-fill", 2)
ELIDED_CARD = Style("area", "faint", "paper", 1.5, dashed=True)
HALO = Style("area", "current", width=8)
CARDS = {
    (state, current): Style("area", border, "current-fill" if current else fill, 2)
    for current in (False, True)
    for state, border, fill in (
        ("split", "faint", "paper"),
        ("closed", "faint", "unknown"),
        ("open", "lower", "lower-fill"),
        ("best", "upper", "upper-fill"),
    )
}

DOT_HALO = Style("dot", "current", "current", size=19)
DOTS, FINE_DOTS = (
    {
        "split": Style("dot", "faint", "paper", 1.5, size=size - 2),
        "closed": Style("dot", "muted", "muted", symbol="x", size=size),
        "open": Style("dot", "lower", "lower", symbol="square", size=size),
        "best": Style("dot", "paper", "upper", 1, symbol="star", size=20),
    }
    for size in (9, 6)
)

WORDS = Style("label")
QUIET_WORDS = Style("label", "muted")
