"""The budget of an offline file counts work."""

import pytest

from benchmarks.problems import dense
from parambb.player import carried
from parambb.player.walks import WalkInput
from parambb.solver import Options, search


def test_a_larger_problem_carries_fewer_runs_and_always_the_same(monkeypatch):
    monkeypatch.setattr(carried, "BUDGET", 120_000)
    monkeypatch.setattr(carried, "STEP_WORK", 1_000)
    small, large = (search(dense(size), Options(max_rectangles=9)) for size in (8, 30))
    first, again = carried.walks_of_search(large), carried.walks_of_search(large)
    assert first == again
    assert 0 < len(first.playbacks) < len(carried.walks_of_search(small).playbacks)


@pytest.mark.slow
def test_the_published_run_that_a_file_cuts_from_the_traced_one_says_the_same(delivery):
    run = search(delivery)
    playbacks = carried.walks_of_search(run).playbacks
    assert run.nodes
    for node in run.nodes:
        cut, alone = (
            playbacks[f"{node.number}:published"],
            WalkInput(delivery, node, run.options).playback("published").packed(),
        )
        assert (cut["steps"], cut["actions"]) == (alone["steps"], alone["actions"])
        assert len(cut["steps"]) == 5
