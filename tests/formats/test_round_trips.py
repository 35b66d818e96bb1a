"""What we write reads back as it was."""

import csv
import io

import pytest
from hypothesis import given, settings
from problem_strategies import AWKWARD, MARKUP, PLAIN, problems

from parambb.formats import read, read_cells, to_cells, write_csv, write_lp, write_text
from parambb.model import Problem, Q, Row, Variable

ROUND_TRIPS = {
    "lp": lambda problem: read(write_lp(problem).encode()),
    "text": lambda problem: read(write_text(problem)),
    "cells": lambda problem: read_cells(to_cells(problem)),
    "csv": lambda problem: read(write_csv(to_cells(problem)).encode(), "problem.csv"),
}


@pytest.mark.slow
@pytest.mark.parametrize("names", [PLAIN, AWKWARD], ids=["plain", "awkward"])
def test_write_then_read_is_the_identity(names):
    @settings(max_examples=300)
    @given(problems(names, is_extreme=True))
    def check(problem):
        for form, round_trip in ROUND_TRIPS.items():
            assert round_trip(problem) == problem, form

    check()


def test_an_ordinary_problem_is_written_as_one_would_type_it():
    text = "max z = 8x1 + 2/3 y\nsubject to\n  x1 + y <= 6\n  wood: 1 <= 9x1 - 2.5y <= 45\nx1, y >= 0\n"
    text += "x1 integer\ny continuous\n"
    assert write_text(read(text)) == text


@pytest.mark.parametrize("word", MARKUP)
def test_markup_stays_text_in_every_format(word):
    problem = Problem((Variable(word, Q(-1)),), (Row(word, (Q(2, 3),), upper=Q(1)),), False, Q(0), word, word)
    assert all(round_trip(problem) == problem for round_trip in ROUND_TRIPS.values())
    cells = [cell for row in csv.reader(io.StringIO(write_csv(to_cells(problem)))) for cell in row]
    assert [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))] == ["-1"]
    assert "'2/3" in cells  # or a spreadsheet would make it a date
