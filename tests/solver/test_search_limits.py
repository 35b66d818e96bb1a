"""Limits on rectangles and on time. The clock here is a counter, so nothing depends on the machine's speed."""

from itertools import count
from types import SimpleNamespace

import pytest

from parambb.formats import read
from parambb.model import INF, InputError, Problem, Q, Rectangle, Row, Variable
from parambb.problems.families import FAMILIES
from parambb.solver import Options, Searching, meter, search, walk
from parambb.solver.meter import TimeUpError
from parambb.solver.search_events import Chosen, Divided, Stopped


@pytest.fixture
def ticking(monkeypatch):
    """Each look at the clock takes one second."""
    monkeypatch.setattr(meter, "time", SimpleNamespace(monotonic=count().__next__))


def klee_minty(n, integer=False):
    """The greedy simplex method visits all 2ⁿ vertices."""
    variables = tuple(Variable(f"z{j}", Q(2 ** (n - 1 - j)), integer=integer) for j in range(n))
    rows = [tuple(Q(2 ** (i - j + 1) if j < i else j == i) for j in range(n)) for i in range(n)]
    return Problem(variables, tuple(Row(f"r{i}", row, upper=Q(5 ** (i + 1))) for i, row in enumerate(rows)), True)


@pytest.mark.parametrize("most", range(1, 11))
def test_the_limit_on_rectangles_is_never_passed(delivery, most):
    end = search(delivery, Options(max_rectangles=most)).end
    assert most - 1 <= end.rectangles <= most
    assert (end.status, end.limit) == (("optimal", None) if most >= 9 else ("limit", "rectangles"))
    assert end.lowest_bound == (28 if most >= 9 else Q(80, 3))


@pytest.mark.parametrize("bound", ["published", "cost-gap"])
def test_wherever_the_time_runs_out_the_run_is_sound(ticking, bound):
    problem = FAMILIES["fleet"].make(0)
    best = search(problem, Options(time_limit=None)).end.incumbent.value
    for seconds in range(1, 40):
        run = search(problem, Options(bound=bound, time_limit=seconds))
        end = run.end
        assert end.status == "optimal" or end.limit == "time"
        assert end.lowest_bound <= best <= (end.incumbent.value if end.incumbent else INF)
        assert end.rectangles == len(run.nodes)
        assert not isinstance(run.events[-2], Chosen | Divided)


def test_the_time_limit_covers_one_long_lp(ticking):
    end = search(klee_minty(40), Options(time_limit=100)).end
    assert (end.status, end.limit, end.rectangles, end.lowest_bound) == ("limit", "time", 0, -INF)


def test_the_time_limit_covers_finding_h(ticking):
    no_point = read(b"min a\n2a - 2b + y = 1\n2y <= 1\na, b integer", "p.txt")
    for problem in klee_minty(40, integer=True), no_point:
        run = search(problem, Options(time_limit=100))
        assert (run.end.status, run.end.limit, run.enclosure.verdict) == ("limit", "time", "time")


def test_a_point_found_before_the_time_runs_out_on_h_is_kept(ticking):
    run = search(read("min y\n20a - 20b + y = 1\na, b integer"), Options(time_limit=300))
    assert (run.enclosure.verdict, run.end.limit, run.objective) == ("time", "time", 1)


def test_the_time_limit_covers_a_first_incumbent_and_a_walk(ticking):
    assert search(klee_minty(40), Options(time_limit=100, incumbent={})).end.limit == "time"
    with pytest.raises(TimeUpError):
        walk(klee_minty(40), Rectangle((), ()), Options(time_limit=100))


def test_a_search_can_be_left_and_taken_up_again(delivery):
    searching = Searching(delivery, Options())
    next(event for event in searching if isinstance(event, Divided))
    assert list(map(type, searching.finish().events)) == list(map(type, search(delivery).events))


def test_a_search_can_be_stopped(delivery):
    searching = Searching(delivery, Options())
    next(event for event in searching if isinstance(event, Divided) and event.k == 1)
    searching.meter.stop()
    run = searching.finish()
    assert isinstance(run.end, Stopped)
    assert (run.end.status, run.end.rectangles, run.objective) == ("limit", 3, 38)


@pytest.mark.parametrize(
    "options",
    [
        {"max_rectangles": 0},
        {"time_limit": 0},
        {"time_limit": float("nan")},
        {"bound": "best"},
        {"split": "widest"},
        {"select": "random"},
        {"preset": "book"},
        {"root": "outward"},
        {"sense": "max"},
        {"bound": min},
    ],
)
def test_senseless_options_are_refused(options):
    with pytest.raises(InputError):
        Options(**options)
