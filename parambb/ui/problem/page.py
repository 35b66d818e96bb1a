"""The editor, and beside it the problem as it is understood."""

import html
from dataclasses import dataclass
from pathlib import Path

import streamlit as st

from parambb.figures.plane.picture import problem_scene
from parambb.model import InputError, Problem, Rectangle
from parambb.player import bundle
from parambb.solver.enclosure import enclose
from parambb.story.enclosure import enclosure_words
from parambb.typeset import paper_form_html, problem_html
from parambb.ui.export import problem_file, share_link
from parambb.ui.frame import PAGES, PageFrame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_html, show_message, words_html
from parambb.ui.problem.editor import show_editor
from parambb.ui.screen import show_inset
from parambb.ui.state import SECONDS, AppState
from parambb.ui.waiting import result_of

_CSS = Path(__file__).with_name("problem.css").read_text(encoding="utf-8")


@dataclass(frozen=True)
class _Enclosed:
    h: Rectangle | None
    words: str  # in HTML: how H was found, or why there is none
    picture: str = ""  # a packed playback


def problem_page(frame: PageFrame) -> None:
    state = frame.state
    st.html(f"<style>{_CSS}</style>")
    with frame.menus, st.popover("Save or share"):
        st.html('<p class="pbb-if-faulty">The editor shows an error, so these hold the last good problem.</p>')
        share_link(state)
        problem_file(state)
    with st.container(key="body"), st.container(key="editing"):
        editing, understood = st.columns(2, gap="medium")
    with understood:
        _ways(state)
        _as_understood(state)
    with editing:
        show_editor(state)
    found = result_of("enclosure", state.identity, lambda job: _enclosed(state.problem, job), SECONDS, frame.notices)
    if found.h is None:
        with understood:
            show_message(found.words)
    with editing, st.container(key="terms"):
        words = f"<p>{found.words}</p>" if found.h is not None else ""
        show_html(f"<h2>In the paper's terms</h2>{paper_form_html(state.problem, found.h)}{words}", "terms")
    if found.picture:
        with understood:
            show_inset(found.picture, "problem", 340)


def _ways(state: AppState) -> None:
    with st.container(key="ways", horizontal=True):
        for page, words in ("Algorithm 1", "the bound"), ("Algorithm 2", "the search"):
            st.page_link(PAGES[page], label=f"**{page}:** {words} ▸", query_params=state.query, width="stretch")


def _as_understood(state: AppState) -> None:
    """The editor alone knows whether it shows an error, so the style sheet picks one of the two headings."""
    heading = '<span class="pbb-if-sound">as understood</span><span class="pbb-if-faulty">as last understood</span>'
    notes = "".join(f"<li>{html.escape(note)}</li>" for note in state.problem.notes)
    notes = f'<ul class="pbb-message pbb-edit-notes" aria-label="Assumptions">{notes}</ul>' if notes else ""
    with st.container(key="understood"):
        show_html(f"<h2>{html.escape(state.title)}, {heading}</h2>{problem_html(state.problem)}{notes}", "understood")


def _enclosed(problem: Problem, job: Job) -> _Enclosed:
    job.words = "Finding H…"
    try:
        enclosure = enclose(problem, job.meter)
    except InputError as error:
        return _Enclosed(None, html.escape(str(error)))
    words = words_html(enclosure_words(problem, enclosure))
    if enclosure.h is None or len(problem.x) != 2:
        return _Enclosed(enclosure.h, words)
    return _Enclosed(enclosure.h, words, bundle.pack_still(problem_scene(problem, enclosure.h)))
