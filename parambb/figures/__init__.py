"""Events as pictures. Each figure is a Scene, which the player, Plotly and TikZ all draw from."""

from collections.abc import Sequence

from parambb.figures.boxes import boxes_scene
from parambb.figures.cards import Cards
from parambb.figures.gap import gap_scene
from parambb.figures.panel import HtmlView, Panel
from parambb.figures.plane.picture import busiest_axes, rectangles_scene
from parambb.figures.ranges.picture import ranges_scene
from parambb.figures.scene import Scene
from parambb.figures.tree.picture import tree_scene
from parambb.figures.walk.cost_plane import cost_plane
from parambb.figures.walk.curves import curve_scenes
from parambb.solver import SearchRun, WalkRun
from parambb.story.history import History
from parambb.story.walk.states import WalkState, walk_states

__all__ = ["Panel", "Scene", "scenes", "search_panels", "walk_panels"]


def walk_panels(
    run: WalkRun, states: Sequence[WalkState] | None = None, *, moments: Sequence[WalkState] | None = None
) -> list[Panel]:
    """A walk's panels, for its own steps or for `explored_states`. `moments` is the released name of `states`."""
    states = states or moments or walk_states(run)
    tables = [HtmlView("why", "Why there", 0)]
    if not states[0].vertex:  # an explored λ has no pivot to show
        tables.append(HtmlView("tableau", "Tableau", 1))
    return [
        Panel(curve_scenes(states, run.start), stacked=True),
        Panel((cost_plane(run, states),), views=tuple(tables)),
    ]


def search_panels(history: History, axes: Sequence[int] | None = None, cards: Cards | None = None) -> list[Panel]:
    """A search's panels. There are none if the problem was settled before any rectangle was bounded."""
    if not history.timelines:
        return []
    cards = cards or Cards(history)
    left = Panel((tree_scene(history, cards=cards), gap_scene(history)), views=(HtmlView("table", "Table", 1),))
    return [left, Panel(beside_the_tree(history, cards, axes))]


def beside_the_tree(history: History, cards: Cards, axes: Sequence[int] | None = None) -> tuple[Scene, ...]:
    """The picture that suits the problem comes first."""
    problem, ranges = history.run.problem, ranges_scene(history, cards)
    if not problem.x and len(problem.variables) != 2:
        return (ranges,)
    plane = rectangles_scene(history, axes or busiest_axes(history.run))
    if len(problem.x) == 2 or len(problem.variables) <= 2:
        return plane, ranges
    return (ranges, plane, boxes_scene(history)) if len(problem.x) == 3 else (ranges, plane)


def scenes(run: SearchRun | WalkRun) -> dict[str, Scene]:
    """All of a run's figures, by key. Each can stand alone."""
    if isinstance(run, WalkRun):
        states = walk_states(run)
        alone = [*curve_scenes(states, run.start, stacked=False), cost_plane(run, states)]
    else:
        alone = [scene for panel in search_panels(History(run)) for scene in panel.scenes]
    return {scene.key: scene for scene in alone}
