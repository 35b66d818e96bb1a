"""A page waits for its job, with a progress bar and a way to stop it.

A page can be left or rerun meanwhile. A visitor has one job of each kind, and a new one takes the old one's place.
"""

from collections.abc import Callable, Hashable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from parambb.ui.jobs import Job, JobCache
from parambb.ui.scheduler import SCHEDULER

T = TypeVar("T")
BAR_DELAY, TICK = 0.5, 0.3  # seconds before the bar appears, and between its moves

_SHARED = JobCache()


def result_of(
    kind: str,
    key: Hashable,
    work: Callable[[Job], T],
    seconds: float | None,
    place: DeltaGenerator,
    shared_size: Callable[[T], int] | None = None,
    in_dialog: bool = False,
    show_opening: Callable[[str], None] | None = None,
) -> T:
    """What `work` returns or raises. It is done anew only when `key` changes, and may not call Streamlit.

    With `shared_size`, which measures a result, visitors who ask for the same key share one job.
    A click `in_dialog` does not interrupt the script, so there it reruns at each tick, to let Stop be heard.
    `show_opening` is called at most once, with what the work offers before it is done.
    """
    slot = f"job-{kind}"
    job: Job | None = st.session_state.get(slot)
    if job is None or job.key != (kind, key):
        forget(kind)
        job = Job((kind, key), work, seconds)
        job = st.session_state[slot] = _SHARED.job(job, _visitor(), shared_size) if shared_size else job.start()

    def stop() -> None:
        if not _SHARED.leave(job, _visitor()):  # it goes on for the others, and this visitor gets a brief one
            st.session_state[slot] = Job((kind, key), work, BAR_DELAY).start()

    def is_done_within(seconds: float) -> bool:
        nonlocal show_opening
        if show_opening:
            either: list[Future[Any]] = [job.future, job.opening]
            if not wait(either, seconds, FIRST_COMPLETED).done or job.future.done():
                return job.future.done()
            show_opening(job.opening.result())
            show_opening = None
        return not wait([job.future], seconds).not_done

    if not job.future.done() and job.meter.ticket is not SCHEDULER.held:  # it was begun in an earlier turn
        SCHEDULER.end_turn()
    if not is_done_within(BAR_DELAY):
        SCHEDULER.end_turn()
        _show_progress(job, place, is_done_within, stop, f"stop-{kind}", in_dialog)
    result: T = job.future.result()
    return result


def forget(kind: str) -> None:
    """Drop the visitor's job of this kind, so that the same work is done anew."""
    if job := st.session_state.pop(f"job-{kind}", None):
        _SHARED.leave(job, _visitor())


def _visitor() -> Hashable:
    visitor: Hashable = st.session_state.setdefault("visitor", object())
    return visitor


def _show_progress(
    job: Job, place: DeltaGenerator, tick: Callable[[float], bool], stop: Callable[[], None], key: str, in_dialog: bool
) -> None:
    slot = place.empty()
    with slot.container(key="progress", horizontal=True, vertical_alignment="center"):
        bar = st.empty()
        st.button("Stop", on_click=stop, key=key)
    while not job.future.done():
        bar.progress(job.progress, job.words)
        tick(TICK)
        if in_dialog:
            st.rerun(scope="fragment")
    slot.empty()
