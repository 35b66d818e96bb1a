"""Algorithm 1: μ1, μ2 and μ, breakpoint by breakpoint."""

from parambb.ui.frame import begin
from parambb.ui.scheduler import SCHEDULER
from parambb.ui.walking import walk_page

with SCHEDULER.turn():
    walk_page(begin("Algorithm 1", picture_first=True))
