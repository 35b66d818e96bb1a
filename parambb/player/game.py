"""“You choose”: a search that makes the class's moves, and then waits for the next or finishes by the rules."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from parambb.model import InputError, Problem, Split
from parambb.solver.node import Node
from parambb.solver.options import Options
from parambb.solver.runs import SearchRun
from parambb.solver.search_events import Divided

_MOVE = re.compile(r"([0-9]{1,6})_([0-9]{1,3})_(-?[0-9]{1,120})")
_MISFIT = "The moves of this game do not fit this problem and its rules. The link may have been changed."
_START_AGAIN = "Ask for the link again, or leave the game and press “You choose” to start a new one."


@dataclass(frozen=True)
class Game:
    moves: tuple[tuple[int, Split], ...] = ()  # the number of a rectangle, and where it is cut
    finish: bool = False  # whether the options' own rules take over after the last move

    @classmethod
    def parse(cls, text: str) -> "Game":
        """From "go.0_1_2.1_0_2.finish": each move is rectangle_axis_cut, and the last word is optional."""
        words = text.removeprefix("go").removesuffix(".finish").split(".")[1:]
        moves = [move for word in words if (move := _MOVE.fullmatch(word))]
        game = cls(tuple((int(m[1]), Split(int(m[2]), int(m[3]))) for m in moves), text.endswith(".finish"))
        if str(game) != text:
            raise InputError("This link holds a game of “You choose”, but part of it is lost or changed.", _START_AGAIN)
        return game

    def __str__(self) -> str:
        moves = "".join(f".{n}_{axis}_{at}" for n, (axis, at) in self.moves)
        return f"go{moves}.finish" if self.finish else f"go{moves}"

    def options(self, rules: Options) -> Options:
        """Under these a search plays the moves. To wait for the next one, it stops at a limit on rectangles."""
        turns, cuts = {number: turn for turn, (number, _) in enumerate(self.moves)}, dict(self.moves)

        def select(nodes: Sequence[Node]) -> Node:
            due = [node for node in nodes if node.number in turns]
            return min(due, key=lambda node: turns[node.number]) if due else rules.selection(nodes)

        def split(problem: Problem, node: Node) -> tuple[int, int]:
            if (cut := cuts.get(node.number)) is None:
                return rules.subdivision(problem, node)
            box = node.rectangle
            if cut.axis >= len(box.lower) or not box.lower[cut.axis] <= cut.at < box.upper[cut.axis]:
                raise InputError(_MISFIT, _START_AGAIN)
            return cut

        limit = rules.max_rectangles if self.finish else 1 + 2 * len(self.moves)
        return replace(rules, select=select, split=split, max_rectangles=limit, pauses=not self.finish)

    def check(self, run: SearchRun) -> None:
        """That the run, made with `options`, could play every move in its turn."""
        played = tuple((event.node.number, event.split) for event in run.events if isinstance(event, Divided))
        if played[: len(self.moves)] != self.moves and run.end.limit != "time":
            raise InputError(_MISFIT, _START_AGAIN)

    def waits(self, run: SearchRun) -> bool:
        return not self.finish and run.end.limit == "rectangles"
