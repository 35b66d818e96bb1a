"""The columns of pictures on a screen."""

from dataclasses import dataclass

from parambb.figures.scene import Scene
from parambb.story.text import Text


@dataclass(frozen=True)
class View:
    """A tab that is HTML, such as a table. player/web/views.js has the code for each key."""

    key: str
    title: Text


@dataclass(frozen=True)
class Panel:
    """One column of the screen. Its tabs take turns, from the first. Stacked scenes all show, with no titles."""

    tabs: tuple[Scene | View, ...]
    stacked: bool = False

    @property
    def scenes(self) -> tuple[Scene, ...]:
        return tuple(tab for tab in self.tabs if isinstance(tab, Scene))
