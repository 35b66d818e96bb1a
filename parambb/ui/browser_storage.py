"""Texts that must outlive a reload, but do not fit in the address. The browser's tab keeps them, not the server."""

import streamlit as st

from parambb.ui.markup import component

_STORAGE = """
export default ({ data: { name, text }, setTriggerValue }) => {
  let found = "";
  try {
    if (text === null) found = sessionStorage.getItem(name) ?? "";
    else sessionStorage.setItem(name, text);
  } catch {
    // Storage is off or full. The text then lasts until a reload.
  }
  if (text === null) setTriggerValue("found", { text: found });
};
"""


def store(name: str, text: str) -> None:
    """The browser is given it by the next call of `stored`."""
    st.session_state[f"stored-{name}"] = text


def stored(name: str) -> str | None:
    """ "" if there is none. None while the browser is being asked; the page then reruns. Call it once a run."""
    slot, key = f"stored-{name}", f"storage-{name}"

    def found() -> None:
        if answer := st.session_state[key].get("found"):
            st.session_state.setdefault(slot, str(answer["text"]))

    text: str | None = st.session_state.get(slot)
    component("storage", _STORAGE)(data={"name": f"parambb-{name}", "text": text}, key=key, on_found_change=found)
    return text
