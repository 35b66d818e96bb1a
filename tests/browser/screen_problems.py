"""Seeded problems of each kind that opens on a picture of its own, and two that are too long to be shown whole."""

from random import Random

from parambb.model import Problem, Q, Row, Variable

PRODUCTS = ["tables", "chairs", "desks", "shelves", "stools", "benches", "beds", "cots"]
RESOURCES = ["labour", "wood", "finishing", "storage", "glue"]


def drawn(seed, integers, continuous=0, rows=2, upper=None, scale=1, named=False):
    """A packing maximum for an even seed, and a covering minimum for an odd one."""
    random, maximize, count = Random(seed), seed % 2 == 0, integers + continuous
    names = PRODUCTS if named else [f"x{j + 1}" for j in range(integers)] + [f"y{j + 1}" for j in range(continuous)]
    variables = [
        Variable(names[j], Q(random.randint(3, 19)), upper=Q(upper) if upper and j < integers else None, integer=True)
        if j < integers
        else Variable(names[j], Q(random.randint(2, 5) if maximize else random.randint(12, 25)))
        for j in range(count)
    ]

    def row(i):
        coefficients = tuple(Q(random.randint(2, 11)) for _ in range(count))
        limit = Q(int(sum(coefficients) * scale * (0.45 if upper == 1 else 2.3)) + random.randint(0, 3))
        name = RESOURCES[i] if named else f"c{i + 1}"
        return Row(name, coefficients, upper=limit) if maximize else Row(name, coefficients, lower=limit)

    return Problem(tuple(variables), tuple(map(row, range(rows))), maximize)


KINDS = {
    "two integers": lambda seed: drawn(seed, 2, rows=3, named=True),
    "one integer and one continuous": lambda seed: drawn(seed, 1, 1),
    "two integers and some continuous": lambda seed: drawn(seed, 2, 3, rows=3),
    "one integer and several continuous": lambda seed: drawn(seed, 1, 3, rows=3),
    "four named integers": lambda seed: drawn(seed, 4, rows=3, named=True),
    "fifteen binaries": lambda seed: drawn(seed, 15, rows=1, upper=1),
    "a range in the thousands": lambda seed: drawn(seed, 2, scale=1000),
    "twenty rows": lambda seed: drawn(seed, 3, 5, rows=20),
}
