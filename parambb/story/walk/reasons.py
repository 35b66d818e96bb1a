"""“Why there”: the ratio test that gives the next breakpoint, or what else decides a step."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import assert_never

from parambb.model import INF, Q, is_finite
from parambb.solver import walk_events as events
from parambb.solver.costs import point_costing
from parambb.solver.parametric import Side
from parambb.story.naming import axis_name
from parambb.story.room import length
from parambb.story.text import Text, count, num, vector
from parambb.story.walk.ratios import WAY, RatioTest, ReducedCost, main_side, nearest, reduced_costs
from parambb.story.walk.states import WalkState
from parambb.story.walk.table import Pages, Table
from parambb.story.walk.wording import SIDE_NAMES, Names

MAX_ROWS = 7  # of variables, under a caption and over a note of two lines each
WIDTH = 34  # characters that the first three columns of a ratio test can have
MAX_PAGES = 8
CURVED_SAMPLE = "delivery", "Vans and trucks"
AT_UPPER = "▲"
_ARROWS = {Side.LEFT: "◂", Side.RIGHT: "▸"}
_FIRST = {Side.LEFT: "◂ first", Side.RIGHT: "first ▸"}
_INTRO = "Outside the basis, each variable has a reduced cost that moves with $λ$."


def why_there(names: Names, states: Sequence[WalkState]) -> list[Pages]:
    """The tables of each step. A step that finds nothing new keeps those of the step before."""
    steps: list[Pages] = []
    for event, state in zip(names.run.events, states, strict=True):
        steps.append(_pages(names, event, state) or steps[-1]._replace(asked=None))
    return steps


def explored_reasons(names: Names, states: Sequence[WalkState]) -> list[Pages]:
    """For each explored λ, the ratio test that ends its piece. Two pieces meet at a breakpoint."""
    table = cache(lambda piece: _ratio_table(names, [names.ratio_test(piece)]))
    return [Pages(tuple(map(table, state.active))) for state in states]


def _pages(names: Names, event: events.WalkEvent, state: WalkState) -> Pages | None:
    match event:
        case events.WalkBegun():
            return _corners(names, event)
        case events.Solved():
            return Pages((_optimal(names, event),))
        case events.Unsolvable():
            lacks = "feasible point" if event.mu1 == INF else "least value"
            return Pages((Table(f"$Q₁$ has no {lacks}, so there is no optimal basis, and no ratio test to make."),))
        case events.Bracketed():
            return _bracket(names, event, main_side(event, state.gap_side))
        case events.Advanced() | events.Traced():
            test = names.ratio_test(event.piece)
            result = _triple(names) if event is names.run.events[-1] else ()
            return Pages((_ratio_table(names, [test]), *result), asked=_unworked(names, test))
        case events.GapFound():
            return Pages((_neighbours(names, event),))
        case events.WalkEnded() if state.stops:
            return Pages((_sides(names, state) if state.sides else _proof(names), *_triple(names)))
        case events.Decided() | events.CutShort() | events.SideBegun() | events.WalkEnded():
            return None
        case _:
            assert_never(event)


def _corners(names: Names, event: events.WalkBegun) -> Pages:
    """Lemma 1, term by term."""
    problem, box = names.run.problem, event.rectangle
    if not problem.x:
        return Pages((Table("With no integer variables, $cᵀx$ is 0. So are $d₁$, $d₂$ and $μ₂$."),))
    terms = zip(
        problem.c, box.lower, box.upper, box.cheapest_corner(problem.c), box.dearest_corner(problem.c), strict=True
    )
    rows = [
        (f"${axis_name(problem, j)}$", num(cost), f"[{num(u)},{num(v)}]", num(cost * cheap), num(cost * dear))
        for j, (cost, u, v, cheap, dear) in zip(range(MAX_ROWS), terms, strict=False)
    ]
    caption = (
        f"In ${names.rectangle}$ each integer variable moves freely. So $cᵀx$ is least, and greatest, at a corner."
    )
    head, hidden = ("", "cost", "range", "cheapest", "dearest"), len(problem.x) - len(rows)
    note = f"The sums include {count(hidden, 'more variable')}." if hidden else ""
    sums = ("$cᵀx$", "", "", f"$d₁ = {num(event.costs.d1)}$", f"$d₂ = {num(event.costs.d2)}$")
    last = (len(rows) + 1,)
    blanks = (head, *((*row[:3], "?", "?") for row in rows), ("$cᵀx$", "", "", "$d₁$", "$d₂$"))
    return Pages(
        (Table(caption, (head, *rows, sums), note, last, ruled=last),), asked=Table(caption, blanks, ruled=last)
    )


def _optimal(names: Names, event: events.Solved) -> Table:
    costs = reduced_costs(event.tableau)
    if not costs:
        return Table("No variable is free to move, so this solution is the only one.")
    shown = sorted(sorted(costs, key=lambda cost: not cost.rate)[:MAX_ROWS])
    rows = [(*_named(names, cost), num(cost.constant + cost.rate * event.lam)) for cost in shown]
    wrong = "is below 0" if all(cost.relation == "≥" for cost in costs) else "has the wrong sign"
    caption = f"{_INTRO} At $λ₀$ none {wrong}, so the basis is optimal."
    note = _signs(shown) + ([f"Not shown: {len(costs) - len(shown)} more."] if len(costs) > len(shown) else [])
    return Table(caption, (("variable", "reduced cost", f"at {names.at(event.lam)}"), *rows), " ".join(note))


def _bracket(names: Names, event: events.Bracketed, main: Side) -> Pages:
    """One table serves both sides, unless each has a basis of its own."""
    tests = {piece.side: names.ratio_test(piece) for piece in (event.left, event.right)}
    asked = _unworked(names, tests[main])
    if tests[Side.LEFT].shares_basis(tests[Side.RIGHT]):
        return Pages((_ratio_table(names, list(tests.values())),), asked=asked)
    return Pages(tuple(_ratio_table(names, [test]) for test in tests.values()), list(tests).index(main), asked)


def _ratio_table(names: Names, tests: list[RatioTest]) -> Table:
    costs = tests[0].costs
    if not costs:
        return Table("No variable is free to move, so this solution is optimal for every $λ$.")
    shown = nearest(tests, MAX_ROWS)
    widths = [list(map(length, (*_named(names, cost), _holds(cost)))) for cost in shown]
    is_wide = sum(map(max, zip(*widths, strict=True))) > WIDTH
    if is_wide or names.is_pure:  # its lines may break, or its note is long
        shown = nearest(tests, MAX_ROWS - 2)
    marks = _ARROWS if is_wide else _FIRST
    first = {k: marks[test.piece.side] for test in tests for k in test.first}
    rows = [(*_named(names, cost), _holds(cost), first.get(cost.column, "")) for cost in shown]
    notes = [*_signs(shown), *(note for test in tests for note in _degeneracy(names, test))][:2]
    if hidden := len(costs) - len(shown):
        notes.append(f"Not shown: {hidden} that hold as far or further.")
    if names.is_pure:
        each = f"Each of the {len(costs)}" if hidden else "Each"
        notes = [*_signs(shown), f"{each} is a multiple of $λ$. Continuous variables make the curve interesting:"]
    caption = f"{_INTRO} {_rule(costs)}" if len(tests) > 1 else f"{_basis_of(names, tests[0])} {_rule(costs)}"
    marked = tuple(position for position, row in enumerate(rows, 1) if row[-1])
    cells = ((*_head(costs), ""), *rows)
    return Table(caption, cells, " ".join(notes), marked, sample=CURVED_SAMPLE if names.is_pure else None)


def _unworked(names: Names, test: RatioTest) -> Table | None:
    costs = test.costs
    shown = test.asked_costs
    notes = _signs(shown) + (
        [f"The other {len(costs) - len(shown)} can be ignored."] if len(costs) > len(shown) else []
    )
    rows = [(*_named(names, cost), "?") for cost in shown]
    return Table(f"{_basis_of(names, test)} {_rule(costs)}", (_head(costs), *rows), " ".join(notes)) if rows else None


def _basis_of(names: Names, test: RatioTest) -> Text:
    return f"The reduced costs of the basis just {WAY[test.piece.side]} of {names.at(test.since)}."


def _rule(costs: list[ReducedCost]) -> Text:
    return "None may fall below 0." if all(cost.relation == "≥" for cost in costs) else "Each must keep its sign."


def _head(costs: list[ReducedCost]) -> tuple[Text, ...]:
    return "variable", "reduced cost", "is ≥ 0 while" if all(cost.relation == "≥" for cost in costs) else "holds while"


def _named(names: Names, cost: ReducedCost) -> tuple[Text, Text]:
    mark = {"≥": "", "≤": f" {AT_UPPER}", "=": " (free)"}[cost.relation]
    return f"${names.columns[cost.column]}${mark}", f"${cost.formula}$"


def _holds(cost: ReducedCost) -> Text:
    low, high = cost.limit(Side.LEFT), cost.limit(Side.RIGHT)
    if low == high:
        return f"$λ = {num(low)}$"
    return f"$λ ≥ {num(low)}$" if is_finite(low) else f"$λ ≤ {num(high)}$" if is_finite(high) else "always"


def _signs(costs: list[ReducedCost]) -> list[Text]:
    relations = {cost.relation for cost in costs}
    others = "; the others ≥ 0" if "≥" in relations else ""
    notes = {
        "≤": f"{AT_UPPER} is at its upper bound, so it needs a cost ≤ 0{others}.",
        "=": "A free variable needs a cost of exactly 0.",
    }
    return [note for relation, note in notes.items() if relation in relations]


def _degeneracy(names: Names, test: RatioTest) -> Iterator[Text]:
    if test.since != test.piece.start:
        yield f"The pivot at $λ = {num(test.since)}$ was degenerate: $t$ stayed, so it is no breakpoint."
    elif test.basis.move and not test.basis.move.length:
        yield f"The first pivot at {names.at(test.piece.end)} is degenerate. A later one there moves $t$."


def _neighbours(names: Names, gap: events.GapFound) -> Table:
    run = names.run
    if not gap.exact or not run.problem.x:
        return Table(
            "The costs of integer points are whole multiples of one step apart, which is all that is used here."
        )

    def point(cost: Q) -> Text:
        x = point_costing(cost, run.problem.c, run.rectangle)
        return f"$x = {vector(x)}$" if x and len(x) <= 6 else "an integer $x$"

    t = next(event.t for event in run.events if isinstance(event, events.Solved))
    own = ("$s*$", f"$t = {vector(t)}$" if len(t) <= 3 else "the LP's $t$", num(gap.s))
    caption = f"The integer points of ${names.rectangle}$ whose costs are nearest to that of $t$."
    note = "They need not meet the constraints. The cost plane has a tick for each such cost."
    if gap.below == gap.above:
        return Table(caption, (("", "point", "cost"), own, ("", point(gap.s), num(gap.s))), note, (2,))
    rows = ("$s⁻$", point(gap.below), num(gap.below)), own, ("$s⁺$", point(gap.above), num(gap.above))
    return Table(caption, (("", "point", "cost"), *rows), note, (1, 3))


def _proof(names: Names) -> Table:
    cells = (
        ("", "slope of $μ$", ""),
        ("left of 1", "$cᵀt − d₁ ≥ 0$", "never falls"),
        ("right of 1", "$cᵀt − d₂ ≤ 0$", "never rises"),
    )
    caption = f"Every slope of $μ₁$ is $cᵀt$ for some $t$ in ${names.rectangle}$, so it lies between $d₁$ and $d₂$."
    note = (
        "So $λ = 1$ is always a top of $μ$. The published walk starts there, where $β ≤ d₂$ and $δ ≥ d₁$ always hold: "
        "it ends at Start a), with the bound of the LP relaxation."
    )
    return Table(caption, cells, note)


def _sides(names: Names, state: WalkState) -> Table:
    assert state.gap
    limits = {Side.RIGHT: f"$≤ {num(state.gap.below)}$", Side.LEFT: f"$≥ {num(state.gap.above)}$"}
    tops = {side: state.side_bound(side) for side in limits}
    rows = [(SIDE_NAMES[side], limits[side], num(top)) for side, top in tops.items()]
    marked = tuple(row for row, top in enumerate(tops.values(), 1) if top == state.bound)
    caption = (
        f"Every integer $x$ in ${names.rectangle}$ is on one side of the gap, so only the smaller bound holds for all."
    )
    note = f"Both walks start from the Land–Doig bound, ${num(state.stops[0].mu)}$, and only climb. "
    return Table(caption, (("", "$cᵀx$", "bound"), *rows), f"{note}This bound is ours, not the paper's.", marked)


def _triple(names: Names) -> Iterator[Table]:
    """The triple (x, t, y) as tables, where it is too long for a sentence."""
    problem, result = names.run.problem, names.run.result
    if result is None or len(problem.variables) <= 6:
        return
    p = len(problem.x)
    xs = [num(value) for value in result.x] if result.x else ["?"] * p
    rows = [(f"${axis_name(problem, j)}$", xs[j], num(result.t[j]), "") for j in range(p)]
    rows += [(f"${names.columns[p + j]}$", "", "", num(value)) for j, value in enumerate(result.y)]
    table, size = Table(f"The triple that gives the bound, at $λ* = {num(result.lam)}$."), MAX_ROWS + 1
    for first in range(0, min(len(rows), MAX_PAGES * size), size):
        yield replace(table, cells=(("", "$x$", "$t$", "$y$"), *rows[first : first + size]))
