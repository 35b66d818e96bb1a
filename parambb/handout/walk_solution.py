"""A run of Algorithm 1, worked: each step in words with its ratio test, the curves, and the pieces of μ1."""

from collections.abc import Iterator
from itertools import groupby

from parambb.figures.walk.cost_plane import cost_plane
from parambb.figures.walk.curves import curve_scenes
from parambb.handout.page import figure, items, result_box, section, table
from parambb.handout.tikz import picture
from parambb.handout.words import tex
from parambb.model import Extended, is_finite
from parambb.solver import WalkRun
from parambb.solver.costs import CostRange
from parambb.solver.walk_events import WalkEnded
from parambb.solver.walks import pieces_found
from parambb.story.text import MAX_LISTED, Text, box, line, listed, num, vector
from parambb.story.walk import rectangle_name, walk_steps
from parambb.story.walk.columns import slack_names
from parambb.story.walk.reasons import why_there
from parambb.story.walk.states import walk_states
from parambb.story.walk.table import Table
from parambb.story.walk.wording import Names

MAX_WALK_STEPS = 60
MAX_PIECES = 40  # in the table of μ1

PIECE_HEADINGS = ("$λ$ from", "to", "$t$", "slope $cᵀt$", "$μ₁(λ)$", "$μ$ at the right end")
PIECE_SHARES = (0.12, 0.12, 0.22, 0.14, 0.2, 0.2)


def worked_walk(run: WalkRun) -> Iterator[str]:
    states = walk_states(run)
    steps, reasons = list(walk_steps(run)), why_there(Names(run), states)
    ended = next(at for at, event in enumerate(run.events) if isinstance(event, WalkEnded))
    yield result_box(steps[ended].words)
    yield section("The walk, step by step")
    yield tex(_letters(run))
    for at, step in enumerate(steps[:MAX_WALK_STEPS]):
        yield items([(f"{at + 1}.", step.words)])
        if pieces_found(run.events[at]) and reasons[at].tables:
            yield _ratio_test(reasons[at].tables[reasons[at].opening])
    if len(steps) > MAX_WALK_STEPS:
        yield f"These are the first {MAX_WALK_STEPS} of {len(steps):,} steps."
    yield from curves(run)
    if run.gap and run.pieces:
        caption = (
            "Blue holds every feasible point, by its two costs. The ticks are the costs that an integer $x$ can have."
        )
        yield figure("The cost plane", [[picture(cost_plane(run, states), len(states) - 1, 0.58, False)]], caption)


def _letters(run: WalkRun) -> Text:
    words = f"The rectangle is ${rectangle_name(run)} = {box(run.rectangle)}$, and $t$ is the LP's copy of $x$. "
    slacks = [f"${slack}$" for slack in slack_names(run.problem)]
    rows = f"The slacks of the rows are, in order, {listed(slacks[:MAX_LISTED], len(slacks))}." if slacks else ""
    return f"{words if run.problem.x else ''}{rows} In a ratio test, ▲ marks a variable at its upper bound."


def _ratio_test(test: Table) -> str:
    """The rows that decide are shaded."""
    if not test.cells:
        return ""
    head, *body = (
        (r"\rowcolor{current!35}" if number in test.marked_rows else "") + " & ".join(map(tex, row)) + r"\\"
        for number, row in enumerate(test.cells)
    )
    grid = "\n".join([rf"\begin{{tabular}}{{{'l' * len(test.cells[0])}}}", head + r"\hline", *body, r"\end{tabular}"])
    return rf"{{\small\def\arraystretch{{1.3}}\hspace*{{2.4em}}\fit{{0.9\linewidth}}{{{grid}}}\par}}"


def curves(run: WalkRun) -> Iterator[str]:
    name = rectangle_name(run)
    if not run.pieces:
        yield tex(f"Algorithm 1 has no curves to draw on ${name}$: $μ₁ = {num(run.bound)}$ for every $λ$.")
        return
    *_, last = states = walk_states(run)
    stack = [picture(scene, len(states) - 1, 0.555, title=False) for scene in curve_scenes(states, run.start)]
    points = [f"${num(lam)}$" for lam in run.breakpoints[:MAX_PIECES]]
    bends = f"bends at $λ =$ {listed(points, len(run.breakpoints))}" if points else "has no breakpoint"
    caption = f"$μ₁$ {bends}. "
    if last.sides:
        caption += (
            "Each coloured $μ$ bounds $f$ on its own side of the gap. The table has $μ$ before $d₁$ or $d₂$ moves."
        )
    else:
        caption += f"Every value of $μ$ is a lower bound on $f$ in ${name}$."
    if len(last.pieces) < len(run.pieces):
        caption += " Pieces that the walk did not need are in the table, but are not drawn."
    yield figure(f"The curves of Algorithm 1 on ${name}$", [stack], caption)
    rows = _piece_rows(run)
    yield r"\room{110pt}" + table(PIECE_HEADINGS, PIECE_SHARES, rows[:MAX_PIECES])
    if len(rows) > MAX_PIECES:
        yield tex(f"These are the first {MAX_PIECES} of the {len(rows):,} pieces of $μ₁$.")


def _piece_rows(run: WalkRun) -> list[tuple[Text, ...]]:
    """All of μ1, with the two halves of the piece through λ0 joined."""
    costs, rows = CostRange.of(run.problem.c, run.rectangle), list[tuple[Text, ...]]()
    for _, group in groupby(run.pieces, key=lambda piece: piece.s):
        halves = list(group)
        ends: list[Extended] = [end for half in halves for end in (half.start, half.end)]
        piece, left, right = halves[0], min(ends), max(ends)
        mu = num(costs.mu(piece, right)) if is_finite(right) else ""
        cells = num(left), num(right), vector(piece.t) if piece.t else "", num(piece.s), line(piece.w, piece.s), mu
        rows.append(tuple(f"${cell}$" for cell in cells))
    return rows
