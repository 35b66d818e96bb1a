"""The menu for taking a run away: a link, an <iframe>, an offline file, handouts and the problem's own file."""

from collections.abc import Callable, Hashable
from functools import partial

import streamlit as st

from parambb.formats import write_lp
from parambb.player.bundle import script
from parambb.player.payload import ShareData
from parambb.solver import SearchRun, WalkRun
from parambb.solver.progress import watched_by
from parambb.ui.jobs import Job, JobCache
from parambb.ui.markup import component, open_menu, show_message
from parambb.ui.state import AppState

_FILES = JobCache()


def share_link(state: AppState) -> None:
    """The page's link, or why there is none. Offer `problem_file` beside it."""
    if state.has_link:
        _text_to_copy({"kind": "link", "query": state.query, "file": ""})
    else:
        show_message("This problem is too long for a link. Share its LP file instead.")


def problem_file(state: AppState) -> None:
    _download("The problem (LP file)", partial(write_lp, state.problem), f"{state.name or 'problem'}.lp", "text/plain")


def export_menu(state: AppState, run: SearchRun | WalkRun, playbacks: str, html: Callable[[], str]) -> None:
    """Each file is made only when it is asked for. `playbacks` is the run as it is shown."""
    if not (menu := open_menu("Export", "export")):
        return
    stem = f"{state.name or 'problem'}-algorithm-{2 if isinstance(run, SearchRun) else 1}"

    def tex(exercise: bool) -> str:
        from parambb.handout import export_tex

        return export_tex(run, exercise)

    def download(words: str, make: Callable[[], str], ending: str, mime: str) -> None:
        key = (state.problem, *state.query.items(), ending)
        _download(words, partial(_made_once, key, playbacks, make), stem + ending, mime)

    with menu, st.container(gap="xsmall"):
        st.markdown("A link to this problem, these options and this step:")
        share_link(state)
        download("This run, to step through offline (HTML)", html, ".html", "text/html")
        download("Worked solution (LaTeX)", partial(tex, False), "-solution.tex", "text/x-tex")
        download("Exercise sheet (LaTeX)", partial(tex, True), "-exercise.tex", "text/x-tex")
        problem_file(state)
        st.markdown("An &lt;iframe&gt; of this step, for a course page or slides:")
        if state.has_link:
            _text_to_copy({"kind": "app", "query": state.query, "file": ""})
        _text_to_copy({"kind": "file", "query": {}, "file": f"{stem}.html"})
        st.caption("For a figure or the table of rectangles, see More, under the player.")


def _made_once(key: Hashable, playbacks: str, make: Callable[[], str]) -> str:
    """A class that takes the same file has it made once, and that work gives way to those who wait for a page."""

    def work(job: Job) -> str:
        with watched_by(job.watch):
            return make()

    def size(file: str) -> int:
        return len(file) + len(playbacks)  # the job holds on to its run

    file: str = _FILES.job(Job((key, playbacks), work, None), None, size).future.result()
    return file


def _text_to_copy(data: ShareData) -> None:
    component("share", script("share.js"))(data=data, key=f"share-{data['kind']}")


def _download(words: str, make: Callable[[], str], name: str, mime: str) -> None:
    st.download_button(words, make, name, mime, on_click="ignore", width="stretch")
