"""The Algorithm 2 page: a search, or a game of “you choose”."""

import gc
from dataclasses import dataclass, replace
from functools import cache, partial
from threading import Thread

import streamlit as st

from parambb.analysis.highs import check
from parambb.figures.plane.picture import busiest_axes
from parambb.model import InputError
from parambb.player import bundle, offline
from parambb.player.game import Game
from parambb.player.payload import PlaybackData
from parambb.player.playback import Action, action_data
from parambb.player.searches import checked_search, game_playback, search_playback
from parambb.problems.samples import samples
from parambb.solver import Options, Searching, SearchRun, search
from parambb.solver.meter import TimeUpError
from parambb.solver.progress import watched_by
from parambb.solver.runs import watched_search
from parambb.ui import options as menu
from parambb.ui.export import export_menu
from parambb.ui.frame import PageFrame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_error
from parambb.ui.scheduler import SCHEDULER, Ticket
from parambb.ui.screen import send_rest, show_player
from parambb.ui.state import MAX_RECTANGLES, AppState, change
from parambb.ui.waiting import result_of

QUICK = 199  # rectangles: what is shown of a run whose drawing is stopped
LONG = 50  # steps; a run with more shows its opening while the rest is being drawn


@dataclass(frozen=True)
class _ShownSearch:
    run: SearchRun
    axes: tuple[int, ...]
    playbacks: str
    is_game: bool = False
    opening: str = ""  # what was shown of a long run while the rest was being drawn

    def html(self) -> str:
        """A game goes into a file as the search that it has made so far."""
        if self.is_game:
            return offline.search_html(self.run, self.axes)
        return offline.drawn_search_html(self.run, self.playbacks)


def search_page(frame: PageFrame) -> None:
    state, shown = frame.state, _show_run(frame)
    frame.after_picture()
    with frame.menus:
        _options_menu(state, shown.axes if shown else ())
        if shown:
            export_menu(state, shown.run, shown.playbacks, shown.html)
    _prepare_samples()


def _show_run(frame: PageFrame) -> _ShownSearch | None:
    state, moves, opening = frame.state, st.query_params.get("moves", ""), ""

    def show_opening(playbacks: str) -> None:
        nonlocal opening
        if st.query_params.get("step", "") in ("", "0"):
            opening = playbacks
            show_player(opening, opening)

    try:
        game = Game.parse(moves) if moves else None
        key = (state.problem, *state.query.items(), moves)
        work, seconds = partial(_make, state, game), state.options.time_limit
        shown = result_of("search", key, work, seconds, frame.notices, _size, show_opening=show_opening)
    except InputError as error:
        show_error(error)
        if moves:
            st.button("Leave the game", on_click=lambda: change(moves=""))
        else:
            frame.link_to_editor()
        return None
    if not opening:
        show_player(shown.playbacks, shown.opening)
    elif opening == shown.opening:
        send_rest(shown.playbacks, opening)
        frame.problem_menu()  # the browser has had its head start
    else:  # its drawing was stopped, and a shorter run takes its place
        st.rerun()
    return shown


def _size(shown: _ShownSearch) -> int:
    return len(shown.playbacks) + len(shown.opening)


@cache
def _as_published(stem: str) -> _ShownSearch:
    """A sample with no options is what a whole class opens, so it is made once."""
    run = search(samples()[stem].problem, Options(time_limit=None))
    axes = busiest_axes(run)
    return _ShownSearch(run, axes, bundle.pack([search_playback(run, check(run), axes)]))


@cache
def _prepare_samples() -> None:
    def prepare() -> None:
        ticket = Ticket()  # never in the queue, so it gives way to every visitor
        with watched_by(lambda *_: SCHEDULER.give_way(ticket)):
            for stem in samples():
                _as_published(stem)
        gc.freeze()  # all is loaded now. To look through it for garbage would hold up a run by 0.1 s, again and again.

    Thread(target=prepare, daemon=True).start()


def _make(state: AppState, game: Game | None, job: Job) -> _ShownSearch:
    if state.name in samples() and len(state.query) == 1 and not game:
        return _as_published(state.name)
    options = game.options(state.options) if game else state.options
    run = watched_search(state.problem, options, job.meter, job.show)
    job.stopped = False  # a Stop so far was for the search. Another is for the drawing.
    try:
        with watched_by(job.watch if run.end.rectangles > QUICK else None):
            return _drawn(state, run, game, job)
    except TimeUpError:
        job.stopped = False
        return _drawn(state, search(state.problem, replace(options, max_rectangles=QUICK)), game, job)


def _drawn(state: AppState, run: SearchRun, game: Game | None, job: Job) -> _ShownSearch:
    job.show(0, f"Drawing {run.end.rectangles:,} rectangles")
    axes, limit = _axes(state) or busiest_axes(run), state.options.max_rectangles
    if game:
        game.check(run)
        verdict = None if run.end.status == "limit" else check(run)
        end = Searching(run.problem, state.options, False, job.meter).finish().end
        playback = game_playback(run, game, end, verdict, axes, state.options)
        return _ShownSearch(run, axes, bundle.pack([playback]), is_game=True)
    opens = len(run.events) > LONG and not job.opening.done()
    with checked_search(run, axes, partial(_offer, job) if opens else None) as packed:
        if run.end.status == "limit" and limit < MAX_RECTANGLES:
            last = len(run.events) - 1
            more = {"max_rectangles": min(2 * limit, MAX_RECTANGLES), "axes": _axes_text(axes), "step": last}
            packed["actions"].append(action_data(Action("Go on", more, since=last, suggested=True)))
    opening = job.opening.result() if opens else ""
    return _ShownSearch(run, axes, bundle.pack_data({"search": packed}), opening=opening)


def _offer(job: Job, opening: PlaybackData) -> None:
    job.offer(bundle.pack_data({"search": opening}))


def _options_menu(state: AppState, axes: tuple[int, ...]) -> None:
    menu.preset_switch(state)
    with st.popover(menu.summary(state), key="rules-menu"):
        menu.show_controls(state, [*menu.search_controls(state), *menu.axes_rows(state.problem, axes)])


def _axes(state: AppState) -> tuple[int, ...]:
    """The address counts them from 1. Anything but two different axes is passed over."""
    known = {str(axis + 1): axis for axis in range(len(state.problem.x))}
    axes = tuple(known[word] for word in state.query.get("axes", "").split("-") if word in known)
    return axes if len(axes) == len(set(axes)) == 2 else ()


def _axes_text(axes: tuple[int, ...]) -> str:
    return "-".join(str(axis + 1) for axis in axes)
