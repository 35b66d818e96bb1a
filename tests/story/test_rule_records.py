"""Every rule of the solver has a record, and a user's own rule is told truly without one."""

import pytest
from story_problems import run_of, told, typed

import parambb
from parambb.cli import main
from parambb.model import ONE, Q, Split, ceil, is_finite
from parambb.player import export_html
from parambb.player.game import Game
from parambb.player.searches import game_playback, search_playback
from parambb.player.walks import USE_OF_BOUND
from parambb.solver import Options, rules, search
from parambb.story import steps
from parambb.story.rules import BOUND_RULES, SELECT_RULES, SPLIT_RULES, RuleRecords, rule_names
from parambb.story.sense import Sense
from parambb.story.text import plain

OTHER_RULES = "longest", "fraction is", "furthest", "corner", "deepest", "relaxation reaches", "has the highest"


def rounded(tableau, rectangle, remarks):
    bound = rules.published(tableau, rectangle, remarks)
    return Q(ceil(bound)) if is_finite(bound) else bound


def last_edge(problem, node):
    axis = max(j for j, edge in enumerate(node.rectangle.edges) if edge)
    return Split(axis, node.rectangle.lower[axis])


def newest(nodes):
    return nodes[-1]


@pytest.fixture
def own_rules(monkeypatch):
    monkeypatch.setitem(rules.BOUNDS, "own", rules.Bound(ONE, rounded))
    monkeypatch.setitem(rules.SPLITS, "own", last_edge)
    monkeypatch.setitem(rules.SELECTIONS, "own", newest)


def test_each_of_the_solvers_rules_has_its_record():
    assert [list(table) for table in (BOUND_RULES, SPLIT_RULES, SELECT_RULES)] == [
        list(table) for table in (rules.BOUNDS, rules.SPLITS, rules.SELECTIONS)
    ]


@pytest.mark.parametrize(
    ("options", "line", "words"),
    [
        ({"bound": "cost-gap"}, "d) bound both: cost gap (ours)", "tightens its LP's 165/4 at t = (15/4, 9/4) to 41"),
        ({"bound": "tien-muu"}, "d) bound both at λ = 0", "its Tien–Muu bound is 70"),
        ({}, "c) halve its longest edge", "M₀ is x₂, from 0 to 6. Halve it: ⌊(0 + 6)/2⌋ = 3"),
        ({"split": "adaptive"}, "c) split between w¹ and t", "differ most in x₂: 6 and 2"),
        ({"split": "most-fractional"}, "c) split at the most fractional", "from a whole number is x₁ = 15/4"),
        ({"split": "first-fractional"}, "c) split at the first fraction", "the first fraction is x₁ = 15/4"),
        ({"bound": "tien-muu"}, "b) take the highest bound", "it has the highest bound, 70"),
        ({"bound": "tien-muu", "select": "depth-first"}, "b) take the deepest", "it is the deepest"),
        ({"bound": "tien-muu", "select": "breadth-first"}, "b) take the shallowest", "it is nearest to the root"),
    ],
)
def test_a_rule_is_told_in_its_own_words(options, line, words):
    run = run_of("tables", **options)
    assert line in map(plain, next(steps(run)).listing) and words in " ".join(told(run))


def test_instructions_follow_the_sense():
    bound, _, select = RuleRecords.of(Options()).instructions(Sense.own(typed("tables")))
    assert "the maximum of the LP" in bound and "highest bound" in select


@pytest.mark.parametrize(("split", "select"), [("own", "own"), (last_edge, newest)])
def test_a_rule_with_no_record_gets_general_words(own_rules, split, select):
    run = run_of("tables", bound="own", split=split, select=select)
    words = " ".join([*told(run), *map(plain, next(steps(run)).listing)])
    assert "its bound is 41 with t" in words and "The rule cuts M₀ across x₂" in words and "maximum is 40" in words
    assert [other for other in (*OTHER_RULES, "you") if other in words] == []
    topics = {plain(question.topic) for step in steps(run) for question in step.questions}
    assert topics and not topics & {"the bound", "where to cut", "the variable to split", "the next rectangle"}
    assert all(RuleRecords.of(run.options).instructions(Sense()))
    assert [rule_names(option)["own"] for option in ("bound", "split", "select")] == ["own"] * 3


@pytest.mark.slow
def test_a_rule_with_no_record_reaches_every_export(own_rules, tmp_path, capsys):
    assert "<html" in export_html(run_of("tables", bound="own", split="own", select="own"))
    assert "tree" in parambb.solve(typed("tables"), bound="own", split=last_edge, select=newest).figures()
    flags = ["--bound", "own", "--split", "own", "--select", "own"]
    main(["solve", "delivery", "--steps", *flags])
    assert "The rule cuts M₀" in capsys.readouterr().out
    for more in [], ["--exercise"]:
        main(["export", "delivery", "-o", str(tmp_path / "own.tex"), *flags, *more])
        assert r"\end{document}" in (tmp_path / "own.tex").read_text(encoding="utf-8")
        (tmp_path / "own.tex").unlink()


def test_a_users_entry_says_how_algorithm_1_opens(own_rules, monkeypatch):
    run = run_of("tables", bound="own")
    assert dict(USE_OF_BOUND) == {"published": "published", "cost-gap": "cost-gap", "tien-muu": "climb"}
    assert search_playback(run).packed()["use"] == "published"
    monkeypatch.setitem(USE_OF_BOUND, "own", "climb")
    assert search_playback(run).packed()["use"] == "climb"


def test_a_game_tells_your_moves_as_yours_and_the_rest_by_the_rules():
    options, game = Options(preset="textbook"), Game.parse("go.0_1_2.finish")
    run = search(typed("tables"), game.options(options))
    playback = game_playback(run, game, search(run.problem, options).end, None, None, options)
    words = [plain(step.words) for step in playback.steps]
    assert words[5].startswith("You cut M₀ across x₂") and "the first fraction" in words[11]
    assert "−" not in " ".join(words) and "The algorithm: 7" in plain(playback.steps[0].facts[-1])
