"""The simplex tableaux behind each step of Algorithm 1, cut down to what fits a panel."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from parambb.model import ZERO
from parambb.solver import walk_events as events
from parambb.solver.parametric import Basis, Side
from parambb.solver.simplex import Move
from parambb.solver.tableau import Tableau
from parambb.story.text import Text, count, listed, num, shown
from parambb.story.walk.ratios import WAY, RatioTest, by_ratio, main_side
from parambb.story.walk.reasons import AT_UPPER
from parambb.story.walk.states import WalkState
from parambb.story.walk.table import Pages, Table
from parambb.story.walk.wording import Names

MAX_ROWS = 5  # of basic variables
WIDTH = 42  # characters, with one between columns
MAX_PAGES = 9  # of one piece; a long row of degenerate pivots shows those round the sentence's basis
_CONVENTION = (
    "An entry is the change in its row when its column's variable rises by 1. "
    "Reduced cost: $λ$ × row $cᵀt$ + row $dᵀy$."
)


def tableaux(names: Names, states: Sequence[WalkState]) -> list[Pages]:
    """The tableaux of each step. They open on the basis that the step's sentence is about."""
    steps = [Pages((Table("There is no tableau until $Q₁$ has a solution."),))]
    for event, state in zip(names.run.events, states, strict=True):
        steps.append(_pages(names, event, state) or steps[-1]._replace(asked=None))
    return steps[1:]


def _pages(names: Names, event: events.WalkEvent, state: WalkState) -> Pages | None:
    if isinstance(event, events.Solved):
        return Pages((_optimal(names, event),))
    if isinstance(event, events.Bracketed):
        return _bracket(names, event, main_side(event, state.gap_side))
    if isinstance(event, events.Advanced | events.Traced):
        return _piece(names, names.ratio_test(event.piece))
    if isinstance(event, events.SideBegun | events.WalkEnded) and state.stops:
        stop = state.top or state.stops[-1]
        if stop.vertex == state.stops[0].vertex:
            return Pages((_optimal(names, next(e for e in names.run.events if isinstance(e, events.Solved))),))
        piece = next(piece for piece in state.pieces if piece.s == stop.vertex.s)
        return _piece(names, names.ratio_test(piece))._replace(asked=None)
    return None


def _optimal(names: Names, event: events.Solved) -> Table:
    return _table(names, f"The optimal basis at {names.at(event.lam)}.", event.tableau, [], event.tableau.c)


def _bracket(names: Names, event: events.Bracketed, main: Side) -> Pages:
    left, right = names.ratio_test(event.left), names.ratio_test(event.right)
    to_left, to_right = _piece(names, left), _piece(names, right)
    asked = (to_left if main is Side.LEFT else to_right).asked
    before, after = to_left.tables[::-1], to_right.tables  # left to right, as λ runs
    at_left, at_right = len(before) - 1 - to_left.opening, to_right.opening
    if left.position == right.position == 0:
        both = _worked(names, [(left.basis, Side.LEFT), (right.basis, Side.RIGHT)])
        return Pages((*before[:-1], both, *after[1:]), at_left, asked)
    return Pages((*before, *after), at_left if main is Side.LEFT else len(before) + at_right, asked)


def _piece(names: Names, test: RatioTest) -> Pages:
    """A page for each basis. Past λ₀, a piece's first one is the last of the piece before, and was shown there."""
    piece, tableau = test.piece, test.basis.tableau
    reach = MAX_PAGES // 2 if len(tableau.rows) <= MAX_ROWS else 1
    first = max(0 if piece.start == names.run.start else 1, test.position - reach)
    bases = piece.bases[first : test.position + reach + 1]
    caption = f"The basis just {WAY[piece.side]} of {names.at(test.since)}."
    asked = _table(names, caption, tableau, [], test.order)
    return Pages(tuple(_worked(names, [(basis, piece.side)]) for basis in bases), test.position - first, asked)


