"""The LaTeX handout: what it says, what a sheet keeps back, and that pdflatex sets it cleanly."""

import re
import unicodedata
from dataclasses import replace

import pytest

from parambb.figures import styles
from parambb.figures.scene import Axis, Scene
from parambb.formats import read
from parambb.handout import export_tex, search_solution
from parambb.handout.tikz import picture, round_ticks
from parambb.handout.words import tex
from parambb.model import Problem, Q, Rectangle, Row, Variable
from parambb.problems.samples import samples
from parambb.solver import Options, search, walk
from parambb.story.text import line, name, num, quoted

DELIVERY = samples()["delivery"].problem
NAMES = ["<b>", "$x$", "a_b^c\\", "%", "#&~", "größe", "中文" * 20, "\\input{x}", "}{", "x₁"]
AWKWARD = {
    "infeasible": "min a\n2a + 2b = 1\na <= 3\nb <= 3\na, b integer",
    "empty relaxation": "min a + y\na + y <= 1\na + y >= 2\na <= 4\na integer",
    "unbounded": "max y\n2a + y >= 1\na <= 3\na integer",
    "unbounded, no H": "max a + b\na - b <= 1\na, b integer",
    "empty H": "min a\n0.2 <= a <= 0.8\na integer",
    "no integer variables": "max 3a + 2b\na + b <= 4.5\na <= 3",
    "huge and tiny": "min 1e30a - 1e-30b + 7y\n3a + 7b + y >= 1e18\n3b <= 1e17\na <= 1e19\na, b integer",
}


def named_awkwardly():
    """The worked example, with every name and the comment replaced."""
    variables = tuple(replace(v, name=NAMES[at]) for v, at in zip(DELIVERY.variables, (7, 6, 0, 1, 2), strict=True))
    rows = tuple(replace(row, name=called) for row, called in zip(DELIVERY.rows, NAMES[3:], strict=False))
    words = " ".join(NAMES) + " \\end{document} ^^5c \x00 \ue000 \U000f0000 😀 " + "w" * 200
    comment = f"Title: {words}\nStory: {words}\nNames: \\input{{x}} $%&#\\ vans; <b> {words}"
    return Problem(variables, rows, objective_name="}{", comment=comment)


def on_h(problem, bound="published", **how):
    h = search(problem, Options(max_rectangles=1)).enclosure.h
    return walk(problem, h, Options(bound=bound), name="H", **how)


def long_search():
    """No integer point has an odd sum of twos, and no bound notices."""
    variables = tuple(Variable(f"x{j}", Q(j), upper=Q(9), integer=True) for j in range(1, 6))
    row = Row("odd", (Q(2),) * 5 + (Q(1),), Q(45), Q(45))
    return search(Problem((*variables, Variable("y", upper=Q(1, 2))), (row,)), Options(max_rectangles=501))


RUNS = {
    "delivery": lambda: search(DELIVERY),
    "delivery, cost gap": lambda: on_h(DELIVERY, "cost-gap"),
    "awkward names": lambda: search(named_awkwardly(), Options(incumbent={NAMES[7]: Q(1)})),
    "huge and tiny": lambda: search(read(AWKWARD["huge and tiny"]), Options(max_rectangles=9)),
}
SOLUTIONS = {
    "knapsack": lambda: search(samples()["knapsack"].problem),
    "a long search": long_search,
    "a climb": lambda: on_h(DELIVERY, start=Q(-1, 2), trace_rest=True),
    "a walk with no point": lambda: on_h(read(AWKWARD["empty relaxation"])),
} | {key: lambda text=text: search(read(text)) for key, text in AWKWARD.items() if key not in RUNS}


@pytest.mark.parametrize("key", [*RUNS, *SOLUTIONS])
def test_a_solution_compiles(typeset, key):
    assert "Result." in typeset(export_tex((RUNS | SOLUTIONS)[key]()))


@pytest.mark.parametrize("key", RUNS)
def test_a_sheet_compiles(typeset, key):
    assert "Tasks" in typeset(export_tex(RUNS[key](), exercise=True))


@pytest.mark.parametrize("stem", samples())
@pytest.mark.slow
def test_every_sample_uses_only_characters_that_tex_has(stem):
    problem = samples()[stem].problem
    run = search(problem, Options(max_rectangles=41))
    for each in [run, on_h(problem, trace_rest=True), on_h(problem, "cost-gap")] if run.enclosure.h else [run]:
        for document in export_tex(each), export_tex(each, exercise=True):
            assert document.isascii()
            assert "[U+" not in document


def test_the_worked_solution_has_every_part():
    document = export_tex(search(DELIVERY))
    assert re.findall(r"Step \$k = (\d)\$", document) == list("01234")
    assert re.findall(r"^\\raggedright \$M_\{(\d)\}\$ &", document, re.MULTILINE) == list("012345678")
    assert r"bends at $\lambda  =$ $0$, $\tfrac{1}{3}$, $\tfrac{1}{2}$, $\tfrac{5}{4}$ and $\tfrac{13}{6}$" in document
    assert r"{\textit{cost}} = 28" in document
    assert document.count(r"\begin{tikzpicture}") == 6  # the tree, the rectangles twice, and three curves


def test_a_solution_draws_the_picture_that_the_screen_opens_on():
    binary, plane = (export_tex(search(samples()[stem].problem)) for stem in ("village_hall", "kites"))
    assert r"\boldmath Ranges" in binary and r"\boldmath The rectangles" not in binary
    assert r"\boldmath The rectangles" in plane and r"\boldmath Ranges" not in plane


