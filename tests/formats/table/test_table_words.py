"""A table's key words, in each language and in each place where people put them."""

import pytest

from parambb.formats import read
from parambb.model import InputError

HEAD, ROW = ";x;y;;\n", "a;6;4;<=;24\n"


def table(sense="max", kind="type", integer="integer", lower="lower", upper="upper"):
    return f"{HEAD}{sense};5;4;;\n{ROW}{kind};{integer};;;\n{lower};1;;;\n{upper};;3;;\n"


@pytest.mark.parametrize(
    "words",
    [
        "Maximizar, Tipo, entera, Límite inferior, Cota superior",
        "Maximização, Tipo de variável, inteiro, Limite inferior, Limite superior",
        "Maximiser, Nature, entier, Borne inf., Borne supérieure",
        "Maximiere, Typ, ganzzahlig, Untergrenze, obere Schranke",
        "макс., Тип, цел., Нижняя граница, Верхняя граница",
        "Cực đại, Loại, nguyên, Cận dưới, Cận trên",
        "Maximize, VariableType, whole number, LowerBound, Upper limit:",
        "max, Integer?, yes, lb, ub",
        "max, ganzzahlig, ja, lb, ub",
    ],
)
def test_each_language(words):
    assert read(table(*words.split(", "))) == read(table())


@pytest.mark.parametrize("row", ["Profit (max);5;4;;", "Profit → max;5;4;;", "Profit;5;4;→;max", "Profit;5;4;máx;"])
def test_the_sense_may_come_last(row):
    problem = read(f"{HEAD}{row}\n{ROW}")
    assert problem == read(f"{HEAD}max Profit;5;4;;\n{ROW}")
    assert "Row 2 is read as the objective" in " ".join(problem.notes)


def test_a_dash_is_zero_and_big_m_is_no_bound():
    start = f"{HEAD}min;5;4;;\n"
    assert read(f"{start}a;6;–;<=;24\nupper;M;3;;") == read(f"{start}a;6;0;<=;24\nupper;;3;;")


def test_a_column_that_spells_out_each_row_is_skipped():
    problem = read(";x;y;;;Equation\nmax;5;4;;;Max 5x + 4y\na;6;4;<=;24;6x + 4y <= 24")
    assert problem == read(f"{HEAD}max;5;4;;\n{ROW}")
    assert "“6x + 4y <= 24”" in " ".join(problem.notes)


@pytest.mark.parametrize(
    ("rows", "cell", "words"),
    [
        ("Profit;5;4;;\n", "A3", "start its name with min or max"),
        ("Profit;5;4;;\nTime (min);1;2;;\n", "D3", "relation is missing"),
        ("max;5;4;;\nMin value;1;0;;\n", "A4", "name it lower or upper"),
        ("max;5;4;;\nx, y >= 0;;;;\n", "A4", "whole constraint in one cell"),
    ],
)
def test_a_refusal_says_what_to_write(rows, cell, words):
    with pytest.raises(InputError) as caught:
        read(HEAD + ROW + rows)
    assert caught.value.cell == cell and words in str(caught.value)


def test_spaced_thousands_and_a_dash_among_the_units():
    problem = read(f"{HEAD};kg;-;;-\nmax;5;4;;\na;6;4;<=;2 100,5")
    assert problem == read(f"{HEAD}max;5;4;;\na;6;4;<=;2100.5")
