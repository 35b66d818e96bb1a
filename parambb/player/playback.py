"""A playback is one run as the player gets it: the words of each step, the scenes, and where the viewer can go next."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeAlias

from parambb.figures import Panel, Scene, plotly_form
from parambb.figures.geometry import Point
from parambb.figures.scene import Mark
from parambb.figures.styles import Style
from parambb.player import payload
from parambb.player.questions import question_data
from parambb.solver import progress
from parambb.story.problem import Formula, Statement
from parambb.story.step import Step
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
    under_panel: bool = False  # it stands under the last panel, and not under the sentence


@dataclass
class Playback:
    key: str  # "search", or the rectangle's number and the use, such as "6:climb" and "H:published"
    heading: Text
    steps: Iterable[Step]
    panels: list[Panel]
    actions: list[Action] = field(default_factory=list)
    extras: payload.Extras = field(default_factory=lambda: payload.Extras())
    statement: Statement | None = None
    block: Sequence[Text] = ()  # lines under the statement
    aside: str | None = None  # the key of the HTML view beside the sentence

    def packed(self) -> payload.PlaybackData:
        listings: dict[tuple[Text, ...], int] = {}
        steps = [_step(step, listings.setdefault(step.listing, len(listings))) for step in self.steps]
        return {
            **self.extras,
            "heading": to_html(self.heading),
            "steps": steps,
            "listings": [list(map(to_html, listing)) for listing in listings],
            "panels": panels_data(self.panels),
            "actions": list(map(action_data, self.actions)),
            "statement": _statement(self.statement) if self.statement else None,
            "block": list(map(to_html, self.block)),
            "aside": self.aside,
        }


def _step(step: Step, listing: int) -> payload.StepData:
    packed: payload.StepData = {
        "listing": listing,
        "line": step.line,
        "words": to_html(step.words),
        "facts": list(map(to_html, step.facts)),
    }
    if step.tab_words:
        packed["tab_words"] = {key: to_html(words) for key, words in step.tab_words}
    if step.questions:
        packed["questions"] = list(map(question_data, step.questions))
    if step.landmark:
        packed["landmark"] = True
    if step.node is not None:
        packed["node"] = step.node
    return packed


def action_data(action: Action) -> payload.ActionData:
    return {
        "label": to_html(action.label),
        "to": action.to,
        "since": action.since,
        "current": action.current,
        "suggested": action.suggested,
        "under_panel": action.under_panel,
    }


def _statement(statement: Statement) -> payload.StatementData:
    def formula(line: Formula) -> payload.FormulaData:
        return {"full": to_html(line.full), "short": to_html(line.short), "note": to_html(line.note)}

    return {
        "objective": formula(statement.objective),
        "rows": list(map(formula, statement.rows)),
        "domains": list(map(to_html, statement.domains)),
        "glosses": to_html(statement.glosses),
    }


def panels_data(panels: Iterable[Panel], until: float = math.inf) -> list[list[payload.TabData]]:
    """With what the steps before `until` show."""
    return [_tabs(panel, until) for panel in panels]


def _tabs(panel: Panel, until: float) -> list[payload.TabData]:
    if panel.stacked:
        return [{"key": "curves", "title": "The curves", "scenes": [_scene(scene, until) for scene in panel.scenes]}]
    return [
        {"key": tab.key, "title": to_html(tab.title), "scenes": [_scene(tab, until)] if isinstance(tab, Scene) else []}
        for tab in panel.tabs
    ]


def _scene(scene: Scene, until: float) -> payload.SceneData:
    frames, rounded = [frame for frame in scene.frames if frame.since < until], _rounding(scene)
    return {
        "key": scene.key,
        "title": to_html(scene.title),
        "size": scene.size,
        "keep_aspect": scene.keep_aspect,
        "frames": [{"since": f.since, "layout": plotly_form.layout(scene.framed(f.since))} for f in frames],
        "layers": [
            {
                "kind": style.kind,
                "template": plotly_form.template(style, scene.z is not None),
                "marks": _marks(scene, style, rounded, until),
            }
            for style in scene.styles
        ],
    }


def _rounding(scene: Scene) -> Callable[[Point], Point]:
    """To a millionth of the shortest axis, which is finer than any screen, even after a zoom."""
    if scene.x.ticks == scene.y.ticks == "hidden":  # a canvas, whose points are whole px already
        return tuple
    frames = scene.frames
    spans = [min(axis.high - axis.low for axis in axes) for axes in ([f.x for f in frames], [f.y for f in frames])]
    if scene.z:
        spans.append(scene.z.high - scene.z.low)
    digits = [6 - math.floor(math.log10(span)) for span in spans]
    return cache(lambda point: tuple(map(round, point, digits)))  # most points are in many marks


def _marks(scene: Scene, style: Style, rounded: Callable[[Point], Point], until: float) -> list[payload.MarkData]:
    progress.report(1, "Packing")
    write = to_html if style.kind == "title" else to_label
    return [_mark(mark, [*map(rounded, mark.points)], write) for mark in scene.layers[style] if mark.since < until]


def _mark(mark: Mark, points: list[Point], write: Callable[[Text], str]) -> payload.MarkData:
    if mark.text:
        angle = [round(mark.angle, 1)] if mark.angle else []
        return [mark.since, mark.until, points, write(mark.text), *mark.shift, *angle]
    return [mark.since, mark.until, points, *([] if mark.node is None else [mark.node])]
