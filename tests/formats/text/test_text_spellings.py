"""Each kind of text that people bring, in its usual spellings: what it is read as, and what is said about that."""

import pytest
from spellings import ALL_BINARY, BINARY, BY_NOTATION, START, expected, shape

from parambb.formats import read, recognise, write_text

TWO = "max 3x + 2y\nx + y <= 4\n"
THREE = "max 3x1 + 2x2 + x3\nx1 + x2 + x3 <= 4\n"


@pytest.mark.parametrize(("notation", "text"), [(name, text) for name in BY_NOTATION for text in BY_NOTATION[name]])
def test_each_spelling_is_the_same_problem(notation, text):
    assert shape(read(text)) == expected()
    assert recognise(text).name == notation


@pytest.mark.parametrize("line", ALL_BINARY)
def test_spellings_of_binary(line):
    assert shape(read(START + line)) == expected(BINARY, BINARY)


@pytest.mark.parametrize(
    ("text", "plain", "note"),
    [
        # Subscripts
        (THREE + "xj integer, j = 1, 2", THREE + "x1, x2 integer", "“xj” with j in 1,2 stands for x1 and x2"),
        (THREE + "xj integer (j = 2..3); xj <= 3 (j = 1)", THREE + "x2, x3 integer\nx1 <= 3", ""),
        (THREE + "for j = 2, 3: xj integer", THREE + "x2, x3 integer", ""),
        (THREE + "xj integer, j = 1, 3", THREE + "x1, x3 integer", ""),
        (THREE + "xj целые, j = 1,3", THREE + "all integer", "x1, x2 and x3"),
        (THREE + "xj integer, j ∈ J", THREE + "all integer", "with j in J"),
        (THREE + "0 <= x <= 1", THREE + "0 <= x1, x2, x3 <= 1", "“x” stands for x1, x2 and x3"),
        (THREE + "x ∈ ℤ² × ℝ", THREE + "x1, x2 integer", ""),
        (THREE + "x ∈ ℤ²", THREE + "all integer", "“Z^2” is applied to 3 variables"),
        (THREE + "x ∈ ℕ*", THREE + "x >= 1, integer", ""),
        (THREE + "x1 >= 0, x2 >= 0 integer", THREE + "x2 integer", "“integer” is for x2 alone"),
        ("max x1 + y1 + y2; x integer; y binary", "max x1 + y1 + y2\nx1 integer\ny1, y2 binary", ""),
        ("max x1 + y1 + y2\n(x, y) ∈ Z^n × {0,1}^p", "max x1 + y1 + y2\nx1 integer\ny1, y2 binary", ""),
        ("max x11 + x12 + x21\nxij binary, i = 1, j = 1, 2", "max x11 + x12 + x21\nx11, x12 binary", ""),
        ("max x_A + x_B + y\nx_i integer", "max x_A + x_B + y\nx_A, x_B integer", ""),
        ("max x + x1\nx integer", "max x + x1\nint x", ""),
        # Bounds side by side
        (TWO + "x <= 3 y <= 2", TWO + "x <= 3\ny <= 2", "side by side"),
        ("max x + y\nx >= 1 y <= 2", "max x + y\nx >= 1\ny <= 2", "side by side"),
        ("max x + y\nx <= 4   y <= 3", "max x + y\nx <= 4\ny <= 3", "side by side"),
        (TWO + "0 <= x <= 3 -2 <= y <= 2", TWO + "0 <= x <= 3\n-2 <= y <= 2", "side by side"),
        (TWO + "x >= 0 y integer", TWO + "y integer", "side by side"),
        (TWO + "x <= 100 y, y binary", TWO + "x - 100y <= 0\ny binary", ""),
        (TWO + "a) 1 <= 2 x <= 9", TWO + "1 <= 2x <= 9", ""),
        # Dashes, crosses and spaces
        (TWO + "- x + y <= 2\n- x, y >= 0\n-x + 3y <= 9", TWO + "x + y <= 2\n-x + 3y <= 9", "list marks"),
        (TWO + "- x <= 0\n- x + y <= 2", TWO + "-1x <= 0\ny - x <= 2", "read as a minus sign"),
        (TWO + "- x >= 0", TWO + "-1x >= 0", ""),
        (TWO + "- x + 2y <= 2\n- x >= 0 and y >= 0", TWO + "x + 2y <= 2", "list marks"),
        (TWO + "- x + 2y <= 2\n- 0 <= x <= 3", TWO + "x + 2y <= 2\nx <= 3", "list marks"),
        (TWO + "- x + 2y <= 2\n- x = 0 or 1", TWO + "x + 2y <= 2\nx binary", "list marks"),
        (TWO + "• - x + 2y <= 2\n- x, y >= 0", TWO + "2y - x <= 2", "list marks"),
        (TWO + "x + 2y <= 2½ kg, y <= 7/2 min", TWO + "x + 2y <= 2.5\ny <= 3.5", "“kg” (line 3), “min”"),
        (TWO + "x <= 4 + 2 slack", TWO + "x - 2slack <= 4", "read as a variable: slack"),
        ("max x 11 + x 12\nx ij binary", "max x11 + x12\nall binary", ""),
        ("\\max_{x,y} x + y", "max x + y", "“x,y”"),
        ("max real + bin\n-(1/2) * bin <= 4", "max real + bin\n-0.5bin <= 4", ""),
        ("max 7×1\n2×1 <= 3", "max 7x1\n2x1 <= 3", "“7×1” is 7x1"),
        ("max ×1 + 2×2\nx1 × 3 <= 3", "max x1 + 2x2\n3x1 <= 3", "“×1” is x1"),
        ("max 3x + 2×3\nx <= 1", "max 3x + 6\nx <= 1", ""),
        ("max x1\nx1 <= 2×3", "max x1\nx1 <= 6", ""),
        ("max 2x 1 + x 2", "max 2x1 + x2", "“x 1” is x1"),
        # Units, remarks and labels
        (TWO + "x + y <= 3 hours", TWO + "x + y <= 3", "Left out as a unit or remark: “hours” (line 3)."),
        (TWO + "x <= 10 open\nopen binary", TWO + "x - 10open <= 0\nopen binary", ""),
        (TWO + "x <= $3", TWO + "x <= 3", "Left out as a money sign: “$” (line 3)."),
        (TWO + "x + y <= 3 (a, b)", TWO + "x + y <= 3", "Left out as a remark: “(a, b)” (line 3)."),
        (TWO + "Signs: x, y >= 0", TWO, "Left out as a label: “Signs” (line 3)."),
        ("Exercise 3\n" + TWO, TWO, "Left out as a title: “Exercise 3” (line 1)."),
        (TWO + "x <= 2 (y)", TWO + "x <= 2y", ""),
        (TWO + "x <= 2 (1/2)", TWO + "x <= 1", ""),
        ("max 3x + 2 (y + z)", "max 3x + 2y + 2z", ""),
        ("max z = 3 ab - cd\nab <= 1", "max 3ab - cd\nab <= 1", ""),
        ("min maximum load: t", "min t", ""),
        ("max 3x + 2y = z", "max 3x + 2y", ""),
        # A name that is a word of the text's language
        (
            "Maximizar 3x + 2y\nx, y >= 0 y enteras",
            "max 3x + 2y\nx, y integer",
            "“y” before “enteras” is read as “and”",
        ),
        ("Maximizar 3x + 2y\nx, y >= 0, y entera", "max 3x + 2y\ny integer", ""),
        ("Maximizar 3x + 2y\nx >= 0 y >= 1", "max 3x + 2y\ny >= 1", ""),
        ("Maximizar\n3 libre - 2 con\ncon <= 3", "max 3libre - 2con\ncon <= 3", ""),
        ("Maximizar 3x + 2y\nx libre\ny no positiva", "max 3x + 2y\nx free\ny <= 0", ""),
        ("Minimiser x + y\noù x est libre et y binaire", "min x + y\nx free\ny binary", ""),
        ("x + y → min\nx любого знака, y булева", "min x + y\nx free\ny binary", ""),
        ("x + y → min\nx tùy ý, y nhị phân", "min x + y\nx free\ny binary", ""),
        # LaTeX
        ("\\max x \\\\\n& - x + y \\le 2 \\\\\n& - x \\ge 0", "max x\ny - x <= 2\n-1x >= 0", ""),
        (r"\max_x -x + y \\ y \le 1\,000", "max -x + y\ny <= 1000", "under the sense: “x”"),
        (r"\min 2{,}5x - \frac{x + y}{2}", "min 2x - y/2", ""),
    ],
)
def test_a_reading_and_its_note(text, plain, note):
    problem = read(text)
    assert shape(problem) == shape(read(plain))
    assert note in " ".join(problem.notes)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (TWO + "x ∈ ℕ", "taken to include 0"),
        (TWO + "x ∈ (1, 3)", "open interval is read as closed"),
        (TWO + "(2) x - y <= 1", "start of a line is read as its label"),
        (TWO + "x - y <= 1 (2)", "end of a line is read as its label"),
        (TWO + "(7) wood: x - y <= 1", "label: “(7)”"),
        ("(P) max\n(8) 3x", "label: “(8)”"),
        ("max x\n9. subject to x <= 1", "label: “9.”"),
        (TWO + "0 <= x, y <= 3", "every variable listed between them"),
        (TWO + "x, y >= 0\ninteger", "variables just above it"),
        (TWO + "x >= 0, y >= 0 and are integers", "“are integers” is for x and y"),
        (TWO + "where x = number of chairs", "“where x = number of chairs” (line 3)"),
        (TWO + "x + X <= 2e1", "“2e1” is read as one number"),
        (TWO + "x + X <= 2", "“x” and “X” differ only in case"),
        ("max x1 + x_1", "read as the same variable"),
        ("We would maximize x", "remark: “We would”"),
        ("max profit (dollars) = x", "remark: “(dollars)”"),
        ("\\max x\n- $x \\le 1$", "list marks"),
        ("BAT\nTITLE Mix\nMAX X ST X < 1 X < 2 END", "title: “TITLE Mix”"),
        ("BAT\nTITLE Mix\nMAX X ST X < 1 X < 2 END", "command: “BAT”"),
        ("BAT\nTITLE Mix\nMAX X ST X < 1 X < 2 END", "side by side"),
        ("MODEL: TITLE Mix; MAX = X; @GIN(X);", "title: “TITLE Mix”"),
        ("max: x; empty: ;", "label: “empty”"),
        ('var x "chairs" := 2; maximize z: x;', "starting value: “x := 2”"),
        ('var x "chairs" := 2; maximize z: x;', "chairs"),
    ],
)
def test_what_is_assumed_or_left_out_is_noted(text, note):
    assert note in " ".join(read(text).notes)


def test_labels_name_their_own_rows():
    text = TWO + "x + 2y <= 5 (wood), x - y <= 1 (2.1); last: 2x <= 7\nMaximum demand: y <= 3"
    assert [row.name for row in read(text).rows] == ["c1", "wood", "(2.1)", "last", "Maximum demand"]


@pytest.mark.parametrize("notation", BY_NOTATION)
@pytest.mark.slow
def test_each_spelling_survives_the_editor(notation):
    for problem in map(read, BY_NOTATION[notation][:20]):
        assert read(write_text(problem)) == problem
