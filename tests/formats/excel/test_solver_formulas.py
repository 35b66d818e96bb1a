"""One formula at a time: the linear form that it gives, or why it is refused."""

import datetime

import pytest
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table
from workbooks import define, new_book, saved, saved_value, set_solver

from parambb.formats import read
from parambb.formats.excel import values
from parambb.model import InputError, Q

TABLE = """
    x    | y
    5    | 7
    2    | 3
    red  | blue
    -    | 4
    #N/A
"""  # the variables are A2 and B2


def book_with(formula, **cells):
    book = new_book(TABLE, Data="10|20")
    for cell, value in {"H9": formula, **cells}.items():
        book["Model"][cell] = value
    book["Model"].add_table(Table(displayName="Kit", ref="A1:B3"))
    define(book, "Model", Plan="A2:B2", Twice="2*Plan", Loop="Loop+1", Moving="Model!b2")
    set_solver(book["Model"], "max H9", "A2:B2")
    return book


def form(book, *changes):
    problem = read(saved(book, *changes))
    return *(variable.cost for variable in problem.variables), problem.constant


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=A2/3 + 0.1*$B$2 - 1E+2", (Q(1, 3), Q(1, 10), -100)),
        ("=10-A2-B2-1", (-1, -1, 9)),
        ("=12/2/3*A2", (2, 0, 0)),
        ("=-2^2*A2+2^3^2*B2^1+2^-1", (4, 64, Q(1, 2))),
        ("=--A2+50%*B2+C1", (1, Q(1, 2), 0)),
        ("=(A2-A2+2)*B2", (0, 2, 0)),
        ('="3"*A2+TRUE*B2', (3, 1, 0)),
        ("=sum(a1:b3,1)", (1, 1, 6)),
        ("=SUM((A2,B3),2:2)", (2, 1, 3)),
        ("=SUMPRODUCT(Twice,{1,-2})", (2, -4, 0)),
        ("=SUM(Plan*A3:B3)", (2, 3, 0)),
        ("=SUMPRODUCT(Plan*{1;10})", (11, 11, 0)),
        ("=SUMPRODUCT(Model!A2:Model!B2,'Data'!A1:B1)", (10, 20, 0)),
        ("=SUMPRODUCT([0]!Plan,A3:B3,A3:B3)", (4, 9, 0)),
        ('=SUMPRODUCT((A4:B4="RED")*Plan)+SUMPRODUCT(--(A3:B3>2),Plan)', (1, 1, 0)),
        ('=SUMIF(A4:B4,"bl"&"ue",Plan)', (0, 1, 0)),
        ('=SUMIF(A3:B3,"<3",Plan)+SUMIF(A3:B3,">2")', (1, 0, 3)),
        ('=SUMIF(A5:B5,"<>4",Plan)+2*SUMIF(A5:B5,"4",Plan)', (1, 2, 0)),
        ('=_xlfn.SUMIFS(Plan,A3:B3,">0",A4:B4,"<>red")', (0, 1, 0)),
        ("=MMULT(Plan,TRANSPOSE(A3:B3))", (2, 3, 0)),
        ("=AVERAGE(A1:B2)+PRODUCT(A2:A3)", (Q(5, 2), Q(1, 2), 0)),
        ("=NPV(100%,Plan)", (Q(1, 2), Q(1, 4), 0)),
        ("=MIN(A3:B3)*A2+MAX(A3:B3)*B2+ABS(-4)", (2, 3, 4)),
        ("=IF(A3>=2,A2,B2)+IF(C1,5,)", (1, 0, 0)),
        ('=INDEX(Plan,MATCH("blue",A4:B4,0))+SUM(INDEX(A2:B3,0,1))', (1, 1, 2)),
        ('=VLOOKUP(2,A3:B3,2,FALSE)*A2+HLOOKUP("y",A1:B3,2,0)', (3, 1, 0)),
        ("=" + "(" * 20 + "A2" + ")" * 20, (1, 0, 0)),
        ("=" + "+".join(["A2"] * 2500), (2500, 0, 0)),
    ],
    ids=lambda value: str(value)[:50],
)
@pytest.mark.slow
def test_a_linear_formula(formula, expected):
    assert form(book_with(formula)) == expected


