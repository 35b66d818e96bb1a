import os
import shutil
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from parambb.formats import read
from parambb.model import INF, Problem, Q, Rectangle, Row, Variable
from parambb.typeset import (
    FONTS,
    mathml,
    paper_form_html,
    problem_html,
    problem_tex,
    tex_name,
    tex_number,
    tex_text,
    vectors_tex,
)

SMALL = read("max z = 8x1 - x2 + 4\n-x1 + 0x2 <= -6\nwood: 1 <= x2 + 3y <= 45\n2y = 3\nx1 <= 9\nx1, x2 int\ny free")
NAMES = ["<b>", "$x$", "</script>", "a_b^c\\", "=1+1", "&amp;", "%#~", "}{", "\\text{7}", "[1]", "*", "7", "a--b''"]
NAMES += ["café", "λ₁", "中文", "😀", '"`', "@{}", "[2pt]", "[U+41]", "a & b \\\\"]
TAGS = {"div", "math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "msub", "msup", "mfrac", "mphantom"}
TAGS |= {"mtable", "mtr", "mtd"}


def named(name):
    return Problem((Variable(name, Q(2), integer=True),), (Row(name, (Q(3),), upper=Q(1)),), objective_name=name)


def large(size):
    variables = tuple(Variable(f"x{j}", Q(j + 1), Q(0), Q(j + 2), j % 2 == 0) for j in range(size))
    return Problem(variables, tuple(Row(f"r{i}", (Q(i + 2, 3),) * size, upper=Q(i)) for i in range(size)))


def lines(markup):
    """What each line shows, without its spaces."""
    root = ElementTree.fromstring(markup)
    assert {element.tag for element in root.iter()} <= TAGS
    for phantom in list(root.iter("mphantom")):
        phantom.clear()
    rows = [row for row in root.iter("mtr") if row.find(".//mtr") is None] or [root]
    return ["".join("".join(row.itertext()).split()).replace("−", "-") for row in rows]


def test_the_problem_as_understood():
    assert lines(problem_html(SMALL)) == [
        "maximisez=8x1-x2+4",
        "subjectto-x1≤-6(c1)",
        "1≤x2+3y≤45(wood)",
        "2y=3(c3)",
        "0≤x1≤9",
        "x2≥0",
        "yfree",
        "x1,x2integer",
        "ycontinuous",
    ]


def test_the_papers_terms():
    h = Rectangle((6, 0), (9, 40))
    assert [symbol for symbol, _ in vectors_tex(SMALL)] == list("xycd")
    assert lines(paper_form_html(SMALL, h)) == [
        "x=(x1,x2)(integer)",
        "y=(y)(continuous)",
        "c=(-8,1)(signschanged,tominimise)",
        "d=(0)(signschanged,tominimise)",
        "D={x:-x1≤-6,0≤x1≤9,x2≥0}",
        "E={y:2y=3}",
        "S={(x,y):1≤x2+3y≤45}",
        "H=[6,9]×[0,40]",
    ]


def test_problems_with_a_part_missing():
    assert lines(problem_html(read("min 0x\nx binary"))) == ["minimise0", "subjecttox∈{0,1}"]
    shown = lines(paper_form_html(read("min y"), Rectangle((), ())))
    assert {"x=()(therearenone)", "D={everyx}", "H=asinglepoint"} <= set(shown)


def test_numbers_are_exact():
    numbers = [Q(-80, 3), Q(0), 1200, Q(10**30), Q(-25 * 10**12), -INF]
    expected = [r"-\frac{80}{3}", "0", "1200", "10^{30}", r"-25\cdot 10^{12}", r"-\infty"]
    assert list(map(tex_number, numbers)) == expected
    assert lines(problem_html(read("min 2.5x - 0.015y")))[0] == "minimise2.5x-0.015y"


def test_names():
    assert list(map(tex_name, ["x", "x1", "x_12", "vans"])) == ["x", "x_{1}", "x_{12}", r"\textit{vans}"]
    assert lines(problem_html(Problem((Variable("x1", Q(1)), Variable("x_1", Q(1))))))[0] == "minimisex1+x_1"


@pytest.mark.parametrize("name", NAMES)
def test_names_stay_text(name):
    assert "".join(ElementTree.fromstring(mathml(tex_name(name))).itertext()) == name.replace(" ", "\xa0")
    tight = name.replace(" ", "")
    assert lines(problem_html(named(name)))[:2] == [f"minimise{tight}=2{tight}", f"subjectto3{tight}≤1({tight})"]
    assert lines(paper_form_html(named(name), None))[0] == f"x=({tight})(integer)"


def test_a_long_row_wraps_and_loses_nothing():
    problem = replace(large(30), rows=())
    shown = lines(problem_html(problem))
    assert max(map(len, shown)) < 50
    assert "".join(shown).startswith("minimisex0" + "".join(f"+{j + 1}x{j}" for j in range(1, 30)) + "subjectto")


def test_a_large_problem_says_what_is_left_out():
    shown = lines(problem_html(large(200)))
    rows = sum("(r" in line for line in shown)
    bounds = sum(line.startswith("0≤x") for line in shown)
    assert len(shown) < 80 and {f"…and{200 - rows}morerows", f"…and{200 - bounds}morebounds"} <= set(shown)
    objective = "".join(shown[:10])
    assert f"…and{200 - objective.count('x')}moreterms" in objective
    assert len(lines(paper_form_html(large(200), Rectangle((0,) * 100, (5,) * 100)))) < 120


@pytest.mark.tex
@pytest.mark.skipif(not (shutil.which("pdflatex") or os.environ.get("CI")), reason="pdflatex is not installed")
def test_pdflatex_sets_everything(tmp_path):
    problems = [SMALL, read("min 1e30 x/7 + y\n0x <= inf\nx binary"), large(30), *map(named, NAMES)]
    formulas = [problem_tex(problem) for problem in problems]
    formulas += [f"{s} = {tex}" for p in problems for s, tex in vectors_tex(p)]
    characters = [*range(0x400), *range(0x1E00, 0x1F00), *range(0x2000, 0x2300), 0xD800, 0x1F600]
    words = " ".join(tex_text(chr(code)) for code in characters)
    body = "\n\n".join([*(rf"\[{formula}\]" for formula in formulas), words, rf"\textit{{{words}}}"])
    source = rf"\documentclass{{article}}{FONTS}\begin{{document}}{body}\end{{document}}"
    (tmp_path / "all.tex").write_text(source, encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "all.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    assert "Missing character" not in (tmp_path / "all.log").read_text(errors="replace")


@pytest.mark.parametrize(("name", "shown"), [("(1)", "(1)"), ("2)", "(2)"), ("wood", "(wood)"), ("f(1)", "(f(1))")])
def test_a_rows_label_has_one_pair_of_brackets(name, shown):
    problem = Problem((Variable("x"),), (Row(name, (Q(1),), upper=Q(1)),))
    assert rf"\textsf{{{shown}}}" in problem_tex(problem)
