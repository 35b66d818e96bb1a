"""Events in words: a sentence, a line of pseudocode, facts and perhaps a question for each."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from parambb.solver import SearchRun, WalkRun
from parambb.story.step import Step
from parambb.story.text import plain

if TYPE_CHECKING:
    from parambb.analysis.highs import Verdict

__all__ = ["Step", "steps", "transcript"]


def steps(run: SearchRun | WalkRun, verdict: "Verdict | None" = None) -> Iterator[Step]:
    """One for each of the run's events. With a verdict, a search's last step says whether HiGHS agrees."""
    from parambb.story.history import History  # imported here, so that `parambb solve` gets the sense without them
    from parambb.story.search.steps import search_steps
    from parambb.story.walk import walk_steps

    return walk_steps(run) if isinstance(run, WalkRun) else search_steps(History(run), verdict)


def transcript(run: SearchRun | WalkRun) -> Iterator[str]:
    """The run as numbered lines of plain text."""
    for number, step in enumerate(steps(run), 1):
        yield f"{number}. [{plain(step.listing[step.line]).strip()}] {plain(step.words)}"
