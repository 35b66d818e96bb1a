"""The player on a Streamlit page."""

from hashlib import sha256
from importlib.metadata import version
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from parambb.player.bundle import PLOTLY_JS, script
from parambb.ui.markup import component

_PLOTLY_VERSION = version("plotly")


def show_player(playbacks: str) -> None:
    """Fill the rest of the screen. `playbacks` is from bundle.pack."""
    form = {"wholePage": True, "height": "calc(100dvh - 52px)", "step": st.query_params.get("step", "")}
    _show(playbacks, "player", form)


def show_inset(playbacks: str, key: str, height: int, step: int = 0) -> None:
    """A player so many px high within other text, for playbacks packed as "inset" or "still"."""
    _show(playbacks, f"inset-{key}", {"wholePage": False, "height": f"{height}px", "step": step})


def _show(playbacks: str, key: str, form: dict[str, Any]) -> None:
    # Declaring a component is the public way to have Streamlit serve a folder, here the one with plotly.js.
    folder = declare_component("plotly", path=PLOTLY_JS.parent)
    plotly = f"component/{folder.name}/{PLOTLY_JS.name}?v={_PLOTLY_VERSION}"
    data = form | {"id": sha256(playbacks.encode()).hexdigest(), "playbacks": playbacks, "plotly": plotly}
    component("player", script("app.js"))(data=data, key=key)
