"""The processes in which HiGHS runs. They start when first needed, are kept for the next problem, and end with ours."""

import atexit
import json
import os
import sys
from contextlib import suppress
from pathlib import Path
from subprocess import DEVNULL, PIPE, Popen
from threading import BoundedSemaphore
from typing import Any

WORKERS = 2  # at most, however many threads ask
MAX_WAIT = 10  # seconds that a thread waits for one to be free

_SCRIPT = Path(__file__).with_name("highs_worker.py")
_turns = BoundedSemaphore(WORKERS)
_idle: list[Popen[str]] = []


def prepare() -> None:
    """Start a worker now, so that it imports SciPy while the caller does other work."""
    if not _idle:
        with suppress(OSError):
            _idle.append(_start())


def ask(arguments: dict[str, Any], seconds: float) -> Any:
    """What `highs_worker.solve` returns. Raises OSError if no worker answers."""
    if not _turns.acquire(timeout=MAX_WAIT):
        raise TimeoutError
    try:
        return _exchange(_worker(), json.dumps({"arguments": arguments, "seconds": seconds}))
    finally:
        _turns.release()


def _exchange(worker: Popen[str], question: str) -> Any:
    assert worker.stdin and worker.stdout
    try:
        print(question, file=worker.stdin, flush=True)
        if not (answer := worker.stdout.readline()):
            raise ChildProcessError
    except BaseException:  # its next line might answer this question, so it cannot be asked another
        _end(worker)
        raise
    _idle.append(worker)
    return json.loads(answer)


def _worker() -> Popen[str]:
    with suppress(IndexError):
        while (worker := _idle.pop()).poll() is not None:
            _end(worker)
        return worker
    return _start()


def _start() -> Popen[str]:
    return Popen([sys.executable, "-P", str(_SCRIPT)], stdin=PIPE, stdout=PIPE, stderr=DEVNULL, text=True)


def _end(worker: Popen[str]) -> None:
    with suppress(OSError), worker:
        worker.kill()


@atexit.register
def _end_all() -> None:
    while _idle:
        _end(_idle.pop())


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_idle.clear)  # their pipes are the parent's
