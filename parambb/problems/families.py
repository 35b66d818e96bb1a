"""Seeded random problems: families to compare rules on, and the problem behind each `exercise-<seed>` link.

Links name these by their seeds, so what a seed draws must never change.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random

from parambb.model import Problem, is_finite
from parambb.problems.parts import continuous_variables, draw_numbers, integer_variables, numbered_row, unit_vector
from parambb.solver import Options, search, walk

EXERCISE_RECTANGLES = range(5, 16)
EXERCISE_DENOMINATOR = 6  # the largest, in any bound, t^M or breakpoint on H


@dataclass(frozen=True)
class Family:
    title: str
    description: str
    draw: Callable[[Random], Problem]

    def make(self, seed: int) -> Problem:
        """The same problem for the same seed. Each has an optimum."""
        return replace(self.draw(Random(f"{self.title} {seed}")), comment=f"Title: {self.title}, seed {seed}")


def random_exercise(seed: int) -> Problem:
    """Two integer variables, small fractions, and 5 to 15 rectangles as published."""
    random = Random(f"exercise {seed}")
    while not _suits_a_blackboard(problem := _exercise(random)):
        pass
    return replace(problem, comment=f"Title: Random exercise {seed}")


def _exercise(random: Random) -> Problem:
    x = integer_variables(draw_numbers(random, 2, 2, 9), draw_numbers(random, 2, 3, 5))
    y = continuous_variables(draw_numbers(random, 2, 1, 5))
    rows = [
        numbered_row(i, draw_numbers(random, 2, 1, 4) + unit_vector(i, 2), lower=random.randint(4, 12))
        for i in range(2)
    ]
    rows.append(numbered_row(2, [*draw_numbers(random, 2, 1, 3), 0, 0], upper=random.randint(6, 12)))
    return Problem(x + y, tuple(rows))


def _suits_a_blackboard(problem: Problem) -> bool:
    run = search(problem, Options(max_rectangles=EXERCISE_RECTANGLES[-1], time_limit=None))
    if run.end.status != "optimal" or run.end.rectangles not in EXERCISE_RECTANGLES:
        return False
    breakpoints = walk(problem, run.nodes[0]).breakpoints
    shown = [number for node in run.nodes for number in (node.bound, *(node.t or ())) if is_finite(number)]
    return len(breakpoints) >= 3 and all(number.denominator <= EXERCISE_DENOMINATOR for number in shown + breakpoints)


def _fleet(random: Random) -> Problem:
    x = integer_variables(draw_numbers(random, 4, 10, 40), [6] * 4)
    y = continuous_variables(draw_numbers(random, 4, 2, 7))
    rows = [
        numbered_row(i, draw_numbers(random, 4, 1, 8) + unit_vector(i, 4), lower=random.randint(20, 45))
        for i in range(4)
    ]
    rows.append(numbered_row(4, draw_numbers(random, 4, 1, 3) + [0] * 4, upper=random.randint(12, 20)))
    return Problem(x + y, tuple(rows))


def _knapsack(random: Random) -> Problem:
    weights = [draw_numbers(random, 10, 3, 20) for _ in range(2)]
    values = [(a + b) // 2 + random.randint(0, 8) for a, b in zip(*weights, strict=True)]
    rows = tuple(numbered_row(i, row, upper=sum(row) // 2) for i, row in enumerate(weights))
    return Problem(integer_variables(values, [1] * 10), rows, maximize=True)


def _fixed_charge(random: Random) -> Problem:
    x = integer_variables(draw_numbers(random, 5, 20, 60), [2] * 5)
    y = continuous_variables(draw_numbers(random, 5, 1, 6))
    sizes, yields = draw_numbers(random, 5, 8, 20), draw_numbers(random, 5, 1, 4)
    rows = [
        numbered_row(i, [-size * a for a in unit_vector(i, 5)] + unit_vector(i, 5), upper=0)
        for i, size in enumerate(sizes)
    ]
    rows.append(numbered_row(5, [0] * 5 + [1] * 5, lower=sum(sizes) * 3 // 4))
    rows.append(
        numbered_row(6, [0] * 5 + yields, lower=sum(a * b for a, b in zip(sizes, yields, strict=True)) * 3 // 4)
    )
    return Problem(x + y, tuple(rows))


def _production(random: Random) -> Problem:
    x = integer_variables(draw_numbers(random, 5, 10, 30), [7] * 5)
    y = continuous_variables(draw_numbers(random, 2, 3, 9))
    rows = tuple(numbered_row(i, draw_numbers(random, 7, 1, 9), upper=random.randint(40, 70)) for i in range(5))
    return Problem(x + y, rows, maximize=True)


FAMILIES = {
    "fleet": Family("Fleet", "Four kinds of vehicle and a courier cover four routes: 8 variables, 5 rows.", _fleet),
    "knapsack": Family("Knapsack", "Ten items, taken or left, under two limits: 10 variables, 2 rows.", _knapsack),
    "fixed-charge": Family(
        "Fixed charge", "Five sites each open up to two lines to meet a demand: 10 variables, 7 rows.", _fixed_charge
    ),
    "production": Family(
        "Production", "Five whole and two bulk products share five machines: 7 variables, 5 rows.", _production
    ),
}
