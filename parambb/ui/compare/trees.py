"""Two of the comparison's trees, side by side, as their searches left them."""

from dataclasses import replace

import streamlit as st

from parambb.analysis.comparison import AS_PUBLISHED, RULES, Rules, Trial
from parambb.figures.tree import tree_scene
from parambb.player import bundle
from parambb.solver.search_events import Stopped
from parambb.story.history import History
from parambb.story.naming import min_form
from parambb.story.text import count
from parambb.ui.compare.findings import GAP
from parambb.ui.compare.problem import run_query
from parambb.ui.compare.table import rules_name
from parambb.ui.frame import PAGES, Frame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_html, show_message, words_html
from parambb.ui.screen import show_inset
from parambb.ui.searching import watched_search
from parambb.ui.state import AppState
from parambb.ui.waiting import result_of

SIZE = (640, 530)  # px of each tree
TITLE_HEIGHT = 31


def trees_view(frame: Frame, trial: Trial) -> None:
    for column, side, first in zip(st.columns(2), ("Left", "Right"), (AS_PUBLISHED, GAP), strict=True):
        with column:
            _side(frame, trial, side, first)
    key = f"★ is where the best point was found, and $γ$ is its value. {min_form(frame.state.problem)}"
    show_html(f'<p class="pbb-key">{words_html(key)}</p>')


def _side(frame: Frame, trial: Trial, side: str, first: Rules) -> None:
    state, names = frame.state, {rules_name(rules): rules for rules in RULES}
    with st.container(horizontal=True, vertical_alignment="center"):
        name = st.selectbox(
            f"{side} tree", names, RULES.index(first), key=side, label_visibility="collapsed", persist_state="session"
        )
        rules = names[name]
        query, end = run_query(state, rules), trial[rules]
        st.page_link(PAGES["Algorithm 2"], label="Step through it ▸", query_params=query)
    key, seconds = (*query.items(), end.rectangles), state.options.time_limit
    if playbacks := result_of(f"tree-{side}", key, lambda job: _tree(state, rules, end, job), seconds, frame.notices):
        show_inset(playbacks, side, SIZE[1] + TITLE_HEIGHT)
    else:
        show_message("This search was stopped before it had bounded H, so it has no tree.")


def _tree(state: AppState, rules: Rules, end: Stopped, job: Job) -> str:
    """The comparison keeps only counts. A search is the same each time, so running it as far again gives its tree."""
    if not end.rectangles:
        return ""
    run = watched_search(state.problem, replace(rules.within(state.options), max_rectangles=end.rectangles), job)
    if not run.nodes:
        return ""
    scene = tree_scene(History(run), SIZE)
    counts = f"{count(run.end.rectangles, 'rectangle')}, {count(run.end.pivots, 'pivot')}"
    scene.title = f"{counts}{', unfinished' * bool(run.end.limit)}{scene.title.removeprefix('The tree')}"
    return bundle.pack_still(scene)
