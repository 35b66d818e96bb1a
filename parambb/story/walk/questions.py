"""What the class is asked before a step of Algorithm 1.

The screen still shows the step before, and the tabs show `Pages.asked`. A question is left out where its answer would
be a number that is on the screen already, or where a number that it rests on is too long to be shown exactly.
"""

from math import prod

from parambb.model import INF, Extended, Q, ceil, dot, floor, is_finite
from parambb.solver import walk_events as events
from parambb.solver.costs import Attainable, CostRange
from parambb.solver.parametric import Piece, Side
from parambb.story.sense import Sense
from parambb.story.step import Blank, Choice, Question, in_turn
from parambb.story.text import Text, are_short, box, line, listed, num, operand, vector
from parambb.story.walk.ratios import WAY, RatioTest, ReducedCost, main_side
from parambb.story.walk.reasons import MAX_ROWS
from parambb.story.walk.states import WalkState, judged_pieces
from parambb.story.walk.wording import Names, range_end, slope_sum

MAX_POINTS = 200  # of a rectangle whose costs are to be searched by hand


def questions_before(names: Names, event: events.WalkEvent, before: WalkState) -> Question | None:
    match event:
        case events.WalkBegun():
            return cost_range(names, event)
        case events.Solved():
            return first_bound(names, event, before.costs)
        case events.Bracketed() if not before.bracket:
            return _ratio_test(names, event.left if main_side(event, before.gap_side) is Side.LEFT else event.right)
        case events.Advanced() if event.piece not in before.pieces:
            return _ratio_test(names, event.piece)
        case events.Traced():
            return _ratio_test(names, event.piece)
        case events.Decided():
            pieces = judged_pieces(event, before)
            return in_turn(slopes(names, event, pieces), which_case(names, event, pieces), new_mu(names, event))
        case events.GapFound():
            return nearest_costs(names, event)
        case _:
            return None


def cost_range(names: Names, event: events.WalkBegun) -> Question | None:
    problem, rectangle, (d1, d2) = names.run.problem, event.rectangle, (event.costs.d1, event.costs.d2)
    if not any(problem.c) or len(problem.c) > MAX_ROWS or not are_short(*problem.c, *rectangle.lower, *rectangle.upper):
        return None
    negative = "A variable with a negative cost is cheapest at its upper end, and dearest at its lower."
    own_sense = "Those are in your objective's signs. Algorithm 1 minimises minus it: use the costs in the table."
    signs_differ = Sense.own(problem).costs(problem.c) != problem.c
    corners = vector(rectangle.cheapest_corner(problem.c)), vector(rectangle.dearest_corner(problem.c))
    return Question(
        "$d₁$ and $d₂$",
        f"What are $d₁$ and $d₂$, the least and the greatest $cᵀx$ in ${names.rectangle}$?",
        blanks=(
            Blank("$d₁ =$", d1, [(dot(problem.c, rectangle.lower), negative)]),
            Blank("$d₂ =$", d2, [(dot(problem.c, rectangle.upper), negative)]),
        ),
        mistakes=[
            ((d2, d1), "The other way round: $d₁$ is the least."),
            *([((-d2, -d1), own_sense)] if signs_differ else []),
        ],
        hint="Ignore the constraints. Put each variable at the cheap end of its range, and then at the dear end.",
        why=f"The cheapest corner is $w¹ = {corners[0]}$, and the dearest is $w² = {corners[1]}$.",
    )


