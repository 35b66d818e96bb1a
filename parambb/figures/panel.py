"""The columns of pictures on a screen."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from parambb.figures.scene import Scene
from parambb.story.text import Text


@dataclass(frozen=True)
class HtmlView:
    """A tab that is HTML, such as a table. player/web/views.js has the code for each key."""

    key: str
    title: Text
    place: int  # among its panel's tabs, from 0


@dataclass(frozen=True)
class Panel:
    """One column of the screen. Its tabs take turns, from the first. Stacked scenes all show, with no titles."""

    scenes: tuple[Scene, ...]
    stacked: bool = False
    views: tuple[HtmlView, ...] = ()

    @property
    def tabs(self) -> list[Scene | HtmlView]:
        tabs: list[Scene | HtmlView] = list(self.scenes)
        for view in self.views:
            tabs.insert(view.place, view)
        return tabs

    def only(self, keys: Collection[str]) -> "Panel":
        """The panel with just these of its tabs."""
        scenes = tuple(scene for scene in self.scenes if scene.key in keys)
        return replace(self, scenes=scenes, views=tuple(view for view in self.views if view.key in keys))
