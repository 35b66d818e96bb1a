"""A scene in two goes, so that the opening steps of a long run can be shown while the rest is being drawn."""

from collections import deque
from collections.abc import Iterable

from parambb.figures.scene import Scene


def opening_steps(length: int) -> int:
    """How many of a run's steps are its opening. A longer run has more, as its rest takes longer to come."""
    return 5 + length // 200


class Sketch:
    """A scene whose opening steps are just as they will be once it is finished."""

    def __init__(self, scene: Scene, drawing: Iterable[int] = ()) -> None:
        """`drawing` draws as it is read. Before each piece of work, it gives the first step that this may change."""
        self.scene, self._drawing = scene, iter(drawing)
        opening = opening_steps(scene.length)
        for step in self._drawing:
            if step >= opening:
                break

    def finished(self) -> Scene:
        deque(self._drawing, maxlen=0)
        return self.scene
