"""Playbacks of Algorithm 1: one for each mode of running it on a rectangle. A link calls the mode `use`."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias, cast, get_args

from parambb.figures import walk_panels
from parambb.figures.geometry import real
from parambb.figures.walk.axes import explored_lambdas
from parambb.model import ONE, ZERO, Problem, Q, Rectangle, is_finite
from parambb.player.payload import Extras, PlaybackData
from parambb.player.playback import Action, Playback, action_data
from parambb.player.tables import tables_data
from parambb.solver import Options, WalkRun, walk
from parambb.solver.meter import Meter
from parambb.solver.node import Node
from parambb.solver.walk_events import WalkEnded
from parambb.story.rules import WalkOfBound
from parambb.story.step import Step
from parambb.story.text import num
from parambb.story.walk.problem import rows_that_matter, sharing, walk_statement
from parambb.story.walk.reasons import explored_reasons, why_there
from parambb.story.walk.states import WalkState, explored_states, walk_states
from parambb.story.walk.steps import explore_step, steps_of
from parambb.story.walk.tableau import tableaux
from parambb.story.walk.wording import Names

# "trace" is the published run and then the rest of μ1; "published" stops at the bound.
Mode: TypeAlias = Literal["published", "climb", "cost-gap", "trace", "explore"]
MODES: tuple[Mode, ...] = get_args(Mode)
USE_OF_BOUND = cast(dict[str, Mode], WalkOfBound())


@dataclass(frozen=True)
class WalkInput:
    """What Algorithm 1 is run on: H, another rectangle, or a node of a search with these options."""

    problem: Problem
    where: Rectangle | Node
    options: Options
    name: str = "H"
    start: Q = ZERO  # of the climb

    @property
    def number(self) -> int | None:
        """Its node's number, if it is run on a node."""
        return self.where.number if isinstance(self.where, Node) else None

    def key(self, mode: Mode) -> str:
        return f"{'H' if self.number is None else self.number}:{mode}"

    def run(self, mode: Mode, meter: Meter | None = None) -> WalkRun:
        options = replace(self.options, bound="cost-gap" if mode == "cost-gap" else "published")
        if mode == "climb" and self.options.bound == "tien-muu":
            options = self.options  # so that it starts from the very solution that the search had
        start = self.start if mode == "climb" else ONE
        rest = mode in ("trace", "explore")
        return walk(self.problem, self.where, options, start=start, trace_rest=rest, name=self.name, meter=meter)

    def playback(self, mode: Mode) -> Playback:
        return walk_playback(self, self.run(mode), mode)


def walk_playback(given: WalkInput, run: WalkRun, mode: Mode) -> Playback:
    names, states = Names(run), walk_states(run)
    key, heading = given.key(mode), f"Algorithm 1 on ${names.rectangle}$"
    actions = _actions(given, run, mode, states[-1])
    extras: Extras
    if mode == "explore" and states[-1].stops:
        lambdas = explored_lambdas(run)
        states = explored_states(run, lambdas)
        steps: Iterable[Step] = map(explore_step, states)
        extras = {"lambdas": list(map(real, lambdas)), "opening": lambdas.index(ONE)}
        extras["why"] = tables_data(explored_reasons(names, states))
    else:
        steps = steps_of(names, states)
        extras = {"why": tables_data(why_there(names, states)), "tableau": tables_data(tableaux(names, states))}
    extras["rows"] = rows_that_matter(run.problem, states)
    return Playback(key, heading, steps, walk_panels(run, states), actions, extras, walk_statement(run), sharing(run))


def packed_playbacks(given: WalkInput, runs: Mapping[Mode, WalkRun]) -> dict[str, PlaybackData]:
    """The published run is the start of the traced one, so where both are wanted it is not drawn again."""
    shortened = runs.get("published") if "trace" in runs else None
    drawn = (walk_playback(given, run, mode) for mode, run in runs.items() if run is not shortened)
    packed = {playback.key: playback.packed() for playback in drawn}
    if shortened:
        whole, actions = packed[given.key("trace")], _actions(given, shortened, "published", walk_states(shortened)[-1])
        steps = whole["steps"][: len(shortened.events)]
        packed[given.key("published")] = {**whole, "steps": steps, "actions": list(map(action_data, actions))}
    return packed


def _actions(given: WalkInput, run: WalkRun, mode: Mode, last: WalkState) -> list[Action]:
    node = given.number
    ended = next(step for step, event in enumerate(run.events) if isinstance(event, WalkEnded))
    labels: dict[Mode, str] = {
        "trace": "As published",
        "climb": f"Climb from {num(given.start)}",
        "cost-gap": "Cost gap (ours)",
    }
    shown = "trace" if mode == "published" else mode
    actions = [
        Action(label, {"node": node, "use": other}, current=other == shown, under_panel=True)
        for other, label in labels.items()
    ]
    if mode == "published" and any(is_finite(piece.end) for piece in last.pieces):
        actions.append(Action("Trace the rest", {"node": node, "use": "trace", "step": ended + 1}, since=ended))
    if last.stops:
        exploring = mode == "explore"
        actions.append(Action("Explore λ", {"node": node, "use": "explore"}, 0 if exploring else ended, exploring))
    return [Action("◂ The tree", {}), *actions] if node is not None else actions
