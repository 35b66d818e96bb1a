"""The menu of options. Each widget shows what the address says, and changes the address."""

import streamlit as st

from parambb.player.bundle import script
from parambb.player.game import Game
from parambb.solver.options import OPTIONS, PRESETS, Options
from parambb.story.rules import RuleRecords, rule_names
from parambb.story.sense import Sense
from parambb.ui.markup import component
from parambb.ui.state import RULE_KEYS, AppState, change

# What a change of the search makes meaningless: its rectangles are no longer the same.
OUTDATED = {"node": "", "back": "", "moves": ""}
SEARCH_KEYS = tuple(key for key in RULE_KEYS if key != "sense")  # the sense changes only how a search is told
REMARKS = tuple(key for key, option in OPTIONS.items() if option.kind == "switch" and option.for_walk)
_NAMES = {
    "preset": {"paper": "As published", "textbook": "Textbook rules"},
    "root": {"rounded": "H rounded inward", "relaxation": "Plain relaxation"},
}


def choice_name(key: str, choice: str) -> str:
    """What the menus call a choice. One that has been given no name goes by its own word."""
    names = rule_names(key) if key in RuleRecords._fields else _NAMES.get(key, {})
    return names.get(choice, choice)


def nearest_preset(options: Options) -> tuple[str, list[str]]:
    """The preset that the options differ least from, and the keys in which they do."""

    def changed(preset: str) -> list[str]:
        usual = Options(preset=preset)
        return [key for key in SEARCH_KEYS if key != "preset" and getattr(options, key) != getattr(usual, key)]

    preset = min(PRESETS, key=lambda preset: (len(changed(preset)), preset != options.preset))
    return preset, changed(preset)


def summary(state: AppState) -> str:
    """The rules in force in a word or two, for the menu's button."""
    preset, changed = nearest_preset(state.options)
    count = len(changed) if state.options.incumbent is None else len(changed) + 1
    if preset != Options.preset or not count:
        return choice_name("preset", preset) + (" +" if count else "")
    if not changed or OPTIONS[changed[0]].kind != "choice":
        return "Paper's rules +"
    name = choice_name(changed[0], getattr(state.options, changed[0])).split(" (")[0].removesuffix(" bound")
    return f"{name} +" if count > 1 else name


def preset_switch(state: AppState) -> None:
    """One button, to the preset that is not in force. A game starts again under it."""
    other = next(preset for preset in PRESETS if preset != nearest_preset(state.options)[0])
    to = OUTDATED | dict.fromkeys(SEARCH_KEYS, "") | {"preset": "" if other == Options.preset else other}
    if st.query_params.get("moves"):
        to |= {"moves": str(Game()), "step": "-1"}
    button = {"name": choice_name("preset", other), "to": to}
    _show_choices(state, [{"title": "Switch the rules", "buttons": [button], "alone": True}], "preset-switch")


def search_options(state: AppState) -> None:
    """Only what can change this search is shown."""
    options = state.options
    keys = [key for key in SEARCH_KEYS if OPTIONS[key].kind == "choice" and key != "preset"]
    _show_choices(state, [_row(options, key) for key in keys], "choices")
    walks = options.bound == "cost-gap"  # the other bounds make no walk for a remark to act on
    switches = [key for key in SEARCH_KEYS if OPTIONS[key].kind == "switch"]
    with st.container(gap="xsmall"):
        if not Sense.own(state.problem).is_paper:
            _sense_switch(options)
        _switches(state, [key for key in switches if key not in REMARKS or walks or getattr(options, key)])


def _row(options: Options, key: str) -> dict[str, object]:
    usual = getattr(Options(preset=options.preset), key)  # it goes without saying in the address
    buttons = [
        {
            "name": choice_name(key, choice),
            "to": OUTDATED | {key: "" if choice == usual else choice},
            "pressed": choice == getattr(options, key),
        }
        for choice in OPTIONS[key].choices
    ]
    return {"title": OPTIONS[key].noun.capitalize(), "buttons": buttons}


def _show_choices(state: AppState, rows: list[dict[str, object]], key: str) -> None:
    component("choices", script("choices.js"))(data={"rows": rows, "query": state.query}, key=key, width="content")


def _sense_switch(options: Options) -> None:
    def switched() -> None:
        change(sense="paper" if st.session_state["sense"] else "", step=st.query_params.get("step", ""))

    st.session_state["sense"] = options.sense == "paper"
    st.toggle("The paper's form: a minimum, with no constant", key="sense", on_change=switched)


def remark_switches(state: AppState, keys: tuple[str, ...] = REMARKS) -> None:
    with st.container(gap="xsmall"):
        _switches(state, list(keys))


def _switches(state: AppState, keys: list[str]) -> None:
    def switched(key: str) -> None:
        change(**{key: "1" if st.session_state[key] else ""}, **OUTDATED)

    for key in keys:
        st.session_state[key] = getattr(state.options, key)
        st.toggle(OPTIONS[key].purpose, key=key, on_change=switched, args=(key,))


def text_option(words: str, key: str, placeholder: str, value: str, **also: str) -> None:
    """The text stays in the address even if it cannot be used, so that it can be corrected."""
    st.session_state[key] = value
    st.text_input(
        words,
        key=key,
        placeholder=placeholder,
        on_change=lambda: change(**{key: st.session_state[key].strip()}, **also),
    )
