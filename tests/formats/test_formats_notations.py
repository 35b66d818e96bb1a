"""Each notation is recognised by its content, and its example states the same problem as the others."""

import subprocess
import sys

import pytest

from parambb.formats import NOTATIONS, read, recognise
from parambb.formats.notations import CPLEX_LP
from parambb.solver import search

WITH_EXAMPLE = [notation for notation in NOTATIONS if notation.example]


@pytest.mark.parametrize("notation", WITH_EXAMPLE, ids=lambda notation: notation.name)
def test_an_example_is_recognised_and_solved(notation):
    for name in ["", f"example.{notation.endings[0]}"]:
        assert recognise(notation.example, name) is notation
        assert search(read(notation.example, name), trace=False).objective == 20  # at (4, 0); the relaxation has 21


@pytest.mark.parametrize("data", ["", " \n", b"%PDF-1.7"])
def test_what_is_no_text_has_no_notation(data):
    assert recognise(data) is None


def test_of_two_possible_notations_the_one_that_reads_is_named():
    text = "max\n x\nst\n x <= 4\ngeneral\n x\n"
    assert [recognise(text).name, recognise(text + " new").name] == ["Typed text", "CPLEX LP"]


def test_an_lp_file_does_not_load_the_other_readers():
    code = f"import sys, parambb.formats as f; f.read({CPLEX_LP.example!r}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "parambb.formats.lp" in loaded and {"parambb.formats.text", "parambb.formats.table"}.isdisjoint(loaded)
