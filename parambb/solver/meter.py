"""Counts pivots and watches the time, so that even one long LP can be stopped."""

import math
import time


class TimeUpError(Exception):
    """Raised from inside a pivot once the time is used up."""


class Meter:
    def __init__(self, seconds: float | None = None) -> None:
        self.pivots = 0
        self.deadline = math.inf if seconds is None else time.monotonic() + seconds

    def check(self) -> None:
        if time.monotonic() >= self.deadline:
            raise TimeUpError

    def stop(self) -> None:
        """End the work at its next check, as if the time were up."""
        self.deadline = -math.inf
