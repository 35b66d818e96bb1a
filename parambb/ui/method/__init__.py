"""The Method page: one lesson, the same for every visitor."""

from pathlib import Path

import streamlit as st

from parambb.ui.markup import show_html
from parambb.ui.method.figures import LessonFigure
from parambb.ui.method.lesson import lesson
from parambb.ui.screen import show_inset

_CSS = Path(__file__).with_name("method.css").read_text(encoding="utf-8")


def method_page() -> None:
    st.html(f"<style>{_CSS}</style>")
    with st.container(key="lesson", horizontal_alignment="center"):
        for part in lesson():
            if isinstance(part, LessonFigure):
                with st.container(border=True, width=part.width):
                    show_inset(part.playbacks, part.key, part.height, part.step)
            else:
                show_html(f'<div class="pbb-prose">{part}</div>')
