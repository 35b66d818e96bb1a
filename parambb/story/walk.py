"""Algorithm 1 in words: a Step for each event."""

from collections.abc import Iterator
from dataclasses import replace
from typing import assert_never

from parambb.model import INF, ONE, Extended, Q, is_finite
from parambb.solver import WalkRun
from parambb.solver.costs import CostRange
from parambb.solver.parametric import Piece, Side
from parambb.solver.runs import pieces_found
from parambb.solver.walk_events import (
    Advanced,
    Bracketed,
    CutShort,
    Decided,
    GapFound,
    SideBegun,
    Solved,
    Traced,
    Unsolvable,
    WalkBegun,
    WalkEnded,
    WalkEvent,
)
from parambb.story.naming import min_form
from parambb.story.pseudocode import GAP, RESULT, START, WALK
from parambb.story.step import Step
from parambb.story.text import Text, box, line, num, operand, sub, vector
from parambb.story.walk_questions import WAY, next_breakpoint, slope_sum, which_case

SIDE_NAMES = {Side.RIGHT: "low side", Side.LEFT: "high side"}
WHY_IT_STOPS = (
    "Every slope of $μ₁$ is $cᵀt$ for some $t$ in the rectangle, so it lies between $d₁$ and $d₂$. "
    "Hence $β ≤ d₂$ and $δ ≥ d₁$ always hold, and the published walk always ends at Start a)."
)


def rectangle_name(run: WalkRun) -> Text:
    return run.name[0] + sub(run.name[1:])


def walk_steps(run: WalkRun) -> Iterator[Step]:
    teller = _Teller(run)
    for event in run.events:
        step = teller.tell(event)
        teller.known += pieces_found(event)
        yield replace(step, facts=teller.facts())


def explore_step(run: WalkRun, lam: Q, pieces: list[Piece]) -> Step:
    """The state of things at one λ, where the given pieces of μ1 hold: two at a breakpoint, else one."""
    costs, piece = CostRange.of(run.problem.c, run.rectangle), pieces[0]
    words = f"At $λ = {num(lam)}$, $Q₁$ " + (f"is solved by $t = {vector(piece.t)}$" if piece.t else "has $y$ alone")
    if len(pieces) > 1:
        words += f" and equally by $t = {vector(pieces[1].t)}$: a breakpoint"
    words += (
        f". Then $μ₁ = {num(piece.at(lam))}$ and $μ₂ = {num(costs.mu2(lam))}$, "
        f"so $μ = {num(costs.mu(piece, lam))}$ is a lower bound. "
    )
    named = {0: "This is the Tien–Muu bound.", 1: "This is the Land–Doig bound, the most that the paper's $μ$ reaches."}
    words += named[int(lam)] if lam in named else "Drag in a picture, or use the slider, to move $λ$."
    facts = (f"$μ₁ = {line(piece.w, piece.s)}$", f"$d₁ = {num(costs.d1)}$", f"$d₂ = {num(costs.d2)}$")
    return Step(RESULT, 5, words, facts, landmark=len(pieces) > 1 or lam == 1)


