"""The lesson, section by section. Every number of the example comes from the solver."""

from functools import cache
from itertools import groupby
from math import prod

from parambb.solver.search_events import Tested
from parambb.story.naming import origin
from parambb.story.text import box, num, vector
from parambb.typeset import problem_html
from parambb.ui.method import bounding
from parambb.ui.method.example import STEM, Example
from parambb.ui.method.figures import LessonFigure, rectangle_figure, search_figure
from parambb.ui.method.glossary import glossary
from parambb.ui.method.prose import (
    OURS,
    Blocks,
    bullets,
    cases,
    formula,
    heading,
    paragraphs,
    prompt,
    statement,
    with_decimals,
)


@cache
def lesson() -> tuple[str | LessonFigure, ...]:
    """Stretches of HTML, and the figures between them."""
    example = Example()
    sections = (
        *(_problem, _rectangles, _relaxation),
        *(bounding.two_parts, bounding.ratio_test, bounding.climb, bounding.at_once),
        *(_search, bounding.cost_gap, _remarks),
    )
    parts = [_opening(), *(part for section in sections for part in section(example)), _ending(), glossary()]
    joined: list[str | LessonFigure] = []
    for is_text, run in groupby(parts, lambda part: isinstance(part, str)):
        stretch = list(run)
        joined += ["".join(map(str, stretch))] if is_text else stretch
    return tuple(joined)


def _opening() -> str:
    return (
        "<h1>The method in ten minutes</h1><p>It comes from Tran Vu Thieu and Tran Xuan Sinh, <cite>A new bounding "
        "technique in branch-and-bound algorithms for mixed integer programming</cite>. The notation, the lemmas, both "
        f"algorithms and the remarks are theirs. The example, and whatever is marked {OURS}, are not in the paper. "
        "You need to know only linear programming (LP).</p>"
    )


def _problem(e: Example) -> Blocks:
    yield heading("1. The problem")
    yield paragraphs(
        "A depot hires $x₁$ vans and $x₂$ trucks for three routes. What they leave behind goes by courier: $y₁$, $y₂$ "
        "and $y₃$. Vehicles come whole and drivers are few, but the courier takes any amount."
    )
    yield problem_html(e.problem)
    yield paragraphs(
        "This is a mixed integer program, **(P)**: minimise $cᵀx + dᵀy$ with $x$ integer. Here "
        f"$c = {vector(e.problem.c)}$ and $d = {vector(e.problem.d)}$. "
        f"Solved as an LP, it costs ${with_decimals(e.lp.mu)}$, "
        f"but hires ${num(e.lp.t[0])}$ of a van and ${num(e.lp.t[1])}$ trucks. Call a feasible point with whole "
        "vehicles a **plan**. We want the cheapest plan, and a proof that it is the cheapest."
    )


def _rectangles(e: Example) -> Blocks:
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
        "Below is $H$, also called $M₀$. Filled dots are the integer $x$ that the constraints allow. The diamond is "
        "the LP's answer, which lies between them."
    )
    yield rectangle_figure(e)


def _relaxation(e: Example) -> Blocks:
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


def _search(e: Example) -> Blocks:
    events, nodes = e.search.events, e.search.nodes
    values = [event.improved.value for event in events if isinstance(event, Tested) and event.improved]
    yield heading("8. Algorithm 2: the search")
    yield paragraphs(
        "Keep a list of rectangles, at first only $H$. A rectangle's $t$ is the optimum of the LP with its cuts added, "
        "and its bound is the cost there. The best plan found so far is the **incumbent**, and $γ$ is its cost."
    )
    yield statement(
        paragraphs("**Algorithm 2.** Repeat:"),
        cases(
            "Delete every rectangle with $μ(M) ≥ γ$. It holds nothing better.",
            "If none is left, stop: the incumbent is optimal. Otherwise take the lowest bound, the oldest in a tie.",
            "Take its longest edge $[u, v]$, the first in a tie. Cut it into $xⱼ ≤ δ$ and $xⱼ ≥ δ + 1$, where $δ$ is "
            "$(u + v)/2$ rounded down.",
            "Bound both halves by Algorithm 1.",
            "If a half's $t$ is integer, $(t, y)$ is a plan. If it costs less than $γ$, it becomes the incumbent.",
            "Put the halves on the list, in place of their parent.",
        ),
    )
    yield paragraphs(
        "So a rectangle closes for one of three reasons: its LP is **infeasible**, its $t$ is **integer**, or its "
        "**bound** cannot beat $γ$."
    )
    yield paragraphs(
        f"Here the first cut is into ${origin(e.problem, nodes[1])}$ and ${origin(e.problem, nodes[2])}$, and $γ$ "
        f"falls to {', then to '.join(f'${num(value)}$' for value in values)}. After {len(nodes)} rectangles the list "
        f"is empty. **The optimum is ${num(e.best.value)}$**, at $x = {vector(e.best.x)}$ and $y = {vector(e.best.y)}$."
    )
    yield prompt("Press Next to cut up $H$. ★ marks the incumbent, and ✕ a closed rectangle.")
    yield search_figure(e)
    yield bullets(
        "**A maximum** is searched in its own sense: bounds are upper bounds, the highest is taken, and $γ$ rises. "
        "Algorithm 1 keeps the paper's min form, so it changes the signs of the costs.",
        "**Textbook rules** start from the plain LP, and cut the first fractional $tⱼ$ at its floor. Where a plan's "
        "cost must be whole, bounds may be rounded before step a).",
    )


def _remarks(_: Example) -> Blocks:
    yield heading("10. Three more remarks from the paper")
    yield bullets(
        "**Remark 2.** Every $μ(λ)$ is a bound, so a walk may stop once $μ ≥ γ$, "
        "or once it has done as well as $μ(0)$ and $μ(1)$.",
        "**Remark 3.** The adaptive cut halves the longest edge of the smallest integer rectangle round $w¹$ and $t$.",
        "**Remark 4.** An integer $t$ met on a walk gives a plan, and may lower $γ$.",
    )


def _ending() -> str:
    ways = {
        "Algorithm_1": "Algorithm 1, where “Ask first” lets you do each step",
        "Algorithm_2": "Algorithm 2, where you can choose the cuts",
        "Compare": "Compare the bounds and subdivisions",
        "Problem": "Change the example, or type your own problem",
    }
    items = "".join(f'<li><a href="{page}?problem={STEM}">{words}</a></li>' for page, words in ways.items())
    return f"{heading('Now try it')}<ul>{items}</ul>"
