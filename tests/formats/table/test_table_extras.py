"""Totals, units and merged cells: what a table holds besides the problem."""

import pytest
from workbooks import new_book, saved, saved_value

from parambb.formats import editable_text, read
from parambb.model import InputError, Q

HEAD = ",chairs,tables,,\n"
BODY = "max,7,4,,\ncutting,3,2,<=,14\nsanding,5,2,<=,19\n"
TYPES = "type,integer,integer,,\n"
WORKSHOP = read(HEAD + BODY + TYPES)


def with_column(heading, cost, cutting, sanding, end=TYPES):
    return (
        f",chairs,tables,{heading},,\nmax,7,4,{cost},,\ncutting,3,2,{cutting},<=,14\nsanding,5,2,{sanding},<=,19\n{end}"
    )


def notes(problem):
    return " ".join(problem.notes)


@pytest.mark.parametrize(
    "column",
    [
        *((heading, 30, 14, 18) for heading in ["Total", "So far", "Σ", "Ist-Wert", "Đã dùng", ""]),
        ("Now", 0, 0, 0),
        ("Now", "", 0, 0),
        ("Now", "", 14, 18),
        ("Now", "", 5, 7),
        ("Now", 15, 7, 9),
        ("Now", "$30", 14, 18),
        ("Now", "=B2*B9", "=B3*B9", "=B4*B9"),
        ("LHS", "", "", ""),
        ("Total used", 99, 1, 1),
        ("Hours used", 30.5, 14, 19),
        ("Consumed", 24.67, 11, 16.33),
    ],
    ids=str,
)
def test_a_column_of_totals_is_left_out(column):
    problem = read(with_column(*column))
    assert problem == WORKSHOP and f"{f'“{column[0]}”' if column[0] else 'Column D'} holds totals" in notes(problem)


@pytest.mark.parametrize(
    ("column", "is_doubted"),
    [
        (("stools", 2, 1, 1.5), False),
        (("stools", 7, 3, 5), True),  # the same as chairs
        (("stools", 5.5, 2.5, 3.5), True),  # half of each, which is no plan in whole numbers
        (("stools", 10, 4, 8), False),  # two chairs less a table
        (("spare", "", 1, ""), False),
        (("sets", "", 7, 9), True),  # a chair and two tables, far below the limits
        (("y", 30, 14, 18), False),
        (("Used chairs", 2, 1, 1.5), False),
        (("Hours used", 2, 1, 1.5), True),
        (("Total", 30, 14, 18, "type,integer,integer,continuous"), False),
        (("Total", 30, 14, 18, "upper,,,1"), False),
        (("stools", "", 14, 18, ""), False),
    ],
    ids=str,
)
def test_a_variable_is_not_taken_for_totals(column, is_doubted):
    problem = read(with_column(*column))
    assert problem.variables[2].name == column[0]
    assert ("if it is a column of totals, delete it" in notes(problem)) == is_doubted


def test_a_name_like_the_others_is_a_variable():
    table = with_column("Mix C", 30, 14, 18).replace("chairs", "Mix A").replace("tables", "Mix B")
    assert len(read(table).variables) == 3


@pytest.mark.parametrize(
    "table",
    [
        with_column("Now", 30, 14, 18).replace("max", "Make,2,4,,,\nmax"),
        with_column("Now", 30.5, 14, 19, TYPES + "Solution,2.5,3.25"),
        with_column("", 30, 14, 18).replace("cutting", ",,,Used,,Available\ncutting"),
        with_column("Used,Slack", "30,", "14,0", "18,1"),
        ",chairs,tables,,,Used,Slack\nmax,7,4,,,30\ncutting,3,2,<=,14,14,0\nsanding,5,2,<=,19,18,1\n" + TYPES,
        ",Total,chairs,tables,,\nmax,30,7,4,,\ncutting,14,3,2,<=,14\nsanding,18,5,2,<=,19\ntype,,int,int",
    ],
)
def test_totals_in_other_places(table):
    problem = read(table)
    assert problem == WORKSHOP and "holds totals" in notes(problem)


def test_totals_of_a_knapsack_which_has_fewer_rows_than_items():
    table = ",tent,stove,rope,lamp,Packed,,\nmax,8,11,6,4,{},,\nkg,5,7,4,3,{},<=,14\ntype,bin,bin,bin,bin"
    assert [len(read(table.format(*totals)).variables) for totals in [(21, 14), (22, 14), (9, 5)]] == [4, 5, 5]


@pytest.mark.parametrize(
    ("table", "cell", "cause"),
    [
        (with_column("Total", 1, -1, 0), "D1", "its numbers are not totals"),
        (with_column("Total", 1, 1, ""), "D1", "its numbers are not totals"),
        (with_column("Used", 2, 1, 1.5), "D1", "its numbers are not totals"),
        (with_column("", 2, 1, 1.5), "D1", "no name"),
        (with_column("Total", "", 14, 18).replace("4,,,", "4,,,30"), "F2", "the objective's total, or a constant"),
        (with_column("Total", 30, 14, 18, "Demand,2,4"), "E5", "relation is missing"),
        (with_column("Total", 30, 14, 18, "Solution,1,1"), "E5", "relation is missing"),
        (",chairs,tables,,,Slack\nmax,7,4\ncutting,3,2,<=,14,9", "F3", "outside"),
        (HEAD + ",(integer),(binary),,\n" + BODY, "B2", "not in a row of types"),
        (HEAD + ",(enteros),(ganzzahlig),,\n" + BODY, "B2", "not in a row of types"),
        (HEAD + ",whole units,whole units,,\n" + BODY, "B2", "not in a row of types"),
        (HEAD + BODY + "paint,two,three", "D5", "relation is missing"),
    ],
)
def test_what_could_be_read_two_ways_is_refused(table, cell, cause):
    with pytest.raises(InputError) as caught:
        read(table)
    assert caught.value.cell == cell and cause in caught.value.cause


