"""What a benchmark reports, and the Markdown that it is printed as."""

import os
import platform
from dataclasses import dataclass
from importlib.metadata import version

import psutil

HEAD = "| what | measured | baseline | target | result |\n|---|---|---|---|---|"
MB = 1e6


@dataclass(frozen=True)
class Line:
    what: str
    measured: str
    baseline: str = ""
    target: str = ""
    met: bool | None = None  # None for a figure that has no target

    def __str__(self) -> str:
        result = {True: "met", False: "**missed**", None: ""}[self.met]
        return f"| {self.what} | {self.measured} | {self.baseline} | {self.target} | {result} |"


def compared(what: str, seconds: float, baseline: float, name: str, at_most: float | None = None) -> Line:
    """A time as a multiple of its baseline's."""
    ratio = seconds / baseline
    figures = what, f"{duration(seconds)}, {ratio:.2f}×", f"{name}: {duration(baseline)}"
    return Line(*figures) if at_most is None else Line(*figures, f"≤ {at_most:g}×", ratio <= at_most)


def duration(seconds: float) -> str:
    if seconds < 0.001:
        return f"{seconds * 1e6:.0f} µs"
    if seconds < 0.1:
        return f"{seconds * 1e3:.1f} ms"
    return f"{seconds * 1e3:.0f} ms" if seconds < 1 else f"{seconds:.2f} s"


def machine() -> str:
    packages = ", ".join(f"{name} {version(name)}" for name in ("gmpy2", "scipy", "streamlit", "plotly"))
    return (
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"{psutil.virtual_memory().total / 2**30:.0f} GiB, load {psutil.getloadavg()[0]:.1f} at the start. "
        f"Python {platform.python_version()}, {packages}."
    )
