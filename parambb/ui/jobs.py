"""Long work, with a progress bar and a way to stop it.

The work has a thread of its own, so a page can be left or rerun meanwhile. A visitor has one job of each kind, and
it is all that the server remembers for them: a new job takes the old one's place, and none is shared.
"""

import time
from collections.abc import Callable, Hashable, Iterable, Iterator
from concurrent.futures import Future, wait
from threading import Thread
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from parambb.solver.meter import Meter, TimeUpError

T = TypeVar("T")
UNSEEN, TICK = 0.5, 0.2  # seconds before the bar appears, and between its moves


class Job:
    """The work gives `meter` to the solver, and tells of its progress in `share` and `words`."""

    def __init__(self, key: Hashable, seconds: float | None) -> None:
        self.key, self.meter = key, Meter(seconds)
        self.share, self.words = 0.0, "Working…"
        self.stopped = False
        self.future: Future[Any] = Future()
        self._seconds, self._began = seconds, time.monotonic()

    @property
    def progress(self) -> float:
        return min(1.0, max(self.share, (time.monotonic() - self._began) / self._seconds if self._seconds else 0))

    def stop(self) -> None:
        self.stopped = True
        self.meter.stop()

    def watching(self, items: Iterable[T], total: int) -> Iterator[T]:
        """For work that the time limit does not cover, but that Stop ends with TimeUpError."""
        for done, item in enumerate(items):
            if self.stopped:
                raise TimeUpError
            self.share = done / total
            yield item

    def do(self, work: Callable[["Job"], Any]) -> None:
        try:
            self.future.set_result(work(self))
        except Exception as error:  # it is raised again on the page
            self.future.set_exception(error)


def result_of(kind: str, key: Hashable, work: Callable[[Job], T], seconds: float | None, place: DeltaGenerator) -> T:
    """What `work` returns or raises. It is done anew only when `key` changes, and may not call Streamlit."""
    job: Job | None = st.session_state.get(f"job-{kind}")
    if job is None or job.key != key:
        forget(kind)
        job = st.session_state[f"job-{kind}"] = Job(key, seconds)
        Thread(target=job.do, args=(work,), daemon=True).start()
    if wait([job.future], UNSEEN).not_done:
        slot = place.empty()
        with slot.container(key="progress", horizontal=True, vertical_alignment="center"):
            bar = st.empty()
            st.button("Stop", on_click=job.stop, key=f"stop-{kind}")
        while not job.future.done():
            bar.progress(job.progress, job.words)
            wait([job.future], TICK)
        slot.empty()
    result: T = job.future.result()
    return result


def forget(kind: str) -> None:
    """So that the same work is done again."""
    if job := st.session_state.pop(f"job-{kind}", None):
        job.stop()
