"""`parambb exercises`: its files agree with one another, and with enumeration."""

import csv
import sys
from urllib.parse import parse_qsl, urlsplit

import pytest
from solver_oracles import optimum

import parambb
from parambb.cli import main
from parambb.model import Q
from parambb.sharing import links
from parambb.solver import search


def written(folder, *words):
    assert main(["exercises", "-o", str(folder), *words]) == 0
    return {path.name: path.read_text(encoding="utf-8") for path in folder.iterdir()}


@pytest.mark.parametrize(
    "words",
    [
        ["--preset", "textbook", "--kind", "integer"],
        ["--kind", "binary", "--select", "depth-first"],
        ["--algorithm", "1"],
    ],
)
def test_each_row_of_answers_fits_its_file_and_its_link(tmp_path, words):
    files = written(tmp_path / "new" / "set", "--count", "3", "--app-url", "https://example.org/or/", *words)
    rows = list(csv.DictReader(files["answers.csv"].splitlines()))
    assert len(rows) == 3 and set(files) == {"sheets.tex", "keys.tex", "answers.csv", *(row["file"] for row in rows)}
    for row in rows:
        problem, link = parambb.parse(files[row["file"]]), urlsplit(row["link"])
        assert Q(row["objective"]) == problem.own_sense(optimum(problem))
        assert (link.netloc, link.path) == ("example.org", f"/or/Algorithm_{1 if '1' in words else 2}")
        query = dict(parse_qsl(link.query))
        assert links.problem_from_query(query) == problem
        assert search(problem, links.options_from_query(query, problem)).end.rectangles == int(row["rectangles"])
        assert row["link"] in files["keys.tex"] and link.query not in files["sheets.tex"]


def test_the_same_seed_gives_the_same_files(tmp_path):
    first, again, other = (written(tmp_path / str(n), "--count", "2", "--seed", seed) for n, seed in enumerate("778"))
    assert first == again and all(first[name] != other[name] for name in first)


def test_a_terminal_gets_a_progress_bar_and_a_script_none(tmp_path, capsys, monkeypatch):
    written(tmp_path, "--count", "2")
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    written(tmp_path, "--count", "2")
    assert "[############------------] exercise 1" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        (["--count", "0"], 2, "from 1 to 500"),
        (["--incumbent", "x1=1"], 2, "no one point"),
        (["--app-url", "localhost"], 2, "not the address of the app"),
        (["--kind", "integer", "--bound", "tien-muu"], 2, "no one key"),
        (["--time-limit", "1e-9"], 3, "time ran out"),
    ],
)
def test_what_cannot_be_made_is_refused_and_leaves_no_files(tmp_path, capsys, words, code, said):
    assert main(["exercises", "-o", str(tmp_path / "set"), *words]) == code
    assert said in capsys.readouterr().err and not (tmp_path / "set").exists()


def test_a_file_in_the_folders_place_is_left_alone(tmp_path, capsys):
    (tmp_path / "set").write_text("notes")
    assert main(["exercises", "-o", str(tmp_path / "set"), "--count", "1"]) == 2
    assert "Cannot write" in capsys.readouterr().err and (tmp_path / "set").read_text() == "notes"
