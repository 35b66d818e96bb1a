"""Rectangles and pivots under each bound and subdivision."""

from parambb.ui.compare import compare_page
from parambb.ui.frame import begin

compare_page(begin("Compare"))