def test_a_range_means_one_cell_unless_the_formula_is_an_array_formula():
    assert form(book_with("=B9", B9="=SUM(Plan*A3:B3)")) == (0, 3, 0)
    assert form(book_with("=B9", B9=ArrayFormula("B9", "=SUM(Plan*A3:B3)"))) == (2, 3, 0)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("=A2*B2", "multiplies variable cells"),
        ("=SUMPRODUCT(Plan,Plan)", "multiplies variable cells"),
        ("=1/A2", "a divisor depends"),
        ("=A2^2", "the base of a power depends"),
        ("=2^A2", "an exponent depends"),
        ("=IF(A2>0,5,0)", "a comparison depends"),
        ("=IF(A2,5,0)", "the condition of IF depends"),
        ("=MAX(Plan)", "MAX depends"),
        ("=MIN(A2,3)", "MIN depends"),
        ("=ABS(A2)", "ABS depends"),
        ("=NPV(A2,1)", "the rate of NPV depends"),
        ("=INDEX(A3:B3,A2)", "a position in INDEX depends"),
        ('=SUMIF(Plan,">1")', "what SUMIF tests depends"),
        ("=SUMIF(A3:B3,A2)", "a criterion depends"),
        ("=ROUND(A2,0)", "“ROUND” is not linear"),
        ("=SUMIFS(Plan,A3:B3)", "“SUMIFS” is not linear, or cannot be followed"),
        ('=INDIRECT("A2")', "works out which cells"),
        ("=SUM(A1:INDEX(A3:B3,2))", "works out which cells"),
        ("=SUM(Model:Data!A2)", "no sheet “Model:Data”"),
        ("=A2*[1]Prices!A1", "another workbook"),
        ("=A2*2^0.5", "takes a root"),
        ("=A2/C1", "divides by zero"),
        ("=A2*A4", "“red” is not a number"),
        ("=A2&1", "joins a number"),
        ("=SUM(A2:A6)", "“#N/A” in A6"),
        ("=A2+#REF!", "the error “#REF!”"),
        ("=A2+Data!#REF!", "the error “#REF!”"),
        ("=Cost*A2", "“Cost” is not defined"),
        ("=Kit[z]", "cannot be followed"),
        ("=Moving", "means other cells"),
        ("=Loop*A2", "refers to itself"),
        ("=H9", "circular"),
        ("=Plan", "several values"),
        ("=(A2,B2)*2", "Several areas"),
        ("=SUMPRODUCT(Plan,A3:A4)", "differ in shape"),
        ("=SUMPRODUCT(Plan*A3:C3)", "differ in shape"),
        ("=MMULT(Plan,Plan)", "do not fit"),
        ("=INDEX(Plan,3)", "outside its range"),
        ("=A2*VLOOKUP(2,A3:B3,2)", "not exact"),
        ("=A2*MATCH(9,A3:B3,0)", "finds nothing"),
        ('=SUMIF(A4:B4,"r*",Plan)', "wildcard"),
        *(
            (text, "cannot be read")
            for text in ["=A2 B2", "=(A2", "=A2)", "=A2+", '="a', "=SUM({1,2;3})", "=SUM({1 2})"]
        ),
        ("=" + "(" * 21 + "A2" + ")" * 21, "more than 20 deep"),
        ("=" + "SUM(" * 1000 + "A2" + ")" * 1000, "more than 20 deep"),
        ("=" + "A2+" * 3000 + "1", "longer than Excel allows"),
        ("=A2*1E100*1E100*1E100/1E100/1E100", "more than the limit"),
        ("=A2*1^1E99", "more than the limit"),
        ("=A2*9^999999999999", "more than the limit"),
        ("=SUMPRODUCT(I:Z*2)", "too many cells"),
        ("=SUM(MMULT(I1:Z999,I1:XFD18))", "too many cells"),
    ],
    ids=lambda value: value[:50],
)
@pytest.mark.slow
def test_a_refusal_names_the_formula_at_fault(formula, cause):
    with pytest.raises(InputError) as caught:
        read(saved(book_with("=G9", G9=formula)))
    assert caught.value.cell == "G9"
    assert cause in caught.value.cause and caught.value.fix


