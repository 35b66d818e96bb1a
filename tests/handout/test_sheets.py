"""A sheet asks only what suits its problem and options, and a class's sheets and keys compile."""

import pytest

from parambb.formats import read
from parambb.handout import export_tex
from parambb.handout.class_set import class_files
from parambb.handout.words import tex
from parambb.problems.exercises import ExerciseSet
from parambb.solver import Options, search
from parambb.solver.meter import Meter
from parambb.story.text import strong

PURE = "max 8a + 5b\na + b <= 6\n9a + 5b <= 45\na, b integer"
MIXED = "min 3a + 2b + y\n2a + 3b + y >= 7\na <= 3\nb <= 3\na, b integer"
BINARY = "max 4a + 5b + 3c\n3a + 4b + 2c <= 6\na, b, c binary"


def sheet(text, **options):
    return export_tex(search(read(text), Options(**options)), exercise=True).partition(r"\begin{document}")[2]


@pytest.mark.parametrize(
    ("text", "kind"),
    [(PURE, "pure integer"), (MIXED, "mixed integer"), (BINARY, "binary"), ("max a\na <= 3", "linear")],
)
def test_a_problem_is_called_what_it_is(text, kind):
    assert f"A {kind} program" in sheet(text)
    assert ("continuous" in sheet(text, sense="paper")) == (kind in ("mixed integer", "linear"))


@pytest.mark.parametrize("bound", ["published", "cost-gap", "tien-muu"])
@pytest.mark.parametrize("text", [PURE, MIXED, BINARY])
def test_curves_are_asked_for_only_where_the_bound_walks_on_them(text, bound):
    assert ("breakpoints" in sheet(text, bound=bound)) == (text == MIXED and bound == "cost-gap")


def test_the_rules_are_those_in_force_with_their_ties():
    own, paper = sheet(PURE, preset="textbook", round_bounds=True), sheet(PURE, sense="paper", select="depth-first")
    assert all(words in own for words in ("highest bound", "the one made first", "down to a whole number"))
    assert "minimise" not in own and "round them inward" not in own
    assert all(words in paper for words in ("deepest", "minimise", "the first of them in a tie", "round them inward"))
    assert "whole number" not in paper


def test_only_a_problem_with_a_plane_gets_one():
    assert ["The plane" in sheet(text) for text in (PURE, MIXED, BINARY)] == [True, True, False]


def test_emphasis_keeps_its_colour():
    assert tex(f"$t = {strong('2')}$").replace(" ", "") == r"$t=${\color{lower}\bfseries\boldmath$2$}"


@pytest.mark.parametrize(
    "wanted",
    [
        ExerciseSet(2, kind="integer", options=Options(preset="textbook")),
        ExerciseSet(2, kind="binary", options=Options(bound="cost-gap")),
        ExerciseSet(2, algorithm=1),
    ],
    ids=["integer", "binary", "algorithm 1"],
)
def test_each_student_gets_one_leaf_and_each_key_its_link(typeset, wanted):
    files = class_files(wanted, "http://127.0.0.1:8501/my%20course/~{a}\\input", Meter())
    pages = typeset(files["sheets.tex"]).split("\f")[:-1]
    assert [page.count("Name:") for page in pages] == [1, 0, 1, 0]
    assert "Exercise 2 of set 1" in pages[2]
    assert typeset(files["keys.tex"]).count("Step through this exercise") == 2
