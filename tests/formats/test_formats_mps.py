"""MPS files, where solvers agree and where they do not."""

import pytest

from parambb.formats import read
from parambb.model import InputError, Q, Row, Variable


def mps(top="NAME test", kind="L", columns=" x cost 2 r 3", rest="", marked=False):
    columns = f" m 'MARKER' 'INTORG'\n{columns}\n m 'MARKER' 'INTEND'" if marked else columns
    return f"{top}\nROWS\n N cost\n {kind} r\nCOLUMNS\n{columns}\nRHS\n rhs r 10\n{rest}\nENDATA\n"


@pytest.mark.parametrize(
    "top", ["NAME a\nOBJSENSE\n MAX", "NAME a\nOBJSENSE MAXIMIZE", "OBJSENSE\n MAX\nNAME a", "*SENSE:Maximize\nNAME a"]
)
def test_the_sense_is_honoured(top):
    assert read(mps(top)).maximize and not read(mps()).maximize


def test_the_objective_row_has_the_negative_of_its_constant():
    assert read(mps(rest=" rhs cost 4")).constant == -4


@pytest.mark.parametrize(
    ("marked", "bound", "expected", "note"),
    [
        (True, "", (0, 1, True), "0 or 1"),
        (True, "LO b x 2", (2, None, True), ""),
        (False, "UP b x -2", (0, -2, False), "stays 0"),
        (False, "BV b x", (0, 1, True), ""),
        (False, "MI b x", (None, None, False), ""),
        (True, "PL b x", (0, None, True), ""),
        (False, "FR b x", (None, None, False), ""),
        (False, "FX b x 1.5", (Q(3, 2), Q(3, 2), False), ""),
        (False, "LI b x -1", (-1, None, True), ""),
        (False, "UI b x 1.0D3", (0, 1000, True), ""),
        (False, "UP b x 1e30", (0, None, False), "no bound"),
        (False, "UP b x 1\n UP b x 2", (0, 2, False), "given twice"),
        (False, "LO b x 1\n UP other x 2", (1, 2, False), "several sets"),
    ],
)
def test_bounds(marked, bound, expected, note):
    problem = read(mps(rest=f"BOUNDS\n {bound}", marked=marked))
    assert problem.variables == (Variable("x", Q(2), *expected),) and note in " ".join(problem.notes)


@pytest.mark.parametrize(
    ("kind", "width", "limits"),
    [
        ("L", 4, (6, 10)),
        ("L", -4, (6, 10)),
        ("G", 4, (10, 14)),
        ("G", -4, (10, 14)),
        ("E", 4, (10, 14)),
        ("E", -4, (6, 10)),
    ],
)
def test_ranges(kind, width, limits):
    assert read(mps(kind=kind, rest=f"RANGES\n rng r {width}")).rows == (Row("r", (Q(3),), *limits),)


def test_further_n_rows_and_repeated_entries_are_noted():
    assert read(mps(kind="N")).rows == () and "left out" in " ".join(read(mps(kind="N")).notes)
    problem = read(mps(columns=" x r 1\n x r 2"))
    assert problem.rows[0].coefficients == (3,) and "added up" in " ".join(problem.notes)


def test_fixed_format():
    problem = read(
        "* a comment\nNAME          FIXED\nROWS\n N  COST\n L  MY ROW\nCOLUMNS\n"
        "    MY COL    COST               1.0\n"
        "              MY ROW           1.0D3   $ a comment\n"
        "    RHS       MY ROW               2\n"
        "RHS\n              MY ROW               5\nENDATA\n"
    )
    assert problem.variables == (Variable("MY COL", Q(1)), Variable("RHS"))
    assert problem.rows == (Row("MY ROW", (Q(1000), Q(2)), upper=Q(5)),)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (mps(columns=" x cots 2"), 6, "“cots” is not in ROWS"),
        (mps(rest="BOUNDS\n UP b z 1"), 10, "“z” is not in COLUMNS"),
        (mps(rest=" rhs r 11"), 9, "twice"),
        (mps(rest="BOUNDS\n SC b x 1"), 10, "Semi-continuous"),
        (mps(rest="QUADOBJ\n x x 1"), 10, "Quadratic"),
        (mps(rest="SOS\n S1 SOS s 1"), 10, "SOS"),
        (mps(rest="INDICATORS\n IF r x 1"), 10, "Indicator"),
        (mps().replace("ENDATA", ""), 8, "ENDATA"),
    ],
)
def test_a_refusal_names_its_line(text, line, cause):
    with pytest.raises(InputError) as caught:
        read(text)
    assert caught.value.line == line and cause in caught.value.cause and caught.value.fix


@pytest.mark.parametrize(
    ("end", "note"),
    [
        ("BOUNDS\n FR bnd x 7", "takes no number, so “7” is left out"),
        ("RANGES\n rng cost 7", "A range on the objective is left out: cost"),
        (" X cost 2", "“x” and “X” differ only in case"),
    ],
)
def test_what_has_no_effect_or_may_be_a_typo_is_noted(end, note):
    assert note in read(f"NAME\nROWS\n N cost\nCOLUMNS\n x cost 1\n{end}\nENDATA").notes[0]


@pytest.mark.parametrize(
    ("sense", "cause"), [("MAX\n MIN", "both MAX and MIN"), ("\n MAX MIN", "“MIN” has no meaning")]
)
def test_a_second_sense_is_refused(sense, cause):
    with pytest.raises(InputError, match=f"Line 3: .*{cause}"):
        read(f"NAME\nOBJSENSE {sense}\nROWS\n N cost\nCOLUMNS\n x cost 1\nENDATA")


SMALL = "NAME\nROWS\n N cost\n L wood\nCOLUMNS\n x cost 1 wood 2\nRHS\n rhs wood 4\nBOUNDS\n UP bnd x 3\nENDATA\n"


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("ENDATA", "ENDATA\nBOUNDS", 12, "“BOUNDS” comes after ENDATA"),
        ("NAME", "NAME\n junk", 2, "Expected a section"),
        ("NAME", "NAME\nOBJNAME wood", 1, "which is no N row"),
        (" L wood", " L wood\n G wood", 5, "defined twice"),
        (" x cost 1 wood 2", " x", 6, "is not an entry"),
        (" x cost 1 wood 2", " x cost 1 wood", 6, "A number is missing"),
        (" x cost 1 wood 2", " cost 1", 6, "The column's name is missing"),
        ("cost 1", "cost one", 6, "“one” is not a number"),
        ("cost 1 wood 2", "cost 1e100 cost 1e-100", 6, "works out to more than the limit"),
        ("COLUMNS", "COLUMNS\n m 'MARKER' 'SOSORG'", 6, "SOS constraints"),
        ("COLUMNS", "COLUMNS\n m 'MARKER' 'INTS'", 6, "is not a marker"),
        ("wood 4", "cost inf", 8, "works out to more than the limit"),
        ("UP bnd", "XX bnd", 10, "is not a bound"),
        ("x 3", "x", 10, "The bound's number is missing"),
    ],
)
def test_a_faulty_line_is_named(old, new, line, cause):
    with pytest.raises(InputError) as caught:
        read(SMALL.replace(old, new))
    assert caught.value.line == line and cause in caught.value.cause


def test_a_number_that_runs_over_its_fixed_field_is_not_cut_in_two():
    text = "NAME\nROWS\n N  my cost\nCOLUMNS\n    x         my cost   1234567890123456\nENDATA"
    with pytest.raises(InputError, match="Line 5: This line fits neither"):
        read(text)
