"""The two algorithms in a few lines each. Algorithm 1 opens the cases of whichever step it is in."""

from parambb.solver import Options
from parambb.solver.parametric import Side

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

_SELECT = {"best-bound": "the lowest bound", "depth-first": "the deepest", "breadth-first": "the shallowest"}
_SPLIT = {
    "longest-edge": "across its longest edge",
    "adaptive": "between $w¹$ and $t$ (Remark 3)",
    "most-fractional": "where $t$ is most fractional",
}
_BOUND = {"published": "by Algorithm 1", "cost-gap": "by the cost gap (ours)", "tien-muu": "at $λ = 0$ (Tien–Muu)"}


def algorithm_2(options: Options) -> tuple[str, ...]:
    select = _SELECT[options.select] if isinstance(options.select, str) else "the one you choose"
    split = _SPLIT[options.split] if isinstance(options.split, str) else "where you choose"
    return (
        "Initial step: choose $H$ and bound it",
        "a) delete every $M$ with $μ(M) ≥ γ$",
        f"b) none left? stop; else take {select}",
        f"c) split it {split}",
        f"d) bound both halves {_BOUND[options.bound]}",
        "e) an integer $t$ may improve $γ$",
        "f) update the list, go to step $k + 1$",
    )
