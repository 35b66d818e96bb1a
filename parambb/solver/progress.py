"""Long work says how far it is, to whoever watches. A watcher may end the work by raising TimeUpError."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import TypeAlias

from parambb.solver.meter import Meter

EXTRAS = "Adding Algorithm 1"  # the stage that an export can do without

Watcher: TypeAlias = Callable[[float, str], object]  # takes the share of a stage that is done, and the stage's name

_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def report(share: float, stage: str) -> None:
    if watcher := _WATCHER.get():
        watcher(share, stage)


@contextmanager
def watched_by(watcher: Watcher | None) -> Iterator[None]:
    """Send to the watcher whatever this thread reports within the block."""
    token = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(token)


def as_part(share: float, stage: str) -> AbstractContextManager[None]:
    """Whatever is reported meanwhile counts as this share of a larger stage."""
    watcher = _WATCHER.get()
    return watched_by(watcher and (lambda *_: watcher(share, stage)))


class WatchedMeter(Meter):
    """Lets the watcher end even one long LP. Use it within `as_part`, as it knows no share of its own."""

    def check(self) -> None:
        super().check()
        report(0, "")
