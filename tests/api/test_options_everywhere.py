"""Each declared option is a keyword, a flag and a key of a link. A rule in the solver's tables needs nothing more."""

import inspect

import pytest
from textbook_problems import TREES

import parambb
from parambb.analysis.comparison import Rules, searches
from parambb.cli import commands, main
from parambb.cli.arguments import parse
from parambb.model import ONE
from parambb.sharing import links
from parambb.solver import Options, rules
from parambb.solver.meter import Meter
from parambb.solver.options import OPTIONS
from parambb.ui.compare.findings import problem_findings
from parambb.ui.compare.table import report_html
from parambb.ui.options import choice_name

SETTINGS = [(key, choice) for key, option in OPTIONS.items() for choice in option.choices]
SETTINGS += [(key, True) for key, option in OPTIONS.items() if option.kind == "switch"]
SETTINGS += [("max_rectangles", 5)]


@pytest.mark.parametrize("preset", OPTIONS["preset"].choices)
@pytest.mark.parametrize(("key", "value"), SETTINGS)
def test_an_option_means_the_same_everywhere_and_wins_over_a_preset(delivery, key, value, preset):
    given = {"preset": preset, key: value}
    options = Options(**given)
    assert getattr(options, key) == value
    flags = [f"--{name.replace('_', '-')}" + ("" if word is True else f"={word}") for name, word in given.items()]
    assert commands._options(parse(["solve", "delivery", *flags]), delivery) == options
    assert links.options_from_query({name: str(word) for name, word in given.items()}, delivery) == options
    assert links.options_from_query(links.options_query(options), delivery) == options
    assert parambb.solve(delivery, **given)._run.options == options


def test_solve_shows_its_keywords_and_takes_no_others(delivery):
    assert list(inspect.signature(parambb.solve).parameters) == ["problem", *OPTIONS]
    with pytest.raises(TypeError, match="It takes: preset, bound"):
        parambb.solve(delivery, pauses=True)


def test_bound_honours_the_root():
    problem = parambb.parse(TREES["slanted"][0])
    choices = {}, {"root": "relaxation"}, {"preset": "textbook"}, {"preset": "textbook", "root": "rounded"}
    assert [str(parambb.bound(problem, **given).value) for given in choices] == ["-15/2", "-59/7", "-59/7", "-15/2"]


@pytest.mark.slow
def test_a_bound_with_no_record_works_everywhere(delivery, monkeypatch, capsys):
    monkeypatch.setitem(rules.BOUNDS, "mine", rules.Bound(ONE, rules.published))
    run = parambb.solve(delivery, bound="mine")
    assert run.objective == 28 and run.explain() and run.figures() and run.to_html() and run.to_tex()
    assert main(["solve", "delivery", "--bound", "mine", "--steps"]) == 0
    assert links.options_from_query({"bound": "mine"}, delivery).bound == "mine"
    trial = dict(searches(delivery, Options(), Meter()))
    assert trial[Rules("mine", "longest-edge")].rectangles == 9
    assert ">mine<" in report_html("", [trial], problem_findings(delivery, Options(), trial), {})


def test_the_menu_calls_a_new_options_choice_by_its_own_word():
    assert choice_name("tie", "last") == "last"
    assert choice_name("split", "longest-edge") == "Longest edge"
