"""The symbols, with each meaning of those that the paper uses twice."""

from parambb.ui.method.prose import heading, paragraphs, table

_SYMBOLS = (
    ("$x$, $y$", "The integer variables, and the continuous ones."),
    ("$t$", "A continuous copy of $x$, which obeys the constraints in its place."),
    ("$c$", "The costs of $x$."),
    ("$d$ ⚠", "Alone: the costs of $y$. As $d₁$ and $d₂$: the least and the greatest $cᵀx$ on a rectangle."),
    ("$D$, $E$, $S$", "The constraints on $x$ alone, on $y$ alone, and on both."),
    ("$H$, $M$", "The first rectangle, and any rectangle within it."),
    ("$P(M)$, $f(M)$", "The problem with $x$ kept in $M$, and its least cost."),
    ("$λ$", "The share of the cost of $x$ that is charged to $t$. It can be any real number."),
    ("$Q(λ, M)$", "The relaxation of $P(M)$. It falls into $Q₁$, in $t$ and $y$, and $Q₂$, in $x$."),
    ("$μ₁$, $μ₂$, $μ(λ, M)$", "The least costs of $Q₁$, of $Q₂$, and of $Q$, which is their sum."),
    ("$μ(M)$", "The bound on $M$: the greatest $μ(λ, M)$."),
    ("$w¹$, $w²$", "The corners of $M$ that cost $d₁$ and $d₂$."),
    ("$λ₀$, $h₀$", "Where a walk starts, and the value of $μ$ there."),
    ("$λ₋₁$, $λ₁$, $λₖ$", "The breakpoints of $μ₁$, counted outward from $λ₀$. The top of $μ$ is at $λ*$."),
    ("$r₁$, $r₂$, …", "The slacks of the constraints."),
    ("$α$, $β$", "Just right of $λ₀$, $μ₁ = α + βλ$."),
    ("$γ$ ⚠", "In Algorithm 1: just left of $λ₀$, $μ₁ = γ + δλ$. In Algorithm 2: the cost of the incumbent."),
    ("$δ$ ⚠", "In Algorithm 1: the slope of $μ₁$ just left of $λ₀$. In Algorithm 2: where a rectangle is cut."),
    ("$V$ (ours)", "The values that $cᵀx$ takes at the integer points of $M$."),
    ("$s*$, $s⁻$, $s⁺$ (ours)", "$cᵀt$ at $λ = 1$, and its neighbours in $V$, below and above."),
)


def glossary() -> str:
    return (
        heading("Glossary")
        + paragraphs("We keep the paper's letters. Those marked ⚠ have two meanings.")
        + table(("Symbol", "Meaning"), _SYMBOLS)
    )
