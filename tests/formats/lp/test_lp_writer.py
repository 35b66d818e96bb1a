"""Saved files mean the same to other solvers, and come back whole, also those that the release saved."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import highspy
import pytest
from hypothesis import example, given, settings
from problem_strategies import AWKWARD, problems

from parambb import solve
from parambb.formats import read, write_lp
from parambb.model import InputError, Problem, Q, Row, Variable

needs_glpk = pytest.mark.skipif(not shutil.which("glpsol") and not os.environ.get("CI"), reason="needs glpk-utils")

NO_ROWS = read("max 3x + 2e + 10\n0.5 <= x <= 7/2\ne <= 1\nx integer")
NO_INTEGER_FITS = read("max x + y\nx + y <= 3\n0.2 <= x <= 0.8\nx integer")


def highs(path):
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", 0)
    assert solver.readModel(str(path)) != highspy.HighsStatus.kError
    solver.run()
    return solver.modelStatusToString(solver.getModelStatus()).lower(), solver.getObjectiveValue()


def glpk(path):
    answer = path.with_suffix(".sol")
    log = subprocess.run(["glpsol", "--lp", path, "-w", answer], capture_output=True, text=True, check=True).stdout
    assert not re.search("error|incorrect|non-integer", log), log
    status = "infeasible" if re.search("HAS NO .*FEASIBLE", log) else "optimal" if "OPTIMAL" in log else log
    return status, float(re.search(r"^s .* (\S+)$", answer.read_text(), re.MULTILINE)[1])


@pytest.mark.slow
@pytest.mark.parametrize("solver", [highs, pytest.param(glpk, marks=needs_glpk)])
def test_other_solvers_find_the_same_optimum(solver, tmp_path):
    path, statuses = tmp_path / "problem.lp", []

    @settings(max_examples=150)
    @given(problems(AWKWARD, is_extreme=False))
    @example(NO_ROWS)
    @example(NO_INTEGER_FITS)
    def check(problem):
        path.write_text(write_lp(problem), encoding="utf-8")
        run, (status, objective) = solve(problem), solver(path)
        statuses.append(status)
        assert status == run.status
        assert status != "optimal" or objective == pytest.approx(float(run.objective), abs=1e-4)

    check()
    assert statuses.count("optimal") > 40 and "infeasible" in statuses


def test_names_follow_cplexs_rules():
    variables = tuple(Variable(name, Q(1)) for name in AWKWARD)
    text = write_lp(Problem(variables, tuple(Row(name, (Q(1),) * len(variables), Q(1)) for name in AWKWARD)))
    words = set(re.sub(r"\\.*|Minimize|Subject To|End\n$|[+:]|>= 1", "", text).split())
    assert len(words) == len(AWKWARD) and all(re.fullmatch(r"[A-DF-Za-df-z_]\w*", word, re.ASCII) for word in words)


def test_format_2_is_used_only_where_it_is_needed():
    assert "parambb format" not in write_lp(read("max x\n2x <= 3"))
    assert "parambb format 1:" in write_lp(read("max x/3\n2x <= 3"))
    assert all("parambb format 2:" in write_lp(problem) for problem in (NO_ROWS, NO_INTEGER_FITS))


@pytest.mark.parametrize(
    ("problem", "old", "new", "optimum"),
    [
        (read("max x/3\nx <= 1"), "0.33333333333333333", "0.5", Q(1, 2)),
        (NO_ROWS, "10 constant", "20 constant", 31),
        (NO_ROWS, "constant = 1", "constant = 2", 31),
        (NO_ROWS, "0 x >= 0", "x + constant <= 2", 15),
        (NO_ROWS, "0 x >= 0", "- x + _e >= 0", 15),
        (NO_ROWS, "1 <= x <= 3", "1 <= x <= 5", 27),
        (NO_ROWS, "1 <= x <= 3", "4 <= x <= 3", None),
        (NO_ROWS, "General\n x", "", 21),
        (NO_INTEGER_FITS, "x_upper: x <= 0", "x_upper: y <= 0", 3),
        (NO_INTEGER_FITS, "x_upper: x <= 0", "x_upper: x >= 4", None),
    ],
)
def test_an_edit_wins_over_the_comments(problem, old, new, optimum):
    text = write_lp(problem)
    assert old in text and solve(read(text.replace(old, new))).objective == optimum


def test_a_restored_constant_stays_within_the_limits():
    with pytest.raises(InputError, match="more than the limit"):
        read(write_lp(NO_ROWS).replace("10 constant", "1e100 constant + 1e-100"))


@pytest.mark.parametrize(("version", "is_later"), [(1, False), (3, True)])
def test_comments_of_another_format_do_not_count(version, is_later):
    problem = read(write_lp(NO_ROWS).replace("format 2", f"format {version}"))
    assert problem.variables[-1].name == "constant" and ("A later parambb" in " ".join(problem.notes)) == is_later


FORMAT_1 = {
    "names": Problem(
        tuple(Variable(name, Q(k + 1)) for k, name in enumerate(["café", "e1", "x[0]", "End", "two words", "X", "x"])),
        (Row("(1)", (Q(1),) * 7, lower=Q(1)), Row("eels", (Q(2),) * 7, upper=Q(9))),
        objective_name="total cost",
        comment=" Title: Odd names\n\n",
    ),
    "constant_and_ranges": Problem(
        (Variable("x", Q(1, 3), integer=True), Variable("constant", Q(-2), Q(1), Q(1))),
        (Row("mix", (Q(1, 3), Q(2)), Q(1), Q(5, 2)), Row("none", (Q(0), Q(0)), Q(0)), Row("any", (Q(1), Q(1)))),
        maximize=True,
        constant=Q(-22, 7),
    ),
    "bounds": Problem(
        (
            Variable("a", Q(1), None, None, True),
            Variable("b", Q(0), Q(-1, 3), Q(7, 2), True),
            Variable("c", Q(-1), None, Q(-2)),
            Variable("d", Q(2), Q(3), Q(1)),
            Variable("f", Q(1, 10), Q(0), Q(10**30)),
        ),
    ),
}


@pytest.mark.parametrize("name", FORMAT_1)
def test_a_file_that_version_1_0_saved_opens_whole(name):
    assert read((Path(__file__).parent / "format_1" / f"{name}.lp").read_bytes()) == FORMAT_1[name]
