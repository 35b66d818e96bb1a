"""The lesson, section by section. Every number of the example comes from the solver."""

from collections.abc import Iterator
from functools import cache
from itertools import groupby
from math import prod
from typing import TypeAlias

from parambb.model import Extended
from parambb.solver.search_events import Tested
from parambb.solver.walk_events import Decided, Solved
from parambb.story.naming import origin
from parambb.story.text import Text, box, line, listed, num, shown, vector
from parambb.typeset import problem_html
from parambb.ui.method.example import STEM, Example, events_of
from parambb.ui.method.figures import Figure, rectangle_figure, search_figure, walk_figure
from parambb.ui.method.glossary import glossary
from parambb.ui.method.prose import OURS, bullets, cases, formula, heading, paragraphs, prompt, statement, table

Parts: TypeAlias = Iterator[str | Figure]


@cache
def lesson() -> tuple[str | Figure, ...]:
    """Stretches of HTML, and the figures between them."""
    example = Example()
    sections = _problem, _rectangles, _relaxation, _two_parts, _walk, _at_once, _search, _cost_gap, _remarks
    parts = [_opening(), *(part for section in sections for part in section(example)), _ending(), glossary()]
    joined: list[str | Figure] = []
    for is_text, run in groupby(parts, lambda part: isinstance(part, str)):
        stretch = list(run)
        joined += ["".join(map(str, stretch))] if is_text else stretch
    return tuple(joined)


def _both(value: Extended) -> Text:
    """A fraction with its decimals, where it is to be set against a whole number."""
    decimals = shown(num(value), 1)
    return f"{num(value)} {decimals.replace('≈', '≈ ')}" if "≈" in decimals else num(value)


def _opening() -> str:
    return (
        "<h1>The method in ten minutes</h1><p>It comes from Tran Vu Thieu and Tran Xuan Sinh, <cite>A new bounding "
        "technique in branch-and-bound algorithms for mixed integer programming</cite>. The notation, the lemmas, both "
        f"algorithms and the remarks are theirs. The example, and whatever is marked {OURS}, are not in the paper. "
        "You need to know only linear programming (LP).</p>"
    )


def _problem(e: Example) -> Parts:
    yield heading("1. The problem")
    yield paragraphs(
        "A depot hires $x₁$ vans and $x₂$ trucks for three routes. What they leave behind goes by courier: $y₁$, $y₂$ "
        "and $y₃$. Vehicles come whole and drivers are few, but the courier takes any amount."
    )
    yield problem_html(e.problem)
    yield paragraphs(
        "This is a mixed integer program, **(P)**: minimise $cᵀx + dᵀy$ with $x$ integer. Here "
        f"$c = {vector(e.problem.c)}$ and $d = {vector(e.problem.d)}$. Solved as an LP, it costs ${_both(e.lp.mu)}$, "
        f"but hires ${num(e.lp.t[0])}$ of a van and ${num(e.lp.t[1])}$ trucks. Call a feasible point with whole "
        "vehicles a **plan**. We want the cheapest plan, and a proof that it is the cheapest."
    )


def _rectangles(e: Example) -> Parts:
    points = prod(edge + 1 for edge in e.h.edges)
    yield heading("2. Rectangles, and $P(M)$")
    yield paragraphs(
        f"The limits on $x$ make a rectangle, $H = {box(e.h)}$, with {points} integer points. For any rectangle $M$ "
        "within it, **$P(M)$** is the problem with $x$ kept in $M$, and $f(M)$ is its least cost.",
        "$P(M)$ is as hard as (P), so we settle for a **lower bound**: a number that $f(M)$ cannot be below. If a plan "
        "that we already have costs no more than that, all of $M$ can go unexamined. Otherwise we cut $M$ in two and "
        "try again. That is branch and bound. Algorithm 1 finds the bounds, and Algorithm 2 does the cutting.",
    )
    yield prompt(
        "Below is $H$, also called $M₀$, with its integer points. The green outline holds the $x$ that the constraints "
        "allow. The diamond is the LP's answer, which lies between the integer points."
    )
    yield rectangle_figure(e)


