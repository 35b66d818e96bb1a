"""Algorithm 1 in its three uses, against the vertices of the relaxation."""

from itertools import pairwise

import pytest
import solver_oracles as oracle
import solver_strategies as draw
from hypothesis import given, settings
from hypothesis import strategies as st
from solver_strategies import for_all, tally

from parambb.formats import read
from parambb.model import INF, InputError, Q, Rectangle, dot, is_finite
from parambb.solver import Options, costs, walk, walks
from parambb.solver.costs import Attainable, point_costing
from parambb.solver.walk_events import CutShort, Decided, GapFound, Solved, Unsolvable
from parambb.solver.walks import pieces_found

GAP = Options(bound="cost-gap")
H = Rectangle((0, 0), (4, 5))


def bounded(random):
    """y cannot lower its cost for ever. The simplex tests certify the problems where it can."""
    while walk(problem := draw.awkward(random), oracle.stated_box(problem)).bound == -INF:
        pass
    return problem


@for_all(bounded)
def test_as_published_it_stops_at_start_a_with_the_lp_bound(problem):
    box = oracle.stated_box(problem)
    run = walk(problem, box)
    assert run.bound == oracle.mu1(problem, box, 1)
    assert run.cases == ([] if run.bound == INF else ["start-a"])


@for_all(bounded, draw.among(*map(Q, ("1", "0", "-3/2", "1/2", "2", "40"))))
def test_a_climb_from_anywhere_finds_the_breakpoints_and_the_top(problem, start):
    box = oracle.stated_box(problem)
    run = walk(problem, box, start=start)
    assert run.breakpoints == oracle.breakpoints(problem, box)
    assert run.bound == oracle.mu1(problem, box, 1)
    values = [event.mu for event in run.events if isinstance(event, Solved | Decided)]
    assert all(a < b for a, b in pairwise(values[:-1]))
    for event in run.events:
        if isinstance(event, Decided):
            mu2 = min((1 - event.to) * cost for cost in oracle.attainable(problem, box))
            assert event.mu == oracle.mu1(problem, box, event.to) + mu2


@pytest.mark.parametrize("bound", ["published", "cost-gap"])
def test_the_triple_is_feasible_and_attains_the_bound_at_lambda_star(bound):
    @tally(80, bounded, draw.itself)
    def seen(problem, random):
        box, options = oracle.stated_box(problem), Options(bound=bound, stop_early=random.random() < 0.5)
        run = walk(problem, box, options, start=Q(random.randint(-4, 6), 2) if bound == "published" else None)
        if run.bound == INF:
            assert run.result is None
            return
        lam, x, t, y, side, cut_short = run.result
        assert box.contains(x) and oracle.is_within(oracle.ranges(problem, box), t + y)
        assert lam * dot(problem.c, t) + dot(problem.d, y) == oracle.mu1(problem, box, lam)
        assert lam * dot(problem.c, t) + (1 - lam) * dot(problem.c, x) + dot(problem.d, y) == run.bound
        yield cut_short or side is not None

    assert seen[True] and seen[False]


def test_the_triple_is_the_one_with_which_the_walk_arrives(delivery):
    assert walk(delivery, H).result[:4] == (1, (0, 0), (Q(2, 3), Q(4, 3)), (0, Q(11, 3), 0))
    assert walk(delivery, H, GAP).result[:3] == (Q(1, 2), (4, 0), (Q(2, 3), Q(4, 3)))


def test_the_rest_of_mu1_is_traced_only_when_it_is_read(delivery, monkeypatch):
    traces, trace = [], walks._all_pieces
    monkeypatch.setattr(walks, "_all_pieces", lambda *arguments: traces.append(1) or trace(*arguments))
    run = walk(delivery, H)
    assert run.result and run.cases and not traces
    assert len(run.breakpoints) == 5 and run.pieces and len(traces) == 1


@pytest.mark.slow
def test_a_start_on_a_breakpoint_has_two_slopes():
    @tally(100, bounded)
    def seen(problem):
        box = oracle.stated_box(problem)
        for lam in oracle.breakpoints(problem, box):
            run = walk(problem, box, start=lam)
            left, right = pieces_found(run.events[2])
            assert left.s > right.s
            assert run.breakpoints == oracle.breakpoints(problem, box)
            yield "breakpoint"

    assert seen["breakpoint"] > 40


@for_all(bounded)
def test_the_trace_shows_every_piece(problem):
    run = walk(problem, oracle.stated_box(problem), trace_rest=True)
    shown = [piece for event in run.events for piece in pieces_found(event)]
    assert len(shown) == len(run.pieces)
    assert set(shown) == set(run.pieces)


def test_the_cost_gap_bound_is_remark_1_solved_exactly():
    @tally(70, bounded)
    def gains(problem):
        box = oracle.stated_box(problem)
        bound = walk(problem, box, GAP).bound
        assert bound == oracle.remark_1(problem, box)
        assert oracle.mu1(problem, box, 1) <= bound <= oracle.optimum(problem, box)
        yield bound > oracle.mu1(problem, box, 1)

    assert gains[True] > 3


@pytest.mark.slow
def test_where_v_is_too_wide_the_bound_is_weaker_but_valid(monkeypatch):
    monkeypatch.setattr(costs, "WIDEST", 0)

    @tally(400, bounded)
    def weaker(problem):
        box = oracle.stated_box(problem)
        bound = walk(problem, box, GAP).bound
        assert oracle.mu1(problem, box, 1) <= bound <= oracle.remark_1(problem, box)
        yield bound < oracle.remark_1(problem, box)

    assert weaker[True]


