"""The Algorithm 1 page: one mode of the walk, on H, on a rectangle of the search, or on any other."""

import re
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from parambb.formats import read_number
from parambb.model import ZERO, InputError, Rectangle
from parambb.player import bundle, offline
from parambb.player.game import Game
from parambb.player.payload import ControlData
from parambb.player.walks import MODES, USE_OF_BOUND, Mode, WalkInput, walk_playback
from parambb.solver import WalkRun
from parambb.solver.enclosure import Enclosure
from parambb.solver.meter import TimeUpError
from parambb.solver.node import Node
from parambb.solver.runs import watched_search
from parambb.solver.walks import find_h
from parambb.story.enclosure import enclosure_words
from parambb.ui import options as menu
from parambb.ui.export import export_menu
from parambb.ui.frame import PageFrame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_error, show_message, words_html
from parambb.ui.screen import show_player
from parambb.ui.state import AppState, Query, change
from parambb.ui.waiting import forget, result_of

KEYS = ("use", "start", "rest", "node", "box", "moves")  # what the address says of this page alone


@dataclass(frozen=True)
class _ShownWalk:
    given: WalkInput
    mode: Mode
    run: WalkRun
    playbacks: str


def walk_page(frame: PageFrame) -> None:
    state, asked = frame.state, {key: st.query_params.get(key, "") for key in KEYS}
    shown = _show_run(frame, asked)
    frame.after_picture()
    with frame.menus:
        _options_menu(state, asked)
        if shown:
            html = partial(offline.walk_html, shown.given, shown.run, shown.mode)
            export_menu(state, shown.run, shown.playbacks, html)


def _show_run(frame: PageFrame, asked: Query) -> _ShownWalk | None:
    state = frame.state
    try:
        key = (state.problem, *state.query.items(), *asked.items())
        work, seconds = partial(_make, state, asked), state.options.time_limit
        shown = result_of("walk", key, work, seconds, frame.notices, _size)
    except InputError as error:
        show_error(error)
        if any(asked.values()):
            st.button("Run it on H, as published", on_click=lambda: change(**dict.fromkeys(KEYS, "")))
        frame.link_to_editor()
        return None
    except TimeUpError:
        show_message("Algorithm 1 ran out of time, or was stopped. <code>parambb bound</code> can wait longer.")
        st.button("Try again", on_click=forget, args=("walk",))
        return None
    if isinstance(shown, Enclosure):
        show_message(words_html(f"{enclosure_words(state.problem, shown)} So Algorithm 1 has no rectangle to bound."))
        frame.link_to_editor()
        return None
    show_player(shown.playbacks)
    return shown


def _size(shown: _ShownWalk | Enclosure) -> int:
    return len(shown.playbacks) if isinstance(shown, _ShownWalk) else 0


def _make(state: AppState, asked: Query, job: Job) -> _ShownWalk | Enclosure:
    problem, options = state.problem, state.options
    job.words = "Running Algorithm 1…"
    where: Rectangle | Node
    if asked["node"]:
        where = _node(state, asked, job)
    elif asked["box"]:
        where = _rectangle(asked["box"])
    else:
        enclosure = find_h(problem, options, job.meter)
        if enclosure.h is None:
            return enclosure
        where = enclosure.h
    try:
        start = read_number(asked["start"]) if asked["start"] else ZERO
    except InputError as error:
        raise InputError(f"The climb's start: {error.cause}", error.fix) from None
    given, mode = WalkInput(problem, where, options, "M" if asked["box"] else "H", start), _mode(state, asked)
    run = given.run(mode, job.meter)
    return _ShownWalk(given, mode, run, bundle.pack([walk_playback(given, run, mode)]))


def _mode(state: AppState, asked: Query) -> Mode:
    """The one named, or else the one that the command line's options of the same names would give."""
    named = next((mode for mode in MODES if mode == asked["use"]), None)
    if named or asked["start"]:
        return named or "climb"
    if asked["rest"]:
        return "published" if asked["rest"].lower() in ("0", "false") else "trace"
    of_bound = USE_OF_BOUND[state.options.bound]
    return "trace" if of_bound == "published" else of_bound


def _node(state: AppState, asked: Query, job: Job) -> Node:
    """A search is the same each time, so running it as far as this rectangle finds it again."""
    number = int(asked["node"]) if re.fullmatch("[0-9]{1,6}", asked["node"]) else -1
    options = Game.parse(asked["moves"]).options(state.options) if asked["moves"] else state.options
    limit = max(1, min(options.max_rectangles, number + 2))
    run = watched_search(state.problem, replace(options, max_rectangles=limit), job.meter, job.show)
    if run.end.limit == "time":
        raise TimeUpError
    if not 0 <= number < len(run.nodes):
        raise InputError(f"This search has no rectangle M{asked['node'][:9]}.", "Click one in the tree of Algorithm 2.")
    return run.nodes[number]


def _rectangle(text: str) -> Rectangle:
    text = text.replace("−", "-")
    edges = [
        re.fullmatch(r"\s*\[\s*(-?\d{1,99})\s*[,;]\s*(-?\d{1,99})\s*\]\s*", edge) for edge in re.split("[×xX*]", text)
    ]
    ends = [(int(edge[1]), int(edge[2])) for edge in edges if edge]
    if len(ends) < len(edges) or any(u > v for u, v in ends):
        raise InputError(
            f"“{text[:60]}” is not a rectangle.", "Write whole numbers, the lower first, as in [0,4]x[0,2]."
        )
    return Rectangle(tuple(u for u, _ in ends), tuple(v for _, v in ends))


def _options_menu(state: AppState, asked: Query) -> None:
    node = asked["node"] if asked["node"].isdecimal() else ""
    example = "x".join(["[0,1]"] * min(len(state.problem.x), 4))
    controls: list[ControlData] = [
        menu.text_field("The rectangle (empty for H)", "box", example, asked["box"], menu.OUTDATED),
        *([menu.link("Back to H", "Run it on the first rectangle", menu.OUTDATED)] if node else []),
        menu.text_field("Climb from λ₀ =", "start", "0", asked["start"], {"use": "climb"}),
        *menu.switches(state.options, ("stop_at_gamma", "stop_early")),
    ]
    with st.popover(f"Options: on {'M' + node[:6] if node or asked['box'] else 'H'}"):
        menu.show_controls(state, controls)
