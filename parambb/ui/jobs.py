"""Long work in a thread of its own, which tells of its progress and can be stopped. It knows nothing of pages."""

import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from contextlib import nullcontext
from functools import partial
from threading import Lock, Thread
from typing import Any

from parambb.solver.meter import Meter, TimeUpError
from parambb.ui.scheduler import SCHEDULER, Ticket

MAX_SHARED, MAX_SHARED_SIZE = 48, 6_000_000  # finished jobs; and their sizes in all, as `JobCache.job` is told them


class _QueuedMeter(Meter):
    """Its seconds run only while the work does, and each check lets shorter work go first."""

    def __init__(self) -> None:
        super().__init__()
        self.ticket = Ticket()
        self.cut_short = False  # by the clock or by a Stop, so that the result is not what another run would give

    def check(self) -> None:
        self.give_way()
        try:
            super().check()
        except TimeUpError:
            self.cut_short = True
            raise

    def stop(self) -> None:
        self.cut_short = True
        super().stop()

    def give_way(self) -> None:
        if lost := SCHEDULER.give_way(self.ticket):
            self.deadline += lost


class Job:
    """The work gives `meter` to the solver, and tells of its progress in `share` and `words`."""

    def __init__(self, key: Hashable, work: Callable[["Job"], Any], seconds: float | None) -> None:
        self.key, self.meter = key, _QueuedMeter()
        self.share, self.words = 0.0, "Waiting for the server…"
        self.stopped = False  # a Stop that the work has not yet dealt with
        self.visitors: set[Hashable] = set()  # those who wait for it
        self.future: Future[Any] = Future()
        self.opening: Future[str] = Future()  # what the work offers to be shown until its result is there
        self._work, self._seconds = work, seconds

    @property
    def progress(self) -> float:
        used = 1 - (self.meter.deadline - time.monotonic()) / self._seconds if self._seconds else 0
        return min(1.0, max(self.share, used))

    def start(self, ended: Callable[["Job"], None] = lambda _: None) -> "Job":
        """A page that is having its turn shares it with its job. Any other job waits for one."""
        self.meter.ticket = SCHEDULER.held or self.meter.ticket
        Thread(target=self._do, args=(SCHEDULER.held, ended), daemon=True).start()
        return self

    def stop(self) -> None:
        self.stopped = True
        self.meter.stop()

    def show(self, share: float, stage: str) -> None:
        self.share, self.words = share, f"{stage}…"

    def offer(self, opening: str) -> None:
        self.opening.set_result(opening)
        SCHEDULER.head_start(self.meter.ticket)

    def watch(self, share: float, stage: str) -> None:
        """The watcher of work that the time limit does not cover, but that Stop ends with TimeUpError."""
        self.show(share, stage)
        self.meter.give_way()
        if self.stopped:
            raise TimeUpError

    def _do(self, ticket: Ticket | None, ended: Callable[["Job"], None]) -> None:
        with nullcontext(ticket) if ticket else SCHEDULER.turn() as self.meter.ticket:
            self.words = "Working…"
            if self._seconds is not None:
                self.meter.deadline = min(self.meter.deadline, time.monotonic() + self._seconds)
            try:
                self.future.set_result(self._work(self))
            except Exception as error:  # it is raised again on the page
                self.future.set_exception(error)
            ended(self)  # as a callback of the future it would make a cycle, and the result would outlive the job


class JobCache:
    """Jobs that visitors share. A key holds all that its result depends on, the whole problem included.

    So a visitor only ever gets what their own request would have made.
    """

    def __init__(self) -> None:
        self._jobs: OrderedDict[Hashable, Job] = OrderedDict()  # the one asked for last is last
        self._sizes: dict[Hashable, int] = {}  # of the finished ones
        self._lock = Lock()

    def job(self, fresh: Job, visitor: Hashable, size: Callable[[Any], int]) -> Job:
        """The job with the fresh one's key, under way or finished. If there is none, the fresh one starts."""
        with self._lock:
            job = self._jobs.setdefault(fresh.key, fresh)
            self._jobs.move_to_end(job.key)
            job.visitors.add(visitor)
        if job is fresh:
            job.start(partial(self._finished, size=size))
        return job

    def leave(self, job: Job, visitor: Hashable) -> bool:
        """Stops a job under way, unless another visitor waits for it. Returns whether it was this visitor's alone."""
        with self._lock:
            job.visitors.discard(visitor)
            if job.visitors:
                return False
            if not job.future.done():
                self._drop(job)
                job.stop()
            return True

    def _finished(self, job: Job, size: Callable[[Any], int]) -> None:
        with self._lock:
            if job.future.exception() or job.meter.cut_short:
                self._drop(job)
            elif self._jobs.get(job.key) is job:
                self._sizes[job.key] = size(job.future.result())
            while len(self._sizes) > MAX_SHARED or sum(self._sizes.values()) > MAX_SHARED_SIZE:
                self._drop(next(old for key, old in self._jobs.items() if key in self._sizes))

    def _drop(self, job: Job) -> None:
        if self._jobs.get(job.key) is job:
            del self._jobs[job.key]
            self._sizes.pop(job.key, None)
