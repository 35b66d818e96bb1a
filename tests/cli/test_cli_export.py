"""`parambb export`, and the examples and counts of docs/command-line.md."""

import base64
import gzip
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import parambb
from parambb.cli import main
from parambb.handout import search_solution, walk_solution
from parambb.player import carried
from parambb.player.walks import MODES
from parambb.solver import meter, progress

PAGE = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"^\$ parambb (.*)\n((?:(?!\$ |```).*\n)*)", PAGE, re.MULTILINE)


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def exported(output, *words, code=0):
    assert main(["export", *words, "-o", output]) == code
    return Path(output).read_text(encoding="utf-8")


def bundle(page):
    return json.loads(gzip.decompress(base64.b64decode(re.search('id="playbacks">([^<]*)', page)[1])))


@pytest.mark.slow
@pytest.mark.parametrize(("command", "output"), EXAMPLES, ids=[command for command, _ in EXAMPLES])
def test_an_example_in_the_docs(capsys, command, output):
    assert main(shlex.split(command)) == 0
    assert capsys.readouterr().out == output


def test_the_docs_state_the_counts():
    words = " ".join(PAGE.split())
    assert len(EXAMPLES) == PAGE.count("$ parambb") > 0
    cuts = (
        search_solution.MAX_STEPS,
        search_solution.MAX_ROWS,
        search_solution.MAX_DRAWN,
        walk_solution.MAX_WALK_STEPS,
        walk_solution.MAX_PIECES,
    )
    assert re.findall(r"\| the first (\d+) ", words) == list(map(str, cuts))


@pytest.mark.slow
def test_the_worked_example_is_one_small_file_with_each_rectangles_walk():
    page = exported("run.html", "delivery")
    assert Path("run.html").stat().st_size < 7_000_000
    assert not re.search(r"""(src|href)=["'](?!data:)""", re.sub("(?s)(?<=<script type=.module.>).*", "", page))
    assert {f"{node}:{use}" for node in range(9) for use in MODES} < set(bundle(page)["playbacks"])
    assert "With Algorithm 1 for every rectangle<" in page


@pytest.fixture
def odd():
    Path("odd.txt").write_text("min a + 2b + 3c\n2a + 2b + 2c + y = 27\n2y <= 1\na, b, c <= 9\na, b, c integer")
    return "odd.txt"


@pytest.mark.slow
def test_a_long_search_carries_the_walks_that_its_budget_pays_for_and_says_which(capsys, monkeypatch, odd):
    monkeypatch.setattr(carried, "BUDGET", 100 * carried.STEP_WORK)
    page = exported("run.html", odd, "--max-rectangles", "15", code=3)
    keys = set(bundle(page)["playbacks"]) - {"search"}
    own, others = (sum(key.endswith(mode) for key in keys) for mode in (":published", ":climb"))
    assert 1 <= others < own < 15
    assert keys == {f"{n}:{mode}" for n in range(own) for mode in MODES if n < others or mode == "published"}
    assert f"With Algorithm 1 for M₀ to M{'₀₁₂₃₄₅₆₇₈₉'[own - 1]}; its other uses for M₀" in page
    assert "Raise --max-rectangles" in capsys.readouterr().out


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["html", "tex"])
def test_the_time_limit_covers_the_drawing(capsys, monkeypatch, odd, ending):
    """The clock stands still until the drawing starts, and is then past the limit."""
    now, report = [0], progress.report

    def slow(share, stage):
        now[0] = 61
        report(share, stage)

    monkeypatch.setattr(meter, "time", SimpleNamespace(monotonic=lambda: now[0]))
    monkeypatch.setattr(progress, "report", slow)
    written = exported(f"run.{ending}", odd, "--max-rectangles", "41", code=3)
    assert "Raise --time-limit" in capsys.readouterr().out
    if ending == "html":
        [(key, run)] = bundle(written)["playbacks"].items()
        assert (key, len(run["nodes"])) == ("search", 9) and "Algorithm 1 is not in this file" in written
    else:
        assert "M_{8}" in written and "M_{9}" not in written


@pytest.mark.slow
def test_a_terminal_is_shown_the_progress_of_long_work(capsys, monkeypatch):
    monkeypatch.setattr("parambb.cli.exporting.BAR_DELAY", 0)
    monkeypatch.setattr("parambb.cli.progress.TICK", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    Path("small.txt").write_text("max a\n2a <= 3\na <= 2\na integer")
    exported("run.html", "small.txt")
    shown = capsys.readouterr().err
    assert all(stage in shown for stage in ("Searching: 3 rectangles", "Drawing", "Writing", progress.EXTRAS))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("words", "first"),
    [
        ((), "H:trace"),
        (("--start", "-1/2"), "H:climb"),
        (("--bound", "tien-muu"), "H:climb"),
        (("--bound", "cost-gap"), "H:cost-gap"),
    ],
)
def test_algorithm_1_opens_on_the_use_asked_for(words, first):
    assert bundle(exported("run.HTM", "delivery", "--algorithm", "1", *words))["first"] == first


@pytest.mark.parametrize("algorithm", "12")
def test_a_solution_and_a_sheet(algorithm):
    worked = exported("worked.tex", "delivery", "--algorithm", algorithm)
    sheet = exported("sheet.tex", "delivery", "--algorithm", algorithm, "--exercise")
    assert f"Algorithm~{algorithm}" in worked and f"Algorithm~{algorithm}" in sheet
    assert r"\tfrac{80}{3}" in worked and r"\tfrac{80}{3}" not in sheet


def test_the_options_reach_the_handout():
    worked = exported("run.tex", "delivery", "--select", "depth-first", "--incumbent", "x1=2;x2=1")
    assert "take the deepest" in worked
    assert "The given point is feasible" in worked


@pytest.mark.parametrize("output", ["run.html", "run.tex"])
def test_a_problem_with_no_h_is_exported_with_its_reason(output):
    Path("endless.txt").write_text("max a\na integer")
    document = exported(output, "endless.txt")
    assert "is unbounded" in (str(bundle(document)) if output.endswith("html") else document)


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("delivery -o run.pdf", "End the name in .html or .tex"),
        ("delivery -o old.html --exercise", "End the output's name in .tex"),
        ("delivery -o old.html --start 0", "Add --algorithm 1"),
        ("delivery -o old.html --algorithm 1 --bound cost-gap --start 0", "always starts at"),
        ("delivery -o old.html --algorithm 3", "invalid choice"),
        ("delivery -o nowhere/run.tex", "Cannot write nowhere/run.tex"),
        ("delivery", "--output"),
        ("missing.lp -o old.html", "no file called"),
        ("old.html -o run.tex", "Line 1"),
        ("endless.tex -o old.html --algorithm 1", "Export Algorithm 2 instead"),
        ("endless.tex -o ./endless.tex", "is the problem's own file"),
    ],
)
def test_an_error_is_explained_and_no_file_is_touched(capsys, command, words):
    files = {"old.html": "kept", "endless.tex": "max a\na integer"}
    for name, text in files.items():
        Path(name).write_text(text)
    assert main(["export", *command.split()]) == 2
    assert words in capsys.readouterr().err
    assert {path.name: path.read_text() for path in Path().iterdir()} == files


@pytest.mark.slow
def test_the_command_on_two_cores_writes_what_the_library_does_on_one():
    subprocess.run([sys.executable, "-m", "parambb", "export", "tutors", "-o", "run.html"], check=True)
    alone = parambb.solve(parambb.load("tutors"), max_rectangles=2000).to_html()
    assert Path("run.html").read_text(encoding="utf-8") == alone
