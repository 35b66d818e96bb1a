"""“Why there” and the tableau, held against the problem's own rows and against each other."""

import re

from hypothesis import given, settings
from solver_oracles import breakpoints
from walk_runs import cells, constant_and_rate, number, runs

from parambb.formats import read
from parambb.model import Q, Rectangle, dot, is_finite
from parambb.problems.families import FAMILIES, random_exercise
from parambb.problems.samples import samples
from parambb.solver import Options, walk
from parambb.solver.walk_events import Advanced, Traced
from parambb.solver.walks import walk_on_h
from parambb.story.text import plain, shown
from parambb.story.walk.reasons import why_there
from parambb.story.walk.states import walk_states
from parambb.story.walk.tableau import tableaux
from parambb.story.walk.wording import Names


def both(run):
    """By step: the pages of “Why there”, and those of the tableau."""
    names, states = Names(run), walk_states(run)
    return list(zip(why_there(names, states), tableaux(names, states), strict=True))


def opened(pages):
    return pages.tables[pages.opening]


def costs_in_tableau(table):
    """By column: (the entry in row dᵀy, that in row cᵀt)."""
    rows = {row[0]: row[2:] for row in cells(table)}
    heads = (head.strip("▲") for head in rows[""])
    return {head: (number(d), number(c)) for head, c, d in zip(heads, rows["cᵀt"], rows["dᵀy"], strict=True)}


def assert_agree(why, tableau):
    listed = {row[0].split()[0]: constant_and_rate(row[1]) for row in cells(why)[1:]}
    in_tableau = costs_in_tableau(tableau)
    assert listed.keys() & in_tableau.keys()
    assert all(listed[name] == in_tableau[name] for name in listed.keys() & in_tableau.keys())


def test_the_ratio_test_of_the_worked_example(delivery):
    why, tableau = both(walk(delivery, Rectangle((0, 0), (4, 5))))[2]
    assert sorted(cells(opened(why))[1:]) == [
        ["r₁", "(7/3)λ − 2/3", "λ ≥ 2/7", ""],
        ["r₂", "2", "always", ""],
        ["r₃", "(4/3)λ − 2/3", "λ ≥ 1/2", "◂ first"],
        ["y₁", "17/3 − (7/3)λ", "λ ≤ 17/7", ""],
        ["y₃", "5/3 − (4/3)λ", "λ ≤ 5/4", "first ▸"],
    ]
    table = opened(tableau)
    assert sorted(cells(table)[0][column] for column in table.marked_columns) == ["r₃", "y₃"]
    assert "change in its row when its column's variable rises by 1" in plain(table.note)


def test_the_climb_of_exercise_207_asks_about_the_basis_that_its_tableau_shows():
    why, tableau = both(walk_on_h(random_exercise(207), Options(), start=Q(0)))[2]
    assert len(tableau.tables) > 1
    assert_agree(why.asked, tableau.asked)
    assert_agree(opened(why), opened(tableau))


def test_degenerate_pivots_are_shown_one_by_one():
    pages = both(walk_on_h(samples()["twin_shifts"].problem, Options(), trace_rest=True))
    captions = [plain(table.caption) for _, tableau in pages for table in tableau.tables]
    assert any("λ = 3/4" in caption and "degenerate" in caption for caption in captions)
    assert any("3/4 was degenerate" in plain(table.note) for why, _ in pages for table in why.tables)


def test_a_pure_integer_problem_points_to_a_sample_with_a_curve():
    why, _ = both(walk_on_h(read("max 8a + 5b\n9a + 5b <= 45\na + b <= 6\na, b integer"), Options()))[2]
    stem, title = opened(why).sample
    assert samples()[stem].title == title and len(walk_on_h(samples()[stem].problem, Options()).breakpoints) > 3
    assert not why.asked.sample and "0" not in plain(why.asked.note)


def test_long_tables_are_cut_to_fit_and_keep_what_decides():
    run = walk_on_h(FAMILIES["knapsack"].make(2), Options(), trace_rest=True)
    for why, tableau in both(run):
        assert all(len(table.cells) <= 9 for table in (*why.tables, *tableau.tables))
        assert all(sum(map(len, map(shown, row))) <= 42 for table in tableau.tables for row in table.cells)
    why, tableau = both(run)[2]
    assert opened(why).marked_rows and "▲ is at its upper bound" in plain(opened(why).note)
    assert "Not shown" in plain(opened(tableau).note)


def slack(row, point):
    return (
        dot(row.coefficients, point) - row.lower if row.lower is not None else row.upper - dot(row.coefficients, point)
    )


@settings(max_examples=50)
@given(runs())
def test_a_step_opens_on_its_own_basis_and_the_sign_convention_is_true(run):
    problem, columns = run.problem, list(map(plain, Names(run).columns))
    p, n = len(problem.x), len(problem.variables)
    for event, (why, tableau) in zip(run.events, both(run), strict=True):
        if not isinstance(event, Advanced | Traced):
            continue
        piece, rows = event.piece, cells(opened(tableau))
        values = {row[0]: number(row[1]) for row in rows[1:-1]}
        assert (values["cᵀt"], values["dᵀy"]) == (piece.s, piece.w)
        assert_agree(opened(why), opened(tableau))
        assert_agree(why.asked, tableau.asked)
        for column, head in enumerate(rows[0][2:], 2):
            change = {row[0]: number(row[column]) for row in rows[1:-1]} | {head.strip("▲"): Q(1)}
            moved = [value + change.get(name, 0) for name, value in zip(columns, piece.t + piece.y, strict=False)]
            before, after = problem.point(piece.t, piece.y), problem.point(moved[:p], moved[p:])
            assert (
                dot(problem.c, moved[:p]) - piece.s == change["cᵀt"]
                and dot(problem.d, moved[p:]) - piece.w == change["dᵀy"]
            )
            for name, row in zip(columns[n:], problem.rows, strict=True):
                assert slack(row, after) - slack(row, before) == change.get(name, 0)
        marked = {number(re.search(r"[−\d/]+", cells(opened(why))[row][2])[0]) for row in opened(why).marked_rows}
        assert marked == ({piece.end} if is_finite(piece.end) else set()) <= set(breakpoints(problem, run.rectangle))
