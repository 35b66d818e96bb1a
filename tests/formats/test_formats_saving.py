"""The many ways in which one problem gets saved."""

import re

import pytest

from parambb.formats import read, to_cells, write_lp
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
@pytest.mark.slow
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
