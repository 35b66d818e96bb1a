"""Algorithm 2: the tree and the rectangles."""

from parambb.ui.frame import begin
from parambb.ui.scheduler import SCHEDULER
from parambb.ui.searching import search_page

with SCHEDULER.turn():
    search_page(begin("Algorithm 2", picture_first=True))