def _relaxation(e: Example) -> Parts:
    yield heading("3. An easier problem, $Q(λ, M)$")
    yield paragraphs(
        "What makes $P(M)$ hard is that $x$ must be integer and obey the constraints too. So share out the two duties. "
        "A continuous copy $t$ obeys the constraints, and $x$ only has to be an integer point of $M$. A number $λ$ "
        "divides the cost between them:"
    )
    yield statement(
        paragraphs("**$Q(λ, M)$.** Minimise"),
        formula("λ·cᵀt + (1 − λ)·cᵀx + dᵀy"),
        paragraphs("with $t$ in $M$, $(t, y)$ within the constraints, and $x$ an integer point of $M$."),
    )
    yield paragraphs(
        "Call this minimum $μ(λ, M)$, or $μ(λ)$ for short. Any plan for $P(M)$ is feasible in $Q$ at the same cost: "
        "take $t = x$. $Q$ allows more besides, so its minimum cannot be higher. Hence **$μ(λ, M) ≤ f(M)$ for every "
        "$λ$**, even a negative one. The higher a lower bound, the more it rules out. So we want **$μ(M)$**, the "
        "maximum of $μ(λ, M)$ over all $λ$."
    )


def _two_parts(e: Example) -> Parts:
    c, h = e.problem.c, e.h
    [start] = events_of(e.climb, Solved)
    yield heading("4. Two parts, and Lemma 1")
    yield paragraphs(
        "Nothing in $Q$ ties $x$ to $t$, so it falls into two problems. Their minima add up: $μ = μ₁ + μ₂$.",
        "**$Q₁$** is an LP: minimise $λcᵀt + dᵀy$ under the constraints, with $t$ in $M$. Each vertex $(t, y)$ gives a "
        f"line in $λ$ whose slope is $cᵀt$. For instance $t = {vector(e.lp.t)}$ gives ${line(e.lp.w, e.lp.s)}$. The "
        "minimum $μ₁$ follows the lowest line, so it is concave and made of straight pieces. They meet at "
        f"**breakpoints**, which on $H$ are {listed(f'${num(lam)}$' for lam in e.published.breakpoints)}.",
        "**$Q₂$** minimises $(1 − λ)cᵀx$ over the integer points of $M$. It needs no LP:",
    )
    yield statement(
        paragraphs(
            "**Lemma 1.** Let $w¹$ be the cheapest corner of $M$ and $w²$ the dearest, with costs $cᵀx$ of $d₁$ and "
            "$d₂$. Up to $λ = 1$, $w¹$ solves $Q₂$ and $μ₂ = (1 − λ)d₁$. Beyond that the factor $1 − λ$ is negative, "
            "so $w²$ solves it and $μ₂ = (1 − λ)d₂$."
        )
    )
    yield paragraphs(
        f"On $H$, $w¹ = {vector(h.cheapest_corner(c))}$ and $w² = {vector(h.dearest_corner(c))}$, so "
        f"$d₁ = {num(e.costs.d1)}$ and $d₂ = {num(e.costs.d2)}$. Two values of $λ$ give older bounds: Tien and Muu's "
        f"is $μ(0) = {num(start.mu)}$, and Land and Doig's is $μ(1) = {num(e.lp.mu)}$, the plain LP."
    )
    yield prompt("Drag across a curve, or move the slider, to change $λ$. Find the top of $μ$.")
    yield walk_figure(e, "explore")


