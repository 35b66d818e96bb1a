"""Events as pictures. Each figure is a Scene, which the player, Plotly and TikZ all draw from."""

from collections.abc import Sequence

from parambb.figures.boxes import boxes_scene
from parambb.figures.close_up import close_up
from parambb.figures.cost_plane import cost_plane
from parambb.figures.curves import curve_scenes
from parambb.figures.gap import gap_scene
from parambb.figures.panel import Panel, View
from parambb.figures.rectangles import busiest_axes, rectangles_scene
from parambb.figures.scene import Scene
from parambb.figures.tree import FOLD_FROM, tree_scene
from parambb.solver import SearchRun, WalkRun
from parambb.story.history import History
from parambb.story.walk.states import WalkState, walk_states

__all__ = ["Panel", "Scene", "scenes", "search_panels", "walk_panels"]


def walk_panels(
    run: WalkRun, states: Sequence[WalkState] | None = None, *, moments: Sequence[WalkState] | None = None
) -> list[Panel]:
    """For the run's own steps, or for the states of `explored_states`. `moments` is another name for `states`."""
    states = states or moments or walk_states(run)
    tables = [View("why", "Why there")]
    if not states[0].vertex:  # an explored λ has no pivot to show
        tables.append(View("tableau", "Tableau"))
    return [Panel(curve_scenes(states, run.start), stacked=True), Panel((*tables, cost_plane(run, states)))]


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
