"""Algorithm 1 as steps: for each event a line of pseudocode, a sentence, facts and perhaps questions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import assert_never

from parambb.solver import WalkRun
from parambb.solver import walk_events as events
from parambb.solver.parametric import Side
from parambb.story.room import first_fitting
from parambb.story.step import Step
from parambb.story.text import Text, line, num, operand
from parambb.story.walk import result, sentences
from parambb.story.walk.listings import GAP, RESULT, START, WALK
from parambb.story.walk.plane import in_the_plane
from parambb.story.walk.questions import questions_before
from parambb.story.walk.states import WalkState, walk_states
from parambb.story.walk.wording import CLASSICAL_BOUNDS, SIDE_NAMES, Names, solution

PLANE = "cost-plane"  # the key of its tab


def walk_steps(run: WalkRun) -> Iterator[Step]:
    return steps_of(Names(run), walk_states(run))


def steps_of(names: Names, states: Sequence[WalkState]) -> Iterator[Step]:
    for event, before, now in zip(names.run.events, [states[0], *states], states, strict=False):
        step = replace(_step(names, event, before, now), facts=_facts(names, now))
        step = replace(step, question=questions_before(names, event, before))
        if isinstance(event, events.Traced) and now is states[-1]:
            yield replace(step, words=result.all_traced(names, event.piece, now))
        else:
            in_plane = in_the_plane(names, event, before, step.words)
            yield replace(step, tab_words=((PLANE, in_plane),))


def _step(names: Names, event: events.WalkEvent, before: WalkState, now: WalkState) -> Step:
    opening = GAP if names.run.gap else START
    match event:
        case events.WalkBegun():
            return Step(opening, 0, sentences.begun(names, event))
        case events.Solved():
            return Step(opening, 1, sentences.solved(names, event, now), landmark=True)
        case events.Unsolvable():
            return Step(opening, 1, sentences.unsolvable(names, event))
        case events.Bracketed():
            return Step(START, 2, sentences.bracketed(names, event, before))
        case events.Advanced():
            return Step(WALK[event.piece.side], 3, sentences.advanced(names, event, before))
        case events.Decided():
            stage, _, case = event.case.partition("-")
            listing, first = (START, 3) if stage == "start" else (WALK[event.piece.side], 4)
            words = sentences.decided(names, event, before)
            return Step(listing, first + "abcd".index(case), words, landmark=case in "cd")
        case events.CutShort():
            side = Side.LEFT if event.lam < names.run.start else Side.RIGHT
            return Step(WALK[side], 7, sentences.cut_short(event, now))
        case events.GapFound():
            return Step(GAP, 2, sentences.gap_found(names, event))
        case events.SideBegun():
            return Step(GAP, 3 if event.side is Side.RIGHT else 4, sentences.side_begun(event), landmark=True)
        case events.WalkEnded():
            return Step(GAP if now.sides else RESULT, 5 if now.sides else 4, result.ended(names, now), landmark=True)
        case events.Traced():
            versions = (
                f"Not needed for the bound. {words}" for words in sentences.next_piece(names, event.piece, before)
            )
            return Step(RESULT, 5, first_fitting(*versions), landmark=True)
        case _:
            assert_never(event)


def _facts(names: Names, state: WalkState) -> tuple[Text, ...]:
    has_range = names.run.problem.x and not (state.sides and state.bound is not None)
    facts = [f"$d₁ = {num(state.costs.d1)}$", f"$d₂ = {num(state.costs.d2)}$"] if has_range else []
    if state.sides:
        facts += [f"{SIDE_NAMES[begun.side]}: ${num(state.side_bound(begun.side))}$" for begun in state.sides]
    elif state.bound is not None:
        facts.append(f"$μ({names.rectangle}) = {num(state.bound)}$")
    elif state.stops:
        facts.append(f"best so far: $μ = {num(state.stops[-1].mu)}$")
    if state.bracket and state.active == (state.bracket.left, state.bracket.right):
        left, right = (num(piece.s) for piece in state.active)
        facts.append("slopes of $μ₁$: " + (f"$δ = β = {left}$" if left == right else f"$δ = {left}$, $β = {right}$"))
    return tuple(facts)


def explore_step(state: WalkState) -> Step:
    """How things stand at one λ, with all of μ1 known."""
    lam, costs, piece, bends = state.lam, state.costs, state.active[0], len(state.active) > 1
    assert lam is not None
    solved = f"At $λ = {num(lam)}$, $Q₁$ is solved by {solution(piece.t)}"
    if bends:
        other = solution(state.active[1].t).replace("this", "another")
        solved += f" and equally by {other}: a breakpoint"
    total = f"$μ = μ₁ + μ₂ = {num(piece.at(lam))} + {operand(costs.mu2(lam))} = {num(costs.mu(piece, lam))}$"
    remark = (
        f"This is the {CLASSICAL_BOUNDS[lam]} bound." if lam in CLASSICAL_BOUNDS else "Drag across a curve to move $λ$."
    )
    words = first_fitting(
        f"{solved}. Down the yellow line, {total}. {remark}", f"{solved}. {total}.", f"At $λ = {num(lam)}$, {total}."
    )
    touches = "lies along an edge: a breakpoint" if bends else f"touches the corner $({num(piece.s)}, {num(piece.w)})$"
    in_plane = f"In the cost plane, the line of slope $−λ = {num(-lam)}$ {touches}. Then {total}."
    facts = (f"$d₁ = {num(costs.d1)}$", f"$d₂ = {num(costs.d2)}$", f"$μ₁ = {line(piece.w, piece.s)}$")
    return Step(RESULT, 5, words, facts, landmark=bends or lam == 1, tab_words=((PLANE, in_plane),))
