"""The home page: the current problem, the ways into both algorithms, and the samples."""

import html

import streamlit as st

from parambb.formats import read
from parambb.model import InputError
from parambb.problems.samples import Sample, samples
from parambb.typeset import problem_html
from parambb.ui.exercise_set import offer_exercise_set
from parambb.ui.frame import PAGES, choose_exercise
from parambb.ui.markup import show_error, show_html, show_message
from parambb.ui.state import AppState, choose_own

ABREAST = 3  # cards


def home_page(state: AppState) -> None:
    show_html("<h1>Step through Thieu and Sinh's branch and bound, in exact arithmetic.</h1>")
    left, right = st.columns([3, 2], gap="large")
    with left, st.container(border=True):
        story = f"<p>{html.escape(samples()[state.name].story)}</p>" if state.name in samples() else ""
        show_html(f"<h2>{html.escape(state.title)}</h2>{story}{problem_html(state.problem)}", "problem")
        for note in state.problem.notes:
            show_message(html.escape(note))
    with right:
        with st.container(key="ways"):
            for page, words in (
                ("Algorithm 1", "the curves and the bound"),
                ("Algorithm 2", "the tree and the rectangles"),
            ):
                st.page_link(PAGES[page], label=f"**{page}:** {words} ▸", query_params=state.query, width="stretch")
        st.page_link(PAGES["Method"], label="New to the method? Learn it in ten minutes ▸", query_params=state.query)
        st.page_link(PAGES["Problem"], label="Change this problem, or type your own ▸", query_params=state.query)
        st.file_uploader("Or upload one: text, LaTeX, a model file or a spreadsheet", key="upload", on_change=_uploaded)
        if error := st.session_state.pop("upload-error", None):
            show_error(error)
            st.caption("To fix it here, upload it on the Problem page, which opens it in the editor.")
        with st.container(horizontal=True):
            st.button("A random exercise", key="exercise", on_click=choose_exercise)
            offer_exercise_set(state)
    show_html("<h2>Samples</h2>")
    cards = list(samples().values())
    for first in range(0, len(cards), ABREAST):
        for column, sample in zip(st.columns(ABREAST, border=True), cards[first : first + ABREAST], strict=False):
            with column:
                _card(sample)


def _card(sample: Sample) -> None:
    page = sample.page.replace("_", " ")
    with st.container(key=f"card-{sample.stem}", gap=None):
        query = {"problem": sample.stem} | sample.options
        st.page_link(PAGES[page], label=f"**{sample.title}** · {page} ▸", query_params=query)
        st.html(f"<p>{html.escape(sample.story)}</p><p><b>Watch:</b> {html.escape(sample.watch)}</p>")


def _uploaded() -> None:
    if file := st.session_state["upload"]:
        try:
            choose_own(read(file.getvalue(), file.name))
        except InputError as error:
            st.session_state["upload-error"] = error
