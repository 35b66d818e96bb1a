"""Random problems and options for hypothesis."""

from collections import Counter
from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st
from solver_oracles import awkward_from

from parambb.formats import read
from parambb.solver import Options
from parambb.solver.options import ROOTS
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS

awkward = awkward_from


def cases(*makers):
    """A tuple with one thing from each maker, which is a function of a Random.

    Were hypothesis to draw number by number, it would favour zeros, and so give problems that end at their root.
    """
    return st.randoms(use_true_random=True).map(lambda random: tuple(make(random) for make in makers))


def for_all(*makers, examples=40):
    """Makes a test of a function that takes one thing from each maker."""

    def test_of(check):
        @settings(max_examples=examples)
        @given(cases(*makers))
        def test(case):
            check(*case)

        return test

    return test_of


def tally(examples, *makers):
    """Runs a check at once, and counts what it yields, so that a test can show that its examples were not idle."""

    def run(check):
        seen = Counter()
        for_all(*makers, examples=examples)(lambda *case: seen.update(check(*case)))()
        return seen

    return run


def itself(random):
    return random


def one_of(*makers):
    return lambda random: random.choice(makers)(random)


def among(*values):
    return lambda random: random.choice(values)


def options(**fixed):
    def make(random):
        choices = {"bound": BOUNDS, "split": SPLITS, "select": SELECTIONS, "root": ROOTS}
        switches = ("stop_at_gamma", "stop_early", "harvest", "round_bounds")
        chosen = {key: random.choice(list(names)) for key, names in choices.items()}
        return Options(**chosen | {key: random.random() < 0.5 for key in switches} | fixed)

    return make


def _names(letter, count):
    return [f"{letter}{j + 1}" for j in range(count)]


def _sum(coefficients, names):
    return " ".join(f"{a:+d} {name}" for a, name in zip(coefficients, names, strict=True))


def _draw(random, names, low, high):
    return _sum([random.randint(low, high) for _ in names], names)


def _typed(objective, rows, whole, kind="integer"):
    return read("\n".join([objective, *rows, f"{', '.join(whole)} {kind}"]))


def maximum(random):
    x = _names("x", random.randint(2, 3))
    rows = [f"{_draw(random, x, low, 9)} <= {random.randint(9, 45)}" for low in (1, -3)]
    return _typed(f"max {_draw(random, x, 1, 9)} + 3", [*rows, f"x1 <= {random.randint(3, 15) / 2}"], x)


def minimum(random):
    x = _names("x", 2)
    rows = [f"{_draw(random, x, low, 9)} <= {random.randint(9, 45)}" for low in (1, -9)]
    return _typed(f"min {_draw(random, x, -9, 2)}", [*rows, f"x2 >= {random.randint(-3, 2) / 2}"], x)


def covering(random):
    x = _names("x", random.randint(2, 3))
    rows = [f"{_draw(random, x, 1, 9)} >= {random.randint(5, 40)}" for _ in range(2)]
    return _typed(f"min {_draw(random, x, 1, 12)}", rows, x)


def mixed(random):
    x = _names("x", 2)
    rows = [f"{_draw(random, [*x, 'y'], low, 9)} <= {random.randint(9, 45)}" for low in (1, -4, -4)]
    return _typed(f"max {_draw(random, x, 2, 9)} {_draw(random, ['y'], -2, 3)}", rows, x)


def binary(random):
    x = _names("x", random.randint(3, 4))
    rows = [f"{_draw(random, x, low, 9)} <= {random.randint(6, 14)}" for low in (2, -3)]
    return _typed(f"max {_draw(random, x, 1, 12)}", rows, x, "binary")


def cutting_stock(random):
    """The least trim loss. A pattern with none can be cut without end."""
    roll = random.randint(10, 24)
    widths = random.sample(range(3, roll * 2 // 3 + 1), random.randint(2, 3))
    losses = {
        pattern: roll - sum(count * width for count, width in zip(pattern, widths, strict=True))
        for pattern in product(*(range(roll // width + 1) for width in widths))
    }
    patterns = [pattern for pattern, loss in losses.items() if 0 <= loss < min(widths)][-6:]
    x = _names("x", len(patterns))
    rows = [f"{_sum(counts, x)} >= {random.randint(5, 99)}" for counts in zip(*patterns, strict=True)]
    return _typed(f"min {_sum([losses[pattern] for pattern in patterns], x)}", rows, x)


def goal_program(random):
    x, goals = _names("x", random.randint(2, 3)), range(random.randint(2, 3))
    misses = [f"{way}{i}" for i in goals for way in ("under", "over")]
    rows = [f"{_draw(random, x, -3, 9)} + under{i} - over{i} = {random.randint(5, 90)}" for i in goals]
    return _typed(f"min {_sum([random.choice([0, 0, 1, 2, 5]) for _ in misses], misses)}", rows, x)


def free_integers(random):
    """The objective is a sum of rows, so the relaxation is bounded though x is not."""
    x = _names("x", random.randint(2, 3))
    matrix = [[random.choice([-5, -3, -2, 1, 2, 4]) for _ in x] for _ in range(random.randint(1, 2))]
    rows = [f"{_sum(row, x)} >= {random.randint(-20, 40) / 2}" for row in matrix]
    return _typed(f"min {_sum(map(sum, zip(*matrix, strict=True)), x)}", [*rows, f"{', '.join(x)} free"], x)
