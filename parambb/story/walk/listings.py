"""Algorithm 1 in a few lines. It opens the cases of whichever step it is in."""

from parambb.solver.parametric import Side

_LEMMA = "Lemma 1: $μ₂$ from the rectangle"
_START_1 = "Start 1: solve $Q₁$ at $λ₀$"
_START_2 = "Start 2: a breakpoint each side"
_STOP = " a) the top is here: stop"
_NO_TOP = " b) no top: $μ(M) = +∞$"

START = (_LEMMA, _START_1, _START_2, _STOP, _NO_TOP, " c) $μ$ rises right: go Right", " d) $μ$ rises left: go Left")
WALK = {
    side: (
        _LEMMA,
        _START_1,
        _START_2,
        f"{word}: the next breakpoint",
        _STOP,
        _NO_TOP,
        f" c) $μ$ rises: go {word} again",
        "Remark 2: stop sooner, if asked",
    )
    for side, word in ((Side.RIGHT, "Right"), (Side.LEFT, "Left"))
}
GAP = (
    _LEMMA,
    _START_1,
    "Cost gap (ours): find $s⁻$ and $s⁺$",
    " low side: Right, with $d₂ = s⁻$",
    " high side: Left, with $d₁ = s⁺$",
    "The bound is the smaller top",
)
RESULT = (
    _LEMMA,
    _START_1,
    _START_2,
    "Right or Left: walk uphill",
    "The bound is the top of $μ$",
    "Then: the other breakpoints",
)
