"""Thieu and Sinh's parametric branch and bound, in exact arithmetic, one step at a time. See docs/python.md."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "Bound",
    "InputError",
    "Node",
    "Problem",
    "Rectangle",
    "Solution",
    "bound",
    "from_arrays",
    "from_milp",
    "load",
    "parse",
    "solve",
]

if TYPE_CHECKING:
    from parambb.api.arrays import from_arrays, from_milp
    from parambb.api.loading import load, parse
    from parambb.api.results import Bound, Solution
    from parambb.api.solving import bound, solve
    from parambb.model import InputError, Problem, Rectangle
    from parambb.solver.node import Node
else:
    # Each name loads on first use, so that the command line pays for none of them.
    _HOMES = {
        "api.arrays": ("from_arrays", "from_milp"),
        "api.loading": ("load", "parse"),
        "api.results": ("Bound", "Solution"),
        "api.solving": ("bound", "solve"),
        "model": ("InputError", "Problem", "Rectangle"),
        "solver.node": ("Node",),
    }

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{home}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
