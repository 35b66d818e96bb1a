"""The command line: what it prints, how it exits, and how it starts the app."""

import errno
import json
import os
import signal
import socket
import subprocess
import sys
import threading
from http.client import HTTPConnection
from importlib.metadata import version
from itertools import count, product
from types import SimpleNamespace

import pytest
from textbook_problems import TREES

from parambb.cli import commands, launch, main
from parambb.problems.samples import SAMPLE_FOLDER
from parambb.solver import meter
from parambb.solver.rules import BOUNDS, SELECTIONS, SPLITS

DELIVERY = str(SAMPLE_FOLDER / "delivery.lp")
BREAKPOINTS = ["0", "1/3", "1/2", "5/4", "13/6"]
PARAMBB = [sys.executable, "-m", "parambb"]


@pytest.fixture
def say(capsys):
    """Runs a command in this process."""

    def run(*words):
        code = main([str(word) for word in words])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return run


@pytest.fixture
def ask(say):
    """The same with --json: the exit code and the one object printed."""

    def run(*words):
        said = say(*words, "--json")
        assert said.err == ""
        return said.code, json.loads(said.out)

    return run


def process(*words, **environment):
    return subprocess.run([*PARAMBB, *words], capture_output=True, env=os.environ | environment, timeout=120)


def test_solve_as_json(ask):
    code, answer = ask("solve", DELIVERY)
    assert isinstance(answer.pop("pivots"), int)
    assert code == 0
    assert answer == {
        "status": "optimal",
        "objective": "28",
        "values": {"x1": "2", "x2": "1", "y1": "0", "y2": "3", "y3": "0"},
        "rectangles": 9,
        "best_bound": "28",
        "notes": [],
    }


def test_solve_in_words(say):
    said = say("solve", "delivery")
    assert (said.code, said.err) == (0, "")
    assert said.out.splitlines()[:3] == ["Optimal: the minimum is cost = 28", "  x1 = 2", "  x2 = 1"]


def test_the_answer_is_in_the_files_own_sense_with_its_constant(say, ask, tmp_path):
    path = tmp_path / "own.txt"
    path.write_text("max 2a + y + 10\n3a + 3y <= 7\na integer")
    assert ask("solve", path)[1]["objective"] == "43/3"
    assert "Optimal: the maximum is 43/3 ≈ 14.33333333" in say("solve", path).out
    assert ask("bound", path)[1]["bound"] == "-13/3"
    assert "Your objective is at most 43/3" in say("bound", path).out


def test_every_rule_can_be_chosen(ask):
    counts = set()
    for bound, split, select in product(BOUNDS, SPLITS, SELECTIONS):
        code, answer = ask("solve", DELIVERY, "--bound", bound, "--split", split, "--select", select)
        assert (code, answer["objective"]) == (0, "28")
        counts.add(answer["rectangles"])
    assert len(counts) > 3


@pytest.mark.parametrize(("words", "rectangles"), [("", 7), ("--harvest", 5), ("--incumbent x1=2;x2=1", 5)])
def test_options_reach_the_search(ask, words, rectangles):
    assert ask("solve", DELIVERY, "--bound", "cost-gap", *words.split())[1]["rectangles"] == rectangles


@pytest.mark.parametrize(
    ("words", "bound", "cases"),
    [
        ("", "80/3", "start-a"),
        ("--start 0", "80/3", "start-c right-c right-c right-a"),
        ("--start -1/2", "80/3", "start-c right-c right-c right-c right-a"),
        ("--start=1.5", "80/3", "start-d left-c left-a"),
        ("--bound cost-gap", "27", "start-c right-c right-a start-d left-a"),
        ("--bound cost-gap --stop-early", "27", "start-c start-d left-a"),
    ],
)
def test_bound_as_json(ask, words, bound, cases):
    expected = {"bound": bound, "breakpoints": BREAKPOINTS, "cases": cases.split(), "notes": []}
    code, answer = ask("bound", DELIVERY, *words.split())
    assert (code, {key: answer[key] for key in expected}) == (0, expected)
    assert answer["lambda_star"] == ("1/2" if "cost-gap" in words else "1")
    assert (answer["t"], answer["y"]) == ({"x1": "2/3", "x2": "4/3"}, {"y1": "0", "y2": "11/3", "y3": "0"})
    assert answer["x"] == {"x1": "4" if "cost-gap" in words else "0", "x2": "0"}


def test_the_textbooks_rules_and_an_option_beside_them(ask, tmp_path):
    path = tmp_path / "slanted.txt"
    path.write_text(TREES["slanted"][0])
    assert [ask("bound", path, *words)[1]["bound"] for words in ([], ["--preset=textbook"])] == ["-15/2", "-59/7"]
    assert ask("bound", path, "--preset=textbook", "--root=rounded")[1]["bound"] == "-15/2"
    assert ask("solve", path, "--preset=textbook")[1]["rectangles"] == 5
    path.write_text(TREES["rounding"][0])
    assert ask("solve", path, "--preset=textbook", "--round-bounds", "--sense=paper")[1]["rectangles"] == 3


