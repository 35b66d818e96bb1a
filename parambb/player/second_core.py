"""Half of some work, done by a forked process. Only the command line allows that: a library must not fork unasked."""

import os
import pickle
import sys
import threading
from collections.abc import Callable
from contextvars import ContextVar
from signal import SIGTERM
from typing import TypeVar

T = TypeVar("T")

MAY_FORK = ContextVar("may_fork", default=False)


def both(first: Callable[[], T], second: Callable[[], T]) -> tuple[T, T]:
    """Their results. If the child fails, its work is done again here, so any error is raised as usual."""
    if not (MAY_FORK.get() and sys.platform == "linux" and threading.active_count() == 1):
        return first(), second()
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            os.close(reading)
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # only the parent shows progress
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(second(), pipe)
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with os.fdopen(reading, "rb") as pipe:
            ours, theirs = first(), pipe.read()
    finally:
        os.kill(child, SIGTERM)
        os.waitpid(child, 0)
    return ours, pickle.loads(theirs) if theirs.endswith(pickle.STOP) else second()
