"""The lesson's sections on Algorithm 1: the two parts of μ, the ratio test, the walk, and the cost gap."""

from parambb.model import ZERO
from parambb.solver.parametric import Side
from parambb.solver.walk_events import Bracketed, Decided
from parambb.story.text import line, listed, num, vector
from parambb.story.walk.ratios import RatioTest, reduced_costs
from parambb.story.walk.states import walk_states
from parambb.story.walk.tableau import tableaux
from parambb.story.walk.wording import Names
from parambb.ui.method.example import Example, events_of
from parambb.ui.method.figures import climb_figure, explore_figure, gap_figure, ratio_figure
from parambb.ui.method.prose import Blocks, bullets, cases, heading, paragraphs, prompt, statement, table, with_decimals


def two_parts(e: Example) -> Blocks:
    c, h = e.problem.c, e.h
    at_0 = next(e.costs.mu(piece, ZERO) for piece in e.published.pieces if piece.covers(ZERO))
    yield heading("4. Two parts, and Lemma 1")
    yield paragraphs(
        "Nothing in $Q$ ties $x$ to $t$, so it falls into two problems, and $μ = μ₁ + μ₂$.",
        "**$Q₁$** is an LP: minimise $λcᵀt + dᵀy$ under the constraints. Each vertex $(t, y)$ gives a line in $λ$ with "
        f"slope $cᵀt$: $t = {vector(e.lp.t)}$ gives ${line(e.lp.w, e.lp.s)}$. The minimum $μ₁$ follows the lowest "
        "line, so it is concave and made of straight pieces. They meet at **breakpoints**, which on $H$ are "
        f"{listed(f'${num(lam)}$' for lam in e.published.breakpoints)}.",
        "**$Q₂$** minimises $(1 − λ)cᵀx$ over the integer points of $M$. It needs no LP:",
    )
    yield statement(
        paragraphs(
            "**Lemma 1.** Let $d₁$ be the cost $cᵀx$ of the cheapest corner of $M$, $w¹$, and $d₂$ that of the "
            "dearest, $w²$. Then $μ₂ = (1 − λ)d₁$ up to $λ = 1$, and $(1 − λ)d₂$ beyond. "
            "Its slopes are $−d₁$ and $−d₂$."
        )
    )
    yield paragraphs(
        "A variable is cheapest at its lower end, unless its cost is negative. "
        f"On $H$, $w¹ = {vector(h.cheapest_corner(c))}$ and $w² = {vector(h.dearest_corner(c))}$, so "
        f"$d₁ = {num(e.costs.d1)}$ and $d₂ = {num(e.costs.d2)}$. Two values of $λ$ give older bounds: Tien and Muu's "
        f"is $μ(0) = {num(at_0)}$, and Land and Doig's is $μ(1) = {num(e.lp.mu)}$, the plain LP."
    )
    yield prompt("Drag across the curves, and read the sum down the yellow line. Find the top of $μ$.")
    yield explore_figure(e)


def ratio_test(e: Example) -> Blocks:
    names, [bracket] = Names(e.published), events_of(e.published, Bracketed)
    pages = tableaux(names, walk_states(e.published))[e.published.events.index(bracket)]
    head, *rows = pages.tables[pages.opening].cells
    left, right = (RatioTest.of(piece) for piece in (bracket.left, bracket.right))
    costs = {cost.column: cost for cost in reduced_costs(right.basis.tableau)}
    later = max((cost for cost in costs.values() if cost.rate < 0), key=lambda cost: cost.limit(Side.RIGHT))
    move = right.basis.move
    assert move
    entering, leaving = (f"${names.columns[k]}$" for k in (move.entering, move.leaving))
    yield heading("5. The tableau, and the ratio test")
    yield paragraphs(
        "Give each constraint a **slack**, $r₁$ to $r₄$: the room that it has to spare. This is the optimal simplex "
        "**tableau** of $Q₁$ at $λ = 1$. Its rows are the basis and the two costs. Its columns are the other "
        "variables, now 0, and an entry is the change in its row when its column's variable rises by 1."
    )
    yield table(head, rows, "pbb-numbers")
    yield paragraphs(
        f"So a unit of {entering} changes $λcᵀt + dᵀy$ by ${costs[move.entering].formula}$: its **reduced cost**. "
        "The basis is optimal while no reduced cost is below 0. (A variable at its upper bound, marked ▲, can only "
        "fall, so its own must not be above 0.)"
    )
    yield statement(
        paragraphs(
            "**Ratio test.** A reduced cost $a + bλ$ is 0 at $λ = −a/b$. As $λ$ moves, look only at those that move "
            "towards 0. The first to get there marks the breakpoint, and its variable **enters** the basis. If none "
            "does, the piece runs on for ever."
        )
    )
    yield paragraphs(
        f"To the right, {entering} gets there at ${num(right.piece.end)}$, before ${names.columns[later.column]}$ at "
        f"${num(later.limit(Side.RIGHT))}$. It enters and grows until {leaving} falls to 0 and **leaves**. That "
        f"**pivot** gives the next piece. To the left, {names.first_to_reach_0(left.piece)} is first, at "
        f"${num(left.piece.end)}$. A **degenerate** pivot changes the basis but not $t$, so it makes no breakpoint."
    )
    yield prompt("“Why there” is this test. Press Next to go on through the other breakpoints.")
    yield ratio_figure(e)