def first_bound(names: Names, event: events.Solved, costs: CostRange) -> Question | None:
    mu1 = event.w + event.lam * event.s
    if event.lam == 1 or event.mu in (0, event.s, event.w) or not are_short(event.s, event.w, costs.d1, costs.d2):
        return None
    mistakes = [(event.s + event.w, "That is $cᵀt + dᵀy$. In $μ₁$, $cᵀt$ counts $λ$ times.")]
    return Question(
        "the first bound",
        f"At {names.at(event.lam)}, $Q₁$ is least where $cᵀt = {num(event.s)}$ and $dᵀy = {num(event.w)}$. "
        f"With {_range(costs)}, what is $μ$?",
        blanks=(Blank("$μ =$", event.mu, [*_sum_mistakes(mu1, costs, event.lam), *mistakes]),),
        hint="Add $μ₁ = λcᵀt + dᵀy$ and $μ₂$, which is $(1 − λ)d₁$ up to $λ = 1$ and $(1 − λ)d₂$ beyond.",
        why=_sum(mu1, costs, event.lam),
    )


def _range(costs: CostRange) -> Text:
    return f"$d₁ = {num(costs.d1)}$ and $d₂ = {num(costs.d2)}$"


def _sum(mu1: Q, costs: CostRange, lam: Q) -> Text:
    return f"$μ = μ₁ + μ₂ = {num(mu1)} + {operand(costs.mu2(lam))} = {num(mu1 + costs.mu2(lam))}$."


def _sum_mistakes(mu1: Q, costs: CostRange, lam: Q) -> list[tuple[Extended, Text]]:
    symbol, other, where = ("d₁", costs.d2, "Left") if lam <= 1 else ("d₂", costs.d1, "Right")
    return [
        (mu1, f"That is $μ₁$ alone. Add $μ₂ = (1 − λ){symbol}$."),
        (mu1 + (1 - lam) * other, f"{where} of $λ = 1$, $μ₂$ uses ${symbol}$."),
        (mu1 - costs.mu2(lam), "Mind the sign: the factor in $μ₂$ is $1 − λ$."),
    ]


def _ratio_test(names: Names, piece: Piece) -> Question | None:
    test = names.ratio_test(piece)
    costs = test.asked_costs
    if not costs or not all(are_short(cost.constant, cost.rate) for cost in costs):
        return None
    return in_turn(which_enters(names, test, costs), next_breakpoint(names, test, costs))


def _moving(names: Names, test: RatioTest) -> Text:
    return f"$λ$ moves {WAY[test.piece.side]} from {names.at(test.since)}."


def which_enters(names: Names, test: RatioTest, costs: list[ReducedCost]) -> Question | None:
    first, side = test.first, test.piece.side
    if all(cost.column in first for cost in costs):
        return None

    def choice(cost: ReducedCost) -> Choice:
        if not cost.rate:
            why = "Its reduced cost does not move with $λ$."
        elif is_finite(limit := cost.limit(side)):
            why = f"Its reduced cost reaches 0 at $λ = {num(limit)}$, but another gets there sooner."
        else:
            why = f"Its reduced cost moves away from 0 as $λ$ {'grows' if side is Side.RIGHT else 'falls'}."
        return Choice(f"${names.columns[cost.column]}$", cost.column in first, why)

    none = Choice("none", not first, "At least one of them moves towards 0.")
    why = (
        f"Of those that move towards 0, that of {names.first_to_reach_0(test.piece)} gets there first." if first else ""
    )
    return Question(
        "the entering variable",
        f"{_moving(names, test)} Whose reduced cost in “Why there” reaches 0 first, so that it enters the basis?",
        (*map(choice, costs), none),
        why=why or "Each stays as it is, or moves away from 0.",
    )


