"""Algorithm 1's steps in words. Each says why, with the run's own numbers."""

from parambb.model import INF, ZERO, is_finite
from parambb.solver import walk_events as events
from parambb.solver.parametric import Piece, Side
from parambb.story.naming import point
from parambb.story.room import first_fitting
from parambb.story.sense import Sense
from parambb.story.text import Text, count, line, num
from parambb.story.walk.ratios import WAY
from parambb.story.walk.states import WalkState, judged_pieces
from parambb.story.walk.wording import CLASSICAL_BOUNDS, SIDE_NAMES, Names, slope_sum, solution


def begun(names: Names, event: events.WalkBegun) -> Text:
    opening = "Each $μ(λ) = μ₁ + μ₂$ is a lower bound."
    if not names.run.problem.x:
        return f"{opening} With no integer variables there is no $cᵀx$ for $λ$ to share out, so $μ₂ = 0$."
    lemma = (
        f"$μ₂$ needs no LP: the cheapest $x$ in ${names.rectangle}$ costs $d₁ = {num(event.costs.d1)}$, and the "
        f"dearest $d₂ = {num(event.costs.d2)}$. So $μ₂$ is $(1 − λ)d₁$ up to $λ = 1$, and $(1 − λ)d₂$ beyond."
    )
    if not Sense.own(names.run.problem).is_paper:
        opening = "In min form, each $μ(λ) = μ₁ + μ₂$ is a lower bound."
    return first_fitting(f"{opening} {lemma}", lemma)


def solved(names: Names, event: events.Solved, now: WalkState) -> Text:
    costs = f"$cᵀt = {num(event.s)}$ and $dᵀy = {num(event.w)}$."
    parts = f"$μ₁ = {num(event.w + event.lam * event.s)}$ and $μ₂ = {num(now.costs.mu2(event.lam))}$"
    known = f", the {CLASSICAL_BOUNDS[event.lam]} bound" if event.lam in CLASSICAL_BOUNDS else ""
    rest = f"{costs} Then {parts} add up to $μ = {num(event.mu)}${known}."
    start = f"At {names.at(event.lam)} the linear program $Q₁$"
    brief = f"{start} has its optimum at {rest}"
    return (
        first_fitting(f"{start} is solved by $t = {point(names.run.problem, event.t)}$, with {rest}", brief)
        if event.t
        else brief
    )


def unsolvable(names: Names, event: events.Unsolvable) -> Text:
    if event.mu1 == INF:
        return f"No point of ${names.rectangle}$ meets the constraints, even with fractions allowed. So $μ₁ = +∞$."
    return "In $Q₁$ the continuous variables can lower $dᵀy$ without end. That holds for every $λ$, so $μ₁ = −∞$."


def bracketed(names: Names, event: events.Bracketed, before: WalkState) -> Text:
    left, right = event.left, event.right
    if before.bracket:
        return (
            f"Back at {names.at(event.lam)}, no pivot is needed: Start 2 has been done for the other side. "
            f"To the left $μ₁$ has slope $δ = {num(left.s)}$, {_reach(names, left)}."
        )
    if names.is_pure and (left.s != right.s or is_finite(left.end) or is_finite(right.end)):
        return _pure(names, event)
    if left.s == right.s:
        return _one_piece(names, left, right)
    opening = f"{names.at(event.lam)} is itself a breakpoint."
    return first_fitting(
        *(
            f"{opening} Left of it $μ₁$ has slope $δ = {num(left.s)}$, {reach(names, left)}. "
            f"Right of it the slope is $β = {num(right.s)}$, {reach(names, right)}."
            for reach in (_until, _reach)
        )
    )


def _pure(names: Names, event: events.Bracketed) -> Text:
    left, right = event.left, event.right
    cause = "No continuous variable has a cost" if names.run.problem.y else "There is no continuous variable"
    if left.s == right.s:
        holds = f"One $t$ is best for every $λ {'>' if event.lam > 0 else '<'} 0$, with slope $cᵀt = {num(right.s)}$."
    else:
        holds = f"The dearest $t$ is best for $λ < 0$, with slope ${num(left.s)}$, and the cheapest for $λ > 0$, with "
        holds += f"slope ${num(right.s)}$."
    found = f"{cause}, so $μ₁ = λ·cᵀt$. {holds} The only breakpoint is {names.at(ZERO)}."
    return first_fitting(f"{found} Continuous costs would add more.", found)


def _one_piece(names: Names, left: Piece, right: Piece) -> Text:
    formula = f"$μ₁ = {line(right.w, right.s)}$"
    ends = [piece for piece in (left, right) if is_finite(piece.end)]
    if not ends:
        return f"No reduced cost ever changes sign, so $μ₁$ has no breakpoint: {formula} for every $λ$."
    causes = ", and ".join(f"that of {names.first_to_reach_0(piece)} at {names.at(piece.end)}" for piece in ends)
    where = "Between these breakpoints"
    if len(ends) == 1:
        where = f"To the {WAY[Side(-ends[0].side)]} none does. On this piece"
    rest = f"stays optimal until a reduced cost reaches 0: {causes}. {where} {formula}."
    return first_fitting(f"{_capital(solution(right.t))} {rest}", f"It {rest}")


def _capital(words: Text) -> Text:
    return words[0].upper() + words[1:]


def _reach(names: Names, piece: Piece) -> Text:
    return f"as far as {names.at(piece.end)}" if is_finite(piece.end) else "for ever"


