"""The menu of options. Each control shows what the address says, and changes the address."""

from collections.abc import Iterable, Iterator, Sequence

import streamlit as st

from parambb.model import Problem
from parambb.player.bundle import script
from parambb.player.game import Game
from parambb.player.payload import (
    AxesData,
    Changes,
    ChoicesData,
    ControlData,
    LinkData,
    OptionData,
    RowData,
    SwitchData,
    TextData,
)
from parambb.solver.options import OPTIONS, PRESETS, Options
from parambb.story.rules import RuleRecords, rule_names
from parambb.story.sense import Sense
from parambb.ui.markup import component
from parambb.ui.state import RULE_KEYS, AppState

# What a change of the search makes meaningless: its rectangles are no longer the same.
OUTDATED: Changes = {"node": "", "back": "", "moves": ""}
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


def show_controls(state: AppState, controls: Iterable[ControlData], key: str = "choices") -> None:
    data: ChoicesData = {"controls": list(controls), "query": state.query}
    component("choices", script("choices.js"))(data=data, key=key, width="content")


def preset_switch(state: AppState) -> None:
    """One button, to the preset that is not in force. A game starts again under it."""
    other = next(preset for preset in PRESETS if preset != nearest_preset(state.options)[0])
    to = OUTDATED | dict.fromkeys(SEARCH_KEYS, "") | {"preset": "" if other == Options.preset else other}
    if st.query_params.get("moves"):
        to |= {"moves": str(Game()), "step": "-1"}
    show_controls(state, [link(choice_name("preset", other), "Switch the rules", to)], "preset-switch")


def search_controls(state: AppState) -> Iterator[ControlData]:
    """Only what can change this search."""
    options = state.options
    yield from (_row(options, key) for key in SEARCH_KEYS if OPTIONS[key].kind == "choice" and key != "preset")
    if not Sense.own(state.problem).is_paper:
        name, on = "The paper's form: a minimum, with no constant", options.sense == "paper"
        yield SwitchData(kind="switch", name=name, key="sense", value="paper", on=on, to={"step": None})
    walks = options.bound == "cost-gap"  # the other bounds make no walk for a remark to act on
    keys = (key for key in SEARCH_KEYS if OPTIONS[key].kind == "switch")
    yield from switches(options, (key for key in keys if key not in REMARKS or walks or getattr(options, key)))
    given = st.query_params.get("incumbent", state.query.get("incumbent", ""))
    example = "; ".join(f"{state.problem.variables[j].name}=1" for j in state.problem.x[:2])
    yield text_field("A feasible point to start from", "incumbent", example, given, OUTDATED)


def _row(options: Options, key: str) -> RowData:
    return RowData(
        kind="row",
        name=OPTIONS[key].noun.capitalize(),
        key=key,
        choices=[OptionData(name=choice_name(key, choice), value=choice) for choice in OPTIONS[key].choices],
        value=getattr(options, key),
        usual={preset: getattr(Options(preset=preset or Options.preset), key) for preset in ("", *PRESETS)},
        to=OUTDATED,
    )


def axes_rows(problem: Problem, axes: Sequence[int]) -> Iterator[AxesData]:
    """The address counts them from 1."""
    if axes and len(problem.x) > 2:
        choices = [OptionData(name=problem.variables[j].name, value=str(n)) for n, j in enumerate(problem.x, 1)]
        yield AxesData(kind="axes", choices=choices, pair=[choices[axis]["value"] for axis in axes])


def switches(options: Options, keys: Iterable[str]) -> Iterator[SwitchData]:
    for key in keys:
        name, on = OPTIONS[key].purpose, getattr(options, key)
        yield SwitchData(kind="switch", name=name, key=key, value="1", on=on, to=OUTDATED)


def text_field(name: str, key: str, example: str, value: str, also: Changes) -> TextData:
    """The text stays in the address even if it cannot be used, so that it can be corrected."""
    return TextData(kind="text", name=name, key=key, value=value, example=example, to=also)


def link(name: str, title: str, to: Changes) -> LinkData:
    return LinkData(kind="link", name=name, title=title, to=to)
