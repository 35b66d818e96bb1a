"""What the class is asked before a step of Algorithm 1, and the slopes that decide the answer."""

from parambb.model import ZERO, Problem, Q, is_finite
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Basis, Piece, Side
from parambb.solver.walk_events import Bracketed, Decided
from parambb.story.naming import column_name
from parambb.story.step import Blank, Choice, Question
from parambb.story.text import Text, line, listed, num, operand

WAY = {Side.RIGHT: "right", Side.LEFT: "left"}


def slope_sum(costs: CostRange, piece: Piece, lam: Q, at_start: bool = False) -> Text:
    """The slope of μ worked out, such as β − d₁ = 58/3 − 0 = 58/3 > 0. Start calls the slope on the left δ."""
    letter = "δ" if at_start and piece.side is Side.LEFT else "β"
    symbol, value = ("d₁", costs.d1) if costs.uses_d1(lam, piece.side) else ("d₂", costs.d2)
    slope = costs.slope(piece, lam)
    sign = " > 0" if slope > 0 else " < 0" if slope < 0 else ""
    return f"${letter} − {symbol} = {num(piece.s)} − {operand(value)} = {num(slope)}{sign}$"


def which_case(event: Decided, bracket: Bracketed) -> Question:
    costs, lam = event.costs, event.lam
    stage, _, answer = event.case.partition("-")
    pieces = [bracket.left, bracket.right] if stage == "start" else [event.piece]
    slopes = [f"{slope_sum(costs, piece, lam, stage == 'start')} to the {WAY[piece.side]}" for piece in pieces]
    why = f"The slope of $μ$ is {listed(slopes)}."
    if answer == "b":
        why += " It rises, and no breakpoint lies ahead."
    elif answer != "a":
        why += f" It rises to the {WAY[event.piece.side]}, as far as $λ = {num(event.to)}$."
    labels = ["a) stop here", "b) $μ(M) = +∞$"]
    labels += ["c) go right", "d) go left"] if stage == "start" else [f"c) go on {stage}"]
    given = listed(f"${num(piece.s)}$ to the {WAY[piece.side]}" for piece in pieces)
    return Question(
        "the case",
        f"At $λ = {num(lam)}$, $μ₁$ has slope {given}. With $d₁ = {num(costs.d1)}$ and $d₂ = {num(costs.d2)}$, "
        f"which case of {stage.title()} applies?",
        tuple(Choice(label, label[0] == answer, why) for label in labels),
    )


def next_breakpoint(problem: Problem, piece: Piece) -> Question:
    """The ratio test on λ, for the class to do."""
    since, basis = _basis_at_the_end(piece)
    tableau, way = basis.tableau, WAY[piece.side]
    nearest = sorted(basis.ratios, key=lambda k: (piece.side * basis.ratios[k], k))
    columns = sorted([*nearest, *(k for k in tableau.nonbasic if k not in basis.ratios)][:4])
    costs = {k: line(tableau.d.get(k, ZERO), tableau.c.get(k, ZERO)) for k in columns}
    given = listed(f"${costs[k]}$" + " (at an upper bound)" * tableau.is_at_upper(k) for k in columns)
    if not columns:
        lead = f"No variable is free to move at $λ = {num(piece.start)}$."
    else:
        some = "the reduced costs include" if len(tableau.nonbasic) > 4 else "the reduced costs are"
        where = f"Just {way} of $λ = {num(since)}$" + ", past a degenerate pivot," * (since != piece.start)
        lead = f"{where} {some} {given}. The basis holds until one changes sign."
    if is_finite(piece.end):
        first = nearest[0]
        why = f"The first to reach 0 is that of ${column_name(problem, first)}$: "
        why += f"${costs[first]} = 0$ at $λ = {num(piece.end)}$."
    else:
        why = f"No reduced cost changes sign as $λ$ moves {way}, so the piece runs to ${num(piece.end)}$."
    return Question(
        "the next breakpoint",
        f"{lead} Where is the next breakpoint to the {way}?",
        blanks=(Blank("$λ =$", piece.end),),
        why=why,
    )


def _basis_at_the_end(piece: Piece) -> tuple[Q, Basis]:
    """The basis that is optimal on the last stretch of a piece, and the λ where that stretch begins."""
    since = piece.start
    for basis in piece.bases:
        if basis.move is None or (until := basis.ratios[basis.move.entering]) == piece.end:
            break
        since = until
    return since, basis
