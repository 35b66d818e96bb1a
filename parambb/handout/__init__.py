"""A run on paper: a worked solution or an exercise sheet, as one LaTeX file for pdflatex."""

from parambb.handout.page import document
from parambb.handout.sheet import exercise_sheet
from parambb.handout.solution import worked_solution
from parambb.solver import SearchRun, WalkRun

__all__ = ["export_tex"]


def export_tex(run: SearchRun | WalkRun, exercise: bool = False) -> str:
    return document([exercise_sheet(run) if exercise else worked_solution(run)])
