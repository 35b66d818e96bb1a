"""Typed text and LP files: each spelling, each assumption and each refusal."""

import pytest

from parambb.formats import read
from parambb.model import InputError, Problem, Q, Row, Variable

START = "max 3x + 2y\nx + y <= 4\n"
LP = "Minimize\n x + y\nSubject To\n"


@pytest.mark.parametrize(
    "text",
    [
        "max 8x1 + 5x2\ns.t. x1 + x2 ≤ 6\nx1, x2 ≥ 0 and integer",
        "MAXIMISE 8 x1 + 5 x2\nSUBJECT TO:\n\tx1 + x2 =< 6;\nINT x1, x2;",
        "Maximize 8*x1 + 5·x2 subject to 6 >= x1 + x2, x1, x2 ∈ ℤ₊",
        "max: 8x₁ + 5x₂,\nst\nx_1 + x_2 < 6 # <b>\nintegers x1 x2.",
        "max 8x1 + 5x2\n⎧ x1 + x2 ≤ 6\n⎩ x1, x2 ∈ ℕ",
        "max 8x1\n  + 5x2\n\nx1\u00a0−\u00a02 <= 4 − x2\nall integer",
        "max 2(4x1 + x2) + 3x2\n(x1 + x2)/3 + (2/3)x1 + 2/3 x2 <= 6000e-3\nxi integer, i = 1, 2",
        "max 8x1 + 5x2\n0,5x1 + x1/2 + x2 <= 6\nx1, ..., x2 non-negative integers",
        "\\max 8x1 + 5x2 \\\\\n\\text{s.t.} x_{1} + x_{2} \\le 6 \\\\\nx_1, x_2 \\in \\mathbb{Z}",
    ],
)
def test_spellings_of_one_problem(text):
    variables = Variable("x1", Q(8), integer=True), Variable("x2", Q(5), integer=True)
    assert read(text) == Problem(variables, (Row("c1", (Q(1), Q(1)), upper=Q(6)),), maximize=True)


@pytest.mark.parametrize(
    ("line", "expected", "note"),
    [
        ("", (0, None, False), "≥ 0 is assumed"),
        ("x >= -1", (-1, None, False), "replace the usual ≥ 0"),
        ("x <= 0", (None, 0, False), "replace the usual ≥ 0"),
        ("-3 <= x <= 3", (-3, 3, False), "replace the usual ≥ 0"),
        ("x >= -1\nx, y >= 0", (0, None, False), "both hold"),
        ("x < 0.1", (0, Q(1, 10), False), "read as ≤ and ≥"),
        ("x => 2,5", (Q(5, 2), None, False), "decimal comma"),
        ("x == 6.000", (6, 6, False), "decimal point"),
        ("x free", (None, None, False), "continuous is assumed"),
        ("binary x", (0, 1, True), ""),
        ("x ∈ {0,1}", (0, 1, True), ""),
        ("x ∈ ℤ", (0, None, True), "≥ 0 is assumed"),
        ("x in {2, ..., 5}", (2, 5, True), ""),
    ],
)
def test_bounds_and_types(line, expected, note):
    problem = read(START + line)
    x = problem.variables[0]
    assert (x.lower, x.upper, x.integer) == expected and len(problem.rows) == 1
    assert note in " ".join(problem.notes)


@pytest.mark.parametrize(
    ("lines", "integers"),
    [
        ("x, y >= 0 (all integer)", (0, 1)),
        ("x >= 0\ny >= 0, all integer", (0, 1)),
        ("x >= 0\ny >= 0 both integer", (0, 1)),
        ("x + u + v <= 3\nu, v >= 0, both integer", (2, 3)),
        ("x + u1 + u2 <= 3\nu_i >= 0 all integer", (2, 3)),
        ("x, y >= 0 (whole numbers)", (0, 1)),
        ("x >= 0, y >= 0 (both integers)", (0, 1)),
        ("x, y >= 0 (x and y are integer)", (0, 1)),
        ("x, y >= 0 (y integer)", (1,)),
        ("x - y <= 1 (y integer)", (1,)),
        ("Integer: x, y >= 0", (0, 1)),
        ("integer: y >= 0", (1,)),
        ("x, y: integer", (0, 1)),
        ("x, y >= 0\ny: integer", (1,)),
        ("x - y <= 1 (whole wheat)", ()),
        ("x - y <= 1 (bin x)", ()),
        ("bin: x - y <= 1, x <= 3", ()),
    ],
)
def test_which_variables_a_type_is_for(lines, integers):
    assert read(START + lines).x == integers


