"""Algorithm 1's steps as they are told while the cost plane is open."""

from parambb.model import ZERO, is_finite
from parambb.solver import walk_events as events
from parambb.solver.parametric import Piece, Side
from parambb.story.room import first_fitting
from parambb.story.text import Text, line, num
from parambb.story.walk.ratios import WAY
from parambb.story.walk.states import Vertex, WalkState, judged_pieces
from parambb.story.walk.wording import SIDE_NAMES, Names, range_end


def in_the_plane(names: Names, event: events.WalkEvent, before: WalkState, words: Text) -> Text:
    """`words` is the step's usual sentence. It stands where the plane has nothing to add, or no room to add it."""
    match event:
        case events.WalkBegun() if names.run.problem.x:
            d1, d2 = num(event.costs.d1), num(event.costs.d2)
            return (
                f"The cost plane places each $(t, y)$ by its two costs: $cᵀt$ across, $dᵀy$ up. The cheapest $x$ in "
                f"${names.rectangle}$ costs $d₁ = {d1}$ and the dearest $d₂ = {d2}$, so every point lies between those."
            )
        case events.Solved():
            return first_fitting(_solved(names, event), words)
        case events.Bracketed():
            return first_fitting(_bracketed(names, event), words)
        case events.Advanced() | events.Traced() if event.piece not in before.pieces:
            return first_fitting(_next_corner(names, event.piece), words)
        case events.Decided():
            return first_fitting(_decided(names, event, before), words)
        case events.GapFound() if event.exact and event.below != event.above:
            return (
                f"The ticks in the cost plane are the costs that an integer $x$ can have. "
                f"The LP's $s* = {num(event.s)}$ falls in the gap from $s⁻ = {num(event.below)}$ to "
                f"$s⁺ = {num(event.above)}$, so bound each side."
            )
        case events.SideBegun():
            return _side(event)
        case _:
            return (
                first_fitting(f"{words} In the cost plane, see the yellow corner.", words) if before.vertex else words
            )


def _corner(names: Names, found: Piece | events.Solved) -> Text:
    vertex = Vertex.of(found)
    return f"the end $cᵀt = {num(vertex.s)}$" if names.is_pure else f"the corner $({num(vertex.s)}, {num(vertex.w)})$"


def _solved(names: Names, event: events.Solved) -> Text:
    mu1 = event.w + event.lam * event.s
    result = f"That solves $Q₁$ at {names.at(event.lam)}: $μ₁ = {num(mu1)}$, and $μ = {num(event.mu)}$."
    if names.is_pure:
        return (
            f"Here $dᵀy = 0$, so the cost plane is a line, and the LP picks its point $cᵀt = {num(event.s)}$. {result}"
        )
    return (
        f"In the cost plane, the lowest line of slope $−λ = {num(-event.lam)}$ through a feasible point goes through "
        f"$({num(event.s)}, {num(event.w)})$; all others lie in the blue. {result}"
    )


def _bracketed(names: Names, event: events.Bracketed) -> Text:
    left, right = event.left, event.right
    if names.is_pure:
        return (
            "The cost plane is a line here, and $Q₁$ picks one of its ends: the cheap one for every $λ > 0$, and the "
            f"dear one for every $λ < 0$. So $μ₁$ can bend only at {names.at(ZERO)}."
        )
    if left.s != right.s:
        return (
            f"In the cost plane the line lies along an edge, so {names.at(event.lam)} is a breakpoint. The edge's ends "
            f"give $μ₁$ its slopes: $δ = {num(left.s)}$ for a smaller $λ$, and $β = {num(right.s)}$ for a larger."
        )
    ends = [names.at(piece.end) if is_finite(piece.end) else f"${num(piece.end)}$" for piece in (left, right)]
    return (
        f"In the cost plane the line turns on {_corner(names, right)} from {ends[0]} to {ends[1]}. Each edge that it "
        f"meets is a breakpoint; on the corner, $μ₁ = {line(right.w, right.s)}$."
    )


def _next_corner(names: Names, piece: Piece) -> Text:
    until = f"It meets the next edge at {names.at(piece.end)}." if is_finite(piece.end) else "There it stays for ever."
    return (
        f"{WAY[piece.side].title()} of {names.at(piece.start)}, the line in the cost plane rolls on to "
        f"{_corner(names, piece)}, which gives $μ₁ = {line(piece.w, piece.s)}$. {until}"
    )


def _decided(names: Names, event: events.Decided, before: WalkState) -> Text:
    judged = judged_pieces(event, before)
    if event.case == "start-a" and len(judged) == 2:
        slopes = [num(event.costs.slope(piece, event.lam)) for piece in judged]
        return (
            f"The slope of $μ$ is the corner's $cᵀt$ in the cost plane, less $d₁$ or $d₂$. "
            f"That is ${slopes[0]}$ left of $λ₀$, and ${slopes[1]}$ right of it. "
            f"So $μ$ rises neither way, and ${num(event.mu)}$ is its top."
        )
    piece = judged[0] if len(judged) == 1 else event.piece
    symbol, value = range_end(event.costs, event.lam, piece.side)
    where = "at" if piece.s == value else "right of" if piece.s > value else "left of"
    opening = f"In the cost plane, {_corner(names, piece)} lies {where} ${symbol} = {num(value)}$, so $μ$"
    if event.case.endswith("a"):
        return f"{opening} rises no further to the {WAY[piece.side]}: ${num(event.mu)}$ is its top."
    if event.case.endswith("b"):
        return f"{opening} rises. No corner comes after it, so $μ$ rises for ever: this side has no feasible point."
    return f"{opening} rises to the {WAY[piece.side]}. Turn the line to {names.at(event.to)}: $μ = {num(event.mu)}$."


def _side(event: events.SideBegun) -> Text:
    symbol, value = ("d₂", event.costs.d2) if event.side is Side.RIGHT else ("d₁", event.costs.d1)
    return (
        f"The {SIDE_NAMES[event.side]} is the cost plane {WAY[Side(-event.side)]} of the gap, so put ${symbol} = "
        f"{num(value)}$. As $λ$ {'grows' if event.side is Side.RIGHT else 'falls'}, the line rolls towards that side."
    )
