"""Long work reports often, as only then can it show progress, be stopped, or give way to another visitor."""

import sys
from itertools import pairwise

import pytest

from benchmarks.problems import dense, long_pipeline
from parambb.player.searches import search_playback
from parambb.solver import Options, search
from parambb.solver.progress import watched_by


@pytest.mark.slow
@pytest.mark.parametrize("problem", [long_pipeline(), dense(6, 3), dense(24)], ids=["plane", "boxes", "ranges"])
def test_no_large_part_of_drawing_a_search_is_silent(problem):
    run, calls, reports = search(problem, Options(max_rectangles=150)), [0], [0]

    def count(*_):
        calls[0] += 1

    with watched_by(lambda *_: reports.append(calls[0])):
        sys.settrace(count)
        try:
            search_playback(run).packed()
        finally:
            sys.settrace(None)
    assert max(after - before for before, after in pairwise([*reports, *calls])) < 0.1 * calls[0]
