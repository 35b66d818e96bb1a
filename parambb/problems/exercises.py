"""Sets of exercises: a different problem for each student, with even work and one right way through each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random

from parambb.model import ONE, InputError, Problem, Q, Rectangle, Row, is_finite, is_integer
from parambb.problems.parts import continuous_variables, draw_numbers, integer_variables, numbered_row, unit_vector
from parambb.solver import Options, Searching, SearchRun, WalkRun, walk
from parambb.solver.meter import Meter
from parambb.solver.node import Node
from parambb.solver.rules import BOUNDS
from parambb.solver.simplex import minimise
from parambb.solver.tableau import Tableau

MAX_COUNT = 500
RECTANGLES = range(5, 10)  # in each search, so that no two differ by more than 4
BREAKPOINTS = range(2, 5)  # of μ1, in a mixed exercise on Algorithm 1
MAX_DENOMINATOR = 6  # in any bound, LP point or breakpoint
MAX_DRAWS = 20_000  # for one exercise. Options that need more leave next to no suitable problems.


@dataclass(frozen=True)
class Exercise:
    number: int  # from 1
    search: SearchRun
    walk: WalkRun | None  # on H, in an exercise on Algorithm 1

    @property
    def problem(self) -> Problem:
        return self.search.problem

    @property
    def run(self) -> SearchRun | WalkRun:
        """What the student is asked for."""
        return self.walk or self.search


@dataclass(frozen=True)
class ExerciseSet:
    """Odd numbers are maxima, and even ones minima. A longer set with the same seed begins with the shorter."""

    count: int = 30
    seed: int = 1
    kind: str = "mixed"
    algorithm: int = 2
    options: Options = Options()  # noqa: RUF009 (it is frozen)

    def __post_init__(self) -> None:
        if not 1 <= self.count <= MAX_COUNT:
            raise InputError(f"A set has from 1 to {MAX_COUNT} exercises, not {self.count}.")
        if self.options.max_rectangles < RECTANGLES[-1]:
            raise InputError(f"An exercise takes up to {RECTANGLES[-1]} rectangles.", "Raise the limit on them.")
        if self.kind != "mixed" and BOUNDS[self.options.bound].lam == 0:
            raise InputError(
                "With no continuous variables, the LP of this bound has no costs, so every point solves it and "
                "no one key could be right.",
                "Choose mixed problems, or another bound.",
            )

    def exercises(self, meter: Meter) -> Iterator[Exercise]:
        """Raises TimeUpError at the meter's limit."""
        taken: set[Problem] = set()
        for number in range(1, self.count + 1):
            yield self._exercise(number, taken, meter)

    def _exercise(self, number: int, taken: set[Problem], meter: Meter) -> Exercise:
        random = Random(f"{self.kind} {self.seed} {number}")
        options = replace(self.options, max_rectangles=RECTANGLES[-1])
        for _ in range(MAX_DRAWS):
            drawn = KINDS[self.kind](random, number % 2 == 1)
            if drawn in taken:
                continue
            problem = replace(drawn, comment=f"Title: Exercise {number} of set {self.seed}")
            search = Searching(problem, options, meter=meter).finish()
            meter.check()
            asked = search.nodes[:1] if self.algorithm == 1 else search.nodes
            if not (_has_plain_answer(search) and all(_node_suits(search, node) for node in asked)):
                continue
            on_h = _walk_on_h(search) if self.algorithm == 1 or needs_curves(problem, options) else None
            if on_h is None or _walk_suits(on_h):
                taken.add(drawn)
                return Exercise(number, replace(search, options=self.options), on_h if self.algorithm == 1 else None)
        raise InputError(
            f"Under these rules, no problem for exercise {number} turned up that can be worked by hand.",
            "Choose other rules, or another kind of problem.",
        )


def needs_curves(problem: Problem, options: Options) -> bool:
    """Whether a student who runs Algorithm 2 has a μ1 to walk on that is worth drawing."""
    return bool(problem.x and problem.y) and options.bound == "cost-gap"


def _walk_on_h(search: SearchRun) -> WalkRun:
    rest = search.options.bound == "published"
    return walk(search.problem, search.nodes[0].rectangle, search.options, trace_rest=rest, name="H")


