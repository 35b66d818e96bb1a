"""Where a modelling language means something else than typed text does."""

import pytest
from spellings import shape

from parambb.formats import read, recognise

LINDO = "MAX 3X + 2Y\nST\nX + Y <= 4\n"
LINGO = "MAX = 3*X + 2*Y;\nX + Y <= 4;\n"
LP_SOLVE = "max: 3X + 2Y;\nX + Y <= 4;\n"
AMPL = "var Y >= 0;\nmaximize z: 3*X + 2*Y;\nc: X + Y <= 4;\n"


@pytest.mark.parametrize(
    ("text", "bounds", "rows", "note"),
    [
        (LINDO + "END\nINT X", (0, 1, True), 1, "INT means binary"),
        (LINDO + "END\nINTEGER 1", (0, 1, True), 1, "INTEGER 1 means the first 1"),
        (LINDO + "END\nFREE x", (None, None, False), 1, "“x” and “X” are read as the same"),
        (LINDO + "END\nSLB X -3\nSUB X 8", (-3, 8, False), 1, ""),
        (LINDO + "3) X >= -2\nEND", (0, None, False), 2, "leaves ≥ 0 in place"),
        (LINDO + "X <= 0 ! none\nEND\nGO", (0, None, False), 2, "Left out as a command: “GO”"),
        (LINGO + "@BIN(X);", (0, 1, True), 1, ""),
        (LINGO + "@FREE(X);", (None, None, False), 1, "@FREE lifts that"),
        (LINGO + "@FREE(X); X >= 0;", (0, None, False), 1, ""),
        (LINGO + "@BND(-1, X, 3);", (-1, 3, False), 1, ""),
        (LINGO + "X >= -2;", (0, None, False), 2, "leaves ≥ 0 in place"),
        (LINGO + "DATA: L = -2; ENDDATA X >= L;", (0, None, False), 2, "“L” stands for -2"),
        (LINGO + "X <= 0;", (0, 0, False), 1, ""),
        (LINGO + "! cap\nX <= 3;", (0, None, False), 1, "takes in “X <= 3;”"),
        (LINGO + "INIT: X = 1; ENDINIT @GIN(X);", (0, None, True), 1, "starting value"),
        (LP_SOLVE + "c: X >= -4;", (0, None, False), 2, "leaves ≥ 0 in place"),
        (LP_SOLVE + "X >= -4;", (-4, None, False), 1, "replace the usual"),
        (LP_SOLVE + "-2X <= 4;", (None, None, False), 2, "replace the usual"),
        (LP_SOLVE + "X <= -1;", (0, -1, False), 1, "leaves ≥ 0 in place"),
        (LP_SOLVE + "-1e30 <= X <= 1e31;", (None, None, False), 1, "read as no limit"),
        (LP_SOLVE + "X <= 5;\nfree X;", (None, 5, False), 1, "lp_solve itself drops them"),
        (LP_SOLVE + "X, Y >= 0 and integer;", (0, None, True), 1, ""),
        (LP_SOLVE + "2 X\nY <= 3;", (0, None, False), 2, "side by side add up"),
        ("var X;\n" + AMPL, (None, None, False), 1, "so X may be negative"),
        ("var X integer <= 6;\n" + AMPL + "d: X >= 0;", (None, 6, True), 2, "so X may be negative"),
        ("var X binary;\n" + AMPL, (0, 1, True), 1, ""),
        ("param a := 1/2; param b := -4 * a; var X >= b, <= a + a;\n" + AMPL, (-2, 1, False), 1, "“b” stands for -2"),
        ("param a >= 0 default 1; var X = a;\n" + AMPL + "data; param a 3;", (3, 3, False), 1, "a check on"),
        ("var X >= 0;\n" + AMPL + "end;\nd: X <= 1;", (0, None, False), 1, "after “end”"),
    ],
)
def test_bounds_and_types(text, bounds, rows, note):
    problem = read(text)
    x = problem.variables[0]
    assert ((x.lower, x.upper, x.integer), len(problem.rows)) == (bounds, rows)
    assert note in " ".join(problem.notes)


def test_lp_solve_takes_a_second_limit_and_an_empty_objective():
    problem = read("min: ;\nwood: x + y <= 4;\nwood: >= 1;")
    assert shape(problem) == shape(read("min 0x + 0y\n1 <= x + y <= 4"))


def test_a_declared_variable_is_kept():
    assert [variable.name for variable in read("var X; var unused;" + AMPL).variables] == ["X", "unused", "Y"]


def test_a_parameter_is_a_number_in_every_place():
    problem = read("param a := 2; var x >= 0; minimize z: a + a + x / a + 1;")
    assert shape(problem) == shape(read("min x/2 + 5"))


@pytest.mark.parametrize(
    ("text", "name", "notation"),
    [
        (LINDO + "END", "", "CPLEX LP"),  # which reads the same
        (LINDO + "END", "model.ltx", "LINDO"),
        (LINDO + "INT X\nEND", "", "CPLEX LP"),
        (LINDO + "SUB X 3", "", "LINDO"),
        ("! mix\n" + LINDO, "", "LINDO"),
        ("max 3x\nst\n1) x <= 4\nint x", "", "Typed text"),
        ("Maximize\n x\nSubject To\n x <= 1 \\ really!\nEnd\n\\ GIN x", "", "CPLEX LP"),
        ("Maximize\n x \\ @GIN(x);\nSubject To\n x <= 1\nEnd", "", "CPLEX LP"),
        ("# @GIN(x);\nmax x", "", "Typed text"),
        ("max = 3x; x >= -4;", "", "Typed text"),
        ("max = 3x; x >= -4;", "model.lng", "LINGO"),
        ("max: 3x;\nx <= 4", "", "Typed text"),
        ("max: 3x + y;\nx + y <= 4\nx <= 3;", "", "Typed text"),
        ("max: 3x + y\nint x;", "", "Typed text"),
        ("max: z = 3x;", "", "Typed text"),
        ("max: 3x;\n1 <= x\n+ y <= 4;", "", "lp_solve"),
        ("var x, y >= 0; maximize z: x + y;", "", "Typed text"),
        ("var x >= 0; max x;", "", "Typed text"),
        ("max $3x + $2y\n$2x <= $4", "", "Typed text"),
        ("\\ a comment\nmax x", "", "Typed text"),
        ("max x\n\\; x <= 3", "", "LaTeX"),
    ],
)
def test_what_tells_notations_apart(text, name, notation):
    assert recognise(text, name).name == notation
    assert read(text, name).variables
