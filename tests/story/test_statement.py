"""The problem as it is written beside the steps."""

from parambb.formats import read
from parambb.solver import Options, search
from parambb.story.problem import RowsThatMatter, statement
from parambb.story.text import plain, to_html


def lines(problem, **more):
    stated = statement(problem, **more)
    formulas = [(formula.full, formula.note) for formula in (stated.objective, *stated.rows)]
    texts = [" | ".join(filter(None, pair)) for pair in formulas] + [*stated.domains]
    return [" ".join(plain(text).split()) for text in texts]


def test_it_keeps_the_authors_sense_names_order_and_decimals():
    problem = read("max 0.35 wine - e1 + 7\n-wine + 2 e1 >= -3\ncellar: 1 <= wine + e1 <= 4.5\nwine integer\ne1 free")
    assert lines(problem)[0] == "max 0.35 wine − e₁ + 7"
    assert lines(problem)[2:] == ["1 ≤ wine + e₁ ≤ 4.5 | cellar", "wine ≥ 0, integer", "e₁ free"]


def test_numbered_variables_are_listed_by_their_ends_and_a_long_sum_has_a_short_form():
    total = " + ".join(f"x{j}" for j in range(1, 10))
    problem = read(f"min {total} + (1/3) y\n{total} - y = 2\nx1, x2, x3, x4, x6, x7, x8, x9 binary")
    assert lines(problem)[2:] == ["x₁, …, x₄, x₆, …, x₉ binary", "x₅, y ≥ 0"]
    assert plain(statement(problem).objective.short) == "min\u2002x₁ + x₂ + x₃ + … + (1/3)y"


def test_notes_follow_the_names_and_a_domain_replaces_the_integers_own():
    problem = read("min x + y\nneed: x + y >= 1\nx - y <= 2\nx integer")
    shown = lines(problem, notes=["slack r₁", "slack r₂"], domain="x in H")
    assert shown[1:] == ["x + y ≥ 1 | need, slack r₁", "x − y ≤ 2 | slack r₂", "x in H", "y ≥ 0"]


def test_a_gloss_stays_text():
    assert "&lt;b&gt;$vans" in to_html(statement(read("# Names: x <b>$vans\nmin x\nx >= 1")).glosses)


def test_the_rows_that_matter_are_the_tight_ones_or_those_of_an_empty_rectangles_cut():
    problem = read("max 3x + y\nx + y <= 9\n2x <= 5\ny + z <= 2\nx + z <= 30\nx, y integer")
    run, rows = search(problem, Options(preset="textbook")), RowsThatMatter(problem)
    assert rows.of(run.nodes[0]) == [1, 2]
    assert [rows.of(node) for node in run.nodes if node.t is None] == [[0, 1, 3]]
