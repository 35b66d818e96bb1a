"""The in-browser player. Python makes every word and mark of a run, as playbacks; the code in web/ only shows them."""

from parambb.player.offline import export_html, notebook_html

__all__ = ["export_html", "notebook_html"]
