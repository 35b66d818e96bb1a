"""The comparison's counts, limits and sentences."""

import csv
import io
import re
from fractions import Fraction
from pathlib import Path

import pytest
from textbook_problems import TREES

from parambb.analysis import highs
from parambb.analysis.comparison import Experiment, Rules, Selecting, effort, entries, searches
from parambb.formats import read, write_csv
from parambb.model import ZERO
from parambb.problems.families import FAMILIES
from parambb.problems.samples import samples
from parambb.solver import Options, search
from parambb.solver.meter import Meter
from parambb.solver.node import Incumbent
from parambb.solver.search_events import Stopped
from parambb.ui.compare.findings import PAPER, TEXTBOOK, family_findings, problem_findings
from parambb.ui.compare.table import report_html

DELIVERY = samples()["delivery"].problem
AS_PUBLISHED, GAP = Rules("published", "longest-edge"), Rules("cost-gap", "longest-edge")


def text(markup):
    return re.sub("<[^>]*>", "", " ".join(markup))


def made_up(changes, limit=None):
    """A trial in which each search takes 10 rectangles and 20 pivots, but for the changes."""
    best = Incumbent(ZERO, (), ())
    trial = dict.fromkeys(entries(), Stopped("optimal", best, ZERO, 10, 20))
    status = "limit" if limit else "optimal"
    return trial | {rules: Stopped(status, best, ZERO, *counts, limit) for rules, counts in changes.items()}


@pytest.mark.parametrize(("stem", "varied"), [("delivery", "split"), ("fertiliser", "split"), ("knapsack", "select")])
@pytest.mark.parametrize("options", [Options(), Options(preset="textbook", select="depth-first", harvest=True)])
def test_the_counts_are_those_of_the_runs_that_a_viewer_steps_through(stem, varied, options):
    problem = samples()[stem].problem
    trial = dict(searches(problem, options, Meter(), varied))
    assert len(trial) == {"split": 14, "select": 9}[varied]
    for rules, end in trial.items():
        run = search(problem, rules.within(options))
        assert (end.status, end.rectangles, end.pivots) == (run.end.status, len(run.nodes), run.end.pivots)


def test_the_worked_example():
    trial = dict(searches(DELIVERY, Options(), Meter()))
    assert (trial[AS_PUBLISHED].rectangles, trial[GAP].rectangles) == (9, 7)
    words = text(problem_findings(DELIVERY, Options(), trial))
    assert "Every search finds that the minimum is 28." in words
    assert "cost-gap bound (ours) takes 2 fewer rectangles" in words


def test_the_presets_stand_side_by_side_whatever_is_in_force():
    problem = read(TREES["tables"][0])
    for options in Options(), Options(preset="textbook", bound="cost-gap", select="depth-first"):
        trial = dict(searches(problem, options, Meter()))
        assert (trial[PAPER].rectangles, trial[TEXTBOOK].rectangles) == (13, 7)
        words = text(problem_findings(problem, options, trial))
        assert "the maximum is 40" in words and "the textbook's take 6 fewer rectangles" in words


def test_selections_are_compared():
    [(_, trial)] = Experiment("knapsack", count=1, varied="select").trials(Meter())
    problem = FAMILIES["knapsack"].make(0)
    best, deep = (search(problem, Options(select=select)).end.rectangles for select in ("best-bound", "depth-first"))
    assert trial[Selecting("published", "depth-first")].rectangles == deep > best
    assert f"depth first takes {deep / best - 1:.0%} more rectangles" in text(
        problem_findings(problem, Options(), trial)
    )


def test_a_stop_ends_the_searches_that_are_left():
    meter, trial = Meter(), {}
    for rules, end in searches(DELIVERY, Options(), meter):
        trial[rules] = end
        meter.stop()
    assert [entry for entry, end in trial.items() if end.limit != "time"] == [PAPER, AS_PUBLISHED]
    words = text(problem_findings(DELIVERY, Options(), trial))
    assert "12 ran out of time" in words
    assert "cost-gap" not in words


