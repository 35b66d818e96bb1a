"""The exercise sheet: tasks, an empty table and empty axes. Their sizes are fixed, or come from the stated bounds."""

from collections.abc import Iterator
from itertools import product

from parambb.figures.rectangles import axis_of
from parambb.figures.scene import Axis, Scene
from parambb.figures.styles import LATTICE, Style
from parambb.handout.page import empty_table, figure, items, rules, section, sign_note
from parambb.handout.solution import PIECE_HEADINGS, PIECE_SHARES, RECTANGLE_HEADINGS, RECTANGLE_SHARES
from parambb.handout.tikz import picture
from parambb.handout.words import tex
from parambb.model import Problem, Q, Rectangle, ceil, floor
from parambb.solver import Options
from parambb.story.naming import axis_name
from parambb.story.text import Text, box, listed, name, num

RECTANGLE_ROWS, PIECE_ROWS = 12, 8
LONGEST_EDGE = 24  # of a lattice that is drawn as dots
SQUARE = 24  # px of squared paper
SCALE = 0.58
RULED = Style("line", "rule", width=1)
MORE_ROWS = "The table may have more rows than you need, or fewer."
CUTS = {
    "longest-edge": "On the edge $[u,v]$, take $δ = ⌊(u + v)/2⌋$.",
    "adaptive": "Round $t$ away from the cheapest corner $w¹$. On the axis where the two differ most, take their "
    "midpoint, rounded down.",
    "most-fractional": "On the axis where $t$ is furthest from an integer, round $t$ down. If $t$ is integer, halve "
    "the longest edge.",
}
DEFINITIONS = (
    "$μ₁(λ)$ is the least $λcᵀt + dᵀy$ over the relaxation, with $t$ in the rectangle in the place of $x$, and "
    "$μ₂(λ)$ is the least $(1 − λ)cᵀx$ over the rectangle."
)


def for_search(problem: Problem, options: Options) -> Iterator[str]:
    h = _stated(problem)
    yield sign_note(problem)
    yield section("Tasks", 160)
    start = "$γ = +∞$"
    if options.incumbent is not None:
        given = [f"${name(key)} = {num(value)}$" for key, value in options.incumbent.items()]
        start = f"the best feasible point with {listed([*given, 'any other integer variable at 0'])}"
    tasks = [
        "Find a rectangle $H$ to search: take the stated bounds of $x$, rounded inward, and derive any that are "
        "missing. If this already settles the problem, say why.",
        f"Sketch $μ₁$, $μ₂$ and $μ = μ₁ + μ₂$ on $H$, and mark the breakpoints. {DEFINITIONS}",
        f"Run Algorithm 2 from {start}, by the rules below. Number the rectangles as they are made, from $M₀ = H$ and "
        "the lower half first, and enter each in the table. In a tie, take the first rectangle or axis."
        + _remarks(options),
        "Draw the tree" + (", and mark the rectangles and each $t$ on the axes of $x$." if problem.x else "."),
        "State the optimum in the problem's own terms, or that there is none, and say why that is proved.",
    ]
    yield _numbered(tasks)
    yield r"\room{110pt}The rules for each step $k$:"
    yield rules(problem, options)
    if isinstance(options.split, str):
        yield tex(f"A cut at $δ$ gives the halves with at most $δ$ and at least $δ + 1$. {CUTS.get(options.split, '')}")
    yield section("The table of rectangles", 330)
    yield MORE_ROWS
    yield empty_table(RECTANGLE_HEADINGS, RECTANGLE_SHARES, RECTANGLE_ROWS)
    yield _empty_curves("H")
    tree = Scene("tree", "", Axis(0, 1, ticks="hidden"), Axis(0, 1, ticks="hidden"), (800, 520), 1)
    yield figure("The tree", [[picture(_squared(tree), 0, SCALE, title=False)]])
    if problem.x:
        yield figure("The rectangles", [[picture(_lattice(problem, h), 0, SCALE, title=False)]])
    yield r"\bigskip\textbf{Result:} \hrulefill"


