"""The simplex tableaux behind a step of Algorithm 1, cut down to what fits a panel."""

from collections.abc import Iterator
from dataclasses import dataclass

from parambb.model import ZERO
from parambb.solver.parametric import Basis, Piece
from parambb.solver.tableau import Tableau
from parambb.story.naming import column_name
from parambb.story.text import Text, count, num, vector
from parambb.story.walk_questions import WAY

COLUMNS, ROWS = 5, 6


@dataclass(frozen=True)
class Table:
    """A tableau as a grid with its headings. Under the basic variables stand the reduced costs and the ratios."""

    caption: Text
    cells: list[list[Text]]
    basics: int  # how many rows after the heading are basic variables
    column: int | None  # of the entering variable
    row: int | None  # of the leaving one
    key: Text  # how to read it, and what is left out


def solved_table(tableau: Tableau) -> Table:
    assert tableau.optimal_at is not None
    caption = f"Optimal at $λ = {num(tableau.optimal_at)}$: no column's $λc + d$ offers a gain."
    return _table(caption, tableau, None)


def piece_tables(piece: Piece) -> Iterator[Table]:
    """One for each basis on the way to a piece's end, degenerate ones included."""
    for basis in piece.bases:
        move, problem = basis.move, basis.tableau.problem
        at = f"$t = {vector(basis.tableau.t)}$. " if 0 < len(problem.x) <= 3 else ""
        if move is None:
            yield _table(f"{at}To the {WAY[piece.side]}, no $λc + d$ changes sign: a ray.", basis.tableau, basis)
            continue
        entering, leaving = (f"${column_name(problem, k)}$" for k in (move.entering, move.leaving))
        pivot = (
            f"{entering} goes to its other bound" if move.entering == move.leaving else f"{entering} in, {leaving} out"
        )
        effect = "" if move.length else " Degenerate."
        caption = f"{at}Next pivot {WAY[piece.side]}, at $λ = {num(basis.ratios[move.entering])}$: {pivot}.{effect}"
        yield _table(caption, basis.tableau, basis)


def _table(caption: Text, tableau: Tableau, basis: Basis | None) -> Table:
    problem, ratios = tableau.problem, basis.ratios if basis else {}
    entering, leaving = (basis.move.entering, basis.move.leaving) if basis and basis.move else (-1, -1)
    idle = {k for k in tableau.nonbasic if k not in tableau.c and k not in tableau.d}
    columns = sorted(sorted(tableau.nonbasic, key=lambda k: (k != entering, k not in ratios, k in idle))[:COLUMNS])
    basics = sorted(sorted(tableau.rows, key=lambda k: (k != leaving, k))[:ROWS])

    def heading(k: int) -> Text:
        return column_name(problem, k) + "↓" * tableau.is_at_upper(k)

    rows = [(column_name(problem, k), tableau.value[k], tableau.rows[k]) for k in basics]
    rows += [("c: cᵀt", tableau.s, tableau.c), ("d: dᵀy", tableau.w, tableau.d)]
    cells = [["", "value", *map(heading, columns)]]
    cells += [[label, num(value), *(num(rates.get(k, ZERO)) for k in columns)] for label, value, rates in rows]
    if basis:
        cells.append(["λ = −d/c", "", *(num(ratios[k]) if k in ratios else "·" for k in columns)])
    hidden = (len(tableau.rows) - len(basics), "row"), (len(tableau.nonbasic) - len(columns), "column")
    left_out = " and ".join(count(number, noun) for number, noun in hidden if number)
    key = "Rows $c$ and $d$ are reduced costs. A constraint's name means its slack."
    key += " ↓ means at its upper bound." * any(map(tableau.is_at_upper, columns))
    key += " A dot: no change of sign this way." * bool(basis)
    return Table(
        caption,
        cells,
        len(basics),
        columns.index(entering) + 2 if entering in columns else None,
        basics.index(leaving) + 1 if leaving in basics else None,
        key + f" Not shown: {left_out}." * bool(left_out),
    )
