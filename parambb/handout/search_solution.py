"""A search, worked: each step in words, the table of rectangles, and the pictures."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, islice

from parambb.figures import beside_the_tree
from parambb.figures.cards import Cards
from parambb.figures.tree.picture import tree_scene
from parambb.handout.page import figure, items, result_box, rules, section, table
from parambb.handout.tikz import picture
from parambb.handout.words import tex
from parambb.solver import SearchRun
from parambb.solver.search_events import Divided, Stopped
from parambb.story.history import History
from parambb.story.naming import assignments, m
from parambb.story.outcome import outcome_words
from parambb.story.rectangles import HEADINGS, rectangle_rows
from parambb.story.search.steps import search_steps
from parambb.story.text import MAX_LISTED, Text, listed

MAX_STEPS = 20  # steps k that are told
MAX_ROWS = 101  # of the table of rectangles
MAX_DRAWN = 401  # rectangles in the figures

RECTANGLE_HEADINGS = ("$M$", *HEADINGS[1:])
RECTANGLE_SHARES = (0.08, 0.17, 0.21, 0.1, 0.18, 0.26)
CAPTIONS = {
    "tree": "A card has a rectangle's bound, its LP point (fractions in bold) and its fate. ★: the best point.",
    "rectangles": "Green: the constraints and the relaxation. ◆: an LP point. ✕: closed. ★: the best point so far.",
    "ranges": "A bar is a variable's range, and a dark square a fixed value. ◆: the LP point. ★: the best so far.",
}


def worked_search(run: SearchRun) -> Iterator[str]:
    history = History(run)
    yield result_box(outcome_words(run) + _all_values(run))
    if not history.timelines:
        return
    yield section("The search, step by step", 160)
    yield tex("After an initial step, which bounds $H$, each step $k$ does the following.") + r"\nopagebreak"
    yield rules(run.problem, run.options)
    yield from _search_steps(history)
    yield section("The table of rectangles", 150)
    if len(history.timelines) > MAX_ROWS:
        yield f"The first {MAX_ROWS} of the {len(history.timelines):,} rectangles."
    yield table(RECTANGLE_HEADINGS, RECTANGLE_SHARES, rectangle_rows(history)[:MAX_ROWS])
    yield from _search_figures(history)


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
    for k, group in islice(groupby(steps, key=lambda told: told[0].k), MAX_STEPS + 1):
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
    if last is not None and last >= MAX_STEPS:
        yield tex(f"These are the first {MAX_STEPS} steps. The search goes on in the same way, to step $k = {last}$.")


def _search_figures(history: History) -> Iterator[str]:
    run, cut = history.run, ""
    if len(history.timelines) > MAX_DRAWN:
        cut = f" Only the first {MAX_DRAWN} of the {len(history.timelines):,} rectangles are drawn."
        whole_steps = history.timelines[MAX_DRAWN].bounded - 3  # without the a), b) and c) that lead to one more
        history = History(replace(run, events=run.events[:whole_steps]))
    cards, last = Cards(history), history.length - 1
    depth = max(timeline.node.depth for timeline in history.timelines)
    tree = tree_scene(history, (800, min(900, 90 + 110 * depth)), cards=cards)
    yield figure("The tree", [[picture(tree, last, 0.585, title=False)]], CAPTIONS["tree"] + cut)

    scene = beside_the_tree(cards)[0].finished()
    heading, titles = scene.title, {last: f"After step $k = {history.states[last].k}$" if cut else "At the end"}
    splits = {step: event for step, event in enumerate(history.run.events) if isinstance(event, Divided)}
    if splits:
        fullest = max(splits, key=lambda step: (history.states[step].open_count, step))
        titles = {fullest: f"In step $k = {splits[fullest].k}$, ${m(splits[fullest].node)}$ is split"} | titles
    pictures = []
    for step, title in titles.items():
        scene.title = title
        pictures.append([picture(scene, step, 0.47)])
    yield figure(heading, pictures, CAPTIONS[scene.key] + cut)
