"""The lesson's figures: the two algorithms' own playbacks, cut down to the panels that a section is about."""

from dataclasses import dataclass, replace

from parambb.figures.scene import HEIGHT
from parambb.player import bundle
from parambb.player.payload import Extras
from parambb.player.playback import Playback
from parambb.player.searches import search_playback
from parambb.player.walks import Mode
from parambb.ui.method.example import Example

FRAME, TITLE, WORDS_AND_BAR = 32, 31, 146  # px round the scenes
CURVES, BESIDE = range(2)  # Algorithm 1's panels
TREE, RECTANGLES = range(2)  # Algorithm 2's


@dataclass(frozen=True)
class Figure:
    key: str
    playbacks: str
    width: int
    height: int
    step: int  # where it opens


def rectangle_figure(example: Example) -> Figure:
    """H, once it is bounded."""
    playback = search_playback(example.search)
    return _figure("h", replace(playback, steps=list(playback.steps)[:2]), (RECTANGLES,), "still")


def walk_figure(example: Example, use: Mode) -> Figure:
    """Each opens on what its section is about: λ = 0, the first LP, Start a), or the gap."""
    playback = example.given.playback(use)
    step = (
        playback.extras["lambdas"].index(0) if use == "explore" else {"climb": 1, "published": -2, "cost-gap": 2}[use]
    )
    return _figure(use, playback, (CURVES, BESIDE), "inset", step)


def search_figure(example: Example) -> Figure:
    return _figure("search", search_playback(example.search), (TREE, RECTANGLES), "inset", step=1)


def _figure(key: str, playback: Playback, wanted: tuple[int, ...], form: bundle.Form, step: int = 0) -> Figure:
    panels = [replace(playback.panels[index], tabs=playback.panels[index].scenes) for index in wanted]
    width = sum(panel.scenes[0].size[0] + 12 for panel in panels) + FRAME
    height = HEIGHT + TITLE + WORDS_AND_BAR * (form == "inset")
    extras: Extras = {"lambdas": playback.extras["lambdas"]} if "lambdas" in playback.extras else {}
    playbacks = bundle.pack([replace(playback, panels=panels, actions=[], extras=extras)], form)
    return Figure(key, playbacks, width, height, step)
