"""Tables in the plain layout."""

import io

import openpyxl
import pytest

from parambb.formats import editable_text, read
from parambb.model import InputError, Problem, Q, Row, Variable

PROBLEM = Problem(
    (Variable("café", Q(5, 2), Q(0), Q(4), True), Variable("y", Q(1, 10))),
    (Row("wood", (Q(1), Q(2)), upper=Q(7)), Row("paint", (Q(0), Q(-3)), lower=Q(-6))),
    maximize=True,
)
TABLE = ",café,y,,\nmax,2.5,0.1,,\nwood,1,2,<=,7\npaint,,-3,>=,-6\ntype,integer,continuous,,\nupper,4,,,\n"
SEMICOLONS = TABLE.replace(",", ";")


def test_a_title_becomes_the_comment():
    problem = read("Maximum profit;;;;\n;;;;\n" + SEMICOLONS.replace(".", ","))
    assert (problem.comment, problem.variables, problem.rows) == ("Maximum profit", PROBLEM.variables, PROBLEM.rows)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1.125", Q(9, 8)),
        ("７", 7),
        ("2/3", Q(2, 3)),
        ("15%", Q(3, 20)),
        ("-$7", -7),
        ("7,5 €", Q(15, 2)),
        ("inf", None),
    ],
)
def test_numbers_in_cells(text, value):
    assert read(SEMICOLONS.replace("7", text)).rows[0].upper == value


def workbook(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes come first"])
    sheet = book.create_sheet("Model")
    for row in rows:
        sheet.append(row)
    book.save(data)
    return data.getvalue()


def test_a_workbook():
    cells = [[float(c) if c[-1:].isdigit() else c or None for c in line.split(",")] for line in TABLE.splitlines()]
    data = workbook(cells)
    assert read(data) == read(editable_text(data, "a.xlsx")) == PROBLEM and "“Model”" in read(data).notes[0]
    with pytest.raises(InputError, match="damaged"):
        read(data[:-40])
    cells[2][2] = "=1+1"
    with pytest.raises(InputError, match="Cell C3: This formula"):
        read(workbook(cells))
    cells[2][2] = "two"
    with pytest.raises(InputError, match=r"Cell C3: .* “Model” is read"):
        read(workbook(cells))


@pytest.mark.parametrize(
    ("text", "cell", "cause"),
    [
        (TABLE.replace("7", "n/a"), "E3", "“n/a” is not a number"),
        (TABLE.replace("7", ""), "E3", "right-hand side is missing"),
        (",x" + "".join(f",x{j}" for j in range(200)) + "\nmax,1", "GT1", "201 variables"),
        (",x\nmax" + ",1" * 300 + "\nr" + ",1" * 300 + ",<=,1", "GT1", "300 variables"),
        (",x\nmax,1" + "\nr,1,<=,1" * 201, "A203", "201 rows"),
        (TABLE.replace("7", "7,5"), "F3", "outside"),
        (TABLE.replace("7", "02-Mar"), "E3", "date"),
        (TABLE.replace("7", '"7,000"'), "E3", "could be 7000"),
        (TABLE.replace("7", "-inf"), "E3", "No value meets"),
        (SEMICOLONS.replace("7", "7.000"), "E3", "could be 7000"),
        (";x;;\nmax;1;;\n;1;<=;1.125", "D3", "could be 1125"),
        (TABLE.replace("<=", "less"), "D3", "not a relation"),
        (TABLE.replace("integer", "intger"), "B5", "not a type"),
        (TABLE.replace(",y,", ",café,"), "C1", "Two columns"),
        (TABLE.replace("max", "profit"), "A2", "no objective"),
        (TABLE.replace("<=,7", "<=7,"), "D3", "in one cell"),
        (",x,limit\nmax,1,\nwood,2,<= 7", "C3", "in one cell"),
        (",x,rhs,sign\nmax,1,,\nwood,2,7,<=", "D3", "Nothing follows the relation"),
        (",sign,rhs,x\nmax,,,1\nwood,<=,7,2", "D1", "right of the relations"),
        ("x,y,,,\n1,1,,,max\n2,3,<=,7,wood", "E2", "not the first cell"),
        (",x,,\nmax,1,,\nwood,2,<=,7\nall integer,,,", "A4", "not a row of types"),
        (TABLE.replace("<=,7", "<=,7,all integer").replace("type,integer,continuous,,\n", ""), "F3", "row of types"),
        (TABLE.replace("wood,1,2", "wood,1,2,3") + "more,1,1,<=,2", "D3", "same column"),
        (TABLE.replace("<=,7", "between,7"), "E3", "not a range"),
        (TABLE.replace(",y,", ",2,"), "C1", "where a name belongs"),
        (TABLE.replace(",y,", ",,"), "C1", "no name"),
        (TABLE.partition("\n")[2], "B1", "names are missing"),
        (TABLE + "upper,5,,,", "A7", "a second row"),
        (TABLE.replace("continuous", "free") + "lower,,1,,", "C7", "free, but has a lower bound"),
    ],
    ids=lambda text: text[-40:],
)
def test_a_refusal_names_its_cell(text, cell, cause):
    with pytest.raises(InputError) as caught:
        read(text)
    assert caught.value.cell == cell and cause in caught.value.cause and caught.value.fix


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (TABLE.replace("<=,7", "<=,7,in tonnes"), "are skipped: “in tonnes”."),
        (TABLE.replace(",y,,", ",y,Sign,Stock"), "is left out: “Stock”."),
        (TABLE.replace("2.5", "$2.5"), "Money signs are left out."),
        (TABLE.replace("wood", "Resources,,,,\nwood"), "skipped: Resources."),
        (TABLE.replace("type", "Which are integer?,,,,\ntype"), "skipped: Which are integer?"),
        (TABLE.replace("upper,4", "upper,-4"), "The lower bound of café stays 0"),
    ],
)
def test_a_reading_that_may_surprise_is_noted(text, note):
    assert note in " ".join(read(text).notes)


def test_a_quotation_mark_that_swallows_the_next_rows():
    with pytest.raises(InputError, match="Line 3: A cell that starts here runs on"):
        read(TABLE.replace("wood,1", 'wood,"1'), "a.csv")


@pytest.mark.slow
def test_a_table_with_endless_remarks():
    with pytest.raises(InputError, match="more than 10000 rows"):
        read(TABLE + "remark\n" * 10_000)
