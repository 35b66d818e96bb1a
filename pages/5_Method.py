"""The method in ten minutes, on the worked example."""

from parambb.ui.frame import begin
from parambb.ui.method import method_page

begin("Method")
method_page()
