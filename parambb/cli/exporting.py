"""A run written as a file, all within one time limit."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from parambb.api.results import Bound, Solution
from parambb.cli.progress import progress_bar
from parambb.model import Problem, Q
from parambb.solver import Options, SearchRun, WalkRun
from parambb.solver.enclosure import Enclosure
from parambb.solver.meter import Meter, TimeUpError
from parambb.solver.progress import EXTRAS, Watcher, watched_by
from parambb.solver.runs import watched_search
from parambb.solver.walks import walk_on_h

# Shares of the time limit at which the search stops, and at which drawing it is given up for a short one.
SEARCHED_BY, DRAWN_BY = 0.5, 0.9
SHORT = 9  # rectangles, which take no time to draw
BAR_DELAY = 1.5  # seconds before the bar appears

Render = Callable[[SearchRun | WalkRun], str]


class Export(NamedTuple):
    run: SearchRun | WalkRun
    text: str
    cut_short: bool  # the time limit left something out of the file


class _Clock:
    """Shows the progress of drawing, and ends it at a share of the time limit."""

    def __init__(self, seconds: float | None, show: Watcher) -> None:
        self.searched, self.drawn = (Meter(seconds and seconds * share) for share in (SEARCHED_BY, DRAWN_BY))
        self.ran_out, self._show = False, show

    def __call__(self, share: float, stage: str) -> None:
        self._show(share, stage)
        try:
            self.drawn.check()
        except TimeUpError:
            self.ran_out = True
            raise


def renderer(tex: bool, exercise: bool) -> Render:
    def render(run: SearchRun | WalkRun) -> str:
        result = Solution(run) if isinstance(run, SearchRun) else Bound(run)
        return result.to_tex(exercise=exercise) if tex else result.to_html()

    return render


def export_search(problem: Problem, options: Options, render: Render) -> Export:
    with progress_bar(BAR_DELAY) as show:
        clock = _Clock(options.time_limit, show)
        run = watched_search(problem, options, clock.searched, show)
        try:
            with watched_by(clock):
                return Export(run, render(run), clock.ran_out)
        except TimeUpError:
            if run.end.rectangles > SHORT:
                short = replace(options, max_rectangles=SHORT, pauses=True)
                run = watched_search(problem, short, Meter(options.time_limit), show)
            with watched_by(_refuse_extras):
                return Export(run, render(run), True)


def _refuse_extras(share: float, stage: str) -> None:
    if stage == EXTRAS:
        raise TimeUpError


def export_walk(problem: Problem, options: Options, start: Q | None, render: Render) -> Export | Enclosure:
    """Raises TimeUpError if there is not even time for the run itself."""
    with progress_bar(BAR_DELAY) as show:
        clock = _Clock(options.time_limit, show)
        rest = options.bound == "published" and start in (None, 1)
        run = walk_on_h(problem, options, start=start, trace_rest=rest, meter=clock.drawn)
        if isinstance(run, Enclosure):
            return run
        with watched_by(clock):
            return Export(run, render(run), clock.ran_out)
