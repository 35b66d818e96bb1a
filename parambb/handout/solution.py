"""The worked solution: each step in words, then the tables and figures."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, islice

from parambb.figures.cost_plane import cost_plane
from parambb.figures.curves import curve_scenes
from parambb.figures.rectangles import busiest_axes, rectangles_scene
from parambb.figures.styles import FEASIBLE_DOT
from parambb.figures.tree import tree_scene
from parambb.figures.tree_styles import FOLD
from parambb.handout.page import figure, heading, items, paper_terms, rules, section, statement, table, uses_paper_terms
from parambb.handout.tikz import picture
from parambb.handout.words import tex
from parambb.model import Extended, is_finite
from parambb.problems.exercises import needs_curves
from parambb.solver import Options, SearchRun, WalkRun, walk
from parambb.solver.costs import CostRange
from parambb.solver.meter import TimeUpError
from parambb.solver.progress import EXTRAS, WatchedMeter, as_part
from parambb.solver.search_events import Stopped, Updated
from parambb.solver.walk_events import WalkEnded
from parambb.story.history import History
from parambb.story.naming import assignments
from parambb.story.outcome import outcome_words
from parambb.story.rectangles import HEADINGS, rectangle_rows
from parambb.story.search import search_steps
from parambb.story.text import MAX_LISTED, Text, box, count, line, listed, num, vector
from parambb.story.walk import rectangle_name, walk_steps
from parambb.story.walk.states import walk_states

MOST_STEPS = 20  # steps k of a search that are told
MOST_ROWS = 101  # of the table of rectangles
MOST_DRAWN = 401  # rectangles in the figures
MOST_WALK_STEPS = 60
MOST_PIECES = 40  # in the table of μ1

RECTANGLE_HEADINGS = ("$M$", *HEADINGS[1:])
RECTANGLE_SHARES = (0.08, 0.17, 0.19, 0.1, 0.14, 0.32)
PIECE_HEADINGS = ("$λ$ from", "to", "$t$", "slope $cᵀt$", "$μ₁(λ)$", "$μ$ at the right end")
PIECE_SHARES = (0.12, 0.12, 0.22, 0.14, 0.2, 0.2)


def worked_solution(run: SearchRun | WalkRun, as_asked: bool = False) -> Iterator[str]:
    """`as_asked` keeps it to what the run's exercise sheet asks for."""
    problem = run.problem
    if isinstance(run, WalkRun):
        yield from [heading(problem, "Worked solution", 1), *statement(problem, False), paper_terms(problem)]
        yield from _of_walk(run)
        return
    options = run.options
    curves = needs_curves(problem, options) or bool(
        problem.x and problem.y and options.preset == "paper" and not as_asked
    )
    yield from [heading(problem, "Worked solution", 2, options), *statement(problem, False)]
    if curves or uses_paper_terms(options):
        yield paper_terms(problem)
    yield from _of_search(run)
    if curves and run.nodes:
        yield from _curves_on_h(run)


def _of_search(run: SearchRun) -> Iterator[str]:
    history = History(run)
    yield _answer(outcome_words(run) + _all_values(run))
    if not history.timelines:
        return
    yield section("The search, step by step", 160)
    yield tex("After an initial step, which bounds $H$, each step $k$ does the following.") + r"\nopagebreak"
    yield rules(run.problem, run.options)
    yield from _search_steps(history)
    yield section("The table of rectangles", 150)
    if len(history.timelines) > MOST_ROWS:
        yield f"The first {MOST_ROWS} of the {len(history.timelines):,} rectangles."
    yield table(RECTANGLE_HEADINGS, RECTANGLE_SHARES, rectangle_rows(history)[:MOST_ROWS])
    yield from _search_figures(history)


def _curves_on_h(run: SearchRun) -> Iterator[str]:
    assert run.enclosure.h
    try:
        with as_part(0, EXTRAS):
            on_h = walk(
                run.problem,
                run.enclosure.h,
                Options(root=run.options.root, time_limit=run.options.time_limit),
                trace_rest=True,
                name="H",
                meter=WatchedMeter(run.options.time_limit),
            )
    except TimeUpError:
        yield tex("The time ran out while the curves of Algorithm 1 on $H$ were being traced.")
    else:
        yield from _curves(on_h)


def _of_walk(run: WalkRun) -> Iterator[str]:
    steps = list(walk_steps(run))
    ended = next(at for at, event in enumerate(run.events) if isinstance(event, WalkEnded))
    yield _answer(steps[ended].words)
    yield section("The walk, step by step")
    if run.problem.x:
        yield tex(f"The rectangle is ${rectangle_name(run)} = {box(run.rectangle)}$.")
    told = [step for at, step in enumerate(steps) if at != ended]
    yield items((f"{at}.", step.words) for at, step in enumerate(told[:MOST_WALK_STEPS], 1))
    if len(told) > MOST_WALK_STEPS:
        yield f"These are the first {MOST_WALK_STEPS} of {len(told):,} steps."
    yield from _curves(run)
    if run.gap and run.pieces:
        states = walk_states(run)
        caption = "The feasible set of $Q₁$, by its two costs. Each corner of its lower edge is a piece of $μ₁$."
        yield figure("The cost plane", [[picture(cost_plane(run, states), len(states) - 1, 0.58, False)]], caption)


