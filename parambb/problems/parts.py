"""What random problems are put together from."""

from collections.abc import Sequence
from random import Random

from parambb.model import Q, Row, Variable


def draw_numbers(random: Random, count: int, low: int, high: int) -> list[int]:
    return [random.randint(low, high) for _ in range(count)]


def unit_vector(i: int, count: int) -> list[int]:
    return [int(j == i) for j in range(count)]


def integer_variables(costs: Sequence[int], uppers: Sequence[int]) -> tuple[Variable, ...]:
    return tuple(Variable(f"x{j + 1}", Q(cost), upper=Q(uppers[j]), integer=True) for j, cost in enumerate(costs))


def continuous_variables(costs: Sequence[int]) -> tuple[Variable, ...]:
    return tuple(Variable(f"y{j + 1}", Q(cost)) for j, cost in enumerate(costs))


def numbered_row(i: int, coefficients: Sequence[int], lower: int | None = None, upper: int | None = None) -> Row:
    limits = (None if limit is None else Q(limit) for limit in (lower, upper))
    return Row(f"r{i + 1}", tuple(map(Q, coefficients)), *limits)
