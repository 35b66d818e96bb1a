"""Problems and options to be told: classroom exercises, degenerate ones, and ones that crowd a sentence."""

from dataclasses import replace
from random import Random

from hypothesis import strategies as st
from solver_oracles import awkward, optimum, stated_box
from textbook_problems import TREES

from parambb.formats import read
from parambb.model import INF, Problem, Q, Rectangle, Row, Variable
from parambb.solver import Options, search
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS
from parambb.story import steps
from parambb.story.text import plain

TABLES = "max 8x1 + 5x2; labour: x1 + x2 <= 6; wood: 9x1 + 5x2 <= 45; x1, x2 integer"


def typed(text):
    """A textbook problem by name, or one with semicolons for line breaks."""
    return read(TREES[text][0] if text in TREES else text.replace(";", "\n"))


def run_of(text, **options):
    return search(typed(text), Options(**options))


def told(run):
    return [plain(step.words) for step in steps(run)]


def number(text):
    return Q(text.replace("−", "-"))


def rules_out(problem, row, rectangle):
    """Whether no integer point of the rectangle that keeps the stated bounds meets the row."""
    stated = stated_box(problem)
    box = Rectangle(tuple(map(max, stated.lower, rectangle.lower)), tuple(map(min, stated.upper, rectangle.upper)))
    return optimum(replace(problem, rows=(row,)), box) == INF


def classroom(seed):
    """Packing or covering, in two to four variables, with small whole numbers and stated bounds."""
    random = Random(seed)
    p, q, top = random.choice([(2, 0, 6), (2, 0, 6), (2, 0, 6), (1, 1, 6), (2, 1, 4), (3, 0, 3), (4, 0, 1)])
    maximize = random.random() < 0.6
    x = [Variable(f"x{j + 1}", Q(random.randint(2, 9)), upper=Q(top), integer=True) for j in range(p)]
    y = [Variable(f"y{j + 1}", Q(random.randint(2, 9))) for j in range(q)]
    rows = []
    for i in range(random.choice([1, 2, 2, 3])):
        a = tuple(Q(random.randint(1, 9)) for _ in x + y)
        limit = Q(random.randint(int(sum(a)) * top // 4 + 1, int(sum(a)) * top * 2 // 3 + 1))
        label = random.choice([f"c{i + 1}", ("wood", "labour", "paint")[i]])
        rows.append(Row(label, a, upper=limit) if maximize else Row(label, a, lower=limit))
    return Problem((*x, *y), tuple(rows), maximize, Q(random.choice([0, 0, 0, 10, -3])))


def crowded(seed):
    """Long names, up to 15 integer variables, long fractions, and ranges that may have no end."""
    random = Random(seed)
    p, q = random.choice([(1, 8), (2, 0), (2, 3), (4, 0), (6, 0), (6, 2), (15, 0)])
    stem, size = random.choice(["x", "crates_shipped_from_the_northern_depot_"]), random.choice([9, 9, 99_999])
    top, maximize = random.choice([Q(1), Q(9, 2), Q(12_345), None]), random.random() < 0.5

    def draw():
        return Q(random.randint(1, size), random.choice([1, 1, 7]))

    variables = [Variable(f"{stem}{j}", draw(), upper=top if j < p else None, integer=j < p) for j in range(p + q)]
    rows = []
    for i in range(random.randint(1, 4)):
        a, label = tuple(draw() for _ in variables), random.choice([f"c{i}", f"hours_on_the_finishing_line_{i}"])
        limit = sum(a) * Q(random.randint(3, 7), 10) * min(top or 9, 999)
        rows.append(Row(label, a, upper=limit) if maximize else Row(label, a, lower=limit))
    return Problem(tuple(variables), tuple(rows), maximize, random.choice([Q(0), -draw()]), random.choice(["", stem]))


SEEDS = st.integers(0, 10**6)
CLASSROOM = SEEDS.map(classroom)
SMALL = st.one_of(CLASSROOM, SEEDS.map(awkward))  # small enough to enumerate
ANY = st.one_of(SMALL, SEEDS.map(crowded))
OPTIONS = st.builds(
    Options,
    bound=st.sampled_from(["published", *BOUNDS]),
    split=st.sampled_from(list(SPLITS)),
    select=st.sampled_from(list(SELECTIONS)),
    root=st.sampled_from(["rounded", "relaxation"]),
    sense=st.sampled_from(["own", "own", "paper"]),
    round_bounds=st.booleans(),
    harvest=st.booleans(),
    stop_at_gamma=st.booleans(),
    max_rectangles=st.sampled_from([25, 25, 25, 3]),
)
