"""The exercise sheet: the tasks that suit a problem and its options, an empty table, and room to draw."""

from collections.abc import Iterator

from parambb.handout.blanks import blank_curves, blank_plane, blank_tree, plane_variables
from parambb.handout.page import (
    empty_table,
    figure,
    heading,
    items,
    paper_terms,
    section,
    statement,
    uses_paper_terms,
)
from parambb.handout.walk_solution import PIECE_HEADINGS, PIECE_SHARES
from parambb.handout.words import tex
from parambb.model import Problem, Q, Rectangle, is_integer
from parambb.problems.exercises import needs_curves
from parambb.solver import Options, SearchRun, WalkRun
from parambb.story.rules import RuleRecords
from parambb.story.sense import Sense
from parambb.story.text import Text, box, listed, name, num
from parambb.story.walk import rectangle_name

RECTANGLE_HEADINGS = ("$M$", "from", "adds", "bound $μ(M)$", "LP point", "fate")
RECTANGLE_SHARES = (0.08, 0.09, 0.17, 0.17, 0.24, 0.25)
RECTANGLE_ROWS, PIECE_ROWS = 12, 7
MORE_ROWS = "The table may have more rows than you need, or fewer."
NAME_LINE = r"\bigskip Name: \rule{0.5\linewidth}{0.4pt}\hfill Date: \rule{0.22\linewidth}{0.4pt}"
RESULT_LINE = r"\bigskip\textbf{Result:} \hrulefill"


def exercise_sheet(run: SearchRun | WalkRun) -> Iterator[str]:
    """Only the question is passed on, and never the run, so that a sheet cannot leak an answer."""
    if isinstance(run, WalkRun):
        return _for_walk(run.problem, run.rectangle, rectangle_name(run), run.start, run.gap)
    return _for_search(run.problem, run.options)


def _for_search(problem: Problem, options: Options) -> Iterator[str]:
    yield from [heading(problem, "Exercise", 2, options), NAME_LINE, *statement(problem, exercise=True)]
    if uses_paper_terms(options):
        yield paper_terms(problem)
    if not problem.x:
        yield section("Task")
        yield "No variable has to be an integer. Solve this linear program, or show that it has no optimum."
        yield RESULT_LINE
        return
    yield section("Tasks", 160)
    yield _numbered(_search_tasks(problem, options))
    yield section("The rules", 200)
    yield items(_rules(problem, options))
    yield section("The table of rectangles", 330)
    yield MORE_ROWS
    yield empty_table(RECTANGLE_HEADINGS, RECTANGLE_SHARES, RECTANGLE_ROWS)
    if axes := plane_variables(problem):
        yield figure("", [[blank_tree((460, 350))], [blank_plane(*axes)]])
    else:
        yield figure("", [[blank_tree((800, 460))]])
    if needs_curves(problem, options):
        yield figure("The curves of Algorithm 1 on $H$", [blank_curves()])
    yield RESULT_LINE


def _search_tasks(problem: Problem, options: Options) -> list[Text]:
    tasks = [_first_rectangle(problem, options)]
    if needs_curves(problem, options):
        tasks.append(f"Sketch $μ₁$, $μ₂$ and $μ = μ₁ + μ₂$ on $H$, and mark the breakpoints. {_definitions(problem)}")
    start = "At first there is no best point."
    if options.incumbent is not None:
        given = [f"${name(key)} = {num(value)}$" for key, value in options.incumbent.items()]
        start = f"Start from the best feasible point with {listed([*given, 'any other integer variable at 0'])}."
    in_plane = ", and mark the rectangles and each LP point in the plane" if plane_variables(problem) else ""
    return [
        *tasks,
        "Search by the rules below, where $μ(M)$ is a rectangle's bound, $t$ holds the integer variables of its LP "
        f"point, and $γ$ is the best value so far. {start}",
        "Enter each rectangle in the table, with its fate: split, or closed as infeasible, integer or by its bound.",
        f"Draw the tree{in_plane}.",
        f"State the {Sense.own(problem).optimum} and its point, or that there is none, and say why that is proved.",
    ]


def _first_rectangle(problem: Problem, options: Options) -> Text:
    if options.root == "relaxation":
        return "Bound $M₀$, which is the whole problem with fractions allowed."
    bounds = [bound for j in problem.x for bound in (problem.variables[j].lower, problem.variables[j].upper)]
    stated = [bound for bound in bounds if bound is not None]
    if len(stated) == len(bounds) and is_integer(stated):
        return "Bound $M₀ = H$, the rectangle that the stated bounds of the integer variables give."
    return (
        "Find a rectangle $H$ to search: take the stated bounds of the integer variables, derive any that are "
        "missing, and round them inward. If this already settles the problem, say why. If not, bound $M₀ = H$."
    )


