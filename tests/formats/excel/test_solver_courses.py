"""Solver workbooks as courses lay them out. Each optimum is found by enumeration."""

from itertools import permutations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table
from workbooks import define, new_book, saved, set_solver, solver_file

from parambb import solve
from parambb.formats import editable_text, read, recognise
from parambb.model import Q


def names(items):
    return [item.name for item in items]


def test_product_mix_with_named_ranges_and_the_plan_at_the_bottom():
    book = new_book("""
        Glass works
        |             | Doors | Windows
        | Unit profit | 3     | 5
        |             |       |         | Hours                        |    | Hours
        |             | Hours per unit || Used                         |    | Available
        | Plant 1     | 1     | 0       | =SUMPRODUCT(C6:D6,Produced)  | <= | 4
        | Plant 2     |       | 2       | =SUMPRODUCT(C7:D7,Produced)  | <= | 11
        | Plant 3     | 3     | 2       | =SUMPRODUCT(C8:D8,produced)  | <= | 18
        | Produced    | 2     | 6       |                              | Total profit | =SUMPRODUCT(Profit,Produced)
    """)
    define(book, "Model", Produced="C9:D9", Profit="C3:D3", Used="E6:E8", Available="G6:G8", Total="G9")
    set_solver(book["Model"], "max Total", "Produced", "Used <= Available", "Produced int entero")
    data = saved(book)
    problem = read(data)
    points = [(d, w) for d in range(5) for w in range(6) if 3 * d + 2 * w <= 18]
    assert solve(problem).objective == max(3 * d + 5 * w for d, w in points)
    assert (names(problem.variables), problem.objective_name) == (["Doors", "Windows"], "Total profit")
    assert names(problem.rows) == ["Plant 1", "Plant 2", "Plant 3"] and not problem.notes
    assert read(editable_text(data)) == problem and recognise(data).name == "Excel Solver workbook"


def test_transport_with_its_costs_on_another_sheet():
    plan = """
               | Hull         | York         | Bath         | Sent         | Supply
        Leeds  |              |              |              | =SUM(B2:D2)  | 4
        Derby  |              |              |              | =SUM(B3:D3)  | 5
        Got    | =SUM(B2:B3)  | =SUM(C2:C3)  | =D2+D3
        Cost   | =SUMPRODUCT(B2:D3,Data!A1:C2)
    """
    book = new_book(plan, "Ann's plan", Data="4|6|9|2\n5|3|8|3\n|||3")
    set_solver(book.worksheets[0], "min B5", "B2:D3", "E2:E3 <= F2:F3", "B4:D4 = Data!D1:D3")
    problem = read(saved(book))
    plans = [(a, b, c) for a, b, c in product(range(3), range(4), range(4)) if 3 <= a + b + c <= 4]
    costs = (4 * a + 6 * b + 9 * c + 5 * (2 - a) + 3 * (3 - b) + 8 * (3 - c) for a, b, c in plans)
    assert solve(problem).objective == min(costs)
    assert names(problem.variables)[2:4] == ["Leeds_Bath", "Derby_Hull"]
    assert names(problem.rows) == ["Leeds", "Derby", "Hull", "York", "Bath"]


def test_assignment_with_numbered_tasks_and_shared_formulas():
    table = """
            | 1 | 2 | 3
        Ann | 9 | 2 | 7
        Bob | 6 | 4 | 3
        Cy  | 5 | 8 | 1
            | 1 | 2 | 3
        Ann |   |   |   | =SUM($B6:$D6)
        Bob |   |   |   | =1
        Cy  |   |   |   | =1
            | =SUM(B$6:B$8) | =2 | =2 | =SUMPRODUCT(B2:D4,B6:D8)
    """
    book = new_book(table)
    set_solver(book["Model"], "min E9", "B6:D8", "E6:E8 = 1", "B9:D9 = 1", "B6:D8 bin binär")
    shared = [
        (r"<f>SUM\(\$B6", '<f t="shared" ref="E6:E8" si="1">SUM($B6'),
        (r"<f>(\d)</f>", r'<f t="shared" si="\1"/>'),
    ]
    problem = read(saved(book, *shared, (r"<f>SUM\(B", '<f t="shared" ref="B9:D9" si="2">SUM(B')))
    costs = [[9, 2, 7], [6, 4, 3], [5, 8, 1]]
    assert solve(problem).objective == min(sum(map(list.__getitem__, costs, p)) for p in permutations(range(3)))
    assert names(problem.variables)[:2] == ["Ann_1", "Ann_2"] and {v.upper for v in problem.variables} == {1}