def test_a_slow_search_leaves_time_for_the_others(monkeypatch):
    now = iter(range(10**9))  # each look at the clock takes a second
    monkeypatch.setattr("time.monotonic", lambda: next(now))
    trial = dict(searches(FAMILIES["knapsack"].make(0), Options(), Meter(1200)))
    assert all(end.limit == "time" and end.rectangles > 0 for end in trial.values())
    assert next(now) < 1250


def test_a_search_at_its_limit_is_marked_and_never_counts_as_the_shortest():
    trial = made_up({GAP: (3, 4), Rules("tien-muu", "adaptive"): (50, 60)}, limit="rectangles")
    findings = problem_findings(DELIVERY, Options(max_rectangles=3), trial)
    assert "2 reached the limit of 3 rectangles" in text(findings)
    assert "(ours) takes" not in text(findings)
    table = report_html("<b>", [trial], [], {})
    assert re.findall(r"<span>([^<]*\b3)</span>", table) == ["≥ 3"]
    assert "<caption>&lt;b&gt;</caption>" in table


def test_the_sentences_say_where_the_cost_gap_bound_loses():
    trial = made_up({GAP: (4, 19), Rules("cost-gap", "adaptive"): (12, 30)})
    words = text(problem_findings(DELIVERY, Options(), trial))
    assert "takes 6 fewer rectangles and 1 fewer pivot;" in words
    assert "costs more pivots than it saves with the adaptive subdivision" in words
    assert "saves more pivots than it costs with the longest edge subdivision" in words
    assert "lengthens the search with the adaptive subdivision" in words


def test_a_family_is_summed_up():
    trials = dict.fromkeys(range(10), made_up({GAP: (5, 50)})) | {3: made_up({GAP: (35, 10)})}
    words = text(family_findings(Experiment("fleet", 10), trials))
    assert "takes 20% fewer rectangles and 2.3 times as many pivots" in words
    assert "In 9 of its 40 searches the cost-gap bound costs more pivots than it saves" in words
    assert "it saves more than it costs in 1." in words
    assert "It shortens 9 of them and lengthens 1: seed 3 (longest edge, 10 → 35)." in words


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES)
def test_every_row_of_the_csv_has_the_optimum_that_highs_finds(family):
    experiment = Experiment(family, count=2, first_seed=5, harvest=True)
    trials = dict(experiment.trials(Meter()))
    rows = list(csv.DictReader(io.StringIO(write_csv(experiment.records(trials)))))
    searched = {(row["seed"], row["bound"], row["subdivision"], row["root"]) for row in rows}
    assert len(rows) == len(searched) == 2 * 13 and ("6", "published", "first-fractional", "relaxation") in searched
    optima = {str(seed): highs.check(search(experiment.problem(seed)), seconds=60).objective for seed in trials}
    for row in rows:
        assert float(Fraction(row["objective"].lstrip("'"))) == pytest.approx(optima[row["seed"]])
    ours = [row for row in rows if (row["bound"], row["subdivision"]) == GAP]
    alone = [search(experiment.problem(seed), Options(bound="cost-gap", harvest=True)).end for seed in trials]
    assert [(int(r["rectangles"]), int(r["pivots"])) for r in ours] == [(end.rectangles, end.pivots) for end in alone]
    assert effort(list(trials.values()), GAP).pivots == sum(end.pivots for end in alone)


def test_a_stopped_experiment_keeps_only_whole_problems():
    meter, seeds = Meter(), []
    for seed, _ in Experiment("fleet", count=5).trials(meter):
        seeds.append(seed)
        meter.stop()
    assert seeds == [0]


@pytest.mark.slow
def test_the_manuals_example_runs():
    manual = (Path(__file__).parents[2] / "docs" / "method.md").read_text(encoding="utf-8")
    [code] = re.findall("```python\n(.*?)```", manual, re.DOTALL)
    exec(code, names := {})
    assert f"| fleet | 710 | {names['total'].rectangles} |" in manual
