"""Files as users bring them, with answers found apart from parambb."""

import csv
import random
import re
from pathlib import Path

import pytest

from parambb.formats import editable_text, read
from parambb.model import InputError, Problem, Q
from parambb.solver import search

MODELS = Path(__file__).parents[1] / "models"
EXPECTED = list(csv.DictReader((MODELS / "expected.csv").read_text(encoding="utf-8").splitlines()))
each_model = pytest.mark.parametrize("model", EXPECTED, ids=lambda model: model["file"])

SCRAPS = [*"+-*/()[]{}<>=,;:.#\\\"'$^|&_\t\n 019ex≤∈½²…", "1e999", "1/0", "inf", "-inf", "End", "Bounds", "free", "st"]
SCRAPS += ["int", "max", "RHS", "RANGES", "'MARKER'", "\x00", "1,000", "all", "and", "i = 1,...,n", "between", "type"]


def test_every_file_is_listed():
    files = {path.relative_to(MODELS).as_posix() for path in MODELS.rglob("[!.]*.*")}
    assert files == {"expected.csv"} | {model["file"] for model in EXPECTED}


@each_model
def test_the_answer_is_the_known_one(model):
    data = (MODELS / model["file"]).read_bytes()
    if model["status"] == "error":
        with pytest.raises(InputError) as caught:
            read(data, model["file"])
        assert caught.value.line == int(model["line"]) and caught.value.fix
        return
    problem = read(data, model["file"])
    run = search(problem, trace=False)
    assert (run.end.status, run.objective) == (model["status"], Q(model["objective"]) if model["objective"] else None)
    assert read(data) == read(editable_text(data, model["file"])) == problem  # the content alone tells the format


def mutated(text, rng):
    parts = text.splitlines(keepends=True) if rng.random() < 0.2 else re.findall(r"\w+|.", text, re.DOTALL)
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(parts) + 1)
        new = rng.choice([[], [rng.choice(SCRAPS)], [f" {rng.choice(SCRAPS)} "], rng.choices(parts or [""], k=1)])
        parts[at : at + rng.choice([0, 1, 1, 3, len(parts)])] = new
    return "".join(parts)


@each_model
@pytest.mark.slow
def test_a_mutated_file_gives_a_problem_or_a_located_error(model):
    rng = random.Random(model["file"])
    original = editable_text((MODELS / model["file"]).read_bytes())
    refused = 0
    for _ in range(300):
        text = mutated(original, rng)
        data = bytearray(text.encode(rng.choice(["utf-8", "utf-8", "utf-16"])))
        if data and rng.random() < 0.1:
            data[rng.randrange(len(data))] = rng.randrange(256)
            text = "\n" * len(data)  # a changed byte may shift the encoding, so only the length limits the line
        try:
            problem = read(bytes(data), rng.choice(["", model["file"]]))
        except InputError as error:
            refused += 1
            assert error.cause and error.fix, data
            assert error.cell or 1 <= error.line <= text.count("\n") + 1, data
        else:
            assert isinstance(problem, Problem) and problem.variables, data
            assert all(len(row.coefficients) == len(problem.variables) for row in problem.rows), data
    assert 0 < refused < 300
