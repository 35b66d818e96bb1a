"""The lesson's figures: the two algorithms' own playbacks, cut down to the tabs that a section is about."""

from dataclasses import dataclass, replace

from parambb.figures import Panel
from parambb.player import bundle
from parambb.player.payload import Extras, Form
from parambb.player.playback import Playback
from parambb.player.searches import search_playback
from parambb.ui.method.example import Example

FRAME, TABS, WORDS_AND_BAR = 32, 34, 150  # px round the scenes
CURVES = "mu1", "mu2", "mu"


@dataclass(frozen=True)
class LessonFigure:
    key: str
    playbacks: str
    width: int
    height: int
    step: int  # where it opens


def rectangle_figure(example: Example) -> LessonFigure:
    """H, once it is bounded."""
    playback = search_playback(example.search)
    return _figure("h", replace(playback, steps=list(playback.steps)[:2]), ("rectangles",), form="still")


def explore_figure(example: Example) -> LessonFigure:
    playback = example.given.playback("explore")
    return _figure("explore", playback, CURVES, playback.extras["lambdas"].index(0))


def ratio_figure(example: Example) -> LessonFigure:
    """It opens on Start 2, and goes on through all the breakpoints."""
    return _figure("published", example.given.playback("trace"), (*CURVES, "why", "tableau"), 2)


def climb_figure(example: Example) -> LessonFigure:
    return _figure("climb", example.given.playback("climb"), (*CURVES, "why", "tableau"), 1)


def gap_figure(example: Example) -> LessonFigure:
    return _figure("cost-gap", example.given.playback("cost-gap"), (*CURVES, "cost-plane"), 2)


def search_figure(example: Example) -> LessonFigure:
    return _figure("search", search_playback(example.search), ("tree", "rectangles"), 1)


def _figure(key: str, playback: Playback, tabs: tuple[str, ...], step: int = 0, form: Form = "inset") -> LessonFigure:
    whole = [panel for panel in playback.panels if any(tab.key in tabs for tab in panel.tabs)]
    panels = [panel.only(tabs) for panel in whole]
    width = sum(panel.scenes[0].size[0] + 12 for panel in whole) + FRAME
    height = max(map(_height, whole)) + (WORDS_AND_BAR if form == "inset" else 0)
    extras: Extras = {"lambdas": playback.extras["lambdas"]} if "lambdas" in playback.extras else {}
    if "why" in tabs:
        extras |= {"why": playback.extras["why"], "tableau": playback.extras["tableau"]}
    playbacks = bundle.pack([replace(playback, panels=panels, actions=[], extras=extras, aside=None)], form)
    return LessonFigure(key, playbacks, width, height, step)


def _height(panel: Panel) -> int:
    return sum(scene.size[1] for scene in panel.scenes) if panel.stacked else panel.scenes[0].size[1] + TABS
