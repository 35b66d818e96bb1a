"""A playback is one run as the player gets it: the words of each step, the scenes, and where the viewer can go next."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from parambb.figures import Panel, Scene, plotly_form
from parambb.figures.scene import Mark
from parambb.player.questions import question_data
from parambb.story.step import Step
from parambb.story.tableau import Table
from parambb.story.text import Text, to_html, to_label

Json: TypeAlias = dict[str, Any]


@dataclass(frozen=True)
class Action:
    """A button that leads to another playback. The app makes that on demand; a file offers only those it holds."""

    label: Text
    to: Json  # keys of the app's address, as web/routes.js reads them. A file knows "use", "node", "step" and {}.
    since: int = 0  # the first step that offers it
    current: bool = False  # it leads to this very playback
    suggested: bool = False  # it stands out at the last step


@dataclass
class Playback:
    key: str  # "search", or the rectangle's number and the use, such as "6:climb" and "H:published"
    heading: Text
    steps: Iterable[Step]
    panels: list[Panel]
    actions: list[Action] = field(default_factory=list)
    tables: list[list[Table]] | None = None  # by step; they take turns with the last panel
    extras: Json = field(default_factory=dict)

    def packed(self) -> Json:
        listings: dict[tuple[Text, ...], int] = {}
        steps = [_step(step, listings.setdefault(step.listing, len(listings))) for step in self.steps]
        return self.extras | {
            "heading": to_html(self.heading),
            "steps": steps,
            "listings": [list(map(to_html, listing)) for listing in listings],
            "panels": [{"stacked": p.stacked, "scenes": list(map(_scene, p.scenes))} for p in self.panels],
            "actions": [vars(action) | {"label": to_html(action.label)} for action in self.actions],
            "tables": [list(map(_table, pages)) for pages in self.tables] if self.tables else None,
        }


def _step(step: Step, listing: int) -> Json:
    packed = {
        "listing": listing,
        "line": step.line,
        "words": to_html(step.words),
        "facts": list(map(to_html, step.facts)),
    }
    optional = {
        "questions": list(map(question_data, step.questions)) or None,
        "landmark": step.landmark or None,
        "node": step.node,
    }
    return packed | {key: value for key, value in optional.items() if value is not None}


def _table(table: Table) -> Json:
    words = {"caption": to_html(table.caption), "key": to_html(table.key)}
    return vars(table) | words | {"cells": [list(map(to_html, row)) for row in table.cells]}


def _scene(scene: Scene) -> Json:
    # A millionth of an axis is finer than any screen, even after a zoom.
    digits = [6 - math.floor(math.log10(axis.high - axis.low)) for axis in (scene.x, scene.y, scene.z) if axis]
    layers = [
        {
            "kind": style.kind,
            "template": plotly_form.template(style, scene.z is not None),
            "marks": [_mark(mark, digits, style.kind == "title") for mark in scene.layers[style]],
        }
        for style in scene.styles
    ]
    layout = plotly_form.layout(scene)
    return {
        "key": scene.key,
        "title": to_html(scene.title),
        "size": scene.size,
        "slack": scene.slack,
        "layout": layout,
        "layers": layers,
    }


def _mark(mark: Mark, digits: Sequence[int], as_html: bool) -> list[Any]:
    """[since, until, points], and then a spot's rectangle, or a label's text and shift."""
    points = [[round(value, places) for value, places in zip(point, digits, strict=True)] for point in mark.points]
    if mark.text:
        return [mark.since, mark.until, points, (to_html if as_html else to_label)(mark.text), *mark.shift]
    return [mark.since, mark.until, points, *([] if mark.node is None else [mark.node])]
