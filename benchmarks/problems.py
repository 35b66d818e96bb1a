"""The problems that several benchmarks use, and their addresses in the app."""

from random import Random
from urllib.parse import urlencode

from parambb.formats import read
from parambb.model import Problem, Q, Variable
from parambb.problems.parts import draw_numbers, numbered_row
from parambb.sharing import links


def long_pipeline(seed: int = 0) -> Problem:
    """The sample `pipeline`, a hundred times as long. Its search needs more rectangles than the app allows."""
    return read(
        f"""min 30 x1 + 36 x2 + 8 y1 + y2
        10 x1 + 12 x2 + y1 - y2 = {23_999 + 2 * seed}
        x1 <= 2400
        x2 <= 2400
        int x1, x2"""
    )


def query_of(problem: Problem) -> str:
    return urlencode(links.problem_query(problem))


def dense(size: int, seed: int = 0) -> Problem:
    """A covering problem with no zeros: half of its variables integer, all in 0..5, and half as many rows."""
    random = Random(f"dense {size} {seed}")
    costs = draw_numbers(random, size, 1, 20)
    variables = (Variable(f"x{j + 1}", Q(cost), upper=Q(5), integer=j < size // 2) for j, cost in enumerate(costs))
    rows = [draw_numbers(random, size, 1, 20) for _ in range(size // 2)]
    demands = (numbered_row(i, row, lower=random.randint(sum(row), 2 * sum(row))) for i, row in enumerate(rows))
    return Problem(tuple(variables), tuple(demands))
