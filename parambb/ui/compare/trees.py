"""Two trees side by side, as their searches left them."""

import streamlit as st

from parambb.analysis.comparison import Entry, entries
from parambb.figures.tree.picture import tree_scene
from parambb.model import InputError
from parambb.player import bundle
from parambb.solver import SearchRun
from parambb.solver.runs import watched_search
from parambb.story.history import History
from parambb.story.outcome import outcome_words
from parambb.story.sense import Sense, min_form
from parambb.story.text import count
from parambb.ui.compare.findings import PAPER, TEXTBOOK
from parambb.ui.compare.problem import run_query, show_refusal
from parambb.ui.compare.table import full_name
from parambb.ui.frame import PAGES, PageFrame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_html, show_message, words_html
from parambb.ui.screen import show_inset
from parambb.ui.state import AppState
from parambb.ui.waiting import result_of

SIZE = (640, 470)  # px of each tree, at 16 px text
HEIGHT = "max(460px, 100dvh - 207px)"  # the screen, less the rows above and the key below


def trees_view(frame: PageFrame) -> None:
    problem, options = frame.state.problem, frame.state.options
    try:
        for column, side, first in zip(st.columns(2), ("Left", "Right"), (PAPER, TEXTBOOK), strict=True):
            with column:
                _side(frame, side, first)
    except InputError as error:
        show_refusal(frame, error)
        return
    form = min_form(problem) if Sense.of(problem, options).is_paper else ""
    show_html(f'<p class="pbb-key">{words_html(f"★ is where the best point was found. {form}")}</p>')


def _side(frame: PageFrame, side: str, first: Entry) -> None:
    state, names = frame.state, {full_name(entry): entry for entry in (*entries("split"), *entries("select"))}
    with st.container(horizontal=True, vertical_alignment="center"):
        usual = list(names.values()).index(first)
        name = st.selectbox(
            f"{side} tree", names, usual, key=side, label_visibility="collapsed", persist_state="session"
        )
        query = run_query(state, names[name])
        st.page_link(PAGES["Algorithm 2"], label="Step through it ▸", query_params=query)
    key, seconds = tuple(query.items()), state.options.time_limit
    tree = result_of(f"tree-{side}", key, lambda job: _tree(state, names[name], job), seconds, frame.notices)
    if isinstance(tree, SearchRun):
        show_message(words_html(f"{outcome_words(tree)} No rectangle is bounded, so there is no tree."))
    else:
        show_inset(tree, side, HEIGHT)


def _tree(state: AppState, entry: Entry, job: Job) -> str | SearchRun:
    """The picture, or the run if it has no tree."""
    run = watched_search(state.problem, entry.within(state.options), job.meter, job.show)
    if not run.nodes:
        return run
    scene = tree_scene(History(run), SIZE)
    counts = f"{count(run.end.rectangles, 'rectangle')}, {count(run.end.pivots, 'pivot')}"
    scene.title = f"{counts}{', unfinished' if run.end.limit else ''}"
    return bundle.pack_still(scene)