def climb(e: Example) -> Blocks:
    moves = [event for event in events_of(e.climb, Decided) if event.to != event.lam]
    first = moves[0]
    yield heading("6. Algorithm 1: walk uphill")
    yield paragraphs(
        "Both parts are concave, so $μ$ is a single hill (**Lemma 2**). It is enough to walk uphill, and to find "
        "breakpoints only as we reach them. Slopes add: that of $μ$ is $cᵀt − d₁$ left of $λ = 1$, and $cᵀt − d₂$ "
        "right of it. A positive slope rises to the right, and a negative one to the left."
    )
    yield statement(
        paragraphs(
            "**Algorithm 1. Start:** solve $Q₁$ at some $λ₀$. If it is infeasible, $μ(M) = +∞$. Otherwise find the "
            "breakpoint on each side, and the slopes of $μ₁$: $δ$ on the left and $β$ on the right."
        ),
        cases(
            "$μ$ rises on neither side: stop, this is $μ(M)$.",
            "It rises, with no breakpoint ahead: $μ(M) = +∞$.",
            "It rises to the right: move to where $μ$ next bends, and go to Right.",
            "It rises to the left: move likewise, and go to Left.",
        ),
        paragraphs("**Right**, or **Left:** find the next piece. Then a) stop, b) $+∞$, or c) move on, as above."),
    )
    yield paragraphs(
        f"The paper starts at $λ₀ = 1$. Our **climb** starts at $λ₀ = {num(e.climb.start)}$, where the slope is "
        f"${num(first.piece.s)} − {num(e.costs.d2)} = {num(first.costs.slope(first.piece, first.lam))}$. It moves $λ$ "
        f"to {listed(f'${num(move.to)}$' for move in moves)}, and the bound grows to "
        f"{listed(f'${num(move.mu)}$' for move in moves)}."
    )
    yield prompt("Press Next to climb; after that the arrow keys work too.")
    yield climb_figure(e)


def at_once(e: Example) -> Blocks:
    yield heading("7. Why the published walk stops at once", ours=True)
    yield paragraphs("The top was at $λ = 1$, just where the paper starts. That is no accident:")
    yield statement(
        bullets(
            "Each slope of $μ₁$ is $cᵀt$ for some $t$ in $M$, so it lies between $d₁$ and $d₂$.",
            "So the slope of $μ$ is $cᵀt − d₁ ≥ 0$ to the left of $λ = 1$, and $cᵀt − d₂ ≤ 0$ to the right. ∎",
        )
    )
    yield paragraphs(
        "As published, Algorithm 1 stops at Start a), and **$μ(M)$ is the plain LP bound**, here "
        f"${num(e.published.bound)}$. $Q₂$ is solved at a corner, which is integer anyway, so asking for an integer "
        "$x$ adds nothing: the integrality property of Lagrangian relaxation. Section 9 finds a way round it."
    )


def cost_gap(e: Example) -> Blocks:
    gap = e.gap
    low, high = (event.mu for event in events_of(e.gap_walk, Decided) if event.case.endswith("-a"))
    rectangles, pivots = e.effort(bound="cost-gap")
    yield heading("9. The cost-gap bound", ours=True)
    yield paragraphs(
        "The paper's **Remark 1** offers another relaxation, in which $t$ must cost the same as $x$, and takes it to "
        "be equivalent to $Q$. It can be stronger, because whole vehicles can have only certain costs.",
        f"On $H$, the LP spends $s* = cᵀt = {with_decimals(gap.s)}$ on vehicles. The nearest costs of integer points "
        f"of $H$, feasible or not, are $s⁻ = {num(gap.below)}$ and $s⁺ = {num(gap.above)}$. No plan lies in the gap "
        "between them, so bound the two sides apart:",
    )
    yield statement(
        bullets(
            f"The low side, $cᵀx ≤ {num(gap.below)}$: run Algorithm 1 with $s⁻$ in place of $d₂$. Now $μ$ does rise to "
            f"the right of $λ = 1$, and the walk reaches ${with_decimals(low)}$.",
            f"The high side, $cᵀx ≥ {num(gap.above)}$: put $s⁺$ in place of $d₁$. It walks left, to ${num(high)}$.",
            f"Every plan is on one side, so the smaller of the two is a bound: **${num(e.gap_walk.bound)}$**.",
        )
    )
    yield paragraphs(
        "Both walks start from the LP bound and only climb, so this **cost-gap bound** is never weaker. Here the "
        f"search needs {rectangles} rectangles instead of {e.search.end.rectangles}, but {pivots} pivots instead of "
        f"{e.search.end.pivots}."
    )
    yield prompt(
        "The cost plane places each $(t, y)$ by its two costs, vehicles across and courier up. A line of slope $−λ$ "
        "rolls round the feasible points, and the corner that it touches solves $Q₁$."
    )
    yield gap_figure(e)
