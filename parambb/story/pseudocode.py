"""The two algorithms in a few lines each. Algorithm 1 opens the cases of whichever step it is in."""

from parambb.solver import Options
from parambb.solver.parametric import Side
from parambb.story.rules import Rules
from parambb.story.sense import Sense
from parambb.story.text import Text

_LEMMA = "Lemma 1: $μ₂$ comes from the rectangle"
_START_1 = "Start 1: solve $Q₁$ at $λ₀$; if empty, $μ(M) = +∞$"
_START_2 = "Start 2: find the breakpoint on each side"

START = (
    _LEMMA,
    _START_1,
    _START_2,
    " a) $μ$ rises neither way: stop",
    " b) it rises for ever: $μ(M) = +∞$",
    " c) it rises to the right: move, go Right",
    " d) it rises to the left: move, go Left",
    "Right or Left: one breakpoint at a time",
)
WALK = {
    side: (
        _LEMMA,
        _START_1,
        _START_2,
        f"{word}: find the next breakpoint",
        " a) $μ$ rises no further: stop",
        " b) it rises for ever: $μ(M) = +∞$",
        f" c) it rises: move there, go {word} again",
        "Remark 2: stop sooner, if asked to",
    )
    for side, word in ((Side.RIGHT, "Right"), (Side.LEFT, "Left"))
}
GAP = (
    _LEMMA,
    _START_1,
    "Cost gap (ours): can an integer $x$ cost $cᵀt$?",
    " if not, walk Right with $d₂ = s⁻$",
    " and walk Left with $d₁ = s⁺$",
    " the bound is the smaller of the two",
)
RESULT = (
    _LEMMA,
    _START_1,
    _START_2,
    "Right or Left: one breakpoint at a time",
    "The bound is the best $μ(λ)$ found",
    "Afterwards: the other breakpoints, if wanted",
)


def algorithm_2(options: Options, sense: Sense) -> tuple[Text, ...]:
    return listing_of(Rules.of(options), sense)


def listing_of(rules: Rules, sense: Sense) -> tuple[Text, ...]:
    return (
        "Start: choose $H$ and bound it",
        f"a) delete every $M$ with $μ(M) {sense.no_better} γ$",
        rules.select.line.format(sense=sense),
        rules.split.line,
        rules.bound.line.format(sense=sense),
        "e) an integer $t$ may improve $γ$",
        "f) update the list",
    )