@pytest.mark.parametrize(
    "units",
    [
        ",(pieces),(sets),,",
        ",[Stk],[Satz],,h",
        ",pieces,boxes,,",
        ",sets,sets,,",
        ",kg,,,",
        "Unit,sets,rolls,,",
        ",min,h",
        ",kg,t,,",
        ",m2,m3",
        ",sets/day,sets per week",
        ",1000 kg,$",
    ],
)
def test_a_row_of_units_is_left_out(units):
    problem = read(f"{HEAD}{units}\n{BODY}{TYPES}")
    assert problem == WORKSHOP and "Row 2 holds units" in notes(problem)


@pytest.mark.parametrize(
    "table",
    [
        HEAD + BODY + TYPES + "Units,sets,rolls",
        HEAD + BODY.replace("cutting", ",h/piece,h/piece,,hours\ncutting") + TYPES,
        with_column("Unit", "$", "hours", "sheets"),
        with_column("", "", "hours", "kg"),
    ],
)
def test_units_in_other_places(table):
    problem = read(table)
    assert problem == WORKSHOP and "holds units" in notes(problem)


def test_of_two_rows_of_names_the_lower_counts():
    problem = read(HEAD + ",x1,x2,,\n" + BODY)
    assert [v.name for v in problem.variables] == ["x1", "x2"] and "names are taken from row 2" in notes(problem)
    assert [v.name for v in read(",x1,x2,,\n" + HEAD + BODY).variables] == ["chairs", "tables"]
    assert read(",Products\n,bags\nmax,1").variables[0].name == "bags"
    assert read(",Products,,,\n" + HEAD + BODY + TYPES).variables == WORKSHOP.variables


def test_merged_cells_are_read_as_they_look():
    table = """
        Workshop
        Resource | Products |        |    | Limit
                 | chairs   | tables
        max      | 7        | 4
        wood     | 3        | 2      | <= | 14
                 | 5        |        |
        type     | integer
        upper    | 6
    """
    areas = ["A1:E1", "A2:A3", "B2:C2", "E2:E3", "A5:A6", "C5:C6", "D5:D6", "E5:E6", "B7:C7", "B8:C8"]
    data = saved(new_book(table, merged=areas))
    problem = read(data)
    assert [(v.name, v.upper, v.integer) for v in problem.variables] == [("chairs", 6, True), ("tables", 6, True)]
    assert [(row.coefficients, row.upper) for row in problem.rows] == [((3, 2), 14), ((5, 2), 14)]
    assert problem.comment.startswith("Workshop\n") and "A merged cell counts" in notes(problem)
    assert read(editable_text(data)) == problem


def test_cells_that_are_merged_only_to_be_larger():
    table = "|chairs||tables\nmax|7||4\ncutting|3||2|<=||14\n\nsanding|5||2|<=||19\ntype|integer"
    problem = read(saved(new_book(table, merged=["B1:C1", "B2:C2", "A3:A4", "B3:C4", "E3:F4", "B5:C5", "B6:D6"])))
    assert problem == WORKSHOP


def test_a_name_merged_over_the_row_of_units():
    table = "|chairs|tables\n||(kg)\nmax|7|4\ncutting|3|2|<=|14\nsanding|5|2|<=|19\ntype|int|int"
    assert read(saved(new_book(table, merged=["B1:B2"]))) == WORKSHOP


def test_a_column_of_formulas_that_add_up_their_rows():
    table = """
                | chairs | tables | Now
        Ours    | 2.5    | 1
        max     | 7      | 4      | =SUMPRODUCT(B3:C3,$B$2:$C$2)
        cutting | 3      | 2      | =SUMPRODUCT(B4:C4,$B$2:$C$2) | <= | 14
        sanding | 5      | 2      | =B5*B2+C5*C2                 | <= | 19
        type    | int    | int
    """
    problem = read(saved(new_book(table)))
    assert problem == WORKSHOP and "“Now” holds totals" in notes(problem) and "Row 2 holds the values" in notes(problem)


@pytest.mark.parametrize(("cost", "formula"), [("=B2+1", "=B3/2"), ("8", "=(B3+C3)*G1")])
def test_a_coefficient_may_be_a_formula(cost, formula):
    data = saved(
        new_book(f"|x|y|set\nmax|7|4|{cost}\n|3|2|{formula}|<=|14"),
        saved_value("D3", 1.5),
        *([saved_value("D2", 8)] if "=" in cost else []),
    )
    assert read(data).rows[0].coefficients == (3, 2, Q(3, 2))


def test_a_sheet_that_reaches_too_far():
    book = new_book("|x\nmax|1")
    book["Model"]["A20000"] = "far"
    with pytest.raises(InputError, match="Cell A20000: The sheet reaches far"):
        read(saved(book))
    wide = new_book("\n".join(["|".join("1" * 600), *"1" * 600]))
    with pytest.raises(InputError, match="Cell A1: The sheet reaches far"):
        read(saved(wide, ("</sheetData>", '</sheetData><mergeCells><mergeCell ref="A1:XFD999999"/></mergeCells>')))