def test_a_range_a_constant_and_names_in_their_own_case():
    problem = read("min Cost = Café + 7\n1 <= Café + b <= 4")
    variables = Variable("Café", Q(1)), Variable("b")
    assert problem == Problem(variables, (Row("c1", (Q(1), Q(1)), Q(1), Q(4)),), False, Q(7), "Cost")


def test_lp_files_follow_cplex():
    problem = read(
        "Minimize\n obj: 3x1 + -0 x[0] + x(1) + Route_('A',_'B') + 2 x1 + 7\nSubject To\n a: x1\n + x(1) >= 1\n"
        " b: x1 >= -1\n c: >= -3\nBounds\n -1e+30 <= x[0] <= inf\n 0.5 <= x1 <= 2.5\nGeneral\n x1 new\nsemi\n"
    )
    assert problem.variables == (
        Variable("x1", Q(5), Q(1, 2), Q(5, 2), True),
        Variable("x[0]", lower=None),
        Variable("x(1)", Q(1)),
        Variable("Route_('A',_'B')", Q(1)),
        Variable("new", integer=True),
    )
    assert problem.constant == 7
    assert [(row.coefficients, row.lower) for row in problem.rows] == [
        ((1, 0, 1, 0, 0), 1),
        ((1, 0, 0, 0, 0), -1),
        ((0, 0, 0, 0, 0), -3),
    ]
    assert all(words in " ".join(problem.notes) for words in ("no End line", "variable: new", "no bound"))


def test_an_lp_objective_may_be_empty():
    assert read("Minimize\nSubject To\n x >= 1\nEnd") == Problem((Variable("x"),), (Row("c1", (Q(1),), Q(1)),))


@pytest.mark.parametrize(
    ("text", "line", "cause", "fix"),
    [
        ("", 1, "empty", "max 3x"),
        ("x + y <= 4", 1, "no objective", "max 3x"),
        (START + "min x", 3, "second objective", "Keep one"),
        (START + "x + y <= 1,000", 3, "could be 1000", "Write 1000 or 1"),
        (START + "2,5x + y <= 1.000", 3, "could be 1000", "Write 1000 or"),
        (START + "x + y <= 12,500.5", 3, "thousands", "without"),
        (START + "x+y<=3,2x+y<=5", 3, "comma", "space"),
        (START + "X integer", 3, "nowhere else", "Did you mean “x”"),
        (START + "x*y <= 4", 3, "not linear", "number times one variable"),
        (START + "xy <= 4", 3, "not linear", "missing +"),
        (START + "x² <= 4", 3, "not linear", "number times one variable"),
        (START + "x/0 <= 4", 3, "zero", "denominator"),
        (START + "x + y", 3, "no <=", "one constraint a line"),
        (START + "x + y <=", 3, "nothing follows", "Add"),
        (START + "2(x + y <= 3", 3, "closing bracket", "Correct"),
        (START + "x ∈ {0, 2}", 3, "set", "{0, 1}"),
        (START + "y >= 0, x >= 0, integer", 3, "which variables", "all integer"),
        (START + "x + 2 y <= 4 x - y <= 1", 3, "run into each other", "own line"),
        (START + "x + y <= 4 -x + y <= 1", 3, "run into each other", "own line"),
        (START + "x - y <=\n2x + y <= 3", 3, "run into each other", "right-hand side"),
        (START + "x - y <= 4 +\n2x + y <= 3", 3, "run into each other", "right-hand side"),
        (START + "2X + y <= 3", 3, "differ only in case", "Spell them alike"),
        (START + "2\N{CYRILLIC SMALL LETTER HA} + y <= 3", 3, "different alphabets", "Spell them alike"),
        (START + "x, y positive integers", 3, "include 0", "x >= 1"),
        ("max z = 3x\nz <= 4", 2, "names the objective", "terms in its place"),
        ("min 2e1 + e2\ne1 + e2 >= 1", 1, "could be a number", "space"),
        (START + "End", 2, "row stands in the objective", "Subject To"),
        (LP + " c: x + y\n d: x >= 1\nEnd", 5, "Expected <=", "row above"),
        (LP + " c: x >= 1\nGenerls\n x\nEnd", 5, "misspelt heading", "“Generals”"),
        (LP + "Bounds\n x <= 1\nInteges\n x\nEnd", 6, "misspelt heading", "“Integers”"),
        (LP + "General\n x\nBinery\n y\nEnd", 6, "misspelt heading", "“Binary”"),
        (LP + " c: x² + y <= 1\nEnd", 4, "Powers", "Remove"),
        (LP + "General\n x\nFree\n y\nEnd", 6, "out of place", "x free"),
        (LP + "semi\n x\nEnd", 5, "Semi-continuous", "Remove"),
        (LP + "SOS\n s: S1:: x:1 y:2\nEnd", 5, "SOS", "Remove"),
        (LP + " c: [ x ^ 2 ] <= 1\nEnd", 4, "Quadratic", "Remove"),
        (LP + " c: y = 1 -> x >= 1\nEnd", 4, "Indicator", "Remove"),
    ],
)
def test_a_refusal_names_line_cause_and_fix(text, line, cause, fix):
    with pytest.raises(InputError) as caught:
        read(text)
    assert caught.value.line == line and cause in caught.value.cause and fix in caught.value.fix


