"""The menu of options. Each widget shows what the address says, and changes the address."""

import streamlit as st

from parambb.player.bundle import script
from parambb.story.naming import BOUND_NAMES, SELECT_NAMES, SPLIT_NAMES
from parambb.ui.markup import component
from parambb.ui.state import RULE_KEYS, AppState, change

# What a change of the search makes meaningless: its rectangles are no longer the same.
OUTDATED = {"node": "", "back": "", "moves": ""}
RULES = ("Bound", "bound", BOUND_NAMES), ("Subdivision", "split", SPLIT_NAMES), ("Selection", "select", SELECT_NAMES)
REMARKS = {
    "stop_at_gamma": "Remark 2: end a walk once μ ≥ γ",
    "stop_early": "Remark 2: end it at λ ≥ 1 going right, or λ ≤ 0 going left",
    "harvest": "Remark 4: an integer t met on a walk may improve γ",
}


def summary(state: AppState) -> str:
    """The options in a word or two, for the menu's button."""
    names = BOUND_NAMES | SPLIT_NAMES | SELECT_NAMES
    changed = [names.get(state.query[key], "Options") for key in (*RULE_KEYS, "incumbent") if key in state.query]
    if not changed:
        return "As published"
    return changed[0].replace(" bound", "").replace(" (Remark 3)", "") + " +" * (len(changed) > 1)


def rule_choices(state: AppState) -> None:
    rows = [{"title": t, "key": key, "names": names, "chosen": getattr(state.options, key)} for t, key, names in RULES]
    data = {"rows": rows, "query": state.query, "outdated": list(OUTDATED)}
    component("choices", script("choices.js"))(data=data, key="choices")


def remark_switches(state: AppState, keys: tuple[str, ...] = tuple(REMARKS)) -> None:
    def switched(key: str) -> None:
        change(**{key: "1" * st.session_state[key]}, **OUTDATED)

    with st.container(gap="xsmall"):
        for key in keys:
            st.session_state[key] = getattr(state.options, key)
            st.toggle(REMARKS[key], key=key, on_change=switched, args=(key,))


def text_option(words: str, key: str, placeholder: str, value: str, **also: str) -> None:
    """The text stays in the address even if it cannot be used, so that it can be mended."""
    st.session_state[key] = value
    st.text_input(
        words,
        key=key,
        placeholder=placeholder,
        on_change=lambda: change(**{key: st.session_state[key].strip()}, **also),
    )
