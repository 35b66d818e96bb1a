"""A run on paper: a worked solution or an exercise sheet, as one LaTeX file for pdflatex."""

from parambb.handout import sheet, solution
from parambb.handout.page import document
from parambb.solver import SearchRun, WalkRun
from parambb.story.walk import rectangle_name

__all__ = ["export_tex"]


def export_tex(run: SearchRun | WalkRun, exercise: bool = False) -> str:
    if not exercise:
        parts = solution.of_walk(run) if isinstance(run, WalkRun) else solution.of_search(run)
    elif isinstance(run, WalkRun):  # a sheet is given the question and never the run, so it cannot leak an answer
        parts = sheet.for_walk(run.problem, run.rectangle, rectangle_name(run), run.start, run.gap)
    else:
        parts = sheet.for_search(run.problem, run.options)
    return document(run.problem, 1 if isinstance(run, WalkRun) else 2, exercise, parts)
