"""Jobs are done in the order they came, and shared only where that is safe."""

import gc
import time
import weakref
from threading import Event
from types import SimpleNamespace

import pytest

from parambb.solver.meter import TimeUpError
from parambb.ui import jobs, scheduler
from parambb.ui.jobs import Job, JobCache

PATIENCE = 30


def finished(cache, key, work, visitor="a", seconds=None):
    """The result, once the cache has seen that the job is done."""
    job = cache.job(Job(key, work, seconds), visitor, len)
    job.future.exception(PATIENCE)
    with scheduler.SCHEDULER.turn():
        return job.future.result()


def until_stopped(began):
    def work(job):
        began.set()
        try:
            while True:
                job.meter.check()
        except TimeUpError:
            return "part"

    return work


def test_a_class_that_asks_for_one_run_gets_it_made_once():
    cache, made, go = JobCache(), [], Event()

    def work(job):
        made.append(job)
        go.wait(PATIENCE)
        return "run"

    asked = [cache.job(Job("link", work, None), visitor, len) for visitor in range(30)]
    go.set()
    assert {job.future.result(PATIENCE) for job in asked} == {"run"}
    assert finished(cache, "link", work, "late") == "run"
    assert len(made) == 1
    assert finished(cache, "another link", lambda job: "other") == "other"


def test_one_visitors_stop_leaves_the_others_their_run():
    cache, began = JobCache(), Event()
    job, same = (cache.job(Job("link", until_stopped(began), None), visitor, len) for visitor in "ab")
    assert same is job and began.wait(PATIENCE)
    assert not cache.leave(job, "a") and not job.stopped
    assert cache.leave(job, "b") and job.future.result(PATIENCE) == "part"
    assert finished(cache, "link", lambda job: "whole") == "whole"


def test_a_run_that_the_clock_cut_short_is_not_kept_nor_is_an_error():
    cache = JobCache()
    assert finished(cache, "link", until_stopped(Event()), seconds=0.001) == "part"
    with pytest.raises(ZeroDivisionError):
        finished(cache, "link", lambda job: 1 / 0)
    assert finished(cache, "link", lambda job: "whole") == "whole"


@pytest.mark.parametrize(("limit", "value"), [("MAX_SHARED", 2), ("MAX_SHARED_SIZE", 7)])
def test_the_run_asked_for_longest_ago_makes_room(monkeypatch, limit, value):
    monkeypatch.setattr(jobs, limit, value)
    cache = JobCache()
    for key in "abac":
        finished(cache, key, lambda job: "old")
    assert [finished(cache, key, lambda job: "new") for key in "acb"] == ["old", "old", "new"]


def test_a_dropped_run_is_freed_without_a_search_for_garbage(monkeypatch):
    class Run(list):
        pass

    monkeypatch.setattr(jobs, "MAX_SHARED", 1)
    cache, freed = JobCache(), Event()
    gc.disable()
    try:
        weakref.finalize(finished(cache, "first", lambda job: Run()), freed.set)
        assert not freed.is_set()
        finished(cache, "second", lambda job: Run())
        assert freed.wait(PATIENCE)
    finally:
        gc.enable()


def test_short_work_waits_for_the_work_before_it(monkeypatch):
    monkeypatch.setattr(scheduler, "TURN", PATIENCE)
    began, go, order = Event(), Event(), []
    Job(1, lambda job: (began.set(), go.wait(PATIENCE), order.append(1)), None).start()
    assert began.wait(PATIENCE)
    second = Job(2, lambda job: order.append(2), None).start()
    with pytest.raises(TimeoutError):
        second.future.result(0.05)
    go.set()
    second.future.result(PATIENCE)
    assert order == [1, 2]


def test_long_work_lets_short_work_pass_and_stands_still_meanwhile(monkeypatch):
    monkeypatch.setattr(scheduler, "TURN", 0.01)
    monkeypatch.setattr(scheduler, "LONGEST_PAUSE", PATIENCE)
    began, paused = Event(), Event()
    waiting = scheduler.SCHEDULER._moved.wait_for
    monkeypatch.setattr(scheduler.SCHEDULER._moved, "wait_for", lambda *how: (paused.set(), waiting(*how)))
    long = Job("long", until_stopped(began), None).start()
    assert began.wait(PATIENCE)
    assert Job("short", lambda job: paused.wait(PATIENCE), None).start().future.result(PATIENCE)
    assert not long.future.done()
    long.stop()
    assert long.future.result(PATIENCE) == "part"


def test_a_pages_job_runs_in_the_pages_own_turn(monkeypatch):
    monkeypatch.setattr(scheduler, "TURN", 10 * PATIENCE)
    with scheduler.SCHEDULER.turn():
        assert Job("own", lambda job: "done", None).start().future.result(PATIENCE) == "done"


def test_a_turn_that_follows_another_leaves_time_to_send_and_a_lone_one_does_not(monkeypatch):
    queue, pauses = scheduler.Scheduler(), []
    monkeypatch.setattr(scheduler, "TURN", 0)
    monkeypatch.setattr(scheduler, "time", SimpleNamespace(monotonic=time.monotonic, sleep=pauses.append))
    with queue.turn():
        assert pauses == []
        with queue.turn():
            assert pauses == [scheduler.SENDING]


def test_a_head_start_is_given_only_while_no_other_work_waits(monkeypatch):
    queue, pauses = scheduler.Scheduler(), []

    def sleep(seconds):
        pauses.append(seconds)
        if len(pauses) == 3:
            queue._queue.append(scheduler.Ticket())

    monkeypatch.setattr(scheduler, "time", SimpleNamespace(monotonic=lambda: 0, sleep=sleep))
    with queue.turn() as ticket:
        queue.head_start(ticket)
    assert len(pauses) == 3
