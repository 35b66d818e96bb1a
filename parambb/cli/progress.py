"""A progress bar on standard error, for a person who watches. A script's output gets none."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

WIDTH, WORDS = 24, 44  # characters of the bar, and of the words after it
TICK = 0.1  # seconds between its moves


@contextmanager
def progress_bar(after: float = 0) -> Iterator[Callable[[float, str], None]]:
    """Gives a function that takes the share done and some words. The bar appears `after` so many seconds."""
    due, shown = time.monotonic() + after, False

    def show(share: float, words: str) -> None:
        nonlocal due, shown
        if time.monotonic() >= due and sys.stderr.isatty():
            done = round(WIDTH * min(share, 1))
            print(f"\r[{'#' * done:-<{WIDTH}}] {words:<{WORDS}.{WORDS}}", end="", file=sys.stderr, flush=True)
            due, shown = time.monotonic() + TICK, True

    try:
        yield show
    finally:
        if shown:
            print("\r" + " " * (WIDTH + WORDS + 3), end="\r", file=sys.stderr, flush=True)
