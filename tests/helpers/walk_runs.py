"""Runs of Algorithm 1 on small random problems, and ways to read back what is said of them."""

import re

from hypothesis import strategies as st
from solver_oracles import awkward, stated_box

from parambb.figures import walk_panels
from parambb.model import INF, Problem, Q, Row, Variable
from parambb.solver import Options, walk
from parambb.story.text import plain


@st.composite
def mixed_problems(draw):
    """Covering rows that y can always meet, so μ1 has several pieces. Costs of x take either sign."""
    p, q = draw(st.integers(1, 2)), draw(st.integers(1, 2))
    maximize = draw(st.booleans())
    sign = -1 if maximize else 1
    x = [
        Variable(f"x{j + 1}", Q(sign * draw(st.integers(-3, 12))), Q(0), Q(draw(st.integers(1, 5))), True)
        for j in range(p)
    ]
    y = [Variable(f"y{j + 1}", Q(sign * draw(st.integers(1, 6)))) for j in range(q)]
    rows = [
        Row(
            f"c{i + 1}",
            tuple(map(Q, [*(draw(st.integers(0, 4)) for _ in x), *(int(j == i % q) for j in range(q))])),
            Q(draw(st.integers(3, 11))),
        )
        for i in range(draw(st.integers(1, 3)))
    ]
    return Problem((*x, *y), tuple(rows), maximize, Q(draw(st.sampled_from([0, 0, 7]))))


problems = st.one_of(mixed_problems(), st.integers(0, 5000).map(awkward))


@st.composite
def runs(draw):
    """As published, from another start, or across the cost gap."""
    problem, start = draw(problems), draw(st.sampled_from([None, Q(1), Q(0), Q(-1, 2), Q(3)]))
    options = Options(bound="cost-gap") if start is None else Options()
    return walk(problem, stated_box(problem), options, start=start, trace_rest=start == 1, name="H")


def on_screen(run):
    """The scenes as the player has them, by key."""
    return {scene.key: scene for panel in walk_panels(run) for scene in panel.scenes}


def number(text):
    text = plain(text).strip("() ").replace("−", "-").replace(" ", "")
    return {"+∞": INF, "-∞": -INF}.get(text) or Q(text)


def constant_and_rate(formula):
    """From “3 − (1/2)λ” or “2λ − 1”."""
    terms = re.findall(r"([+−]?) ?([\d/()]*)(λ?)", plain(formula))
    sizes = [(number(size or "1") * (-1 if sign == "−" else 1), lam) for sign, size, lam in terms if size or lam]
    return sum(size for size, lam in sizes if not lam) + Q(0), sum(size for size, lam in sizes if lam) + Q(0)


def cells(table):
    return [[plain(cell) for cell in row] for row in table.cells]