def _worked(names: Names, tests: list[tuple[Basis, Side]]) -> Table:
    """One basis, with its ratio test and its next pivot to one side or to both."""
    moves = [basis.move for basis, _ in tests if basis.move]
    caption = " ".join(_next_pivot(names, basis, side) for basis, side in tests)
    wanted = [*(move.entering for move in moves), *(k for test in tests for k in by_ratio(*test))]
    table = _table(names, caption, tests[0][0].tableau, moves, wanted, with_ratios=True)
    if any(not move.length for move in moves):
        return replace(table, note=f"{table.note} Degenerate: no value changes.")
    return table


def _next_pivot(names: Names, basis: Basis, side: Side) -> Text:
    if (move := basis.move) is None:
        return f"To the {WAY[side]}, this basis stays optimal."
    entering, leaving = (f"${names.columns[k]}$" for k in (move.entering, move.leaving))
    change = "goes to its other bound" if move.entering == move.leaving else f"enters and {leaving} leaves"
    kind = "" if move.length else " (degenerate)"
    return f"At {names.at(basis.ratios[move.entering])}, {entering} {change}{kind}."


def _table(
    names: Names, caption: Text, tableau: Tableau, moves: list[Move], wanted: Iterable[int], with_ratios: bool = False
) -> Table:
    """`wanted` are the columns to keep if not all fit, the most wanted first."""
    leaving = {move.leaving for move in moves}
    free = [k for k in tableau.rows if k in leaving or k not in tableau.fixed]
    basics = sorted(sorted(free, key=lambda k: (k not in leaving, k))[:MAX_ROWS])
    rates = [*(tableau.rows[k] for k in basics), tableau.c, tableau.d]
    heads = ["", *(f"${names.columns[k]}$" for k in basics), "$cᵀt$", "$dᵀy$", "0 at $λ$"]
    values = ["value", *(num(tableau.value[k]) for k in basics), num(tableau.s), num(tableau.w), ""]

    def column(k: int) -> list[Text]:
        zero = num(-tableau.d.get(k, ZERO) / tableau.c[k]) if k in tableau.c else "never" if k in tableau.d else "any"
        head = f"${names.columns[k]}${AT_UPPER if tableau.is_at_upper(k) else ''}"
        return [head, *(num(row.get(k, ZERO)) for row in rates), zero]

    columns: dict[int, list[Text]] = {}
    nonbasic, room = tableau.nonbasic, WIDTH - _width(heads) - _width(values)
    for k in dict.fromkeys([*(k for k in wanted if k not in tableau.fixed), *nonbasic]):
        cells = column(k)
        room -= _width(cells)
        if room < 0 and len(columns) >= 2:
            break
        columns[k] = cells
    order = sorted(columns)
    rows = tuple(zip(heads, values, *(columns[k] for k in order), strict=True))
    places = {k: position for position, k in enumerate(order, 2)}
    pivots = tuple((basics.index(move.leaving) + 1, places[move.entering]) for move in moves if move.leaving in basics)
    hidden = {"row": len(free) - len(basics), "column": len(nonbasic) - len(order)}
    return Table(
        caption,
        rows if with_ratios else rows[:-1],
        _note(any(map(tableau.is_at_upper, order)), bool(moves), hidden),
        marked_columns=tuple(places[move.entering] for move in moves),
        pivots=pivots,
        ruled=(len(basics) + 1, len(basics) + 3),
    )


def _width(cells: list[Text]) -> int:
    return 1 + max(len(shown(cell)) for cell in cells)


def _note(at_upper: bool, marked: bool, hidden: dict[str, int]) -> Text:
    parts = [_CONVENTION]
    if marked:
        parts.append("Yellow enters; a box is the pivot.")
    if at_upper:
        parts.append(f"{AT_UPPER}: at its upper bound.")
    if left_out := listed(count(number, noun) for noun, number in hidden.items() if number):
        parts.append(f"Not shown: {left_out}.")
    return " ".join(parts)
