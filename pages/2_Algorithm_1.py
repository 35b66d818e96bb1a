"""Algorithm 1: μ1, μ2 and μ, breakpoint by breakpoint."""

from parambb.ui.frame import begin
from parambb.ui.walking import walk_page

walk_page(begin("Algorithm 1", picture_first=True))