@pytest.mark.parametrize(("command", "value"), [("solve", "28"), ("bound", "80/3")])
def test_steps_come_before_the_answer(say, ask, command, value):
    steps = ask(command, DELIVERY, "--steps")[1]["steps"]
    assert [step.partition(".")[0] for step in steps] == [str(n) for n in range(1, len(steps) + 1)]
    assert value in steps[-1]
    assert say(command, DELIVERY, "--steps").out == "\n".join([*steps, "", say(command, DELIVERY).out])


def test_the_limit_on_rectangles_exits_with_3_and_the_best_so_far(say, ask):
    code, answer = ask("solve", DELIVERY, "--max-rectangles", 3)
    assert (code, answer["status"], answer["rectangles"]) == (3, "limit", 3)
    assert (answer["objective"], answer["best_bound"], answer["values"]["x2"]) == ("38", "80/3", "3")
    assert "--max-rectangles" in answer["message"]
    assert "The gap is 34/3" in say("solve", DELIVERY, "--max-rectangles", 3).out


@pytest.mark.parametrize(
    ("stem", "words"), [("delivery", "No feasible point has"), ("fertiliser", "The best found is")]
)
def test_a_limit_reports_the_point_that_gave_h(say, stem, words):
    assert words in say("solve", stem, "--max-rectangles", 1).out


@pytest.mark.parametrize("command", ["solve", "bound"])
def test_the_time_limit_exits_with_3(ask, monkeypatch, command):
    monkeypatch.setattr(meter, "time", SimpleNamespace(monotonic=count().__next__))
    code, answer = ask(command, DELIVERY, "--time-limit", 1)
    assert (code, answer["status"], answer["objective"]) == (3, "limit", None)
    assert "--time-limit" in answer["message"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("solve", "required: FILE"),
        ("solv delivery", "invalid choice: 'solv'"),
        ("solve delivry", "For the sample, write just delivery."),
        ("solve .", "Cannot read ."),
        ("solve delivery --bound best", "invalid choice: 'best'"),
        ("solve delivery --max-rectangles 0", "at least 1"),
        ("solve delivery --max-rectangles many", "'many'"),
        ("solve delivery --time-limit 0", "more than 0 seconds"),
        ("solve delivery --incumbent x1", "--incumbent cannot be used. “x1” has no value."),
        ("solve delivery --incumbent x9=1", "no variable “x9”"),
        ("solve delivery --incumbent x1=4;x2=5", "row drivers is 14"),
        ("bound delivery --start abc", "--start: "),
        ("bound delivery --bound cost-gap --start 0", "always starts at λ = 1"),
        ("bound delivery --bound tien-muu", "invalid choice"),
    ],
)
def test_bad_input_exits_with_2(say, ask, words, message):
    code, answer = ask(*words.split())
    assert message in answer["message"]
    assert (code, answer["status"], answer["objective"], answer["values"]) == (2, "error", None, {})
    said = say(*words.split())
    assert (said.code, said.out, said.err) == (2, "", f"parambb: {answer['message']}\n")


def test_a_file_that_cannot_be_read_gets_its_line(ask, tmp_path):
    path = tmp_path / "slip.lp"
    path.write_text("Minimize\n x + y\nSubject To\n x * y >= 1\nEnd\n")
    code, answer = ask("solve", path)
    assert (code, answer["message"][:7]) == (2, "Line 4:")


def test_a_file_comes_before_a_sample_of_that_name(ask, tmp_path, monkeypatch):
    (tmp_path / "delivery").write_text("min a\na >= 7")
    monkeypatch.chdir(tmp_path)
    assert ask("solve", "delivery")[1]["objective"] == "7"


def test_ctrl_c_leaves_no_traceback(say, monkeypatch):
    monkeypatch.setattr(commands, "search", lambda *_, **__: signal.default_int_handler(signal.SIGINT, None))
    said = say("solve", DELIVERY)
    assert (said.code, said.err) == (130, "parambb: Interrupted.\n")


@pytest.mark.slow
@pytest.mark.parametrize(("words", "code"), [("delivery", 0), ("delivry", 2), ("delivery --max-rectangles 1", 3)])
def test_the_process_exits_with_the_code(words, code):
    done = process("solve", *words.split(), "--json")
    assert (done.returncode, done.stderr) == (code, b"")
    assert json.loads(done.stdout)["status"] == {0: "optimal", 2: "error", 3: "limit"}[code]


@pytest.mark.slow
def test_the_version():
    assert process("--version").stdout.split() == [b"parambb", version("parambb").encode()]


