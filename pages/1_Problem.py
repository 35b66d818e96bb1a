"""Type, paste, change or upload a problem."""

from parambb.ui.frame import begin
from parambb.ui.problem.page import problem_page

problem_page(begin("Problem"))