def for_walk(problem: Problem, rectangle: Rectangle, m: Text, start: Q, gap: bool) -> Iterator[str]:
    """`m` is the rectangle's name."""
    yield sign_note(problem)
    yield section("Tasks", 160)
    yield tex(f"Bound $f$ on the rectangle ${m} = {box(rectangle, len(rectangle.lower))}$. {DEFINITIONS}")
    walk = (
        "Can an integer $x$ of the rectangle cost $cᵀt$? If not, find the nearest costs $s⁻$ and $s⁺$ that one can. "
        "Run Algorithm 1 with $d₂ = s⁻$ and again with $d₁ = s⁺$, and take the smaller result. (This cost-gap bound "
        "is an extension, and not part of Thieu and Sinh's paper.)"
        if gap
        else "Run Algorithm 1 from there. At each step, give the slope of $μ$ and name the case that applies."
    )
    tasks = [
        "Find $d₁$ and $d₂$, the least and the greatest $cᵀx$ on the rectangle, and write down $μ₂(λ)$.",
        f"Solve the linear program of $μ₁$ at $λ₀ = {num(start)}$. Give $t$, $μ(λ₀)$, and the range of $λ$ in which "
        "this solution stays optimal. If there is no solution, say what follows.",
        walk,
        "Enter the pieces of $μ₁$ in the table, and sketch $μ₁$, $μ₂$ and $μ = μ₁ + μ₂$.",
        f"State the bound $μ({m})$, and compare it with Tien and Muu's $μ(0)$ and with Land and Doig's $μ(1)$.",
    ]
    yield _numbered(tasks)
    yield section("The pieces of $μ₁$", 260)
    yield MORE_ROWS
    yield empty_table(PIECE_HEADINGS, PIECE_SHARES, PIECE_ROWS)
    yield _empty_curves(m)
    yield r"\bigskip\textbf{Result:} \hrulefill"


def _numbered(tasks: list[Text]) -> str:
    return items((f"{number}.", task) for number, task in enumerate(tasks, 1))


def _remarks(options: Options) -> Text:
    remarks = {
        " End a walk once $μ ≥ γ$.": options.stop_at_gamma,
        " End a walk at its first Right step with $λ ≥ 1$, or Left step with $λ ≤ 0$.": options.stop_early,
        " Let any integer $t$ met on a walk improve $γ$.": options.harvest,
    }
    return "".join(words for words, chosen in remarks.items() if chosen)


def _stated(problem: Problem) -> Rectangle | None:
    """A rectangle round the stated bounds of x, if there are all of them. Rounding them inward is the student's."""
    ends = [(problem.variables[j].lower, problem.variables[j].upper) for j in problem.x]
    pairs = [sorted((lower, upper)) for lower, upper in ends if lower is not None and upper is not None]
    if len(pairs) < len(ends):
        return None
    return Rectangle(tuple(floor(lower) for lower, _ in pairs), tuple(ceil(upper) for _, upper in pairs))


def _squared(scene: Scene) -> Scene:
    """Rules a scene whose axes run from 0 to 1."""
    across, up = (round(length / SQUARE) for length in scene.plot[2:])
    for k in range(across + 1):
        scene.add(RULED, (k / across, 0), (k / across, 1))
    for k in range(up + 1):
        scene.add(RULED, (0, k / up), (1, k / up))
    return scene


def _paper(title: Text, x: Text, y: Text, size: tuple[int, int]) -> Scene:
    return _squared(Scene("paper", title, Axis(0, 1, x, "marks"), Axis(0, 1, y, "marks"), size, 1))


def _empty_curves(rectangle: Text) -> str:
    sizes = {"$μ₁(λ)$": (320, 170), "$μ₂(λ)$": (320, 170), "$μ(λ) = μ₁ + μ₂$": (480, 372)}
    mu1, mu2, mu = (picture(_paper(title, "$λ$", "", size), 0, SCALE) for title, size in sizes.items())
    return figure(f"The curves of Algorithm 1 on ${rectangle}$", [[mu1, mu2], [mu]])


def _lattice(problem: Problem, h: Rectangle | None) -> Scene:
    """The first two axes of x, or the only one."""
    flat = len(problem.x) == 1
    size = (640, 150) if flat else (500, 430)
    if h is None:
        return _paper("", f"${axis_name(problem, 0)}$", "" if flat else f"${axis_name(problem, 1)}$", size)
    y = Axis(-1, 1, ticks="hidden") if flat else axis_of(problem, h, 1)
    scene = Scene("lattice", "", axis_of(problem, h, 0), y, size, 1)
    if max(h.edges[:2]) <= LONGEST_EDGE:
        spans = [range(u, v + 1) for u, v in zip(h.lower[:2], h.upper[:2], strict=True)] + [range(1)] * flat
        scene.add(LATTICE, *product(*spans))
    return scene
