"""What we write reads back as it was, and means the same to HiGHS."""

import csv
import io
import random

import highspy
import pytest

from parambb.formats import read, read_cells, to_cells, write_csv, write_lp, write_text
from parambb.model import Problem, Q, Row, Variable
from parambb.solver import search

PLAIN = ["x", "y", "x1", "x2", "x3", "chairs", "w"]
MARKUP = ["<b>", "$x$", "</script>", "=1+1", "@SUM(A1)", "-2+3", "+x", "a_b^c\\"]
AWKWARD = [*PLAIN, *MARKUP, "x_1", "X", "e", "e1", "E5", "inf", "nan", "End", "st", "free", "max", "int", "Bounds"]
AWKWARD += ["x[0]", "Route_('A',_'B')", "two words", " padded ", "café", "中", "1st", "12", "1/2", "a,b", "a;b", "a\tb"]
AWKWARD += ['"q"', "'", "'=1", "#1", "a:b", "<=", "type", "lower", "total", "rel", "line\nbreak", "c1", "c2", "Binery"]
COMMENTS = ["", "", "Title: Vans\n\nTwo lines", "<b>$x$</script>", "=1+1", " odd \n\n", "End", "parambb format 1: x"]
EXTREME = [Q(10**30), Q(-(10**20)), Q(1, 10**90), Q(10**60 + 1, 7), Q(1125, 1000), Q(10**100)]


def random_problem(rng, names, extreme):
    def number():
        if extreme and rng.random() < 0.05:
            return rng.choice(EXTREME)
        return Q(rng.randint(-9, 9), rng.choice([1, 1, 1, 2, 3, 7, 10]))

    def limits():
        low, high = sorted([number(), number()])
        some = [(low, high), (Q(0), None), (low, None), (None, high), (None, None), (low, low), (Q(0), Q(1))]
        return rng.choice([*some, (high, low)] if extreme else [*some, (None, abs(high)), (-abs(low), abs(high))])

    def variable(name):
        integer = rng.random() < 0.6
        bounds = limits() if extreme else (Q(rng.randint(-4, 0)), Q(rng.randint(1, 5)) + Q(not integer, 3))
        return Variable(name, number(), *bounds, integer)

    variables = tuple(map(variable, rng.sample(names, rng.randint(1, 4))))
    rows = tuple(
        Row(name, tuple(number() * (rng.random() < 0.8) for _ in variables), *limits())
        for name in rng.sample(names, rng.randint(0, 3))
    )
    return Problem(variables, rows, rng.random() < 0.5, number(), rng.choice(["", *names]), rng.choice(COMMENTS))


ROUND_TRIPS = {
    "lp": lambda problem: read(write_lp(problem).encode()),
    "text": lambda problem: read(write_text(problem)),
    "cells": lambda problem: read_cells(to_cells(problem)),
    "csv": lambda problem: read(write_csv(to_cells(problem)).encode(), "problem.csv"),
}


@pytest.mark.parametrize("names", [PLAIN, AWKWARD], ids=["plain", "awkward"])
@pytest.mark.parametrize("form", ROUND_TRIPS)
def test_write_then_read_is_the_identity(form, names):
    for seed in range(400):
        problem = random_problem(random.Random(seed), names, extreme=True)
        assert ROUND_TRIPS[form](problem) == problem, seed


def test_an_ordinary_problem_is_written_as_one_would_type_it():
    text = "max z = 8x1 + 2/3 y\nsubject to\n  x1 + y <= 6\n  wood: 1 <= 9x1 - 2.5y <= 45\nx1, y >= 0\n"
    text += "x1 integer\ny continuous\n"
    assert write_text(read(text)) == text


def test_highs_reads_our_lp_to_the_same_optimum(tmp_path):
    path, statuses = tmp_path / "problem.lp", []
    for seed in range(200):
        problem = random_problem(random.Random(seed), AWKWARD, extreme=False)
        path.write_text(write_lp(problem), encoding="utf-8")
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0)
        assert highs.readModel(str(path)) != highspy.HighsStatus.kError, seed
        highs.run()
        run = search(problem, trace=False)
        statuses.append(run.end.status)
        assert highs.modelStatusToString(highs.getModelStatus()).lower() == run.end.status, seed
        if run.end.status == "optimal":
            assert highs.getObjectiveValue() == pytest.approx(float(run.objective), abs=1e-4), seed
    assert statuses.count("optimal") > 100 and "infeasible" in statuses


def test_a_number_changed_in_our_lp_file_wins_over_its_comment():
    text = write_lp(read("max x/3\nx <= 1"))
    problem = read(text.replace("0.33333333333333333", "0.5"))
    assert problem.variables[0].cost == Q(1, 2) and any("ignored" in note for note in problem.notes)


@pytest.mark.parametrize("word", MARKUP)
def test_markup_stays_text_in_every_format(word):
    problem = Problem((Variable(word, Q(-1)),), (Row(word, (Q(2, 3),), upper=Q(1)),), False, Q(0), word, word)
    assert all(round_trip(problem) == problem for round_trip in ROUND_TRIPS.values())
    cells = [cell for row in csv.reader(io.StringIO(write_csv(to_cells(problem)))) for cell in row]
    assert [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))] == ["-1"]
    assert "'2/3" in cells  # or a spreadsheet would make it a date
