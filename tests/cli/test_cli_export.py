"""`parambb export`, and the examples and counts of docs/command-line.md."""

import base64
import gzip
import json
import re
import shlex
from pathlib import Path

import pytest

from parambb.cli import main
from parambb.handout import solution
from parambb.player.offline import WITH_A_WALK, WITH_ALL_USES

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


@pytest.mark.parametrize(("command", "output"), EXAMPLES, ids=[command for command, _ in EXAMPLES])
def test_an_example_in_the_docs(capsys, command, output):
    assert main(shlex.split(command)) == 0
    assert capsys.readouterr().out == output


def test_the_docs_state_the_counts():
    words = " ".join(PAGE.split())
    assert len(EXAMPLES) == PAGE.count("$ parambb") > 0
    assert f"first {WITH_A_WALK} rectangles carry their run of Algorithm 1, and the first {WITH_ALL_USES} also" in words
    cuts = solution.MOST_STEPS, solution.MOST_ROWS, solution.MOST_DRAWN, solution.MOST_WALK_STEPS, solution.MOST_PIECES
    assert re.findall(r"\| the first (\d+) ", words) == list(map(str, cuts))


def test_the_worked_example_is_one_small_file_with_each_rectangles_walk():
    page = exported("run.html", "delivery")
    assert Path("run.html").stat().st_size < 7_000_000
    assert not re.search(r"""(src|href)=["'](?!data:)""", page)
    assert {f"{node}:{use}" for node in range(9) for use in ("published", "cost-gap")} < set(bundle(page)["playbacks"])


def test_a_long_search_carries_walks_up_to_the_stated_counts(capsys):
    Path("odd.txt").write_text("min a + 2b + 3c\n2a + 2b + 2c + y = 27\n2y <= 1\na, b, c <= 9\na, b, c integer")
    playbacks = bundle(exported("run.html", "odd.txt", "--max-rectangles", str(WITH_A_WALK + 5), code=3))["playbacks"]
    assert sum(key.endswith(":published") for key in playbacks) == WITH_A_WALK
    assert sum(key.endswith(":climb") for key in playbacks) == WITH_ALL_USES
    assert "Raise --max-rectangles" in capsys.readouterr().out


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
