"""Awkward problems end in a right answer, or in a message that says what to add."""

import json

import pytest
from awkward_problems import AWKWARD, UNDECIDED

from parambb.cli import main

SLOW = pytest.mark.slow


@pytest.fixture
def run(tmp_path, capsys):
    """Runs a command with --steps, as JSON and in words. Returns the exit code, the object and the words."""

    def both(command, text, *words):
        path = tmp_path / "problem.txt"
        path.write_text(text)
        code = main([command, str(path), "--steps", "--json", *words])
        answer = json.loads(capsys.readouterr().out)
        assert main([command, str(path), "--steps", *words]) == code
        printed = "".join(capsys.readouterr())
        assert not any(leak in printed for leak in ("None", "mpq", "mpfr", "nan", "$"))
        return code, answer, printed

    return both


@pytest.mark.parametrize("bound", ["published", *(pytest.param(b, marks=SLOW) for b in ("cost-gap", "tien-muu"))])
@pytest.mark.parametrize("name", AWKWARD)
def test_solve(run, name, bound):
    text, status, objective, _ = AWKWARD[name]
    code, answer, printed = run("solve", text, "--bound", bound)
    assert (code, answer["status"], answer["objective"]) == (0, status, objective)
    assert bool(answer["values"]) == (status == "optimal")
    assert f"\n{status.capitalize()}: " in printed
    assert (objective.replace("-", "−") if objective else status) in answer["steps"][-1]


@pytest.mark.parametrize("words", [(), *(pytest.param(("--start", lam), marks=SLOW) for lam in "05")], ids=" ".join)
@pytest.mark.parametrize("name", AWKWARD)
def test_bound(run, name, words):
    text, _, _, bound = AWKWARD[name]
    code, answer, printed = run("bound", text, *words)
    assert (code, answer["bound"]) == (0, bound)
    assert bool(answer["cases"]) == ("inf" not in bound)
    assert f"Bound: {bound}" in printed
    assert answer["steps"] or "no rectangle H" in answer["message"]


@pytest.mark.parametrize("name", AWKWARD)
def test_the_cost_gap_bound(run, name):
    """Only one of them has a gap: 5a + 4b cannot be 12 or 11 in [0,2]×[0,2]."""
    text, _, _, bound = AWKWARD[name]
    code, answer, _ = run("bound", text, "--bound", "cost-gap")
    assert (code, answer["bound"]) == (0, "-10" if name == "no continuous ones" else bound)


@pytest.mark.slow
@pytest.mark.parametrize("command", ["solve", "bound"])
@pytest.mark.parametrize("name", UNDECIDED)
def test_a_bound_is_asked_for_and_then_suffices(run, name, command):
    code, answer, printed = run(command, UNDECIDED[name])
    assert (code, answer["status"]) == (2, "error")
    assert (answer["objective"], answer["values"]["y"]) == ("1", "1")
    assert "Add a bound, such as a " in printed
    assert run(command, f"{UNDECIDED[name]}\na >= -5\na <= 5\nb <= 5")[0] == 0
