"""Events as pictures. Each figure is a Scene, which the player, Plotly and TikZ all draw from."""

from collections.abc import Sequence

from parambb.figures.boxes import boxes_scene
from parambb.figures.close_up import close_up
from parambb.figures.cost_plane import cost_plane
from parambb.figures.curves import curve_scenes
from parambb.figures.gap import gap_scene
from parambb.figures.moments import Moment, walked
from parambb.figures.panel import Panel
from parambb.figures.rectangles import busiest_axes, rectangles_scene
from parambb.figures.scene import Scene
from parambb.figures.tree import FOLD_FROM, tree_scene
from parambb.solver import SearchRun, WalkRun
from parambb.solver.walk_events import Traced
from parambb.story.history import History

__all__ = ["Panel", "Scene", "scenes", "search_panels", "walk_panels"]


def walk_panels(run: WalkRun, moments: list[Moment] | None = None) -> list[Panel]:
    """For the run's own steps, or for the moments of `explored`."""
    everything = moments is not None or isinstance(run.events[-1], Traced)
    moments = moments or walked(run)
    mu1, mu2, mu = curve_scenes(moments, everything)
    return [Panel((mu1, mu2), stacked=True), Panel((mu,)), Panel((cost_plane(run, moments),))]


def search_panels(history: History, axes: Sequence[int] | None = None) -> list[Panel]:
    """None at all if the problem was settled before any rectangle was bounded."""
    if not history.timelines:
        return []
    tree, complete = tree_scene(history)
    trees = (tree,) if complete else (tree, close_up(history))
    panels = [Panel(trees[::-1] if len(history.timelines) >= FOLD_FROM else trees)]
    if p := len(history.run.problem.x):
        flat = rectangles_scene(history, axes or busiest_axes(history.run))
        panels.append(Panel((boxes_scene(history), flat) if p == 3 else (flat,)))
    return [*panels, Panel((gap_scene(history),))]


def scenes(run: SearchRun | WalkRun) -> dict[str, Scene]:
    """All of a run's figures, by key."""
    panels = walk_panels(run) if isinstance(run, WalkRun) else search_panels(History(run))
    return {scene.key: scene for panel in panels for scene in panel.scenes}
