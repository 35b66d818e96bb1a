"""The Compare page: three views that take turns."""

from pathlib import Path

import streamlit as st

from parambb.ui.compare.family import family_view
from parambb.ui.compare.problem import compared, counts_view, options_menu
from parambb.ui.compare.trees import trees_view
from parambb.ui.frame import Frame

_CSS = Path(__file__).with_name("compare.css").read_text(encoding="utf-8")


def compare_page(frame: Frame) -> None:
    st.html(f"<style>{_CSS}</style>")
    counts, trees, family = st.tabs(["This problem", "Two trees", "Random problems"], key="view", on_change="rerun")
    if family.open:
        with family:
            family_view(frame)
        return
    with frame.menus:
        options_menu(frame.state)
    with trees if trees.open else counts:
        if trial := compared(frame):
            (trees_view if trees.open else counts_view)(frame, trial)
