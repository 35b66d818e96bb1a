"""The player on a Streamlit page."""

from hashlib import sha256
from importlib.metadata import version

import streamlit as st
from streamlit.components.v1 import declare_component

from parambb.player.bundle import PLOTLY_JS, script
from parambb.player.payload import ComponentData
from parambb.ui.markup import component

_PLOTLY_VERSION = version("plotly")


def show_player(playbacks: str) -> None:
    """Fill the rest of the screen. `playbacks` is from bundle.pack."""
    _show(playbacks, "player", None, st.query_params.get("step", ""))


def show_inset(playbacks: str, key: str, height: int | str, step: int = 0) -> None:
    """A player within other text, for playbacks packed as "inset" or "still". The height is px, or any CSS."""
    _show(playbacks, f"inset-{key}", height if isinstance(height, str) else f"{height}px", str(step))


def _show(playbacks: str, key: str, height: str | None, step: str) -> None:
    # Declaring a component is the public way to have Streamlit serve a folder, here the one with plotly.js.
    folder = declare_component("plotly", path=PLOTLY_JS.parent)
    data: ComponentData = {
        "id": sha256(playbacks.encode()).hexdigest(),
        "playbacks": playbacks,
        "plotly": f"component/{folder.name}/{PLOTLY_JS.name}?v={_PLOTLY_VERSION}",
        "whole_page": height is None,
        "height": height or "calc(100dvh - var(--pbb-top-row))",
        "step": step,
    }
    component("player", script("app.js"))(data=data, key=key)
