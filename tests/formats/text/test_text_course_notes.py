"""What exercise sheets, slides and textbooks put around a problem."""

import pytest
from spellings import shape

from parambb.formats import read
from parambb.model import InputError

ROW = "x + y <= 4\n"
TWO = "max 3x + 2y\n" + ROW
THREE = "max 3x1 + 2x2 + x3\nx1 + x2 + x3 <= 4\n"
BOTH = TWO + "int x, y"


@pytest.mark.parametrize(
    ("text", "plain", "note"),
    [
        ("max P = 3x + 2y dollars\n" + ROW, TWO, "“dollars” (line 1)"),
        ("max 3x + 2y euros per week (profit)\n" + ROW, TWO, "“euros per week”"),
        ("max 3x + 2y in thousands of dollars\n" + ROW, TWO, "“in thousands of dollars”"),
        ("max 3x + 2 hours\nx + hours <= 4", TWO, ""),
        ("max 3x + 2y =: z\n" + ROW, TWO, ""),
        ("+ max 3x + 2y\n+ x + y <= 4\n+ x, y integer", BOTH, "pluses"),
        ("max 3x\n+ 2y\nx\n+ y <= 4", TWO, ""),
        ("max 3x + 2y } profit\nx + y <= 4 } wood\nx, y >= 0 } integers", BOTH, ""),
        ("max 3x + 2y\nI x + y <= 4\nII. 2x <= 5", TWO + "2x <= 5", "label"),
        ("max 3x + 2I\nI + x <= 4", TWO, ""),
        ("max 3x + 2y\nx + y £ 4\nx ³ 1\ny Î Z", TWO + "x >= 1\nint y", "Symbol font"),
        ("max 3x + 2y\nx + y <= £ 4", TWO, "money sign"),
        ("max 3 000 x + 2 500 y\nx + y <= 1 250 000", "max 3000x + 2500y\nx + y <= 1250000", "thousands"),
        (TWO + "x >= 40% (x + y)\n5%x + 10% of y <= 1", TWO + "x >= 0.4x + 0.4y\n0.05x + 0.1y <= 1", ""),
        ("max 3x + 2y s.t. x + y <= 4 x + 2y <= 5", TWO + "x + 2y <= 5", "side by side"),
        ("Decision variables: x, y\n" + TWO, TWO, "list of the variables"),
        (BOTH + "\n(a) Solve the LP relaxation.\nBranch on x first.", BOTH, "“Branch on x first” (line 5)"),
        (TWO + "x >= 0, y >= 0 and integer", BOTH, "is for x and y. If it is for y alone, write “y”"),
        (TWO + "x >= 0, y >= 0 and y integer", TWO + "int y", ""),
        (TWO + "x, y >= 0 ← integer", BOTH, ""),
        (TWO + "x integer, y not necessarily integer", TWO + "int x", ""),
        (TWO + "x integer, y may be fractional", TWO + "int x", ""),
        (TWO + "x ∈ ℤ ∩ [0, 3]", TWO + "int x\nx <= 3", ""),
        (TWO + "x is an integer between 1 and 3", TWO + "int x\n1 <= x <= 3", ""),
        (THREE + "x1 to x3 binary", THREE + "bin x1, x2, x3", "stands for x2"),
        (THREE + "x1 bis xn ganzzahlig", THREE + "int x1, x2, x3", ""),
        (THREE + "x1–x3 integer", THREE + "int x1, x2, x3", ""),
        (THREE + "x1-x3 >= 0", THREE + "x1 >= x3", ""),
        ("max A + B + C + D\nA through C binary", "max A + B + C + D\nbin A, B, C", "stands for B"),
        ("Maximizar 3x1 + 2x2\nx1 + x2 <= 4\nxi = 0 ó 1 para todo i", TWO + "bin x, y", ""),
        (TWO + "x, y pertenecen a los enteros", BOTH, ""),
        (TWO + "x, y ≥ 0 à valeurs entières", BOTH, ""),
        (TWO + "x, y - целые числа (4)", BOTH, ""),
        (TWO + "x, y принимают целые значения", BOTH, ""),
        ("Tìm giá trị lớn nhất của F = 3x + 2y\nx + y <= 4\nx, y là số tự nhiên", BOTH, ""),
        ("var x in {0,1}; var y in [0, 3];\nmaximize z: 3*x + 2*y; c: x + y <= 4;", TWO + "bin x\ny <= 3", ""),
        ("MODEL:\n1] MAX = 3*X + 2*Y;\n2] X + Y <= 4;\n3] @GIN(X); @GIN(Y);\nEND", BOTH, ""),
        ("ampl: var x >= 0; var y >= 0;\nampl: maximize z: 3*x + 2*y;\nampl: c: x + y <= 4;", TWO, ""),
    ],
)
def test_the_problem_is_the_plain_one(text, plain, note):
    problem = read(text)
    assert shape(problem) == shape(read(plain))
    assert note in " ".join(problem.notes)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("max 3x + 2y squared\n" + ROW, 1, "squared"),
        ("max 3x + 2y units\nx + y + units <= 4", 1, "units"),
        (THREE + "x1, x3 >= 0, x2 >= 0 and integer", 3, "not clear which variables"),
        (TWO + "y >= 0; x >= 0 and integer", 3, "not clear which variables"),
        (THREE + "x1 - x3 is an integer", 3, "list of names"),
        (TWO + "x binary, all others integer", 3, "no word that parambb knows"),
        (TWO + "Use at most one of them", 3, "Nothing is said"),
        (TWO + "Solve it in integers", 3, "may state a type"),
        (TWO + "x <= 50% a comment", 3, "0.4 for 40%"),
        (TWO + "x + 2y  5", 3, "≤ was lost"),
        ('import pulp\nprob = LpProblem("a", LpMaximize)', 2, "writeLP"),
        ("dvar int+ x;\nmaximize 5*x;", 1, "OPL"),
        ("Variables x, z;\nobj.. z =e= 5*x;", 2, "GAMS"),
        ("@variable(model, x >= 0, Int)", 1, "write_to_file"),
    ],
)
def test_what_could_mean_more_is_refused(text, line, words):
    with pytest.raises(InputError) as caught:
        read(text)
    assert caught.value.line == line and words in str(caught.value)
