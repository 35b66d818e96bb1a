"""What holds in every text notation: nothing is dropped in silence, and a problem reads back as it was written."""

import os
import re
import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from notation_writers import WRITERS, small_problems
from spellings import BY_NOTATION, shape

from parambb.formats import read, recognise
from parambb.model import InputError
from parambb.solver import search

# Comments and layout, where an insertion may go unremarked.
EXEMPT = {
    "Typed text": r"#.*|```|---",
    "LaTeX": r"%.*|\\(?:documentclass|usepackage|newcommand).*|\\(?:label|phantom)\{[^}]*",
    "LINDO": r"!.*",
    "LINGO": r"![^;]*",
    "lp_solve": r"/\*.*?\*/|//.*",
    "AMPL or MathProg": r"/\*.*?\*/|#.*",
}
PIECES = ["zork", "q", "37", "0.25", "-", "<=", "/", "?", "(", "(zork)", "binary", "minimize"]


def places(notation, text):
    """Each place between words, or beside a bracket, that is in no comment."""
    exempt = {at for found in re.finditer(EXEMPT[notation], text) for at in range(found.start(), found.end() + 1)}
    pattern = r"(?<!\S)|(?!\S)|(?<=[(,;:])(?!=)|(?=[),;])"
    return [at for found in re.finditer(pattern, text) if (at := found.start()) not in exempt and text[at - 1] != "\\"]


def fault(text, at, piece):
    """What is wrong with how the text is read once the piece is put in. None if all is well."""
    original = read(text)
    try:
        problem = read(f"{text[:at]} {piece} {text[at:]}")
    except InputError as error:
        return None if error.line and error.fix else "not located"
    new_notes = " ".join(set(problem.notes) - set(original.notes))
    is_no_label = re.search("Left out as (a command|a check|text after|a title: “TITLE)", new_notes)
    if piece == "binary" and shape(problem) == shape(original) and not is_no_label:
        return "a type was taken for a label"
    is_noted = piece.strip("()") in new_notes or (piece == "-" and "list marks" in " ".join(problem.notes))
    joins_type = piece == "-" and re.match(r"\s*=|\W*[^\W\d]", text[at:])  # as in "x, y - integer"
    is_neutral = joins_type or (piece == "-" and re.match(r"\s*0", text[at:]))
    return None if problem != original or is_noted or is_neutral else "dropped"


@pytest.mark.slow
@pytest.mark.parametrize("notation", BY_NOTATION)
def test_nothing_is_dropped_in_silence(notation):
    @settings(max_examples=600 if notation == "Typed text" else 200)
    @given(st.sampled_from(BY_NOTATION[notation]), st.sampled_from(PIECES), st.data())
    def check(text, piece, data):
        at = data.draw(st.sampled_from(places(notation, text)))
        assert fault(text, at, piece) is None, f"{text[:at]} {piece} {text[at:]}"

    check()


@pytest.mark.slow
@pytest.mark.parametrize("notation", WRITERS)
def test_a_problem_reads_back_from_each_notation(notation):
    @settings(max_examples=60)
    @given(small_problems())
    def check(problem):
        text = WRITERS[notation](problem)
        assert shape(read(text)) == shape(problem) and recognise(text).name == notation, text

    check()


def needs(program):
    return pytest.mark.skipif(not shutil.which(program) and not os.environ.get("CI"), reason=f"needs {program}")


def our_optimum(text):
    run = search(read(text), trace=False)
    return None if run.objective is None else pytest.approx(float(run.objective), abs=1e-4)


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, timeout=60, check=False).stdout


def lp_solve_optimum(path):
    output = output_of("lp_solve", "-S3", str(path))
    found = re.search(r"Value of objective function: (\S+)", output)
    assert found or "infeasible" in output, output
    return found and float(found[1])


def glpsol_optimum(path, kind="-m"):
    report = path.with_suffix(".out")
    output = output_of("glpsol", kind, str(path), "-o", str(report))
    assert "error" not in output, output
    found = re.search(r"Status: +(?:INTEGER )?OPTIMAL\nObjective: +\w+ = (\S+)", report.read_text())
    return found and float(found[1])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("notation", "optimum"),
    [
        pytest.param("lp_solve", lp_solve_optimum, marks=needs("lp_solve")),
        pytest.param("AMPL or MathProg", glpsol_optimum, marks=needs("glpsol")),
    ],
)
def test_the_notations_own_reader_finds_the_same_optimum(notation, optimum, tmp_path):
    path, optima = tmp_path / "model.txt", []

    @settings(max_examples=40)
    @given(small_problems(is_bounded=True))
    def check(problem):
        path.write_text(WRITERS[notation](problem))
        optima.append(optimum(path))
        assert optima[-1] == our_optimum(path.read_text()), path.read_text()

    check()
    assert len(set(optima)) > 5


@needs("lp_solve")
@pytest.mark.parametrize(
    "line",
    [
        "x >= -4;",
        "d: x >= -4;",
        "2 x >= -7;",
        "-x <= 3;",
        "x <= 0;",
        "x >= -1e30;",
        "3 4 x 5 >= 2 20;",
        "x y >= 2;",
        "c: <= 9; x >= 2;",
        "x + 1 >= 3;\nint x;",
        "free x;",
    ],
)
def test_lp_solve_agrees_on_its_special_cases(line, tmp_path):
    path = tmp_path / "model.lp"
    path.write_text(f"min: 2 x 3 y;\nc: x + y >= -5.5;\n{line}\n")
    assert lp_solve_optimum(path) == our_optimum(path.read_text())


@needs("glpsol")
def test_the_advice_for_a_model_with_sets_gives_a_file_that_we_read(tmp_path):
    path = tmp_path / "model.mod"
    path.write_text(
        "set I := 1..3;\nvar x{I} integer >= 0, <= 2;\nmaximize z: sum{i in I} i * x[i];\n"
        "s.t. c: sum{i in I} 2 * x[i] <= 7;\nend;\n"
    )
    with pytest.raises(InputError) as caught:
        read(path.read_text())
    command = re.search("“(glpsol .*?)”", caught.value.fix)[1]
    subprocess.run(command.split(), cwd=tmp_path, capture_output=True, check=True, timeout=60)
    assert our_optimum((tmp_path / "model.lp").read_text()) == glpsol_optimum(path) == 8