@pytest.mark.parametrize("formula", ["=ROUND(G8,0)", "=G8*G8", '=INDIRECT("A2")', "=OFFSET(A1,1,0)"])
def test_a_saved_value_never_stands_in_for_a_formula_that_may_use_a_variable(formula):
    with pytest.raises(InputError, match="Cell G9"):
        read(saved(book_with("=A2+G9", G9=formula, G8="=A2"), saved_value("G9", 5), saved_value("G8", 5)))


def test_a_saved_value_counts_only_where_the_formula_cannot_be_followed():
    book = book_with("=A2*G8+B2*G9", G8="=1/3", G9="=SQRT(A3)")
    data = saved(book, saved_value("G8", 0.3333), saved_value("G9", 1.4142))
    assert [variable.cost for variable in read(data).variables] == [Q(1, 3), Q(14142, 10000)]
    assert read(data).notes[0].endswith("saved values: G9.")
    with pytest.raises(InputError, match=r"Cell G9: .*SQRT"):
        read(saved(book))


def test_text_in_a_range_is_zero_with_a_note_unless_it_looks_like_a_number():
    problem = read(saved(book_with("=SUMPRODUCT(Plan,A5:B5)")))
    assert problem.costs == (0, -4) and problem.notes == (
        "Text in a range of SUMPRODUCT counts as 0, as in Excel: A5.",
    )
    with pytest.raises(InputError, match="Cell H9: “6” in A5 is not stored as a number"):
        read(saved(book_with("=SUMPRODUCT(Plan,A5:B5)", A5="6")))


@pytest.mark.parametrize(("value", "cause"), [(datetime.date(2020, 2, 3), "a date or a time"), (1e200, "100 digits")])
def test_a_cell_that_is_no_usable_number(value, cause):
    with pytest.raises(InputError, match=f"Cell A3: .*{cause}"):
        read(saved(book_with("=A2*A3", A3=value)))


def test_a_coefficient_that_could_not_be_typed():
    with pytest.raises(InputError, match=r"Cell H9: .* more than the limit"):
        read(saved(book_with("=A2/3^150/7^100")))


def test_a_cell_on_another_sheet_is_named_with_it():
    book = book_with("=Data!C1")
    book["Data"]["C1"] = "=Model!A2*Model!B2"
    with pytest.raises(InputError, match="Cell Data!C1"):
        read(saved(book))


@pytest.mark.slow
def test_a_long_chain_of_cells_that_each_use_the_last_twice():
    chain = {f"K{i + 1}": f"=(K{i}+K{i})/2" for i in range(1, 1500)}
    assert form(book_with("=K1500", K1="=A2+1", **chain)) == (1, 0, 1)


def test_names_that_each_use_the_last_many_times(monkeypatch):
    monkeypatch.setattr(values, "MAX_STEPS", 20_000)
    book = book_with("=n_18")
    define(book, "Model", n_0="A2", **{f"n_{i + 1}": "+".join([f"n_{i}"] * 9) for i in range(18)})
    with pytest.raises(InputError, match=r"Cell H9: .* too many cells"):
        read(saved(book))


def test_too_much_work_is_refused_even_where_a_value_was_saved():
    with pytest.raises(InputError, match=r"Cell G9: .* too many cells"):
        read(saved(book_with("=A2*G9", G9="=SUMPRODUCT(I:Z*2)"), saved_value("G9", 0)))


def test_a_shared_formula_that_points_off_the_sheet():
    shared = ("<f>A2</f>", '<f t="shared" si="0">A2</f>'), ("<f>0</f>", '<f t="shared" si="0"/>')
    with pytest.raises(InputError, match="Cell G9: This formula cannot be read"):
        read(saved(book_with("=G9", H8="=A2", G9="=0"), *shared))


def test_an_array_formula_over_the_whole_sheet_is_damage():
    with pytest.raises(InputError, match="damaged"):
        read(saved(book_with(ArrayFormula("H9:I60000", "=A2"))))