def next_breakpoint(names: Names, test: RatioTest, costs: list[ReducedCost]) -> Question:
    side, end, way = test.piece.side, test.piece.end, WAY[test.piece.side]
    mistakes: list[tuple[Extended, Text]] = []
    for cost in costs:
        called = f"The reduced cost of ${names.columns[cost.column]}$ is 0 there"
        if is_finite(limit := cost.limit(side)):
            mistakes.append((limit, f"{called}, but another reaches 0 sooner."))
        elif cost.rate:
            mistakes.append((-cost.constant / cost.rate, f"{called}, but it moves away from 0 as $λ$ goes {way}."))
    why = f"No reduced cost moves towards 0, so the piece runs on to ${num(end)}$."
    if is_finite(end):
        first = next(cost for cost in costs if cost.column == test.first[0])
        why = f"That of ${names.columns[first.column]}$ is the first: ${first.formula} = 0$ at $λ = {num(end)}$."
        mistakes.append((-end, "Mind the sign: $a + bλ$ is 0 at $λ = −a/b$."))
        mistakes += [(1 / end, "Upside down: $a + bλ$ is 0 at $λ = −a/b$.")] if end else []
        mistakes.append((side * INF, f"At least one reduced cost moves towards 0 as $λ$ goes {way}."))
    return Question(
        "the next breakpoint",
        f"{_moving(names, test)} By the reduced costs in “Why there”, how far does this basis stay optimal?",
        blanks=(Blank("$λ =$", end, [(value, words) for value, words in mistakes if value != end]),),
        hint=f"Set each reduced cost to 0, and take the nearest $λ$ to the {way}. "
        f"With none, it is ${num(side * INF)}$.",
        why=why,
    )


def _given(names: Names, event: events.Decided, pieces: tuple[Piece, ...]) -> Text:
    """What the slopes of μ follow from."""
    if len(pieces) == 1:
        slope = f"{WAY[pieces[0].side].title()} of {names.at(event.lam)}, $μ₁$ has slope ${num(pieces[0].s)}$"
    elif pieces[0].s == pieces[1].s:
        slope = f"On both sides of {names.at(event.lam)}, $μ₁$ has slope ${num(pieces[0].s)}$"
    else:
        slope = f"At {names.at(event.lam)}, $μ₁$ has slope ${num(pieces[0].s)}$ left and ${num(pieces[1].s)}$ right"
    return f"{slope}; {_range(event.costs)}."


def _worked_slopes(event: events.Decided, pieces: tuple[Piece, ...]) -> Text:
    at_start = event.case.startswith("start")
    sums = (f"{slope_sum(event.costs, piece, event.lam, at_start)} to the {WAY[piece.side]}" for piece in pieces)
    return f"The slope of $μ$ is {listed(sums)}."


def slopes(names: Names, event: events.Decided, pieces: tuple[Piece, ...]) -> Question | None:
    costs, lam = event.costs, event.lam
    ends = [range_end(costs, lam, piece.side)[1] for piece in pieces]
    if not any(ends) or not any(piece.s for piece in pieces) or not are_short(*ends, *(piece.s for piece in pieces)):
        return None

    def blank(piece: Piece) -> Blank:
        symbol, value = range_end(costs, lam, piece.side)
        other, where = (costs.d2, "Left") if symbol == "d₁" else (costs.d1, "Right")
        mistakes = [
            (piece.s, f"That is the slope of $μ₁$; $μ₂$ adds $−{symbol}$."),
            (-value, "That is the slope of $μ₂$; add that of $μ₁$."),
            (piece.s + value, f"$μ₂ = (1 − λ){symbol}$ has slope $−{symbol}$, not $+{symbol}$."),
            (piece.s - other, f"{where} of $λ = 1$, $μ₂$ uses ${symbol}$."),
            (value - piece.s, "Mind the sign: a slope is the change as $λ$ grows, on either side."),
        ]
        return Blank(f"to the {WAY[piece.side]}:", costs.slope(piece, lam), mistakes)

    return Question(
        "the slopes of $μ$",
        f"{_given(names, event, pieces)} What is the slope of $μ${' on each side' if len(pieces) > 1 else ''}?",
        blanks=tuple(map(blank, pieces)),
        hint="Slopes add. That of $μ₂$ is $−d₁$ left of $λ = 1$, and $−d₂$ right of it.",
        why=_worked_slopes(event, pieces),
    )