def _walk(e: Example) -> Parts:
    moves = [event for event in events_of(e.climb, Decided) if event.to != event.lam]
    yield heading("5. Lemma 2, and Algorithm 1")
    yield paragraphs("Both $μ₁$ and $μ₂$ are concave, so $μ$ is too: it is a single hill, with no false summit.")
    yield statement(
        paragraphs(
            "**Lemma 2.** Compare $μ$ at three breakpoints in a row. If neither outer one is higher, the middle one is "
            "the top. If the values rise, the top is at the third or further right. If they fall, it is at the first "
            "or further left."
        )
    )
    yield paragraphs(
        "So it is enough to walk uphill, and find breakpoints only as we reach them. Each comes from the simplex "
        "tableau: a ratio test tells at which $λ$ a reduced cost changes sign, and a pivot leads to the next piece."
    )
    yield statement(
        paragraphs(
            "**Algorithm 1. Start:** solve $Q₁$ at some $λ₀$. If it is infeasible, $μ(M) = +∞$: there is no plan in "
            "$M$. Otherwise find the slopes of $μ₁$, $δ$ on the left and $β$ on the right, and add those of $μ₂$."
        ),
        cases(
            "$μ$ rises on neither side: stop, this is $μ(M)$.",
            "It rises for ever: $μ(M) = +∞$.",
            "It rises to the right: move to the next breakpoint, and go to Right.",
            "It rises to the left: move likewise, and go to Left.",
        ),
        paragraphs("**Right**, or **Left:** find the slope beyond this breakpoint."),
        cases(
            "$μ$ rises no further: stop, this is $μ(M)$.",
            "It rises for ever: $μ(M) = +∞$.",
            "It rises: move to the next breakpoint, and repeat.",
        ),
    )
    yield paragraphs(
        f"The paper starts at $λ₀ = 1$. To show the walk, we start at $λ₀ = {num(e.climb.start)}$ (this **climb** is "
        f"ours). It moves $λ$ to {listed(f'${num(move.to)}$' for move in moves)}, and the bound grows to "
        f"{listed(f'${num(move.mu)}$' for move in moves)}."
    )
    yield prompt("Press Next to climb; after that the arrow keys work too. Grey marks the $λ$ not yet seen.")
    yield walk_figure(e, "climb")


def _at_once(e: Example) -> Parts:
    s, d1, d2 = e.lp.s, e.costs.d1, e.costs.d2
    yield heading("6. Why the published walk stops at once", ours=True)
    yield paragraphs("The top was at $λ = 1$, just where the paper starts. That is no accident:")
    yield statement(
        bullets(
            "Each slope of $μ₁$ is $cᵀt$ for some $t$ in $M$, so it lies between $d₁$ and $d₂$.",
            "So the slope of $μ$ is $cᵀt − d₁ ≥ 0$ to the left of $λ = 1$, and $cᵀt − d₂ ≤ 0$ to the right. ∎",
        )
    )
    yield paragraphs(
        f"On $H$ these slopes are ${num(s)} − {num(d1)} = {num(s - d1)}$ and ${num(s)} − {num(d2)} = {num(s - d2)}$. "
        "Whenever $Q₁$ has an optimum, Algorithm 1 as published stops at Start a), and **$μ(M)$ is the plain LP "
        f"bound**, here ${num(e.published.bound)}$. It is valid, and never below Tien and Muu's, but it cannot beat "
        "Land and Doig's.",
        "The reason is that $Q₂$ is solved at a corner, which is integer anyway. So asking for an integer $x$ adds "
        "nothing. In Lagrangian relaxation this is called the integrality property. Section 8 finds a way round it.",
    )
    yield prompt("The published run, at Start a): $μ$ falls away on both sides. Back shows how it got there.")
    yield walk_figure(e, "published")


def _search(e: Example) -> Parts:
    events, nodes = e.search.events, e.search.nodes
    values = [event.improved.value for event in events if isinstance(event, Tested) and event.improved]
    yield heading("7. Algorithm 2: the search")
    yield paragraphs(
        "Keep a list of rectangles, at first only $H$, each with its bound. The best plan found so far is the "
        "**incumbent**, and $γ$ is its cost: $+∞$ until there is one."
    )
    yield statement(
        paragraphs("**Algorithm 2.** Repeat:"),
        cases(
            "Delete every rectangle with $μ(M) ≥ γ$. It holds nothing better.",
            "If none is left, stop: the incumbent is optimal, or with no incumbent there is no plan. Otherwise take "
            "the rectangle with the lowest bound.",
            "Halve its longest edge, into $xⱼ ≤ δ$ and $xⱼ ≥ δ + 1$ for an integer $δ$. No integer point is lost.",
            "Bound both halves by Algorithm 1.",
            "If a half's $t$ is integer, $(t, y)$ is a plan. If it costs less than $γ$, it becomes the incumbent.",
            "Put the halves on the list, in place of their parent.",
        ),
    )
    yield paragraphs(
        f"Here the first cut is into ${origin(e.problem, nodes[1])}$ and ${origin(e.problem, nodes[2])}$, and $γ$ "
        f"falls to {', then to '.join(f'${num(value)}$' for value in values)}. After {len(nodes)} rectangles the list "
        f"is empty. **The optimum is ${num(e.best.value)}$**, at $x = {vector(e.best.x)}$ and $y = {vector(e.best.y)}$."
    )
    yield prompt("Press Next, and watch the tree grow as $H$ is cut up. ★ marks the incumbent, and ✕ a deletion.")
    yield search_figure(e)


