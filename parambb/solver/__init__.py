"""The exact solver. `walk` runs Algorithm 1 and `search` runs Algorithm 2; both keep their events."""

from parambb.solver.options import Options
from parambb.solver.runs import Searching, SearchRun, search
from parambb.solver.walks import WalkRun, walk

__all__ = ["Options", "SearchRun", "Searching", "WalkRun", "search", "walk"]
