"""What is refused, where and why; and that doing as a message says leads to the problem that was meant."""

import pytest
from spellings import shape

from parambb.formats import read
from parambb.model import InputError

TWO = "max 3x + 2y\nx + y <= 4\n"
THREE = "max 3x1 + 2x2 + x3\nx1 + x2 + x3 <= 4\n"
TEX = "\\max 3x + 2y \\\\\nx + y \\le 4 \\\\\n"
LINDO = "MAX 3x + 2y\nST 2) x + y <= 4\n"
LINGO = "MAX = 3*x + 2*y; @FREE(y); y >= 0;\nx + y <= 4;\n"
LP_SOLVE = "max: 3x + 2y;\nc: x + y <= 4;\n"
AMPL = "var x >= 0; var y >= 0; maximize z: 3*x + 2*y;\nc: x + y <= 4;\n"


def refusal(text):
    with pytest.raises(InputError) as caught:
        read(text)
    return caught.value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TWO + "x, y >= 0 (integer, ideally)", "may state a type"),
        (TWO + "x, y >= 0 (whole chairs)", "may state a type"),
        (TWO + "x <= 3 (whole trucks only)", "may state a type"),
        (TWO + "x, y >= 0 (interger)", "may state a type"),
        (TWO + "x, y >= 0 (unrestricted, say)", "may state a type"),
        (TWO + "x, y >= 0 (binary, say), x binary", "may state a type"),
        (TWO + "x, y integer (binary, say)", "may state a type"),
        (TWO + "binary choice: x + y <= 1", "may state a type"),
        (TWO + "all integer (except y)", "which variables a type is for"),
        (TWO + "x, y integer (relaxed)", "which variables a type is for"),
        (TWO + "x, y >= 0 interger", "no type that parambb knows"),
        (TWO + "x, y >= 0 (no fractions)", "may state a type"),
        (TWO + "x, y ∈ I", "no set that parambb knows"),
        (TWO + "1 <= x >= y", "point different ways"),
        (TWO + "x <= 2 <= y", "run into each other"),
        (TWO + "inf >= -inf", "Both sides are infinite"),
        (TWO + "x <= " + "1e100 * " * 3 + "0", "works out to"),
        (TWO + "xy + x <= 1", "times"),
        ("max z = 3x\nx <= 1\n2z <= 4", "names the objective"),
        ("\n\nmax integer z = 3x", "may state a type"),
        (TWO + "x, y positive", "may not include 0"),
        (TWO + "y >= 0, x >= 0 and integer", "which variables this type is for"),
        (TWO + "integer x binary", "which variables this type is for"),
        (TWO + "x + y <= 3 integer", "not to a constraint"),
        (TWO + "x, x + y <= 3", "cannot share"),
        (TWO + "x, y", "Nothing is said"),
        (TWO + "x + y = 0/1", "a list of names"),
        (TWO + "x = 0,1", "decimal comma or a separator"),
        (TWO + "x integer, x real", "both integer and continuous"),
        (TWO + "x free, x >= 0", "both free and"),
        (TWO + "w: integer", "nowhere else"),
        (TWO + "x + y <= 3 M", "may multiply"),
        (TWO + "x + y <= $3 m", "may multiply"),
        (TWO + "x <= 10 or y <= 2", "condition"),
        (TWO + "x <= 10 unless stated", "Expected + or -"),
        (TWO + "x <= 10 of y", "Expected + or -"),
        (TWO + "x <= 1 500 y <= 3", "Expected + or -"),
        (TWO + "2x 7 + y <= 3", "Expected + or -"),
        (TWO + "x**2 + y**2 <= 3", "power"),
        (TWO + "∑ x <= 3", "sum over an index"),
        (TWO + "at most three", "Nothing is said"),
        (TWO + "/* x <= 3", "Expected"),
        ("max 3x + 2open\nx <= 4\nx <= 10 opens", "looks like a unit"),
        ("Maximiser x + y\nx <= 3\nou y <= 2", "Expected + or -"),
        ("Maximizar x + y + z\n\nx y z enteras", "or mean “and”"),
        ("\n\nInteger program\n" + TWO, "may state a type"),
        ("\n\nIn x 2 ways\n" + TWO, "neither an objective"),
        ("\n\nmin 3x + y (maximize)", "says otherwise"),
        ("\n\nTo minimize: max 3x", "says otherwise"),
        ("\n\ndo not maximize x", "sense unclear"),
        ("\n\nmax z =", "objective is empty"),
        ("\n\nmax 3x <= 4", "holds the relation"),
        (THREE + "xj integer, j ≠ 2", "Not equal"),
        (THREE + "xj integer, j = 2, 5", "does not fit"),
        (THREE + "2xj <= 3, j = 1, ..., 3", "belongs to no bound"),
        (THREE + "2x_j <= 3", "looks like an index"),
        (THREE + "x1, ..., y3 integer", "the dots"),
        (THREE + "x ∈ Z × R", "each part"),
        (TEX + r"\sum_{j=1}^n x_j \le 3", "sum over an index"),
        (TEX + r"a^T x \le 3", "matrices"),
        (TEX + r"\begin{pmatrix} x \\ y \end{pmatrix} \ge 0", "matrices"),
        (TEX + r"x \le \bar{u}", "“\\bar”"),
        (TEX + r"x \le \frac{1}", "lacks an argument"),
        (TEX + r"x \le {\frac{1}}", "lacks an argument"),
        (TEX + r"x \le {3", "never closed"),
        (TEX + r"x \le 3}", "closes no brace"),
        ("\\max \\frac{3\n}{2}x \\label{a\n} \\\\ x \\le ?", "found “?”"),
        ("\\max \\frac12 x\nx <= 1\nx <= ?", "found “?”"),
        (LINDO + "x <= 2 y\nEND", "one number"),
        (LINDO + "x + y\nEND", "no <="),
        (LINDO + "END GIN z\nGIN x", "nowhere else"),
        (LINDO + "END GIN 3\nGIN x", "which variables GIN"),
        (LINDO + "END x <= 3\nGIN x", "cannot follow END"),
        (LINDO + "END QCP 2\nGIN x", "Quadratic"),
        ("! no ST\nMAX 3x + 2y\n2) x + y <= 4\nEND", "row stands in the objective"),
        (LINGO + "@FOR(P: @GIN(x));", "@FOR and @SUM"),
        (LINGO + "x(1) <= 3;", "indices"),
        (LINGO + "@ABS(x) <= 3;", "“@ABS”"),
        (LINGO + "x <= 3 @GIN(x);", "statement of its own"),
        (LINGO + "@GIN(x, y);", "one variable"),
        (LINGO + "DATA: A, B = 1, 2; ENDDATA", "single numbers"),
        (LINGO + "DATA: A = x; ENDDATA", "has no value"),
        (LINGO + "DATA: A = ; ENDDATA", "number is missing"),
        (LP_SOLVE + "sec x;", "Semi-continuous"),
        (LP_SOLVE + "sos2\ns: x:1, y:2;", "SOS"),
        (LP_SOLVE + "c: <= 3;", "does not fit"),
        ("max: 3x;\nx + 2\nd: y <= 3;", "has no end"),
        (AMPL + "set I := 1..3;", "Sets, sums and indices"),
        (AMPL + "d: sum{i in I} x[i] <= 3;", "Sets, sums and indices"),
        (AMPL + "d: w <= 3;", "not declared"),
        (AMPL + "d: abs(x) <= 3;", "cannot be worked out"),
        (AMPL + "d: x <= 3 e: y <= 3;", "has no end"),
        (AMPL + "d: ;", "empty"),
        (AMPL + "var x;", "declared twice"),
        (AMPL + "var u v;", "cannot be read"),
        (AMPL + "var u in S;", "cannot be read in a declaration"),
        (AMPL + "param a; d: x <= a;", "has no value"),
        (AMPL + "param a := 1; data; param a := 2;", "two values"),
        (AMPL + "data; param a := 2;", "no parameter"),
        (AMPL + "data; var a := 2;", "single numbers"),
        (AMPL + "fix x := 1;", "cannot be followed"),
        (AMPL + "option relax_integrality 1;", "relax_integrality"),
        (AMPL + "display x d: x >= 3;", "runs into"),
        (AMPL + "minimize w: x;", "second objective"),
    ],
)
def test_a_refusal_names_its_line_and_cause(text, cause):
    error = refusal(text)
    assert error.line == 3 and cause in error.cause and error.fix