def test_knapsack_in_one_of_excels_tables():
    book = new_book("""
        Item  | Take | Value | Weight | Load
        Tent  | 0    | 8     | 5      | =Kit[[#This Row],[Take]]*Kit[[#This Row],[Weight]]
        Stove | 0    | 11    | 7      | =Kit[[#This Row],[Take]]*Kit[[#This Row],[Weight]]
        Rope  | 0    | 6     | 4      | =Kit[[#This Row],[Take]]*Kit[[#This Row],[Weight]]
        Worth | =SUMPRODUCT(Kit[Take],Kit[Value])
        Load  | =SUM(E:E)
    """)
    book["Model"].add_table(Table(displayName="Kit", ref="A1:E4"))
    set_solver(book["Model"], "max B5", "B2:B4", "B6 <= 11", "B2:B4 bin")
    picks = [(a, b, c) for a, b, c in product((0, 1), repeat=3) if 5 * a + 7 * b + 4 * c <= 11]
    assert solve(read(saved(book))).objective == max(8 * a + 11 * b + 6 * c for a, b, c in picks)


def test_fixed_charges_with_two_areas_and_variables_on_the_right():
    book = new_book("""
               | Shirts    | Shorts
        Margin | 6         | 4
        Rent   | 20        | 5
        Cloth  | 4         | 3         | =SUMPRODUCT(B4:C4,B5:C5) | 26
        Make   |           |
        Cap    | =Big*Open | =Big*Open
        Open   |           |
        Profit | =SUMPRODUCT(B2:C2,B5:C5)-SUMPRODUCT(B3:C3,Open)
    """)
    define(book["Model"], "Model", Open="B7:C7", Big="10")
    set_solver(book["Model"], "max B8", "B5:C5,B7:C7", "B5:C5 <= B6:C6", "D4 <= E4", "Open bin", "B5:C5 int")
    problem = read(saved(book))
    plans = [(a, b) for a in range(11) for b in range(11) if 4 * a + 3 * b <= 26]
    assert solve(problem).objective == max(6 * a + 4 * b - 20 * (a > 0) - 5 * (b > 0) for a, b in plans)
    assert names(problem.variables) == ["Make_Shirts", "Make_Shorts", "Open_Shirts", "Open_Shorts"]
    assert [row.coefficients for row in problem.rows[:2]] == [(1, 0, -10, 0), (0, 1, 0, -10)]


def test_covering_with_an_array_formula():
    book = new_book("1|1|0|0\n0|1|1|0\n0|0|1|1\n1|0|0|1\n\n3|5|2|4|=SUMPRODUCT(A5:D5,A6:D6)")
    book["Model"]["F1"] = ArrayFormula("F1:F4", "=MMULT(A1:D4,TRANSPOSE(A5:D5))")
    set_solver(book["Model"], "min E6", "A5:D5", "F1:F4 >= 1", "A5:D5 bin")
    problem = read(saved(book))
    covers = [x for x in product((0, 1), repeat=4) if all(x[k] or x[k - 1] for k in range(4))]
    assert solve(problem).objective == min(3 * a + 5 * b + 2 * c + 4 * d for a, b, c, d in covers)
    assert (names(problem.variables), names(problem.rows)) == (["A5", "B5", "C5", "D5"], ["F1", "F2", "F3", "F4"])