class _Teller:
    """Remembers what the walk has shown so far, which the sentences refer back to."""

    def __init__(self, run: WalkRun) -> None:
        self.run, self.name = run, rectangle_name(run)
        self.costs = CostRange.of(run.problem.c, run.rectangle)
        self.known: list[Piece] = []
        self.solved: Solved | None = None
        self.bracket: Bracketed | None = None
        self.lam: Extended | None = None
        self.t: tuple[Q, ...] | None = None
        self.best: Extended | None = None
        self.sides: dict[Side, Extended] = {}  # the best value of each side of a cost gap, in the order begun
        self.cut_short = False

    def facts(self) -> tuple[Text, ...]:
        facts = [f"${self.name} = {box(self.run.rectangle)}$"] if self.run.problem.x else []
        facts += [f"$d₁ = {num(self.costs.d1)}$", f"$d₂ = {num(self.costs.d2)}$"]
        if self.lam is not None:
            facts.append(f"$λ = {num(self.lam)}$")
        if self.t:
            facts.append(f"$t = {vector(self.t)}$")
        if self.sides:
            facts += [f"{SIDE_NAMES[side]}: ${num(value)}$" for side, value in self.sides.items()]
        elif self.best is not None:
            facts.append(f"best so far: ${num(self.best)}$")
        return tuple(facts)

    def tell(self, event: WalkEvent) -> Step:
        opening = GAP if self.run.gap else START
        match event:
            case WalkBegun():
                return Step(opening, 0, self._begun())
            case Solved():
                return Step(opening, 1, self._solved(event), landmark=True)
            case Unsolvable():
                return Step(opening, 1, self._unsolvable(event))
            case Bracketed():
                return self._bracketed(event)
            case Advanced():
                return self._advanced(event)
            case Decided():
                return self._decided(event)
            case CutShort():
                return Step(WALK[Side.LEFT if event.lam < self.run.start else Side.RIGHT], 7, self._cut_short(event))
            case GapFound():
                return Step(GAP, 2, self._gap(event))
            case SideBegun():
                return Step(GAP, 3 if event.side is Side.RIGHT else 4, self._side(event), landmark=True)
            case WalkEnded():
                listing, row = (GAP, 5) if self.sides else (RESULT, 4)
                return Step(listing, row, self._ended(event.bound), landmark=True)
            case Traced():
                words = f"Not needed for the bound: {self._piece(event.piece)}"
                return Step(RESULT, 5, words, question=next_breakpoint(self.run.problem, event.piece), landmark=True)
            case _:
                assert_never(event)

    def _begun(self) -> Text:
        words = (
            "$λ$ shares the cost $cᵀx$ between $x$ and a continuous copy $t$. That gives a lower bound on "
            f"${self.name}$, $μ(λ) = μ₁(λ) + μ₂(λ)$, and we want the best. $μ₁$ is an LP in $t$. "
        )
        if not self.run.problem.x:
            words += "With no integer variables, $cᵀx$ is 0, and so is $μ₂$. "
        else:
            words += (
                f"$μ₂$ needs none: $cᵀx$ runs from $d₁ = {num(self.costs.d1)}$ to $d₂ = {num(self.costs.d2)}$, "
                "so it is $(1 − λ)d₁$ up to $λ = 1$, then $(1 − λ)d₂$. "
            )
        return (words + min_form(self.run.problem)).strip()

    def _solved(self, event: Solved) -> Text:
        self.solved, self.lam, self.t, self.best = event, event.lam, event.t, event.mu
        point = f"is solved by $t = {vector(event.t)}$, with $cᵀt = {num(event.s)}$ and" if event.t else "has"
        named = {0: ": the Tien–Muu bound", 1: ": the Land–Doig bound, that of the LP relaxation"}
        return (
            f"At $λ₀ = {num(event.lam)}$ the linear program $Q₁$, min $λcᵀt + dᵀy$, {point} $dᵀy = {num(event.w)}$. "
            f"So $μ₁ = {num(event.w + event.lam * event.s)}$, and with $μ₂ = {num(self.costs.mu2(event.lam))}$ "
            f"the first bound is $μ = {num(event.mu)}${named[int(event.lam)] if event.lam in named else ''}."
        )

    def _unsolvable(self, event: Unsolvable) -> Text:
        if event.mu1 == INF:
            return f"No point of ${self.name}$ meets the constraints, even with fractions allowed. So $μ₁ = +∞$."
        return "In $Q₁$ the continuous variables can lower $dᵀy$ without end. That holds for every $λ$, so $μ₁ = −∞$."

    def _bracketed(self, event: Bracketed) -> Step:
        again, self.bracket = self.bracket is not None, event
        left, right = event.left, event.right
        reach = f"from $λ = {num(left.end)}$ to ${num(right.end)}$"
        if left.s == right.s:
            words = (
                f"The ratio test on $λ$ shows that this solution stays optimal {reach}. "
                f"There $μ₁ = {line(right.w, right.s)}$, with one slope on both sides: $δ = β = {num(right.s)}$."
            )
        else:
            words = (
                f"$λ₀ = {num(event.lam)}$ is itself a breakpoint, and each side has its own solution. "
                f"Leftward to ${num(left.end)}$ it is $t = {vector(left.t)}$, so $μ₁$ has slope $δ = {num(left.s)}$. "
                f"Rightward to ${num(right.end)}$ it is $t = {vector(right.t)}$, with slope $β = {num(right.s)}$."
            )
        if again:
            return Step(START, 2, f"Back at $λ₀ = 1$. {words}")
        return Step(START, 2, words, question=next_breakpoint(self.run.problem, right))

    def _piece(self, piece: Piece) -> Text:
        self.lam, self.t = piece.start, piece.t
        pivots, solution = len(piece.bases) - 1, f"$t = {vector(piece.t)}$" if piece.t else "the same"
        reach = f"as far as the breakpoint $λ = {num(piece.end)}$" if is_finite(piece.end) else "for ever: a ray"
        return (
            f"{WAY[piece.side]} of $λ = {num(piece.start)}$, the solution of $Q₁$ is {solution}, so "
            f"$μ₁ = {line(piece.w, piece.s)}$. It stays optimal {reach}."
            + (f" Finding that takes {pivots} pivots." if pivots > 1 else "")
        )

    def _advanced(self, event: Advanced) -> Step:
        piece = event.piece
        if piece in self.known:
            words = (
                f"Only $μ₂$ bends at $λ = 1$, so no pivot is needed: $μ₁$ goes on as ${line(piece.w, piece.s)}$, "
                + (f"as far as $λ = {num(piece.end)}$." if is_finite(piece.end) else "for ever.")
            )
            return Step(WALK[piece.side], 3, words)
        words = f"Pivot. To the {self._piece(piece)}"
        if piece.side is Side.LEFT:
            words += f" Its slope, which Left steps call $β$, is ${num(piece.s)}$."
        return Step(WALK[piece.side], 3, words, question=next_breakpoint(self.run.problem, piece))

    def _decided(self, event: Decided) -> Step:
        assert self.bracket and self.best is not None
        stage, _, case = event.case.partition("-")
        piece, at_start, way = event.piece, stage == "start", WAY[event.piece.side]
        slope = slope_sum(event.costs, piece, event.lam, at_start)
        if event.case == "start-a":
            words = (
                f"Left of $λ₀$, $μ$ has slope {slope_sum(event.costs, self.bracket.left, event.lam, True)}; "
                f"right of it, {slope}. It rises neither way, and it is concave, so ${num(event.mu)}$ is its maximum."
            )
        elif case == "a":
            words = (
                f"To the {way} of $λ = {num(event.lam)}$, $μ$ has slope {slope}, so moving {way} gains nothing. "
                f"As $μ$ is concave, ${num(event.mu)}$ is its maximum."
            )
        elif case == "b":
            words = (
                f"To the {way}, $μ$ has slope {slope}, and no breakpoint lies ahead. It rises for ever, to $+∞$: "
                f"no feasible $t$ has a cost as {'low' if piece.side is Side.RIGHT else 'high'} as this side asks."
            )
        else:
            self.lam, self.t = event.to, piece.t
            bend = f"It next bends at $λ = {num(event.to)}$"
            if event.to != piece.end:
                bend = f"$μ₁$ runs on to ${num(piece.end)}$, but $μ₂$ bends first, at $λ = 1$"
            words = (
                f"On this piece $μ$ has slope {slope}, so moving {way} improves the bound. {bend}. "
                f"Move there: $μ$ rises from ${num(self.best)}$ to ${num(event.mu)}$."
            )
        self.best = event.mu
        if self.sides:
            self.sides[list(self.sides)[-1]] = event.mu
        listing, first = (START, 3) if at_start else (WALK[piece.side], 4)
        question = which_case(event, self.bracket)
        return Step(listing, first + "abcd".index(case), words, question=question, landmark=case in "cd")

    def _cut_short(self, event: CutShort) -> Text:
        self.cut_short = True
        if event.why == "gamma":
            follows = "no point on this side can beat that" if self.sides else "enough to delete"
            return f"Remark 2: $μ = {num(event.mu)}$ has reached $γ = {num(event.gamma)}$: {follows}. Stop."
        return (
            f"Remark 2: the walk has come to $λ = {num(event.lam)}$, where $μ = {num(event.mu)}$ is at least as good "
            "as both classical bounds. Stop, and save the remaining pivots."
        )

    def _gap(self, event: GapFound) -> Text:
        cost = f"The LP's solution has $s* = cᵀt = {num(event.s)}$"
        if event.below == event.above:
            if not event.exact:
                return f"{cost}. There are too many costs to list, and their common step does not rule this one out."
            return f"{cost}, and some integer point of ${self.name}$ costs just that. There is no gap to use."
        nearest = "The nearest attainable costs are" if event.exact else "By their common step, none lies between"
        return (
            f"{cost}, but no integer point of ${self.name}$ costs that. {nearest} $s⁻ = {num(event.below)}$ and "
            f"$s⁺ = {num(event.above)}$. Some integer points cost less, and the rest more: bound each side."
        )

    def _side(self, event: SideBegun) -> Text:
        assert self.solved
        self.costs, self.lam, self.t = event.costs, ONE, self.solved.t
        self.sides[event.side] = self.best = self.solved.mu
        if event.side is Side.RIGHT:
            change = f"$cᵀx ≤ {num(event.costs.d2)}$. Put $d₂ = {num(event.costs.d2)}$: right"
        else:
            change = f"$cᵀx ≥ {num(event.costs.d1)}$. Put $d₁ = {num(event.costs.d1)}$: left"
        return (
            f"The {SIDE_NAMES[event.side]} holds the points with {change} of $λ = 1$ this lifts $μ₂$, "
            "so $μ$ may now rise that way. Run Algorithm 1 with the new range."
        )

    def _ended(self, bound: Extended) -> Text:
        result = f"$μ({self.name}) = {num(bound)}$"
        if not self.solved:
            if bound == INF:
                return f"{result}: the rectangle holds no feasible point, and a search would delete it at once."
            return f"{result}: there is no finite bound. If the rectangle holds a feasible point, (P) is unbounded."
        first = self.solved.mu
        if self.sides:
            low, high = (num(value) for value in self.sides.values())
            gain = "no better than"
            if not is_finite(bound):
                gain = "so no integer point is feasible, despite"
            elif bound > first:
                gain = f"which is ${num(bound - first)}$ above"
            return (
                f"The two sides hold all the integer points, so the bound is the smaller of ${low}$ and ${high}$: "
                f"{result}, {gain} the Land–Doig bound ${num(first)}$. The cost-gap bound is ours, not the paper's."
            )
        if self.cut_short:
            return f"{result}. The walk was cut short, but every value of $μ$ is a valid bound."
        if self.run.gap:
            return f"{result}. With no gap to use, the cost-gap bound (ours) is just the Land–Doig bound."
        if self.run.start == ONE:
            return f"{result}, the Land–Doig bound. Why no walk? {WHY_IT_STOPS}"
        assert is_finite(bound)
        gain = f"{num(bound)} − {operand(first)} = {num(bound - first)}"
        return (
            f"{result}. The climb from $λ₀ = {num(self.run.start)}$ gained ${gain}$. Wherever it starts, it ends at "
            "the Land–Doig bound $μ(1)$, because every slope of $μ₁$ lies between $d₁$ and $d₂$."
        )
