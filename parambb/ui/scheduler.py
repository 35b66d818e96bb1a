"""Whose work the server does next.

All visitors share one interpreter. If thirty pieces of work take turns, all thirty wait for the last; in a queue,
half are served in half the time. So work is done in the order it came, and long work gives way to short.
"""

import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Condition, local

TURN = 0.5  # seconds at the head of the queue, after which work counts as long
LONGEST_PAUSE = 2.0  # seconds that long work gives way for, before it gets a turn's time again
SENDING = 0.002  # seconds between turns. Without them, Streamlit gets to send hardly a page until most are made.
HEAD_START = 0.12  # seconds that a browser gets to draw a new run. It often shares the server's processors.


@dataclass(eq=False)
class Ticket:
    began: float | None = None  # when it last got to run


class Scheduler:
    def __init__(self) -> None:
        self._queue: deque[Ticket] = deque()  # short work; the first is running
        self._moved = Condition()
        self._thread = local()

    @property
    def held(self) -> Ticket | None:
        """The ticket of the turn that this thread is in."""
        return getattr(self._thread, "ticket", None)

    @contextmanager
    def turn(self) -> Iterator[Ticket]:
        """Waits until all earlier work is done, or has had its turn."""
        ticket = Ticket()
        with self._moved:
            self._queue.append(ticket)
            follows = len(self._queue) > 1
            while (head := self._queue[0]) is not ticket:
                left = TURN if head.began is None else head.began + TURN - time.monotonic()
                if left > 0:
                    self._moved.wait(left)
                else:
                    self._leave(head)
            ticket.began = time.monotonic()
        self._thread.ticket = ticket
        try:
            if follows:
                time.sleep(SENDING)
            yield ticket
        finally:
            self.end_turn()

    def end_turn(self) -> None:
        """Lets the next work start. A thread that is about to sit idle calls this."""
        if ticket := self.held:
            self._thread.ticket = None
            self._leave(ticket)

    def give_way(self, ticket: Ticket) -> float:
        """Long work calls this often. It pauses while short work waits, and returns the seconds that it lost."""
        if not self._queue or ticket in self._queue or (since := time.monotonic()) < (ticket.began or 0) + TURN:
            return 0
        with self._moved:
            if not self._moved.wait_for(lambda: not self._queue, LONGEST_PAUSE):
                ticket.began = time.monotonic()
        return time.monotonic() - since

    def head_start(self, ticket: Ticket) -> None:
        """Work that has just offered a picture pauses, but only for as long as no other work waits."""
        end = time.monotonic() + HEAD_START
        while time.monotonic() < end and all(other is ticket for other in self._queue.copy()):
            time.sleep(HEAD_START / 12)

    def _leave(self, ticket: Ticket) -> None:
        with self._moved:
            if ticket in self._queue:
                self._queue.remove(ticket)
                self._moved.notify_all()


SCHEDULER = Scheduler()