def test_a_shortest_path_with_sumif():
    net = "=SUMIF(From,Nodes,Flow)-SUMIF(To,Nodes,Flow)"
    book = new_book(f"""
        From | To | Flow | Miles || Node | Net   | Supply
        O    | A  |      | 2     || O    | {net} | 1
        O    | B  |      | 6     || A    | {net} | 0
        A    | B  |      | 3     || B    | {net} | 0
        A    | T  |      | 9     || T    | {net} | -1
        B    | T  |      | 1
        Total | =SUMPRODUCT(C2:C6,D2:D6)
    """)
    define(book, "Model", From="A2:A6", To="B2:B6", Flow="C2:C6", Nodes="F2:F5")
    set_solver(book["Model"], "min B7", "Flow", "G2:G5 = H2:H5")
    problem = read(saved(book))
    assert solve(problem).objective == min(2 + 9, 6 + 1, 2 + 3 + 1)
    assert (names(problem.variables), names(problem.rows)) == (["O_A", "O_B", "A_B", "A_T", "B_T"], list("OABT"))


def test_stock_carried_from_month_to_month():
    table = """
        Month  | 1         | 2         | 3
        Cost   | 4         | 7         | 5
        Demand | 2         | 3         | 1
        Start  | 1         | =B6       | =C6
        Make
        End    | =B4+B5-B3 | =C4+C5-C3 | =D4+D5-D3
        Total  | =SUMPRODUCT(B2:D2,B5:D5)+150%*SUM(B6:D6)
    """
    problem = read(solver_file(table, "min B7", "B5:D5", "B6:D6 >= 0", "B5:D5 <= 3"))
    stocks = {(a, b, c): (a - 1, a + b - 4, a + b + c - 5) for a, b, c in product(range(4), repeat=3)}
    costs = (4 * a + 7 * b + 5 * c + Q(3, 2) * sum(s) for (a, b, c), s in stocks.items() if min(s) >= 0)
    assert solve(problem).objective == min(costs) and names(problem.variables) == ["Make_1", "Make_2", "Make_3"]


SUMS = [
    "=SUMPRODUCT({row},{x})",
    "=SUMPRODUCT({x}*{row})",
    "=+{a}*{p}+{q}*{b}+{c}*{r}",
    "=SUM({a}*{p},{b}*{q},{c}*{r})",
    "=-(-{a}*{p}-{b}*{q})+{r}*{c}*100%",
]
NUMBER = st.integers(-999, 999).map(lambda hundredths: Q(hundredths, 100))


@pytest.mark.slow
@settings(max_examples=30)
@given(
    st.lists(st.tuples(st.tuples(NUMBER, NUMBER, NUMBER), st.sampled_from(SUMS)), min_size=2, max_size=4), st.booleans()
)
def test_any_numbers_come_back_exactly_by_rows_or_by_columns(rows, is_turned):
    def at(i, j):
        return f"{'ABCDEF'[i]}{j + 1}" if is_turned else f"{'ABCDEF'[j]}{i + 1}"

    book, plan = new_book(""), {"x": f"{at(0, 0)}:{at(0, 2)}", "p": at(0, 0), "q": at(0, 1), "r": at(0, 2)}
    for i, (numbers, formula) in enumerate(rows, 1):
        cells = {"row": f"{at(i, 0)}:{at(i, 2)}", "a": at(i, 0), "b": at(i, 1), "c": at(i, 2)}
        for j, value in enumerate([*map(float, numbers), formula.format(**plan, **cells)]):
            book["Model"][at(i, j)] = value
    set_solver(book["Model"], f"min {at(1, 3)}", plan["x"], f"{at(2, 3)}:{at(len(rows), 3)} <= 0.1")
    problem = read(saved(book))
    assert problem.costs == rows[0][0]
    assert [(r.coefficients, r.upper) for r in problem.rows] == [(n, Q(1, 10)) for n, _ in rows[1:] if any(n)]
