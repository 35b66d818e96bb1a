"""Puts words on a page. Users' words go through here, and never into Streamlit's Markdown as they are."""

import html
import re
from functools import cache
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.runtime import Runtime

from parambb.model import InputError
from parambb.story.text import Text, as_fractions, to_html

# st.html would drop MathML.
_SHOW_HTML = """
export default ({ data, parentElement }) => {
  let block = parentElement.querySelector(".pbb-text-block");
  block ??= parentElement.appendChild(document.createElement("div"));
  block.className = "pbb-text-block";
  if (block.shown !== data) block.innerHTML = block.shown = data;
};
"""


def component(name: str, js: str) -> Any:
    """A Streamlit component that shares the page's styles."""
    return _registered(name, js, Runtime.instance() if Runtime.exists() else None)


@cache
def _registered(name: str, js: str, runtime: Runtime | None) -> Any:
    """Register a component once for each server, as each keeps its own list."""
    return st.components.v2.component(f"parambb_{name}", js=js, isolate_styles=False)


def show_html(markup: str, key: str | None = None) -> None:
    """Our own HTML, in which any user's words are already escaped. With a key, a change is made in place."""
    component("html", _SHOW_HTML)(data=markup, key=key and f"html-{key}")


def words_html(text: Text) -> str:
    return as_fractions(to_html(text))


def show_message(markup: str, alert: bool = False) -> None:
    st.html(f'<div class="pbb-text-block pbb-message" role="{"alert" if alert else "status"}">{markup}</div>')


def show_error(error: InputError) -> None:
    show_message(html.escape(str(error)), alert=True)


def label(words: str, longest: int = 60) -> str:
    """Any words as a widget's label. The joiner after each sign breaks up what Streamlit reads beyond Markdown."""
    words = " ".join(words.split())
    short = words if len(words) <= longest else words[: longest - 1].rstrip() + "…"
    return re.sub(r"[!-/:-@\[-`{-~]", "\\\\\\g<0>\u2060", short)


def open_menu(words: str, key: str) -> DeltaGenerator | None:
    """Shows a menu's button, and gives the menu while it is open. A closed one costs the server next to nothing.

    It closes when its words change, so it does not suit a menu of options.
    """
    menu = st.popover(words, key=key, on_change="rerun")
    return menu if menu.open else None
