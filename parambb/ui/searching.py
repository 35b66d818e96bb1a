"""The Algorithm 2 page: a search, or a game of “you choose”."""

from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from parambb.figures.rectangles import busiest_axes
from parambb.highs import check
from parambb.model import InputError, Problem
from parambb.player import bundle, offline
from parambb.player.searches import game_reel, search_reel
from parambb.solver import Options, Searching, SearchRun
from parambb.solver.game import Game
from parambb.solver.search_events import Bounded
from parambb.story.history import History
from parambb.ui import options as menu
from parambb.ui.export import export_menu
from parambb.ui.frame import PAGES, Frame
from parambb.ui.jobs import Job, result_of
from parambb.ui.markup import show_error
from parambb.ui.screen import show_player
from parambb.ui.visit import MOST_RECTANGLES, Visit, change


@dataclass(frozen=True)
class _Shown:
    run: SearchRun
    axes: tuple[int, ...]
    reels: str


def watched_search(problem: Problem, options: Options, job: Job, trace: bool = True) -> SearchRun:
    job.words = "Finding H, and bounding it…"
    searching = Searching(problem, options, trace, job.meter)
    for event in searching:
        if isinstance(event, Bounded):
            count = event.nodes[-1].number + 1
            job.share, job.words = count / options.max_rectangles, f"Searching: {count:,} rectangles"
    return searching.finish()


def search_page(frame: Frame) -> None:
    visit, moves = frame.visit, st.query_params.get("moves", "")
    if wish := st.session_state.pop("wanted-walk", None):
        st.switch_page(PAGES["Algorithm 1"], query_params=visit.query | wish)
    with frame.menus:
        more_options = _options_menu(visit)
    try:
        game = Game.parse(moves) if moves else None
        key = (*visit.query.items(), moves)
        shown = result_of("search", key, lambda job: _make(visit, game, job), visit.options.time_limit, frame.notices)
    except InputError as error:
        show_error(error)
        if moves:
            st.button("Leave the game", on_click=lambda: change(moves=""))
        else:
            st.page_link(PAGES["Problem"], label="Change the problem ▸", query_params=visit.query)
        return
    with more_options:
        _axes_choice(visit.problem, shown.axes)
    with frame.menus:
        export_menu(visit, shown.run, lambda: offline.page(visit.problem, offline.search_reels(shown.run, shown.axes)))
    show_player(shown.reels, lambda wish: _follow(visit, moves, wish))


def _make(visit: Visit, game: Game | None, job: Job) -> _Shown:
    problem, options = visit.problem, visit.options
    run = watched_search(problem, game.options(options) if game else options, job)
    job.words = f"Drawing {run.end.rectangles:,} rectangles…"
    axes = _axes(visit) or busiest_axes(History(run))
    verdict = None if run.end.status == "limit" else check(run)
    if game:
        game.check(run)
        papers = watched_search(problem, replace(options, split=Options.split, select=Options.select), job, trace=False)
        reel = game_reel(run, game, papers.end, verdict, axes)
    else:
        reel = search_reel(run, verdict, axes)
    if options.max_rectangles >= MOST_RECTANGLES:
        reel.actions = [action for action in reel.actions if "more" not in action.to]
    return _Shown(run, axes, bundle.pack([reel]))


def _follow(visit: Visit, moves: str, wish: dict[str, Any]) -> None:
    step = str(wish.get("step", ""))
    if "use" in wish:  # a callback cannot change the page, so the rerun does
        place = {"node": wish["node"], "use": wish["use"], "back": wish["from"], "moves": moves}
        st.session_state["wanted-walk"] = {key: str(value) for key, value in place.items() if value != ""}
    elif "more" in wish:
        change(max_rectangles=str(min(2 * visit.options.max_rectangles, MOST_RECTANGLES)), step=step)
    else:
        change(moves=str(wish["moves"]), step=step)


def _options_menu(visit: Visit) -> Any:
    with st.popover(menu.summary(visit)):
        menu.rule_choices(visit)
        menu.remark_switches(visit)
        st.caption("Only the cost-gap bound makes a walk, so only then do these change the search.")
        given = st.query_params.get("incumbent", visit.query.get("incumbent", ""))
        example = "; ".join(f"{visit.problem.variables[j].name}=1" for j in visit.problem.x[:2])
        menu.text_option("A feasible point to start from", "incumbent", example, given, **menu.OUTDATED)
        return st.container(horizontal=True)


def _axes(visit: Visit) -> tuple[int, ...]:
    """The address counts them from 1. Anything but two different axes is passed over."""
    known = {str(axis + 1): axis for axis in range(len(visit.problem.x))}
    axes = tuple(known[word] for word in visit.query.get("axes", "").split("-") if word in known)
    return axes if len(axes) == len(set(axes)) == 2 else ()


def _axes_choice(problem: Problem, axes: tuple[int, ...]) -> None:
    def chosen() -> None:
        across, up = st.session_state["Across"], st.session_state["Up"]
        change(axes="-".join(str(axis + 1) for axis in ((across, up) if across != up else axes[::-1])))

    for words, axis in zip(("Across", "Up"), axes, strict=True) if len(problem.x) > 2 else ():
        st.session_state[words] = axis
        names = [problem.variables[j].name for j in problem.x]
        st.selectbox(words, range(len(names)), format_func=names.__getitem__, key=words, on_change=chosen)
