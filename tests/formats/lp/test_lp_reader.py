"""LP files get the care that typed text gets."""

import pytest

from parambb.formats import read
from parambb.model import InputError, Q

FILE = "Maximize\n 3 x1 + 2 y\nSubject To\n wood: x1 + y <= 7\nBounds\n y <= 4\nGeneral\n x1\nEnd\n"


def test_decimal_commas_in_every_section():
    commas = FILE.replace("3 x1", "3,5x1").replace("7", "7,25").replace("4", "4,5")
    problem = read(commas)
    assert (problem.variables[0].cost, problem.rows[0].upper, problem.variables[1].upper) == (3.5, 7.25, Q(9, 2))
    assert problem.notes == ("A comma between digits is a decimal comma: “3,5” is 3.5.",)


def test_a_comma_within_an_index_is_part_of_the_name():
    assert read(FILE.replace("x1", "x[1,2]")).variables[0].name == "x[1,2]"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (FILE.replace("7", "7,000"), 4, "could be 7000"),
        (FILE.replace("7", "7.000").replace("4", "4,5"), 4, "could be 7000"),
        (FILE.replace("7", "7,2 x1 <= 3"), 4, "not clear where this row ends"),
        (FILE.replace("\n x1", "\n X1"), 8, "“x1” and “X1” differ only in case"),
        (FILE.replace("\n x1", "\n х1"), 8, "different alphabets"),
        (FILE.replace(" y <= 4", " Y <= 4"), 6, "differ only in case"),
        (FILE.replace("3 x1", "3 x1 + x1/2"), 2, "would be one name"),
        (FILE.replace("3 x1", "3e1 + e1"), 2, "could be a number"),
        (FILE.replace("3 x1", "x1² + x1"), 2, "Powers"),
        (FILE.replace("<= 7", "<= 7\n set: S1:: x1:1 y:2"), 5, "SOS constraints"),
        (FILE.replace("<= 7", "<="), 4, "The right-hand side is missing"),
        (FILE.replace("y <= 4", "y <= x1"), 6, "on one variable alone"),
        (FILE.replace("y <= 4", "y <= (4)"), 6, "Expected a number or a variable after “<=”"),
        (FILE.replace("y <= 4", "y <= 4 + 1"), 6, "A bound cannot hold “+”"),
        (FILE.replace("\n x1", "\n x1 3"), 8, "“3” stands in a list"),
    ],
)
def test_a_fault_or_a_likely_typo_is_refused(text, line, cause):
    with pytest.raises(InputError) as caught:
        read(text)
    assert caught.value.line == line and cause in caught.value.cause


@pytest.mark.parametrize(("twin", "how"), [("X1", "differ only in case"), ("х1", "different alphabets")])
def test_lookalikes_that_are_both_in_use_are_two_variables(twin, how):
    as_advised = FILE.replace("\n x1", f"\n {twin}").replace("2 y", f"2 y + 0 {twin}")
    for text in FILE.replace("wood: x1", f"wood: {twin}"), as_advised:
        problem = read(text)
        assert len(problem.variables) == 3 and how in problem.notes[0]
