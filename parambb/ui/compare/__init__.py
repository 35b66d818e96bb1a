"""The Compare page: four views that take turns."""

from pathlib import Path

import streamlit as st

from parambb.ui.compare.family import family_view
from parambb.ui.compare.problem import counts_view, options_menu
from parambb.ui.compare.trees import trees_view
from parambb.ui.frame import PageFrame

_CSS = Path(__file__).with_name("compare.css").read_text(encoding="utf-8")


def compare_page(frame: PageFrame) -> None:
    st.html(f"<style>{_CSS}</style>")
    views = ["This problem", "Selections", "Two trees", "Random problems"]
    asked = st.query_params.get("view")
    splits, selections, trees, family = st.tabs(
        views, default=asked if asked in views else None, key="view", on_change="rerun"
    )
    if family.open:
        with family:
            family_view(frame)
        return
    with frame.menus:
        options_menu(frame.state)
    if trees.open:
        with trees:
            trees_view(frame)
    else:
        with selections if selections.open else splits:
            counts_view(frame, "select" if selections.open else "split")
