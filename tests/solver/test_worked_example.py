"""The worked example. Every value here was found by listing vertices."""

import pytest

from parambb.model import INF, Q, Rectangle
from parambb.solver import Options, search, walk
from parambb.solver.search_events import Deleted, Divided, Tested
from parambb.solver.walk_events import Bracketed, Decided, GapFound, Solved, Traced

H = Rectangle((0, 0), (4, 5))
GAP = Options(bound="cost-gap")


def only(kind, run):
    return [event for event in run.events if isinstance(event, kind)]


def moves(run):
    return [(event.case, str(event.to), str(event.mu)) for event in only(Decided, run)]


def words(vector):
    return " ".join(map(str, vector))


def test_h_and_the_optimum(delivery):
    run = search(delivery)
    assert run.enclosure.h == H
    assert (run.end.status, run.objective, run.point) == ("optimal", 28, (2, 1, 0, 3, 0))


def test_the_pieces_of_mu1(delivery):
    run = walk(delivery, H)
    assert words(run.breakpoints) == "0 1/3 1/2 5/4 13/6"
    assert list(dict.fromkeys((words(piece.t), str(piece.w), str(piece.s)) for piece in run.pieces)) == [
        ("0 4", "0", "48"),
        ("4 3/2", "0", "38"),
        ("4 1/2", "4", "26"),
        ("2/3 4/3", "22/3", "58/3"),
        ("0 3/2", "9", "18"),
        ("0 0", "48", "0"),
    ]


def test_as_published(delivery):
    run = walk(delivery, H)
    [solved], [near] = only(Solved, run), only(Bracketed, run)
    assert (run.events[0].costs.d1, run.events[0].costs.d2) == (0, 80)
    assert solved.mu == run.bound == Q(80, 3)
    assert (near.left.end, near.right.end) == (Q(1, 2), Q(5, 4))
    assert near.left.s == near.right.s == Q(58, 3)
    assert run.cases == ["start-a"]
    assert not only(Traced, run)


def test_the_trace_of_the_rest_goes_outward_on_each_side(delivery):
    traced = only(Traced, walk(delivery, H, trace_rest=True))
    assert [event.piece.end for event in traced] == [Q(13, 6), INF, Q(1, 3), 0, -INF]


def test_climb_from_zero(delivery):
    run = walk(delivery, H, start=Q(0))
    assert only(Solved, run)[0].mu == 0
    assert moves(run) == [
        ("start-c", "1/3", "38/3"),
        ("right-c", "1/2", "17"),
        ("right-c", "1", "80/3"),
        ("right-a", "1", "80/3"),
    ]


def test_cost_gap(delivery):
    run = walk(delivery, H, GAP)
    assert only(GapFound, run) == [GapFound(Q(58, 3), 17, 20, exact=True)]
    assert moves(run) == [
        ("start-c", "5/4", "109/4"),
        ("right-c", "13/6", "169/6"),
        ("right-a", "13/6", "169/6"),
        ("start-d", "1/2", "27"),
        ("left-a", "1/2", "27"),
    ]
    assert run.bound == 27


def test_the_nine_rectangles(delivery):
    table = [
        (
            node.parent and node.parent.number,
            str(node.rectangle),
            str(node.bound),
            words(node.t),
            str(walk(delivery, node.rectangle, GAP).bound),
        )
        for node in search(delivery).nodes
    ]
    assert table == [
        (None, "[0,4]×[0,5]", "80/3", "2/3 4/3", "27"),
        (0, "[0,4]×[0,2]", "80/3", "2/3 4/3", "27"),
        (0, "[0,4]×[3,5]", "38", "0 3", "38"),
        (1, "[0,2]×[0,2]", "80/3", "2/3 4/3", "28"),
        (1, "[3,4]×[0,2]", "29", "3 3/4", "92/3"),
        (3, "[0,1]×[0,2]", "80/3", "2/3 4/3", "169/6"),
        (3, "[2,2]×[0,2]", "28", "2 1", "28"),
        (5, "[0,1]×[0,1]", "30", "1 1", "30"),
        (5, "[0,1]×[2,2]", "30", "0 2", "30"),
    ]


def test_their_fates(delivery):
    run = search(delivery)
    assert {e.node.number: e.split for e in only(Divided, run)} == {0: (1, 2), 1: (0, 2), 3: (0, 1), 5: (1, 1)}
    assert {node.number: e.k for e in only(Deleted, run) for node in e.nodes} == {2: 1, 4: 3, 6: 3, 7: 4, 8: 4}
    assert {e.improved.node.number: e.improved.value for e in only(Tested, run) if e.improved} == {2: 38, 6: 28}


@pytest.mark.parametrize(("harvest", "rectangles"), [(False, 7), (True, 5)])
def test_the_cost_gap_bound_saves_rectangles(delivery, harvest, rectangles):
    run = search(delivery, Options(bound="cost-gap", harvest=harvest))
    assert (run.objective, run.end.rectangles) == (28, rectangles)