def _cost_gap(e: Example) -> Parts:
    gap = e.gap
    low, high = (event.mu for event in events_of(e.gap_walk, Decided) if event.case.endswith("-a"))
    rectangles, pivots = e.effort(bound="cost-gap")
    yield heading("8. The cost-gap bound", ours=True)
    yield paragraphs(
        "The paper's **Remark 1** offers another relaxation: $t$ need not equal $x$, but must cost the same, "
        "$cᵀt = cᵀx$. The paper takes this to be equivalent to $Q$. In fact it can be stronger, because whole vehicles "
        "can have only certain costs. Let $V$ be the set of costs $cᵀx$ at the integer points of $M$.",
        f"On $H$, the LP spends $s* = cᵀt = {_both(gap.s)}$ on vehicles. The nearest costs in $V$ are "
        f"$s⁻ = {num(gap.below)}$ and $s⁺ = {num(gap.above)}$. No plan lies in the gap between them, so bound the two "
        "sides apart. Lemma 1 used only the range of $cᵀx$, and on each side that range is narrower:",
    )
    yield statement(
        bullets(
            f"Plans with $cᵀx ≤ {num(gap.below)}$: run Algorithm 1 with $s⁻$ in place of $d₂$. Now $μ$ does rise to "
            f"the right of $λ = 1$, and the walk reaches ${_both(low)}$.",
            f"Plans with $cᵀx ≥ {num(gap.above)}$: run it with $s⁺$ in place of $d₁$. It walks left, to ${num(high)}$.",
            f"Every plan is on one side, so the smaller of the two is a bound: **${num(e.gap_walk.bound)}$**, against "
            f"the published ${_both(e.published.bound)}$.",
        )
    )
    yield paragraphs(
        "Both walks start from the LP bound and only climb, so this **cost-gap bound** is never weaker. If $s*$ is in "
        f"$V$, there is no gap and no gain. The walks take work: here the search needs {rectangles} rectangles instead "
        f"of {e.search.end.rectangles}, but {pivots} pivots instead of {e.search.end.pivots}."
    )
    yield prompt(
        "Step through both walks. The second picture places each $(t, y)$ by its two costs, vehicles across and "
        "courier up. The ticks along the bottom are $V$. As $λ$ changes, a line of slope $−λ$ rolls round the region, "
        "and the corner that it touches solves $Q₁$."
    )
    yield walk_figure(e, "cost-gap")


def _remarks(e: Example) -> Parts:
    runs = {
        "As published": e.effort(),
        "With Remark 3": e.effort(split="adaptive"),
        "Cost-gap bound (ours)": e.effort(bound="cost-gap"),
        "Cost-gap bound, with Remark 4": e.effort(bound="cost-gap", harvest=True),
    }
    yield heading("9. Three more remarks from the paper")
    yield bullets(
        "**Remark 2: end a walk early.** Every $μ(λ)$ is a bound, so stop once $μ ≥ γ$: the rectangle will be deleted "
        "anyway. Or stop as soon as the walk has done as well as both $μ(0)$ and $μ(1)$.",
        "**Remark 3: cut where $x$ and $t$ disagree.** Take the smallest integer rectangle round the $x$ and "
        "$t$ that solve $Q$, and cut through the middle of its longest edge. This is called adaptive.",
        "**Remark 4: keep what you pass.** An integer $t$ met on a walk gives a plan, and may lower $γ$.",
    )
    yield paragraphs("Remarks 2 and 4 need a walk, so they change a search only under the cost-gap bound.")
    yield table(
        ("On the example", "Rectangles", "Pivots"), ((name, *map(num, counts)) for name, counts in runs.items())
    )


def _ending() -> str:
    ways = {
        "Algorithm_1": "Algorithm 1, with its tableau",
        "Algorithm_2": "Algorithm 2, where you can choose the cuts",
        "Compare": "Compare the bounds and subdivisions",
        "Problem": "Change the example, or type your own problem",
    }
    items = "".join(f'<li><a href="{page}?problem={STEM}">{words}</a></li>' for page, words in ways.items())
    return f"{heading('Now try it')}<ul>{items}</ul>"
