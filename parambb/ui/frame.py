"""What every page starts with. A deep link skips app.py, so each page calls `begin` itself."""

import random
import re
import time
from dataclasses import dataclass
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from parambb import typeset
from parambb.player.bundle import script, stylesheet
from parambb.problems.samples import samples
from parambb.ui.markup import component, label, open_menu, show_error
from parambb.ui.scheduler import SCHEDULER
from parambb.ui.state import AppState, choose_named, current_state

PAGES = {
    "Home": "app.py",
    "Problem": "pages/1_Problem.py",
    "Algorithm 1": "pages/2_Algorithm_1.py",
    "Algorithm 2": "pages/3_Algorithm_2.py",
    "Compare": "pages/4_Compare.py",
    "Method": "pages/5_Method.py",
}
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M1 14 5 7l5-3 5 8" fill="none" '
    'stroke="#0072b2" stroke-width="2"/><circle cx="10" cy="4" r="3" fill="#ffd54a" stroke="#1b2230"/></svg>'
)
_SHEETS = [Path(__file__).with_name(name).read_text(encoding="utf-8") for name in ("streamlit.css", "app.css")]
# On one line, and without comments, it is much quicker for Streamlit to send.
_CSS = re.sub(r"/\*.*?\*/|\n\s*", " ", "".join([*_SHEETS, stylesheet(), typeset.CSS]), flags=re.DOTALL)
_EMBEDDED_CSS = ":root:root { --pbb-top-row: 0px; } .st-key-nav.st-key-nav { display: none; }"
_ADDRESSES = ["" if name == "Home" else name.replace(" ", "_") for name in PAGES]
HEAD_START = 0.12  # seconds that the browser gets to draw a new run, before it has the top row to draw again


@dataclass
class PageFrame:
    page: str
    state: AppState
    menus: DeltaGenerator  # the right end of the top row, for a page's own menus
    notices: DeltaGenerator  # under that row, for errors and progress
    links: DeltaGenerator
    has_top_row: bool = False

    def top_row(self) -> None:
        """The links and the menu of problems."""
        if self.has_top_row:
            return
        self.has_top_row, query = True, self.state.query
        with self.links:
            st.container(key="nav-home", width="content").page_link(PAGES["Home"], label="parambb", query_params=query)
            for name, path in list(PAGES.items())[1:]:
                st.page_link(path, label=f"**{name}**" if name == self.page else name, query_params=query)
        with self.menus:
            _problem_menu(self.state)

    def link_to_editor(self) -> None:
        """The way on from a problem that a page can do nothing with."""
        st.page_link(PAGES["Problem"], label="Change the problem ▸", query_params=self.state.query)

    def after_picture(self) -> None:
        if not self.has_top_row:
            SCHEDULER.end_turn()
            time.sleep(HEAD_START)
        self.top_row()


def begin(page: str, picture_first: bool = False) -> PageFrame:
    """With `picture_first`, a top row that is on screen already stays as it is until `after_picture`."""
    st.set_page_config(f"{page} · parambb" if page != "Home" else "parambb", _ICON, layout="wide")
    st.html(f"<style>{_CSS}{_EMBEDDED_CSS if st.context.is_embedded else ''}</style>")
    with st.container(key="nav", horizontal=True, vertical_alignment="center", gap=None):
        links = st.container(horizontal=True, vertical_alignment="center", gap=None, width="content")
        menus = st.container(horizontal=True, horizontal_alignment="right", gap="xsmall")
    notices = st.container(gap=None)
    with st.container(key="unseen"):
        component("theme", script("theme.js"))(data=_ADDRESSES, key="theme")
        frame = PageFrame(page, current_state(), menus, notices, links)
    last_page, last_address = st.session_state.get("last-page", ("", {}))
    address = {key: value for key, value in st.query_params.items() if key != "step"}
    if not picture_first or last_page != page or last_address == address:  # as when a menu is opened
        frame.top_row()
    st.session_state["last-page"] = page, address
    with notices:
        for error in frame.state.errors:
            show_error(error)
    return frame


def choose_exercise() -> None:
    choose_named(f"exercise-{random.randrange(1, 1000)}")


def _problem_menu(state: AppState) -> None:
    def chosen() -> None:
        st.session_state["problem-menu"] = False
        choose_named(st.session_state["sample"] or state.name)

    if not (opened := open_menu(label(state.title, 20), "problem-menu")):
        return
    with opened:
        st.session_state["sample"] = state.name if state.name in samples() else None
        st.pills("Samples", samples(), format_func=lambda stem: samples()[stem].title, key="sample", on_change=chosen)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button("A random exercise", on_click=choose_exercise)
            st.page_link(PAGES["Problem"], label="Type or upload your own ▸", query_params=state.query)
