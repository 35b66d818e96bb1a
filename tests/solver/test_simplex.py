"""Every LP result carries its own proof, worked out afresh from the basis and the problem's data."""

import pytest
import solver_strategies as draw
from solver_oracles import bounded_nodes, is_within, proved_least, ranges, stated_box
from solver_strategies import for_all, tally

from parambb.model import INF, ONE, Problem, Q, Rectangle, Row, Variable, dot, is_finite
from parambb.solver import Options, search, simplex, walk
from parambb.solver.bounder import inherited_tableau
from parambb.solver.meter import Meter
from parambb.solver.rules import BOUNDS
from parambb.solver.simplex import Infeasible, Unbounded, minimise
from parambb.solver.tableau import Tableau


def costs_at(problem, lam):
    return [lam * cost for cost in problem.c] + list(problem.d)


def certified_value(problem, box, tableau, lam):
    """Solves the tableau, checks the dual solution, Farkas certificate or ray, and returns μ1(λ)."""
    limits, costs = ranges(problem, box), costs_at(problem, lam)
    failure = minimise(tableau, lam)
    if isinstance(failure, Infeasible):
        a, lower, upper = limits[failure.blocked]
        least, most = proved_least(limits, tableau.rows, a), -proved_least(limits, tableau.rows, [-e for e in a])
        assert (upper is not None and least > upper) or (lower is not None and most < lower)
        return INF
    point = tableau.t + tableau.y
    assert is_within(limits, point)
    if isinstance(failure, Unbounded):
        cone = [(a, None if u is None else 0, None if v is None else 0) for a, u, v in limits]
        assert is_within(cone, failure.ray)
        assert dot(costs, failure.ray) < 0
        return -INF
    assert dot(costs, point) == proved_least(limits, tableau.rows, costs) == lam * tableau.s + tableau.w
    return dot(costs, point)


@pytest.mark.parametrize("max_stalled", [simplex.MAX_STALLED, 0])
def test_an_lp_solved_from_scratch_is_certified(monkeypatch, max_stalled):
    monkeypatch.setattr(simplex, "MAX_STALLED", max_stalled)

    @tally(200, draw.awkward, draw.among(*range(-2, 5)))
    def outcomes(problem, halves):
        box = stated_box(problem)
        value = certified_value(problem, box, Tableau.of(problem, box.lower, box.upper, Meter()), Q(halves, 2))
        yield "finite" if is_finite(value) else value

    assert min(outcomes[kind] for kind in ("finite", INF, -INF)) >= 5


@for_all(draw.awkward, draw.among("published", "tien-muu"))
def test_each_lp_of_a_search_is_certified(problem, bound):
    lam = BOUNDS[bound].lam
    for node in bounded_nodes(search(problem, Options(bound=bound))):
        value = certified_value(problem, node.rectangle, inherited_tableau(problem, node, lam, Meter(), {}), lam)
        if is_finite(value) and bound == "tien-muu":
            value += dot(problem.c, node.rectangle.cheapest_corner(problem.c))
        assert node.bound == value


@for_all(draw.awkward)
def test_each_piece_is_certified_at_both_ends(problem):
    box = stated_box(problem)
    limits = ranges(problem, box)
    run = walk(problem, box)
    assert bool(run.pieces) == is_finite(run.bound)
    for piece in run.pieces:
        end = piece.end if is_finite(piece.end) else piece.start + piece.side * 10**9
        assert is_within(limits, piece.t + piece.y)
        for lam in piece.start, end:
            costs = costs_at(problem, lam)
            assert piece.at(lam) == dot(costs, piece.t + piece.y)
            assert piece.at(lam) in [proved_least(limits, basis.tableau.rows, costs) for basis in piece.bases]


# min c·z with A z ≤ b and z ≥ 0, as (c, rows of A with b last, the optimum). Each is known to make a simplex cycle.
CYCLING = {
    "Beale": ("-3/4 150 -1/50 6", ["1/4 -60 -1/25 9 0", "1/2 -90 -1/50 3 0", "0 0 1 0 1"], "-1/20"),
    "Chvátal": ("-10 57 9 24", ["1/2 -11/2 -5/2 9 0", "1/2 -3/2 -1/2 1 0", "1 0 0 0 1"], "-1"),
    "Kuhn": ("-2 -3 1 12", ["-2 -9 1 9 0", "1/3 1 -1/3 -2 0", "2 3 -1 -12 2"], "-2"),
}


def lp(costs, rows):
    variables = tuple(Variable(f"z{j}", cost) for j, cost in enumerate(costs))
    return Problem(variables, tuple(Row(f"r{i}", tuple(row[:-1]), upper=row[-1]) for i, row in enumerate(rows)))


def cycling(name):
    costs, rows, best = CYCLING[name]
    return [Q(a) for a in costs.split()], [[Q(a) for a in row.split()] for row in rows], Q(best)


class Impatient(Meter):
    def check(self):
        if self.pivots > 200:
            raise RecursionError


@pytest.mark.parametrize("name", CYCLING)
def test_cycling_examples_and_their_duals_end(name):
    costs, rows, best = cycling(name)
    *columns, right = zip(*rows, strict=True)
    dual = lp(right, [[*(-a for a in column), cost] for column, cost in zip(columns, costs, strict=True)])
    for problem, value in (lp(costs, rows), best), (dual, -best):
        assert certified_value(problem, Rectangle((), ()), Tableau.of(problem, (), (), Impatient()), ONE) == value


def test_the_greedy_rule_alone_would_cycle(monkeypatch):
    monkeypatch.setattr(simplex, "MAX_STALLED", INF)
    with pytest.raises(RecursionError):
        minimise(Tableau.of(lp(*cycling("Beale")[:2]), (), (), Impatient()), ONE)


@pytest.mark.parametrize("name", CYCLING)
def test_the_parametric_walk_passes_a_cycling_vertex(name):
    """With every variable integer μ1 has one breakpoint, at 0, and all the pivots are made there."""
    costs, rows, best = cycling(name)
    problem = lp(costs, rows)
    problem = Problem(tuple(Variable(v.name, v.cost, integer=True) for v in problem.variables), problem.rows)
    run = walk(problem, Rectangle((0,) * 4, (9,) * 4), start=Q(0), meter=Impatient())
    assert (run.bound, run.breakpoints) == (best, [0])