def _has_plain_answer(run: SearchRun) -> bool:
    """Whether the search is as long as the others, and ends at a whole, positive value with some x in use."""
    best = run.end.incumbent
    if best is None or run.end.status != "optimal" or run.end.rectangles not in RECTANGLES:
        return False
    return is_integer([best.value]) and best.value != 0 and any(best.x)


def _node_suits(run: SearchRun, node: Node) -> bool:
    if node.t is None or node.y is None:
        return True
    problem, options = run.problem, run.options
    if not _are_simple(node.bound, *node.t, *node.y):
        return False
    if not _has_one_optimum(problem, node.rectangle, BOUNDS[options.bound].lam):
        return False
    may_harvest = options.harvest and options.bound == "cost-gap"  # then any t of a walk may become the incumbent
    return not may_harvest or _pieces_are_unique(walk(problem, node, options))


def _walk_suits(run: WalkRun) -> bool:
    if run.problem.y and len(run.breakpoints) not in BREAKPOINTS:
        return False
    numbers = [number for piece in run.pieces for number in (*piece.t, *piece.y)]
    return is_finite(run.bound) and _are_simple(run.bound, *run.breakpoints, *numbers) and _pieces_are_unique(run)


def _are_simple(*numbers: Q | float) -> bool:
    return all(number.denominator <= MAX_DENOMINATOR for number in numbers if is_finite(number))


def _pieces_are_unique(run: WalkRun) -> bool:
    """Whether one point alone solves Q1 inside each piece of μ1."""
    points = run.breakpoints or [ONE]
    inside = [(left + right) / 2 for left, right in pairwise([points[0] - 2, *points, points[-1] + 2])]
    return all(_has_one_optimum(run.problem, run.rectangle, lam) for lam in inside)


def _has_one_optimum(problem: Problem, rectangle: Rectangle, lam: Q) -> bool:
    """True only if it has: no nonbasic variable can move at no cost."""
    tableau = Tableau.of(problem, rectangle.lower, rectangle.upper, Meter())
    return minimise(tableau, lam) is None and all(tableau.reduced_cost(k, lam) for k in tableau.nonbasic)


def _mixed(random: Random, maximize: bool) -> Problem:
    """Two whole products and one in bulk share two resources; or what two whole ones leave short is bought in."""
    x = integer_variables(draw_numbers(random, 2, 2, 9), draw_numbers(random, 2, 3, 5))
    y = continuous_variables(draw_numbers(random, 1 if maximize else 2, 1, 6))
    if maximize:
        rows = [numbered_row(i, draw_numbers(random, 3, 1, 5), upper=random.randint(7, 19)) for i in range(2)]
    else:
        uses = [draw_numbers(random, 2, 1, 4) + unit_vector(i, 2) for i in range(2)]
        rows = [numbered_row(i, row, lower=random.randint(5, 16)) for i, row in enumerate(uses)]
        rows.append(numbered_row(2, [*draw_numbers(random, 2, 1, 3), 0, 0], upper=random.randint(5, 11)))
    return Problem(x + y, tuple(rows), maximize)


def _integer(random: Random, maximize: bool) -> Problem:
    """Two variables, so that each LP can be solved in a drawing."""
    x = integer_variables(draw_numbers(random, 2, 2, 9), draw_numbers(random, 2, 4, 6))
    rows = tuple(_row(i, draw_numbers(random, 2, 1, 6), random.randint(7, 24), maximize) for i in range(2))
    return Problem(x, rows, maximize)


def _binary(random: Random, maximize: bool) -> Problem:
    """One row, so that each LP is solved by taking the items in the order of their ratios."""
    x, weights = integer_variables(draw_numbers(random, 4, 3, 15), [1] * 4), draw_numbers(random, 4, 2, 7)
    return Problem(x, (_row(0, weights, random.randint(max(weights) + 1, sum(weights) - 2), maximize),), maximize)


def _row(i: int, coefficients: list[int], limit: int, maximize: bool) -> Row:
    """A resource for a maximum, and a demand for a minimum."""
    return numbered_row(i, coefficients, upper=limit) if maximize else numbered_row(i, coefficients, lower=limit)


KINDS: dict[str, Callable[[Random, bool], Problem]] = {"mixed": _mixed, "integer": _integer, "binary": _binary}