def _rules(problem: Problem, options: Options) -> list[tuple[str, Text]]:
    """Algorithm 2 with every tie settled."""
    sense, unit = Sense.of(problem, options), options.rounding_unit(problem)
    bound, split, select = RuleRecords.of(options).instructions(sense)
    rounding = ""
    if unit:
        plus = f", plus ${num(sense.constant)}$" if sense.constant else ""
        multiple = "a whole number" if unit == 1 else f"a multiple of ${num(unit)}$"
        rounding = f" For this test alone, round $μ(M)$ {sense.rounding} to {multiple}{plus}."
    return [
        ("a)", f"Delete every rectangle that is infeasible, or has $μ(M) {sense.no_better} γ$.{rounding}"),
        ("b)", f"If none is left, stop. {select}"),
        ("c)", f"{split} The half with at most $δ$ gets the next number, then that with at least $δ + 1$."),
        ("d)", f"Bound both halves. {bound}{_remarks(options)}"),
        ("e)", "If $t$ is integer and its point beats $γ$, it is the new best. In a tie, keep the one found first."),
        ("f)", "The halves take the place of their parent. Go on from a)."),
    ]


def _remarks(options: Options) -> Text:
    """Only the cost-gap bound makes a walk for them to act on."""
    remarks = {
        " End a walk once $μ ≥ γ$.": options.stop_at_gamma,
        " End a walk at its first Right step with $λ ≥ 1$, or Left step with $λ ≤ 0$.": options.stop_early,
        " Let any integer $t$ met on a walk improve $γ$.": options.harvest,
    }
    return "".join(words for words, chosen in remarks.items() if chosen and options.bound == "cost-gap")


def _definitions(problem: Problem) -> Text:
    return (
        f"$μ₁(λ)$ is the least $λcᵀt{' + dᵀy' if problem.y else ''}$ over the relaxation, with $t$ in the rectangle in "
        "the place of $x$, and $μ₂(λ)$ is the least $(1 − λ)cᵀx$ over the rectangle."
    )


def _for_walk(problem: Problem, rectangle: Rectangle, m: Text, start: Q, gap: bool) -> Iterator[str]:
    """`m` is the rectangle's name."""
    yield from [heading(problem, "Exercise", 1), NAME_LINE, *statement(problem, exercise=True), paper_terms(problem)]
    yield section("Tasks", 160)
    yield tex(f"Bound $f$ on the rectangle ${m} = {box(rectangle, len(rectangle.lower))}$. {_definitions(problem)}")
    yield _numbered(_walk_tasks(problem, m, start, gap))
    yield section("The pieces of $μ₁$", 260)
    yield MORE_ROWS
    yield empty_table(PIECE_HEADINGS, PIECE_SHARES, PIECE_ROWS if problem.y else 3)
    yield figure(f"The curves on ${m}$", [blank_curves()])
    yield RESULT_LINE


def _walk_tasks(problem: Problem, m: Text, start: Q, gap: bool) -> list[Text]:
    walk = (
        "Can an integer $x$ of the rectangle cost $cᵀt$? If not, find the nearest costs $s⁻$ and $s⁺$ that one can. "
        "Run Algorithm 1 with $d₂ = s⁻$ and again with $d₁ = s⁺$, and take the smaller result. (This cost-gap bound "
        "is an extension, and not part of Thieu and Sinh's paper.)"
        if gap
        else "Run Algorithm 1 from there. At each step, give the slope of $μ$ and name the case that applies."
    )
    pieces = "Find every piece of $μ₁$" if problem.y else "Say why $μ₁$ can bend only at $λ = 0$, and find its pieces"
    own = "" if Sense.own(problem).is_paper else " What does it say of the problem's own objective?"
    return [
        "Find $d₁$ and $d₂$, the least and the greatest $cᵀx$ on the rectangle, and write down $μ₂(λ)$.",
        f"Solve the linear program of $μ₁$ at $λ₀ = {num(start)}$. Give $t$, $μ(λ₀)$, and the range of $λ$ in which "
        "this solution stays optimal. If there is no solution, say what follows.",
        walk,
        f"{pieces}. Enter them in the table, and sketch $μ₁$, $μ₂$ and $μ = μ₁ + μ₂$.",
        f"State the bound $μ({m})$, and compare it with Tien and Muu's $μ(0)$ and with Land and Doig's $μ(1)$.{own}",
    ]


def _numbered(tasks: list[Text]) -> str:
    return items((f"{number}.", task) for number, task in enumerate(tasks, 1))