def test_a_wide_v_is_marked_as_such():
    problem = read(b"min 1000003 a + 999983 b\n2a + 2b >= 5\na, b integer", "wide.txt")
    [gap] = [event for event in walk(problem, Rectangle((0, 0), (9, 9)), GAP).events if isinstance(event, GapFound)]
    assert gap == GapFound(Q(4999915, 2), 2499957, 2499958, exact=False)


@settings(max_examples=30)
@given(st.lists(st.tuples(st.integers(-9, 9), st.integers(1, 3), st.integers(-3, 3), st.integers(0, 5)), max_size=3))
def test_attainable_costs_agree_with_enumeration(axes):
    c = tuple(Q(top, bottom) for top, bottom, _, _ in axes)
    box = Rectangle(tuple(u for *_, u, _ in axes), tuple(u + edge for *_, u, edge in axes))
    values, v = sorted({dot(c, x) for x in oracle.lattice(box)}), Attainable(c, box)
    assert list(v.between(values[0] - 1, values[-1] + 1)) == values
    assert all(v.around(a) == (a, a) and v.around((a + b) / 2) == (a, b) for a, b in pairwise(values))
    assert all(dot(c, point_costing(s, c, box)) == s for s in values[::9])


@pytest.mark.parametrize(
    ("rows", "options", "start", "cases", "bound"),
    [
        ("2x >= 1", None, None, "start-a", "1/2"),
        ("2x = 1", GAP, None, "start-b start-b", "inf"),
        ("2x >= 1", GAP, None, "start-b start-d left-a", "1"),
        ("4x + 4y >= 2\n4x >= 1\n4x <= 3", GAP, None, "start-c right-b start-d left-b", "inf"),
        ("2x + y >= 1\n4x + y >= 3", None, Q(-1), "start-c right-c right-a", "3/4"),
        ("2x + 2y >= 3\n3x + 2y >= 4", None, Q(9), "start-d left-c left-c left-a", "3/2"),
    ],
)
def test_each_of_the_ten_cases(rows, options, start, cases, bound):
    problem = read(f"min x + 2y\n{rows}\nx integer".encode(), "cases.txt")
    run = walk(problem, Rectangle((0,), (3,)), options, start=start)
    assert (" ".join(run.cases), str(run.bound)) == (cases, bound)


@pytest.mark.parametrize(("text", "mu1"), [("min x + y\nx + y <= -1", INF), ("min x - y\nx <= y", -INF)])
@pytest.mark.parametrize("options", [None, GAP])
def test_an_infinite_mu1_is_a_state(text, mu1, options):
    run = walk(read(f"{text}\nx integer".encode(), "p.txt"), Rectangle((0,), (3,)), options, trace_rest=True)
    assert Unsolvable(mu1) in run.events
    assert (run.bound, run.cases, run.breakpoints) == (mu1, [], [])


def cuts(run):
    return [(event.why, event.lam, event.mu) for event in run.events if isinstance(event, CutShort)]


def test_remark_2_stops_early_no_lower_than_both_classic_bounds(delivery):
    early = Options(bound="cost-gap", stop_early=True)
    assert cuts(walk(delivery, H, early)) == [("early", Q(5, 4), Q(109, 4))]
    assert cuts(walk(delivery, H, Options(stop_early=True), start=Q(1, 2))) == [("early", 1, Q(80, 3))]
    pure = read("max 5a + 4b\n2a + 2b <= 5\na, b integer")  # with no y, μ1 bends only at 0
    assert cuts(walk(pure, Rectangle((0, 0), (2, 2)), early)) == [("early", 0, -10)]

    @tally(40, bounded)
    def finite(problem):
        box = oracle.stated_box(problem)
        bound = walk(problem, box, early).bound
        assert oracle.mu1(problem, box, 1) <= bound <= oracle.remark_1(problem, box)
        yield is_finite(bound)

    assert finite[True] > 20


def test_remark_2_stops_once_mu_reaches_gamma(delivery):
    options = Options(bound="cost-gap", stop_at_gamma=True, incumbent={"x1": 2, "x2": 1})
    assert cuts(walk(delivery, H, options)) == [("gamma", Q(13, 6), Q(169, 6))]
    assert cuts(walk(delivery, Rectangle((2, 0), (2, 2)), options)) == [("gamma", 1, 28)]


def test_the_cost_gap_bound_takes_no_other_start(delivery):
    with pytest.raises(InputError, match="always starts at λ = 1"):
        walk(delivery, H, GAP, start=Q(0))


@pytest.mark.parametrize(
    ("box", "message"),
    [
        (Rectangle((0,), (4,)), "one range for each integer variable: 2 here"),
        (Rectangle((0, 0), (4,)), "one range for each integer variable: 2 here"),
        (Rectangle((0, 0), (5, 5)), "past the bounds of x1"),
        (Rectangle((0, -1), (4, 5)), "past the bounds of x2"),
    ],
)
def test_a_rectangle_must_fit_the_problem(delivery, box, message):
    with pytest.raises(InputError, match=message):
        walk(delivery, box)


@pytest.mark.slow
def test_degenerate_pivots_abound_and_make_no_breakpoint():
    @tally(200, bounded)
    def degenerate(problem):
        pieces = walk(problem, oracle.stated_box(problem)).pieces
        assert all(a.s > b.s for a, b in pairwise(pieces) if a.side is b.side)
        yield any(basis.move and basis.move.length == 0 for piece in pieces for basis in piece.bases)

    assert degenerate[True] > 4