@pytest.mark.parametrize(
    "declaration", ["a integer", "int a", "a ∈ ℤ", "a is an integer", "General\na", "integer:\n a"]
)
@pytest.mark.parametrize("line", ["-5 <= b <= 5", "-b <= 5", "-a + b <= 3", "+b <= 5"])
def test_a_line_with_a_sign_does_not_continue_a_declaration(declaration, line):
    problem = read(f"min a\na+b>=1\n{declaration}\n{line}")
    assert problem == read(f"min a\na+b>=1\n{line}\na integer")
    assert problem.x == (0,)


@pytest.mark.parametrize("start", ["x", "2 real", "x + free"])
def test_a_line_with_a_sign_continues_a_sum(start):
    assert read(f"max y\ny integer\n{start}\n+ y <= 4") == read(f"max y\ny integer\n{start} + y <= 4")


@pytest.mark.parametrize(
    ("text", "rows", "note"),
    [
        ("max x + y\ny <= 2x <= 8", [((-2, 1), None, 0), ((2, 0), None, 8)], "Line 2 is read as a chain"),
        ("max x + y\ny <= 2 x <= 8", [((-2, 1), None, 0), ((2, 0), None, 8)], "Line 2 is read as a chain"),
        ("max x + y\nx + y <= 2x <= 8", [((-1, 1), None, 0), ((2, 0), None, 8)], "Line 2 is read as a chain"),
        ("max x + y\n2 y <= 3  x <= 4 y", [((-3, 2), None, 0), ((3, -4), None, 0)], "Line 2 is read as a chain"),
        ("max x + y\n- x + y <= 4\n- 2x <= 0", [((-1, 1), None, 4), ((-2, 0), None, 0)], "read as a minus sign"),
        ("max x + y\nx + 2y\n-x + y <= 1", [((0, 3), None, 1)], "Lines 2 to 3 are read as one"),
        ("max x + y\nx + y <= M", [((1, 1, -1), None, 0)], "read as a variable: M."),
        (LP + " c: x + y >= l8\nEnd", [((1, 1, -1), 0, None)], "A right-hand side holds l8"),
        (LP + " c: x₁ + 2 x1 >= 1\nEnd", [((0, 0, 1, 2), 1, None)], "“x₁” and “x1” are two variables"),
        (LP + " c: m² >= 1\nEnd", [((0, 0, 1), 1, None)], "“m²” is one name"),
    ],
)
def test_a_reading_that_may_surprise_is_noted(text, rows, note):
    problem = read(text)
    assert [(row.coefficients, row.lower, row.upper) for row in problem.rows] == rows
    assert note in " ".join(problem.notes)


@pytest.mark.parametrize("row", ["1 <=\nx + y <= 4", "1 <= x + y <=\n4", "1 <= x +\ny <= 4", "1 <= 1   x + y <= 4"])
def test_a_range_may_be_spread_out(row):
    assert read(f"max x + y\n{row}").rows == (Row("c1", (Q(1), Q(1)), Q(1), Q(4)),)
