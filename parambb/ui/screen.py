"""The player on a Streamlit page."""

from hashlib import sha256
from importlib.metadata import version

import streamlit as st
from streamlit.components.v1 import declare_component

from parambb.player.bundle import PLOTLY_JS, script
from parambb.player.payload import ComponentData, RestData
from parambb.ui.markup import component

_PLOTLY_VERSION = version("plotly")


def show_player(playbacks: str, opening: str = "") -> None:
    """Fill the rest of the screen. `playbacks` is from bundle.pack, and may be the run's `opening` itself."""
    _show(playbacks, "player", None, st.query_params.get("step", ""), opening)


def send_rest(playbacks: str, opening: str) -> None:
    """Give the whole run to the player that shows its opening. Streamlit lets a rerun fill a component only once."""
    data: RestData = {"id": _id(opening), "playbacks": playbacks}
    component("rest", script("rest.js"))(data=data, key="rest")


def show_inset(playbacks: str, key: str, height: int | str, step: int = 0) -> None:
    """A player within other text, for playbacks packed as "inset" or "still". The height is px, or any CSS."""
    _show(playbacks, f"inset-{key}", height if isinstance(height, str) else f"{height}px", str(step))


def _show(playbacks: str, key: str, height: str | None, step: str, opening: str = "") -> None:
    # Declaring a component is the public way to have Streamlit serve a folder, here the one with plotly.js.
    folder = declare_component("plotly", path=PLOTLY_JS.parent)
    data: ComponentData = {
        "id": _id(opening or playbacks),
        "playbacks": playbacks,
        "is_opening": playbacks == opening,
        "plotly": f"component/{folder.name}/{PLOTLY_JS.name}?v={_PLOTLY_VERSION}",
        "whole_page": height is None,
        "height": height or "calc(100dvh - var(--pbb-top-row))",
        "step": step,
    }
    component("player", script("app.js"))(data=data, key=key)


def _id(playbacks: str) -> str:
    return sha256(playbacks.encode()).hexdigest()
