"""Events as pictures. Each figure is a Scene, which the player, Plotly and TikZ all draw from."""

from collections.abc import Sequence

from parambb.figures.boxes import boxes_scene
from parambb.figures.cards import Cards
from parambb.figures.gap import gap_scene
from parambb.figures.panel import HtmlView, Panel
from parambb.figures.plane.picture import busiest_axes, rectangles_sketch
from parambb.figures.ranges.picture import ranges_sketch
from parambb.figures.scene import Scene
from parambb.figures.sketch import Sketch
from parambb.figures.tree.picture import tree_sketch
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
    panels, sketches = sketched_panels(cards or Cards(history), axes)
    for sketch in sketches:
        sketch.finished()
    return panels


def sketched_panels(cards: Cards, axes: Sequence[int] | None) -> tuple[list[Panel], list[Sketch]]:
    """A search's panels with only their opening steps, and the sketches that will finish their scenes."""
    if not cards.timelines:
        return [], []
    tree, beside = tree_sketch(cards), beside_the_tree(cards, axes)
    left = Panel((tree.scene, gap_scene(cards.history)), views=(HtmlView("table", "Table", 1),))
    return [left, Panel(tuple(sketch.scene for sketch in beside))], [tree, *beside]


def beside_the_tree(cards: Cards, axes: Sequence[int] | None = None) -> tuple[Sketch, ...]:
    """The picture that suits the problem comes first."""
    history, problem, ranges = cards.history, cards.problem, ranges_sketch(cards)
    if not problem.x and len(problem.variables) != 2:
        return (ranges,)
    plane = rectangles_sketch(history, axes or busiest_axes(history.run))
    if len(problem.x) == 2 or len(problem.variables) <= 2:
        return plane, ranges
    return (ranges, plane, Sketch(boxes_scene(history))) if len(problem.x) == 3 else (ranges, plane)


def scenes(run: SearchRun | WalkRun) -> dict[str, Scene]:
    """All of a run's figures, by key. Each can stand alone."""
    if isinstance(run, WalkRun):
        states = walk_states(run)
        alone = [*curve_scenes(states, run.start, stacked=False), cost_plane(run, states)]
    else:
        alone = [scene for panel in search_panels(History(run)) for scene in panel.scenes]
    return {scene.key: scene for scene in alone}