def test_a_worked_walk_has_the_ratio_test_behind_each_breakpoint():
    document = export_tex(on_h(DELIVERY)).replace(" ", "")
    assert re.findall(r"\\rowcolor.*?&\$\\lambda(\\[lg]e\\tfrac.{6})\$", document) == [
        r"\le\tfrac{5}{4}",
        r"\ge\tfrac{1}{2}",
    ]


@pytest.mark.slow
def test_a_long_search_is_cut_and_says_where():
    document = export_tex(long_search())
    assert document.count("Step $k =") == search_solution.MAX_STEPS
    assert len(re.findall(r"^\\raggedright \$M_", document, re.MULTILINE)) == search_solution.MAX_ROWS
    assert "The first 101 of the 501 rectangles." in document
    assert "first $401$ of the $501$ rectangles are drawn" in document
    assert "These are the first $20$ steps." in document


def test_a_sheet_does_not_depend_on_how_the_run_went():
    short, whole = search(DELIVERY, Options(max_rectangles=1)), search(DELIVERY)
    sheet = export_tex(whole, exercise=True)
    assert sheet == export_tex(short, exercise=True)
    assert export_tex(on_h(DELIVERY), True) == export_tex(on_h(DELIVERY, trace_rest=True), True)
    assert "A depot hires" in sheet
    assert "nine rectangles" not in sheet  # the comment's Watch: tells the answer
    assert "tfrac" not in sheet


@pytest.mark.parametrize("bounds", ["\na <= 4\nb <= 4", ""])
def test_sheets_for_problems_with_different_answers_differ_only_in_the_problem(bounds):
    runs = [search(read(f"max a + b\n2a + 2b = {rhs}{bounds}\na, b integer")) for rhs in (6, 7, 2)]
    assert [run.objective for run in runs] == [3, None, 1]
    assert len({export_tex(run, exercise=True).partition("Tasks")[2] for run in runs}) == 1


def test_a_plain_comment_is_in_the_solution_alone():
    run = search(replace(DELIVERY, comment="The optimum is twenty-eight."))
    assert "twenty-eight" in export_tex(run)
    assert "twenty-eight" not in export_tex(run, exercise=True)


@pytest.mark.parametrize("exercise", [False, True])
def test_names_stay_text(exercise):
    document = export_tex(search(named_awkwardly()), exercise)
    assert "\\input" not in document
    assert r"{\textbackslash}input{\textbraceleft}x{\textbraceright}" in document
    assert document.count(r"\end{document}") == 1
    assert "^^" not in document


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"$μ(M₁₂) = {num(Q(-80, 3))}$", r"$\mu(M_{12})=-\tfrac{80}{3}$"),
        (f"${line(Q(1), Q(58, 3))}$", r"$1+\tfrac{58}{3}\lambda$"),
        ("Delete M₂, as in a) and c).", "Delete $M_{2}$, as in a) and c)."),
        (f"{name('x_1')} ≤ 2", r"${x_{1}}\le2$"),
        (f"$f = {num(Q(10**20, 3))}$", r"$f\approx3.3333333{\cdot}10^{19}$"),
        (f"${num(Q(1, 10**20))}$", r"$1{\cdot}10^{-20}$"),
        (quoted("x = 50% _"), r"x = 50{\%} {\_}"),
    ],
)
def test_words(text, expected):
    assert tex(text).replace(" ", "") == expected.replace(" ", "")


def test_what_is_far_out_of_view_is_cut_off():
    scene = Scene("far", "", Axis(0, 1), Axis(0, 1), (400, 400), 1)
    scene.add(styles.INK.thin, (0.5, 0.5), (1e90, 3e90))
    scene.add(styles.FEASIBLE_AREA, (-1e9, -1e9), (1e9, -1e9), (0, 1e9))
    scene.add(styles.STAR, (1e9, 0))
    scene.add(styles.CURRENT_BOX, (0, -1e9), text="unseen")
    drawn = picture(scene, 0, 1)
    assert max(abs(float(number)) for number in re.findall(r"(?<=[(,])-?\d+\.\d", drawn)) < 450
    assert (drawn.count("draw=ink"), drawn.count("-- cycle")) == (1, 1)
    assert "unseen" not in drawn


def test_ticks_are_round():
    assert round_ticks(Axis(-0.03, 0.34), 4) == [0, Q(1, 10), Q(2, 10), Q(3, 10)]
    assert round_ticks(Axis(-0.5, 1.5, ticks="integers"), 10) == [0, 1]
    assert round_ticks(Axis(-70, 130), 5) == [-50, 0, 50, 100]


def test_a_walk_on_another_rectangle_is_named_for_it():
    document = export_tex(walk(DELIVERY, Rectangle((3, 0), (4, 2))))
    assert r"\mu (M) = 29" in document


@pytest.mark.parametrize("field", ["Title", "Story"])
def test_a_language_prints_as_itself(typeset, field):
    words = "5€ «prix» ½ 3µm mąką șiț Șosea Phở Việt Nguyễn Được Ỷ ręka ķēde „Größe“ 9₫"
    printed = typeset(export_tex(search(replace(DELIVERY, comment=f"{field}: {words}")), exercise=True))
    assert [word for word in words.split() if word not in unicodedata.normalize("NFC", printed)] == []