def _answer(words: Text) -> str:
    return rf"\fcolorbox{{faint}}{{unknown}}{{\parbox{{\dimexpr\linewidth-7pt}}{{\textbf{{Result.}} {tex(words)}}}}}"


def _all_values(run: SearchRun) -> Text:
    """The incumbent, where the outcome's sentence does not give all of it."""
    if run.point is None or run.objective is None:
        return ""
    values = assignments(run.problem, run.point, zeros=False)
    if len(values) <= MAX_LISTED and run.end.status == "optimal":
        return ""
    return f" Its variables that are not 0: {listed(values[:40], len(values)) or 'none'}."


def _search_steps(history: History) -> Iterator[str]:
    steps = zip(history.states, history.run.events, search_steps(history), strict=True)
    for k, group in islice(groupby(steps, key=lambda told: told[0].k), MOST_STEPS + 1):
        entries = []
        for _, event, step in group:
            label = step.listing[step.line][:2] if step.line else r"$\bullet$"
            if not isinstance(event, Stopped):
                entries.append((label, step.words))
            elif event.status in ("optimal", "infeasible"):
                entries.append((label, "No rectangle is left. Stop, with the result above."))
            else:
                entries.append((r"$\bullet$", "The search ends here, with the result above."))
        yield rf"\subsubsection{{\boldmath {'Initial step' if k is None else f'Step $k = {k}$'}}}"
        yield items(entries)
    last = history.states[-1].k
    if last is not None and last >= MOST_STEPS:
        yield tex(f"These are the first {MOST_STEPS} steps. The search goes on in the same way, to step $k = {last}$.")


def _search_figures(history: History) -> Iterator[str]:
    run, cut = history.run, ""
    if len(history.timelines) > MOST_DRAWN:
        cut = f" Only the first {MOST_DRAWN} of the {len(history.timelines):,} rectangles are drawn."
        whole_steps = history.timelines[MOST_DRAWN].bounded - 3  # without the a), b) and c) that lead to one more
        history = History(replace(run, events=run.events[:whole_steps]))
    last, depth = history.length - 1, max(timeline.node.depth for timeline in history.timelines)
    tree = tree_scene(history, (800, min(900, 90 + 100 * depth)))
    caption = "Each rectangle with its bound $μ(M)$, where there is room. ✕ is deleted, and ★ gave the best point."
    caption += " A triangle is a finished subtree." * (FOLD in tree.layers)
    yield figure("The tree", [[picture(tree, last, 0.585, title=False)]], caption + cut)
    if not run.problem.x:
        return
    plane = rectangles_scene(history, busiest_axes(history.run))
    updates = [at for at, event in enumerate(history.run.events[:last]) if isinstance(event, Updated)]
    moments = {last: f"After step $k = {history.states[last].k}$" if cut else "At the end"}
    if updates:
        fullest = max(updates, key=lambda at: history.states[at].open_count)
        now = history.states[fullest]
        moments = {fullest: f"After step $k = {now.k}$: {count(now.open_count, 'open rectangle')}"} | moments
    pictures = []
    for step, title in moments.items():
        plane.title = title
        pictures.append([picture(plane, step, 0.515)])
    caption = "Green: the relaxation. Blue: open, with a diamond at $t$. Grey: deleted. ★: the best point so far. "
    if len(run.problem.x) > 2:
        caption += "Only two axes are shown, and deleted rectangles are only outlined."
    elif FEASIBLE_DOT in plane.layers:
        caption += "A filled dot is a feasible $x$."
    yield figure("The rectangles", pictures, caption + cut)


def _curves(run: WalkRun) -> Iterator[str]:
    name = rectangle_name(run)
    if not run.pieces:
        yield tex(f"Algorithm 1 has no curves to draw on ${name}$: $μ₁ = {num(run.bound)}$ for every $λ$.")
        return
    *_, last = states = walk_states(run)
    stack = [picture(scene, len(states) - 1, 0.555, title=False) for scene in curve_scenes(states, run.start)]
    points = [f"${num(lam)}$" for lam in run.breakpoints[:MOST_PIECES]]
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
    yield r"\room{110pt}" + table(PIECE_HEADINGS, PIECE_SHARES, rows[:MOST_PIECES])
    if len(rows) > MOST_PIECES:
        yield tex(f"These are the first {MOST_PIECES} of the {len(rows):,} pieces of $μ₁$.")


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