def _until(names: Names, piece: Piece) -> Text:
    if not is_finite(piece.end):
        return "for ever"
    return f"until the reduced cost of {names.first_to_reach_0(piece)} reaches 0 at {names.at(piece.end)}"


def advanced(names: Names, event: events.Advanced, before: WalkState) -> Text:
    piece = event.piece
    if piece in before.pieces:
        formula = line(piece.w, piece.s)
        return (
            f"Only $μ₂$ bends at $λ = 1$, so no pivot is needed: $μ₁$ goes on as ${formula}$, {_reach(names, piece)}."
        )
    return first_fitting(*next_piece(names, piece, before))


def next_piece(names: Names, piece: Piece, before: WalkState) -> list[Text]:
    """The pivot onto a piece, and the ratio test that ends it: in full, and then more briefly."""
    end = _until(names, piece) if is_finite(piece.end) else "for ever: no reduced cost changes sign again"
    start, formula = f"{WAY[piece.side].title()} of {names.at(piece.start)}", f"$μ₁ = {line(piece.w, piece.s)}$"
    previous = next((p for p in reversed(before.pieces) if p.side is piece.side), None)
    if previous is None:  # Remark 2 stopped the walk before Start 2
        return [f"{start}, {formula}, {end}."]
    pivot = _pivots(names, piece, previous)
    return [
        f"{start}, {pivot}, and $t$ becomes ${point(names.run.problem, piece.t)}$. Now {formula}, {end}.",
        f"{start}, {pivot}. Now {formula}, {end}.",
        f"{start}, {formula}, {_reach(names, piece)}.",
    ]


def _pivots(names: Names, piece: Piece, previous: Piece) -> Text:
    """What leads from one ratio test to the next. A piece begins with the last basis of the one before."""
    pivots = len(previous.bases) - 1 - names.ratio_test(previous).position + names.ratio_test(piece).position
    move = piece.bases[0].move
    assert move
    if pivots > 1:
        return f"the basis changes by {count(pivots, 'pivot')}"
    entering = f"${names.columns[move.entering]}$"
    return f"{entering} goes to its other bound" if move.entering == move.leaving else f"{entering} enters the basis"


def decided(names: Names, event: events.Decided, before: WalkState) -> Text:
    at_start, piece = event.case.startswith("start"), event.piece
    judged = judged_pieces(event, before)
    sums = {each.side: slope_sum(event.costs, each, event.lam, at_start) for each in judged}
    if event.case.endswith("a") and len(sums) == 2:
        slopes = f"Left of $λ₀$, $μ$ has slope {sums[Side.LEFT]}; right of it, {sums[Side.RIGHT]}."
        verdict = f"It rises neither way and is concave, so ${num(event.mu)}$ is its top."
        return first_fitting(f"Add the slopes of $μ₁$ and $μ₂$. {slopes} {verdict}", f"{slopes} {verdict}")
    side = judged[0].side if len(judged) == 1 else piece.side
    slope = f"{WAY[side].title()} of {names.at(event.lam)}, $μ$ has slope {sums[side]}"
    if event.case.endswith("a"):
        return f"{slope}, so going {WAY[side]} gains nothing. As $μ$ is concave, ${num(event.mu)}$ is its top."
    if event.case.endswith("b"):
        limit = f"≤ {num(event.costs.d2)}" if side is Side.RIGHT else f"≥ {num(event.costs.d1)}"
        return f"{slope}, and no breakpoint lies ahead. So it rises to $+∞$: no feasible $t$ has $cᵀt {limit}$."
    bend = f"the breakpoint {names.at(event.to)}" if event.to == piece.end else "$λ = 1$, where $μ₂$ bends first"
    gain = f"$μ$ goes from ${num(before.stops[-1].mu)}$ to ${num(event.mu)}$"
    return f"{slope}, so it rises to the {WAY[side]}. Move to {bend}: {gain}."


def cut_short(event: events.CutShort, now: WalkState) -> Text:
    if event.why == "gamma":
        follows = "no point on this side can beat that" if now.sides else "enough to delete"
        return f"Remark 2: $μ = {num(event.mu)}$ has reached $γ = {num(event.gamma)}$: {follows}. Stop."
    return (
        f"Remark 2: the walk has come to $λ = {num(event.lam)}$, where $μ = {num(event.mu)}$ is at least as good "
        "as both classical bounds. Stop, and save the remaining pivots."
    )


def gap_found(names: Names, event: events.GapFound) -> Text:
    cost = f"The LP's $t$ costs $s* = cᵀt = {num(event.s)}$"
    if event.below == event.above:
        if not event.exact:
            return f"{cost}. There are too many costs to list, and their common step does not rule this one out."
        return f"{cost}, and some integer $x$ in ${names.rectangle}$ costs just that. There is no gap to use."
    nearest = "The nearest costs are" if event.exact else "By their common step, none lies between"
    return (
        f"{cost}, but no integer $x$ in ${names.rectangle}$ does. {nearest} $s⁻ = {num(event.below)}$ and "
        f"$s⁺ = {num(event.above)}$. Every $x$ is on one side of this gap, so bound each side."
    )


def side_begun(event: events.SideBegun) -> Text:
    relation, symbol, value = ("≤", "d₂", event.costs.d2) if event.side is Side.RIGHT else ("≥", "d₁", event.costs.d1)
    return (
        f"The {SIDE_NAMES[event.side]} holds the $x$ with $cᵀx {relation} {num(value)}$, so put ${symbol} = "
        f"{num(value)}$. That lifts $μ₂$ to the {WAY[event.side]} of $λ = 1$, and $μ$ may now rise that way."
    )