@pytest.mark.parametrize(
    ("start", "faulty", "advice", "fixed", "meant"),
    [
        (
            TWO,
            "x, y >= 0 (integer counts)",
            "add a line such as: x, y integer",
            "x, y >= 0\nx, y integer",
            "all integer",
        ),
        (TWO, "y >= 0, x >= 0, integer", "“all integer” on a line", "x >= 0, y >= 0\nall integer", "x, y integer"),
        (TWO, "x - y <= 14k", "number in full", "x - y <= 14000", "x - y <= 14e3"),
        (TWO, "x - y <= 14k", "add the line: k >= 0", "x - y <= 14k\nk >= 0", "x - y - 14k <= 0"),
        (TWO, "xy <= 3", "add the line: xy >= 0", "xy <= 3\nxy >= 0", "0 <= xy <= 3\nxy >= 0"),
        (TEX, r"2\frac{1}{2}x \le 3", r"\frac{5}{2}", r"\frac{5}{2}x \le 3", "2.5x <= 3"),
        (LINDO, "END\nx <= 3\nGIN y", "SUB X 9", "END\nSUB x 3\nGIN y", "x <= 3\ny integer"),
        (LINGO, "x <= 3\ny <= 2;", "semicolon", "x <= 3;\ny <= 2;", "x <= 3\ny <= 2"),
        (LP_SOLVE, "x <= 3 open;", "add the line: open >= 0;", "x <= 3 open;\nopen >= 0;", "x - 3open <= 0"),
        (LP_SOLVE, "2X <= 3;", "add the line: x, X >= 0;", "2X <= 3;\nx, X >= 0;", "2w <= 3"),
        (AMPL, "d: x <= w;", "var w >= 0;", "var w >= 0;\nd: x <= w;", "x - w <= 0"),
    ],
)
def test_following_the_advice_gives_what_was_meant(start, faulty, advice, fixed, meant):
    assert advice in refusal(start + faulty).fix
    assert shape(read(start + fixed)) == shape(read(TWO + meant))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("\\max " + "{" * 41 + "x" + "}" * 41, "Braces are more than 20 deep"),
        ("\\max " + "\\frac{1}{" * 21 + "2" + "}" * 21 + "x", "more than 20 deep"),
        (AMPL + "d: " + "(" * 21 + "x" + ")" * 21 + " <= 1;", "Brackets are more than 20 deep"),
        ("param a0 := 9;" + "".join(f"param a{n + 1} := a{n} * a{n};" for n in range(99)) + AMPL, "works out to"),
        (LINDO + "x <= 1e101\nEND", "100 digits"),
        (LINDO + "x + y <= 1\n" * 200 + "END", "201 rows"),
        (LINGO + "x + y <= 1;" * 200, "201 rows"),
        (LP_SOLVE + "x + y <= 1;" * 200, "201 rows"),
        ("".join(f"var v{n};" for n in range(199)) + AMPL, "201 variables"),
        *((start + "x+" * 150_001 + "x <= 1;", "300,000 words") for start in (TWO, TEX, LINGO, LP_SOLVE, AMPL)),
    ],
    ids=range(14),
)
@pytest.mark.slow
def test_the_limits_hold_in_every_notation(text, cause):
    assert cause in refusal(text).cause


