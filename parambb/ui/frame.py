"""What every page starts with. A deep link skips app.py, so each page calls `begin` itself."""

import random
from dataclasses import dataclass
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from parambb import typeset
from parambb.player.bundle import stylesheet
from parambb.samples import samples
from parambb.ui.markup import label, show_error
from parambb.ui.visit import Visit, choose_named, current_visit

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
_CSS = Path(__file__).with_name("app.css").read_text(encoding="utf-8") + stylesheet() + typeset.CSS


@dataclass(frozen=True)
class Frame:
    visit: Visit
    menus: DeltaGenerator  # the right end of the top row, for a page's own menus
    notices: DeltaGenerator  # under that row, for errors and progress
    unseen: DeltaGenerator  # for components that show nothing


def begin(page: str) -> Frame:
    st.set_page_config(f"{page} · parambb" if page != "Home" else "parambb", _ICON, layout="wide")
    st.html(f"<style>{_CSS}</style>")
    nav = st.container(key="nav", horizontal=True, vertical_alignment="center", gap=None)
    notices = st.container(gap=None)
    with (unseen := st.container(key="unseen")):
        visit = current_visit()
    with nav:
        st.container(key="nav-home", width="content").page_link(
            PAGES["Home"], label="parambb", query_params=visit.query
        )
        for name, script in list(PAGES.items())[1:]:
            st.page_link(script, label=f"**{name}**" if name == page else name, query_params=visit.query)
        menus = st.container(horizontal=True, horizontal_alignment="right", gap="xsmall")
    with menus:
        _problem_menu(visit)
    with notices:
        for error in visit.errors:
            show_error(error)
    return Frame(visit, menus, notices, unseen)


def choose_exercise() -> None:
    choose_named(f"exercise-{random.randrange(1, 1000)}")


def _problem_menu(visit: Visit) -> None:
    def chosen() -> None:
        st.session_state["problem-menu"] = False
        choose_named(st.session_state["sample"] or visit.name)

    with st.popover(label(visit.title, 20), key="problem-menu", on_change="rerun"):
        st.session_state["sample"] = visit.name if visit.name in samples() else None
        st.pills("Samples", samples(), format_func=lambda stem: samples()[stem].title, key="sample", on_change=chosen)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button("A random exercise", on_click=choose_exercise)
            st.page_link(PAGES["Problem"], label="Type or upload your own ▸", query_params=visit.query)
