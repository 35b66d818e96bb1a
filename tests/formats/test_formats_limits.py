"""Each limit, from both sides."""

import io
import zipfile

import pytest

from parambb.formats import read, read_cells, read_number, to_cells, write_csv, write_lp, write_text
from parambb.model import InputError, Problem, Q, Row, Variable


def write_mps(problem):
    rows = "".join(f" L {row.name}\n" for row in problem.rows)
    columns = "".join(f" {v.name} z 1\n" for v in problem.variables)
    return f"NAME\nROWS\n N z\n{rows}COLUMNS\n{columns}ENDATA"


def sized(variables, rows):
    row = (Q(2),) + (Q(0),) * (variables - 1)
    return Problem(
        tuple(Variable(f"x{j}", Q(1)) for j in range(variables)),
        tuple(Row(f"r{i}", row, upper=Q(i + 1)) for i in range(rows)),
    )


def typed(problem):
    rows = "".join(f"\n2x0 <= {row.upper}" for row in problem.rows)
    return "min " + " + ".join(v.name for v in problem.variables) + rows


@pytest.mark.parametrize("write", [typed, write_lp, write_mps, lambda problem: write_csv(to_cells(problem))])
@pytest.mark.slow
def test_200_variables_and_200_rows(write):
    problem = read(write(sized(200, 200)))
    assert (len(problem.variables), len(problem.rows)) == (200, 200)
    with pytest.raises(InputError, match="201 variables; the limit is 200"):
        read(write(sized(201, 1)))
    with pytest.raises(InputError, match="201 rows; the limit is 200"):
        read(write(sized(1, 201)))


@pytest.mark.slow
def test_the_largest_problem_can_be_edited():
    assert read(write_text(sized(200, 200))) == sized(200, 200)


@pytest.mark.slow
def test_one_megabyte():
    text = "max x #".ljust(1_000_000, "a")
    assert read(text).maximize and read(text.encode()).maximize
    for data in (text + "a", text.encode() + b"a", text[:-1] + "é", "max " + "½" * 400_000):
        with pytest.raises(InputError, match="1 MB"):
            read(data)
    with pytest.raises(InputError, match="1 MB"):
        read_cells([[text, "a"]])


@pytest.mark.slow
def test_one_megabyte_once_unpacked():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 1_000_001)
    with pytest.raises(InputError, match=r"once unpacked.*1 MB"):
        read(data.getvalue(), "big.xlsx")


def test_100_digits_and_an_exponent_of_100():
    assert [read_number(text) for text in ("9" * 100, "1e100", "1e-100")] == [10**100 - 1, 10**100, Q(1, 10**100)]
    for number in ("9" * 101, "0." + "1" * 101, "1e101", "1e-101", "1e" + "9" * 5000):
        for text in (f"max {number} x", f"Maximize\n {number} x\nEnd", f",x\nmax,{number}"):
            with pytest.raises(InputError, match="100 digits"):
                read(text)
    with pytest.raises(InputError, match="works out to more than the limit"):
        read("max " + "1e100*" * 50 + "x")


def test_brackets_20_deep():
    assert read("max " + "2(" * 20 + "x" + ")" * 20).variables[0].cost == 2**20
    with pytest.raises(InputError, match="Line 1: Brackets are more than 20 deep"):
        read("max " + "(" * 21 + "x" + ")" * 21)