MANY = 10_001
SUM = "max " + " + ".join(f"x{j}" for j in range(200)) + "\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        # Before any statement is parsed:
        ("max ?\n" + "x\n" * 5 * MANY, "10000 rows"),
        ("max ?\n" + "x <= 1,\n" * 4 * MANY, "10000 rows"),
        ("max ?\n" + "= " * 4 * MANY, "10000 rows"),
        ("max: ?;" + "x;" * 5 * MANY, "10000 rows"),
        ("MAX = ?; @GIN(X);" + "X;" * 2 * MANY, "10000 rows"),
        ("var x" + "," * MANY + " v; maximize z: x;", "10000 rows"),
        ("var x; maximize z: x;" + "display x;" * MANY, "10000 rows"),
        ("\\max x " + "\\, " * 150_001, "300,000 words"),
        ("\\max x " + "\\frac xy" * 50_000 + "a" * 590_000, "once its commands are written out"),
        ("max " + "½" * 400_000, "once its symbols are written out"),
        # While they are:
        ("max ?, " + "x, " * MANY, "10000 rows"),
        ("max x\n? " + "(ab), " * MANY, "10000 rows"),
        ("max x\n" + "are, are\n" * (MANY // 2 + 1), "10000 rows"),
        ("max x\n" + "x <= " * MANY + "?", "10000 rows"),
        (SUM + "int " + "xj " * MANY, "10000 rows"),
        (SUM + "all integer\n" * 201, "bounds and types"),
        (SUM + "x0 + x0x1 <= 1", "201 variables"),
    ],
    ids=range(17),
)
def test_a_long_text_is_refused_before_it_costs_much(text, cause):
    assert cause in refusal(text).cause