def which_case(names: Names, event: events.Decided, pieces: tuple[Piece, ...]) -> Question:
    stage, _, answer = event.case.partition("-")
    rising = "$μ$ rises to the right if its slope there is above 0, and to the left if its slope there is below 0."
    endless = "Case b) needs $μ$ to rise with no breakpoint ahead."
    move = "A move needs a breakpoint to go to." if answer == "b" else rising
    choices = [("a) stop here", rising), ("b) $μ(M) = +∞$", endless)]
    choices += [("c) go right", move), ("d) go left", move)] if stage == "start" else [(f"c) go on {stage}", move)]
    verdict = {"a": "It rises no further.", "b": "It rises, with no breakpoint ahead."}
    return Question(
        "the case that applies",
        f"{_given(names, event, pieces)} Which case of {stage.title()} applies?",
        tuple(Choice(label, label[0] == answer, why) for label, why in choices),
        why=f"{_worked_slopes(event, pieces)} {verdict.get(answer, f'It rises to the {WAY[event.piece.side]}.')}",
    )


def new_mu(names: Names, event: events.Decided) -> Question | None:
    piece, costs, to = event.piece, event.costs, event.to
    if not is_finite(to) or to == event.lam or not are_short(piece.s, piece.w, to, costs.d1, costs.d2):
        return None
    if to == piece.end and not costs.mu2(to):  # the top plot has μ1 there
        return None
    mistakes = [*_sum_mistakes(piece.at(to), costs, to), (costs.mu(piece, event.lam), "That is $μ$ before the move.")]
    return Question(
        "the new $μ$",
        f"The walk moves to {names.at(to)}, along $μ₁ = {line(piece.w, piece.s)}$. "
        f"With {_range(costs)}, what is $μ$ there?",
        blanks=(Blank("$μ =$", event.mu, mistakes),),
        hint="Put the new $λ$ into $μ₁$, and add $μ₂$: $(1 − λ)d₁$ up to $λ = 1$, and $(1 − λ)d₂$ beyond.",
        why=_sum(piece.at(to), costs, to),
    )


def nearest_costs(names: Names, gap: events.GapFound) -> Question | None:
    c, rectangle = names.run.problem.c, names.run.rectangle
    if gap.below == gap.above or not gap.exact or len(c) > 4 or prod(edge + 1 for edge in rectangle.edges) > MAX_POINTS:
        return None
    if not are_short(gap.s, *c, *rectangle.lower, *rectangle.upper):
        return None
    whole = CostRange.of(c, rectangle)
    costs = list(Attainable(c, rectangle).between(whole.d1, whole.d2))
    at = costs.index(gap.above)

    def blank(label: Text, answer: Q, further: list[Q], rounded: int) -> Blank:
        mistakes = [(cost, f"Some $x$ costs ${num(cost)}$, but another comes nearer.") for cost in further]
        unattained = (
            []
            if rounded in costs
            else [(Q(rounded), f"Rounding is not enough: no integer $x$ costs ${num(rounded)}$.")]
        )
        return Blank(label, answer, mistakes + unattained)

    return Question(
        "$s⁻$ and $s⁺$",
        f"$t$ costs $s* = {num(gap.s)}$. With $c = {vector(c)}$ and $x$ integer in ${box(rectangle)}$, "
        "which costs $cᵀx$ are nearest, below and above?",
        blanks=(
            blank("$s⁻ =$", gap.below, costs[max(0, at - 5) : at - 1], floor(gap.s)),
            blank("$s⁺ =$", gap.above, costs[at + 1 : at + 5], ceil(gap.s)),
        ),
        mistakes=[((gap.above, gap.below), "The other way round: $s⁻$ is below $s*$.")],
        hint="List $cᵀx$ for the integer points near that cost. They need not meet the constraints.",
        why=f"No integer $x$ in ${names.rectangle}$ costs anything between ${num(gap.below)}$ and ${num(gap.above)}$.",
    )
