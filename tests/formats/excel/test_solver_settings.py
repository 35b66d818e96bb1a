"""Solver's hidden names."""

import pytest
from workbooks import define, new_book, saved, set_solver, solver_file

from parambb import solve
from parambb.formats import read
from parambb.model import InputError, Q

TABLE = """
           | x       | y
    Plan
    Profit | =3*B2+C2
    Wood   | =B2+C2  | 4
    Hours  | =B2-C2  | 1
    Fixed  | 2       | none
"""


def model(*constraints, goal="max B3", variables="B2:C2", **settings):
    return read(solver_file(TABLE, goal, variables, *constraints, **settings))


def bounds(problem):
    return [(variable.lower, variable.upper) for variable in problem.variables]


@pytest.mark.parametrize(
    ("side", "limits"),
    [
        ("2.5", [Q(5, 2)] * 2),
        ('"7"', [7, 7]),
        ("=-1", [-1, -1]),
        ("C4", [4, 4]),
        ("C4:C5", [4, 1]),
        ("C4:C5/2", [2, 0.5]),
    ],
)
def test_right_hand_sides(side, limits):
    assert [(row.lower, row.upper) for row in model(f"B4:B5 <= {side}").rows] == [(None, limit) for limit in limits]


def test_a_cell_in_two_constraints_gives_two_rows():
    rows = model("B4 >= 1", "B4:B5 = 3").rows
    assert [(row.lower, row.upper) for row in rows] == [(1, None), (3, 3), (3, 3)]
    assert len({row.name for row in rows}) == 3


def test_a_stated_lower_bound_takes_the_place_of_zero():
    assert bounds(model("B2 >= -3", "B2:C2 <= 5", "C2 <= 9")) == [(-3, 5), (0, 5)]
    assert bounds(model("B2 = -3", "C2 bin", neg=2)) == [(-3, -3), (0, 1)]
    assert "stays 0" in model("B2 <= -3").notes[0]


@pytest.mark.parametrize(
    ("neg", "lower", "note"), [(2, None, "so y may be negative"), (None, 0, "≥ 0 is assumed for y")]
)
def test_the_sign_of_a_variable_without_a_bound(neg, lower, note):
    problem = model("B2 >= 1", neg=neg)
    assert bounds(problem) == [(1, None), (lower, None)] and note in problem.notes[0]


def test_a_target_value():
    problem = model("B4 <= 4", "B2:C2 int", goal="value B3", val=7)
    assert solve(problem).objective == 7 and "the value 7" in problem.notes[0]
    assert solve(model("B4 <= 4", "B2:C2 int", goal="value B3", val=11)).status == "infeasible"


@pytest.mark.parametrize(
    ("constraints", "settings", "count", "note"),
    [
        (["B4 <= 4", "B5 <= #REF!"], {"num": 1}, 1, "are left out: B5."),
        (["B4 <= 4", "B5 <= 1"], {"num": None}, 2, "all stored ones do"),
        (["B4:B5 <= D4:D5"], {}, 2, "counts as 0: D4 and D5."),
        (["B4:B6 <= 2"], {}, 2, "depends on no variable is left out, if it holds: B6."),
        (["B6 >= 2", "B6 = 2"], {}, 0, "if it holds: B6."),
        (["B6 <= 1", "B6 >= 3", "B6 = 1"], {}, 3, "if it holds: B6."),
        (["B2 int"], {"rlx": 1}, 0, "but here they count"),
        ([], {"opt": None}, 0, "no objective cell"),
        ([], {"typ": None}, 0, "default is max"),
        ([], {"goal": "min B4", "variables": "D2"}, 0, "B4 does not depend on the variables"),
    ],
)
def test_an_assumption_is_noted(constraints, settings, count, note):
    problem = model(*constraints, **settings)
    assert len(problem.rows) == count and note in " ".join(problem.notes)


@pytest.mark.parametrize(
    ("constraints", "settings", "cell", "cause"),
    [
        (["B4 int"], {}, "B4", "no variable cell"),
        (["B2:C2 dif"], {}, "B2", "“All different”"),
        (["B4 <= C6"], {}, "C6", "“none” is not a number"),
        (["A4 <= 1"], {}, "A4", "“Wood” is not a number"),
        (["B4:B5 <= C4:C6"], {}, "B2", "constraint 1 cannot be used. Its right-hand side has not the shape of B4:B5"),
        (["B4 <= Model!#REF!"], {}, "B2", "constraint 1 cannot be used. This holds the error"),
        (["5 <= B4"], {}, "B2", "“5” is not a range"),
        (["B4 <= 1"], {"num": 2}, "B2", "constraint 2 cannot be used. The workbook does not hold it"),
        (["B4 <= 1"], {"rel1": 7}, "B2", "“7” is not one of its choices"),
        ([], {"typ": 1.5}, "B2", "max or min cannot be used"),
        ([], {"goal": "max B6"}, "B6", "holds no formula"),
        ([], {"goal": "max B3:B4"}, "B3", "more than one cell"),
        ([], {"variables": "E1:E201"}, "E1", "201 variables"),
        ([], {"variables": "E1:Z99999"}, "E1", "2199978 variables"),
        (["E1:E201 >= B2"], {}, "E201", "201 rows"),
        (["E1:Z99999 >= 0"], {}, "E1", "more than 10000 cells"),
    ],
)
def test_a_refusal(constraints, settings, cell, cause):
    with pytest.raises(InputError) as caught:
        model(*constraints, **settings)
    assert caught.value.cell == cell and cause in caught.value.cause and caught.value.fix


@pytest.mark.slow
def test_200_variables_and_200_rows():
    problem = model("E1:E200 >= B4", variables="B2:C2,F1:F198,B2")
    assert (len(problem.variables), len(problem.rows)) == (200, 200)


def test_the_objective_may_be_a_variable_or_a_merged_cell():
    assert model(goal="min C2").costs == (0, 1)
    book = new_book(TABLE, merged=["B3:C3"])
    set_solver(book["Model"], "min B3:C3", "B2,C2")
    assert [(v.name, v.cost) for v in read(saved(book)).variables] == [("x", 3), ("y", 1)]


def test_of_several_models_the_one_in_front_is_read():
    book = new_book(TABLE, Other=TABLE)
    set_solver(book["Model"], "max B3", "B2:C2")
    set_solver(book["Other"], "min B3", "B2:C2")
    for front, is_max in (0, True), (1, False):
        book.active = front
        problem = read(saved(book))
        assert problem.maximize == is_max and f"“{book.active.title}” is read" in problem.notes[0]


def test_names_that_belong_to_the_whole_workbook():
    book = new_book("Read me", "Notes", Plan=TABLE)
    set_solver(book["Plan"], "max B3", "B2:C2", "B4:B5 <= C4:C5", owner=book)
    assert read(saved(book)) == model("B4:B5 <= C4:C5")


def test_a_table_is_read_where_solvers_variable_cells_were_deleted():
    assert read(solver_file("|x\nmin|2", "max B9", "Model!#REF!")).costs == (2,)


def test_a_broken_print_range_does_not_matter():
    book = new_book(TABLE)
    set_solver(book["Model"], "max B3", "B2:C2")
    define(book["Model"], "Model", **{"_xlnm.Print_Titles": "#N/A"})
    assert read(saved(book)) == model()
