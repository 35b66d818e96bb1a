"""Tables, and the many ways in which one problem gets saved."""

import io
import re

import openpyxl
import pytest

from parambb.formats import editable_text, read, to_cells, write_lp
from parambb.model import InputError, Problem, Q, Row, Variable

PROBLEM = Problem(
    (Variable("café", Q(5, 2), Q(0), Q(4), True), Variable("y", Q(1, 10))),
    (Row("wood", (Q(1), Q(2)), upper=Q(7)), Row("paint", (Q(0), Q(-3)), lower=Q(-6))),
    maximize=True,
)
TABLE = ",café,y,,\nmax,2.5,0.1,,\nwood,1,2,<=,7\npaint,,-3,>=,-6\ntype,integer,continuous,,\nupper,4,,,\n"
TEXTS = {
    "typed": "max 2.5café + 0.1y\ns.t.\nwood: café + 2y <= 7\npaint: -3y >= -6\ncafé <= 4\ncafé integer\n",
    "lp": "max\n 2.5 café + 0.1 y\nsubject to\n wood: café + 2 y <= 7\n paint: -3 y >= -6\n"
    "bounds\n café <= 4\ngeneral\n café\nend\n",
    "commas": TABLE,
    "tabs": TABLE.replace(",", "\t"),
    "semicolons": TABLE.replace(",", ";"),
    "decimal commas": TABLE.replace(",", ";").replace(".", ","),
    "quoted decimal commas": re.sub(r"(\d)\.(\d)", r'"\1,\2"', TABLE),
    "spaced": TABLE.replace(",", " , "),
    "markdown": "".join(f"| {line.replace(',', ' | ')} |\n" for line in TABLE.splitlines()).replace(
        "| max", "|:---|---:|---|---|---|\n| max"
    ),
    "remarks": TABLE.replace("<=,7", "<=,7,in tonnes").replace(">=,-6", ">=,-6,(checked)"),
}
KEYWORDS = re.compile(r"\b(?:max|s\.t|subject to|bounds|general|end|integer|continuous|type|upper)\b")


@pytest.mark.parametrize("form", TEXTS)
def test_encodings_line_ends_and_letter_case_change_nothing(form):
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
        for end in ("\n", "\r\n", "\r", "\n\n"):
            for case in (str.lower, str.upper, str.title):
                for space in (" ", "\xa0"):
                    text = KEYWORDS.sub(lambda found, case=case: case(found[0]), TEXTS[form])
                    data = text.replace("\n", end).replace(" ", space).encode(encoding)
                    assert read(data) == PROBLEM, data


@pytest.mark.parametrize(
    ("encoding", "name"), [("cp1252", "café"), ("cp1251", "стол"), ("gbk", "椅子"), ("cp949", "의자")]
)
def test_a_code_page_keeps_the_numbers_and_is_noted_with_its_mend(encoding, name):
    problem = read(TABLE.replace("café", name).encode(encoding))
    assert problem.rows == PROBLEM.rows
    assert "Windows-1252" in problem.notes[0] and "save it as UTF-8" in problem.notes[0]


@pytest.mark.parametrize("encoding", ["gbk", "cp949", "mac_roman"])
def test_a_sign_garbled_by_a_code_page_is_traced_to_it(encoding):
    with pytest.raises(InputError, match=r"Line 2: .* save it as UTF-8"):
        read("max x + y\nx + y ≤ 4".encode(encoding))


def test_a_joiner_is_kept_within_an_emoji_and_nowhere_else():
    cook = "👩\u200d🍳"
    problem = read(TABLE.replace("wood", f"\u200d{cook}\u200d").replace("paint", "pa\u200dint"))
    assert [row.name for row in problem.rows] == [cook, "paint"]
    assert to_cells(problem)[2][0] == cook and read(write_lp(problem)) == problem


@pytest.mark.parametrize(
    ("typed", "decimal"), [("6.000", "6"), ("2.100", "2,1"), ("1.125", "1,1250"), ("1,125", "1.1250")]
)
def test_both_mends_of_a_doubtful_number_are_accepted(typed, decimal):
    table = ";x;;\nmax;1;;\n;1;<=;{}"
    whole = re.sub("[.,]", "", typed)
    with pytest.raises(InputError, match=f"Write {whole} or {decimal}, whichever"):
        read(table.format(typed))
    assert [read(table.format(text)).rows[0].upper for text in (whole, decimal)] == [int(whole), Q(int(whole), 1000)]


def test_a_damaged_byte_does_not_garble_the_rest():
    with pytest.raises(InputError, match="Line 3: The file is damaged"):
        read("max café\ncafé ≤ 3\n# ".encode() + b"\xe9")


def test_a_title_becomes_the_comment():
    problem = read("Maximum profit;;;;\n;;;;\n" + TEXTS["decimal commas"])
    assert (problem.comment, problem.variables, problem.rows) == ("Maximum profit", PROBLEM.variables, PROBLEM.rows)


@pytest.mark.parametrize(("text", "value"), [("1.125", Q(9, 8)), ("７", 7), ("2/3", Q(2, 3)), ("inf", None)])
def test_numbers_in_cells(text, value):
    assert read(TEXTS["semicolons"].replace("7", text)).rows[0].upper == value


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
        (TABLE.replace("7", ""), "E3", "missing"),
        (TABLE.replace("7", "7,5"), "F3", "outside"),
        (TABLE.replace("7", "02-Mar"), "E3", "date"),
        (TABLE.replace("7", '"7,000"'), "E3", "could be 7000"),
        (TABLE.replace("7", "-inf"), "E3", "No value meets"),
        (TEXTS["semicolons"].replace("7", "7.000"), "E3", "could be 7000"),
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
        (",x,Total,,\nmax,1,0,,\nwood,2,0,<=,7", "C1", "column of totals"),
    ],
)
def test_a_refusal_names_its_cell(text, cell, cause):
    with pytest.raises(InputError) as caught:
        read(text)
    assert caught.value.cell == cell and cause in caught.value.cause and caught.value.mend


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (",x,Hours used,,\nmax,1,3,,\nwood,2,6,<=,7", "“Hours used” is read as a variable"),
        (TABLE.replace("wood", "Resources,,,,\nwood"), "skipped: Resources."),
        (TABLE.replace("type", "Which are integer?,,,,\ntype"), "skipped: Which are integer?"),
        (TABLE.replace("upper,4", "upper,-4"), "The lower bound of café stays 0"),
    ],
)
def test_a_reading_that_may_surprise_is_noted(text, note):
    assert note in " ".join(read(text).notes)
