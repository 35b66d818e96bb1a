"""Awkward problems end in a right answer, or in a message that says what to add."""

import json

import pytest

from parambb.cli import main

# The problem; then what is plain by hand: its status, its objective, and the LP bound on H in the paper's form.
AWKWARD = {
    "no integer variables": ("max 3a + 2b\na + b <= 4.5\na <= 3", "optimal", "12", "-12"),
    "no continuous ones": ("max 5a + 4b\n2a + 2b <= 5\na, b integer", "optimal", "10", "-12"),
    "no constraints": ("min 2a - b + y\na <= 3\nb <= 4\na, b integer", "optimal", "-4", "-4"),
    "no constraints or bounds": ("max a\na integer", "unbounded", None, "-inf"),
    "one point": ("min a + y\na = 2\ny = 1.5\na integer", "optimal", "7/2", "7/2"),
    "zero costs": ("min 0a + 0b\n2a + 2b >= 3\na <= 3\nb <= 3\na, b integer", "optimal", "0", "0"),
    "empty H": ("min a\n0.2 <= a <= 0.8\na integer", "infeasible", None, "inf"),
    "empty relaxation": ("min a + y\na + y <= 1\na + y >= 2\na integer", "infeasible", None, "inf"),
    "y unbounded, with a point": ("max y\n2a + y >= 1\na <= 3\na integer", "unbounded", None, "-inf"),
    "y unbounded, with none": ("max y\n2a + 2b = 1\na <= 3\nb <= 3\na, b integer", "infeasible", None, "-inf"),
    "x unbounded, with a point": ("max a + b\na - b <= 1\na, b integer", "unbounded", None, "-inf"),
    "x unbounded, with none": ("max a + b\n2a - 2b = 1\na, b integer", "infeasible", None, "inf"),
    "free integers, no solution": ("min a\n2a - 2b = 1\na, b free\na, b integer", "infeasible", None, "inf"),
    "the same, in two rows": (
        "min a\n3a - 3b >= 1\n3a - 3b <= 2\na, b free\na, b integer",
        "infeasible",
        None,
        "inf",
    ),
}
UNDECIDED = {
    "free integers, no solution found": "min a\n2a - 2b + y = 1\n2y <= 1\na, b free\na, b integer",
    "zero costs and no bounds": "min 0a + 0b\na + b >= 1\na, b integer",
}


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


@pytest.mark.parametrize("bound", ["published", "cost-gap", "tien-muu"])
@pytest.mark.parametrize("name", AWKWARD)
def test_solve(run, name, bound):
    text, status, objective, _ = AWKWARD[name]
    code, answer, printed = run("solve", text, "--bound", bound)
    assert (code, answer["status"], answer["objective"]) == (0, status, objective)
    assert bool(answer["values"]) == (status == "optimal")
    assert f"\n{status.capitalize()}: " in printed
    assert (objective.replace("-", "−") if objective else status) in answer["steps"][-1]


@pytest.mark.parametrize("words", [(), ("--start", "0"), ("--start", "5")], ids=" ".join)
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


@pytest.mark.parametrize("command", ["solve", "bound"])
@pytest.mark.parametrize("name", UNDECIDED)
def test_a_bound_is_asked_for_and_then_suffices(run, name, command):
    code, answer, printed = run(command, UNDECIDED[name])
    assert (code, answer["status"]) == (2, "error")
    assert "Add a bound, such as a " in printed
    assert run(command, f"{UNDECIDED[name]}\na >= -5\na <= 5\nb <= 5")[0] == 0
