"""What `solve` and `bound` return. Whatever is slow to import is imported by the method that needs it."""

import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from parambb.analysis import highs_process
from parambb.api.numbers import Exact, as_python, as_python_or_infinite
from parambb.model import InputError, Problem, Rectangle, is_finite
from parambb.solver import SearchRun, WalkRun
from parambb.solver.meter import TimeUpError
from parambb.solver.node import Node
from parambb.solver.search_events import SearchEvent, Status
from parambb.solver.walk_events import Case, WalkEvent

if TYPE_CHECKING:
    from networkx import DiGraph
    from plotly.graph_objects import Figure

    from parambb.figures import Scene

Run = TypeVar("Run", SearchRun, WalkRun)


def is_tex(output: Path, exercise: bool) -> bool:
    """Whether a file's name asks for a handout, and not for the player. Raises InputError if neither will do."""
    suffix = output.suffix.lower()
    if suffix not in (".tex", ".html", ".htm"):
        raise InputError(f"Cannot tell what to write to {output}.", "End the name in .html or .tex.")
    if exercise and suffix != ".tex":
        raise InputError("An exercise is a sheet to print.", "End the output's name in .tex.")
    return suffix == ".tex"


class _Result(Generic[Run]):
    """A step is one event. Steps count from 0, or from −1 at the end, as in a list."""

    def __init__(self, run: Run) -> None:
        self._run: Run = run

    @property
    def problem(self) -> Problem:
        return self._run.problem

    def explain(self) -> list[str]:
        """Each step in words."""
        from parambb.story import steps
        from parambb.story.text import plain

        return [plain(step.words) for step in steps(self._run)]

    def figures(self, step: int = -1, *, dark: bool = False) -> "dict[str, Figure]":
        """The player's figures at one step, by name."""
        from parambb.figures.plotly_form import figure

        step = self._position(step)
        return {key: figure(scene, step, dark) for key, scene in self._scenes.items()}

    def to_html(self) -> str:
        """The player, as one page that needs no network."""
        self._start_highs()
        from parambb.player import export_html

        return export_html(self._run)

    def to_tex(self, *, exercise: bool = False) -> str:
        """A worked solution for pdflatex, or an exercise sheet without the answers."""
        from parambb.handout import export_tex

        return export_tex(self._run, exercise)

    def save(self, path: str | os.PathLike[str], *, exercise: bool = False) -> None:
        """Write `to_html` or `to_tex`, as the name ends in .html or .tex."""
        output = Path(path)
        document = self.to_tex(exercise=exercise) if is_tex(output, exercise) else self.to_html()
        output.write_text(document, encoding="utf-8")

    def _repr_html_(self) -> str:
        self._start_highs()
        from parambb.player import notebook_html

        return notebook_html(self._run)

    def _start_highs(self) -> None:
        """A search's last step has HiGHS's verdict. It starts on another core, while this one imports the player."""
        if isinstance(self._run, SearchRun) and self._run.end.status != "limit":
            highs_process.prepare()

    @cached_property
    def _scenes(self) -> "dict[str, Scene]":
        from parambb.figures import scenes

        return scenes(self._run)

    def _position(self, step: int) -> int:
        count = len(self._run.events)
        if not -count <= step < count:
            raise IndexError(f"There is no step {step}: the steps run from 0 to {count - 1}.")
        return step % count


class Solution(_Result[SearchRun]):
    """A run of Algorithm 2. Iterating over it gives its events."""

    @property
    def status(self) -> Status:
        return self._run.end.status

    @property
    def objective(self) -> Exact | None:
        """The best value found, in the problem's own sense and with its constant."""
        value = self._run.objective
        return as_python(value) if value is not None and is_finite(value) else None

    @property
    def values(self) -> dict[str, Exact]:
        """The point that has that value, by name. Empty if there is no objective."""
        if self._run.point is None or self.objective is None:
            return {}
        return {v.name: as_python(value) for v, value in zip(self.problem.variables, self._run.point, strict=True)}

    @property
    def best_bound(self) -> Exact | float:
        """No feasible point is better than this, in the problem's own sense. It may be ±inf."""
        return as_python_or_infinite(self.problem.own_sense(self._run.end.lowest_bound))

    @property
    def rectangles(self) -> int:
        """How many were bounded."""
        return self._run.end.rectangles

    @property
    def pivots(self) -> int:
        return self._run.end.pivots

    @property
    def nodes(self) -> tuple[Node, ...]:
        """The rectangles that were bounded, by number."""
        return tuple(self._run.nodes)

    @property
    def events(self) -> tuple[SearchEvent, ...]:
        return self._run.events

    def tree(self) -> "DiGraph[int]":
        """Nodes by number, with `rectangle`, `bound`, `t` and `depth`. An edge has its `split` and `half`."""
        from parambb.figures.tree.graph import graph_of

        return graph_of(self._run.nodes)

    def __iter__(self) -> Iterator[SearchEvent]:
        return iter(self.events)

    def __repr__(self) -> str:
        value = "" if self.objective is None else f", objective {self.objective}"
        return f"<Solution: {self.status}{value}, {self.rectangles} rectangle{'' if self.rectangles == 1 else 's'}>"


class Triple(NamedTuple):
    """x and t have an entry for each integer variable, and y for each continuous one."""

    x: tuple[int, ...] | None  # None only across a cost gap, where the costs are too many to list
    t: tuple[Exact, ...]
    y: tuple[Exact, ...]


class Bound(_Result[WalkRun]):
    """A run of Algorithm 1. Iterating over it gives its events."""

    @property
    def value(self) -> Exact | float:
        """μ(M), in the paper's form: minimised, and with no constant. It may be ±inf."""
        return as_python_or_infinite(self._run.bound)

    @property
    def rectangle(self) -> Rectangle:
        return self._run.rectangle

    @property
    def breakpoints(self) -> list[Exact]:
        """All of μ1's, ascending. They are traced when first read, which may raise TimeoutError."""
        try:
            return [as_python(lam) for lam in self._run.breakpoints]
        except TimeUpError:
            raise TimeoutError("The time ran out while μ1 was traced. Raise time_limit.") from None

    @property
    def lambda_star(self) -> Exact | None:
        """λ*, where μ(λ) is the bound. None if the bound is infinite."""
        return as_python(result.lam) if (result := self._run.result) else None

    @property
    def triple(self) -> Triple | None:
        """(x, t, y), which solves Q(λ*, M). None if the bound is infinite."""
        if result := self._run.result:
            return Triple(result.x, tuple(map(as_python, result.t)), tuple(map(as_python, result.y)))
        return None

    @property
    def cases(self) -> list[Case]:
        """The paper's cases in the order that they applied, such as "start-c"."""
        return self._run.cases

    @property
    def events(self) -> tuple[WalkEvent, ...]:
        return self._run.events

    def __iter__(self) -> Iterator[WalkEvent]:
        return iter(self.events)

    def __repr__(self) -> str:
        return f"<Bound: {self.value} on {self.rectangle}{', by the cost gap' if self._run.gap else ''}>"
