"""What every page starts with. A deep link skips app.py, so each page calls `begin` itself."""

import random
import re
import time
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import urlencode

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from parambb import typeset
from parambb.player.bundle import script, stylesheet
from parambb.problems.samples import samples
from parambb.ui.markup import component, label, open_menu, show_error
from parambb.ui.scheduler import HEAD_START, SCHEDULER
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
_ADDRESSES = {name: "" if name == "Home" else name.replace(" ", "_") for name in PAGES}


@dataclass
class _Markup:
    """`st.html` sends this as it stands. A string it would dedent first, for each visitor."""

    text: str

    def _repr_html_(self) -> str:
        return self.text


@dataclass
class PageFrame:
    page: str
    state: AppState
    menus: DeltaGenerator  # the right end of the top row, for a page's own menus
    notices: DeltaGenerator  # under that row, for errors and progress
    has_problem_menu: bool = False

    def problem_menu(self) -> None:
        if self.has_problem_menu:
            return
        self.has_problem_menu = True
        with self.menus:
            _problem_menu(self.state)

    def link_to_editor(self) -> None:
        """The way on from a problem that a page can do nothing with."""
        st.page_link(PAGES["Problem"], label="Change the problem ▸", query_params=self.state.query)

    def after_picture(self) -> None:
        """The browser draws a new run before it has the menus to draw again."""
        if not self.has_problem_menu:
            SCHEDULER.end_turn()
            time.sleep(HEAD_START)
        self.problem_menu()


def begin(page: str, picture_first: bool = False) -> PageFrame:
    """With `picture_first`, menus that are on screen already stay as they are until `after_picture`."""
    st.set_page_config(f"{page} · parambb" if page != "Home" else "parambb", _ICON, layout="wide")
    st.html(_Markup(f"<style>{_CSS}{_EMBEDDED_CSS if st.context.is_embedded else ''}</style>"))
    top_row = st.container(key="nav", horizontal=True, vertical_alignment="center", gap=None)
    notices = st.container(gap=None)
    with st.container(key="unseen"):
        component("page", script("page.js"))(data=list(_ADDRESSES.values()), key="page")
        state = current_state()
    top_row.html(_links(page, state), width="content")
    menus = top_row.container(horizontal=True, horizontal_alignment="right", gap="xsmall")
    frame = PageFrame(page, state, menus, notices)
    last_page, last_address = st.session_state.get("last-page", ("", {}))
    address = {key: value for key, value in st.query_params.items() if key != "step"}
    if not picture_first or last_page != page or last_address == address:  # as when a menu is opened
        frame.problem_menu()
    st.session_state["last-page"] = page, address
    with notices:
        for error in frame.state.errors:
            show_error(error)
    return frame


def _links(page: str, state: AppState) -> _Markup:
    """One element, as six of `st.page_link` would take a tenth of the server's time. web/routes.js follows them."""
    query = escape(urlencode(state.query))
    links = (
        f'<a href="./{address}?{query}" aria-current="{"page" if name == page else "false"}">'
        f"{name if address else 'parambb'}</a>"
        for name, address in _ADDRESSES.items()
    )
    return _Markup(f'<nav class="pbb-pages">{"".join(links)}</nav>')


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