@pytest.mark.slow
@pytest.mark.parametrize("words", ["solve", "bound", "solve --steps --incumbent x1=2", "bound --steps"])
def test_nothing_heavy_is_imported(words):
    done = process(*words.split(), DELIVERY, PYTHONPROFILEIMPORTTIME="1")
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.decode().splitlines()}
    assert (done.returncode, "gmpy2" in imported) == (0, True)
    assert not imported & {"streamlit", "plotly", "scipy", "numpy", "networkx"}


@pytest.mark.slow
def test_a_terminal_with_no_greek_gets_it_spelt_out():
    done = process("bound", DELIVERY, "--steps", PYTHONIOENCODING="ascii")
    assert b"mu(H) = 80/3" in done.stdout
    assert b"\\u" not in done.stdout


@pytest.mark.slow
def test_a_closed_pipe_leaves_no_traceback():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*PARAMBB, "solve", DELIVERY], stdout=writer, stderr=subprocess.PIPE, timeout=120)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.fixture
def busy_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        yield server.getsockname()[1]


@pytest.fixture
def free_port(busy_port):
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


@pytest.fixture
def stand_in(monkeypatch, busy_port, free_port):
    """In place of Streamlit and the browser. The first of the usual ports is taken."""
    seen = SimpleNamespace(opened=[], can_open=True, argv=None, file=None)
    before = set(threading.enumerate())

    def run_streamlit(*_, **__):
        seen.argv, seen.file = sys.argv, os.environ["PARAMBB_FILE"]
        for announcer in set(threading.enumerate()) - before:
            announcer.join(60)

    monkeypatch.setattr(sys, "argv", [])
    monkeypatch.setattr(launch, "USUAL_PORTS", [busy_port, free_port])
    monkeypatch.setattr(launch, "_answers", lambda host, port: True)
    monkeypatch.setattr(launch.runpy, "run_module", run_streamlit)
    monkeypatch.setattr(launch.webbrowser, "open", lambda url: seen.opened.append(url) or seen.can_open)
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setenv("PARAMBB_FILE", "")
    return seen


def test_with_no_command_the_app_opens_on_the_next_free_port(say, stand_in, free_port):
    said, url = say(), f"http://127.0.0.1:{free_port}"
    assert (said.code, stand_in.opened) == (0, [url])
    assert url in said.out
    assert {"--server.address=127.0.0.1", "--browser.gatherUsageStats=false"} <= set(stand_in.argv)


def test_no_browser_is_opened_if_none_is_wanted(say, stand_in):
    assert "running at" in say("app", DELIVERY, "--no-browser").out
    assert (stand_in.opened, stand_in.file) == ([], DELIVERY)


def test_with_no_browser_the_address_is_left_to_the_user(say, stand_in):
    stand_in.can_open = False
    said = say("app")
    assert (said.code, "open that address yourself" in said.out) == (0, True)


def test_with_no_screen_no_text_browser_takes_the_terminal(say, stand_in, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    for name in "DISPLAY", "WAYLAND_DISPLAY", "BROWSER":
        monkeypatch.delenv(name, raising=False)
    assert "open that address yourself" in say("app").out
    assert stand_in.opened == []


def test_what_stops_the_app_from_starting_is_named(say, stand_in, monkeypatch, busy_port):
    def refuse(*_, **__):
        raise OSError(errno.EACCES, "Permission denied")

    assert f"Port {busy_port} is in use." in say("app", "--port", busy_port).err
    assert "There is no port 70000." in say("app", "--port", 70000).err
    assert "There is no file" in say("app", "missing.lp").err
    monkeypatch.setattr(launch, "USUAL_PORTS", [busy_port])
    assert "all in use" in say("app").err
    monkeypatch.setattr(launch.socket, "create_server", refuse)
    said = say("app")
    assert (said.code, "Permission denied" in said.err, stand_in.argv) == (2, True, None)


@pytest.mark.slow
def test_streamlit_serves_at_the_printed_address_until_it_is_stopped_even_with_work_going_on(tmp_path, free_port):
    (tmp_path / "app.py").touch()
    script = "import threading; threading.Thread(target=threading.Event().wait).start()\n"
    script += "from pathlib import Path; from parambb.cli import launch, main; launch.APP_ROOT = Path.cwd(); main()"
    command = [sys.executable, "-c", script, "app", "--no-browser", "--port", str(free_port)]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as server:
        watchdog = threading.Timer(120, server.kill)
        watchdog.start()
        try:
            assert f"parambb is running at http://127.0.0.1:{free_port}\n" in server.stdout
            connection = HTTPConnection("127.0.0.1", free_port, timeout=60)
            connection.request("GET", "/")
            assert connection.getresponse().status == 200
            connection.close()
        finally:
            server.terminate()
            server.wait()
            watchdog.cancel()
    assert server.returncode == 0
